// Where the values differed that a matcher has just refused. One assertion may try it on several calls.
import { currentTask } from "../runner-state/vitest";
import type { MatchRule } from "./comparison";
import { describeDifference, type Difference } from "./difference";

const MAX_KEPT = 3;

interface RecentMismatches {
  readonly differences: Difference[];
  /** Whether the code has paused since, so that the assertion is over. */
  isOver: boolean;
  /** Vitest makes its diff after that pause, so there they hold for the rest of this test. */
  readonly test: unknown;
}

/** By the matcher's rule, since a test may freeze the matcher and a runner prints a copy of it. */
const mismatchesByRule = new WeakMap<MatchRule, RecentMismatches>();

/** A match leaves nothing to say, so a snapshot that holds the matcher does not change. */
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
