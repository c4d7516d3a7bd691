// Finds the type that the surrounding code expects of a value that is cast to `any` or `never`.
import type ts from "typescript";
import { realTargets } from "../check/targets";
import type { Signature, Type } from "../compiler";
import { ancestorsOf, isCast, type TypedFile, statementOf } from "../compiler/syntax";
import type { CheckedFile } from "./likely-bugs";
import { isUnion, nameOf } from "./type-names";

/** The type that the compiler would infer for a mock in this place, if that is an object with something to check. */
export function expectedAt(source: TypedFile, node: ts.Expression, literal: ts.Expression): Type | undefined {
  const { checker } = source;
  const type = overloadFor(source, node, literal) ?? checker.getContextualType(node);
  const objects = type ? objectsIn(source, type) : [];
  // In `{} | PromiseLike<{}>`, the value stands for `{}` rather than for the promise.
  const meant = objects.filter((each) => objects.length === 1 || !checker.getPropertyOfType(each, "then"));
  return meant.some((each) => each.getProperties().length || checker.getIndexInfosOfType(each).length)
    ? type
    : undefined;
}

/**
 * The compiler matches `any` to the first overload. This picks instead the overload whose parameter shares the most
 * members with the literal.
 */
function overloadFor(source: TypedFile, node: ts.Expression, literal: ts.Expression): Type | undefined {
  const { ts, checker } = source;
  const call = node.parent;
  const signatures = ts.isCallOrNewExpression(call) ? signaturesOf(source, call) : [];
  if (signatures.length < 2) return undefined;
  const namesOf = (type: Type): string[] =>
    objectsIn(source, type).flatMap((each) => each.getProperties().map(({ name }) => name));
  const given = namesOf(checker.getTypeAtLocation(literal));
  const shared = (type: Type): number => new Set(namesOf(type).filter((name) => given.includes(name))).size;
  const types = signatures
    .filter(({ typeParameters }) => !typeParameters?.length)
    .map((each) => each.getTypeParameterAtPosition((call as ts.CallExpression).arguments.indexOf(node)));
  return types.filter(shared).sort((a, b) => shared(b) - shared(a))[0];
}

/** The parts of a type that a literal could stand for. */
function objectsIn(source: TypedFile, type: Type): Type[] {
  const { ts, program, checker } = source;
  const isObject = (part: Type): boolean =>
    part.flags & ts.TypeFlags.Intersection
      ? program.constituentsOf(part).every(isObject)
      : !!(part.flags & ts.TypeFlags.Object);
  const known = isObject(type) ? type : (checker.getBaseConstraintOfType(type) ?? type);
  return (isUnion(source, known) ? program.constituentsOf(known) : [known]).filter(isObject);
}

/** The type that every use of the value expects, if there is only one and the file can name it. */
export function typeByUse(source: CheckedFile, node: ts.Node, literal: ts.Node): [Type, string] | [] {
  const { ts, checker } = source;
  // A fake inside another gets its type once the outer one is converted. A cast that is only read from needs no mock.
  const around = ancestorsOf(node);
  const isFake = (each: ts.Node): boolean =>
    isCast(source, each) || (ts.isCallExpression(each) && source.fakes.code.meaningOf(each)?.kind === "typed");
  if (around.some(isFake) || ts.isPropertyAccessExpression(around.find((each) => !ts.isParenthesizedExpression(each))!))
    return [];
  const targets = realTargets(source.targetsOf(literal));
  if (targets.some(({ type }) => type.parts.some(({ isGeneric }) => isGeneric))) return [];
  const [type, other] = new Set(
    targets.flatMap(({ type }) => type.types.map((each) => checker.getNonNullableType(each))),
  );
  const name = type && !other && nameOf(source, type, node);
  return name ? [type, name] : [];
}

function signaturesOf({ ts, checker }: TypedFile, call: ts.CallExpression | ts.NewExpression): readonly Signature[] {
  const callee = checker.getNonNullableType(checker.getTypeAtLocation(call.expression));
  return ts.isNewExpression(call) ? callee.getConstructSignatures() : callee.getCallSignatures();
}

/** Whether this value affects which overload or type arguments a call uses. */
export function isInInferringCall(source: TypedFile, node: ts.Node): boolean {
  const { ts } = source;
  const inside = [node, ...ancestorsOf(node)];
  const statement = statementOf(source, node);
  // Look beyond a `return`, since a returned value is part of the enclosing function's type.
  const end = ts.isReturnStatement(statement) ? inside.length : inside.indexOf(statement);
  const call = inside.slice(0, end).find((each) => ts.isCallExpression(each) || ts.isNewExpression(each));
  if (!call) return false;
  const signatures = signaturesOf(source, call);
  return signatures.length !== 1 || !!signatures[0].typeParameters?.length;
}

/** Whether the value is part of a call's argument. Anywhere else, a variable may infer its type from it. */
export function isArgument({ ts }: TypedFile, node: ts.Node): boolean {
  const carriers = [
    ts.isParenthesizedExpression,
    ts.isPropertyAssignment,
    ts.isObjectLiteralExpression,
    ts.isArrayLiteralExpression,
  ];
  return ts.isCallOrNewExpression(ancestorsOf(node).find((each) => !carriers.some((is) => is(each)))!);
}
