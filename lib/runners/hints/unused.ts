// What is known of a stub that was never used.
import type { PathLink } from "../../history/place";
import type { StubNote } from "../../history/witness";
import type { Step } from "../../printing/path";
import { isPassing, type Log } from "./log";
import { functionAt, isBare, isNameless, linksTo, printSteps, whereabouts, wholeOf } from "./paths";
import type { Stubbed } from "./stubs";

/** The unused stubs that are no part of another unused one, or of its result. */
export function wholeStubs(log: Log, stubs: Stubbed[]): Stubbed[] {
  const notes = new Set<StubNote | undefined>(stubs.map(({ note }) => note));
  const whole = stubs.filter(({ note }) => note.used || !notes.has(note.outer));
  const outermost = whole.filter(({ note }) => {
    const giver = log.paths.giverOf(note.place)?.note;
    return !notes.has(giver) || giver!.used;
  });
  return outermost.length ? outermost : whole; // two mocks may give each other
}

/** What is known to be so of an unused stub. `missed` has the functions that got a call which no case took. */
export function printUnused(log: Log, { note, at }: Stubbed, missed: Set<PathLink>): string {
  const { used, total, verb, args, isRead, outer } = note;
  const [subject, fn] = [subjectOf(log, note), functionAt(note.place)];
  const { calledAt } = log.trailOf(fn);
  const stubbed = `${subject} was stubbed, but`;
  if (used) return `${subject} gave only ${used} of its ${total} results.`;
  if (isRead) return `${stubbed} never read.`;
  if (args && calledAt > at && !missed.has(fn)) return `${stubbed} other stubs took the calls.`;
  if (!args && (calledAt > at || outer?.used)) return `${subject} was called, but has a ${verb}() that was never used.`;
  if (fn.step === "then") return `${stubbed} never called: nothing awaited it.`;
  return `${stubbed} never called${calledAt && calledAt < at ? " after that" : ""}.`;
}

/** Whether it waits for a call of one of these functions, with certain arguments. */
export function isBehind(note: StubNote, functions: Set<PathLink>): boolean {
  if (wholeOf(note).args && functions.has(functionAt(wholeOf(note).place))) return true;
  return linksTo(note.place).some(({ parent, step }) => Array.isArray(step) && functions.has(parent!));
}

/** Whether a later stub of its function, or a write to its mock, has taken its place. */
export function wasReplaced(log: Log, { note, at }: Stubbed): boolean {
  const { stubbedAt } = log.trailOf(note.place);
  const { answeredBy } = log.trailOf(functionAt(note.place));
  if (log.paths.wasReplaced(note.place) || (!note.args && !isPassing(note) && stubbedAt > at)) return true;
  const twin = answeredBy && wholeOf(answeredBy);
  if (note.args && twin && twin !== note && subjectOf(log, twin) === subjectOf(log, note)) return true;
  // A part goes with its whole. That was made after it, unless a verb added the part.
  const outer = note.outer && log.stubs.find(note.outer);
  return outer !== undefined && outer.at > at && !outer.note.args && wasReplaced(log, outer);
}

export function subjectOf(log: Log, note: StubNote): string {
  return printSteps(log.paths.stepsToStub(note));
}

/** What follows a sentence about this stub: its line, if its path does not say whose it is. */
export function whereStubbed(
  log: Log,
  note: StubNote,
  isVague = (steps: Step[]): boolean => isBare(steps) || isNameless(steps),
): string {
  return isVague(log.paths.stepsToStub(note)) ? whereabouts({ stubbed: log.stubs.find(note)?.site }) : "";
}
