// The test files that a command was asked for, each under its tsconfig.
import { dirname } from "node:path";
import { isTypeScript } from "../check/test-code";
import { append } from "../fakes/variable-index";
import { isFixture } from "./fixtures";
import type { Git } from "./git";
import { isWithin, realPath } from "./paths";
import type { Tsconfig, Tsconfigs } from "./tsconfigs";
import { UserError } from "./user-error";
import { filesAt, isTest, type TestFileSearch } from "./test-files";

export interface TestsByTsconfig {
  readonly projects: Map<Tsconfig, string[]>;
  /** The files that look like tests but are test data. */
  readonly fixtures: string[];
  /** Each file or folder that is left out, and why. */
  readonly skipped: Map<string, string>;
  /** Each thing that the user has to put right. */
  readonly userErrors: UserError[];
}

/** Collects user errors rather than throwing, so that one broken package in a monorepo does not block the others. */
export async function testsByTsconfig(
  paths: readonly string[],
  search: TestFileSearch,
  tsconfigs: Tsconfigs,
  git: Git,
): Promise<TestsByTsconfig> {
  const tests: TestsByTsconfig = { projects: new Map(), fixtures: [], skipped: new Map(), userErrors: [] };
  const { projects, fixtures, skipped, userErrors } = tests;
  const files = await filesFor(paths, search, tsconfigs, git, skipped);
  const asked = (paths.length ? paths : ["."]).map(realPath);
  for (const file of files) {
    try {
      if (await isFixture(file, asked, search, tsconfigs)) {
        fixtures.push(file);
        continue;
      }
      const tsconfig = await tsconfigs.of(file);
      if (!isTypeScript(file)) skipped.set(file, "it is not TypeScript code");
      else append(projects, tsconfig, file);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      userErrors.push(error);
      skipped.set(file, error.message);
    }
  }
  return tests;
}

async function filesFor(
  paths: readonly string[],
  search: TestFileSearch,
  tsconfigs: Tsconfigs,
  git: Git,
  skipped: Map<string, string>,
): Promise<string[]> {
  const given = paths.length ? [] : await tsconfigs.given();
  if (!given.length) return filesAt(paths.length ? paths : ["."], search, git, skipped);
  // Take the tests that `--project` includes, plus those in its folder that have no nearer tsconfig.
  const folder = dirname(given[0].path);
  const included = given.flatMap(({ config }) => config.fileNames).filter((file) => isTest(file, folder, search));
  const beside = filesAt([folder], search, git, skipped).filter((file) => !tsconfigs.hasOneBetween(folder, file));
  return [...new Set([...included, ...beside])].filter((file) => !isWithin(`${folder}/node_modules`, file)).sort();
}
