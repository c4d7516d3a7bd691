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

/** Asks another library's matcher as that library would. Each hands its matchers an equality in its own way. */
export function runForeignMatcher(matcher: ForeignMatcher, actual: unknown): unknown {
  const context = matcher.getMatcherContext?.();
  if (context)
    return matcher.asymmetricMatch(actual, [...(context.customTesters ?? []), context.utils.iterableEquality]);

  // Jasmine's is not public, but its spies use it.
  const asker = matcher.asymmetricMatch.length > 1 && (globalThis as Globals).jasmine?.createSpy?.();
  if (!asker) return matcher.asymmetricMatch(actual);
  asker.and.returnValue(false);
  asker.withArgs(matcher).and.returnValue(true);
  return asker(actual);
}

/** Whether the runner's `toHaveBeenCalledWith` takes these lists for equal, if this is Jest or Vitest. */
export function runnerEquals(expected: unknown[], actual: unknown[]): boolean | undefined {
  const ours = registry.runner ? [registry.runner.tester] : [];
  for (const expect of [registry.runner?.expect, (globalThis as Globals).expect, vitestExpect()]) {
    const context = (expect as Globals["expect"])?.anything?.().getMatcherContext?.();
    if (context) return context.equals(expected, actual, [...ours, context.utils.iterableEquality]);
  }
  return jestEquals(expected, actual);
}
