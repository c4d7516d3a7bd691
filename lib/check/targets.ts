import type { Target } from "../fakes/links";

/** Those that count. A type that the test declared may be as stale as the fake, so it gives way to a real one. */
export function realTargets(targets: readonly Target[]): readonly Target[] {
  const real = targets.filter(({ isTestsOwn }) => !isTestsOwn);
  return real.length ? real : targets;
}
