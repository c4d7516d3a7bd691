import { registry } from "../history/registry";
import { afterRealTime } from "../queries/real-time";
import { nothing } from "../spies/answers";

/** Jest gives each CommonJS module one. */
declare const jest: { isEnvironmentTornDown?(): boolean } | undefined;

interface Runtime {
  console: { error(error: Error): void };
  process?: { exitCode?: number } & Partial<Record<"once" | "off", (event: "exit", listener: () => void) => void>>;
}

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
  // An unhandled rejection blames the right test in most runners.
  const rejection = Promise.reject(failure);
  const withdraw = jestErrors() ? handToJest(failure, rejection) : raiseSoon(failure);
  return () => {
    rejection.catch(nothing);
    withdraw();
  };
}

/** Mocha ignores an unhandled rejection, so there is a timer too. Jasmine may end the process before either. */
function raiseSoon(failure: Error): () => void {
  const { console, process } = globalThis as unknown as Runtime;
  const atExit = (): void => {
    console.error(failure);
    process!.exitCode ||= 1;
  };
  const withdraw = (): void => {
    cancel();
    process?.off?.("exit", atExit);
  };
  const cancel = afterRealTime(0, () => {
    withdraw();
    throw failure;
  });
  process?.once?.("exit", atExit);
  return withdraw;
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
