// A mock has the type of the real thing, so only the way in which a value was made can show that it is real.
import type { TSESTree } from "@typescript-eslint/utils";
import { isReplaced } from "./replaced";
import { bare, isFunction, memberName, type Node, type Typed } from "./typed";
import { allValues } from "./values";

/** Whether a call can be shown to reach a real function, and no spy or substitute by way of it. */
export function isRealCall(typed: Typed, call: TSESTree.CallExpression, seen = new Set<Node>()): boolean {
  if (seen.has(call)) return true;
  seen.add(call);
  const callee = bare(call.callee);
  if (callee.type !== "MemberExpression") {
    return (
      isBuiltInGlobal(typed, callee) ||
      allValues(typed, callee, (value) => isFunction(value) && callsOnlyReal(typed, value, seen))
    );
  }

  const name = memberName(callee);
  if (name === undefined) return false;
  if (isBuiltInGlobal(typed, callee.object)) return !isReplaced(typed, name);
  return allValues(typed, callee.object, (owner) => hasRealMethod(owner) && !isReplaced(typed, name, owner));

  function hasRealMethod(owner: Node): boolean {
    if (owner.type === "NewExpression") return isMadeByClass(typed, owner) && isWrittenMethod(typed, call);
    if (owner.type === "ClassDeclaration") return isWrittenMethod(typed, call);
    if (owner.type !== "ObjectExpression") return false;
    const member = owner.properties.findLast(
      (each) => each.type !== "Property" || (each.key as TSESTree.Identifier).name === name,
    );
    return member?.type === "Property" && isFunction(member.value) && callsOnlyReal(typed, member.value, seen);
  }
}

function isBuiltInGlobal(typed: Typed, expression: Node): boolean {
  const node = typed.resolve(expression);
  if (node.type !== "Identifier" || typed.variableOf(node)?.defs.length) return false;
  const declarations = typed.typeOf(node).getSymbol()?.declarations ?? [];
  return declarations.some((each) => typed.isBuiltIn(each)) && !isReplaced(typed, node.name);
}

/** `new` on a spy or a substitute gives no real object. */
function isMadeByClass(typed: Typed, made: TSESTree.NewExpression): boolean {
  const callee = bare(made.callee);
  const [definition] = callee.type === "Identifier" ? (typed.variableOf(callee)?.defs ?? []) : [];
  return callee.type === "Identifier" && (!definition || ["ClassName", "ImportBinding"].includes(definition.type));
}

/** A field may hold a spy that was handed to the constructor. */
function isWrittenMethod(typed: Typed, call: TSESTree.CallExpression): boolean {
  const declaration = typed.signatureOf(call);
  return declaration !== undefined && (declaration.name !== undefined || "body" in declaration);
}

/** A helper that may call a substitute is a way to name calls, or to pass matchers on. */
function callsOnlyReal(typed: Typed, node: Node, seen: Set<Node>): boolean {
  return typed
    .nodesIn(node)
    .every((each) => each.type !== "CallExpression" || isOnPrimitive(typed, each) || isRealCall(typed, each, seen));
}

function isOnPrimitive(typed: Typed, call: TSESTree.CallExpression): boolean {
  const callee = bare(call.callee);
  if (callee.type !== "MemberExpression") return false;
  const type = typed.checker.getBaseTypeOfLiteralType(typed.typeOf(callee.object));
  return typed.checker.isArrayType(type) || typed.isBasic(type, "string", "number");
}
