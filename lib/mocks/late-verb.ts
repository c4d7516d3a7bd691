import { doubleOf } from "../history/double";
import { type Place, stepsTo } from "../history/place";
import { ours } from "../printing/errors";
import { printPath } from "../printing/path";

export const FLUENT_VERBS = ["returns", "resolves", "rejects", "throws", "mimicks"] as const;

/**
 * Once `sub.user(…)` is stubbed, it gives the stub's value, and a second `.returns()` lands on that.
 * A value that invents its members would swallow it, so these tell it to refuse.
 */
export function givenBy(giver: Place, value: unknown): unknown {
  const double = doubleOf(value);
  if (!double) return value;
  // A supplied spy is called directly, so this is the only way to learn what it gives.
  if (double.kind === "spy" && !double.place.giver) double.watch(() => givenBy(giver, double.calls().at(-1)?.value));
  double.place.giver = giver;
  return value;
}

export function refuseLateVerb(owner: Place | undefined, key: unknown): void {
  const giver = FLUENT_VERBS.includes(key as never) && owner?.giver;
  if (!giver) return;
  throw ours(
    new TypeError(
      `.${String(key)}() was called on the value that ${printPath(stepsTo(giver)) || "the substitute"} already gives, ` +
        `so it would stub nothing there. Start from Substitute.configure(substitute) to stub it again.`,
    ),
  );
}
