// Reads the members of a literal, a class, a constructor function or a file from its syntax.
import type ts from "typescript";
import { isStringLiteralLike, nodesIn, withoutWrappers } from "../compiler/syntax";
import type { TestCode } from "./code";
import type { MemberOrSpread, Member, Value } from "./value";
import { isAssignment } from "./variable-index";

/** A value's members and spreads. For a class, these are its static members. */
export function entriesOf(code: TestCode, value: Value): readonly MemberOrSpread[] {
  if (value.kind !== "object" && value.kind !== "class") return [];
  if (value.kind === "object" && value.entries) return value.entries;
  const [{ ts }, { node, frame }] = [code, value];
  const side = value.kind === "class" ? "static" : "instance";
  const member = (nameNode: ts.Node | undefined, value: ts.Node | undefined, isInternal = false): Member[] => {
    const name = nameNode && nameOf(code, nameNode);
    return name === undefined || !value
      ? []
      : [{ name, nameNode: nameNode!, value: { node: value, frame }, isInternal }];
  };

  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.flatMap((each): MemberOrSpread[] => {
      if (ts.isSpreadAssignment(each)) return [{ spread: { node: each.expression, frame } }];
      if (each.kind === ts.SyntaxKind.SetAccessor) return [];
      return member(
        each.name,
        ts.isPropertyAssignment(each) ? each.initializer : ts.isShorthandPropertyAssignment(each) ? each.name : each,
      );
    });
  }
  if (ts.isSourceFile(node)) return node.statements.flatMap((each) => exportsIn(code, each));

  // A member that the fake reads through `this` is its internal state or a helper.
  const onThis = nodesIn(node)
    .filter(ts.isPropertyAccessExpression)
    .filter(({ expression }) => withoutWrappers(code, expression).kind === ts.SyntaxKind.ThisKeyword);
  const isSet = (each: ts.Node): boolean => isAssignment(code, each.parent) && each.parent.left === each;
  const used = new Set(onThis.filter((each) => !isSet(each)).map(({ name }) => name.text));
  const assigned = (body: ts.Node | undefined): Member[] =>
    ((body as Partial<ts.Block> | undefined)?.statements ?? []).flatMap((statement) => {
      const write =
        ts.isExpressionStatement(statement) && isAssignment(code, statement.expression) && statement.expression;
      const target = write && onThis.find((each) => each === write.left);
      return target ? member(target.name, write.right, used.has(target.name.text)) : [];
    });
  if (!isClass(code, node)) return assigned((node as ts.FunctionLikeDeclaration).body);

  // The compiler checks a class against what it `implements`, so any extra member is there for the tests.
  const isChecked = node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ImplementsKeyword) === true;
  const withRole = (each: Member): Member => ({ ...each, mayBeTestOnly: isChecked });
  const members = node.members.flatMap((each) => {
    if (ts.isConstructorDeclaration(each)) return side === "instance" ? assigned(each.body) : [];
    const flags = ts.getCombinedModifierFlags(each);
    if ((side === "static") !== Boolean(flags & ts.ModifierFlags.Static)) return [];
    const isInternal =
      Boolean(flags & (ts.ModifierFlags.Private | ts.ModifierFlags.Protected)) || used.has(each.name?.getText() ?? "");
    if (ts.isPropertyDeclaration(each)) return member(each.name, each.initializer, isInternal);
    return (ts.isMethodDeclaration(each) || ts.isGetAccessorDeclaration(each)) && each.body
      ? member(each.name, each, isInternal)
      : [];
  });
  return members.map(withRole);
}

export function isClass({ ts }: TestCode, node: ts.Node): node is ts.ClassLikeDeclaration {
  return ts.isClassDeclaration(node) || ts.isClassExpression(node);
}

/** Whether a class has a setter with this name. Assigning to a setter does not add a member. */
export function hasSetter(code: TestCode, node: ts.Node, name: string): boolean {
  const isIt = (each: ts.ClassElement): boolean =>
    each.kind === code.ts.SyntaxKind.SetAccessor && nameOf(code, each.name!) === name;
  return isClass(code, node) && node.members.some(isIt);
}

function exportsIn(code: TestCode, statement: ts.Statement): MemberOrSpread[] {
  const { ts } = code;
  const exported = (name: string, nameNode: ts.Node, node: ts.Node): Member => ({
    name,
    nameNode,
    value: { node, frame: undefined },
  });
  if (ts.isExportAssignment(statement)) {
    const { expression } = statement;
    return [
      statement.isExportEquals
        ? { spread: { node: expression, frame: undefined } }
        : exported("default", statement, expression),
    ];
  }
  if (ts.isExpressionStatement(statement) && isAssignment(code, statement.expression)) {
    const { left, right } = statement.expression;
    return left.getText() === "module.exports" ? [{ spread: { node: right, frame: undefined } }] : [];
  }
  if (ts.isExportDeclaration(statement)) {
    const names =
      statement.moduleSpecifier || statement.isTypeOnly ? [] : nodesIn(statement).filter(ts.isExportSpecifier);
    const isValue = ({ isTypeOnly, name, propertyName = name }: ts.ExportSpecifier): boolean => {
      const declaration = code.localDeclarationOf(propertyName as ts.Identifier);
      return (
        !isTypeOnly &&
        !!declaration &&
        !ts.isInterfaceDeclaration(declaration) &&
        !ts.isTypeAliasDeclaration(declaration)
      );
    };
    return names.filter(isValue).map(({ name, propertyName = name }) => exported(name.text, name, propertyName));
  }
  const declarations = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : ts.isFunctionDeclaration(statement) || isClass(code, statement)
      ? [statement]
      : [];
  return declarations.flatMap((each) => {
    const flags = ts.getCombinedModifierFlags(each);
    if (flags & ts.ModifierFlags.Default) return [exported("default", each, each)];
    const { name } = each;
    return flags & ts.ModifierFlags.Export && name && ts.isIdentifier(name) ? [exported(name.text, name, name)] : [];
  });
}

/** A member's name, or undefined for a `#private` name or a computed key that is not constant. */
export function nameOf(code: TestCode, node: ts.Node): string | undefined {
  const { ts, checker } = code;
  if (ts.isIdentifier(node) || ts.isNumericLiteral(node) || isStringLiteralLike(code, node)) return node.text;
  if (!ts.isComputedPropertyName(node)) return undefined;
  const key = node.expression;
  if (ts.isPropertyAccessExpression(key) && key.expression.getText() === "Symbol") return `__@${key.name.text}`;
  const { value } = checker.getTypeAtLocation(node.expression);
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}
