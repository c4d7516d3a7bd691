import { isShownSpyMember } from "../spies/runner-view/keys";
import type { Spy } from "../spies/spy";
import { isStandardPrototype } from "../values/kind";
import { prototypeOf, mergeDescriptors } from "../values/reflect";
import type { Members } from "./members";
import type { ModeFor } from "./mode";
import type { MemberShape } from "./traps";

/**
 * What `in`, `Object.keys` and the like see of a mock: its members, and any that its mode shows. Once its target is not
 * extensible, a proxy must report just what the target has.
 */
export class MockShape<M extends { members: Members; mode: ModeFor<M>; spy: Spy | undefined }> implements MemberShape {
  /** The prototype of the class that the mock has been made an instance of. It inherits nothing from that. */
  private adopted: object | undefined;

  constructor(private readonly mock: M) {}

  /** Makes `instanceof` hold for a class. */
  adopt(prototype: object): void {
    this.adopted = prototype;
  }

  hasClass(): boolean {
    return !isStandardPrototype(this.prototype());
  }

  has(key: PropertyKey): boolean {
    const { members, mode, spy } = this.mock;
    const isSet = mode.ownMembersOnly && mode.has ? members.owns(key) : key in members.target;
    return isSet || mode.has?.(this.mock, key) === true || (spy !== undefined && isShownSpyMember(key));
  }

  describe(key: PropertyKey): PropertyDescriptor | undefined {
    const target = this.mock.members.open();
    const own = Reflect.getOwnPropertyDescriptor(target, key);
    return own ?? (Object.isExtensible(target) ? this.mock.mode.describe?.(this.mock, key) : undefined);
  }

  keys(): (string | symbol)[] {
    const target = this.mock.members.open();
    const keys = this.mock.mode.keys?.(this.mock) ?? Reflect.ownKeys(target);
    return Object.isExtensible(target) ? keys : keys.filter((key) => Object.hasOwn(target, key));
  }

  prototype(): object | null {
    const { members, mode } = this.mock;
    if (this.adopted && Object.isExtensible(members.target)) return this.adopted;
    return mode.prototype ? mode.prototype() : prototypeOf(members.target);
  }

  define(key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    const { members, mode } = this.mock;
    const isListed = mode.keys && !members.owns(key);
    return members.define(key, isListed ? mergeDescriptors(this.describe(key), descriptor) : descriptor);
  }

  delete(key: PropertyKey): boolean {
    this.mock.mode.delete?.(this.mock, key);
    return this.mock.members.delete(key);
  }

  close(): boolean {
    const { members, mode } = this.mock;
    const target = members.open();
    if (mode.freezesUnsetMembers)
      for (const key of this.keys()) Reflect.defineProperty(target, key, this.describe(key)!);
    if (mode.prototype) Reflect.setPrototypeOf(target, mode.prototype());
    return Reflect.preventExtensions(target);
  }
}
