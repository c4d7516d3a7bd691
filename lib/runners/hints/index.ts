// The lines under a failed test. A reader trusts the first, so a wrong line costs more than a missing one.
import type { StubNote } from "../../history/witness";
import { ELLIPSIS } from "../../printing/print";
import type { Log } from "./log";
import { type Missed, outcomeOf, printMissed, whereMissed } from "./misses";
import { isRunners } from "./site";
import type { Stubbed } from "./stubs";
import { subjectOf, whereStubbed } from "./unused";
import { UnusedLines } from "./unused-lines";

export const MAX_LINES = 10;
const MAX_CALLS_OF_ONE = 2;

/** The likeliest cause first, as indented lines. What the test's errors have `said` is left out. */
export function hintsFor(log: Log, said: string): string {
  try {
    const misses = log.misses.all().filter(isNews);
    const unused = new UnusedLines(log, functionsOf(misses), said);
    const last = [...unused.lines(), ...literalLine(log, unused.shown, said)];
    const unsaid = misses.filter(({ error }) => !error || !said.includes(error.message));
    const told = firstOfEach(unsaid).sort((a, b) => rankOf(a) - rankOf(b));
    return indent([
      ...fit(
        told.map((missed) =>
          printMissed(missed, log.paths, outcomeOf(missed) + whereMissed(missed, log.paths, log.stubs)),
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
export function isNews({ hasFallback, cases, key, error, site }: Missed): boolean {
  if (hasFallback) return cases.some((note) => !note?.used);
  return key === undefined || error !== undefined || !isRunners(site);
}

/** The functions whose calls these are. */
export function functionsOf(misses: Missed[]): Set<Missed["place"]> {
  return new Set(misses.filter(({ key }) => key === undefined).map(({ place }) => place));
}

/** One function's calls leave room for what else happened. */
function firstOfEach(misses: Missed[]): Missed[] {
  const calls = misses.filter(({ key }) => key === undefined);
  const rankAmongAlike = (missed: Missed): number =>
    calls.filter(({ place }) => place === missed.place).indexOf(missed);
  return misses.filter((missed) => rankAmongAlike(missed) < MAX_CALLS_OF_ONE);
}

function rankOf({ error, key, hasFallback }: Missed): number {
  return error ? 0 : key !== undefined ? 3 : hasFallback ? 2 : 1;
}

/** The lines of as many hints as there is room for, each once, and a count of the rest. */
export function fit(hints: string[], room: number): string[] {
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
function literalLine(log: Log, unused: Stubbed[], said: string): string[] {
  const holder = unused
    .map(({ note }) => log.paths.giverOf(note.place))
    .find((giver) => giver?.note.used && giver.keys.length);
  const last = log.lastLiteral();
  const note = holder?.note ?? (last && mayLackMember(last, said) ? last : undefined);
  if (!note) return [];
  const line = `${subjectOf(log, note)} gave a plain literal, whose reads cannot be seen. Wrap it in mock().`;
  return [line + whereStubbed(log, note)];
}

/** The result of `returns` or `resolves` in a literal is partial as a rule. Any other is whole, unless the error hints. */
function mayLackMember({ verb, args }: StubNote, said: string): boolean {
  return (!args && (verb === "returns" || verb === "resolves")) || /\bundefined\b/.test(said);
}
