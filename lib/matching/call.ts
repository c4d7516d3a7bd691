import { badInput, type Entry } from "../printing/errors";
import { print } from "../printing/print";
import { isObject } from "../values/brand";
import { kindOf } from "../values/kind";
import { isMatcher, type Members, ownValue } from "../values/reflect";
import { Comparison } from "./comparison";
import { because, describe, type Difference } from "./difference";

/** The `type` of the matcher that `Arg.all()` gives. */
export const REST = "AllArguments";

function isRest(value: unknown): boolean {
  return isMatcher(value) && (value as unknown as Members).type === REST;
}

/** Why a call does not match, in words, on demand. */
export type Mismatch = () => string;

/** The arguments that a case, stub or check waits for. */
export class ExpectedCall {
  /** Where `Arg.all()` stands, or -1. */
  private readonly rest: number;

  constructor(readonly args: unknown[]) {
    this.rest = args.findIndex(isRest);
  }

  /** Whatever followed `Arg.all()` would never be looked at. `name` is what `entry` was called as. */
  checked(entry: Entry, name: () => string): this {
    if (this.rest < 0 || this.rest === this.args.length - 1) return this;
    throw badInput(entry, name(), "Arg.all() to come last", this.args, "Use Arg.any() for a single argument.");
  }

  /** A missing argument counts as `undefined`. `Arg.do` callbacks run if all match, unless this is only a `trial`. */
  mismatch(actual: unknown[], trial = false): Mismatch | undefined {
    const expected = this.args;
    const length = this.rest < 0 ? Math.max(expected.length, actual.length) : this.rest;
    let comparison: Comparison | undefined;
    for (let index = 0; index < length; index++) {
      if (Object.is(expected[index], actual[index])) continue;
      const difference =
        index < expected.length
          ? (comparison ??= new Comparison()).compare(expected[index], actual[index])
          : extra(actual[index]);
      if (difference) return atArgument(index, difference);
    }
    if (!trial) comparison?.runEffects();
    return undefined;
  }
}

function extra(argument: unknown): Difference {
  return because(() => `expected nothing, got ${print(argument)}`);
}

function atArgument(index: number, difference: Difference): Mismatch {
  return () => describe(`argument ${index + 1}`, difference);
}

/** Whether a matcher is among these values, at any depth. Runs no getter. */
export function holdsMatcher(values: unknown[]): boolean {
  if (!values.some(isObject)) return false;
  if (values.some(isMatcher)) return true; // most are found without the cost of a search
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
