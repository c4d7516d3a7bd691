// An index of where test code assigns to its variables and calls its helpers.
import type ts from "typescript";
import { withoutWrappers } from "../compiler/syntax";
import type { TestCode } from "./code";

/** Items grouped by the test, `describe` or file in which they appear. */
export class ByBlock<T> {
  private readonly own = new Map<ts.Node, T[]>();
  private readonly inside = new Map<ts.Node, T[]>();

  constructor(private readonly code: TestCode) {}

  add(at: ts.Node, item: T): void {
    this.blocksAround(at).forEach((block, index) => append(index ? this.inside : this.own, block, item));
  }

  /** The items that may have run before `use`. Those in other tests are left out. */
  before(use: ts.Node): T[] {
    const blocks = this.blocksAround(use);
    return [...blocks.flatMap((block) => this.own.get(block) ?? []), ...(this.inside.get(blocks[0]) ?? [])];
  }

  private blocksAround(node: ts.Node): ts.Node[] {
    const blocks = [this.code.blockOf(node)];
    for (const block of blocks) if (block.parent) blocks.push(this.code.blockOf(block));
    return blocks;
  }
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export class VariableIndex {
  private readonly assigned = new Map<ts.Node, ByBlock<ts.Expression>>();
  private readonly calls = new Map<ts.Node, ts.CallExpression[]>();

  constructor(private readonly code: TestCode) {}

  /** Call it for each node of the test code, before any value is traced. */
  note(node: ts.Node): void {
    const { code } = this;
    const { ts } = code;
    if (ts.isCallExpression(node)) {
      const callee = node.expression;
      const declaration = ts.isPropertyAccessExpression(callee)
        ? code.declarationInNamespace(callee.expression, callee)
        : ts.isIdentifier(callee) && code.declarationOf(callee);
      const value = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
      if (value) append(this.calls, withoutWrappers(code, value as ts.Expression), node);
    } else if (isAssignment(code, node)) {
      const target = withoutWrappers(code, node.left);
      const declaration = ts.isIdentifier(target) && code.localDeclarationOf(target);
      if (!declaration) return;
      code.origins.noteAssigned(declaration, node.right);
      if (!this.assigned.has(declaration)) this.assigned.set(declaration, new ByBlock(code));
      this.assigned.get(declaration)!.add(node, node.right);
    }
  }

  /** What a variable may have been assigned by the time of this use. */
  assignedTo(declaration: ts.Node, use: ts.Node): ts.Expression[] {
    const isSameFile = use.getSourceFile() === declaration.getSourceFile();
    return this.assigned.get(declaration)?.before(isSameFile ? use : declaration) ?? [];
  }

  callsOf(fn: ts.Node): readonly ts.CallExpression[] {
    return this.calls.get(fn) ?? [];
  }
}

export function isAssignment({ ts }: TestCode, node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}
