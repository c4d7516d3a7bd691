// A file among the tests may be their data, which they read as text or hand to a tool.
import { dirname } from "node:path";
import { declaresTests } from "../check/test-code";
import { readText } from "./disk";
import { isWithin, foldersUpFrom } from "./paths";
import type { Tsconfigs } from "./tsconfigs";
import { UserError } from "./user-error";
import type { TestFileSearch } from "./test-files";

const FIXTURES = /\/_*(test-?)?(fixtures?|testdata)_*$/i;

/**
 * It is one if its tsconfig leaves it out, and either its folder is named for fixtures, or it is in `__tests__` with
 * no test in it while the tsconfig has other files there.
 *
 * @param asked What the user named is never one.
 */
export async function isFixture(
  file: string,
  asked: readonly string[],
  { names }: TestFileSearch,
  tsconfigs: Tsconfigs,
): Promise<boolean> {
  if (asked.includes(file)) return false;
  const folders = foldersUpFrom(dirname(file));
  const fixtures = folders.findLast((each) => FIXTURES.test(each) && !asked.some((path) => isWithin(each, path)));
  // A fixture may be a whole project, whose own tsconfig does not count.
  const outer = fixtures && (await tsconfigs.of(file, dirname(fixtures)).catch(ignoreUserError));
  if (outer) return !outer.includes.has(file);

  const tests = folders.find((each) => each.endsWith("/__tests__"));
  if (!tests || names.test(file) || file.includes("/__mocks__/")) return false;
  const { config, includes } = await tsconfigs.of(file);
  if (includes.has(file) || !config.fileNames.some((each) => isWithin(tests, each))) return false;
  const found = readText(file);
  return typeof found !== "string" && !declaresTests(found.text);
}

function ignoreUserError(error: unknown): undefined {
  if (error instanceof UserError) return undefined;
  throw error;
}
