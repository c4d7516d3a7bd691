// Helpers for walking TypeScript's AST.
import type ts from "typescript";
import type { Checker, Program, Project, TsApi, TsSymbol } from "./index";

/** A file's syntax, without types. */
export interface ParsedFile {
  readonly ts: TsApi;
  readonly file: ts.SourceFile;
  /** Every node, in source order. */
  readonly nodes: readonly ts.Node[];
}

/** One file with its types. */
export interface TypedFile extends ParsedFile {
  readonly project: Project;
  readonly program: Program;
  readonly checker: Checker;
}

/** The 1-based line number of a position. */
export function lineOf(file: ts.SourceFile, position: number): number {
  return file.getLineAndCharacterOfPosition(position).line + 1;
}

/** A node and its descendants, in source order. The children of a node that passes `shouldSkip` are left out. */
export function nodesIn(root: ts.Node, shouldSkip?: (node: ts.Node) => boolean): ts.Node[] {
  const found: ts.Node[] = [];
  // This is a loop, because recursion would overflow the call stack on a long concatenation.
  const pending = [root];
  for (let node; (node = pending.pop());) {
    found.push(node);
    if (node !== root && shouldSkip?.(node)) continue;
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    while (children.length) pending.push(children.pop()!);
  }
  return found;
}

/** A node's ancestors, innermost first. */
export function ancestorsOf(node: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  for (let above = node.parent; above; above = above.parent) found.push(above);
  return found;
}

export function containsPosition(node: ts.Node, position: number): boolean {
  return position < node.end && node.pos <= position && node.getStart() <= position;
}

/** The innermost node at a position. */
export function nodeAt(node: ts.Node, position: number): ts.Node {
  const child = node.forEachChild((each) => (each.pos <= position && position < each.end ? each : undefined));
  return child ? nodeAt(child, position) : node;
}

export function withoutParentheses({ ts }: ParsedFile, node: ts.Expression): ts.Expression {
  while (ts.isParenthesizedExpression(node)) node = node.expression;
  return node;
}

/** An expression without its parentheses, casts, `as const` and `satisfies`. */
export function skipAssertions(tree: ParsedFile, value: ts.Expression): ts.Expression {
  const node = withoutParentheses(tree, value);
  const isWrapper = tree.ts.isAssertionExpression(node) || tree.ts.isSatisfiesExpression(node);
  return isWrapper ? skipAssertions(tree, node.expression) : node;
}

/** An expression without its parentheses, casts, `satisfies` and `!`. */
export function withoutWrappers({ ts }: Pick<ParsedFile, "ts">, value: ts.Expression): ts.Expression {
  let node = value;
  while (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  )
    node = node.expression;
  return node;
}

/** `as const` does not count as a cast. */
export function isCast({ ts }: ParsedFile, node: ts.Node): node is ts.AssertionExpression {
  return ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type);
}

export function isStringLiteralLike({ ts }: Pick<ParsedFile, "ts">, node: ts.Node): node is ts.StringLiteralLike {
  return ts.isStringLiteral(node) || ts.isNoSubstitutionTemplateLiteral(node);
}

export function isLambda(
  { ts }: Pick<ParsedFile, "ts">,
  node: ts.Node,
): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

/** The paths in a file's `import` and `export … from` statements. */
export function importedPathsIn({ ts }: Pick<ParsedFile, "ts">, { statements }: ts.SourceFile): string[] {
  return statements.flatMap((each) => {
    const path = (ts.isImportDeclaration(each) || ts.isExportDeclaration(each)) && each.moduleSpecifier;
    return path && ts.isStringLiteral(path) ? path.text : [];
  });
}

/** The expressions that a function returns. */
export function returnedExpressions({ ts }: Pick<ParsedFile, "ts">, fn: ts.FunctionLikeDeclaration): ts.Expression[] {
  if (!fn.body) return [];
  if (!ts.isBlock(fn.body)) return [fn.body];
  return nodesIn(fn.body, ts.isFunctionLike).flatMap((node) => (ts.isReturnStatement(node) && node.expression) || []);
}

