// Prints findings for both commands. One cause is one entry, however many places have it.
import { styleText } from "node:util";
import { append } from "../fakes/variable-index";
import { cut, plain, widthOf, wrapped } from "./terminal-text";

export interface Place {
  /** The word that its entry starts with. */
  readonly rule: string;
  readonly message: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The line of code that it starts on. */
  readonly source: string;
  /** The real thing, and where that is declared. */
  readonly declared?: { readonly name: string; readonly file: string; readonly line: number };
}

export interface Terminal {
  readonly width: number;
  readonly hasColour: boolean;
}

export function entriesFor(places: readonly Place[], terminal: Terminal): string[] {
  const causes = new Map<string, Place[]>();
  for (const each of places) append(causes, [each.rule, each.message, each.declared?.file].join(), each);
  return [...causes.values()].map((all) => entryFor(all, terminal));
}

function entryFor(places: readonly Place[], terminal: Terminal): string {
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
