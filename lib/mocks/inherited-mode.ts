import type { Nested } from "../history/place";
import { isObject } from "../values/brand";
import { kindOf } from "../values/kind";
import { ownValue, prototypeOf } from "../values/reflect";
import { Mock } from "./mock-state";

/** The mocks made for the plain literals under one root, so that a shared or cyclic literal gets just one. */
export type Family = Map<object, Mock>;

function isPlain(value: unknown): value is object {
  return isObject(value) && kindOf(value) === "plain";
}

/** A mock whose members that are plain literals take its mode. */
export abstract class InheritedMode extends Mock {
  /** Keys that were assigned. The code under test gets back the very object that it stored. */
  private written: Set<PropertyKey> | undefined;
  private readonly isFirst: boolean;

  constructor(
    private readonly partial: object,
    protected readonly family: Family = new Map(),
  ) {
    // A proxy must give a frozen member as it is, so a frozen literal is copied with its members' mocks in place.
    const frozen = isPlain(partial) && Object.isFrozen(partial);
    super(frozen ? (Object.create(prototypeOf(partial)) as object) : partial);
    this.isFirst = !family.size;
    family.set(partial, this);
    if (!frozen) return;
    for (const key of Reflect.ownKeys(partial)) {
      const descriptor = Object.getOwnPropertyDescriptor(partial, key)!;
      if (isPlain(descriptor.value)) descriptor.value = this.relative(key, descriptor.value);
      Object.defineProperty(this.target, key, descriptor);
    }
    Object.freeze(this.target);
  }

  override isNested(): boolean {
    return !this.isFirst;
  }

  protected abstract inMode(literal: object, family: Family): Mock;

  protected override literal(): object {
    return this.partial;
  }

  protected passesModeTo(value: unknown): value is object {
    return isPlain(value);
  }

  override supply(partial: object): PropertyKey | undefined {
    for (const key of Reflect.ownKeys(partial)) this.written?.delete(key);
    return super.supply(partial);
  }

  override restore(): PropertyKey | undefined {
    this.written = undefined;
    return super.restore();
  }

  override nested(): Nested[] {
    return super.nested().map(([key, value]) => [key, this.family.get(value as object)?.proxy ?? value]);
  }

  protected override read(key: PropertyKey, receiver: unknown): unknown {
    const value = super.read(key, receiver);
    if (!this.passesModeTo(value) || this.written?.has(key)) return value;
    const member = Object.getOwnPropertyDescriptor(this.target, key);
    return member?.value === value && (member.writable || member.configurable) ? this.relative(key, value) : value;
  }

  protected override assign(key: PropertyKey, value: unknown): boolean {
    (this.written ??= new Set()).add(key);
    return super.assign(key, value);
  }

  protected override retire(key: PropertyKey): void {
    const value = ownValue(this.target, key);
    super.retire(key, this.family.get(value as object)?.proxy ?? value);
  }

  private relative(key: PropertyKey, literal: object): object {
    if (!this.family.has(literal)) this.inMode(literal, this.family).moveTo(this.place, key);
    return this.family.get(literal)!.proxy;
  }
}
