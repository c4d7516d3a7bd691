// Calls of `vi`, `jest` and testquad.
import type ts from "typescript";
import { dottedName, type ParsedFile, withoutWrappers } from "../compiler/syntax";
import type { CheckedFile } from "./likely-bugs";

export type RunnerName = "jest" | "vitest";

export interface RunnerCall {
  readonly runner: RunnerName;
  /** The names that follow the runner's: `fn` and `mockReturnValue` in `vi.fn().mockReturnValue(1)`. */
  readonly path: string[];
}

const MODULES = ["", "@jest/globals", "vitest"];
const RUNNERS = new Map<string, RunnerName>([
  ["jest", "jest"],
  ["vi", "vitest"],
  ["vitest", "vitest"],
]);

/** Recognises a call of the runner by resolving its first name to a declaration. */
export function runnerCallAt(source: CheckedFile, node: ts.Node): RunnerCall | undefined {
  const { ts, fakes } = source;
  const path: string[] = [];
  for (let call = node; ts.isCallExpression(call);) {
    const origin = fakes.code.origins.originOf(call.expression);
    const runner = origin && MODULES.includes(origin.module) && RUNNERS.get(origin.path[0]);
    if (runner) return { runner, path: [...origin.path.slice(1), ...path] };
    const callee = withoutWrappers(source, call.expression);
    if (!ts.isPropertyAccessExpression(callee)) return undefined;
    path.unshift(callee.name.text);
    call = withoutWrappers(source, callee.expression);
  }
  return undefined;
}

/** Recognises calls of the runner by spelling alone, as the runners themselves do when they hoist a call. */
export function runnerCallsIn(tree: ParsedFile): (node: ts.Node) => RunnerCall | undefined {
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

/** Which of testquad's functions an expression names, such as `mock.data`, however it was imported. */
export function testquadFunctionAt({ fakes }: CheckedFile, node: ts.Expression): string | undefined {
  const origin = fakes.code.origins.originOf(node);
  return origin?.module === "testquad" ? origin.path.join(".") : undefined;
}
