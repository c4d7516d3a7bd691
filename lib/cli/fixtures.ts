// Detects fixtures: files that tests read as text or pass to a tool.
import { dirname } from "node:path";
import { declaresTests } from "../check/test-code";
import { readText } from "./disk";
import { isWithin, foldersUpFrom } from "./paths";
import type { Tsconfigs } from "./tsconfigs";
import { UserError } from "./user-error";
import type { TestFileSearch } from "./test-files";

const FIXTURES = /\/_*(test-?)?(fixtures?|testdata)_*$/i;

/**
 * A file is a fixture if its tsconfig leaves it out, and either its folder is named like `fixtures`, or it is in
 * `__tests__` and declares no test while the tsconfig includes other files there.
 * @param asked The paths that the user named. They are never fixtures.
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
