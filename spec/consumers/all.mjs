import { browser } from "./browser.mjs";
import { checking } from "./checking.mjs";
import { compilers } from "./compilers.mjs";
import { converting } from "./converting.mjs";
import { edges } from "./edges.mjs";
import { explanations } from "./explanations.mjs";
import { installing } from "./installing.mjs";
import { lateFailures } from "./late-failures.mjs";
import { linters } from "./linters.mjs";
import { modules } from "./modules.mjs";
import { movedState } from "./moved-state.mjs";
import { olderVitests } from "./older-vitest.mjs";
import { packaging } from "./packaging.mjs";
import { runnerMocks } from "./runner-mocks.mjs";
import { runners } from "./runners.mjs";
import { setUps } from "./set-ups.mjs";
import { spying } from "./spying.mjs";
import { vitestBrowser } from "./vitest-browser.mjs";

/** Each is a name, the tools to install, the check and, if it is not the packed package, where ours comes from. */
export const consumers = [
  ...packaging,
  ...runners,
  ...setUps,
  ...installing,
  ...olderVitests,
  ...spying,
  ...runnerMocks,
  ...modules,
  ...edges,
  ...lateFailures,
  ...explanations,
  ...movedState,
  ...linters,
  ...converting,
  ...checking,
  browser,
  ...vitestBrowser,
  ...compilers,
];
