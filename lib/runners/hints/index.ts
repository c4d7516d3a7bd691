// The lines under a failed test. A reader trusts the first, so a wrong line costs more than a missing one.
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

/** The likeliest cause first, as indented lines. What the test's errors have `said` is left out. */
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

/** A fallback is news only beside a case that took no call. */
export function isWorthReporting({ hasFallback, cases, key, error, trace }: MissRecord): boolean {
  if (hasFallback) return cases.some((note) => !note?.used);
  return key === undefined || error !== undefined || !isInRunner(trace);
}

/** The functions whose calls these are. */
export function missedFunctionsOf(misses: MissRecord[]): Set<MissRecord["place"]> {
  return new Set(misses.filter(({ key }) => key === undefined).map(({ place }) => place));
}

/** One function's calls leave room for what else happened. */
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

/** Where the trail ends in a plain literal: one that holds an unused stub, or the last that a stub gave. */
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

/** The result of `returns` or `resolves` in a literal is partial as a rule. Any other is whole, unless the error hints. */
function mayLackMember({ verb, args }: StubNote, errorText: string): boolean {
  return (!args && (verb === "returns" || verb === "resolves")) || /\bundefined\b/.test(errorText);
}
