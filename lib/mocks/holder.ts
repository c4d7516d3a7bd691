import { doubleOf } from "../history/double";
import type { Nested } from "../history/place";
import { Recorder } from "../spies/recorder";
import { isObject } from "../values/brand";
import { ownValue } from "../values/reflect";
import { adoptMembers, membersOf } from "./adopt";
import { Snapshot } from "./snapshot";

/** A double that holds members in its `target`: it notes each change to them, and can undo them all. */
export abstract class Holder extends Recorder {
  /** The target as it was declared. It is taken just before the first change. */
  private original: Snapshot | undefined;
  /** The plain literals inside it, whose changes no trap sees. */
  private literals: Snapshot[] | undefined;

  constructor(readonly target: object) {
    super();
  }

  /** Takes the members that its target has, and those of `partial`, as the ones it was declared with. */
  declare(partial?: object): this {
    if (partial) this.supply(partial);
    this.literals = adoptMembers(this.place, this.literal());
    this.original = undefined;
    return this;
  }

  /** Sets these members as though they had been in the literal. Gives the first key that cannot be set. */
  supply(partial: object): PropertyKey | undefined {
    adoptMembers(this.place, partial);
    return Reflect.ownKeys(partial).find((key) => {
      const descriptor = Object.getOwnPropertyDescriptor(partial, key)!;
      if (!descriptor.enumerable) return false;
      const configurable = Object.getOwnPropertyDescriptor(this.target, key)?.configurable ?? true;
      const writable = "value" in descriptor && { writable: true };
      return !this.defineProperty(this.target, key, { ...descriptor, configurable, ...writable });
    });
  }

  set(target: object, key: PropertyKey, value: unknown, receiver: unknown): boolean {
    if (doubleOf(receiver) !== this) return Reflect.set(target, key, value, receiver); // a write to something that inherits
    this.history.write(key, value);
    const double = doubleOf(value);
    if (double && !double.place.parent) double.moveTo(this.place, key);
    return this.assign(key, value);
  }

  defineProperty(target: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    this.retire(key);
    return Reflect.defineProperty(target, key, descriptor);
  }

  deleteProperty(target: object, key: PropertyKey): boolean {
    this.retire(key);
    return Reflect.deleteProperty(target, key);
  }

  nested(): Nested[] {
    return membersOf(this.target);
  }

  override restore(): PropertyKey | undefined {
    super.restore();
    const refused = [this.original, ...(this.literals ?? [])].map((snapshot) => snapshot?.putBack());
    return refused.find((key) => key !== undefined);
  }

  /** What its target was made from. */
  protected literal(): object {
    return this.target;
  }

  protected abstract assign(key: PropertyKey, value: unknown): boolean;

  /** Call it before the target is changed. */
  protected remember(): void {
    this.original ??= new Snapshot(this.target);
  }

  /** Call it before this member is replaced. */
  protected retire(key: PropertyKey, value = ownValue(this.target, key)): void {
    this.remember();
    if (isObject(value)) this.history.retire(key, value);
  }
}
