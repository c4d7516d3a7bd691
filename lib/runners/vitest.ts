import { failVitestFile } from "./errors";
import { join, outsideRunner } from "./join";

// Imported here, so that its absence can be explained.
const { expect, onTestFinished, vi } = await import("vitest")
  .then((vitest) => (vitest.expect.getState().testPath, vitest))
  .catch((error: unknown) => {
    throw outsideRunner("Vitest", "setupFiles", error);
  });

join(
  "vitest",
  () => vi.fn<() => void>(),
  expect,
  (failure) => {
    const undo = failVitestFile(failure);
    if (undo) return undo;
    let withdrawn = false;
    onTestFinished(() => {
      if (!withdrawn) throw failure;
    });
    return () => void (withdrawn = true);
  },
);
