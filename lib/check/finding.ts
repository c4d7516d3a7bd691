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
  /** The range to report, if it differs from the node's. */
  readonly span?: Span;
  /** What the finding is about, such as `Post.title`. It contains no position. */
  readonly symbol: string;
  readonly message: string;
  /** The name and declaration of the real thing. */
  readonly declared?: { readonly name: string; readonly node: ts.Node } | undefined;
  /** Whether only `--strict` reports it. */
  readonly isStrict?: boolean;
}

export function spanOf({ node, span }: Finding): Span {
  return span ?? { start: node.getStart(), end: node.end };
}
