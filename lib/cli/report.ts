// What the command found and did: as data, and as text.
import type { FileResult, ConversionSubject } from "../convert";
import { REASON_BY_RULE, type ReasonKind, REASON_KINDS, messageOf } from "../convert/reasons";
import type { ConvertArguments } from "./arguments";
import { printFindingGroups, type PrintableFinding, type Terminal } from "./print-findings";
import { displayPath } from "./paths";
import { plural } from "./progress";
import { sanitize, wrapped } from "./terminal-text";

export interface ConvertReport {
  readonly dryRun: boolean;
  /** How many files were looked at. */
  readonly files: number;
  readonly changed: string[];
  readonly findings: Finding[];
  readonly skipped: FileNote[];
  /** The files that got only the default edits. */
  readonly withoutStubs: FileNote[];
  readonly notes: string[];
  readonly summary: { casts: Count; factories: Count; stubs?: Count };
}

interface Finding extends PrintableFinding {
  readonly kind: ReasonKind;
  readonly subject: ConversionSubject;
}

interface FileNote {
  readonly file: string;
  readonly reason: string;
}

interface Count {
  readonly converted: number;
  readonly left: number;
}

export function reportOf(
  { dryRun, stubs }: ConvertArguments,
  fileResults: readonly FileResult[],
  skipped: ReadonlyMap<string, string>,
  withoutStubs: ReadonlyMap<string, string>,
  notes: string[],
): ConvertReport {
  const count = (subject: ConversionSubject): Count => ({
    converted: fileResults.reduce((sum, { converted }) => sum + converted[subject], 0),
    left: fileResults.reduce((sum, { left }) => sum + left[subject], 0),
  });
  const listed = (reasons: ReadonlyMap<string, string>): FileNote[] =>
    [...reasons.keys()].sort().map((path) => ({ file: displayPath(path), reason: reasons.get(path)! }));
  const sorted = [...fileResults].sort((a, b) => (a.name < b.name ? -1 : 1));
  return {
    dryRun,
    files: fileResults.length,
    changed: sorted
      .filter(({ converted }) => Object.values(converted).some(Boolean))
      .map(({ name }) => displayPath(name)),
    findings: sorted.flatMap(findingsOf).sort((a, b) => REASON_KINDS.indexOf(a.kind) - REASON_KINDS.indexOf(b.kind)),
    skipped: listed(skipped),
    withoutStubs: listed(withoutStubs),
    notes,
    summary: { casts: count("cast"), factories: count("factory"), ...(stubs && { stubs: count("stub") }) },
  };
}

function findingsOf({ name, text, findings }: FileResult): Finding[] {
  if (!findings.length) return [];
  const starts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map(({ index, 0: ending }) => index + ending.length)];
  const lineOf = (position: number): number => starts.findLastIndex((start) => start <= position) + 1;
  const file = displayPath(name);
  return [...findings]
    .sort((a, b) => a.position - b.position)
    .map((finding) => {
      const { position, elsewhere = position, kind, subject } = finding;
      const [line, message] = [lineOf(position), messageOf(finding, String(lineOf(elsewhere)))];
      const rule =
        Object.entries(REASON_BY_RULE).find(([, id]) => id === finding.id)?.[0] ?? (kind === "untried" ? "left" : kind);
      const source = text
        .slice(starts[line - 1], starts[line])
        .trim()
        .slice(0, 200);
      return { kind, subject, file, line, column: position - starts[line - 1] + 1, message, rule, source };
    });
}

export function asJson(report: ConvertReport): object {
  const findings = report.findings.map(({ kind, subject, file, line, column, message }) => ({
    kind,
    subject,
    file,
    line,
    column,
    message,
  }));
  return { ...report, findings };
}

export function print(report: ConvertReport, terminal: Terminal): string {
  const isBug = ({ kind }: Finding): boolean => kind === "missing" || kind === "mismatch";
  const entries = (heading: string, findings: Finding[]): string[] =>
    findings.length ? [`${heading} (${findings.length})`, ...printFindingGroups(findings, terminal)] : [];
  const named = (heading: string, notes: FileNote[]): string[] => {
    const lines = notes.map(({ file, reason }) => sanitize(`  ${file}: ${reason.replace(/\.?$/, ".")}`));
    return lines.length ? [[`${heading} (${notes.length})`, ...lines].join("\n")] : [];
  };
  return [
    ...entries("Likely bugs", report.findings.filter(isBug)),
    ...entries(
      "Left for other reasons",
      report.findings.filter((each) => !isBug(each) && each.kind !== "unchecked"),
    ),
    ...entries(
      "Converted, but not all checked",
      report.findings.filter(({ kind }) => kind === "unchecked"),
    ),
    ...named("Files that keep the runner's stubs", report.withoutStubs),
    ...named("Files that were skipped", report.skipped),
    ...report.notes,
    table(report),
    ending(report),
    report.files ? wrapped(SCOPE_NOTE, terminal.width).join("\n") : "",
  ]
    .filter(Boolean)
    .join("\n\n");
}

const SCOPE_NOTE =
  "The compiler checks the members of each converted mock, but not the results of an untyped fn(). To check those and your other fakes, run: npx testquad check";

function table({ summary, files }: ConvertReport): string {
  const row = (name: string, converted: unknown, left: unknown): string =>
    name.padEnd(10) + String(converted).padStart(10) + String(left).padStart(7);
  const rows = Object.entries(summary).map(([name, { converted, left }]) => row(name, converted, left));
  return files ? [row("", "converted", "left"), ...rows].join("\n") : "";
}

function ending({ dryRun, files, changed, findings, skipped, summary }: ConvertReport): string {
  if (!files && !skipped.length)
    return "Found no TypeScript test file: *.test.*, *.spec.*, or one in __tests__ or __mocks__. Name any other by its path.";
  const hasBugs = findings.some(({ kind }) => kind === "missing" || kind === "mismatch");
  const did = `${dryRun ? "Would change" : "Changed"} ${changed.length} of ${plural(files, "file")}.`;
  const steps = [
    changed.length > 0 && (dryRun ? "Run it without --dry-run to write them." : "Review the diff, and commit it."),
    changed.length > 0 && dryRun && summary.stubs && "That runs the tests, and may keep fewer stubs.",
    hasBugs && "Fix the likely bugs above, and run it again.",
  ];
  return [did, ...steps].filter(Boolean).join(" ");
}
