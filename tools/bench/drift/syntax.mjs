// What syntax alone can tell about a value. Nothing here asks a type checker, or shares code with `check`.
import ts from "typescript";

export function descendants(node, enters = () => true, found = []) {
  found.push(node);
  if (enters(node)) ts.forEachChild(node, (child) => void descendants(child, enters, found));
  return found;
}

export const isCast = (node) => ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node);
const isWrapper = (node) => isCast(node) || ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node);
export const unwrap = (node) => (isWrapper(node) ? unwrap(node.expression) : node);

export const isAssignment = (node) =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;

/** Whether this is a call whose last name matches: `spyOn` for `vi.spyOn(…)`. */
export const calls = (node, pattern) =>
  ts.isCallExpression(node) && pattern.test((node.expression.name ?? node.expression).text ?? "");

/** The calls of `a().b().c()`, from the last to the first. */
export function chain(node) {
  node = unwrap(node);
  if (ts.isCallExpression(node)) return [node, ...chain(node.expression)];
  return ts.isPropertyAccessExpression(node) ? chain(node.expression) : [];
}

export const isFn = (node) =>
  chain(node).some((call) => calls(call, /^(fn|createSpy)$/) || (calls(call, /^stub$/) && !call.arguments.length));

export function results(fn) {
  if (!fn.body) return [];
  if (!ts.isBlock(fn.body)) return [fn.body];
  return descendants(fn.body, (node) => !ts.isFunctionLike(node))
    .filter(ts.isReturnStatement)
    .flatMap((statement) => statement.expression ?? []);
}

const isScope = (node) => ts.isBlock(node) || ts.isSourceFile(node) || ts.isFunctionLike(node);
const scopeOf = (node) => ts.findAncestor(node.parent, isScope);
export const isExported = (node) => Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export);
const isDeclaration = (node) =>
  [ts.isVariableDeclaration, ts.isParameter, ts.isBindingElement, ts.isImportSpecifier].some((is) => is(node)) ||
  ts.isFunctionDeclaration(node) ||
  ts.isClassDeclaration(node);

/** Knows what is declared and assigned in test code. An import leads to the one export of its name. */
export class Variables {
  #declared = new Map();
  #exported = new Map();
  #assigned = new Map();

  constructor(nodes) {
    for (const node of nodes.filter((node) => isDeclaration(node) && node.name?.text)) {
      const scope = scopeOf(node);
      this.#declared.set(scope, (this.#declared.get(scope) ?? new Map()).set(node.name.text, node));
      if (isExported(node)) this.#exported.set(node.name.text, this.#exported.has(node.name.text) ? undefined : node);
    }
    for (const { left, right } of nodes.filter(isAssignment)) {
      const declaration = this.declarationOf(left);
      if (declaration) this.#assigned.set(declaration, [...(this.#assigned.get(declaration) ?? []), right]);
    }
  }

  declarationOf(name) {
    if (!ts.isIdentifier(name)) return undefined;
    const scope = ts.findAncestor(name, (node) => this.#declared.get(node)?.has(name.text) ?? false);
    const found = this.#declared.get(scope)?.get(name.text);
    return found && ts.isImportSpecifier(found) ? this.#exported.get((found.propertyName ?? found.name).text) : found;
  }

  valuesOf(name) {
    const declaration = this.declarationOf(name);
    if (!declaration) return [];
    if (ts.isFunctionDeclaration(declaration) || ts.isClassDeclaration(declaration)) return [declaration];
    return [declaration.initializer ?? [], this.#assigned.get(declaration) ?? []].flat();
  }
}
