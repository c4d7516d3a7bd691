// The baseline: the existing findings that a project tolerates, as counts by file, rule and symbol.
import { append } from "../fakes/variable-index";

export const BASELINE_FILE = "testquad-baseline.json";

const VERSION = 1;

/** Identifies a finding in the baseline. `file` is relative to the baseline's folder. */
export interface BaselineKey {
  readonly file: string;
  readonly rule: string;
  readonly symbol: string;
}

export interface BaselineEntry extends BaselineKey {
  readonly count: number;
}

export class Counts {
  private readonly byKey = new Map<string, BaselineEntry>();

  /** An item with no `count` counts as one. */
  constructor(items: readonly (BaselineKey & { readonly count?: number })[]) {
    for (const { file, rule, symbol, count = 1 } of items) {
      const key = { file, rule, symbol };
      this.byKey.set(textOf(key), { ...key, count: this.of(key) + count });
    }
  }

  of(key: BaselineKey): number {
    return this.byKey.get(textOf(key))?.count ?? 0;
  }

  /** The entries, sorted the same way on every system. */
  entries(): BaselineEntry[] {
    const all = [...this.byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
    return all.filter(({ count }) => count > 0);
  }
}

function textOf({ file, rule, symbol }: BaselineKey): string {
  return `${file}\0${rule}\0${symbol}`;
}

/**
 * The findings that exceed the baseline. If a count has gone up, the new finding cannot be told from the old ones, so
 * all of them are returned.
 */
export function notInBaseline<Finding extends BaselineKey & { readonly message: string }>(
  findings: readonly Finding[],
  old: Counts,
): Finding[] {
  const found = new Counts(findings);
  return findings
    .filter((each) => found.of(each) > old.of(each))
    .map((each) => {
      const note = ` The baseline allows ${old.of(each)} of the ${found.of(each)} in this file.`;
      return old.of(each) ? { ...each, message: each.message + note } : each;
    });
}

/** Returns the counts, or a message that says what is wrong with the file. */
export function parseBaseline(text: string): Counts | string {
  const again = "Restore it from git, or delete it and run testquad check --update-baseline.";
  if (/^(<{7}|={7}|>{7})/m.test(text))
    return "it has conflict markers. Keep either side, and run testquad check --update-baseline.";
  let whole: unknown;
  try {
    whole = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    return `it is not JSON (${(error as Error).message}). ${again}`;
  }
  const { version, ...files } = isRecord(whole) ? whole : { version: undefined };
  if (typeof version === "number" && version > VERSION)
    return `it has version ${version}, and this testquad reads version ${VERSION}. Upgrade testquad.`;
  if (version !== VERSION) return `it lacks "version": ${VERSION}. ${again}`;

  const entries: BaselineEntry[] = [];
  for (const [file, rules] of Object.entries(files)) {
    const malformed = `its entry for ${file} is not counts by rule and symbol. ${again}`;
    if (!isRecord(rules)) return malformed;
    for (const [rule, symbols] of Object.entries(rules)) {
      if (!isRecord(symbols)) return malformed;
      for (const [symbol, count] of Object.entries(symbols)) {
        if (typeof count !== "number" || !Number.isInteger(count) || count < 0) return malformed;
        entries.push({ file, rule, symbol, count });
      }
    }
  }
  return new Counts(entries);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * The layout avoids merge conflicts. Git merges two edits only if an unchanged line lies between them, so a blank line
 * follows each file's block, and stays when the block is removed. The version comes last, so that every block ends in a
 * comma.
 */
export function printBaseline(counts: Counts, old: Counts): string {
  const byFile = new Map<string, BaselineEntry[]>(old.entries().map(({ file }) => [file, []]));
  for (const each of counts.entries()) append(byFile, each.file, each);
  const blocks = [...byFile.keys()].sort().map((file) => `${blockOf(file, byFile.get(file)!)}\n`);
  return `{\n${blocks.join("")}  "version": ${VERSION}\n}\n`;
}

function blockOf(file: string, entries: readonly BaselineEntry[]): string {
  const byRule = new Map<string, [symbol: string, count: number][]>();
  for (const { rule, symbol, count } of entries) append(byRule, rule, [symbol, count]);
  const rules = Object.fromEntries([...byRule].map(([rule, counts]) => [rule, Object.fromEntries(counts)]));
  return entries.length ? `${JSON.stringify({ [file]: rules }, undefined, 2).slice(2, -2)},\n` : "";
}
