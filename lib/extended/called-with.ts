import { askForeign } from "../matching/foreign";
import { runnersSpy, type RunnersSpy } from "../spies/runner-view/keys";
import type { AnyFunction } from "../types/overloads";
import { isMatcher } from "../values/reflect";
import type { Flavour } from "./flavour";

/**
 * The `calledWith` of one spy. The latest case whose arguments begin the call takes it. Like the original's, it works
 * through `mockImplementation`: so it has no effect while the spy has another stub, and a later stub replaces it.
 *
 * @param branch Makes the spy for a case.
 * @param fallback Takes the calls that match no case.
 */
export function calledWithFor(
  flavour: Flavour,
  spy: RunnersSpy,
  branch: () => object,
  fallback: AnyFunction | undefined,
  isFree: (implementation: AnyFunction) => boolean,
): AnyFunction {
  let cases: { expected: unknown[]; spy: AnyFunction }[] = [];
  const matches = (expected: unknown, actual: unknown): unknown =>
    isMatcher(expected) ? askForeign(expected, actual) : flavour.equals(expected, actual);
  const dispatch = (...args: unknown[]): unknown => {
    const chosen = cases.find(({ expected }) => expected.every((each, index) => matches(each, args[index])));
    return (chosen?.spy ?? fallback)?.(...args);
  };

  return function calledWith(...expected: unknown[]): AnyFunction {
    const implementation = runnersSpy.implementationOf(spy);
    if (!implementation || isFree(implementation)) {
      runnersSpy.implement(spy, dispatch);
      cases = [];
    }
    cases.unshift({ expected, spy: branch() as AnyFunction });
    return cases[0].spy;
  };
}
