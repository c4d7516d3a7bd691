import { askForeign } from "../matching/foreign";
import type { AnyFunction } from "../types/overloads";
import { isMatcher } from "../values/reflect";
import type { Flavour } from "./flavour";

/** As much of a spy as `calledWith` needs. It may be ours or the runner's. */
export interface Stubbable extends AnyFunction {
  getMockImplementation(): AnyFunction | undefined;
  mockImplementation(fn: AnyFunction): unknown;
}

/**
 * The `calledWith` of one spy. The latest case whose arguments begin the call takes it. Like the original's, it works
 * through `mockImplementation`: so it has no effect while the spy has another stub, and a later stub replaces it.
 *
 * @param branch Makes the spy for a case.
 * @param fallback Takes the calls that match no case.
 */
export function calledWithFor(
  flavour: Flavour,
  spy: Stubbable,
  branch: () => AnyFunction,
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
    const implementation = spy.getMockImplementation();
    if (!implementation || isFree(implementation)) {
      spy.mockImplementation(dispatch);
      cases = [];
    }
    cases.unshift({ expected, spy: branch() });
    return cases[0].spy;
  };
}