/** The names along a chain of property reads and calls, ignoring casts: `vi.mock` for `(vi as any)["mock"]`. */
export function dottedName(tree: ParsedFile, node: ts.Expression): string {
  const { ts } = tree;
  if (ts.isIdentifier(node)) return node.text;
  if (ts.isPropertyAccessExpression(node)) return `${dottedName(tree, node.expression)}.${node.name.text}`;
  if (ts.isElementAccessExpression(node) && isStringLiteralLike(tree, node.argumentExpression))
    return `${dottedName(tree, node.expression)}.${node.argumentExpression.text}`;
  const leadsOn = [ts.isCallExpression, ts.isParenthesizedExpression, ts.isAssertionExpression, ts.isNonNullExpression];
  return leadsOn.some((is) => is(node)) ? dottedName(tree, (node as ts.CallExpression).expression) : "";
}

/** The innermost statement of a block or a file that contains the node. */
export function statementOf({ ts }: ParsedFile, node: ts.Node): ts.Node {
  const isList = (each: ts.Node): boolean => ts.isSourceFile(each) || ts.isBlock(each) || ts.isModuleBlock(each);
  while (node.parent && !isList(node.parent)) node = node.parent;
  return node;
}

/** Whether the node is an identifier that names something in scope, rather than a property. */
export function isVariableName({ ts }: Pick<ParsedFile, "ts">, node: ts.Node): node is ts.Identifier {
  const { parent } = node;
  if (!ts.isIdentifier(node) || (parent as ts.BindingElement).propertyName === node) return false;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  const isMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    (ts.isObjectLiteralElement(parent) && !ts.isShorthandPropertyAssignment(parent));
  return !isMember || parent.name !== node;
}

/** Whether a variable is declared here, and not just used. */
export function isDeclarationName({ ts }: ParsedFile, variable: ts.Identifier): boolean {
  const { parent } = variable;
  return (parent as ts.NamedDeclaration).name === variable && !ts.isShorthandPropertyAssignment(parent);
}

/** The roots, plus each of `declarations` that they refer to by name, directly or indirectly. */
export function reachedFrom(tree: ParsedFile, roots: ts.Node[], declarations: ts.NamedDeclaration[]): Set<ts.Node> {
  const unreached = new Map<string, ts.Node[]>();
  for (const declaration of declarations)
    for (const name of declaration.name ? nodesIn(declaration.name).filter(tree.ts.isIdentifier) : [])
      unreached.set(name.text, [...(unreached.get(name.text) ?? []), declaration]);
  const reached = new Set(roots);
  for (const root of reached) {
    for (const node of nodesIn(root).filter(tree.ts.isIdentifier)) {
      const isExported = tree.ts.isExportDeclaration(root);
      if (!unreached.has(node.text) || (!isExported && (!isVariableName(tree, node) || isDeclarationName(tree, node))))
        continue;
      for (const declaration of unreached.get(node.text)!) reached.add(declaration);
      unreached.delete(node.text);
    }
  }
  return reached;
}

/** What a statement declares. */
export function declarationsIn({ ts }: ParsedFile, statement: ts.Statement): ts.NamedDeclaration[] {
  if (ts.isVariableStatement(statement)) return [...statement.declarationList.declarations];
  return (statement as ts.DeclarationStatement).name ? [statement as ts.DeclarationStatement] : [];
}

/** The symbol that an import or a re-export leads to. Any other symbol is returned as it is. */
export function withoutAlias({ ts, checker }: Pick<TypedFile, "ts" | "checker">, symbol: TsSymbol): TsSymbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** A type parameter's default. TypeScript 7 has another name for it. */
export function defaultTypeOf(parameter: ts.TypeParameterDeclaration): ts.TypeNode | undefined {
  return parameter.default ?? (parameter as { defaultType?: ts.TypeNode }).defaultType;
}
