// Vitest's own runner, which lets a scenario read a test's errors and replace them before they are reported.
import { TestRunner } from "vitest";

export default class extends TestRunner {
  async onAfterRunTask(test) {
    const errors = await globalThis.replaceErrors?.(test.result.errors ?? []);
    if (errors) {
      const reported = errors.map(({ name, message, stack }) => ({ name, message, stack }));
      Object.assign(
        test.result,
        errors.length ? { state: "fail", errors: reported } : { state: "pass", errors: undefined },
      );
    }
    return super.onAfterRunTask(test);
  }
}
