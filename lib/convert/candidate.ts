// A conversion finds candidates: pieces of code that it could rewrite. The planner in `index.ts` tries them on the
// compiler, and knows no conversion by name.
import type ts from "typescript";
import type { Diagnostic } from "../compiler";
import type { TypedFile, ParsedFile } from "../compiler/syntax";
import type { Edit } from "./edits";
import type { CheckedFile } from "./likely-bugs";
import type { Reason } from "./reasons";
import type { RunnerName } from "./runner-calls";

/** The category under which the report counts a candidate. */
export type ConversionSubject = "cast" | "factory" | "stub";

export interface Conversion {
  readonly subject: ConversionSubject;
  /** The reason to report when an edit causes an error on another line, if not the default. */
  readonly breaks?: Reason["id"];
  /** The code that it may convert. `check` has to run only on these nodes. */
  nodesToCheck(source: TypedFile): ts.Node[];
  find(source: CheckedFile): CandidateOrRefused[];
  /** Says why a candidate is left unconverted, given the errors inside it and all the errors that it caused. */
  explain(tree: ParsedFile, candidate: Candidate, errors: readonly Diagnostic[], all: readonly Diagnostic[]): Reason[];
  /** Makes any further checks that need the edited program. */
  inspect?(edited: TypedFile, candidate: Candidate, editedLiterals: ts.Node[]): Inspection;
}

export interface Inspection {
  readonly refusals: Reason[];
  readonly notes: Reason[];
  /** The files that the edit needs. */
  readonly files: string[];
}

export const BEHAVIOURS = ["spy", "returns", "resolves", "rejects", "returnsThis"] as const;

/** What converted code imports from testquad. */
export type TestquadExport = "mock" | "MockExports" | (typeof BEHAVIOURS)[number];

/**
 * An edit that may insert a testquad export between `text` and `after`, under whatever local name the file has for it.
 */
export interface CandidateEdit extends Edit {
  readonly exportName?: TestquadExport;
  readonly after?: string;
}

/** Code that is left unconverted without being tried. */
export interface Refused {
  readonly node: ts.Node;
  readonly refusals: readonly Reason[];
}

/**
 * Code that may be converted. It holds no compiler types, so that the program can be freed once the candidates are
 * found.
 */
export interface Candidate {
  /** An error in this is the candidate's fault. */
  readonly node: ts.Node;
  readonly changes: readonly CandidateEdit[];
  /** Notes to report if it is converted. */
  readonly notes?: readonly Reason[];
  /** Problems seen before the trial. They are reported only if it is left unconverted. */
  readonly possibleCauses: readonly Reason[];
  /** The type that it stands for, as a message names it. */
  readonly typeName: string;
  /** The literals that would be checked. */
  readonly literals: readonly ts.Node[];
  /** Whether it would take its type from its context. */
  readonly isUntyped: boolean;
  /** Whether converting it cannot break anything outside its own statement. */
  readonly isSelfContained: boolean;
  /** Whether it gives a type to an untyped variable, and so also to the values that are passed to that variable. */
  readonly typesVariable?: boolean;
  /** The outer candidate that provides its contextual type, and so has to be converted too. */
  readonly enclosing?: Candidate | undefined;
  /** For a stub: its runner, the runner's local name, and whether another file could import the stub. */
  readonly runner?: { readonly name: RunnerName; readonly variable: string; readonly isExported: boolean };
}

export type CandidateOrRefused = Candidate | Refused;

export function isCandidate(found: CandidateOrRefused): found is Candidate {
  return "changes" in found;
}

export function refused(node: ts.Node, ...refusals: Reason[]): Refused {
  return { node, refusals };
}

/**
 * The comments in a range that is being replaced. Each line comment keeps its line break, so that code can follow it.
 */
function commentsIn({ file }: ParsedFile, start: number, end: number, kept?: ts.Node): string[] {
  return [...file.text.slice(start, end).matchAll(/\/\*[^]*?\*\/|\/\/.*(?:\r\n?|\n)[ \t]*|(["'`]).*?\1/g)]
    .filter(({ index }) => !kept || start + index < kept.getStart() || start + index >= kept.end)
    .flatMap(([comment, quote]) => (quote ? [] : comment));
}

/** Describes the call that replaces some code, and the parts of that code that it keeps. */
export interface ReplacementCall {
  readonly exportName: TestquadExport;
  /** What follows the name: `.data<User>`. */
  readonly suffix?: string;
  /** `start` and `end` mark the text that becomes the call's arguments. */
  readonly start: number;
  readonly end: number;
  /** A part of the old code that `suffix` already contains, comments included. */
  readonly kept?: ts.Node | undefined;
}

/** Replaces a node with a call, and keeps its comments. The parentheses around it go too. */
export function callInPlaceOf(
  tree: ParsedFile,
  node: ts.Node,
  { exportName, suffix = "", start, end, kept }: ReplacementCall,
): CandidateEdit[] {
  const { ts, file } = tree;
  while (ts.isParenthesizedExpression(node.parent) && !ts.isNewExpression(node.parent.parent)) node = node.parent;
  const from = node.getStart();
  const space = /[\w$]/.test(file.text[from - 1] ?? "") ? " " : "";
  const before = commentsIn(tree, from, start, kept).map((each) => (each.startsWith("/*") ? `${each} ` : each));
  const after = commentsIn(tree, end, node.end, kept).map((each) => ` ${each}`);
  return [
    { start: from, end: start, text: space, exportName, after: `${suffix}(${before.join("")}` },
    { start: end, end: node.end, text: `${after.join("")})${needsSemicolon(tree, node) ? ";" : ""}` },
  ];
}

/**
 * In code without semicolons, a next line that starts with a bracket is a new statement after a cast, but would
 * continue a call.
 */
function needsSemicolon({ ts, file }: ParsedFile, node: ts.Node): boolean {
  const isWhole = (each: ts.Node): boolean =>
    ts.isClassElement(each) || ts.isBlock(each.parent) || ts.isSourceFile(each.parent);
  let last = node;
  while (!isWhole(last) && last.parent.end === node.end) last = last.parent;
  const next = /(?:\s|\/\/.*(?=[\r\n])|\/\*[^]*?\*\/)*(.?)/y;
  next.lastIndex = node.end;
  return isWhole(last) && /[([`]/.test(next.exec(file.text)![1]);
}

/** Replaces a node with a mock of a value. */
export function mockOf(
  tree: ParsedFile,
  node: ts.Node,
  value: ts.Node,
  isProxy: boolean,
  typeText: string | undefined,
  kept?: ts.Node,
): CandidateEdit[] {
  const suffix = (isProxy ? "" : ".data") + (typeText === undefined ? "" : `<${typeText}>`);
  return callInPlaceOf(tree, node, { exportName: "mock", suffix, start: value.getStart(), end: value.end, kept });
}
