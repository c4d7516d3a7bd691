// Prints a call beside the cases that it did not match. The text is built at the time of the call, since its arguments
// may change later.
import type { Miss, UnmatchedCase } from "../../history/observer";
import { Comparison } from "../../matching/comparison";
import { describeDifference, type Difference, unequal } from "../../matching/difference";
import { isPlainData } from "../../matching/search";
import { printStep } from "../../printing/path";
import { print } from "../../printing/print";
import { printTable } from "../../printing/table";

const MAX_CASES = 3;

/** The few cases that look most like the call, in their own order. */
export function nearestCases(args: unknown[], tried: UnmatchedCase[]): UnmatchedCase[] {
  if (tried.length <= MAX_CASES) return tried;
  const call = printStep(args);
  const best: { index: number; score: number }[] = [];
  tried.forEach((each, index) => {
    const score = sharedEndsLength(call, textOf(each.args));
    if (best.length === MAX_CASES && score <= best[MAX_CASES - 1].score) return;
    best.push({ index, score });
    best.sort((a, b) => b.score - a.score).splice(MAX_CASES);
  });
  return best.sort((a, b) => a.index - b.index).map(({ index }) => tried[index]);
}

/** The printed cases are cached, since each call that misses looks at every case. */
const texts = new WeakMap<unknown[], string>();

function textOf(args: unknown[]): string {
  let text = texts.get(args);
  if (text === undefined) texts.set(args, (text = printStep(args)));
  return text;
}

/** How many characters two texts share, at their starts and at their ends. */
export function sharedEndsLength(a: string, b: string): number {
  let start = 0;
  let end = 0;
  while (start < a.length && a[start] === b[start]) start++;
  while (start + end < a.length && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return start + end;
}

export function printCases({ place, step, verb }: Miss, cases: UnmatchedCase[]): string {
  return printTable(cases, ({ args, mismatch }) => [
    `${verb ?? place.name("spy")}${printStep(args)}`,
    mismatch?.() ?? firstMismatch(args, step as unknown[]),
  ]);
}

/** Why an argument did not match by another library's equality. It runs no matcher and no getter. */
export function mismatchAt(index: number, expected: unknown[], actual: unknown[]): string {
  const [wanted, got] = [expected[index], actual[index]];
  const isPlain = isPlainData([wanted, got]);
  if (!isPlain && print(wanted) === print(got)) return "";
  const difference = isPlain ? new Comparison().compare(wanted, got) : undefined;
  return describeDifference(`argument ${index + 1}`, difference ?? unequal(wanted, got));
}

function firstMismatch(expected: unknown[], actual: unknown[]): string {
  const length = Math.max(expected.length, actual.length);
  const index = Array.from({ length }).findIndex((_, at) => plainDifference(expected[at], actual[at]));
  return index < 0 ? "" : mismatchAt(index, expected, actual);
}

function plainDifference(expected: unknown, actual: unknown): Difference | undefined {
  return isPlainData([expected, actual]) ? new Comparison().compare(expected, actual) : undefined;
}
