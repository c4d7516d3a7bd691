import type * as globals from "@jest/globals";
import { outsideRunnerError } from "./join";

declare const require: (name: string) => unknown;

type Api = Pick<typeof globals, "expect" | "jest">;

/**
 * Jest's runtime provides this module itself. It is loaded with `require`, so that we can explain the error if it is
 * missing.
 */
function load(): Api {
  try {
    const { expect, jest } = require("@jest/globals") as Api;
    expect.getState(); // there is no `expect` yet in `setupFiles`
    return { expect, jest };
  } catch (error) {
    // A runner with no such runtime, as jest-light-runner is, has the globals alone.
    const { expect, jest } = globalThis as Partial<Api>;
    if (expect?.getState && jest?.fn) return { expect, jest };
    throw outsideRunnerError("Jest", "setupFilesAfterEnv", error);
  }
}

export const { expect, jest: jestObject } = load();
