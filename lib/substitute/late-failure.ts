import { registry } from "../history/registry";
import { afterRealTime } from "../queries/real-time";
import { nothing, throwing } from "../spies/answers";

/** Jest gives each CommonJS module one. */
declare const jest: { isEnvironmentTornDown?(): boolean } | undefined;

interface JestState {
  suppressedErrors?: Error[];
}

/** Reports a failure that was found after its statement, unless the function that it gives is called first. */
export function failUnlessWithdrawn(failure: Error): () => void {
  try {
    if (registry.runner?.failLater) return registry.runner.failLater(failure);
  } catch {
    // No test is running.
  }
  const rejection = Promise.reject(failure);
  const withdraw = jestErrors() ? handToJest(failure, rejection) : afterRealTime(0, throwing(failure));
  // An unhandled rejection blames the right test in most runners. Mocha ignores it, and so there is a timer too.
  return () => {
    rejection.catch(nothing);
    withdraw();
  };
}

/** The errors with which Jest fails the running test at its end, as it does for a snapshot. */
function jestErrors(): Error[] | undefined {
  // What `expect.getState()` gives, but there with `injectGlobals` off too.
  const shared = (globalThis as Record<symbol, { state?: JestState } | undefined>)[
    Symbol.for("$$jest-matchers-object")
  ];
  return shared?.state?.suppressedErrors;
}

/** Jest may have finished the file before an unhandled error is raised, and that would end the whole run. */
function handToJest(failure: Error, rejection: Promise<never>): () => void {
  void Promise.resolve(rejection).catch(nothing);
  jestErrors()!.push(failure);
  // After the last test nobody collects it, and to end the run is better than to pass.
  const watch = (): void => {
    if (typeof jest === "undefined" || !jestErrors()?.includes(failure)) return;
    if (jest.isEnvironmentTornDown?.()) throw failure;
    cancel = afterRealTime(1, watch);
  };
  let cancel = afterRealTime(0, watch);
  return () => {
    cancel();
    const errors = jestErrors()!;
    if (errors.includes(failure)) errors.splice(errors.indexOf(failure), 1);
  };
}
