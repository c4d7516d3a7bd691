import { Comparison, type Walk } from "../matching/comparison";
import { unequal } from "../matching/difference";
import { compareStructure } from "../matching/structure";
import { stateOf } from "../values/brand";
import { kindOf } from "../values/kind";
import type { Members } from "../values/reflect";

/** jest-mock-extended's: `0` is `-0`, and an instance is what its `valueOf`, `toString` or members show. */
export function visiblyEqual(expected: unknown, actual: unknown): boolean {
  const comparison = new Comparison();
  if (expected !== actual && comparison.compare(expected, actual, compareVisible)) return false;
  comparison.runEffects();
  return true;
}

const compareVisible: Walk = (expected, actual, comparison) => {
  const kind = kindOf(expected);
  if (typeof expected === "function" || kind === "map" || kind === "set" || kind === "entries") {
    return compareStructure(expected, actual, comparison);
  }
  const [wanted, got] = [expected, actual].map(shownBy);
  const keys = Object.keys(wanted);
  const differs =
    expected.constructor !== actual.constructor ||
    (stateOf(expected) && stateOf(actual) && !keys.length) ||
    keys.length !== Object.keys(got).length ||
    keys.some(
      (key) =>
        !Object.hasOwn(got, key) ||
        (wanted[key] !== got[key] && comparison.compare(wanted[key], got[key], compareVisible)),
    );
  return differs ? unequal(expected, actual) : undefined;
};

function shownBy(value: object): Members {
  if (Array.isArray(value)) return Object.fromEntries((value as unknown[]).entries());
  const method = (["valueOf", "toString"] as const).find(
    (name) => value[name] && value[name] !== Object.prototype[name],
  );
  return method && !stateOf(value) ? { [method]: value[method]() } : (value as Members);
}
