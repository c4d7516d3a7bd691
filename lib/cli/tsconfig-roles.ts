// Guesses what a tsconfig is for. The compiler cannot say: it returns only the options and files, after merging
// `extends`.
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";

export function isTsconfig(name: string): boolean {
  return /^(.+\.)?tsconfig([.-].+)?\.json$/.test(name);
}

export function isForTests(path: string): boolean {
  return /test|spec|jest/.test(basename(path));
}

/** Whether it only holds options for others to extend, and so includes files by accident. */
export function isBase(path: string, siblings: readonly string[]): boolean {
  if (basename(path) === "tsconfig.json" || isForTests(path)) return false;
  const isExtendedBy = (other: string): boolean =>
    [writtenIn(other).extends ?? []]
      .flat()
      .some((name) => resolve(dirname(other), String(name).replace(/(\.json)?$/, ".json")) === resolve(path));
  return /\bbase\b/.test(basename(path)) || siblings.some(isExtendedBy);
}

/** Whether it deliberately includes files from nested packages that have their own tsconfig. */
export function reachesIntoPackages(path: string): boolean {
  const { include, files } = writtenIn(path);
  return isForTests(path) || (Boolean(include ?? files) && !basename(path).includes("eslint"));
}

function writtenIn(path: string): { extends?: string | string[]; include?: unknown; files?: unknown } {
  try {
    const json = new TextDecoder()
      .decode(readFileSync(path))
      .replace(/("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g, "$1")
      .replace(/,(?=\s*[\]}])/g, "");
    return Object(JSON.parse(json)) as object;
  } catch {
    return {}; // the compiler says what is wrong with it
  }
}
