// Reads the baseline in the current folder, and brings it up to date.
import { existsSync } from "node:fs";
import {
  BASELINE_FILE,
  Counts,
  type BaselineEntry,
  type BaselineKey,
  parseBaseline,
  printBaseline,
} from "../../check/baseline";
import { readText, writeAtomically } from "../disk";
import { joinPath, realPath } from "../paths";
import * as progress from "../progress";
import { UserError } from "../user-error";

/** What one run found. */
export interface RunFindings {
  /** The findings that the options allow to be shown. */
  readonly shown: readonly BaselineKey[];
  /** Every finding, including those that `--skip` or the lack of `--strict` leaves out. */
  readonly all: readonly BaselineKey[];
  /** Whether the run saw all of a file's findings. A helper's findings depend on which tests were checked. */
  isComplete(file: string): boolean;
}

export function readBaseline(): Counts | undefined {
  if (!existsSync(BASELINE_FILE)) return undefined;
  const found = readText(BASELINE_FILE);
  const counts = typeof found === "string" ? `${found}.` : parseBaseline(found.text);
  if (typeof counts === "string") throw new UserError(`${BASELINE_FILE} cannot be used: ${counts}`);
  return counts;
}

/** The entries whose count is too high, each with its excess as `count`. */
export function unneededIn(old: Counts, { all, isComplete }: RunFindings): BaselineEntry[] {
  const found = new Counts(all);
  const spare = old.entries().map((each) => ({ ...each, count: each.count - found.of(each) }));
  return spare.filter(({ file, count }) => count > 0 && isComplete(file));
}

/** Adds the new findings, and removes only those that this run knows to be gone. */
export function updateBaseline(existing: Counts | undefined, seen: RunFindings): Counts {
  const old = existing ?? new Counts([]);
  const gained = new Counts(seen.shown).entries().map((each) => ({ ...each, count: each.count - old.of(each) }));
  const lost = unneededIn(old, seen).map((each) => ({ ...each, count: -each.count }));
  const added = gained.filter(({ count }) => count > 0);
  const counts = new Counts([...old.entries(), ...added, ...lost]);
  if (existing && !added.length && !lost.length) return counts;
  writeAtomically(
    existing ? realPath(BASELINE_FILE) : joinPath(realPath("."), BASELINE_FILE),
    printBaseline(counts, old),
  );
  const sumOf = (entries: BaselineEntry[]): number => entries.reduce((sum, { count }) => sum + Math.abs(count), 0);
  progress.warn(`Wrote ${BASELINE_FILE}: ${progress.plural(sumOf(added), "finding")} added, ${sumOf(lost)} removed.`);
  return counts;
}
