// The reasons for leaving code unconverted. The command and the lint rule share these messages.
import type ts from "typescript";
import type { Span } from "../check/finding";

/** Ordered from the most to the least likely to be a bug in the test. */
export const REASON_KINDS = ["missing", "mismatch", "private", "breaks", "unchecked", "untried"] as const;
export type ReasonKind = (typeof REASON_KINDS)[number];

/** The reason for each rule of `check` that says a fake does not fit. */
export const REASON_BY_RULE = {
  "missing-module": "noModule",
  "unknown-member": "unknown",
  "wrong-type": "otherType",
  "wrong-async": "notAsync",
} as const;

export const REASONS = {
  noModule: ["missing", "{{message}}"],
  unknown: ["missing", "{{message}}"],
  otherType: ["mismatch", "{{message}}"],
  notAsync: ["mismatch", "{{message}}"],
  private: ["private", "`{{member}}` is private in `{{type}}`."],
  protected: ["private", "`{{member}}` is protected in `{{type}}`."],
  breaks: ["breaks", "With a mock of `{{type}}` in place of this cast, line {{line}} would not compile: {{error}}"],
  breaksLine: ["breaks", "If this were converted, line {{line}} would not compile: {{error}}"],
  elsewhere: ["breaks", "A mock could replace this cast, but {{error}}"],
  changesExport: ["breaks", "Converting this could change the type of an export."],
  noImport: ["breaks", "A mock could replace this cast, but testquad cannot be imported here: {{error}}"],
  bringsErrors: ["breaks", "The types of {{module}} are not in the project yet, and could bring errors with them."],
  spreadsAny: [
    "unchecked",
    "This spreads `any`, so the compiler does not check the members beside it. Give the spread value a type.",
  ],
  misfit: ["untried", "`{{member}}` would not compile in a mock of `{{type}}`: {{error}}"],
  refused: ["untried", "This cast hides an error. As a mock of `{{type}}`: {{error}}"],
  wrongFactory: ["untried", "This factory would not compile as {{module}}: {{error}}"],
  wrongFixture: ["untried", "The stub of `{{member}}` would not compile: {{error}}"],
  noType: ["untried", "Nothing here says which type this stands for. Name one, and run the command again."],
  blankType: ["untried", "`{{type}}` is `any` or `never` here, so nothing can be checked. Its import may have failed."],
  untypedConstant: ["untried", "`{{name}}` is declared as `any`, so its members cannot be checked."],
  generic: [
    "untried",
    "`{{member}}` is generic in `{{type}}`, and this function gives one type. Write it with returns(…) or spy(…).",
  ],
  returnsThis: [
    "untried",
    "`{{member}}` returns `this`, which is only a part of `{{type}}`. Write it with returnsThis().",
  ],
  usesThis: [
    "untried",
    "`{{member}}` uses `this`, which is only a part of `{{type}}`. Give it a parameter `this: {{type}}`.",
  ],
  undeclared: ["untried", "`{{type}}` has `{{member}}` only as every object does, so a mock of it cannot list that."],
  circular: ["untried", "`{{member}}` uses the variable that this is assigned to. Give that variable a type."],
  partialResult: [
    "untried",
    "A function in this constant returns only a part of its declared type. Move the cast to the constant's literal.",
  ],
  untypedModule: ["untried", "{{module}} has no types that this file can import."],
  component: ["untried", "A type here may come from a .vue, .svelte or .astro file, which TypeScript cannot read."],
  hoisted: ["untried", "The runner moves this code above the imports, where testquad is not loaded yet."],
  sentAway: ["untried", "This code is sent away to run in the browser, where testquad cannot be imported."],
  muted: ["untried", "A `@ts-` comment would hide any type error here."],
  automock: ["untried", "`jest.enableAutomock()` would mock testquad too."],
  noLiteral: ["untried", "This factory does not return an object literal."],
  typedByVitest: [
    "untried",
    "Its exports exist, and Vitest checks their types through the `import()`. Adding `satisfies` would not compile.",
  ],
  noPath: ["untried", "The module's path is not written out here."],
  withinRefused: ["untried", "The stub around this one stays, so nothing gives it a type."],
  noBehaviour: ["untried", "This stub has no testquad equivalent."],
} as const satisfies Record<string, [ReasonKind, string]>;

export interface Reason {
  readonly at: ts.Node;
  /** The range to report, if it differs from the node's. */
  readonly span?: Span | undefined;
  readonly id: keyof typeof REASONS;
  readonly data?: Readonly<Record<string, string>>;
  /** The position that `{{line}}` in the message refers to. */
  readonly elsewhere?: number;
}

/** @param line The line number of `elsewhere` in the edited file. */
export function messageOf({ id, data = {} }: Pick<Reason, "id" | "data">, line: string): string {
  return REASONS[id][1].replace(/\{\{(\w+)\}\}/g, (_, key: string) => (key === "line" ? line : data[key]));
}

export function oneLine(text: string, length = 80): string {
  const line = text.replace(/\s+/g, " ").trim();
  return line.length > length ? `${line.slice(0, length)}…` : line;
}

/** The testquad types that wrap the user's types in a compiler error. */
const TESTQUAD_TYPES =
  /\b(?:MockLiteral|MockExports|NoInfer|Some|SomeOf|Loose|Few|Member|Hidden|Mimic|Instance|Calling|FewOf)(\$\d)?</;

/** Shortens a compiler error to its last, most specific line that mentions no testquad type. */
export function summariseError(error: string): string {
  const lines = error
    .split("\n")
    .map((line) =>
      line
        .replace(/'(?:MockLiteral|MockExports|Loose|Member|Some|SomeOf)<([^']*)>(?: \| undefined)?'/g, "'$1'")
        .replace(/'([^']*) \| Some<\1>(?: \| undefined)?'/g, "'$1'"),
    );
  return oneLine(lines.findLast((line) => !TESTQUAD_TYPES.test(line)) ?? lines[0], 240);
}
