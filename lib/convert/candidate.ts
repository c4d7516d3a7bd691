// A conversion finds candidates. The planner tries them, and knows no conversion by name.
import type ts from "typescript";
import type { Diagnostic } from "../compiler";
import type { TypedFile, ParsedFile } from "../compiler/syntax";
import type { Edit } from "./edits";
import type { CheckedFile } from "./likely-bugs";
import type { Reason } from "./reasons";
import type { RunnerName } from "./runner-calls";

/** What the report counts a candidate as. */
export type ConversionSubject = "cast" | "factory" | "stub";

export interface Conversion {
  readonly subject: ConversionSubject;
  /** Its own words for an error that an edit causes on another line. */
  readonly breaks?: Reason["id"];
  /** The code that it may convert. Only that has to be checked. */
  nodesToCheck(source: TypedFile): ts.Node[];
  find(source: CheckedFile): CandidateOrRefused[];
  /** Why a candidate stays, from the compiler's errors in it, and all that it caused. */
  explain(tree: ParsedFile, candidate: Candidate, errors: readonly Diagnostic[], all: readonly Diagnostic[]): Reason[];
  /** What only the edited program can tell. */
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

/** An edit that may name one of our exports, which each file has its own name for. It goes between `text` and `after`. */
export interface CandidateEdit extends Edit {
  readonly exportName?: TestquadExport;
  readonly after?: string;
}

/** What stays with no trial. */
export interface Refused {
  readonly node: ts.Node;
  readonly refusals: readonly Reason[];
}

/** Something that may be converted. It has no types in it, so that their program can go once it is found. */
export interface Candidate {
  /** An error in this is the candidate's fault. */
  readonly node: ts.Node;
  readonly changes: readonly CandidateEdit[];
  /** What to tell if it is converted. */
  readonly notes?: readonly Reason[];
  /** What seems wrong with it. It is told only if it stays. */
  readonly possibleCauses: readonly Reason[];
  /** The type that it stands for, as a message names it. */
  readonly typeName: string;
  /** The literals that would be checked. */
  readonly literals: readonly ts.Node[];
  /** Whether it would take its type from its place. */
  readonly isUntyped: boolean;
  /** Whether it could break nothing outside its own statement. */
  readonly isSelfContained: boolean;
  /** Whether it gives a type to a variable that had none, and so to what is passed to that. */
  readonly typesVariable?: boolean;
  /** The candidate that gives it a place, and so has to be converted too. */
  readonly enclosing?: Candidate | undefined;
  /** For a stub: its runner, the file's name for that, and whether another file could import the stub. */
  readonly runner?: { readonly name: RunnerName; readonly variable: string; readonly isExported: boolean };
}

export type CandidateOrRefused = Candidate | Refused;

export function isCandidate(found: CandidateOrRefused): found is Candidate {
  return "changes" in found;
}

export function refused(node: ts.Node, ...refusals: Reason[]): Refused {
  return { node, refusals };
}

/** The comments in a stretch of text that is replaced, each ready to be followed by code. */
function commentsIn({ file }: ParsedFile, start: number, end: number, kept?: ts.Node): string[] {
  return [...file.text.slice(start, end).matchAll(/\/\*[^]*?\*\/|\/\/.*(?:\r\n?|\n)[ \t]*|(["'`]).*?\1/g)]
    .filter(({ index }) => !kept || start + index < kept.getStart() || start + index >= kept.end)
    .flatMap(([comment, quote]) => (quote ? [] : comment));
}

/** What stays of the code that a call replaces. */
export interface ReplacementCall {
  readonly exportName: TestquadExport;
  /** What follows the name: `.data<User>`. */
  readonly suffix?: string;
  /** The stretch of the text that becomes its arguments. */
  readonly start: number;
  readonly end: number;
  /** A part of the old code that is in the suffix, with its comments. */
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

/** With no semicolon, a next line that starts with a bracket ends a cast, but goes on from a call. */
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
