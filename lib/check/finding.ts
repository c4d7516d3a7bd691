import type ts from "typescript";

/** The likeliest bugs come first. */
export const RULES = [
  "missing-module",
  "unknown-member",
  "wrong-type",
  "wrong-async",
  "unused-module-mock",
  "missing-export",
  "unused-ignore",
  "wrong-nullish",
  "unchecked",
] as const;

export type RuleName = (typeof RULES)[number];

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Finding {
  readonly rule: RuleName;
  readonly node: ts.Node;
  /** Where it is shown, if that is not just the node. */
  readonly span?: Span;
  /** What it is about, such as `Post.title`. It has no position in it. */
  readonly symbol: string;
  readonly message: string;
  /** The real thing, and where that is declared. */
  readonly declared?: { readonly name: string; readonly node: ts.Node } | undefined;
  /** Whether only `--strict` reports it. */
  readonly isStrict?: boolean;
}

export function spanOf({ node, span }: Finding): Span {
  return span ?? { start: node.getStart(), end: node.end };
}
