// Where the values differed that a matcher refused in its latest assertion. One assertion may try several calls.
import type { Rule } from "./comparison";
import { describe, type Difference } from "./difference";

const MAX_KEPT = 3;

/** By the matcher's rule, since a test may freeze the matcher and a runner prints a copy of it. */
const refusals = new WeakMap<Rule, { differences: Difference[]; isOver: boolean }>();

/** A match leaves nothing to say, so a snapshot that holds the matcher never changes. */
export function noteVerdict(rule: Rule, difference: Difference | undefined): void {
  if (!difference) refusals.delete(rule);
  if (!difference?.steps.length) return;
  const known = refusals.get(rule);
  if (known && !known.isOver) return void (known.differences.length < MAX_KEPT && known.differences.push(difference));
  const fresh = { differences: [difference], isOver: false };
  refusals.set(rule, fresh);
  void Promise.resolve().then(() => (fresh.isOver = true));
}

export function commentOn(rule: Rule): string {
  const places = new Set(refusals.get(rule)?.differences.map((difference) => describe("", difference)));
  return places.size ? ` /* differs${[...places].join("; or")} */` : "";
}
