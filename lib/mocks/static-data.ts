import { doubleOf } from "../history/double";
import { isObject } from "../values/brand";
import { builtInName, isLiteral, kindOf } from "../values/kind";
import { type AnyObject, inherits, prototypeOf } from "../values/reflect";

/** The static data of a mocked class. A real instance in it would run real code, so the double's takes its place. */
export class StaticData {
  /** Each object is looked into once, so that every read gives the same copy. */
  private readonly given = new WeakMap<object, object>();

  constructor(private readonly instance: object) {}

  /** @param prototype That of the class that declares the static member. */
  withoutRealInstances(value: unknown, prototype: object): unknown {
    if (!isObject(value)) return value;
    const isReal = (each: unknown): boolean => (each === prototype || inherits(each, prototype)) && !doubleOf(each);
    if (!this.given.has(value))
      this.given.set(value, isReal(value) ? this.instance : (this.copyOf(value, isReal) ?? value));
    return this.given.get(value);
  }

  /** Only for an array, plain object, map or set that holds a real instance. It looks one level deep, and runs no getter. */
  private copyOf(container: object, isReal: (value: unknown) => boolean): object | undefined {
    const swap = (value: unknown): unknown => (isReal(value) ? this.instance : value);
    if (isLiteral(container)) {
      const members = Object.getOwnPropertyDescriptors(container) as Record<PropertyKey, PropertyDescriptor>;
      const keys = Reflect.ownKeys(members).filter((key) => isReal(members[key].value));
      if (!keys.length) return undefined;
      for (const key of keys) members[key].value = this.instance;
      const empty = Array.isArray(container) ? [] : {};
      return Object.defineProperties(Object.setPrototypeOf(empty, prototypeOf(container)) as AnyObject, members);
    }
    const kind = builtInName(prototypeOf(container)) && kindOf(container);
    if (kind !== "map" && kind !== "set") return undefined;
    const entries = [...(container as Map<unknown, unknown>).entries()];
    if (!entries.some((entry) => entry.some(isReal))) return undefined;
    const copy = new Map(entries.map(([key, value]) => [swap(key), swap(value)]));
    return kind === "map" ? copy : new Set(copy.keys());
  }
}
