// Vitest's own runner, which lets a scenario read a test's errors and replace them before they are reported.
import { TestRunner } from "vitest";

export default class extends TestRunner {
  constructor(config) {
    // `--bail`, which mutation testing uses, would stop the run at a failure that is about to be taken back.
    super(Object.assign(config, { bail: 0 }));
  }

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
