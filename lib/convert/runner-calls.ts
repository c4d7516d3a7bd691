// Calls of `vi` and `jest`.
import type ts from "typescript";
import { dottedName, type Tree } from "../compiler/syntax";

export type RunnerName = "jest" | "vitest";

export interface RunnerCall {
  readonly runner: RunnerName;
  /** The names that follow the runner's: `fn` and `mockReturnValue` in `vi.fn().mockReturnValue(1)`. */
  readonly path: string[];
}

const RUNNERS = new Map<string, RunnerName>([
  ["jest", "jest"],
  ["vi", "vitest"],
  ["vitest", "vitest"],
]);

/** Tells a file's calls of its runner, under any name that it imports that by. */
export function runnerCallsIn(tree: Tree): (node: ts.Node) => RunnerCall | undefined {
  const { ts, nodes } = tree;
  const runners = new Map(RUNNERS);
  for (const { propertyName, name } of nodes.filter(ts.isImportSpecifier))
    if (propertyName && RUNNERS.has(propertyName.text)) runners.set(name.text, RUNNERS.get(propertyName.text)!);
  return (node) => {
    const names = ts.isCallExpression(node) ? dottedName(tree, node.expression).split(".") : [];
    const index = names.findLastIndex((name) => runners.has(name));
    return index < 0 ? undefined : { runner: runners.get(names[index])!, path: names.slice(index + 1) };
  };
}
