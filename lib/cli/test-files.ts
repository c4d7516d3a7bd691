// Which files the command looks at.
import { type Dirent, existsSync, readdirSync, readlinkSync, statSync } from "node:fs";
import { posix } from "node:path";
import { declaresTests, isTypeScript } from "../check/test-code";
import { searchableTextOf } from "./disk";
import type { Git } from "./git";
import { joinPath, isWithin, realPath, displayPath } from "./paths";
import { UserError } from "./user-error";

/** How a command recognises test files when it searches a folder. */
export interface TestFileSearch {
  /** Matches the names of test files. Any file in `__tests__` or `__mocks__` also counts. */
  readonly names: RegExp;
  /**
   * Whether a file in `test`, `tests` or `spec` counts if it declares tests, as it does for Mocha and `node --test`.
   */
  readonly takesTestFolders: boolean;
  /** Whether to follow a symbolic link that leads out of the folder. */
  readonly followsLinksOut: boolean;
}

/** `convert` writes files, so it stays inside the folders that it was given. */
export const FOR_CONVERT: TestFileSearch = {
  names: /\.(test|spec)\.[^/]*$/,
  takesTestFolders: false,
  followsLinksOut: false,
};
/** NestJS names a test `app.e2e-spec.ts`, and Bun takes `app_test.ts`. */
export const FOR_CHECK: TestFileSearch = {
  names: /\.(test|spec)\.[^/]*$|(-spec|_test|_spec)\.\w+$/,
  takesTestFolders: true,
  followsLinksOut: true,
};

/** @param start Folder names above this one are not taken into account. */
export function isTest(file: string, start: string, { names, takesTestFolders }: TestFileSearch): boolean {
  const path = `${posix.basename(start)}/${posix.relative(start, file)}`;
  if (!isTypeScript(file)) return false;
  if (names.test(path) || /(^|\/)__(tests|mocks)__\//.test(path)) return true;
  return takesTestFolders && /(^|\/)(tests?|spec)\//.test(path) && declaresTests(searchableTextOf(file));
}

/**
 * The files in `paths`, plus the test files under each folder in `paths`.
 * @param skipped Receives each unreadable folder and each link that is not followed, with the reason.
 */
export function filesAt(
  paths: readonly string[],
  search: TestFileSearch,
  git: Git,
  skipped: Map<string, string>,
): string[] {
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined) throw new UserError(`There is no file or folder "${missing}".`);
  const asked = paths.map(realPath);
  const files = asked.flatMap((path) => {
    if (!statSync(path).isDirectory()) return path;
    const start = isWithin(realPath("."), path) ? realPath(".") : path;
    const isIgnored = (each: string): boolean => git.ignores(each, path);
    const tests = filesUnder(path, [path], isIgnored, skipped).filter(
      (file) => isTest(file, start, search) && !isIgnored(file),
    );
    return tests.flatMap((file) => {
      if (!existsSync(file)) {
        skipped.set(file, `it is a link to ${readlinkSync(file)}, which does not exist`);
        return [];
      }
      const target = realPath(file);
      if (search.followsLinksOut || asked.some((each) => isWithin(each, target))) return target;
      skipped.set(file, `a link leads from it to ${displayPath(target)}. Name that file to convert it`);
      return [];
    });
  });
  return [...new Set(files)].sort();
}

/** @param entered The real paths of the folders already being searched, so that symbolic links cannot cause a cycle. */
function filesUnder(
  folder: string,
  entered: string[],
  isIgnored: (folder: string) => boolean,
  skipped: Map<string, string>,
): string[] {
  let entries: Dirent[] = [];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    skipped.set(folder, `it cannot be read: ${(error as Error).message}`);
  }
  return entries.flatMap((entry) => {
    const path = joinPath(folder, entry.name);
    const isLinkToFolder = entry.isSymbolicLink() && existsSync(path) && statSync(path).isDirectory();
    if (!entry.isDirectory() && !isLinkToFolder) return entry.isFile() || entry.isSymbolicLink() ? path : [];
    if (entry.name === "node_modules" || entry.name.startsWith(".") || isIgnored(path)) return [];
    if (isLinkToFolder) {
      const target = realPath(path);
      const isKnown = entered.some((each) => isWithin(each, target) || isWithin(target, each));
      if (isKnown || target.includes("/node_modules/")) return [];
      entered.push(target);
    }
    return filesUnder(path, entered, isIgnored, skipped);
  });
}
