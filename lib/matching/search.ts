import { isObject, stateOf } from "../values/brand";
import { apparentKindOf, kindOf } from "../values/kind";
import { isProxy } from "../values/node";
import { enumerableKeys, isMatcher, ownValue } from "../values/reflect";

/**
 * How many values are looked at, nearest first. A container with more members than this is not opened.
 * Without a bound, calls that share one large argument would take time that grows with its square.
 */
const BUDGET = 1000;

/** The containers that are known to be too large. Even counting an object's members takes longer the more there are. */
const large = new WeakSet<object>();

/** Whether a matcher is among these values, or inside them. Runs no getter and never throws. */
export function containsMatcher(values: unknown[]): boolean {
  if (!values.some(isObject)) return false;
  if (values.some(isMatcher)) return true;
  const found = new Set(values.filter(isObject));
  let budget = BUDGET;
  for (const container of found) {
    for (const value of contentsOf(container)) {
      if (isMatcher(value)) return true;
      if (--budget === 0) return false;
      if (isObject(value)) found.add(value);
    }
  }
  return false;
}

/**
 * Whether `isFound` holds for any object among these values or inside them. It is called on an object before that
 * object is opened.
 */
function containsObject(values: unknown[], isFound: (value: object) => boolean, ifTooMany: boolean): boolean {
  const objects = new Set(values.filter(isObject));
  for (const object of objects) {
    if (isFound(object)) return true;
    const kind = apparentKindOf(object);
    const inside = kind === "map" || kind === "set" ? itemsOf(object, kind) : contentsOf(object);
    for (const value of inside) if (isObject(value)) objects.add(value);
    if (objects.size > BUDGET / 2 || (ifTooMany && large.has(object))) return ifTooMany;
  }
  return false;
}

/** A subclass may have an iterator of its own, which must not run. */
function itemsOf(collection: object, kind: "map" | "set"): unknown[] {
  const items: unknown[] = [];
  for (const pair of (kind === "map" ? Map : Set).prototype.entries.call(collection))
    if (items.push(...pair) > BUDGET) break;
  return items;
}

/** Whether these values can be compared quickly, and without running a matcher, getter or method of the user's. */
export function isPlainData(values: unknown[]): boolean {
  return !containsObject(values, (value) => isMatcher(value) || runsCode(value), true);
}

function runsCode(value: object): boolean {
  const kind = apparentKindOf(value);
  if (kind === "map" || kind === "set") return true;
  if (kind === "opaque" || kind === "bytes") return false;
  return enumerableKeys(value).some((key) => Object.getOwnPropertyDescriptor(value, key)!.get);
}

/** Whether the first of these values include a proxy that is not one of our doubles, as far as the runtime can tell. */
export function containsForeignProxy(values: unknown[]): boolean {
  return containsObject(values, (value) => isProxy(value) && !stateOf(value), false);
}

function contentsOf(container: object): unknown[] {
  const kind = large.has(container) ? "opaque" : kindOf(container);
  if (kind === "opaque" || kind === "bytes") return [];
  try {
    const collection = kind === "map" || kind === "set" ? (container as Set<unknown>) : new Set();
    const keys = Object.keys(container);
    if (keys.length + collection.size > BUDGET) return (large.add(container), []);
    const items = kind === "map" ? [...collection].flat() : [...collection];
    return [...items, ...keys.map((key) => ownValue(container, key))];
  } catch {
    return []; // a proxy that refuses to be looked into
  }
}
