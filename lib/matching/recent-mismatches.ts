// Remembers where the values that a matcher has just rejected differ from it, for the runner's diff. One assertion may
// try the matcher on several calls.
import { currentTask } from "../runner-state/vitest";
import type { MatchRule } from "./comparison";
import { describeDifference, type Difference } from "./difference";

const MAX_KEPT = 3;

interface RecentMismatches {
  readonly differences: Difference[];
  /** Whether a microtask has run since, which means that the assertion is over. */
  isOver: boolean;
  /** Vitest builds its diff later than that, so in Vitest the differences are kept for the rest of this test. */
  readonly test: unknown;
}

/** It is keyed by the matcher's rule, since a test may freeze the matcher and a runner prints a copy of it. */
const mismatchesByRule = new WeakMap<MatchRule, RecentMismatches>();

/** A match clears the differences, so that a snapshot which contains the matcher does not change. */
export function recordMatchResult(rule: MatchRule, difference: Difference | undefined): void {
  if (!difference) mismatchesByRule.delete(rule);
  if (!difference?.steps.length) return;
  const known = mismatchesByRule.get(rule);
  if (known && !known.isOver) return void (known.differences.length < MAX_KEPT && known.differences.push(difference));
  const fresh = { differences: [difference], isOver: false, test: currentTask() };
  mismatchesByRule.set(rule, fresh);
  void Promise.resolve().then(() => (fresh.isOver = true));
}

export function mismatchComment(rule: MatchRule): string {
  const known = mismatchesByRule.get(rule);
  if (!known || (known.test ? known.test !== currentTask() : known.isOver)) return "";
  const places = new Set(known.differences.map((difference) => describeDifference("", difference)));
  return ` /* differs${[...places].join("; or")} */`;
}
