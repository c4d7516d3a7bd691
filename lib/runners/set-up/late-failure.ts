import { registry } from "../../history/registry";
import { afterRealTime } from "../../queries/real-time";
import { nothing } from "../../spies/answers";
import { addTo, errorsOfJest } from "./errors";

interface Runtime {
  console: { error(error: Error): void };
  process?: { exitCode?: number } & Partial<Record<"once" | "off", (event: "exit", listener: () => void) => void>>;
}

/** Reports a failure that was found after its statement, unless the returned function is called first. */
export function failUnlessWithdrawn(failure: Error): () => void {
  try {
    if (registry.runner?.failLater) return registry.runner.failLater(failure);
  } catch {
    // No test is running.
  }
  // An unhandled rejection blames the right test in most runners.
  const rejection = Promise.reject(failure);
  const errors = errorsOfJest();
  // Jest may have finished the file before an unhandled error is raised, and that would end the whole run.
  if (errors) void Promise.resolve(rejection).catch(nothing);
  const withdraw = errors ? addTo(errors, failure) : raiseSoon(failure);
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
