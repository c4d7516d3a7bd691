// The `missing-export` rule: a factory lacks a value that a file under test imports from the mocked module.
import { basename, dirname } from "node:path";
import type ts from "typescript";
import { ancestorsOf, isVariableName, nodesIn } from "../compiler/syntax";
import type { Fakes } from "../fakes";
import type { TestCode } from "../fakes/code";
import type { ModuleMock } from "../fakes/module-mocks";
import { isProjectSource } from "../fakes/modules";
import { append } from "../fakes/variable-index";
import type { Finding } from "./finding";
import { type ImportGraph, isTypeOnly } from "./imports";

export function missingExports(fakes: Fakes, imports: ImportGraph, tests: ReadonlySet<ts.SourceFile>): Finding[] {
  const byFile = new Map<ts.SourceFile, ModuleMock[]>();
  for (const mock of fakes.moduleMocks) if (mock.path) append(byFile, mock.path.getSourceFile(), mock);
  const used = new Map<ts.SourceFile, Set<string>>();
  const usedIn = (file: ts.SourceFile): Set<string> =>
    used.get(file) ?? used.set(file, valuesUsedIn(fakes, file)).get(file)!;

  return [...byFile].flatMap(([test, mocks]) =>
    mocks.flatMap((mock) => {
      const supplied = tests.has(test) && mock.type && !mock.mayKeepOthers && exportsSuppliedBy(fakes, mock);
      if (!supplied) return [];
      return filesUnderTest(fakes, imports, test, mocks).flatMap((file) =>
        [...new Map(importedBy(fakes, file, mock).map((each) => [each.name, each])).values()]
          .filter(
            ({ name, local }) =>
              !supplied.has(name) &&
              fakes.types.member(mock.type!.parts, name) &&
              usedIn(file).has(local.text) &&
              !isConstEnum(fakes, local),
          )
          .map(({ name }): Finding => ({
            rule: "missing-export",
            node: mock.path!,
            symbol: `${mock.path!.text}.${name}`,
            message: `The factory of \`${mock.path!.text}\` lacks \`${name}\`, which ${basename(file.fileName)} imports.`,
          })),
      );
    }),
  );
}

/** The names that a factory exports, or undefined if it may export more, as when it spreads the real module. */
function exportsSuppliedBy({ code, tracer }: Fakes, { exports, mayBeDefault }: ModuleMock): Set<string> | undefined {
  const values = [...new Set(exports.flatMap((each) => tracer.valuesOf(each)))];
  for (const each of values)
    if (each.kind === "promise" && values.length < 100)
      values.push(...each.items.flatMap((item) => tracer.valuesOf(item)));
  const names = new Set<string>();
  for (const value of values.filter(({ kind }) => kind !== "promise" && kind !== "declared")) {
    if (value.kind !== "object") return undefined;
    const { byName, realSpreads } = tracer.membersOf(value);
    const hasComputed = (value.node as Partial<ts.ObjectLiteralExpression>).properties?.some(({ name }) =>
      name?.getText().startsWith("["),
    );
    if (realSpreads.length || hasComputed || mayGetDynamicMembers(code, value.node)) return undefined;
    for (const name of [...byName.keys(), ...(value.added?.byName.keys() ?? [])]) names.add(name);
  }
  if (mayBeDefault && !names.has("__esModule")) names.add("default");
  return values.some(({ kind }) => kind === "object") ? names : undefined;
}

/** Whether code may add members dynamically, as `Object.defineProperty(all, …)` and `all[name] = fn()` do. */
function mayGetDynamicMembers(code: TestCode, literal: ts.Node): boolean {
  const { ts } = code;
  const variable = ancestorsOf(literal).find((each) => !ts.isAssertionExpression(each));
  if (!variable || !ts.isVariableDeclaration(variable)) return false;
  return nodesIn(variable.parent.parent.parent).some((use) => {
    if (!ts.isIdentifier(use) || use.text !== variable.name.getText()) return false;
    const user = ancestorsOf(use).find(
      (each) => !ts.isAssertionExpression(each) && !ts.isParenthesizedExpression(each),
    )!;
    return ts.isCallExpression(user) || ts.isElementAccessExpression(user);
  });
}

/** The real files that a test imports. If any has the same name as the test, only those are returned. */
function filesUnderTest(
  { code }: Fakes,
  imports: ImportGraph,
  test: ts.SourceFile,
  mocks: readonly ModuleMock[],
): ts.SourceFile[] {
  const mocked = new Set(mocks.map(({ real }) => real?.fileName));
  const names = imports.of(test.fileName).files.filter((name) => !mocked.has(name) && !code.isTestFile(name));
  const stemOf = (name: string): string => basename(name).replace(/(\.(test|spec))?\.\w+$/, "");
  const stem = stemOf(test.fileName);
  const sameNamed = names.filter(
    (name) => stemOf(name) === stem || (stemOf(name) === "index" && basename(dirname(name)) === stem),
  );
  return [...new Set(sameNamed.length ? sameNamed : names)].flatMap((name) => code.program.file(name) ?? []);
}

function importedBy(
  { code, modules }: Fakes,
  file: ts.SourceFile,
  { real }: ModuleMock,
): { name: string; local: ts.Identifier }[] {
  const { ts } = code;
  return file.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    if (
      isTypeOnly(statement) ||
      modules.at((statement.moduleSpecifier as ts.StringLiteral).text, file)?.symbol !== real!.symbol
    )
      return [];
    const { name: local, namedBindings } = statement.importClause ?? {};
    const named =
      namedBindings && ts.isNamedImports(namedBindings)
        ? namedBindings.elements.filter(({ isTypeOnly }) => !isTypeOnly)
        : [];
    // Skip a package's namespace, such as `vscode`: the code uses far more of it than any one test runs.
    const namespace =
      namedBindings && ts.isNamespaceImport(namedBindings) && real!.fileName && isProjectSource(real!.fileName);
    const reads = namespace
      ? nodesIn(file)
          .filter(ts.isPropertyAccessExpression)
          .filter(
            ({ expression }) => ts.isIdentifier(expression) && code.localDeclarationOf(expression) === namedBindings,
          )
      : [];
    return [
      ...reads.map(({ name, expression }) => ({ name: name.text, local: expression as ts.Identifier })),
      ...(local ? [{ name: "default", local }] : []),
      ...named.map(({ name, propertyName = name }) => ({ name: propertyName.text, local: name })),
    ];
  });
}

/** The names that the file uses outside its types. */
function valuesUsedIn({ code }: Fakes, file: ts.SourceFile): Set<string> {
  const { ts } = code;
  const isErased = (node: ts.Node): boolean =>
    ts.isImportDeclaration(node) || ts.isInterfaceDeclaration(node) || (ts.isTypeNode(node) && !isExtended(node));
  const isExtended = ({ parent }: ts.Node): boolean =>
    (parent as Partial<ts.HeritageClause>).token === ts.SyntaxKind.ExtendsKeyword;
  return new Set(
    nodesIn(file, isErased)
      .filter((node) => isVariableName({ ts }, node))
      .map(({ text }) => text),
  );
}

function isConstEnum({ code: { ts, checker } }: Fakes, local: ts.Identifier): boolean {
  const alias = checker.getSymbolAtLocation(local);
  return !alias || (checker.getAliasedSymbol(alias).flags & ts.SymbolFlags.ConstEnum) !== 0;
}
