import { print, printThrown } from "../printing/print";
import { pluralize } from "../printing/table";
import { isObject } from "../values/brand";
import { builtInName, bytesOf, entriesOf, type Kind, kindOf, primitiveOf, withoutFakeDate } from "../values/kind";
import { enumerableKeys, isEnumerable, type AnyObject, ownValue, prototypeOf } from "../values/reflect";
import type { Comparison } from "./comparison";
import { lazyDifference, type Difference, otherClass, unequal, atStep } from "./difference";

/** State that is not enumerable, yet tells two values apart. */
const HIDDEN_KEYS: Partial<Record<Kind, string[]>> = {
  regexp: ["lastIndex"],
  error: ["name", "message", "cause", "errors"],
};

/** The one equality: the same class, the same inner state, the same enumerable members. */
export function compareStructure(expected: object, actual: object, comparison: Comparison): Difference | undefined {
  const kind = kindOf(expected);
  if (kind === "opaque") return unequal(expected, actual);
  const actualKind = kindOf(actual);
  if (actualKind === "opaque") return opaqueDifference(expected, actual);
  if (kind !== actualKind || !sameClass(expected, actual, kind)) return otherClass(expected, actual);

  if (kind === "bytes") return compareBytes(expected, actual);
  if (kind === "entries")
    return comparison.compare(entriesOf(expected), entriesOf(actual)) && unequal(expected, actual);
  if (!Object.is(primitiveOf(expected, kind), primitiveOf(actual, kind))) return unequal(expected, actual);
  if (kind === "map" || kind === "set") {
    const difference = compareCollections(expected as Collection, actual as Collection, kind, comparison);
    if (difference) return difference;
  }

  const keys = enumerableKeys(expected);
  const hidden = HIDDEN_KEYS[kind] ?? [];
  for (const key of hidden.length ? [...hidden, ...keys] : keys) {
    const difference = compareMember(expected, actual, key, hidden.includes(key as string), comparison);
    if (difference) return atStep(key, difference);
  }
  const extra = enumerableKeys(actual).find((key) => !isEnumerable(expected, key) && !hidden.includes(key as string));
  if (extra !== undefined)
    return atStep(
      extra,
      lazyDifference(() => `expected nothing, got ${printMember(actual, extra)}`),
    );
  return kind === "array" ? compareCounts((expected as unknown[]).length, (actual as unknown[]).length) : undefined;
}

export function compareCounts(expected: number, actual: number): Difference | undefined {
  return expected === actual
    ? undefined
    : lazyDifference(() => `expected ${pluralize(expected, "item")}, got ${actual}`);
}

export function unreadable(error: unknown): Difference {
  return lazyDifference(() => `reading it threw ${printThrown(error)}`);
}

function opaqueDifference(expected: object, actual: object): Difference {
  return lazyDifference(
    () => `expected ${print(expected)}, got ${print(actual)}, which compares by identity. Arg.like() looks inside`,
  );
}

function sameClass(expected: object, actual: object, kind: Kind): boolean {
  const [a, b] = [classOf(expected, kind), classOf(actual, kind)];
  return a === b || (builtInName(a) !== undefined && builtInName(a) === builtInName(b));
}

/** A date made under fake timers is of a subclass, and may name the real class in an own `constructor`. */
function classOf(value: object, kind: Kind): object | null {
  if (kind !== "date") return prototypeOf(value);
  const constructor = ownValue(value, "constructor");
  return withoutFakeDate(typeof constructor === "function" ? (constructor.prototype as object) : prototypeOf(value));
}

function printMember(owner: object, key: PropertyKey): string {
  return Object.getOwnPropertyDescriptor(owner, key)?.get ? "a getter" : print(ownValue(owner, key));
}

function compareMember(
  expected: object,
  actual: object,
  key: PropertyKey,
  hidden: boolean,
  comparison: Comparison,
): Difference | undefined {
  if (!hidden && !isEnumerable(actual, key))
    return lazyDifference(() => `expected ${printMember(expected, key)}, got nothing`);
  let wanted: unknown, got: unknown;
  try {
    wanted = (expected as AnyObject)[key];
    got = (actual as AnyObject)[key];
  } catch (error) {
    return unreadable(error);
  }
  return comparison.compare(wanted, got);
}

function compareBytes(expected: object, actual: object): Difference | undefined {
  const [wanted, got] = [bytesOf(expected), bytesOf(actual)];
  const width = (expected as Partial<Uint8Array>).BYTES_PER_ELEMENT;
  const byte = wanted.length === got.length ? wanted.findIndex((value, index) => value !== got[index]) : undefined;
  if (byte === undefined) return compareCounts(wanted.length / (width ?? 1), got.length / (width ?? 1));
  if (byte < 0) return undefined;
  if (!width) return atStep(byte, unequal(wanted[byte], got[byte]));
  const index = Math.floor(byte / width);
  return atStep(index, unequal((expected as AnyObject)[index], (actual as AnyObject)[index]));
}

type Collection = Map<unknown, unknown>;

/** Primitive keys are looked up. Object keys and matchers are paired with the keys that remain. */
function compareCollections(
  expected: Collection,
  actual: Collection,
  kind: "map" | "set",
  comparison: Comparison,
): Difference | undefined {
  for (const [key, item] of expected.entries()) {
    if (isObject(key)) continue;
    if (!actual.has(key)) return lazyDifference(() => `expected it to have ${print(key)}, got ${print(actual)}`);
    const difference = kind === "map" ? comparison.compare(item, actual.get(key)) : undefined;
    if (difference) return atStep([key], difference) && atStep("get", difference);
  }
  const unpaired = (collection: Collection): unknown[] =>
    [...collection.entries()]
      .filter(([key]) => isObject(key) || !expected.has(key))
      .map((entry) => (kind === "map" ? entry : entry[0]));
  return compareCounts(expected.size, actual.size) ?? comparison.compareUnordered(unpaired(expected), unpaired(actual));
}
