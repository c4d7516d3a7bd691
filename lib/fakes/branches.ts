// Which branches of a helper one call of it takes.
import type ts from "typescript";
import { nodesIn, resultsOf } from "../compiler/syntax";
import type { TestCode } from "./code";
import type { Frame, Value, Written } from "./value";

export class Branches {
  private readonly tested = new Map<ts.Node, boolean>();

  constructor(
    private readonly code: TestCode,
    private readonly valuesOf: (written: Written) => readonly Value[],
  ) {}

  /** The results of a helper, less those that its arguments rule out. */
  reached(fn: ts.FunctionLikeDeclaration, frame: Frame | undefined): ts.Expression[] {
    const { ts } = this.code;
    let results = resultsOf(this.code, fn);
    for (const each of results.length > 1 && frame?.fn === fn
      ? (fn.body as ts.Block).statements.filter(ts.isIfStatement)
      : []) {
      const truth = this.truthOf(each.expression, frame);
      if (truth === undefined) continue;
      const [taken, other] = truth
        ? [each.thenStatement, each.elseStatement]
        : [each.elseStatement, each.thenStatement];
      const last = taken && ts.isBlock(taken) ? taken.statements.at(-1) : taken;
      const end = last && ts.isReturnStatement(last) ? each.end : Infinity;
      results = results.filter(({ pos }) => pos < end && !(other && other.pos <= pos && pos < other.end));
    }
    return results;
  }

  /** Whether a helper's flag is set, in one call of it. */
  truthOf(condition: ts.Expression, frame: Frame | undefined): boolean | undefined {
    const { ts } = this.code;
    if (!frame) return undefined;
    if (ts.isPrefixUnaryExpression(condition) && condition.operator === ts.SyntaxKind.ExclamationToken) {
      const truth = this.truthOf(condition.operand, frame);
      return truth === undefined ? undefined : !truth;
    }
    const values = this.valuesOf({ node: condition, frame }).filter(({ kind }) => kind !== "declared");
    const truths = new Set(values.map((each) => (each.kind === "primitive" ? Boolean(each.value) : undefined)));
    return truths.size === 1 ? [...truths][0] : undefined;
  }

  /** Whether a helper asks what kind of value its parameter is. Only the compiler knows what it is in each branch. */
  isTested(declaration: ts.Node): boolean {
    const { ts } = this.code;
    if (declaration.kind !== ts.SyntaxKind.Parameter) return false;
    if (!this.tested.has(declaration)) {
      const { TypeOfExpression, InstanceOfKeyword, InKeyword } = ts.SyntaxKind;
      const isTest = (test: ts.Node): boolean =>
        test.kind === TypeOfExpression ||
        (ts.isBinaryExpression(test) && [InstanceOfKeyword, InKeyword].includes(test.operatorToken.kind)) ||
        (ts.isCallExpression(test) && test.expression.getText() === "Array.isArray");
      const name = (declaration as ts.ParameterDeclaration).name.getText();
      this.tested.set(
        declaration,
        nodesIn(declaration.parent).some((each) => ts.isIdentifier(each) && each.text === name && isTest(each.parent)),
      );
    }
    return this.tested.get(declaration)!;
  }
}
