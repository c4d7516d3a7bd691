// Works out which branches of a test helper run in one call of it.
import type ts from "typescript";
import { nodesIn, returnedExpressions } from "../compiler/syntax";
import type { TestCode } from "./code";
import type { CallFrame, Value, NodeInFrame } from "./value";

export class Branches {
  private readonly narrowed = new Map<ts.Node, boolean>();

  constructor(
    private readonly code: TestCode,
    private readonly valuesOf: (expr: NodeInFrame) => readonly Value[],
  ) {}

  /** The expressions that a helper returns, except those that this call's arguments rule out. */
  reached(fn: ts.FunctionLikeDeclaration, frame: CallFrame | undefined): ts.Expression[] {
    const results = returnedExpressions(this.code, fn);
    return results.length > 1 ? results.filter((each) => this.isReached(each, frame)) : results;
  }

  /** Whether one call of a helper can reach a node, judging by the helper's `if` statements. */
  isReached({ pos }: ts.Node, frame: CallFrame | undefined): boolean {
    const { ts } = this.code;
    const { statements } = (frame?.fn.body ?? {}) as Partial<ts.Block>;
    if (!statements || pos < statements.pos || pos >= statements.end) return true;
    return statements.filter(ts.isIfStatement).every((each) => {
      const truth = each.expression.end <= pos ? this.truthOf(each.expression, frame) : undefined;
      if (truth === undefined) return true;
      const [taken, other] = truth
        ? [each.thenStatement, each.elseStatement]
        : [each.elseStatement, each.thenStatement];
      const last = taken && ts.isBlock(taken) ? taken.statements.at(-1) : taken;
      if (pos >= each.end) return !last || !ts.isReturnStatement(last);
      return !other || pos < other.pos || pos >= other.end;
    });
  }

  /** Whether a condition is true in one call of a helper, or undefined if that is unknown. */
  truthOf(condition: ts.Expression, frame: CallFrame | undefined): boolean | undefined {
    const { ts } = this.code;
    if (!frame) return undefined;
    if (ts.isPrefixUnaryExpression(condition) && condition.operator === ts.SyntaxKind.ExclamationToken) {
      const truth = this.truthOf(condition.operand, frame);
      return truth === undefined ? undefined : !truth;
    }
    const { EqualsEqualsEqualsToken: same, ExclamationEqualsEqualsToken: different } = ts.SyntaxKind;
    if (ts.isBinaryExpression(condition) && [same, different].includes(condition.operatorToken.kind)) {
      const [left, right] = [condition.left, condition.right].map((node) => this.constantOf({ node, frame }));
      return left && right && (left.value === right.value) === (condition.operatorToken.kind === same);
    }
    const constant = this.constantOf({ node: condition, frame });
    return constant && Boolean(constant.value);
  }

  private constantOf(expr: NodeInFrame): { readonly value: unknown } | undefined {
    const [first, ...others] = this.valuesOf(expr).filter(({ kind }) => kind !== "declared");
    if (first?.kind !== "primitive") return undefined;
    return others.every((each) => each.kind === "primitive" && each.value === first.value) ? first : undefined;
  }

  /**
   * Whether a helper narrows this parameter, as with `typeof`. Only the compiler then knows its type in each branch.
   */
  isNarrowed(declaration: ts.Node): boolean {
    const { ts } = this.code;
    if (declaration.kind !== ts.SyntaxKind.Parameter) return false;
    if (!this.narrowed.has(declaration)) {
      const { TypeOfExpression, InstanceOfKeyword, InKeyword } = ts.SyntaxKind;
      const isTest = (test: ts.Node): boolean =>
        test.kind === TypeOfExpression ||
        (ts.isBinaryExpression(test) && [InstanceOfKeyword, InKeyword].includes(test.operatorToken.kind)) ||
        (ts.isCallExpression(test) && test.expression.getText() === "Array.isArray");
      const name = (declaration as ts.ParameterDeclaration).name.getText();
      this.narrowed.set(
        declaration,
        nodesIn(declaration.parent).some((each) => ts.isIdentifier(each) && each.text === name && isTest(each.parent)),
      );
    }
    return this.narrowed.get(declaration)!;
  }
}
