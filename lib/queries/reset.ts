import type { Double } from "../history/double";
import { clearAllHistory } from "../history/registry";
import { withCallerStack } from "../printing/errors";
import { doublesIn, targetOf } from "./target";

/**
 * Forgets the history of these targets or, with none, all history. Behaviours and their place in a sequence stay.
 *
 * @example
 * const next = returns(1, 2);
 * next();
 * clearCalls(next);
 * expect([callsOf(next), next()]).toStrictEqual([[], 2]);
 */
export function clearCalls(...targets: (object | undefined)[]): void {
  if (!targets.length) clearAllHistory();
  const doubles = targets.map((target) => targetOf(target, clearCalls, "clearCalls"));
  // Innermost first, so that a double can drop the values inside it that have no history left.
  for (const { double } of doublesIn(doubles, true, clearCalls).reverse()) double.clear();
}

/**
 * Puts each target back as it was declared. Overrides, writes and later stubs are undone, sequences start again, and
 * history is cleared. What was read from it earlier stays connected.
 *
 * @example
 * const clock = mock({ zone: "UTC", now: returns(1, 2) });
 * clock.zone = `${clock.now()}`;
 * resetMocks(clock);
 * expect([clock.zone, callsOf(clock.now), clock.now()]).toStrictEqual(["UTC", [], 1]);
 */
export function resetMocks(target: object | undefined, ...more: (object | undefined)[]): void {
  const targets = [target, ...more].map((each) => targetOf(each, resetMocks, "resetMocks"));
  const done = new Set<Double>();
  // Restoring may bring back a member that was no longer reachable from the target, so the target is searched again.
  for (let before = -1; before < done.size;) {
    before = done.size;
    for (const { double } of doublesIn(targets, true, resetMocks).reverse()) {
      const refused = done.has(double) ? undefined : double.restore();
      done.add(double);
      if (refused === undefined) continue;
      const message = `resetMocks() cannot put ${double.path(refused)} back: it was frozen or sealed after it was changed.`;
      throw withCallerStack(new TypeError(message), resetMocks);
    }
  }
}
