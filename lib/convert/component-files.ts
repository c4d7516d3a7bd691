// TypeScript cannot read a .vue file. It sees a loose shim where vue-tsc sees the real types, so it cannot verify an
// edit that depends on them. The same goes for .svelte and .astro.
import type ts from "typescript";
import type { TsSymbol } from "../compiler";
import { ancestorsOf, nodesIn, type TypedFile, statementOf } from "../compiler/syntax";
import { filesMatching } from "./other-files";

const COMPONENT = /\.(vue|svelte|astro)["'`]/;

export function isComponent(quotedPath: string): boolean {
  return COMPONENT.test(quotedPath);
}

/** A quick filter, which lets projects with no component files skip the search. */
const IMPORTS_COMPONENT = /\b(from|import|require|module|[mM]ock)[\s(]*["'`][^"'`\n]*\.(vue|svelte|astro)["'`]/;

/** Whether a value's type, or its contextual type, may come from a component file. */
export function valueUsesComponent(source: TypedFile, value: ts.Node): boolean {
  const { ts, project } = source;
  if (!filesMatching(project, IMPORTS_COMPONENT).length) return false;
  const around = ancestorsOf(value).flatMap((node) =>
    ts.isCallOrNewExpression(node) ? node.expression : ((node as ts.VariableDeclaration).type ?? []),
  );
  return leadsToComponent(source, [statementOf(source, value), ...around]);
}

/**
 * Whether an export's type may come from a component file. An export that the module seems to lack may come from one
 * too.
 */
export function exportUsesComponent(source: TypedFile, module: TsSymbol, name: string): boolean {
  const { checker, program, project } = source;
  if (!filesMatching(project, IMPORTS_COMPONENT).length) return false;
  const files = program.declarationsOf(module).filter(source.ts.isSourceFile);
  const member = checker.getPropertyOfType(checker.getTypeOfSymbol(module), name);
  const declarations = member ? program.declarationsOf(member) : [];
  if (declarations.length) return leadsToComponent(source, declarations);
  return files.some((file) => reexportsComponent(source, file));
}

/** Follows each name to its declaration, and on from there, within the project. */
function leadsToComponent(source: TypedFile, start: readonly ts.Node[]): boolean {
  const { ts, checker, program } = source;
  const roots = new Set(start);
  // A declaration with a type annotation does not infer its type from its body or initializer.
  const isTyped = (node: ts.Node): boolean => {
    const { type, body, initializer } = node.parent as ts.FunctionDeclaration & ts.VariableDeclaration;
    return type !== undefined && (node === body || node === initializer);
  };
  for (const root of roots) {
    if (isInComponentShim(source, root)) return true;
    if (root.getSourceFile().fileName.includes("/node_modules/")) continue;
    const path = ancestorsOf(root).map(specifierOf).find(Boolean);
    if (path && isComponent(path.getText())) return true;
    for (const node of nodesIn(root, (each) => !start.includes(root) && isTyped(each))) {
      if (ts.isStringLiteral(node) && isComponent(node.getText())) return true;
      const symbol = ts.isIdentifier(node) ? symbolAt(source, node) : undefined;
      if (!symbol) continue;
      const isAlias = (symbol.flags & ts.SymbolFlags.Alias) !== 0;
      const [own, real] = [symbol, isAlias ? checker.getAliasedSymbol(symbol) : symbol].map(program.declarationsOf);
      if (isAlias && !real.length && own.some((each) => importsComponent(source, each))) return true;
      for (const each of [...own, ...real]) if (!ts.isSourceFile(each)) roots.add(each);
    }
  }
  return false;
}

/** For the shorthand `{ name }`, this returns the variable rather than the property. */
function symbolAt({ ts, checker, program }: TypedFile, name: ts.Identifier): TsSymbol | undefined {
  return ts.isShorthandPropertyAssignment(name.parent)
    ? program.resolveName(name.text, ts.SymbolFlags.Value, name)
    : checker.getSymbolAtLocation(name);
}

/** Whether it is in a `declare module "*.vue"`. */
function isInComponentShim({ ts }: TypedFile, node: ts.Node): boolean {
  return ancestorsOf(node).some((each) => ts.isModuleBlock(each) && isComponent(each.parent.name.getText()));
}

function specifierOf(node: ts.Node): ts.Expression | undefined {
  return (node as ts.ExportDeclaration).moduleSpecifier;
}

/** Whether an unresolved name is imported from a file that may re-export it from a component file. */
function importsComponent(source: TypedFile, alias: ts.Node): boolean {
  const path = ancestorsOf(alias).map(specifierOf).find(Boolean);
  return (path ? filesAt(source, path) : [alias.getSourceFile()]).some((file) => reexportsComponent(source, file));
}

function reexportsComponent(source: TypedFile, start: ts.SourceFile): boolean {
  const files = new Set([start]);
  for (const { statements } of files)
    for (const statement of statements) {
      const path = specifierOf(statement);
      if (path && isComponent(path.getText())) return true;
      if (path && source.ts.isExportDeclaration(statement)) for (const file of filesAt(source, path)) files.add(file);
    }
  return false;
}

function filesAt({ ts, checker, program }: TypedFile, path: ts.Node): ts.SourceFile[] {
  const module = checker.getSymbolAtLocation(path);
  return module ? program.declarationsOf(module).filter(ts.isSourceFile) : [];
}
