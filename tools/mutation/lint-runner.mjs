// Stryker's test runner for the lint rules. Vitest would start TypeScript for each mutant, which takes seconds.
import { declareClassPlugin, PluginKind } from "@stryker-mutator/api/plugin";
import {
  determineHitLimitReached,
  DryRunStatus,
  TestStatus,
  toMutantRunResult,
} from "@stryker-mutator/api/test-runner";
import { loadTests } from "./lint-specs.mjs";

/** The state that the mutated code reads and writes. */
const stryker = (globalThis.__stryker__ ??= {});

async function run({ id, name, fileName, body }) {
  const start = performance.now();
  let outcome = { status: TestStatus.Success };
  try {
    await body();
  } catch (error) {
    outcome = { status: TestStatus.Failed, failureMessage: String(error) };
  }
  return { id, name, fileName, timeSpentMs: performance.now() - start, ...outcome };
}

class LintRunner {
  /** For each test, the number of the last mutant that it caught. It is likely to catch the next one too. */
  #caught = new Map();
  #mutants = 0;

  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun() {
    const tests = [];
    for (const id of loadTests().keys()) {
      const test = loadTests().get(id); // anew, or only the first test would reach the code that fills a cache
      stryker.currentTestId = id;
      tests.push(await run(test));
      stryker.currentTestId = undefined;
    }
    return { status: DryRunStatus.Complete, tests, mutantCoverage: stryker.mutantCoverage };
  }

  async mutantRun({ activeMutant, mutantActivation, testFilter, hitLimit }) {
    stryker.activeMutant = mutantActivation === "static" ? activeMutant.id : undefined;
    const all = loadTests();
    Object.assign(stryker, { activeMutant: activeMutant.id, hitCount: 0, hitLimit });
    const lastCaught = (id) => this.#caught.get(id) ?? 0;
    const tests = [];
    for (const id of (testFilter ?? [...all.keys()]).toSorted((a, b) => lastCaught(b) - lastCaught(a))) {
      tests.push(await run(all.get(id)));
      if (tests.at(-1).status === TestStatus.Failed) break;
    }
    stryker.activeMutant = undefined;
    const endless = determineHitLimitReached(stryker.hitCount, hitLimit);
    if (tests.at(-1).status === TestStatus.Failed) await this.#confirm(tests.at(-1).id);
    return toMutantRunResult(endless ?? { status: DryRunStatus.Complete, tests });
  }

  /** An earlier mutant may have spoilt the compiler's state. After an error, Stryker tries again in a new process. */
  async #confirm(id) {
    const { failureMessage } = await run(loadTests().get(id));
    if (failureMessage) throw new Error(`A test fails with no mutant: ${id}\n${failureMessage}`);
    this.#caught.set(id, ++this.#mutants);
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, "lint", LintRunner)];
