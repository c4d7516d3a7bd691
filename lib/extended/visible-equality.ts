import { doubleOf } from "../history/double";
import { Comparison, type ObjectComparer } from "../matching/comparison";
import { unequal } from "../matching/difference";
import { compareStructure } from "../matching/structure";
import { isMockOf, isNestedLiteral, isUnique } from "../runners/set-up/equality";
import { hasPrivateFields, isRootPrototype, kindOf } from "../values/kind";
import { type AnyObject, ownerOf } from "../values/reflect";

/**
 * jest-mock-extended's equality: `0` equals `-0`, and an instance is compared by its `valueOf`, its `toString` or its
 * members.
 */
export function visiblyEqual(expected: unknown, actual: unknown): boolean {
  const comparison = new Comparison();
  if (expected !== actual && comparison.compare(expected, actual, compareVisible)) return false;
  comparison.runEffects();
  return true;
}

const compareVisible: ObjectComparer = (expected, actual, comparison) => compare(expected, actual, comparison, false);
const compareInsideMocks: ObjectComparer = (expected, actual, comparison) =>
  compare(expected, actual, comparison, true);

function compare(
  expected: object,
  actual: object,
  comparison: Comparison,
  isInside: boolean,
): ReturnType<ObjectComparer> {
  if (isMockOf(expected, actual) || isMockOf(actual, expected)) return undefined;
  if (!isComparedByVisibleState(expected)) return compareStructure(expected, actual, comparison);
  const [wanted, got] = [expected, actual].map(visibleStateOf);
  const keys = Object.keys(wanted);
  const areMocks = doubleOf(expected) && doubleOf(actual);
  const walk = isInside || areMocks ? compareInsideMocks : compareVisible;
  const differs =
    expected.constructor !== actual.constructor ||
    isUnique(expected) ||
    isUnique(actual) ||
    (areMocks && !keys.length && !(isInside && [expected, actual].some(isNestedLiteral))) ||
    keys.length !== Object.keys(got).length ||
    keys.some(
      (key) =>
        !Object.hasOwn(got, key) || (wanted[key] !== got[key] && comparison.compare(wanted[key], got[key], walk)),
    );
  return differs ? unequal(expected, actual) : undefined;
}

/**
 * Whether it is compared by its visible state. A collection or a platform object has none, so any two would be equal.
 * An object from outside Jest's sandbox is left out too, since the original compares those by identity.
 */
function isComparedByVisibleState(value: object): boolean {
  if (typeof value === "function") return false;
  const kind = kindOf(value);
  if (doubleOf(value) || kind === "plain" || kind === "array") return true;
  if (Array.isArray(value)) return false;
  if (!(value instanceof Object) || ["map", "set", "entries", "bytes"].includes(kind)) return false;
  return kind !== "opaque" || hasPrivateFields(value) || conversionOf(value) !== undefined;
}

function conversionOf(value: object): "valueOf" | "toString" | undefined {
  return (["valueOf", "toString"] as const).find(
    (name) => !isRootPrototype(ownerOf(value, name)) || Object.hasOwn(value, name),
  );
}

function visibleStateOf(value: object): AnyObject {
  if (Array.isArray(value)) return Object.fromEntries((value as unknown[]).entries());
  const method = doubleOf(value) ? undefined : conversionOf(value);
  const converted: unknown = method && value[method]();
  // If the conversion returns the value itself, its members are compared instead.
  return method && converted !== value ? { [method]: converted } : (value as AnyObject);
}
