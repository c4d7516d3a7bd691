// Prints findings for both commands. Findings with the same cause are printed as one group.
import { styleText } from "node:util";
import { append } from "../fakes/variable-index";
import { truncate, sanitize, widthOf, wrapped } from "./terminal-text";

export interface PrintableFinding {
  /** The label that its group starts with. */
  readonly rule: string;
  readonly message: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The line of code that it starts on. */
  readonly source: string;
  /** The name and declaration of the real thing. */
  readonly declared?: { readonly name: string; readonly file: string; readonly line: number };
}

export interface Terminal {
  readonly width: number;
  readonly hasColour: boolean;
}

export function printFindingGroups(findings: readonly PrintableFinding[], terminal: Terminal): string[] {
  const causes = new Map<string, PrintableFinding[]>();
  for (const each of findings) append(causes, [each.rule, each.message, each.declared?.file].join(), each);
  return [...causes.values()].map((all) => printGroup(all, terminal));
}

function printGroup(findings: readonly PrintableFinding[], terminal: Terminal): string {
  const [{ rule, message, declared }] = findings;
  const paint = (style: "red" | "dim", text: string): string =>
    terminal.hasColour ? styleText(style, text, { validateStream: false }) : text;
  const heading = wrapped(
    `${rule}  ${message}${findings.length > 1 ? `  (${findings.length} places)` : ""}`,
    terminal.width,
  );
  return [
    paint("red", rule) + heading.join("\n").slice(rule.length),
    ...(declared
      ? [paint("dim", sanitize(`  ${declared.name} is declared at ${declared.file}:${declared.line}`))]
      : []),
    ...findings.map(({ file, line, column, source }) => {
      // A path is never cut, so that it can be clicked.
      const [location, code] = [sanitize(`  ${file}:${line}:${column}`), sanitize(source)];
      const room = terminal.width - widthOf(location) - 3;
      return room < 20
        ? location
        : `${location}   ${paint("dim", widthOf(code) > room ? `${truncate(code, room - 1)}…` : code)}`;
    }),
  ].join("\n");
}
