import { isMarkedAsOurs, MAX_NESTING, markAsOurs, tooDeep } from "../printing/errors";
import { print, printThrown } from "../printing/print";
import { isObject, isSame } from "../values/brand";
import { type AsymmetricMatcher, isMatcher, isStillRunning, RULE } from "../values/reflect";
import { lazyDifference, type Difference, unequal } from "./difference";
import { Fingerprints } from "./fingerprint";
import { runForeignMatcher } from "./foreign";
import { pairUp } from "./pairing";
import { compareStructure, unreadable } from "./structure";

export type MatchRule = (actual: unknown, comparison: Comparison) => Difference | undefined;

/** A way to compare two objects that are not the same one. */
export type ObjectComparer = (expected: object, actual: object, comparison: Comparison) => Difference | undefined;

/** Pairing takes as much call stack as this many more levels of nesting. */
const PAIRING_DEPTH = 3;

/** One attempt to match a value or a call. */
export class Comparison {
  /** The `Arg.do` callbacks to run if the whole comparison matches. */
  readonly effects: (() => void)[] = [];
  private depth = 0;
  /** Pairs that match or are being compared. This ends cycles and keeps shared parts linear. */
  private assumed: Map<object, Map<object, ObjectComparer>> | undefined;
  private readonly trail: [partners: Map<object, ObjectComparer>, actual: object][] = [];
  private fingerprints: Fingerprints | undefined;

  compare(expected: unknown, actual: unknown, walk: ObjectComparer = compareStructure): Difference | undefined {
    if (isSame(expected, actual)) return undefined;
    if (!isObject(expected)) return unequal(expected, actual);
    if (this.depth >= MAX_NESTING) throw tooDeep("match", "Use Arg.same() or Arg.is() for it.");

    const depth = this.depth++;
    try {
      if (isMatcher(expected)) return this.askMatcher(expected, actual);
      if (!isObject(actual)) return unequal(expected, actual);
      return this.assume(expected, actual, walk) ? walk(expected, actual, this) : undefined;
    } catch (error) {
      if (isMarkedAsOurs(error) || error instanceof RangeError) throw error;
      return unreadable(error); // a proxy that refuses to be looked into
    } finally {
      this.depth = depth;
    }
  }

  /** Compares the two. If they do not match, it undoes the assumptions and effects that it added. */
  attempt(expected: unknown, actual: unknown): boolean {
    const [trail, effects] = [this.trail.length, this.effects.length];
    if (!this.compare(expected, actual)) return true;
    for (const [partners, partner] of this.trail.splice(trail)) partners.delete(partner);
    this.effects.length = effects;
    return false;
  }

  /** Compares two lists of the same length, in any order. */
  compareUnordered(expected: unknown[], actual: unknown[]): Difference | undefined {
    const fingerprints = (this.fingerprints ??= new Fingerprints());
    const fingerprint = (item: unknown): number => fingerprints.of(item);
    // An item may match several candidates during the search, so its effects wait until the pairs are final.
    const effects = new Map<string, (() => void)[]>();
    const before = this.effects.length;
    const fits = (item: number, candidate: number): boolean => {
      if (!this.attempt(expected[item], actual[candidate])) return false;
      if (this.effects.length > before) effects.set(`${item} ${candidate}`, this.effects.splice(before));
      return true;
    };

    this.depth += PAIRING_DEPTH;
    const { owners, unpaired } = pairUp(expected.map(fingerprint), actual.map(fingerprint), fits);
    this.depth -= PAIRING_DEPTH;
    for (const [candidate, item] of owners) this.effects.push(...(effects.get(`${item} ${candidate}`) ?? []));
    if (unpaired < 0) return undefined;
    return lazyDifference(() => `no item left to match ${print(expected[unpaired])}`);
  }

  runEffects(): void {
    for (const effect of this.effects) effect();
  }

  private askMatcher(matcher: AsymmetricMatcher & { [RULE]?: MatchRule }, actual: unknown): Difference | undefined {
    if (matcher[RULE]) return matcher[RULE](actual, this);
    return runPredicate(matcher, actual, () => runForeignMatcher(matcher, actual));
  }

  private assume(expected: object, actual: object, walk: ObjectComparer): boolean {
    this.assumed ??= new Map();
    const partners = this.assumed.get(expected) ?? new Map<object, ObjectComparer>();
    if (partners.get(actual) === walk) return false;
    this.assumed.set(expected, partners.set(actual, walk));
    this.trail.push([partners, actual]);
    return true;
  }
}

/** Runs the user's test of a value. One that throws does not match; one that is async is an error. */
export function runPredicate(matcher: object, actual: unknown, test: () => unknown): Difference | undefined {
  let result: unknown;
  try {
    result = test();
  } catch (error) {
    if (isMarkedAsOurs(error)) throw error;
    return lazyDifference(() => `${print(matcher)} threw ${printThrown(error)} on ${print(actual)}`);
  }
  if (isStillRunning(result)) {
    result.then(undefined, () => undefined);
    throw markAsOurs(
      new TypeError(`${print(matcher)} gave a promise, so it would match anything. Make it synchronous.`),
    );
  }
  return result ? undefined : lazyDifference(() => `expected ${print(matcher)}, got ${print(actual)}`);
}
