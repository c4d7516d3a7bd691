// A test's misses and unused stubs, in words.
import type { Miss, StubNote, Tried } from "../history/witness";
import { Comparison } from "../matching/comparison";
import { describe, unequal } from "../matching/difference";
import { holdsMatcher } from "../matching/search";
import { printStep } from "../printing/path";
import { ELLIPSIS } from "../printing/print";
import { printTable } from "../printing/table";

const MAX_LINES = 10;
const MAX_CASES = 3;

/** The likeliest cause first, as indented lines. What the test's errors have `said` is left out. */
export function hintsFor(misses: Miss[], unused: StubNote[], said: string): string {
  const told = misses.filter((miss) => isNews(miss) && !(miss.error && said.includes(miss.error.message)));
  const shownCases = new Set(misses.filter(isNews).flatMap((miss) => casesOf(miss, said)));
  const stubs = unused.filter((note) => !isToldWithOuter(note, unused) && !isUnder(note, shownCases));
  const hints = [
    ...told.sort((a, b) => rankOf(a) - rankOf(b)).map((miss) => () => printMiss(miss)),
    ...stubs.filter((note) => note.used || !isSaidUncalled(note, said)).map((note) => () => printUnused(note)),
  ];

  const lines: string[] = [];
  const seen = new Set<string>();
  for (const [index, print] of hints.entries()) {
    const hint = print();
    if (seen.has(hint)) continue;
    seen.add(hint);
    const more = hint.split("\n");
    if (lines.length + more.length > MAX_LINES - Number(index < hints.length - 1)) {
      lines.push(`${ELLIPSIS} and ${hints.length - index} more.`);
      break;
    }
    lines.push(...more);
  }
  return lines.map((line) => `\n  ${line}`).join("");
}

/** A fallback is there to be used. It is news only beside a case that took no call. */
function isNews({ tried, hasFallback }: Miss): boolean {
  return !hasFallback || tried!.some(({ note }) => !note?.used);
}

function rankOf({ error, tried, hasFallback }: Miss): number {
  return error ? 0 : !tried ? 2 : hasFallback ? 3 : 1;
}

function printMiss(miss: Miss): string {
  const { place, step, verb, tried, error, hasFallback } = miss;
  const outcome = error ? ", and the error was caught" : hasFallback ? ", so the fallback answered" : "";
  const subject = miss.printed ?? place.path("spy", [step]);
  if (!tried) return `${subject} was read, but is not set${outcome}.`;
  const table = printTable(nearest(miss), ({ args, mismatch }) => [
    `${verb ?? place.name("spy")}${printStep(args)}`,
    mismatch?.() ?? firstMismatch(args, step as unknown[]),
  ]);
  return `${subject} matched no ${verb === "when" ? "case" : "stub"}${outcome}.${table}`;
}

/** The few cases that look most like the call, in their own order. */
function nearest({ step, tried = [] }: Miss): Tried[] {
  if (tried.length <= MAX_CASES) return tried;
  const call = printStep(step);
  const scores = new Map(tried.map((each) => [each, likeness(call, printStep(each.args))]));
  const best = [...tried].sort((a, b) => scores.get(b)! - scores.get(a)!).slice(0, MAX_CASES);
  return tried.filter((each) => best.includes(each));
}

/** How many characters two texts share, at their starts and at their ends. */
function likeness(a: string, b: string): number {
  let [start, end] = [0, 0];
  while (start < a.length && a[start] === b[start]) start++;
  while (start + end < a.length && a.at(-1 - end) === b.at(-1 - end)) end++;
  return start + end;
}

/** The path of each case that is shown beside this call, by us or by its own error. */
function casesOf(miss: Miss, said: string): string[] {
  const cases = miss.error && said.includes(miss.error.message) ? (miss.tried ?? []) : nearest(miss);
  return cases.map(({ args, note }) => (note?.place ?? miss.place).path("spy", [args]));
}

function isUnder(note: StubNote, paths: Set<string>): boolean {
  const subject = subjectOf(note);
  return !note.used && [...paths].some((path) => subject.startsWith(path));
}

function isToldWithOuter({ outer, used }: StubNote, unused: StubNote[]): boolean {
  return !used && outer !== undefined && unused.includes(outer);
}

/** Jest, Vitest and a substitute each name a spy in their own way, when a check of its calls fails. */
function isSaidUncalled(note: StubNote, said: string): boolean {
  const path = note.place.path("spy", []);
  const names = [`expect(${path}).`, `expected "${path}" to`, `Expected ${path} `, `Expected ${path}(`];
  return !wasPassedOver(note) && names.some((name) => said.includes(name));
}

function subjectOf({ place, args, outer }: StubNote): string {
  return args ? place.path("spy", [args]) : outer ? subjectOf(outer) : place.path("spy", []);
}

/** Whether its function was called, and something else answered. */
function wasPassedOver({ place, outer }: StubNote): boolean {
  return place.wasCalled || Boolean(outer?.used);
}

function printUnused(note: StubNote): string {
  const [subject, { place, used, total, verb, args, isLate, isRead }] = [subjectOf(note), note];
  const stubbed = `${subject} was stubbed, but never`;
  if (used) return `${subject} gave only ${used} of its ${total} results.`;
  if (isRead) return `${stubbed} read.`;
  if (wasPassedOver(note) && args) return `${stubbed} called. Other stubs took the calls.`;
  if (wasPassedOver(note)) return `${subject} was called, but has a ${verb}() that was never used.`;
  if (place.name("spy") === "then") return `${stubbed} called: nothing awaited it.`;
  return `${stubbed} called${isLate ? " after that" : ""}.`;
}

/** Why an argument did not match by another library's equality. It runs no matcher, since the test has ended. */
export function mismatchAt(index: number, expected: unknown[], actual: unknown[]): string {
  const difference = plainDifference(expected[index], actual[index]) ?? unequal(expected[index], actual[index]);
  return describe(`argument ${index + 1}`, difference);
}

function firstMismatch(expected: unknown[], actual: unknown[]): string {
  const length = Math.max(expected.length, actual.length);
  const index = Array.from({ length }).findIndex((_, at) => plainDifference(expected[at], actual[at]));
  return index < 0 ? "" : mismatchAt(index, expected, actual);
}

function plainDifference(expected: unknown, actual: unknown): ReturnType<Comparison["compare"]> {
  return holdsMatcher([expected]) ? undefined : new Comparison().compare(expected, actual);
}
