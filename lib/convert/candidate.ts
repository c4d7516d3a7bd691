import type ts from "typescript";
import type { Edit } from "./edits";
import type { Reason } from "./reasons";
import type { RunnerName } from "./runner-calls";
import type { Source, Tree } from "../compiler/syntax";

/** A cast of an object literal, of an array literal or of a constant; a module's factory; or the runner's `fn()`. */
export type Form = "object" | "array" | "constant" | "factory" | "stub";

export const BEHAVIOURS = ["spy", "returns", "resolves", "rejects", "returnsThis"] as const;

/** What converted code imports from testquad. */
export type OurName = "mock" | "MockExports" | (typeof BEHAVIOURS)[number];

/** An edit that may name one of our exports, which each file has its own name for. It goes between `text` and `after`. */
export interface Change extends Edit {
  readonly ours?: OurName;
  readonly after?: string;
}

/** Something that may be converted. It has no types in it, so that their program can go once it is found. */
export interface Candidate {
  readonly form: Form;
  /** An error in this is the candidate's fault. */
  readonly node: ts.Node;
  readonly changes: readonly Change[];
  /** Why it stays, if that is known with no trial. */
  readonly refusals?: readonly Reason[];
  /** What to tell if it is converted. */
  readonly notes?: readonly Reason[];
  /** Whether it goes unreported if it is not tried, since it may be no fake at all. */
  readonly isQuiet?: boolean;
  /** The type that it stands for, as a message names it. */
  readonly typeName: string;
  /** The literals that would be checked. */
  readonly literals: readonly ts.Node[];
  /** The name of the type that each of their members belongs to. */
  readonly owners?: ReadonlyMap<ts.Node, string>;
  /** What seems wrong with their members. It is told only if the compiler objects too. */
  readonly suspicions?: readonly Reason[];
  /** Whether it would take its type from its place. */
  readonly isUntyped: boolean;
  /** Whether it could break nothing outside its own statement. */
  readonly isLocal: boolean;
  /** The candidate that gives it a place, and so has to be converted too. */
  readonly within?: Candidate | undefined;
  /** For a stub: its runner, and the file's name for that. */
  readonly runner?: { readonly name: RunnerName; readonly variable: string };
}

export type Finder = (source: Source) => Candidate[];

export function untried(form: Form, node: ts.Node, refusal: Reason, isQuiet = false): Candidate {
  return {
    form,
    node,
    refusals: [refusal],
    isQuiet,
    changes: [],
    typeName: "",
    literals: [],
    isUntyped: false,
    isLocal: true,
  };
}

/** The comments in a stretch of text that is replaced, each ready to be followed by code. */
function commentsIn({ file }: Tree, start: number, end: number, kept?: ts.Node): string[] {
  return [...file.text.slice(start, end).matchAll(/\/\*[^]*?\*\/|\/\/.*(?:\r\n?|\n)[ \t]*|(["'`]).*?\1/g)]
    .filter(({ index }) => !kept || start + index < kept.getStart() || start + index >= kept.end)
    .flatMap(([comment, quote]) => (quote ? [] : comment));
}

/** What stays of the code that a call replaces. */
export interface Call {
  readonly ours: OurName;
  /** What follows the name: `.data<User>`. */
  readonly suffix?: string;
  /** The stretch of the text that becomes its arguments. */
  readonly start: number;
  readonly end: number;
  /** A part of the old code that is in the suffix, with its comments. */
  readonly kept?: ts.Node | undefined;
}

/** Replaces a node with a call, and keeps its comments. The parentheses around it go too. */
export function callInPlaceOf(tree: Tree, node: ts.Node, { ours, suffix = "", start, end, kept }: Call): Change[] {
  const { ts, file } = tree;
  while (ts.isParenthesizedExpression(node.parent) && !ts.isNewExpression(node.parent.parent)) node = node.parent;
  const from = node.getStart();
  const space = /[\w$]/.test(file.text[from - 1] ?? "") ? " " : "";
  const before = commentsIn(tree, from, start, kept).map((each) => (each.startsWith("/*") ? `${each} ` : each));
  const after = commentsIn(tree, end, node.end, kept).map((each) => ` ${each}`);
  return [
    { start: from, end: start, text: space, ours, after: `${suffix}(${before.join("")}` },
    { start: end, end: node.end, text: `${after.join("")})` },
  ];
}
