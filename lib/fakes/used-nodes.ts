// Finds the helper code that one test file uses. A file that gathers all of a project's mocks usually holds far more.
import type ts from "typescript";
import { isVariableName, nodesIn } from "../compiler/syntax";
import type { TestCode } from "./code";
import { append } from "./variable-index";

/**
 * Returns, by file, the nodes of the test, of its helpers' top-level side effects, and of every declaration that those
 * refer to.
 */
export function nodesUsedBy(code: TestCode, test: ts.SourceFile): Map<ts.SourceFile, ts.Node[]> {
  const { ts } = code;
  const effects = [...code.files].flatMap(({ statements }) => statements.filter(ts.isExpressionStatement));
  const reached = new Set<ts.Node>([...test.statements, ...effects]);
  const byFile = new Map<ts.SourceFile, ts.Node[]>([[test, [test]]]);
  for (const statement of reached) {
    const file = statement.getSourceFile();
    for (const node of ts.isImportDeclaration(statement) ? [] : nodesIn(statement)) {
      append(byFile, file, node);
      let declaration: ts.Node | undefined = isVariableName(code, node) ? code.declarationOf(node) : undefined;
      // A namespace import names a whole file.
      if (declaration && ts.isSourceFile(declaration)) for (const each of declaration.statements) reached.add(each);
      while (declaration?.parent?.parent) declaration = declaration.parent;
      if (declaration?.parent) reached.add(declaration);
    }
  }
  return byFile;
}
