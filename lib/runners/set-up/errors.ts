// The lists of errors with which a runner fails a test or a file at its end. Neither has a public way to add to them.
// Where tests run side by side, the one that a runner calls current may be the wrong one, and a retry of that test
// would pass and hide the error.
import { type DescribeBlock, circusState, type CircusTest, expectState, isRetrying } from "../../runner-state/jest";
import { fileOf, type VitestTask } from "../../runner-state/vitest";

/** Jest gives each CommonJS module one. */
declare const jest: { isEnvironmentTornDown?(): boolean } | undefined;

/** Adds an error to a list. Returns a function that removes it again. */
export function addTo<T>(errors: T[], error: T): () => void {
  errors.push(error);
  return () => void (errors.includes(error) && errors.splice(errors.indexOf(error), 1));
}

/** Jest's list for the test that is running or, where that is not known, for the file. Outside Jest there is none. */
export function errorsOfJest(): Error[] | undefined {
  const state = expectState();
  if (!state?.testPath || (typeof jest !== "undefined" && jest.isEnvironmentTornDown?.())) return undefined;
  const circus = circusState();
  if (!circus) return state.suppressedErrors;

  const { currentlyRunningTest: test, rootDescribeBlock, unhandledErrors } = circus;
  // Where Jest cannot say whose code this is, it may be that of a test that has ended.
  const caller = state.currentTestIdentity?.() ?? (isRetrying() ? undefined : test);
  const isKnown = test && caller === test && !hasConcurrentTest(rootDescribeBlock);
  return isKnown ? state.suppressedErrors : unhandledErrors;
}

/** Jest 29 starts a concurrent test long before its turn, beside any other. */
function hasConcurrentTest(entry: DescribeBlock | CircusTest): boolean {
  return "children" in entry ? entry.children.some(hasConcurrentTest) : entry.concurrent;
}

/**
 * Fails Vitest's file. Returns a function that undoes that. If just one test is running, it returns that test too, so
 * that the caller can fail it instead. Before the file has begun to run, there is nothing to fail.
 */
export function failVitestFile(
  { name, message, stack }: Error,
  current: VitestTask | undefined,
): { undo(): void; test: VitestTask | undefined } | undefined {
  let isAlone = current?.type === "test";
  for (let task = current; task; task = task.suite) isAlone &&= !task.concurrent;
  const result = current && fileOf(current).result;
  if (!result) return undefined;

  const withdraw = addTo((result.errors ??= []), { name, message, stack });
  result.state = "fail";
  const undo = (): void => {
    withdraw();
    if (!result.errors?.length) Object.assign(result, { state: "run", errors: undefined });
  };
  return { undo, test: isAlone ? current : undefined };
}
