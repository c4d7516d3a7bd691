// A mock has the type of the real thing, so only the way in which a value was made can show that it is real.
import type { TSESTree } from "@typescript-eslint/utils";
import { bare, isFunction, memberName, type Node, type Typed } from "./typed";

/** Whether a call can be shown to reach a real function, and no spy or substitute by way of it. */
export function isRealCall(typed: Typed, call: TSESTree.CallExpression, seen = new Set<Node>()): boolean {
  if (seen.has(call)) return true;
  seen.add(call);
  const callee = bare(call.callee);
  if (callee.type !== "MemberExpression") {
    return allValues(typed, callee, (value) => isFunction(value) && callsOnlyReal(typed, value, seen));
  }

  const name = memberName(callee);
  if (name === undefined || isReplaced(typed, name)) return false;
  return allValues(typed, callee.object, (owner) => {
    if (owner.type === "NewExpression") return isMadeByClass(typed, owner) && isWrittenMethod(typed, call);
    if (owner.type === "ClassDeclaration") return isWrittenMethod(typed, call);
    if (owner.type !== "ObjectExpression") return false;
    const member = owner.properties.findLast(
      (each) => each.type !== "Property" || (each.key as TSESTree.Identifier).name === name,
    );
    return member?.type === "Property" && isFunction(member.value) && callsOnlyReal(typed, member.value, seen);
  });
}

/** Whether all that an expression may be passes the test. A built-in global does; a parameter or an import cannot. */
function allValues(typed: Typed, expression: Node, test: (value: Node) => boolean): boolean {
  const node = typed.resolve(expression);
  if (node.type !== "Identifier") return test(node);
  const variable = typed.variableOf(node);
  const [definition] = variable?.defs ?? [];
  const writes = variable?.references.filter((reference) => reference.isWrite()) ?? [];
  if (!definition) return isBuiltIn(typed, node) && !isReplaced(typed, node.name);

  const isDeclared = ["FunctionName", "ClassName"].includes(definition.type);
  if (!isDeclared && definition.node.type !== "VariableDeclarator") return false;
  const values = writes.map(({ identifier, writeExpr }) => {
    const isWhole = ["VariableDeclarator", "AssignmentExpression"].includes(identifier.parent.type);
    return isWhole && writeExpr && identifier.parent.range[1] >= writeExpr.range[1] ? bare(writeExpr) : undefined;
  });
  const all = isDeclared ? [variable!.defs.at(-1)!.node, ...values] : values;
  return all.length > 0 && all.every((value) => value && test(value));
}

function isBuiltIn(typed: Typed, global: TSESTree.Identifier): boolean {
  const files =
    typed
      .typeOf(global)
      .getSymbol()
      ?.declarations?.map((each) => each.getSourceFile().fileName) ?? [];
  return files.some((file) => /\/lib\.[\w.]+\.d\.ts$|\/@types\/node\//.test(file));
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

/** Whether the file may put something else under this name: by a write, or by naming it to `spyOn` or `override`. */
function isReplaced(typed: Typed, name: string): boolean {
  const word = name.replaceAll("$", "\\$");
  return new RegExp(`\\.${word}\\s*=[^=]|["']${word}["']|override\\([^;]*\\b${word}\\b`).test(
    typed.context.sourceCode.text,
  );
}

/** A helper that may call a substitute is a way to name calls, or to pass matchers on. */
function callsOnlyReal(typed: Typed, node: Node, seen: Set<Node>): boolean {
  if (node.type === "CallExpression" && !isRealCall(typed, node, seen) && !isOnPrimitive(typed, node)) return false;
  const children = typed.context.sourceCode.visitorKeys[node.type].flatMap(
    (key) => node[key as keyof Node] as Node | Node[] | null,
  );
  return children.every((child) => !child || callsOnlyReal(typed, child, seen));
}

function isOnPrimitive(typed: Typed, call: TSESTree.CallExpression): boolean {
  const callee = bare(call.callee);
  if (callee.type !== "MemberExpression") return false;
  const type = typed.checker.getBaseTypeOfLiteralType(typed.typeOf(callee.object));
  return typed.checker.isArrayType(type) || ["string", "number"].includes(typed.checker.typeToString(type));
}
