// What `check` found: as data, and as text.
import { styleText } from "node:util";
import type { RuleName } from "../../check/finding";
import { plural } from "../progress";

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
}

export interface Terminal {
  readonly width: number;
  readonly hasColour: boolean;
}

export function print({ findings, skipped, summary }: Report, terminal: Terminal, isStrict: boolean): string {
  const causes = new Map<string, Finding[]>();
  for (const each of findings) {
    const key = [each.rule, each.message, each.declared?.file].join();
    (causes.get(key) ?? causes.set(key, []).get(key)!).push(each);
  }
  const stale = findings.filter(({ rule }) => rule !== "unchecked");
  const number = (count: number): string => count.toLocaleString("en");
  const files = `${number(summary.files)} ${summary.files === 1 ? "file" : "files"}`;
  const found = stale.length
    ? `${plural(stale.length, "stale fake")} in ${new Set(stale.map(({ file }) => file)).size} of ${files}.`
    : `No stale fakes in ${files}.`;
  const unchecked = summary.unchecked
    ? `; ${number(summary.unchecked)} could not be${isStrict ? "" : " (--strict lists them)"}`
    : "";
  return [
    ...[...causes.values()].map((places) => entryFor(places, terminal)),
    ...(skipped.length
      ? [
          [
            `Skipped (${skipped.length})`,
            ...skipped.flatMap(({ file, reason }) => wrapped(`  ${file}: ${reason}`, terminal)),
          ].join("\n"),
        ]
      : []),
    wrapped(
      `${found} ${number(summary.checked)} ${summary.checked === 1 ? "fake" : "fakes"} checked${unchecked}.`,
      terminal,
    ).join("\n"),
  ].join("\n\n");
}

function entryFor(places: readonly Finding[], terminal: Terminal): string {
  const [{ rule, message, declared }] = places;
  const paint = (style: "red" | "dim", text: string): string =>
    terminal.hasColour ? styleText(style, text, { validateStream: false }) : text;
  const heading = wrapped(`${rule}  ${message}${places.length > 1 ? `  (${places.length} places)` : ""}`, terminal);
  return [
    paint("red", rule) + heading.join("\n").slice(rule.length),
    ...(declared ? [paint("dim", plain(`  ${declared.name} is declared at ${declared.file}:${declared.line}`))] : []),
    ...places.map(({ file, line, column, source }) => {
      // A path is never cut, so that it can be clicked.
      const [place, code] = [plain(`  ${file}:${line}:${column}`), plain(source)];
      const room = terminal.width - place.length - 3;
      return room < 20
        ? place
        : `${place}   ${paint("dim", code.length > room ? `${code.slice(0, room - 1)}…` : code)}`;
    }),
  ].join("\n");
}

function wrapped(text: string, { width }: Terminal): string[] {
  const lines = [""];
  for (const word of plain(text).match(/\s*\S+/g) ?? []) {
    if (lines.at(-1) && lines.at(-1)!.length + word.length > width) lines.push(`    ${word.trimStart()}`);
    else lines[lines.length - 1] += word;
  }
  return lines;
}

/** A user's text must not move the cursor, or start a line of its own. */
function plain(text: string): string {
  return text
    .replace(/[\t\n]/g, " ")
    .replace(
      /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu,
      (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
}
