// What `check` found: as data, and as text.
import { styleText } from "node:util";
import { BASELINE, type Entry } from "../../check/baseline";
import type { RuleName } from "../../check/finding";
import { append } from "../../fakes/writes";
import { plural } from "../progress";
import { cut, plain, widthOf, wrapped } from "../terminal-text";

export interface Finding {
  readonly rule: RuleName;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly symbol: string;
  readonly message: string;
  /** The line of code that it starts on. */
  readonly source: string;
  /** The real thing, and where that is declared. */
  readonly declared?: { readonly name: string; readonly file: string; readonly line: number };
}

export interface Report {
  readonly findings: readonly Finding[];
  readonly skipped: readonly { readonly file: string; readonly reason: string }[];
  readonly summary: { readonly files: number; readonly checked: number; readonly unchecked: number };
  /** If there is one: how many findings it hides, and by how many each of its entries is too high. */
  readonly baseline?: { readonly hidden: number; readonly unneeded: readonly Entry[] };
}

export interface Terminal {
  readonly width: number;
  readonly hasColour: boolean;
}

export function print(report: Report, terminal: Terminal, isStrict: boolean): string {
  const { findings, skipped } = report;
  const causes = new Map<string, Finding[]>();
  for (const each of findings) append(causes, [each.rule, each.message, each.declared?.file].join(), each);
  const skips = skipped.flatMap(({ file, reason }) => wrapped(`  ${file}: ${reason}`, terminal.width));
  return [
    ...[...causes.values()].map((places) => entryFor(places, terminal)),
    ...(skips.length ? [[`Skipped (${skipped.length})`, ...skips].join("\n")] : []),
    ...[noteOn(report), summaryOf(report, isStrict)].flatMap((text) =>
      text ? wrapped(text, terminal.width).join("\n") : [],
    ),
  ].join("\n\n");
}

export function summaryOf({ findings, summary, baseline }: Report, isStrict: boolean): string {
  const stale = findings.filter(({ rule }) => rule !== "unchecked");
  const [files, kind] = [plural(summary.files, "file"), baseline ? "new stale fake" : "stale fake"];
  const found = stale.length
    ? `${plural(stale.length, kind)} in ${new Set(stale.map(({ file }) => file)).size} of ${files}.`
    : `No ${kind}s in ${files}.`;
  const old = baseline ? ` ${BASELINE} hides ${plural(baseline.hidden, "old finding")}.` : "";
  const unchecked = summary.unchecked
    ? `; ${summary.unchecked.toLocaleString("en")} could not be${isStrict ? "" : " (--strict lists them)"}`
    : "";
  return `${found}${old} ${plural(summary.checked, "fake")} checked${unchecked}.`;
}

export function noteOn({ baseline }: Report): string | undefined {
  const [first, ...others] = baseline?.unneeded ?? [];
  if (!first) return undefined;
  const entries = others.length ? `${others.length + 1} entries in ${BASELINE} are` : `1 entry in ${BASELINE} is`;
  return `Note: ${entries} no longer needed, such as ${first.rule} in ${first.file}. --update-baseline removes ${others.length ? "them" : "it"}.`;
}

function entryFor(places: readonly Finding[], terminal: Terminal): string {
  const [{ rule, message, declared }] = places;
  const paint = (style: "red" | "dim", text: string): string =>
    terminal.hasColour ? styleText(style, text, { validateStream: false }) : text;
  const heading = wrapped(
    `${rule}  ${message}${places.length > 1 ? `  (${places.length} places)` : ""}`,
    terminal.width,
  );
  return [
    paint("red", rule) + heading.join("\n").slice(rule.length),
    ...(declared ? [paint("dim", plain(`  ${declared.name} is declared at ${declared.file}:${declared.line}`))] : []),
    ...places.map(({ file, line, column, source }) => {
      // A path is never cut, so that it can be clicked.
      const [place, code] = [plain(`  ${file}:${line}:${column}`), plain(source)];
      const room = terminal.width - widthOf(place) - 3;
      return room < 20 ? place : `${place}   ${paint("dim", widthOf(code) > room ? `${cut(code, room - 1)}…` : code)}`;
    }),
  ].join("\n");
}
