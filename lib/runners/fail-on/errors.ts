// The errors with which `failOn` fails a test or a file.
import type { Checks } from "./checks";
import { fit, functionsOf, indent, isNews, MAX_LINES } from "../hints";
import type { Log } from "../hints/log";
import { type Missed, outcomeOf, printMissed } from "../hints/misses";
import { functionAt, isNameless, type Paths, wholeOf } from "../hints/paths";
import type { Site } from "../hints/site";
import type { Stubbed } from "../hints/stubs";
import { printUnused, whereStubbed, wholeStubs } from "../hints/unused";

/** @param said The text of the errors that did reach the runner. */
export function faultIn(
  log: Log,
  { caughtErrors, unusedStubs }: Checks,
  said: string,
  whom: string,
): Error | undefined {
  const caught = caughtErrors ? log.misses.all().filter(({ error }) => error && !said.includes(error.message)) : [];
  const unused = unusedStubs ? log.stubs.unused().filter(({ isInBody }) => isInBody) : [];
  const hasUnused = unused.length > 0 || (unusedStubs && log.stubs.hasMoreUnused());
  if (!caught.length && !hasUnused) return undefined;

  const options = [caught.length && "caughtErrors: true", hasUnused && "unusedStubs: true"].filter(Boolean);
  const lines = linesFor(log, caught, unused);
  if (hasUnused && !unused.length) lines.push("One of the first of its thousands of stubs was never used.");
  const site = caught.at(0)?.error ?? (unused.find(({ note, site }) => site && !note.outer) ?? unused.at(0))?.site;
  return errorAt(site, `failOn({ ${options.join(", ")} }) failed ${whom}:${indent(lines)}`);
}

/** A case is shown beside a call that missed it, where there is one. */
function linesFor(log: Log, caught: Missed[], unused: Stubbed[]): string[] {
  try {
    const notes = new Set(unused.map(({ note }) => note));
    const misses = log.misses.all().filter(isNews);
    const told = [...new Set([...caught, ...misses.filter(({ cases }) => cases.some((note) => notes.has(note!)))])];
    const [shown, missed] = [new Set(told.flatMap(({ cases }) => cases)), functionsOf(misses)];
    const rest = wholeStubs(log, unused).filter(({ note }) => {
      return note.used || !(shown.has(wholeOf(note)) && missed.has(functionAt(note.place)));
    });
    const hints = told.map((each) => printMissed(each, log.paths, outcomeOf(each)));
    return fit(
      [
        ...hints,
        ...rest.map((stubbed) => printUnused(log, stubbed, missed) + whereStubbed(log, stubbed.note, isNameless)),
      ],
      MAX_LINES,
    );
  } catch {
    return []; // the test fails all the same
  }
}

/** For an error that was thrown in a hook for a whole block, or as the file loaded. No one sees if it was caught. */
export function faultOutsideTests(missed: Missed, paths: Paths): Error {
  const lines = indent(printMissed(missed, paths, ".").split("\n"));
  return errorAt(missed.error, `failOn({ caughtErrors: true }) failed the file. Outside any test:${lines}`);
}

export function cannotFollow(runner: string): string {
  return (
    `cannot follow the tests of this version of ${runner}, so it would check nothing. ` +
    "Update testquad, or remove the call of failOn()."
  );
}

/** Its stack is that of the site, from the first frame that is not ours. */
function errorAt(site: (Site & { message?: string }) | undefined, message: string): Error {
  const { stack = "", message: skipped = "" } = site ?? {};
  const frames = stack.slice(stack.indexOf(skipped) + skipped.length).match(/\n\s+at .*/g) ?? [];
  const users = frames.filter((frame) => !/node_modules[\\/]testquad[\\/]/.test(frame));
  return Object.assign(new Error(message), { stack: `Error: ${message}${users.join("")}` });
}
