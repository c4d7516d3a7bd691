import { doubleOf } from "../history/double";
import { noteUse, currentObserver } from "../history/notify";
import { PlaceInMock } from "../history/place";
import type { StubNote, UnmatchedCase } from "../history/observer";
import { runForeignMatcher } from "../matching/foreign";
import { mismatchAt } from "../runners/hints/missed-call";
import { nextStubOf } from "../spies/runner-view/mock-methods";
import { runnerSpy, type RunnerSpy } from "../spies/runner-view/keys";
import type { CallableDouble } from "../spies/spy";
import { APPLY_TRAP } from "../spies/traps";
import type { AnyFunction } from "../types/overloads";
import { isMatcher } from "../values/reflect";
import type { Flavour } from "./flavour";

/** Sets an implementation of our own on a spy. It does not count as one of the test's stubs. */
export function implement(spy: RunnerSpy, fn: AnyFunction): void {
  const own = doubleOf(spy) as CallableDouble | undefined;
  if (own) own.spy.script.implementation = { fn };
  else runnerSpy.implement(spy, fn);
}

/**
 * The `calledWith` of one spy. A call goes to the latest case that matches its first arguments. As in the original
 * libraries, it works through `mockImplementation`. So it has no effect while the spy has another stub, and a later
 * stub replaces it.
 *
 * @param makeBranch Makes the spy for a case.
 * @param fallback Takes the calls that match no case.
 */
export function calledWithFor(
  flavour: Flavour,
  spy: RunnerSpy,
  makeBranch: () => CallableDouble,
  fallback: AnyFunction | undefined,
  isFree: (implementation: AnyFunction) => boolean,
): AnyFunction {
  const own = doubleOf(spy) as CallableDouble | undefined;
  const place = own?.place ?? new PlaceInMock();
  let cases: { expected: unknown[]; note: StubNote | undefined; spy: AnyFunction }[] = [];
  const matches = (expected: unknown, actual: unknown): unknown =>
    isMatcher(expected) ? runForeignMatcher(expected, actual) : flavour.equals(expected, actual);

  function dispatch(...args: unknown[]): unknown {
    const observer = currentObserver();
    const tried: UnmatchedCase[] | undefined = observer && [];
    for (const { expected, note, spy } of cases) {
      const index = expected.findIndex((each, index) => !matches(each, args[index]));
      if (index < 0) return (noteUse(note), observer?.answered(place, note), spy(...args));
      tried?.push({ args: expected, note, mismatch: () => mismatchAt(index, expected, args) });
    }
    observer?.missed({
      place,
      step: args,
      entry: APPLY_TRAP,
      verb: "calledWith",
      tried: tried!,
      hasFallback: fallback !== undefined,
    });
    return fallback?.(...args);
  }

  return function calledWith(...expected: unknown[]): AnyFunction {
    const implementation = own ? nextStubOf(own.spy).fn : runnerSpy.implementationOf(spy);
    if (!implementation || isFree(implementation)) {
      implement(spy, dispatch);
      cases = [];
    }
    const branch = makeBranch();
    branch.spy.note = currentObserver()?.stubbed({ place, verb: "calledWith", entry: calledWith, args: expected });
    cases.unshift({ expected, note: branch.spy.note, spy: branch.proxy as AnyFunction });
    return cases[0].spy;
  };
}
