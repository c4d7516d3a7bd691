import type ts from "typescript";
import { ancestorsOf, nodesIn, type Source, statementOf, withoutParentheses } from "./compiler";
import { exemptionsIn } from "./exempt";
import { type Survey, survey } from "./members";
import { nameOf, objectsIn, placeAt } from "./places";

/** A cast of an object literal, which a mock could replace. */
export interface Cast extends Survey {
  /** The outermost of its `as`. */
  readonly node: ts.AssertionExpression;
  /** The literal, with any `as const` or `satisfies`. */
  readonly literal: ts.Expression;
  readonly type: ts.Type;
  /** What goes between the brackets of `mock<>`, if anything. */
  readonly typeText: string | undefined;
  /** Whether it is to `any` or `never`, so that the mock takes the type of its place. */
  readonly isUntyped: boolean;
  /** Whether a mock in its place could break nothing outside its own statement. */
  readonly isLocal: boolean;
}

export function castsIn(source: Source): Cast[] {
  const { ts, file } = source;
  const isOutermost = (node: ts.Node): boolean =>
    !isCast(
      source,
      ancestorsOf(node).find((above) => !ts.isParenthesizedExpression(above))!,
    );
  const chains = nodesIn(file)
    .filter((node) => isCast(source, node))
    .filter(isOutermost)
    .map((node) => chainOf(source, node))
    .filter(({ literal }) => ts.isObjectLiteralExpression(coreOf(source, literal)));
  const isExempt = chains.length ? exemptionsIn(source) : undefined;
  return chains.flatMap(({ casts, literal }) => (isExempt!(casts[0]) ? [] : (castOf(source, casts, literal) ?? [])));
}

function isCast({ ts }: Source, node: ts.Node): node is ts.AssertionExpression {
  return ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type);
}

/** The casts around one value, outermost first. */
function chainOf(
  source: Source,
  outermost: ts.Expression,
): { casts: ts.AssertionExpression[]; literal: ts.Expression } {
  const casts: ts.AssertionExpression[] = [];
  let literal = outermost;
  for (; isCast(source, literal); literal = withoutParentheses(source, literal.expression)) casts.push(literal);
  return { casts, literal };
}

function coreOf(source: Source, node: ts.Expression): ts.Expression {
  const { ts } = source;
  const isWrapper =
    ts.isSatisfiesExpression(node) || (ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type));
  return isWrapper ? coreOf(source, withoutParentheses(source, node.expression)) : node;
}

function castOf(source: Source, [node, ...inner]: ts.AssertionExpression[], literal: ts.Expression): Cast | undefined {
  const { ts, checker } = source;
  const { AnyKeyword, NeverKeyword, UnknownKeyword } = ts.SyntaxKind;
  const isBlind = ({ type }: ts.AssertionExpression): boolean =>
    [AnyKeyword, NeverKeyword, UnknownKeyword].includes(type.kind);
  const isUntyped = !inner.length && (node.type.kind === AnyKeyword || node.type.kind === NeverKeyword);
  const type = isUntyped ? placeOf(source, node, literal) : checker.getTypeFromTypeNode(node.type);
  if (!type || type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never)) return undefined;

  const place = placeAt(source, type, isUntyped ? undefined : node.type.getText());
  const found = survey(source, coreOf(source, literal), place);
  if (!isUntyped && !inner.some(isBlind) && !found.isPartial) return undefined;
  const isInferred = isUntyped && isInInferringCall(source, node);
  return {
    ...found,
    node,
    literal,
    type: place.type,
    isUntyped,
    typeText: !isUntyped ? node.type.getText() : isInferred ? nameOf(source, place, node) : undefined,
    isLocal: isUntyped ? !isInferred && isArgument(source, node) : inner.every(isBlind),
  };
}

/** The type that the place of an expression asks for, if that is an object with something to check. */
function placeOf(source: Source, node: ts.Expression, literal: ts.Expression): ts.Type | undefined {
  const { checker } = source;
  const type = overloadFor(source, node, literal) ?? checker.getContextualType(node);
  const isChecked = (each: ts.Type): boolean =>
    each.getProperties().length > 0 || checker.getIndexInfosOfType(each).length > 0;
  return type && objectsIn(source, type).some(isChecked) ? type : undefined;
}

/** An `any` fits the first overload. This is the parameter, of all overloads, that has most of the literal's members. */
function overloadFor(source: Source, node: ts.Expression, literal: ts.Expression): ts.Type | undefined {
  const { ts, checker } = source;
  const call = node.parent;
  const signatures = ts.isCallOrNewExpression(call) ? signaturesOf(source, call) : [];
  if (signatures.length < 2) return undefined;
  const index = (call as ts.CallExpression).arguments.indexOf(node);
  const names = checker
    .getTypeAtLocation(literal)
    .getProperties()
    .map(({ name }) => name);
  const shared = (type: ts.Type): number =>
    names.filter((name) => objectsIn(source, type).some((each) => each.getProperty(name))).length;
  const types = signatures
    .filter(({ typeParameters }) => !typeParameters)
    .map((each) => each.getTypeParameterAtPosition(index));
  return types.filter(shared).sort((a, b) => shared(b) - shared(a))[0];
}

function signaturesOf({ ts, checker }: Source, call: ts.CallExpression | ts.NewExpression): readonly ts.Signature[] {
  const callee = checker.getNonNullableType(checker.getTypeAtLocation(call.expression));
  return ts.isNewExpression(call) ? callee.getConstructSignatures() : callee.getCallSignatures();
}

/** Whether a call chooses its overload or its type arguments by this value. */
function isInInferringCall(source: Source, node: ts.Node): boolean {
  const { ts } = source;
  const inside = [node, ...ancestorsOf(node)];
  const statement = statementOf(source, node);
  // What a lambda returns is a part of its type.
  const end = ts.isReturnStatement(statement) ? inside.length : inside.indexOf(statement);
  const call = inside.slice(0, end).find((each) => ts.isCallExpression(each) || ts.isNewExpression(each));
  if (!call) return false;
  const signatures = signaturesOf(source, call);
  return signatures.length !== 1 || signatures[0].typeParameters !== undefined;
}

/** Whether the value ends up in a call. Anywhere else, a variable may take its type. */
function isArgument({ ts }: Source, node: ts.Node): boolean {
  const carriers = [
    ts.isParenthesizedExpression,
    ts.isPropertyAssignment,
    ts.isObjectLiteralExpression,
    ts.isArrayLiteralExpression,
  ];
  return ts.isCallOrNewExpression(ancestorsOf(node).find((each) => !carriers.some((is) => is(each)))!);
}
