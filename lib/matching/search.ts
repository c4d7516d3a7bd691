import { isObject } from "../values/brand";
import { kindOf } from "../values/kind";
import { enumerableKeys, isMatcher, ownValue } from "../values/reflect";

/**
 * How many values are looked at, nearest first. A container with more members than this is not opened.
 * Without a bound, calls that share one large argument would take time that grows with its square.
 */
const BUDGET = 1000;

/** Even to count an object's members takes time that grows with them. */
const large = new WeakSet<object>();

/** Whether a matcher is among these values, or inside them. Runs no getter and never throws. */
export function holdsMatcher(values: unknown[]): boolean {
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

/** Whether these values can be compared quickly, and without running a matcher or a getter of the user's. */
export function isPlainData(values: unknown[]): boolean {
  const found = new Set(values.filter(isObject));
  for (const container of found) {
    if (isMatcher(container) || found.size > BUDGET / 2) return false;
    for (const value of contentsOf(container)) if (isObject(value)) found.add(value);
    if (large.has(container) || hasGetter(container)) return false;
  }
  return true;
}

function hasGetter(container: object): boolean {
  const kind = kindOf(container);
  if (kind === "opaque" || kind === "bytes") return false;
  return enumerableKeys(container).some((key) => Object.getOwnPropertyDescriptor(container, key)!.get);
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
