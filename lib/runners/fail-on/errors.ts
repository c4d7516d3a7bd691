// The errors with which `failOn` fails a test or a file.
import type { Checks } from "./checks";
import { fitLines, missedFunctionsOf, indent, isWorthReporting, MAX_LINES } from "../hints";
import type { TestLog } from "../hints/log";
import { type MissRecord, sentenceEndOf, printMissed } from "../hints/misses";
import { functionAt, isNameless, type Paths, enclosingStubOf } from "../hints/paths";
import type { StackTrace } from "../hints/stack-trace";
import type { StubRecord } from "../hints/stubs";
import { printUnused, whereStubbed, outermostStubs } from "../hints/unused";

/** @param errorText The text of the errors that did reach the runner. */
export function failOnErrorFor(
  log: TestLog,
  { caughtErrors, unusedStubs }: Checks,
  errorText: string,
  whatFailed: string,
): Error | undefined {
  const caught = caughtErrors
    ? log.misses.all().filter(({ error }) => error && !errorText.includes(error.message))
    : [];
  const unused = unusedStubs ? log.stubs.unused().filter(({ isInBody }) => isInBody) : [];
  const hasUnused = unused.length > 0 || (unusedStubs && log.stubs.hasMoreUnused());
  if (!caught.length && !hasUnused) return undefined;

  const options = [caught.length && "caughtErrors: true", hasUnused && "unusedStubs: true"].filter(Boolean);
  const lines = linesFor(log, caught, unused);
  if (hasUnused && !unused.length) lines.push("One of the first of its thousands of stubs was never used.");
  const trace = caught.at(0)?.error ?? (unused.find(({ note, trace }) => trace && !note.outer) ?? unused.at(0))?.trace;
  return errorAt(trace, `failOn({ ${options.join(", ")} }) failed ${whatFailed}:${indent(lines)}`);
}

/** An unused case is shown beside a call that failed to match it, if there is one. */
function linesFor(log: TestLog, caught: MissRecord[], unused: StubRecord[]): string[] {
  try {
    const notes = new Set(unused.map(({ note }) => note));
    const misses = log.misses.all().filter(isWorthReporting);
    const reported = [...new Set([...caught, ...misses.filter(({ cases }) => cases.some((note) => notes.has(note!)))])];
    const [shown, missed] = [new Set(reported.flatMap(({ cases }) => cases)), missedFunctionsOf(misses)];
    const rest = outermostStubs(log, unused).filter(({ note }) => {
      return note.used || !(shown.has(enclosingStubOf(note)) && missed.has(functionAt(note.place)));
    });
    const hints = reported.map((each) => printMissed(each, log.paths, sentenceEndOf(each)));
    return fitLines(
      [...hints, ...rest.map((stub) => printUnused(log, stub, missed) + whereStubbed(log, stub.note, isNameless))],
      MAX_LINES,
    );
  } catch {
    return []; // the test fails all the same
  }
}

/**
 * For an error that was thrown in a `beforeAll` or `afterAll`, or as the file loaded. We cannot see whether it was
 * caught.
 */
export function failOnErrorOutsideTests(missed: MissRecord, paths: Paths): Error {
  const lines = indent(printMissed(missed, paths, ".").split("\n"));
  return errorAt(missed.error, `failOn({ caughtErrors: true }) failed the file. Outside any test:${lines}`);
}

export function cannotTrackMessage(runner: string): string {
  return (
    `cannot follow the tests of this version of ${runner}, so it would check nothing. ` +
    "Update testquad, or remove the call of failOn()."
  );
}

/** An error with the stack of `trace`, without our own frames. */
function errorAt(trace: (StackTrace & { message?: string }) | undefined, message: string): Error {
  const { stack = "", message: skipped = "" } = trace ?? {};
  const frames = stack.slice(stack.indexOf(skipped) + skipped.length).match(/\n\s+at .*/g) ?? [];
  const users = frames.filter((frame) => !/node_modules[\\/]testquad[\\/]/.test(frame));
  return Object.assign(new Error(message), { stack: `Error: ${message}${users.join("")}` });
}
