import type { TSESTree } from "@typescript-eslint/utils";
import { unwrap, memberName, type Node, partsOf, pathOf, type TypeInfo } from "./type-info";
import { allValues } from "./values";

/** The search covers the whole file, so it is done once for each owner and name. */
const answers = new WeakMap<Node, Map<string, boolean>>();

/**
 * Whether the file may put something else, such as a spy, in place of a member.
 * The owner is the expression or declaration that made the object; a built-in has none.
 */
export function isReplaced(typeInfo: TypeInfo, name: string, owner?: Node): boolean {
  const key = owner ?? typeInfo.context.sourceCode.ast;
  const byName = answers.get(key) ?? new Map<string, boolean>();
  answers.set(key, byName);
  if (!byName.has(name)) byName.set(name, hasReplacement(typeInfo, name, owner));
  return byName.get(name)!;
}

function hasReplacement(typeInfo: TypeInfo, name: string, owner: Node | undefined): boolean {
  /** Two `new` expressions or literals never make the same object. */
  const isAnother = (target: Node): boolean =>
    allValues(
      typeInfo,
      target,
      (value) => value !== owner && ["NewExpression", "ObjectExpression"].includes(value.type),
    );

  const hasMember = (node: Node): boolean =>
    partsOf(typeInfo.typeOf(unwrap(node))).some((type) => type.getProperty(name) !== undefined);

  const mayBeOwner = (target: Node): boolean =>
    (hasMember(target) || typeInfo.acceptsAnyObject(typeInfo.typeOf(unwrap(target)))) && !isAnother(target);

  const isName = (key: Node): boolean =>
    partsOf(typeInfo.typeOf(unwrap(key))).some((type) => type.isStringLiteral() && type.value === name);

  function mayBeAnyName(key: Node): boolean {
    const type = typeInfo.typeOf(unwrap(key));
    return type.isTypeParameter() || typeInfo.isIntrinsic(type, "string", "any");
  }

  /** A key that could be anything counts only on an object that is known to have the member. */
  const namesMember = (target: Node, key: Node): boolean =>
    (isName(key) || (mayBeAnyName(key) && hasMember(target))) && mayBeOwner(target);

  function replacesByCall(call: TSESTree.CallExpression): boolean {
    const [first, ...rest] = call.arguments;
    if (!first) return false;
    const verb = typeInfo.testquadFunction(call) ?? pathOf(call).at(-1);
    if (verb === "stubGlobal") return !owner && isName(first);
    if (verb === "override" || verb === "assign" || verb === "defineProperties")
      return rest.some(hasMember) && mayBeOwner(first);
    // `spyOn`, `stub`, `defineProperty` and a project's own helpers all take the object and then the key.
    return rest.some((key, before) => namesMember(call.arguments[before], key));
  }

  function replacesByWrite(node: Node): boolean {
    if (node.type === "Identifier") return !owner && node.name === name && !typeInfo.variableOf(node)?.defs.length;
    if (node.type !== "MemberExpression") return false;
    return node.computed
      ? namesMember(node.object, node.property)
      : memberName(node) === name && mayBeOwner(node.object);
  }

  return typeInfo
    .nodesIn(typeInfo.context.sourceCode.ast)
    .some((node) =>
      node.type === "CallExpression" ? replacesByCall(node) : isAssignmentTarget(node) && replacesByWrite(unwrap(node)),
    );
}

/** Whether a node is the target of an assignment, or of a part of one that destructures. */
function isAssignmentTarget(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === "AssignmentExpression" || parent?.type === "AssignmentPattern") return parent.left === node;
  if (parent?.type === "Property") return parent.value === node && parent.parent.type === "ObjectPattern";
  return parent?.type === "ArrayPattern";
}
