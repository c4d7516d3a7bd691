// Runs test files to confirm that they give the same results with testquad's stubs as with the runner's.
import { type TestRun, run, type RunnerCommand, type TestResult } from "./runner";

export interface Comparison {
  readonly runner: RunnerCommand;
  readonly files: readonly string[];
  /** The files whose stubs another file could import. */
  readonly shared: readonly string[];
  readonly before: TestRun;
  /** Writes the converted stubs to these files, and restores the runner's stubs in the rest of `files`. */
  readonly apply: (files: readonly string[]) => void;
  readonly abortSignal: AbortSignal;
}

const hasFailed = ({ status }: TestResult): boolean => status === "failed";
const hasRun = (testResult: TestResult): boolean =>
  testResult.test !== "" && (testResult.status === "passed" || hasFailed(testResult));

/** The files that must keep the runner's stubs, and why. */
export async function filesThatCannotConvert(comparison: Comparison): Promise<Map<string, string>> {
  const { runner, files, shared, before, apply, abortSignal } = comparison;
  const refused = new Map<string, string>();
  for (const file of files) {
    const fileTests = before.files.get(file) ?? [];
    if (!fileTests.some(hasRun))
      refused.set(file, `no test in it ran${fileTests[0]?.message ? `: ${fileTests[0].message}` : ""}`);
    else if (shared.includes(file)) refused.set(file, "it exports a fake, and the files that import it were not run");
  }

  async function check(some: readonly string[]): Promise<void> {
    if (!some.length) return;
    apply(some);
    const after = await run(runner, some, abortSignal, before);
    for (const file of some) {
      const change = changeIn(before.files.get(file)!, after.files.get(file) ?? []);
      if (change) refused.set(file, change);
      else if (hasOnlyFailed(before, file)) refused.set(file, "no test in it passed, before or after");
    }
    if (after.passed) return;
    // The report does not say which file an unhandled error came from, so bisect. Leave out files with a failed test,
    // which fail the run anyway.
    const rest = some.filter((file) => !refused.has(file) && !before.files.get(file)!.some(hasFailed));
    if (rest.length < some.length) return check(rest);
    if (rest.length > 1) {
      await check(rest.slice(0, rest.length >> 1));
      return check(rest.slice(rest.length >> 1));
    }
    apply([]);
    if (before.passed || (await run(runner, rest, abortSignal)).passed)
      refused.set(rest[0], `with our stubs ${runner.name} fails, though no test does`);
  }

  await check(files.filter((file) => !refused.has(file)));
  return refused;
}

/** Whether each test of a file ran to its end, and so got to use its stubs. */
export function hasAllPassed({ files }: TestRun, file: string): boolean {
  return files.get(file)!.every(({ status }) => status === "passed");
}

/**
 * Whether a file was not found, or failed with no test passing. That is typical of running it with the wrong config.
 */
export function hasOnlyFailed({ files }: TestRun, file: string): boolean {
  const fileTests = files.get(file);
  return (
    !fileTests || (fileTests.some(hasFailed) && !fileTests.some(({ test, status }) => test && status === "passed"))
  );
}

function changeIn(before: readonly TestResult[], after: readonly TestResult[]): string | undefined {
  if (after.length === 1 && after[0].message) return `with our stubs it does not load: ${after[0].message}`;
  if (before.length !== after.length)
    return `with our stubs it has ${Math.max(0, after.length - 1)} tests, not ${before.length - 1}`;
  // Tests may run in a random order, or have random data in their names.
  const byName = (all: readonly TestResult[]): TestResult[] => [...all].sort((a, b) => a.test.localeCompare(b.test));
  const sorted = [byName(before), byName(after)];
  const [old, now] = sorted[0].every(({ test }, index) => test === sorted[1][index].test) ? sorted : [before, after];
  const changed = old.findLastIndex(({ status }, index) => status !== now[index].status);
  if (changed < 0) return undefined;
  const { test, status } = old[changed];
  return `${test ? `"${test}"` : "the file"} ${status} before, and ${now[changed].status} with our stubs`;
}
