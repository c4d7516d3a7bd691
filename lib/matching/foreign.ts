import { registry } from "../history/registry";
import { jestEquals } from "../runner-state/jest";
import { vitestExpect } from "../runner-state/vitest";
import type { AsymmetricMatcher } from "../values/reflect";

/** What a Jest or Vitest matcher knows of its library. */
interface Context {
  equals(a: unknown, b: unknown, testers: unknown[]): boolean;
  customTesters?: unknown[];
  utils: { iterableEquality: unknown };
}
type ForeignMatcher = AsymmetricMatcher & { getMatcherContext?(): Context };

interface JasmineStrategy {
  and: { returnValue(value: boolean): unknown };
}
type JasmineSpy = JasmineStrategy & { (actual: unknown): boolean; withArgs(matcher: object): JasmineStrategy };

interface Globals {
  expect?: { anything?(): ForeignMatcher };
  jasmine?: { createSpy?(): JasmineSpy };
}

/**
 * Runs another library's matcher as that library would. Each library passes its equality function to its matchers in
 * its own way.
 */
export function runForeignMatcher(matcher: ForeignMatcher, actual: unknown): unknown {
  const context = matcher.getMatcherContext?.();
  if (context)
    return matcher.asymmetricMatch(actual, [...(context.customTesters ?? []), context.utils.iterableEquality]);

  // Jasmine's equality is not public, but its spies use it.
  const asker = matcher.asymmetricMatch.length > 1 && (globalThis as Globals).jasmine?.createSpy?.();
  if (!asker) return matcher.asymmetricMatch(actual);
  asker.and.returnValue(false);
  asker.withArgs(matcher).and.returnValue(true);
  return asker(actual);
}

/**
 * Whether the runner's `toHaveBeenCalledWith` would call these lists equal. Outside Jest and Vitest it returns
 * `undefined`.
 */
export function runnerEquals(expected: unknown[], actual: unknown[]): boolean | undefined {
  const ours = registry.runner ? [registry.runner.tester] : [];
  for (const expect of [registry.runner?.expect, (globalThis as Globals).expect, vitestExpect()]) {
    const context = (expect as Globals["expect"])?.anything?.().getMatcherContext?.();
    if (context) return context.equals(expected, actual, [...ours, context.utils.iterableEquality]);
  }
  return jestEquals(expected, actual);
}
