// Where the values differed that a matcher has just refused. One assertion may try it on several calls.
import { currentTask } from "../runner-state/vitest";
import type { Rule } from "./comparison";
import { describe, type Difference } from "./difference";

const MAX_KEPT = 3;

interface Refusals {
  readonly differences: Difference[];
  /** Whether the code has paused since, so that the assertion is over. */
  isOver: boolean;
  /** Vitest makes its diff after that pause, so there they hold for the rest of this test. */
  readonly test: unknown;
}

/** By the matcher's rule, since a test may freeze the matcher and a runner prints a copy of it. */
const refusals = new WeakMap<Rule, Refusals>();

/** A match leaves nothing to say, so a snapshot that holds the matcher does not change. */
export function noteVerdict(rule: Rule, difference: Difference | undefined): void {
  if (!difference) refusals.delete(rule);
  if (!difference?.steps.length) return;
  const known = refusals.get(rule);
  if (known && !known.isOver) return void (known.differences.length < MAX_KEPT && known.differences.push(difference));
  const fresh = { differences: [difference], isOver: false, test: currentTask() };
  refusals.set(rule, fresh);
  void Promise.resolve().then(() => (fresh.isOver = true));
}

export function commentOn(rule: Rule): string {
  const known = refusals.get(rule);
  if (!known || (known.test ? known.test !== currentTask() : known.isOver)) return "";
  const places = new Set(known.differences.map((difference) => describe("", difference)));
  return ` /* differs${[...places].join("; or")} */`;
}
