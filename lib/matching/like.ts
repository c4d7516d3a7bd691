import { doubleOf } from "../history/double";
import { kindOf } from "../values/kind";
import { enumerableKeys, type AnyObject } from "../values/reflect";
import type { Comparison } from "./comparison";
import { type Difference, unequal, atStep } from "./difference";
import { compareCounts, compareStructure, unreadable } from "./structure";

/** Compares the members that `expected` has, whatever the class of `actual` and whatever else it has. */
export function compareMembers(expected: object, actual: object, comparison: Comparison): Difference | undefined {
  const double = doubleOf(actual);
  for (const key of enumerableKeys(expected)) {
    let wanted: unknown, got: unknown;
    try {
      wanted = (expected as AnyObject)[key];
      got = double ? double.peek(key) : (actual as AnyObject)[key];
    } catch (error) {
      return atStep(key, unreadable(error));
    }
    const difference = comparison.compare(wanted, got, compareLike);
    if (difference) return atStep(key, difference);
  }
  return undefined;
}

/** Literals are partial at any depth. Any other value (a date, a map, an instance) is compared whole. */
export function compareLike(expected: object, actual: object, comparison: Comparison): Difference | undefined {
  const kind = kindOf(expected);
  if (kind === "plain") return compareMembers(expected, actual, comparison);
  if (kind !== "array") return compareStructure(expected, actual, comparison);
  if (!Array.isArray(actual)) return unequal(expected, actual);
  return compareCounts((expected as unknown[]).length, actual.length) ?? compareMembers(expected, actual, comparison);
}
