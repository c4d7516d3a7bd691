// Reads the baseline in the current folder, and brings it up to date.
import { existsSync } from "node:fs";
import { BASELINE, Counts, type Entry, type Key, parseBaseline, printBaseline } from "../../check/baseline";
import { read, replace } from "../disk";
import { inside, real } from "../paths";
import * as progress from "../progress";
import { Stop } from "../stop";

/** What one run found. */
export interface Seen {
  /** Those that its options show. */
  readonly shown: readonly Key[];
  /** Those, and the ones that `--skip` or the lack of `--strict` leaves out. */
  readonly all: readonly Key[];
  /** Whether it saw all the findings of a file. Those of a helper depend on the tests that were checked. */
  isComplete(file: string): boolean;
}

export function readBaseline(): Counts | undefined {
  if (!existsSync(BASELINE)) return undefined;
  const found = read(BASELINE);
  const counts = typeof found === "string" ? `${found}.` : parseBaseline(found.text);
  if (typeof counts === "string") throw new Stop(`${BASELINE} cannot be used: ${counts}`);
  return counts;
}

/** By how many each entry is too high. */
export function unneededIn(old: Counts, { all, isComplete }: Seen): Entry[] {
  const found = new Counts(all);
  const spare = old.entries().map((each) => ({ ...each, count: each.count - found.of(each) }));
  return spare.filter(({ file, count }) => count > 0 && isComplete(file));
}

/** It gains what is new, and loses only what this run knows to be gone. */
export function updateBaseline(existing: Counts | undefined, seen: Seen): Counts {
  const old = existing ?? new Counts([]);
  const gained = new Counts(seen.shown).entries().map((each) => ({ ...each, count: each.count - old.of(each) }));
  const lost = unneededIn(old, seen).map((each) => ({ ...each, count: -each.count }));
  const added = gained.filter(({ count }) => count > 0);
  const counts = new Counts([...old.entries(), ...added, ...lost]);
  if (existing && !added.length && !lost.length) return counts;
  replace(existing ? real(BASELINE) : inside(real("."), BASELINE), printBaseline(counts, old));
  const sumOf = (entries: Entry[]): number => entries.reduce((sum, { count }) => sum + Math.abs(count), 0);
  progress.warn(`Wrote ${BASELINE}: ${progress.plural(sumOf(added), "finding")} added, ${sumOf(lost)} removed.`);
  return counts;
}
