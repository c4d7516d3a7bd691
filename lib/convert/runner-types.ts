// Without the runner's types, `jest.fn()` is an error, and few fakes that have one can be converted.
import type ts from "typescript";
import type { Project } from "../compiler";
import { nodesIn } from "../compiler/syntax";

const NAMES = ["jest", "vi", "describe", "it", "test", "expect"];

/** The first of the runner's names that one of these files uses, and that the compiler has no declaration of. */
export function undeclaredRunnerName(project: Project, files: readonly string[]): string | undefined {
  const { ts } = project;
  return project.compile(new Map(), (program) => {
    const isUndeclared = (node: ts.Identifier): boolean => {
      const symbol = program.resolveName(node.text, ts.SymbolFlags.Value, node);
      if (!symbol) return true;
      const isImported = (symbol.flags & ts.SymbolFlags.Alias) !== 0;
      return isImported && !program.declaringFilesOf(program.checker.getAliasedSymbol(symbol)).length;
    };
    for (const file of files.flatMap((name) => program.file(name) ?? [])) {
      const uses = nodesIn(file)
        .filter(ts.isIdentifier)
        .filter((node) => NAMES.includes(node.text) && (node.parent as ts.CallExpression).expression === node);
      const found = NAMES.flatMap((name) => uses.find(({ text }) => text === name) ?? []).find(isUndeclared);
      if (found) return found.text;
    }
    return undefined;
  });
}
