// Keeps a file that passed the project's Prettier passing.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as Prettier from "prettier";
import { packageFor } from "./packages";
import { foldersUpFrom } from "./paths";

/** `after` as Prettier would have it, if `before` was so. */
export async function formatted(path: string, before: string, after: string): Promise<string> {
  const found = packageFor(dirname(path), "prettier");
  if (!found) return after;
  // Version 2 answers at once, and 3 with promises.
  const prettier = found.require("prettier") as typeof Prettier;
  const ignorePath = foldersUpFrom(dirname(path))
    .map((folder) => `${folder}/.prettierignore`)
    .find(existsSync);
  if (ignorePath && (await prettier.getFileInfo(path, { ignorePath })).ignored) return after;
  const config = await prettier.resolveConfig(path, { editorconfig: true });
  const plugins = config?.plugins?.map((each) => (typeof each === "string" ? pluginFor(path, each) : each));
  const options = { ...config, ...(plugins && { plugins }), filepath: path };
  const tidy = await prettier.format(after, options);
  if (tidy === after) return after;
  if (!isFormattedElsewhere(before, after, tidy) && !(await prettier.check(before, options))) return after;
  // Where a chain of calls is broken anew, Prettier's own output may not pass it.
  return prettier.format(tidy, options);
}

/** Prettier looks for a plugin from the current folder, but it may be installed only in the file's package. */
function pluginFor(path: string, name: string): string {
  try {
    return createRequire(path).resolve(name);
  } catch {
    return name;
  }
}

/** The characters of untouched code that show a file to be formatted by Prettier. */
const MIN_UNTOUCHED_LENGTH = 2000;

/**
 * Whether Prettier changes only the paragraphs that were edited. To check a long file again takes as long as to
 * compile it, and could only show that those were untidy before.
 */
function isFormattedElsewhere(before: string, after: string, tidy: string): boolean {
  const [old, edited, formatted] = [before, after, tidy].map((text) => new Set(text.split(/\r?\n\r?\n/)));
  const unchanged = [...edited].filter((paragraph) => old.has(paragraph));
  return unchanged.join("").length >= MIN_UNTOUCHED_LENGTH && unchanged.every((paragraph) => formatted.has(paragraph));
}

/** A `@ts-expect-error` covers one line. Whether each still covers the same code. */
export function keepsDirectives(before: string, after: string): boolean {
  const covered = (text: string): string =>
    [...text.matchAll(/@ts-(?:expect-error|ignore).*(?:\s*\/\/.*)*\s*(.*)/g)].map(([, line]) => line).join("\n");
  return covered(before) === covered(after);
}

/** Where positions go when a text is formatted. That changes spaces and punctuation, and leaves the words. */
export function positionMapper(before: string, after: string): (position: number) => number {
  const [from, to] = [before, after].map((text) => [...text.matchAll(/\w+/g)].map(({ index }) => index));
  return (position) => {
    const index = from.findIndex((start) => start >= position);
    if (index < 0 || index >= to.length) return Math.min(position, after.length);
    // It may be at a bracket or a quote before that word.
    return from[index] === position
      ? to[index]
      : Math.max(0, after.lastIndexOf(before[position], to[index]), to[index - 1] ?? 0);
  };
}
