// What is known of a stub that was never used.
import type { PathLink } from "../../history/place";
import type { StubNote } from "../../history/observer";
import type { Step } from "../../printing/path";
import { isTemporary, type TestLog } from "./log";
import { functionAt, hasAtMostOneKey, isNameless, linksTo, printSteps, printLocations, enclosingStubOf } from "./paths";
import type { StubRecord } from "./stubs";

/** The unused stubs that are not a part of another unused one, or of its result. */
export function outermostStubs(log: TestLog, stubs: StubRecord[]): StubRecord[] {
  const notes = new Set<StubNote | undefined>(stubs.map(({ note }) => note));
  const whole = stubs.filter(({ note }) => note.used || !notes.has(note.outer));
  const outermost = whole.filter(({ note }) => {
    const source = log.paths.sourceStubOf(note.place)?.note;
    return !notes.has(source) || source!.used;
  });
  return outermost.length ? outermost : whole; // two mocks may return each other
}

/**
 * The sentence about an unused stub. It says only what is certain. `missed` has the functions that got a call which no
 * case matched.
 */
export function printUnused(log: TestLog, { note, at }: StubRecord, missed: Set<PathLink>): string {
  const { used, total, verb, args, isRead, outer } = note;
  const [path, fn] = [stubPathOf(log, note), functionAt(note.place)];
  const { calledAt } = log.activityOf(fn);
  const stubbed = `${path} was stubbed, but`;
  if (used) return `${path} gave only ${used} of its ${total} results.`;
  if (isRead) return `${stubbed} never read.`;
  if (args && calledAt > at && !missed.has(fn)) return `${stubbed} other stubs took the calls.`;
  if (!args && (calledAt > at || outer?.used)) return `${path} was called, but has a ${verb}() that was never used.`;
  if (fn.step === "then") return `${stubbed} never called: nothing awaited it.`;
  return `${stubbed} never called${calledAt && calledAt < at ? " after that" : ""}.`;
}

/** Whether it waits for a call of one of these functions, with certain arguments. */
export function waitsForCallOf(note: StubNote, functions: Set<PathLink>): boolean {
  if (enclosingStubOf(note).args && functions.has(functionAt(enclosingStubOf(note).place))) return true;
  return linksTo(note.place).some(({ parent, step }) => Array.isArray(step) && functions.has(parent!));
}

/** Whether a later stub of its function, or a write to its mock, has taken its place. */
export function wasReplaced(log: TestLog, { note, at }: StubRecord): boolean {
  const { stubbedAt } = log.activityOf(note.place);
  const { answeredBy } = log.activityOf(functionAt(note.place));
  if (log.paths.wasReplaced(note.place) || (!note.args && !isTemporary(note) && stubbedAt > at)) return true;
  const twin = answeredBy && enclosingStubOf(answeredBy);
  if (note.args && twin && twin !== note && stubPathOf(log, twin) === stubPathOf(log, note)) return true;
  // A stub is replaced when the stub around it is. The outer one was created later, unless a method such as
  // `mockReturnValue` added the inner one.
  const outer = note.outer && log.stubs.find(note.outer);
  return outer !== undefined && outer.at > at && !outer.note.args && wasReplaced(log, outer);
}

export function stubPathOf(log: TestLog, note: StubNote): string {
  return printSteps(log.paths.stepsToStub(note));
}

/** What follows a sentence about this stub: its line, if its path does not say whose it is. */
export function whereStubbed(
  log: TestLog,
  note: StubNote,
  isVague = (steps: Step[]): boolean => hasAtMostOneKey(steps) || isNameless(steps),
): string {
  return isVague(log.paths.stepsToStub(note)) ? printLocations({ stubbed: log.stubs.find(note)?.trace }) : "";
}
