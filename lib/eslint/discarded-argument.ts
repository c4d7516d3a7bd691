// Passing a matcher to a real function is not always a mistake. The function may be a test-data builder, which puts the
// matcher into an expected value.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { isFunction, type Node, type TypeInfo } from "./type-info";
import { isCallee, isRunnerCall, readsOf, usesOf, usesOfName } from "./uses";

/** Whether an argument of a real call provably never ends up anywhere that it could be used as a matcher. */
export function isArgumentDiscarded(typeInfo: TypeInfo, call: TSESTree.CallExpression, index: number): boolean {
  if (typeInfo.callsBuiltIn(call) && typeInfo.isIntrinsic(typeInfo.typeOf(call), "string", "number")) return true;

  const parameters = typeInfo.functionOf(call)?.params ?? [];
  const parameter = parameters.filter((each) => each.type !== "Identifier" || each.name !== "this")[index];
  if (parameter?.type === "Identifier" && allAreDeadEnds(typeInfo, readsOf(typeInfo.variableOf(parameter))))
    return true;

  // Tests share variables, but one test does not build another's data.
  const test = testAround(typeInfo, call);
  const isInOtherTest = (read: Node): boolean => test !== undefined && (testAround(typeInfo, read) ?? test) !== test;
  const kept = variablesThatMayKeep(typeInfo, call, call.arguments[index])
    .flatMap(readsOf)
    .filter((read) => !isInside(read, call) && !isInOtherTest(read));
  return !typeInfo.hasCallback(call) && allAreDeadEnds(typeInfo, [call, ...kept]);
}

/**
 * The variables in which a call may store an argument: its receiver, its other arguments, and the outer variables that
 * its body uses.
 */
function variablesThatMayKeep(
  typeInfo: TypeInfo,
  call: TSESTree.CallExpression,
  argument: Node,
): TSESLint.Scope.Variable[] {
  const { sourceCode } = typeInfo.context;
  const fn = typeInfo.functionOf(call);
  const inCall = sourceCode
    .getScope(call)
    .references.filter(({ identifier }) => isInside(identifier, call) && !isInside(identifier, argument));
  return [...inCall, ...(fn ? sourceCode.getScope(fn).through : [])].flatMap(({ identifier, resolved }) => {
    const value = typeInfo.resolve(identifier);
    const isVariable = resolved?.defs.some(({ type }) => type === "Variable" || type === "Parameter");
    return isVariable && value.type !== "Literal" && !isFunction(value) ? [resolved!] : [];
  });
}

/** Whether these values, and everything read from them, are never passed on. */
function allAreDeadEnds(typeInfo: TypeInfo, values: Node[]): boolean {
  const seen = new Set<Node>();
  const leadsNowhere = (value: Node): boolean => usesOf(typeInfo, value, seen).every(isDeadEnd);

  function isDeadEnd(use: Node): boolean {
    const parent = use.parent!;
    switch (parent.type) {
      case "MemberExpression":
      case "TemplateLiteral":
        return leadsNowhere(parent);
      case "CallExpression":
        return isCallee(use) && !typeInfo.hasCallback(parent) && leadsNowhere(parent);
      case "AssignmentExpression":
        return parent.left === use;
      case "VariableDeclarator":
        return typeInfo.context.sourceCode
          .getDeclaredVariables(parent)
          .every(
            ({ identifiers }) => parent.init === use && usesOfName(typeInfo, identifiers[0], seen).every(isDeadEnd),
          );
      default:
        return false;
    }
  }

  return values.every(leadsNowhere);
}

function isInside(inner: Node, outer: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

function testAround(typeInfo: TypeInfo, node: Node): Node | undefined {
  return typeInfo.context.sourceCode
    .getAncestors(node)
    .findLast((each) => isRunnerCall(typeInfo, each, ["it", "test"]));
}
