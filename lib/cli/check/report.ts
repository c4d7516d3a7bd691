// What `check` found: as data, and as text.
import { BASELINE_FILE, type BaselineEntry } from "../../check/baseline";
import type { RuleName } from "../../check/finding";
import { printFindingGroups, type PrintableFinding, type Terminal } from "../print-findings";
import { plural } from "../progress";
import { wrapped } from "../terminal-text";

export interface ReportedFinding extends PrintableFinding {
  readonly rule: RuleName;
  readonly endLine: number;
  readonly endColumn: number;
  readonly symbol: string;
}

export interface CheckReport {
  readonly findings: readonly ReportedFinding[];
  readonly skipped: readonly { readonly file: string; readonly reason: string }[];
  readonly summary: { readonly files: number; readonly checked: number; readonly unchecked: number };
  /** If there is a baseline: how many findings it hides, and which of its counts are too high. */
  readonly baseline?: { readonly hidden: number; readonly unneeded: readonly BaselineEntry[] };
}

export function print(report: CheckReport, terminal: Terminal, isStrict: boolean): string {
  const { findings, skipped } = report;
  const skips = skipped.flatMap(({ file, reason }) => wrapped(`  ${file}: ${reason}`, terminal.width));
  return [
    ...printFindingGroups(findings, terminal),
    ...(skips.length ? [[`Skipped (${skipped.length})`, ...skips].join("\n")] : []),
    ...[baselineNote(report), summaryOf(report, isStrict)].flatMap((text) =>
      text ? wrapped(text, terminal.width).join("\n") : [],
    ),
  ].join("\n\n");
}

export function summaryOf({ findings, summary, baseline }: CheckReport, isStrict: boolean): string {
  const stale = findings.filter(({ rule }) => rule !== "unchecked");
  const [files, kind] = [plural(summary.files, "file"), baseline ? "new stale fake" : "stale fake"];
  const found = stale.length
    ? `${plural(stale.length, kind)} in ${new Set(stale.map(({ file }) => file)).size} of ${files}.`
    : `No ${kind}s in ${files}.`;
  const old = baseline ? ` ${BASELINE_FILE} hides ${plural(baseline.hidden, "old finding")}.` : "";
  const unchecked = summary.unchecked
    ? `; ${summary.unchecked.toLocaleString("en")} could not be${isStrict ? "" : " (--strict lists them)"}`
    : "";
  return `${found}${old} ${plural(summary.checked, "fake")} checked${unchecked}.`;
}

export function baselineNote({ baseline }: CheckReport): string | undefined {
  const [first, ...others] = baseline?.unneeded ?? [];
  if (!first) return undefined;
  const entries = others.length
    ? `${others.length + 1} entries in ${BASELINE_FILE} are`
    : `1 entry in ${BASELINE_FILE} is`;
  return `Note: ${entries} no longer needed, such as ${first.rule} in ${first.file}. --update-baseline removes ${others.length ? "them" : "it"}.`;
}
