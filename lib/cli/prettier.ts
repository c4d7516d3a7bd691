// Formats edited files, so that a file that passed the project's Prettier check still does.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as Prettier from "prettier";
import { packageFor } from "./packages";
import { foldersUpFrom } from "./paths";

/** Formats `after` with Prettier, if `before` was already formatted. */
export async function formatted(path: string, before: string, after: string): Promise<string> {
  const found = packageFor(dirname(path), "prettier");
  if (!found) return after;
  // Prettier 2 is synchronous, and 3 returns promises.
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
  // Format twice, because after Prettier re-wraps a chain of calls its own output may fail its check.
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

/** This many characters of unedited, formatted code are enough to show that a file uses Prettier. */
const MIN_UNTOUCHED_LENGTH = 2000;

/**
 * Whether Prettier changes only the paragraphs that were edited. This avoids checking the original file, which takes as
 * long as compiling it, and could only show that those paragraphs were unformatted before.
 */
function isFormattedElsewhere(before: string, after: string, tidy: string): boolean {
  const [old, edited, formatted] = [before, after, tidy].map((text) => new Set(text.split(/\r?\n\r?\n/)));
  const unchanged = [...edited].filter((paragraph) => old.has(paragraph));
  return unchanged.join("").length >= MIN_UNTOUCHED_LENGTH && unchanged.every((paragraph) => formatted.has(paragraph));
}

/** Whether each `@ts-expect-error` or `@ts-ignore` still covers the same code. Each covers only one line. */
export function keepsDirectives(before: string, after: string): boolean {
  const covered = (text: string): string =>
    [...text.matchAll(/@ts-(?:expect-error|ignore).*(?:\s*\/\/.*)*\s*(.*)/g)].map(([, line]) => line).join("\n");
  return covered(before) === covered(after);
}

/**
 * Maps positions from a text to its formatted version by counting words, since formatting changes only spaces and
 * punctuation.
 */
export function positionMapper(before: string, after: string): (position: number) => number {
  const [from, to] = [before, after].map((text) => [...text.matchAll(/\w+/g)].map(({ index }) => index));
  return (position) => {
    const index = from.findIndex((start) => start >= position);
    if (index < 0 || index >= to.length) return Math.min(position, after.length);
    // The position may be at a bracket or a quote before that word.
    return from[index] === position
      ? to[index]
      : Math.max(0, after.lastIndexOf(before[position], to[index]), to[index - 1] ?? 0);
  };
}
