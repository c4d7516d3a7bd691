import { doubleOf } from "../history/double";
import type { History, NestedValue } from "../history/history";
import { currentObserver } from "../history/notify";
import type { PlaceInMock } from "../history/place";
import { createFunctionTarget, dropFunctionKeys, hideInspectMethod, isFunctionKey } from "../spies/function-target";
import { isObject } from "../values/brand";
import { isEnumerable, ownValue, defineValue } from "../values/reflect";
import { membersOf } from "./place-members";
import { Snapshot } from "./snapshot";

/** A mock's own members: its literal, each change to that, and how to put it all back. */
export class Members {
  /** The object that holds them, and the target of the proxy. */
  readonly target: object;
  /** The target as it was declared. It is taken just before the first change. */
  private original: Snapshot | undefined;
  /** The plain literals inside it, whose changes no trap sees. */
  private literals: Snapshot[] | undefined;
  private assigned: Set<PropertyKey> | undefined;
  private deleted: Set<PropertyKey> | undefined;
  /** Whether anything has changed it since it was declared or put back. */
  hasChanged = false;
  /**
   * Whether the target is a function whose built-in members are still to be tidied. That is done when it first holds or
   * shows a member.
   */
  private isUnfinished: boolean;

  /**
   * @param literal With none, the target is an empty function, so that the proxy can be called.
   * @param keepsNameAndLength Whether that function keeps its own `name` and `length`.
   */
  constructor(
    private readonly place: PlaceInMock,
    private readonly history: History,
    readonly literal?: object,
    private readonly keepsNameAndLength = false,
  ) {
    this.target = literal ?? createFunctionTarget();
    this.isUnfinished = !literal;
  }

  /**
   * Makes the current members the declared ones, to which a reset returns. `literals` are the nested literals that
   * `placeMembers` found.
   */
  declare(literals: Snapshot[] | undefined): void {
    this.literals = literals;
    this.original = undefined;
    this.hasChanged = false;
  }

  /** Call it before the target is changed, or handed to code that may change it. */
  remember(): void {
    this.hasChanged = true;
    this.original ??= new Snapshot(this.open());
  }

  /** Returns the target, ready for any use. A plain read does not need this. */
  open(): object {
    if (this.isUnfinished) (this.keepsNameAndLength ? hideInspectMethod : dropFunctionKeys)(this.target);
    this.isUnfinished = false;
    return this.target;
  }

  owns(key: PropertyKey): boolean {
    return this.isUnfinished ? key === "prototype" : Object.hasOwn(this.target, key);
  }

  /** Whether it has this member only because its target is a function. Such a member counts as unset. */
  isFunctionKey(key: PropertyKey): boolean {
    return (
      !this.literal &&
      isFunctionKey(key) &&
      !(this.keepsNameAndLength ? isEnumerable(this.target, key) : this.owns(key))
    );
  }

  /**
   * Whether a read may return a mock in place of this member. It may not for an assigned one, since the code under test
   * must get back the very object that it stored.
   */
  canStandFor(key: PropertyKey, value: unknown): value is object {
    if (typeof value !== "object" || value === null || this.assigned?.has(key)) return false;
    const member = Object.getOwnPropertyDescriptor(this.target, key);
    return member?.value === value && (member.writable! || member.configurable!);
  }

  wasDeleted(key: PropertyKey): boolean {
    return this.deleted?.has(key) === true;
  }

  /**
   * Records a write and makes it. With no `receiver`, it defines the member and bypasses whatever the target inherits.
   */
  write(key: PropertyKey, value: unknown, receiver: object | undefined): boolean {
    this.history.write(key, value);
    const place = doubleOf(value)?.place;
    if (place && !place.parent && place.moveTo(this.place, key)) currentObserver()?.placed(place, this.target, value);
    // If the receiver is the proxy, the write comes back through `define`, which records what is replaced.
    if (receiver === this.target) this.replace(key);
    else this.remember();
    (this.assigned ??= new Set()).add(key);
    return receiver ? Reflect.set(this.target, key, value, receiver) : defineValue(this.target, key, value);
  }

  define(key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    this.replace(key);
    return Reflect.defineProperty(this.target, key, descriptor);
  }

  delete(key: PropertyKey): boolean {
    this.replace(key);
    (this.deleted ??= new Set()).add(key);
    return Reflect.deleteProperty(this.target, key);
  }

  /**
   * Sets these members as though they had been in the literal, through its `proxy`. Returns a key that could not be
   * set, if any.
   */
  supply(partial: object, proxy: object): PropertyKey | undefined {
    return Reflect.ownKeys(partial).find((key) => {
      const descriptor = Object.getOwnPropertyDescriptor(partial, key)!;
      if (!descriptor.enumerable) return false;
      this.assigned?.delete(key);
      const configurable = Object.getOwnPropertyDescriptor(this.open(), key)?.configurable ?? true;
      const writable = "value" in descriptor && { writable: true };
      return !Reflect.defineProperty(proxy, key, { ...descriptor, configurable, ...writable });
    });
  }

  /** Fills the target with the members of a frozen literal. Each that is an object is put through `convert`. */
  copyFrozen(literal: object, convert: (key: PropertyKey, value: object) => object): void {
    for (const key of Reflect.ownKeys(literal)) {
      const member = Object.getOwnPropertyDescriptor(literal, key)!;
      if (typeof member.value === "object" && member.value) member.value = convert(key, member.value as object);
      Object.defineProperty(this.target, key, member);
    }
    Object.freeze(this.target);
  }

  /** The keys of what it holds. */
  keys(): string[] {
    return this.isUnfinished ? [] : Object.keys(this.target);
  }

  nested(withReplaced: boolean): NestedValue[] {
    const own = membersOf(this.target).filter(([key]) => key !== "prototype" || typeof this.target !== "function");
    return [...own, ...((withReplaced && this.history.events.replaced) || [])];
  }

  /** Puts the members back as they were declared. Returns a key that it could not restore, if any. */
  restore(): PropertyKey | undefined {
    this.assigned = this.deleted = undefined;
    this.hasChanged = false;
    const refused = [this.original, ...(this.literals ?? [])].map((snapshot) => snapshot?.putBack());
    return refused.find((key) => key !== undefined);
  }

  private replace(key: PropertyKey): void {
    this.remember();
    const value = ownValue(this.target, key);
    if (isObject(value)) this.history.replace(key, value);
  }
}
