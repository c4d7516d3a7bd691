// Which files the command looks at.
import { type Dirent, existsSync, readdirSync, statSync } from "node:fs";
import { posix } from "node:path";
import type { Git } from "./git";
import { real } from "./paths";
import { Stop } from "./stop";

export function isTypeScript(file: string): boolean {
  return /\.(tsx|[cm]?ts)$/.test(file) && !/\.d\.(\w+\.)?[cm]?ts$/.test(file);
}

/** @param start What is above this folder does not make a file a test. */
export function isTest(file: string, start: string): boolean {
  const path = `${posix.basename(start)}/${posix.relative(start, file)}`;
  return isTypeScript(file) && /\.(test|spec)\.[^/]*$|(^|\/)__(tests|mocks)__\//.test(path);
}

const HELPERS =
  /[._-](test|spec|mocks?|fakes?|stubs?|fixtures?)\.\w+$|(^|\/)(__\w+__|tests?|specs?|testing|e2e|mocks?|fakes|fixtures|test-?(utils?|helpers?))(\/|\.\w+$)/i;

/** Whether a file that a test imports is a helper of tests, by its name or by the stubs that it makes. */
export function isTestCode(file: string, start: string, textOf: () => string): boolean {
  if (!isTypeScript(file) || file.includes("/node_modules/")) return false;
  return HELPERS.test(posix.relative(start, file)) || /\b(jest|vi)\.(fn|mock|spyOn)\b|from ["']testquad/.test(textOf());
}

/**
 * Each file that is named, and the test files in each folder that is.
 * @param skipped Gets each folder that cannot be read, and why.
 */
export function filesAt(paths: readonly string[], git: Git, skipped: Map<string, string>): string[] {
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined) throw new Stop(`There is no file or folder "${missing}".`);
  const files = paths.map(real).flatMap((path) => {
    if (!statSync(path).isDirectory()) return path;
    const start = path.startsWith(`${real(".")}/`) ? real(".") : path;
    return filesUnder(path, skipped).filter((file) => isTest(file, start) && !git.ignores(file, path));
  });
  return [...new Set(files)].sort();
}

function filesUnder(folder: string, skipped: Map<string, string>): string[] {
  let entries: Dirent[] = [];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    skipped.set(folder, `it cannot be read: ${(error as Error).message}`);
  }
  return entries.flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (entry.isFile()) return path;
    return entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith(".")
      ? filesUnder(path, skipped)
      : [];
  });
}
