// Follows a value from the expression that makes it to the places that do something with it.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { isFunction, isWrapper, type Node, pathOf, type TypeInfo } from "./type-info";

const HOOKS = ["beforeEach", "afterEach", "beforeAll", "afterAll"];
const SEARCHES = ["every", "some", "filter", "find"];

/**
 * The expressions at which a value is called, read from, or handed to code that is not followed.
 * There are none if it is only dropped, given to an operator, taken as a condition or asserted on.
 */
export function usesOf(typeInfo: TypeInfo, node: Node, seen = new Set<Node>()): Node[] {
  if (seen.has(node)) return [];
  seen.add(node);
  const parent = node.parent!;
  const onward = (): Node[] => usesOf(typeInfo, parent, seen);
  if (isWrapper(parent)) return onward();

  switch (parent.type) {
    case "ExpressionStatement":
    case "UnaryExpression":
    case "BinaryExpression":
    case "IfStatement":
    case "WhileStatement":
      return [];
    case "AwaitExpression":
    case "ArrayExpression":
    case "LogicalExpression":
      return onward();
    case "ConditionalExpression":
      return parent.test === node ? [] : onward();
    case "SequenceExpression":
      return parent.expressions.at(-1) === node ? onward() : [];
    case "VariableDeclarator":
      return parent.id.type === "Identifier" ? usesOfName(typeInfo, parent.id, seen) : [node];
    case "AssignmentExpression":
      return parent.left.type === "Identifier" ? [...usesOfName(typeInfo, parent.left, seen), ...onward()] : [node];
    case "ArrowFunctionExpression":
      return usesOfResult(typeInfo, parent, seen);
    case "ReturnStatement":
      return usesOfResult(typeInfo, typeInfo.context.sourceCode.getAncestors(parent).findLast(isFunction)!, seen);
    case "CallExpression":
      return parent.arguments[0] === node && isAssertion(parent) ? [] : [node];
    default:
      return [node];
  }
}

export function readsOf(variable: TSESLint.Scope.Variable | null | undefined): Node[] {
  return variable?.references.filter((reference) => reference.isRead()).map(({ identifier }) => identifier) ?? [];
}

/** A name that the file does not read may be meant for another file, so it counts as a use itself. */
export function usesOfName(typeInfo: TypeInfo, name: TSESTree.Identifier, seen = new Set<Node>()): Node[] {
  const reads = readsOf(typeInfo.variableOf(name));
  return reads.length ? reads.flatMap((read) => usesOf(typeInfo, read, seen)) : [name];
}

function usesOfResult(typeInfo: TypeInfo, fn: TSESTree.FunctionLike, seen: Set<Node>): Node[] {
  const isNamed = fn.type === "FunctionDeclaration" && fn.id;
  const uses = isNamed ? usesOfName(typeInfo, fn.id!, seen) : usesOf(typeInfo, fn, seen);
  return uses.flatMap((use) => {
    if (isCallee(use)) return usesOf(typeInfo, use.parent!, seen);
    return isResultIgnored(typeInfo, use) ? [] : [use];
  });
}

export function isCallee(node: Node): boolean {
  return node.parent?.type === "CallExpression" && node.parent.callee === node;
}

/** Whether the code that receives this function ignores its result, or uses it only as a boolean. */
function isResultIgnored(typeInfo: TypeInfo, fn: Node): boolean {
  const signatures = typeInfo.expectedTypeOf(fn)?.getNonNullableType().getCallSignatures() ?? [];
  if (signatures.length && signatures.every((each) => typeInfo.isIntrinsic(each.getReturnType(), "void"))) return true;

  const call = fn.parent!;
  if (call.type !== "CallExpression") return false;
  if (isRunnerCall(typeInfo, call, ["it", "test", ...HOOKS])) return true;
  return SEARCHES.includes(pathOf(call).at(-1)!) && typeInfo.callsBuiltIn(call);
}

/** Whether a call starts at one of these functions of the test runner, and not at a helper of the same name. */
export function isRunnerCall(typeInfo: TypeInfo, call: Node, names: string[]): boolean {
  return call.type === "CallExpression" && names.includes(pathOf(call)[0]!) && !typeInfo.functionOf(call);
}

/** Whether the first argument of a call is what a test asserts on. That of `expect.objectContaining` is not. */
function isAssertion(call: TSESTree.CallExpression): boolean {
  const path = pathOf(call);
  return path[0] === "assert" || ["expect", "expect.soft"].includes(path.join("."));
}
