// What the command found and did: as data, and as text.
import type { Outcome, Subject } from "../convert";
import { type Kind, KINDS, messageOf } from "../convert/reasons";
import type { Arguments } from "./arguments";
import { shown } from "./paths";
import { plural } from "./progress";

export interface Report {
  readonly dryRun: boolean;
  /** How many files were looked at. */
  readonly files: number;
  readonly changed: string[];
  readonly findings: Finding[];
  readonly skipped: FileNote[];
  /** The files that got the default edits alone. */
  readonly withoutStubs: FileNote[];
  readonly notes: string[];
  readonly summary: { casts: Count; factories: Count; stubs?: Count };
}

interface Finding {
  readonly kind: Kind;
  readonly subject: Subject;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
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
  { dryRun, stubs }: Arguments,
  outcomes: readonly Outcome[],
  skipped: ReadonlyMap<string, string>,
  withoutStubs: ReadonlyMap<string, string>,
  notes: string[],
): Report {
  const count = (subject: Subject): Count => ({
    converted: outcomes.reduce((sum, { converted }) => sum + converted[subject], 0),
    left: outcomes.reduce((sum, { left }) => sum + left[subject], 0),
  });
  const listed = (reasons: ReadonlyMap<string, string>): FileNote[] =>
    [...reasons.keys()].sort().map((path) => ({ file: shown(path), reason: reasons.get(path)! }));
  const sorted = [...outcomes].sort((a, b) => (a.name < b.name ? -1 : 1));
  return {
    dryRun,
    files: outcomes.length,
    changed: sorted.filter(({ converted }) => Object.values(converted).some(Boolean)).map(({ name }) => shown(name)),
    findings: sorted.flatMap(findingsOf).sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind)),
    skipped: listed(skipped),
    withoutStubs: listed(withoutStubs),
    notes,
    summary: { casts: count("cast"), factories: count("factory"), ...(stubs && { stubs: count("stub") }) },
  };
}

function findingsOf({ name, text, findings }: Outcome): Finding[] {
  if (!findings.length) return [];
  const starts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map(({ index, 0: ending }) => index + ending.length)];
  const lineOf = (position: number): number => starts.findLastIndex((start) => start <= position) + 1;
  const file = shown(name);
  return [...findings]
    .sort((a, b) => a.position - b.position)
    .map((finding) => {
      const { position, elsewhere = position, kind, subject } = finding;
      const [line, message] = [lineOf(position), messageOf(finding, String(lineOf(elsewhere)))];
      return { kind, subject, file, line, column: position - starts[line - 1] + 1, message };
    });
}

const HEADINGS: Record<Kind, string> = {
  missing: "Likely bugs: members and exports that do not exist",
  mismatch: "Likely bugs: values of the wrong type",
  private: "Private members, which a mock cannot have",
  breaks: "Other code would not compile",
  unchecked: "Converted, but not all checked",
  untried: "Not tried",
};

export function print(report: Report): string {
  const placeOf = ({ file, line, column }: Finding): string => `${file}:${line}:${column}`;
  const sections = KINDS.map((kind) => {
    const findings = report.findings.filter((each) => each.kind === kind);
    const lines =
      kind === "untried" || kind === "unchecked"
        ? grouped(findings, ({ message }) => message).flatMap((all) => [
            all[0].message,
            ...all.map((each) => `  ${placeOf(each)}`),
          ])
        : grouped(findings, ({ file, message }) => file + message).map(
            ([first, ...more]) => `${placeOf(first)}  ${first.message}${alsoAt(first, more)}`,
          );
    return section(`${HEADINGS[kind]} (${findings.length})`, lines);
  });
  const named = (heading: string, notes: FileNote[]): string =>
    section(
      `${heading} (${notes.length})`,
      notes.map(({ file, reason }) => `${file}: ${reason.replace(/\.?$/, ".")}`),
    );
  return [
    ...sections,
    named("Files that keep the runner's stubs", report.withoutStubs),
    named("Files that were skipped", report.skipped),
    ...report.notes,
    table(report),
    ending(report),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function section(heading: string, lines: string[]): string {
  return lines.length ? [heading, ...lines.map((line) => `  ${line}`)].join("\n") : "";
}

function grouped(findings: Finding[], keyOf: (finding: Finding) => string): Finding[][] {
  const groups = new Map<string, Finding[]>();
  for (const each of findings) (groups.get(keyOf(each)) ?? groups.set(keyOf(each), []).get(keyOf(each))!).push(each);
  return [...groups.values()];
}

function alsoAt(first: Finding, more: Finding[]): string {
  const lines = [...new Set(more.map(({ line }) => line))].filter((line) => line !== first.line);
  return lines.length ? ` (Also line${lines.length > 1 ? "s" : ""} ${lines.join(", ")}.)` : "";
}

function table({ summary, files }: Report): string {
  const row = (name: string, converted: unknown, left: unknown): string =>
    name.padEnd(10) + String(converted).padStart(10) + String(left).padStart(7);
  const rows = Object.entries(summary).map(([name, { converted, left }]) => row(name, converted, left));
  return files ? [row("", "converted", "left"), ...rows].join("\n") : "";
}

function ending({ dryRun, files, changed, findings, skipped, summary }: Report): string {
  if (!files && !skipped.length)
    return "Found no TypeScript test file: *.test.*, *.spec.*, or one in __tests__ or __mocks__. Name any other by its path.";
  const hasBugs = findings.some(({ kind }) => kind === "missing" || kind === "mismatch");
  const did = `${dryRun ? "Would change" : "Changed"} ${changed.length} of ${plural(files, "file")}.`;
  const steps = [
    changed.length > 0 && (dryRun ? "Run it without --dry-run to write them." : "Review the diff, and commit it."),
    changed.length > 0 && dryRun && summary.stubs && "That runs the tests, and may keep fewer stubs.",
    hasBugs && "Fix the likely bugs above, and run it again.",
    changed.length > 0 && !dryRun && !summary.stubs && "Then --stubs has the compiler check each fn() too.",
  ];
  return [did, ...steps].filter(Boolean).join(" ");
}
