// Runs test files with the project's own Jest or Vitest.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { RunnerName } from "../convert/runner-calls";
import { namesIn } from "./disk";
import { packageFor, readManifest } from "./packages";
import { isWithin, normal, real, shown, upFrom } from "./paths";
import { runNode } from "./run-node";
import { jestArguments, vitestArguments } from "./runner-arguments";
import { Stop } from "./stop";
import { vitestReporter } from "./vitest-reporter";

export interface Runner {
  readonly name: RunnerName;
  /** Where it is started. */
  readonly folder: string;
  readonly arguments: readonly string[];
}

export interface Verdict {
  readonly test: string;
  readonly status: string;
  /** For a file, what kept it from loading. */
  readonly message?: string | undefined;
}

export interface Run {
  /** It may fail with no test failing, as for an unhandled rejection. */
  readonly passed: boolean;
  readonly seconds: number;
  /** For each file, its own status and then those of its tests. */
  readonly files: Map<string, Verdict[]>;
}

/** Jest's report, which our reporter for Vitest writes too. */
interface Report {
  testResults: {
    name: string;
    status: string;
    message?: string;
    assertionResults: { fullName: string; status: string }[];
  }[];
}

const CONFIGS = { jest: /^jest\.config\./, vitest: /^vite(st)?\.(config|workspace)\./ };

/** It is started beside its config. Arguments were written for the folder that the user is in. */
export function runnerFor(name: RunnerName, file: string, given: readonly string[]): Runner {
  const here = real(".");
  if (given.some((each) => /^(-c|--config|--root|--rootDir|--projects?)(=|$)/.test(each)))
    return { name, folder: here, arguments: given };
  const folders = upFrom(dirname(file));
  const hasManifest = (folder: string): boolean => existsSync(`${folder}/package.json`);
  const top = folders.find((folder) => existsSync(`${folder}/.git`)) ?? folders.findLast(hasManifest) ?? here;
  const hasConfig = (folder: string): boolean =>
    namesIn(folder).some((each) => CONFIGS[name].test(each)) ||
    (hasManifest(folder) && name in readManifest(`${folder}/package.json`));
  const inside = folders.filter((folder) => isWithin(top, folder));
  return { name, folder: inside.find(hasConfig) ?? inside.find(hasManifest) ?? here, arguments: given };
}

/** Windows takes a command of 32,767 characters. */
const LONGEST_COMMAND = process.platform === "win32" ? 30_000 : 120_000;

/** @param before The run with the runner's stubs. One with ours is given up if it takes far longer. */
export async function run(runner: Runner, files: readonly string[], stopped: AbortSignal, before?: Run): Promise<Run> {
  if (files.length > 1 && files.join(" ").length > LONGEST_COMMAND) {
    const half = files.length >> 1;
    const a = await run(runner, files.slice(0, half), stopped, before);
    const b = await run(runner, files.slice(half), stopped, before);
    return { passed: a.passed && b.passed, seconds: a.seconds + b.seconds, files: new Map([...a.files, ...b.files]) };
  }
  const { name, folder } = runner;
  const found = packageFor(folder, name) ?? packageFor(dirname(files[0]), name);
  if (!found) throw new Stop(`--stubs has to run the tests, and ${name} is not installed for ${shown(files[0])}.`);
  const bin = join(found.folder, typeof found.bin === "string" ? found.bin : found.bin![name]);
  const scratch = mkdtempSync(join(tmpdir(), "testquad-"));
  const clean = (): void => rmSync(scratch, { recursive: true, force: true });
  const [report, reporter, log] = ["report.json", "reporter.mjs", "log"].map((each) => normal(join(scratch, each)));
  if (name === "vitest") writeFileSync(reporter, vitestReporter(files, report));
  const args =
    name === "jest"
      ? jestArguments(files, report, runner.arguments)
      : vitestArguments(files, reporter, runner.arguments);
  // That is how to keep Vitest from writing new snapshots.
  const env = name === "vitest" ? { ...process.env, CI: "true", UPDATE_SNAPSHOT: "" } : process.env;
  const limit = before && Math.ceil(60 + 5 * before.seconds);
  stopped.addEventListener("abort", clean);
  try {
    const { status, seconds } = await runNode([bin, ...args], { cwd: folder, env, log, stopped, limit });
    if (status === "timeout")
      throw new Stop(
        `With our stubs, ${name} did not finish in ${limit} seconds in ${shown(folder)}. ` +
          "A test may loop on a stub. Name fewer files to find it.",
      );
    const results = existsSync(report) ? (JSON.parse(readFileSync(report, "utf8")) as Report).testResults : undefined;
    if (results && (results.length || status === 0))
      return { passed: status === 0, seconds, files: verdictsIn(results) };
    throw new Stop(
      `--stubs has to run the tests, and ${name} did not run in ${shown(folder)}. Its arguments go after --, as in -- --config <file>. It said:\n` +
        stripVTControlCharacters(readFileSync(log).subarray(-2000).toString()).trim(),
    );
  } finally {
    stopped.removeEventListener("abort", clean);
    clean();
  }
}

function verdictsIn(results: Report["testResults"]): Run["files"] {
  const files: Run["files"] = new Map();
  // A file may be in several of the runner's projects.
  for (const { name, status, message = "", assertionResults } of results) {
    const tests = assertionResults.map(({ fullName, status }) => ({ test: fullName, status }));
    const path = existsSync(name) ? real(name) : name;
    const lines = stripVTControlCharacters(message)
      .split("\n")
      .map((line) => line.trim());
    const file = { test: "", status, message: lines.find((line) => line && !line.startsWith("●")) };
    files.set(path, [...(files.get(path) ?? []), file, ...tests]);
  }
  return files;
}
