import type ts from "typescript";

declare const require: (name: string) => unknown;

export type TypeScript = typeof ts;

/** One file as the compiler sees it. This rule works on the compiler's tree, since it plans for other files too. */
export interface Source {
  readonly ts: TypeScript;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly file: ts.SourceFile;
}

/** The very compiler that made the program, since the numbers of its kinds and flags vary by version. */
export function compilerOf(program: ts.Program): TypeScript {
  const library = program.getSourceFiles().find(({ fileName }) => /\/lib\/lib\.[\w.]*d\.ts$/.test(fileName));
  try {
    return require(library!.fileName.replace(/[^/]*$/, "typescript.js")) as TypeScript;
  } catch {
    return require("typescript") as TypeScript; // the project has libraries of its own
  }
}

export function isTypeScript({ fileName }: ts.SourceFile): boolean {
  return /\.[cm]?tsx?$/.test(fileName);
}

/** Counted from 1, as in a message. */
export function lineOf(file: ts.SourceFile, position: number): number {
  return file.getLineAndCharacterOfPosition(position).line + 1;
}

/** A node and all that is inside it, in the order of the text. It does not look into a node that is `closed`. */
export function nodesIn(root: ts.Node, closed?: (node: ts.Node) => boolean): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    found.push(node);
    if (node === root || !closed?.(node)) node.forEachChild(visit);
  };
  visit(root);
  return found;
}

/** What is around a node, innermost first. */
export function ancestorsOf(node: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  for (let above = node.parent; above; above = above.parent) found.push(above);
  return found;
}

export function withoutParentheses({ ts }: Source, node: ts.Expression): ts.Expression {
  while (ts.isParenthesizedExpression(node)) node = node.expression;
  return node;
}

/** The names along a chain of reads and calls, whatever is cast in it: `vi.mock` for `(vi as any)["mock"]`. */
export function dottedName(source: Source, node: ts.Expression): string {
  const { ts } = source;
  if (ts.isPropertyAccessExpression(node)) return `${dottedName(source, node.expression)}.${node.name.text}`;
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
    return `${dottedName(source, node.expression)}.${node.argumentExpression.text}`;
  const leadsOn = [ts.isCallExpression, ts.isParenthesizedExpression, ts.isAssertionExpression, ts.isNonNullExpression];
  if (leadsOn.some((is) => is(node))) return dottedName(source, (node as ts.CallExpression).expression);
  return ts.isIdentifier(node) ? node.text : "";
}

/** The smallest whole statement that holds a node. */
export function statementOf({ ts }: Source, node: ts.Node): ts.Node {
  const isList = (each: ts.Node): boolean => ts.isSourceFile(each) || ts.isBlock(each) || ts.isModuleBlock(each);
  return [node, ...ancestorsOf(node)].find(({ parent }) => !parent || isList(parent))!;
}

/** The innermost node at a position. */
export function nodeAt(node: ts.Node, position: number): ts.Node {
  const child = node.forEachChild((each) => (each.pos <= position && position < each.end ? each : undefined));
  return child ? nodeAt(child, position) : node;
}
