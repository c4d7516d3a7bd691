import { type Invocation, invoke, nothing } from "../../spies/answers";
import { type AnyObject, prototypeOf, mergeDescriptors } from "../../values/reflect";
import type { Mock } from "../mock";
import { readerOf } from "../real-methods";
import { type MemberShape, type MemberDelegate, MemberTraps } from "../traps";

/** What a `ModuleView` is created from. */
export interface ModuleViewOptions {
  /** The real object or function that it stands for. */
  readonly real: object;
  /** Whether this member belongs to the mock. Any other is read from, and written to, the real object. */
  belongsToMock(key: PropertyKey): boolean;
  /** What a call runs, if that is not `real`. */
  callee?(): unknown;
}

/**
 * A second proxy of a module's mock, in another shape: its default export, or the function that a CommonJS module is.
 * It has no members or history of its own, so a stub, a write or a query through either proxy is seen by both.
 */
export class ModuleView implements MemberDelegate, MemberShape {
  readonly proxy: object;
  private readonly target: object;
  private readonly readReal: (key: PropertyKey) => unknown;

  constructor(
    readonly double: Mock,
    readonly options: ModuleViewOptions,
  ) {
    // A bound function is the only constructor with no non-configurable member. A proxy would have to show such a
    // member.
    this.target = typeof options.real === "function" ? nothing.bind(undefined) : {};
    this.proxy = new Proxy(this.target, new MemberTraps(this, this));
    this.readReal = readerOf(options.real, this.proxy);
  }

  get shape(): this {
    return this;
  }

  run(invocation: Invocation): unknown {
    const { options } = this;
    return invoke(options.callee ? (options.callee() as object) : options.real, invocation);
  }

  read(key: PropertyKey): unknown {
    const { double, options, target } = this;
    const holder = this.holderOf(key);
    if (holder === target) return (target as AnyObject)[key];
    if (holder === double.proxy) return double.read(key, holder);
    const value = this.readReal(key);
    return value === options.real ? this.proxy : value;
  }

  write(key: PropertyKey, value: unknown): boolean {
    return Reflect.set(this.holderOf(key), key, value);
  }

  has(key: PropertyKey): boolean {
    return key in this.holderOf(key);
  }

  describe(key: PropertyKey): PropertyDescriptor | undefined {
    const holder = this.holderOf(key);
    const member = Reflect.getOwnPropertyDescriptor(holder, key);
    if (holder === this.target) return member;
    // In Vitest, a name that Node did not find in a CommonJS file can be read from the module, but is not its own.
    const shown = member ?? (key in holder ? Reflect.getOwnPropertyDescriptor(this.options.real, key) : undefined);
    return shown && { ...shown, ...("value" in shown && { value: this.read(key) }), configurable: true };
  }

  define(key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    const holder = descriptor.configurable === false ? this.target : this.holderOf(key);
    const member = holder === this.options.real ? descriptor : mergeDescriptors(this.describe(key), descriptor);
    return Reflect.defineProperty(holder, key, member);
  }

  delete(key: PropertyKey): boolean {
    return Reflect.deleteProperty(this.holderOf(key), key);
  }

  keys(): (string | symbol)[] {
    const keys = new Set([this.options.real, this.double.proxy, this.target].flatMap(Reflect.ownKeys));
    return [...keys].filter((key) => this.describe(key));
  }

  prototype(): object | null {
    return prototypeOf(this.options.real);
  }

  close(): boolean {
    const members = this.keys().map((key) => [key, this.describe(key)!] as const);
    for (const key of Reflect.ownKeys(this.target)) Reflect.deleteProperty(this.target, key);
    for (const [key, member] of members) Reflect.defineProperty(this.target, key, member);
    Reflect.setPrototypeOf(this.target, this.prototype());
    return Reflect.preventExtensions(this.target);
  }

  /** Once a proxy is frozen or sealed, or a member of it is non-configurable, it must show just what its target has. */
  private holderOf(key: PropertyKey): object {
    const { target, options } = this;
    if (!Object.isExtensible(target) || Object.getOwnPropertyDescriptor(target, key)?.configurable === false)
      return target;
    return options.belongsToMock(key) ? this.double.proxy : options.real;
  }
}
