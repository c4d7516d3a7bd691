import { currentTask, type VitestTask } from "../../runner-state/vitest";
import { failVitestFile } from "./errors";
import { cannotTrackMessage } from "../fail-on/errors";
import { joinRunner, outsideRunnerError, untracked } from "./join";
import { type VitestApi, VitestTests } from "./vitest-tests";

export { failOn } from "../fail-on/checks";

// Imported here, so that its absence can be explained.
const vitest = await import("vitest")
  .then((vitest) => (vitest.expect.getState().testPath, vitest))
  .catch((error: unknown) => {
    throw outsideRunnerError("Vitest", "setupFiles", error);
  });
const { beforeAll, beforeEach, expect, onTestFinished, vi } = vitest;

/**
 * Before Vitest 4.1, `getCurrentTest` is in this module. Vite must not see its name, since it would fail to resolve it
 * in Vitest 5.
 */
const OLDER_RUNNER_API = ["vitest", "suite"].join("/");

const { getCurrentTest = (): undefined => undefined } =
  (vitest as Partial<typeof vitest>).TestRunner ??
  ((await import(/* @vite-ignore */ OLDER_RUNNER_API).catch(() => ({}))) as Partial<VitestApi>);

/**
 * The file is marked as failed until a test takes the failure over, since the test's hook may never run or its result
 * may not count.
 */
function failLater(failure: Error): () => void {
  const file = failVitestFile(failure, currentTask() ?? (getCurrentTest() as VitestTask | undefined));
  let withdrawn = false;
  if (!file || file.test) {
    onTestFinished(() => {
      if (withdrawn) return;
      // The check may come from a test that has ended, and then a retry of this one would pass.
      const { retry, result } = file?.test ?? {};
      if (!retry && !result?.pending && result?.state !== "skip") file?.undo();
      throw failure;
    });
  }
  return () => {
    withdrawn = true;
    file?.undo();
  };
}

joinRunner(
  "vitest",
  () => vi.fn<() => void>(),
  expect,
  // Before Vitest 1.3, there is no way to learn that a test has ended.
  () =>
    "onTestFinished" in vitest
      ? new VitestTests({ beforeAll, beforeEach, getCurrentTest })
      : untracked(cannotTrackMessage("Vitest")),
  failLater,
);
