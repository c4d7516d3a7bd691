// A mock has the type of the real thing, so only the way in which a value was made can show that it is real.
import type { TSESTree } from "@typescript-eslint/utils";
import { isReplaced } from "./replaced-member";
import { unwrap, isFunction, memberName, type Node, type TypeInfo } from "./type-info";
import { allValues } from "./values";

/** Whether a call provably reaches a real function, which in turn calls no spy or substitute. */
export function isRealCall(typeInfo: TypeInfo, call: TSESTree.CallExpression, seen = new Set<Node>()): boolean {
  if (seen.has(call)) return true;
  seen.add(call);
  const callee = unwrap(call.callee);
  if (callee.type !== "MemberExpression") {
    return (
      isBuiltInGlobal(typeInfo, callee) ||
      allValues(typeInfo, callee, (value) => isFunction(value) && callsOnlyReal(typeInfo, value, seen))
    );
  }

  const name = memberName(callee);
  if (name === undefined) return false;
  if (isBuiltInGlobal(typeInfo, callee.object)) return !isReplaced(typeInfo, name);
  return allValues(typeInfo, callee.object, (owner) => hasRealMethod(owner) && !isReplaced(typeInfo, name, owner));

  function hasRealMethod(owner: Node): boolean {
    if (owner.type === "NewExpression") return isMadeByClass(typeInfo, owner) && isDeclaredMethod(typeInfo, call);
    if (owner.type === "ClassDeclaration") return isDeclaredMethod(typeInfo, call);
    if (owner.type !== "ObjectExpression") return false;
    const member = owner.properties.findLast(
      (each) => each.type !== "Property" || (each.key as TSESTree.Identifier).name === name,
    );
    return member?.type === "Property" && isFunction(member.value) && callsOnlyReal(typeInfo, member.value, seen);
  }
}

function isBuiltInGlobal(typeInfo: TypeInfo, expression: Node): boolean {
  const node = typeInfo.resolve(expression);
  if (node.type !== "Identifier" || typeInfo.variableOf(node)?.defs.length) return false;
  const declarations = typeInfo.typeOf(node).getSymbol()?.declarations ?? [];
  return declarations.some((each) => typeInfo.isBuiltIn(each)) && !isReplaced(typeInfo, node.name);
}

/** Calling `new` on a spy or a substitute does not create a real object. */
function isMadeByClass(typeInfo: TypeInfo, made: TSESTree.NewExpression): boolean {
  const callee = unwrap(made.callee);
  const [definition] = callee.type === "Identifier" ? (typeInfo.variableOf(callee)?.defs ?? []) : [];
  return callee.type === "Identifier" && (!definition || ["ClassName", "ImportBinding"].includes(definition.type));
}

/** Only a declared method counts, since a field may hold a spy that was passed to the constructor. */
function isDeclaredMethod(typeInfo: TypeInfo, call: TSESTree.CallExpression): boolean {
  const declaration = typeInfo.signatureOf(call);
  return declaration !== undefined && (declaration.name !== undefined || "body" in declaration);
}

/** A helper that may call a substitute does not count as real. It may make the calls to check, or pass matchers on. */
function callsOnlyReal(typeInfo: TypeInfo, node: Node, seen: Set<Node>): boolean {
  return typeInfo
    .nodesIn(node)
    .every(
      (each) => each.type !== "CallExpression" || isOnPrimitive(typeInfo, each) || isRealCall(typeInfo, each, seen),
    );
}

function isOnPrimitive(typeInfo: TypeInfo, call: TSESTree.CallExpression): boolean {
  const callee = unwrap(call.callee);
  if (callee.type !== "MemberExpression") return false;
  const type = typeInfo.checker.getBaseTypeOfLiteralType(typeInfo.typeOf(callee.object));
  return typeInfo.checker.isArrayType(type) || typeInfo.isIntrinsic(type, "string", "number");
}
