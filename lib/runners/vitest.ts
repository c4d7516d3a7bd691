import { failVitestFile } from "./errors";
import { join, outsideRunner } from "./join";
import { followVitest } from "./vitest-tests";

export { failOn } from "./fail-on";

// Imported here, so that its absence can be explained.
const { beforeAll, beforeEach, expect, onTestFinished, vi } = await import("vitest")
  .then((vitest) => (vitest.expect.getState().testPath, vitest))
  .catch((error: unknown) => {
    throw outsideRunner("Vitest", "setupFiles", error);
  });

/** The file fails until a test has taken the failure over, since its hook may never run or its result may not count. */
function failLater(failure: Error): () => void {
  const file = failVitestFile(failure);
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

join(
  "vitest",
  () => vi.fn<() => void>(),
  expect,
  () => followVitest({ beforeAll, beforeEach }),
  failLater,
);
