// What the code around a cast to `any` or `never` asks of its value.
import type ts from "typescript";
import type { Signature, Type } from "../compiler";
import { ancestorsOf, type Source, statementOf } from "../compiler/syntax";
import { objectsIn } from "./type-names";

/** The type that the place of an expression asks for, if that is an object with something to check. */
export function expectedAt(source: Source, node: ts.Expression, value: ts.Expression): Type | undefined {
  const { checker } = source;
  const type = overloadFor(source, node, value) ?? checker.getContextualType(node);
  const isChecked = (each: Type): boolean =>
    each.getProperties().length > 0 || checker.getIndexInfosOfType(each).length > 0;
  const objects = type ? objectsIn(source, type) : [];
  // In `{} | PromiseLike<{}>`, it is not the promise that the value stands for.
  const meant =
    objects.length > 1 ? objects.filter((each) => !each.getProperties().some(({ name }) => name === "then")) : objects;
  return meant.some(isChecked) ? type : undefined;
}

/** An `any` fits the first overload. This is the parameter, of all overloads, that has most of the value's members. */
function overloadFor(source: Source, node: ts.Expression, value: ts.Expression): Type | undefined {
  const { ts, checker } = source;
  const call = node.parent;
  const signatures = ts.isCallOrNewExpression(call) ? signaturesOf(source, call) : [];
  if (signatures.length < 2) return undefined;
  const index = (call as ts.CallExpression).arguments.indexOf(node);
  const namesOf = (type: Type): string[] =>
    objectsIn(source, type).flatMap((each) => each.getProperties().map(({ name }) => name));
  const given = namesOf(checker.getTypeAtLocation(value));
  const shared = (type: Type): number => new Set(namesOf(type).filter((name) => given.includes(name))).size;
  const types = signatures
    .filter(({ typeParameters }) => !typeParameters?.length)
    .map((each) => each.getTypeParameterAtPosition(index));
  return types.filter(shared).sort((a, b) => shared(b) - shared(a))[0];
}

function signaturesOf({ ts, checker }: Source, call: ts.CallExpression | ts.NewExpression): readonly Signature[] {
  const callee = checker.getNonNullableType(checker.getTypeAtLocation(call.expression));
  return ts.isNewExpression(call) ? callee.getConstructSignatures() : callee.getCallSignatures();
}

/** Whether a call chooses its overload or its type arguments by this value. */
export function isInInferringCall(source: Source, node: ts.Node): boolean {
  const { ts } = source;
  const inside = [node, ...ancestorsOf(node)];
  const statement = statementOf(source, node);
  // What a lambda returns is a part of its type.
  const end = ts.isReturnStatement(statement) ? inside.length : inside.indexOf(statement);
  const call = inside.slice(0, end).find((each) => ts.isCallExpression(each) || ts.isNewExpression(each));
  if (!call) return false;
  const signatures = signaturesOf(source, call);
  return signatures.length !== 1 || !!signatures[0].typeParameters?.length;
}

/** Whether the value ends up in a call. Anywhere else, a variable may take its type. */
export function isArgument({ ts }: Source, node: ts.Node): boolean {
  const carriers = [
    ts.isParenthesizedExpression,
    ts.isPropertyAssignment,
    ts.isObjectLiteralExpression,
    ts.isArrayLiteralExpression,
  ];
  return ts.isCallOrNewExpression(ancestorsOf(node).find((each) => !carriers.some((is) => is(each)))!);
}
