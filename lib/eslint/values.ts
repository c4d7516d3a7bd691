import { unwrap, type Node, type TypeInfo } from "./type-info";

/** Every value that an expression may have, as far as this file shows. A parameter, an import or a global has none. */
function valuesOf(typeInfo: TypeInfo, expression: Node): (Node | undefined)[] {
  const node = typeInfo.resolve(expression);
  if (node.type !== "Identifier") return [node];
  const variable = typeInfo.variableOf(node);
  const definition = variable?.defs.at(-1);
  if (!variable || !definition) return [];

  const written = variable.references
    .filter((reference) => reference.isWrite())
    .map(({ identifier, writeExpr }) => {
      const isWhole = ["VariableDeclarator", "AssignmentExpression"].includes(identifier.parent.type);
      return isWhole && writeExpr && identifier.parent.range[1] >= writeExpr.range[1] ? unwrap(writeExpr) : undefined;
    });
  const { type } = variable.defs[0];
  if (type === "FunctionName" || type === "ClassName") return [definition.node, ...written];
  return type === "Variable" ? written : [];
}

/** Whether the file shows all that an expression may be, and each of those passes the test. */
export function allValues(typeInfo: TypeInfo, expression: Node, test: (value: Node) => boolean): boolean {
  const values = valuesOf(typeInfo, expression);
  return values.length > 0 && values.every((value) => value && test(value));
}
