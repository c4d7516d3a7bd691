// The hints that are printed under a failed test. A reader trusts the first line, so a wrong line costs more than a
// missing one.
import type { StubNote } from "../../history/observer";
import { ELLIPSIS } from "../../printing/print";
import type { TestLog } from "./log";
import { type MissRecord, sentenceEndOf, printMissed, whereMissed } from "./misses";
import { isInRunner } from "./stack-trace";
import type { StubRecord } from "./stubs";
import { stubPathOf, whereStubbed } from "./unused";
import { UnusedLines } from "./unused-lines";

export const MAX_LINES = 10;
const MAX_CALLS_PER_FUNCTION = 2;

/** The hints as indented lines, the likeliest cause first. Whatever is already in `errorText` is left out. */
export function hintsFor(log: TestLog, errorText: string): string {
  try {
    const misses = log.misses.all().filter(isWorthReporting);
    const unused = new UnusedLines(log, missedFunctionsOf(misses), errorText);
    const last = [...unused.lines(), ...plainLiteralHint(log, unused.shown, errorText)];
    const notInErrors = misses.filter(({ error }) => !error || !errorText.includes(error.message));
    const reported = limitCallsPerFunction(notInErrors).sort((a, b) => rankOf(a) - rankOf(b));
    return indent([
      ...fitLines(
        reported.map((missed) =>
          printMissed(missed, log.paths, sentenceEndOf(missed) + whereMissed(missed, log.paths, log.stubs)),
        ),
        MAX_LINES - last.length,
      ),
      ...last,
    ]);
  } catch {
    return ""; // the test's own result matters more
  }
}

/**
 * A call that a fallback answered is worth reporting only if one of its cases was never used. A read is not, if the
 * runner made it and it threw no error.
 */
export function isWorthReporting({ hasFallback, cases, key, error, trace }: MissRecord): boolean {
  if (hasFallback) return cases.some((note) => !note?.used);
  return key === undefined || error !== undefined || !isInRunner(trace);
}

/** The functions that got the calls among these misses. */
export function missedFunctionsOf(misses: MissRecord[]): Set<MissRecord["place"]> {
  return new Set(misses.filter(({ key }) => key === undefined).map(({ place }) => place));
}

/** Keeps only the first few calls of each function, to leave room for whatever else happened. */
function limitCallsPerFunction(misses: MissRecord[]): MissRecord[] {
  const calls = misses.filter(({ key }) => key === undefined);
  const rankAmongAlike = (missed: MissRecord): number =>
    calls.filter(({ place }) => place === missed.place).indexOf(missed);
  return misses.filter((missed) => rankAmongAlike(missed) < MAX_CALLS_PER_FUNCTION);
}

function rankOf({ error, key, hasFallback }: MissRecord): number {
  return error ? 0 : key !== undefined ? 3 : hasFallback ? 2 : 1;
}

/** The lines of as many hints as there is room for, each once, and a count of the rest. */
export function fitLines(hints: string[], room: number): string[] {
  const [distinct, lines] = [[...new Set(hints)], [] as string[]];
  for (const [index, hint] of distinct.entries()) {
    const more = hint.split("\n");
    if (lines.length + more.length > room - Number(index < distinct.length - 1))
      return [...lines, `${ELLIPSIS} and ${distinct.length - index} more.`];
    lines.push(...more);
  }
  return lines;
}

export function indent(lines: string[]): string {
  return lines.map((line) => `\n  ${line}`).join("");
}

/**
 * The hint for a plain literal, whose reads cannot be recorded. It is about a literal that holds an unused stub, or
 * else the last one that a stub returned.
 */
function plainLiteralHint(log: TestLog, unused: StubRecord[], errorText: string): string[] {
  const holder = unused
    .map(({ note }) => log.paths.sourceStubOf(note.place))
    .find((source) => source?.note.used && source.keys.length);
  const last = log.lastLiteral();
  const note = holder?.note ?? (last && mayLackMember(last, errorText) ? last : undefined);
  if (!note) return [];
  const line = `${stubPathOf(log, note)} gave a plain literal, whose reads cannot be seen. Wrap it in mock().`;
  return [line + whereStubbed(log, note)];
}

/**
 * In a mock's literal, the result of `returns` or `resolves` is usually partial. Any other result is taken to be
 * complete, unless the error mentions `undefined`.
 */
function mayLackMember({ verb, args }: StubNote, errorText: string): boolean {
  return (!args && (verb === "returns" || verb === "resolves")) || /\bundefined\b/.test(errorText);
}
