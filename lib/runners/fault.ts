// The error with which `failOn` fails a test.
import type { Checks } from "./fail-on";
import { hintsFor } from "./hints";
import type { Log, Stubbed } from "./log";

/** Vitest runs a fixture as a part of the body, though it is shared as a hook is. */
function isOwn({ isInBody, site }: Stubbed): boolean {
  return isInBody && !site?.stack?.includes("resolveFixtureFunction");
}

/** @param said The text of the errors that did reach the runner. */
export function faultIn(
  log: Log,
  { caughtErrors, unusedStubs }: Checks,
  said: string,
  whom: string,
): Error | undefined {
  const misses = caughtErrors || unusedStubs ? log.misses() : [];
  const caught = caughtErrors ? misses.filter(({ error }) => error && !said.includes(error.message)) : [];
  const unused = unusedStubs ? log.unused().filter(isOwn) : [];
  if (!caught.length && !unused.length) return undefined;

  const notes = unused.map(({ note }) => note);
  const beside = misses.filter(({ tried }) => tried?.some(({ note }) => notes.includes(note!)));
  const options = [caught.length && "caughtErrors: true", unused.length && "unusedStubs: true"].filter(Boolean);
  const fault = new Error(
    `failOn({ ${options.join(", ")} }) failed ${whom}:${hintsFor([...caught, ...beside], notes, "")}`,
  );
  const site = caught.at(0)?.error ?? unused.find(({ note, site }) => site && !note.outer)?.site ?? unused[0].site;
  fault.stack = `Error: ${fault.message}${framesOf(site)}`;
  return fault;
}

/** A stack from its first frame that is not ours. */
function framesOf(site: Error | undefined): string {
  const frames = site?.stack?.slice(site.stack.indexOf(site.message) + site.message.length).match(/\n\s+at .*/g) ?? [];
  return frames.filter((frame) => !/node_modules[\\/]testquad[\\/]/.test(frame)).join("");
}
