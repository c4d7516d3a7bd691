import type { LinkTarget } from "../fakes/links";

/**
 * The targets to check against. A type declared in test code may be as stale as the fake, so it is used only if there
 * is no real one.
 */
export function realTargets(targets: readonly LinkTarget[]): readonly LinkTarget[] {
  const real = targets.filter(({ isDeclaredInTest }) => !isDeclaredInTest);
  return real.length ? real : targets;
}
