import { badInput, type Entry } from "../printing/errors";
import { print } from "../printing/print";
import { isObject } from "../values/brand";
import { kindOf } from "../values/kind";
import { isMatcher, ownValue } from "../values/reflect";
import { Comparison } from "./comparison";
import { because, describe, type Difference } from "./difference";

/** The `type` of the matcher that `Arg.all()` gives. */
export const REST = "AllArguments";

function isRest(value: unknown): boolean {
  return isMatcher(value) && ownValue(value, "type") === REST;
}

/** Why a call does not match, in words, on demand. */
export type Mismatch = () => string;

/**
 * Matches a call's arguments. A missing one counts as `undefined`.
 * `Arg.do` callbacks run if all match, unless this is only a `trial`.
 */
export function mismatchOf(expected: unknown[], actual: unknown[], trial = false): Mismatch | undefined {
  let comparison: Comparison | undefined;
  for (let index = 0; index < expected.length || index < actual.length; index++) {
    const [wanted, got] = [expected[index], actual[index]];
    if (Object.is(wanted, got)) continue;
    if (isRest(wanted)) break;
    const difference: Difference | undefined =
      index < expected.length
        ? (comparison ??= new Comparison()).compare(wanted, got)
        : because(() => `expected nothing, got ${print(got)}`);
    if (difference) return () => describe(`argument ${index + 1}`, difference);
  }
  if (!trial) comparison?.runEffects();
  return undefined;
}

/** Whatever followed `Arg.all()` would never be looked at. */
export function requireRestLast(expected: unknown[], entry: Entry, name: () => string): void {
  if (expected.some((value, index) => index < expected.length - 1 && isRest(value))) {
    throw badInput(entry, name(), "Arg.all() to come last", expected, "Use Arg.any() for a single argument.");
  }
}

/** Whether a matcher is among these values, at any depth. Runs no getter. */
export function holdsMatcher(values: unknown[]): boolean {
  if (!values.some(isObject)) return false;
  const found = new Set(values.filter(isObject));
  const add = (value: unknown): unknown => isObject(value) && found.add(value);
  for (const value of found) {
    if (isMatcher(value)) return true;
    const kind = kindOf(value);
    if (kind === "map" || kind === "set") for (const entry of (value as Set<unknown>).entries()) entry.forEach(add);
    if (kind !== "opaque" && kind !== "bytes") for (const key of Object.keys(value)) add(ownValue(value, key));
  }
  return false;
}
