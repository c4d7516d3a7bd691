import type * as globals from "@jest/globals";
import { outsideRunner } from "./join";

declare const require: (name: string) => unknown;

/** Jest's runtime answers for this module itself. It is required, so that its absence can be explained. */
function load(): Pick<typeof globals, "expect" | "jest"> {
  try {
    const { expect, jest } = require("@jest/globals") as typeof globals;
    expect.getState(); // there is no `expect` yet in `setupFiles`
    return { expect, jest };
  } catch (error) {
    throw outsideRunner("Jest", "setupFilesAfterEnv", error);
  }
}

export const { expect, jest: jestObject } = load();
