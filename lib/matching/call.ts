import { badInput, markAsOurs } from "../printing/errors";
import { print } from "../printing/print";
import { isMatcher, type AnyObject } from "../values/reflect";
import { Comparison } from "./comparison";
import { lazyDifference, describeDifference, type Difference } from "./difference";

/** The `type` of the matcher that `Arg.all()` returns. */
export const REST = "AllArguments";

function isRest(value: unknown): boolean {
  return isMatcher(value) && (value as unknown as AnyObject).type === REST;
}

/** Explains why a call does not match. It is a function, so that the text is built only when needed. */
export type Mismatch = () => string;

/** The arguments that a case, stub or check waits for. */
export class ExpectedCall {
  /** The index of `Arg.all()`, or -1. */
  private readonly rest: number;

  constructor(readonly args: unknown[]) {
    this.rest = args.findIndex(isRest);
  }

  /**
   * Throws unless `Arg.all()` comes last, since later arguments would be ignored. `name` names the function in the
   * error.
   */
  checked(name: () => string): this {
    if (this.rest < 0 || this.rest === this.args.length - 1) return this;
    throw markAsOurs(
      badInput(this.checked, name(), "Arg.all() to come last", this.args, "Use Arg.any() for a single argument."),
    );
  }

  /** A missing argument counts as `undefined`. `Arg.do` callbacks run if all match, unless this is a dry run. */
  mismatch(actual: unknown[], isDryRun = false): Mismatch | undefined {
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
    if (!isDryRun) comparison?.runEffects();
    return undefined;
  }
}

function extra(argument: unknown): Difference {
  return lazyDifference(() => `expected nothing, got ${print(argument)}`);
}

function atArgument(index: number, difference: Difference): Mismatch {
  return () => describeDifference(`argument ${index + 1}`, difference);
}
