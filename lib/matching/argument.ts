import { withCallerStack, badInput, isMarkedAsOurs } from "../printing/errors";
import { INSPECT } from "../printing/print";
import { isStillRunning, RULE } from "../values/reflect";
import { runPredicate, Comparison, type MatchRule } from "./comparison";
import { mismatchComment, recordMatchResult } from "./recent-mismatches";

const ASYMMETRIC_MATCHER = Symbol.for("jest.asymmetricMatcher");

/**
 * A matcher of your own. It works in `when`, in substitutes, and inside Jest's and Vitest's `expect`.
 *
 * @example
 * const even = new Argument("an even number", (n: number) => n % 2 === 0);
 * const half = when([even], (n: number) => n / 2);
 * expect(half(8)).toBe(4);
 */
export class Argument<T = unknown> {
  /** @internal Makes Jest and Vitest print `toAsymmetricMatcher()`. */
  readonly $$typeof = ASYMMETRIC_MATCHER;
  /** @internal */
  [RULE]: MatchRule = (actual) => runPredicate(this, actual, () => this.matches(actual as T));
  /** @internal */
  private readonly description: string;
  /** @internal */
  private readonly predicate: (value: T) => boolean;
  /** @internal */
  private readonly inverse: boolean;

  constructor(description: string, predicate: (value: T) => boolean, options?: { inverseMatch?: boolean }) {
    const advice = "Write new Argument('an even number', (n) => n % 2 === 0).";
    if (typeof description !== "string")
      throw badInput(new.target, "new Argument", "a description", description, advice);
    if (typeof predicate !== "function") throw badInput(new.target, "new Argument", "a predicate", predicate, advice);
    this.description = description;
    this.predicate = predicate;
    this.inverse = options?.inverseMatch ?? false;
  }

  /** Runs the predicate. */
  matches(value: T): boolean {
    const result = this.predicate(value);
    // A promise is returned as it is, never negated, so that an async predicate is detected with or without
    // `inverseMatch`.
    return this.inverse && !isStillRunning(result) ? !result : result;
  }

  /** What Jest's and Vitest's `expect` call. */
  asymmetricMatch(actual: unknown): boolean {
    try {
      const comparison = new Comparison();
      const difference = comparison.compare(this, actual);
      recordMatchResult(this[RULE], difference);
      if (difference) return false;
      comparison.runEffects();
      return true;
    } catch (error) {
      // The error stays marked as ours, so that a predicate that called this does not turn it into "no match".
      throw isMarkedAsOurs(error) ? withCallerStack(error as Error, this.asymmetricMatch) : error;
    }
  }

  toString(): string {
    return this.description;
  }

  /**
   * @internal What a runner's diff shows. The diff cannot look inside a matcher, so this says where the value differs.
   */
  toAsymmetricMatcher(): string {
    return this.toString() + mismatchComment(this[RULE]);
  }

  /** @internal Where the text of an ordinary object is long, Vitest's message lists its keys instead. */
  get [Symbol.toStringTag](): string {
    return "Argument";
  }

  /** @internal */
  [INSPECT](): string {
    return this.toAsymmetricMatcher();
  }
}

/** Creates a built-in matcher. It has its own rule, which can say where inside the value a mismatch is. */
export function matcher(description: string, rule: MatchRule): never {
  const argument: Argument = new Argument(description, (actual) => argument.asymmetricMatch(actual));
  argument[RULE] = rule;
  return argument as never; // it stands in for an argument of any type
}
