import { doubleOf } from "../history/double";
import { spy } from "../spies/factory";
import type { AnyClass } from "../types/partial";
import { isObject } from "../values/brand";
import { builtInName, isClass, isLiteral, isStandardPrototype, kindOf } from "../values/kind";
import { type AnyObject, dataValue, inherits, ownerOf, ownValue, prototypeOf, defineValue } from "../values/reflect";
import { asHiddenMember } from "./modes/of";

const HIDDEN_STATE = Symbol("testquad.hidden state");

/** The static data of a mocked class. A real instance in it would run real code, so a fake takes its place. */
export class StaticData {
  /** Each object is searched once, so that every read returns the same copy. */
  private readonly given = new WeakMap<object, unknown>();
  private readonly fakes = new WeakMap<object, object>();
  private hasSeveral = false;

  /** @param isSupplied Whether the test gave this value for a static, and so wants it real wherever it is. */
  constructor(
    private readonly Real: AnyClass,
    private readonly instance: object,
    private readonly isSupplied: (value: object) => boolean,
  ) {}

  read(key: PropertyKey): unknown {
    const value = dataValue(this.Real, key);
    if (!isObject(value)) return value;
    if (!this.given.has(value))
      this.given.set(
        value,
        this.replaced(key, (real) => this.fakeOf(real)),
      );
    return this.given.get(value);
  }

  /** A singleton becomes the double's instance. Several, such as `RED` and `GREEN`, must stay distinct and keep their data. */
  private fakeOf(real: object): object {
    if (this.isSupplied(real)) return real;
    if (!this.fakes.has(real)) {
      this.hasSeveral ||= this.realInstances().size > 1;
      const isSingleton = !this.hasSeveral && !inherits(prototypeOf(real), this.Real.prototype as object);
      this.fakes.set(real, isSingleton ? this.instance : this.fakeInstanceFor(real));
    }
    return this.fakes.get(real)!;
  }

  /**
   * The fake has the real instance's fields, and inherits the stubs. A method that only its subclass has is an empty
   * spy.
   */
  private fakeInstanceFor(real: object): object {
    const fields = Object.entries(Object.getOwnPropertyDescriptors(real)).filter(
      ([, member]) => "value" in member && typeof member.value !== "function",
    );
    const fake = Object.create(this.instance, Object.fromEntries(fields)) as object;
    const hasLostMembers = Reflect.ownKeys(real).some((key) => !Object.hasOwn(fake, key));
    for (let owner = prototypeOf(real)!; inherits(owner, this.Real.prototype as object); owner = prototypeOf(owner)!) {
      for (const key of Object.getOwnPropertyNames(owner))
        if (typeof ownValue(owner, key) === "function" && !(key in fake))
          Object.defineProperty(fake, key, asHiddenMember(spy())!);
    }
    // It lacks the real one's hidden state, functions, accessors and subclass, which may be all that tells it from another.
    if (kindOf(real) === "opaque" || hasLostMembers || prototypeOf(real) !== this.Real.prototype)
      defineValue(fake, HIDDEN_STATE, Symbol());
    return fake;
  }

  private realInstances(): Set<object> {
    const found = new Set<object>();
    for (let Class: object = this.Real; !isStandardPrototype(Class); Class = prototypeOf(Class)!) {
      for (const key of Reflect.ownKeys(Class))
        if (key !== "prototype") this.replaced(key, (real) => (found.add(real), real));
    }
    return found;
  }

  /** The member, with each real instance put through `replace`. */
  private replaced(key: PropertyKey, replace: (real: object) => object): unknown {
    // An inherited member may hold an instance of the parent class, whose methods the mocked class inherits too.
    const declaring = ownerOf(this.Real, key)!;
    const prototype = (typeof declaring === "function" && isClass(declaring) ? declaring : this.Real)
      .prototype as object;
    const swap = (each: unknown): unknown =>
      each === prototype
        ? this.instance
        : inherits(each, prototype) && !doubleOf(each)
          ? replace(each as object)
          : each;
    const value = dataValue(this.Real, key);
    return isObject(value) && !inherits(value, prototype) && value !== prototype ? swappedIn(value, swap) : swap(value);
  }
}

/** A copy of an array, plain object, map or set, if `swap` changes an item of it. It runs no getter. */
function swappedIn(container: object, swap: (value: unknown) => unknown): object {
  const isChanged = (value: unknown): boolean => !Object.is(swap(value), value);
  if (isLiteral(container)) {
    const members = Object.getOwnPropertyDescriptors(container) as Record<PropertyKey, PropertyDescriptor>;
    const keys = Reflect.ownKeys(members).filter((key) => isChanged(members[key].value));
    if (!keys.length) return container;
    for (const key of keys) members[key].value = swap(members[key].value);
    const empty = Array.isArray(container) ? [] : {};
    return Object.defineProperties(Object.setPrototypeOf(empty, prototypeOf(container)) as AnyObject, members);
  }
  const kind = builtInName(prototypeOf(container)) && kindOf(container);
  if (kind !== "map" && kind !== "set") return container;
  const entries = [...(container as Map<unknown, unknown>).entries()];
  if (!entries.some((entry) => entry.some(isChanged))) return container;
  const copy = new Map(entries.map(([key, value]) => [swap(key), swap(value)]));
  return kind === "map" ? copy : new Set(copy.keys());
}
