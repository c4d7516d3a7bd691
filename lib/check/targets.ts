import type { LinkTarget } from "../fakes/links";

/** Those that count. A type that the test declared may be as stale as the fake, so it gives way to a real one. */
export function realTargets(targets: readonly LinkTarget[]): readonly LinkTarget[] {
  const real = targets.filter(({ isDeclaredInTest }) => !isDeclaredInTest);
  return real.length ? real : targets;
}
