// Runs test files with the project's own Jest or Vitest.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { RunnerName } from "../convert/runner-calls";
import { namesIn } from "./disk";
import { packageFor, readManifest } from "./packages";
import { isWithin, withForwardSlashes, realPath, displayPath, foldersUpFrom } from "./paths";
import { runNode } from "./run-node";
import { jestArguments, vitestArguments } from "./runner-arguments";
import { UserError } from "./user-error";
import { vitestReporter } from "./vitest-reporter";

export interface RunnerCommand {
  readonly name: RunnerName;
  /** The folder to start it in. */
  readonly folder: string;
  readonly arguments: readonly string[];
}

export interface TestResult {
  readonly test: string;
  readonly status: string;
  /** For a file's own result, the error that kept it from loading. */
  readonly message?: string | undefined;
}

export interface TestRun {
  /** A run can fail even if no test does, as with an unhandled rejection. */
  readonly passed: boolean;
  readonly seconds: number;
  /** For each file, its own status and then those of its tests. */
  readonly files: Map<string, TestResult[]>;
}

/** Jest's report, which our reporter for Vitest writes too. */
interface JestJsonReport {
  testResults: {
    name: string;
    status: string;
    message?: string;
    assertionResults: { fullName: string; status: string }[];
  }[];
}

const CONFIGS = { jest: /^jest\.config\./, vitest: /^vite(st)?\.(config|workspace)\./ };

/**
 * The runner starts in its config's folder. If the user's arguments name a config or a root, it starts in the current
 * folder, which they are relative to.
 */
export function runnerCommandFor(name: RunnerName, file: string, given: readonly string[]): RunnerCommand {
  const here = realPath(".");
  if (given.some((each) => /^(-c|--config|--root|--rootDir|--projects?)(=|$)/.test(each)))
    return { name, folder: here, arguments: given };
  const folders = foldersUpFrom(dirname(file));
  const hasManifest = (folder: string): boolean => existsSync(`${folder}/package.json`);
  const top = folders.find((folder) => existsSync(`${folder}/.git`)) ?? folders.findLast(hasManifest) ?? here;
  const hasConfig = (folder: string): boolean =>
    namesIn(folder).some((each) => CONFIGS[name].test(each)) ||
    (hasManifest(folder) && name in readManifest(`${folder}/package.json`));
  const inside = folders.filter((folder) => isWithin(top, folder));
  return { name, folder: inside.find(hasConfig) ?? inside.find(hasManifest) ?? here, arguments: given };
}

/** Windows limits a command to 32,767 characters. */
const LONGEST_COMMAND = process.platform === "win32" ? 30_000 : 120_000;

/** @param before The run with the runner's stubs. A run with testquad's is aborted if it takes far longer. */
export async function run(
  runner: RunnerCommand,
  files: readonly string[],
  abortSignal: AbortSignal,
  before?: TestRun,
): Promise<TestRun> {
  if (files.length > 1 && files.join(" ").length > LONGEST_COMMAND) {
    const half = files.length >> 1;
    const a = await run(runner, files.slice(0, half), abortSignal, before);
    const b = await run(runner, files.slice(half), abortSignal, before);
    return { passed: a.passed && b.passed, seconds: a.seconds + b.seconds, files: new Map([...a.files, ...b.files]) };
  }
  const { name, folder } = runner;
  const found = packageFor(folder, name) ?? packageFor(dirname(files[0]), name);
  if (!found)
    throw new UserError(`--stubs has to run the tests, and ${name} is not installed for ${displayPath(files[0])}.`);
  const bin = join(found.folder, typeof found.bin === "string" ? found.bin : found.bin![name]);
  const scratch = mkdtempSync(join(tmpdir(), "testquad-"));
  const clean = (): void => rmSync(scratch, { recursive: true, force: true });
  const [report, reporter, log] = ["report.json", "reporter.mjs", "log"].map((each) =>
    withForwardSlashes(join(scratch, each)),
  );
  if (name === "vitest") writeFileSync(reporter, vitestReporter(files, report));
  const args =
    name === "jest"
      ? jestArguments(files, report, runner.arguments)
      : vitestArguments(files, reporter, runner.arguments);
  // These variables keep Vitest from writing new snapshots.
  const env = name === "vitest" ? { ...process.env, CI: "true", UPDATE_SNAPSHOT: "" } : process.env;
  const limit = before && Math.ceil(60 + 5 * before.seconds);
  abortSignal.addEventListener("abort", clean);
  try {
    const { status, seconds } = await runNode([bin, ...args], { cwd: folder, env, log, abortSignal, limit });
    if (status === "timeout")
      throw new UserError(
        `With our stubs, ${name} did not finish in ${limit} seconds in ${displayPath(folder)}. ` +
          "A test may loop on a stub. Name fewer files to find it.",
      );
    const results = existsSync(report)
      ? (JSON.parse(readFileSync(report, "utf8")) as JestJsonReport).testResults
      : undefined;
    if (results && (results.length || status === 0))
      return { passed: status === 0, seconds, files: testResultsIn(results) };
    throw new UserError(
      `--stubs has to run the tests, and ${name} did not run in ${displayPath(folder)}. Its arguments go after --, as in -- --config <file>. It said:\n` +
        stripVTControlCharacters(readFileSync(log).subarray(-2000).toString()).trim(),
    );
  } finally {
    abortSignal.removeEventListener("abort", clean);
    clean();
  }
}

function testResultsIn(results: JestJsonReport["testResults"]): TestRun["files"] {
  const files: TestRun["files"] = new Map();
  // A file may be in several of the runner's projects.
  for (const { name, status, message = "", assertionResults } of results) {
    const tests = assertionResults.map(({ fullName, status }) => ({ test: fullName, status }));
    const path = existsSync(name) ? realPath(name) : name;
    const lines = stripVTControlCharacters(message)
      .split("\n")
      .map((line) => line.trim());
    const file = { test: "", status, message: lines.find((line) => line && !line.startsWith("●")) };
    files.set(path, [...(files.get(path) ?? []), file, ...tests]);
  }
  return files;
}
