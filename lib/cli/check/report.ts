// What `check` found: as data, and as text.
import { styleText } from "node:util";
import type { RuleName } from "../../check/finding";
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
            ...skipped.flatMap(({ file, reason }) => wrapped(`  ${file}: ${reason}`, terminal.width)),
          ].join("\n"),
        ]
      : []),
    wrapped(
      `${found} ${number(summary.checked)} ${summary.checked === 1 ? "fake" : "fakes"} checked${unchecked}.`,
      terminal.width,
    ).join("\n"),
  ].join("\n\n");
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
