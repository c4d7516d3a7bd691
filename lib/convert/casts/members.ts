// Holds a literal against the type that it stands for, member by member. It only guides: the compiler has the last word.
import type ts from "typescript";
import type { Name, Type } from "../compiler";
import type { Reason } from "../reasons";
import { dottedName, isLambda, nodesIn, resultsOf, type Source, withoutParentheses } from "../syntax";
import { armsFor, describe } from "./arms";
import { isBlank, itemOf, memberOf, nameOf, objectsIn, type Place, resultOf } from "./places";

export interface Survey {
  /** Whether a required member is missing, at any depth. */
  isPartial: boolean;
  /** The members that do not fit, each with the type that it was held against. */
  readonly strangers: (Reason & { owner: Type })[];
  /** Those that come from a spread, which the compiler does not mind. */
  readonly spread: Survey["strangers"];
  /** The partial literals that its lambdas give, each with its type where that would not be inferred. */
  readonly results: { literal: ts.Expression; typeText: string | undefined }[];
  /** The type that each member belongs to. */
  readonly owners: Map<ts.Node, Type>;
}

export function survey(source: Source, value: ts.Expression, place: Place): Survey {
  const found: Survey = { isPartial: false, strangers: [], spread: [], results: [], owners: new Map() };
  visit(source, value, place, found);
  return found;
}

/** The name of a member, as the compiler has it. */
export function keyOf({ ts, checker }: Source, name: ts.PropertyName): string | undefined {
  if (!ts.isComputedPropertyName(name)) return name.text;
  const key = checker.getSymbolAtLocation(name)?.name;
  return key === "__computed" ? undefined : key;
}

/** A literal's first spread of `any`, which makes the whole of it `any`. */
export function spreadOfAny({ ts, checker }: Source, literal: ts.Node): ts.Node | undefined {
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  const spreads = literal.properties.filter(ts.isSpreadAssignment);
  return spreads.find(({ expression }) => checker.getTypeAtLocation(expression).flags & ts.TypeFlags.Any);
}

function visit(source: Source, value: ts.Expression, place: Place | undefined, found: Survey): void {
  const { ts } = source;
  const node = withoutParentheses(source, value);
  if (!place || isBlank(source, place.type)) return;
  if (ts.isObjectLiteralExpression(node)) visitMembers(source, node, place, found);
  else if (ts.isArrayLiteralExpression(node)) {
    const item = itemOf(source, place);
    for (const element of node.elements) visit(source, element, item, found);
  } else if (isLambda(source, node)) visitResults(source, node, place, found, false);
  else if (
    ts.isCallExpression(node) &&
    /^(\w+\.fn|spy)$/.test(dottedName(source, node.expression)) &&
    !node.typeArguments
  )
    for (const fn of node.arguments) if (isLambda(source, fn)) visitResults(source, fn, place, found, true);
}

function visitMembers(source: Source, literal: ts.ObjectLiteralExpression, place: Place, found: Survey): void {
  const { ts, checker } = source;
  const objects = objectsIn(source, place.type);
  if (!objects.length) return;
  const given = new Map<string, ts.ObjectLiteralElementLike | undefined>();
  for (const member of literal.properties) {
    if (!ts.isSpreadAssignment(member)) given.set(keyOf(source, member.name) ?? "", member);
    else
      for (const part of objectsIn(source, checker.getTypeAtLocation(member.expression)))
        for (const { name } of part.getProperties()) given.set(name, undefined);
  }
  const arms = armsFor(source, given, objects);
  const [{ type: owner, members, clashes }] = arms;
  found.isPartial ||= arms.every(({ missing }) => missing);
  for (const clash of clashes) {
    const { error, isOfAll } = describe(source, clash, arms);
    found.strangers.push({
      at: clash.member.name,
      id: "otherType",
      owner: isOfAll ? place.type : owner,
      data: { error },
    });
  }

  const isOpen = (): boolean => checker.getIndexInfosOfType(owner).length > 0;
  for (const [name, member] of given)
    if (!member && !members.has(name) && !isOpen())
      found.spread.push({ at: literal, id: "unknown", owner, data: { member: name } });
  for (const member of literal.properties) {
    if (ts.isSpreadAssignment(member)) continue;
    found.owners.set(member, owner);
    const key = keyOf(source, member.name);
    const declared = key === undefined ? undefined : members.get(key);
    const id = declared ? hiddenAs(source, declared) : key !== undefined && !isOpen() && "unknown";
    if (id) found.strangers.push({ at: member.name, id, owner });
    const value = ts.isPropertyAssignment(member) ? member.initializer : member;
    // To work out a member's type is slow, and most values have nothing inside to look at.
    if (id || !nodesIn(value).some(ts.isObjectLiteralExpression)) continue;
    const inner = memberOf(source, place, owner, declared);
    if (ts.isPropertyAssignment(member)) visit(source, member.initializer, inner, found);
    else if (inner && ts.isMethodDeclaration(member)) visitResults(source, member, inner, found, false);
  }
}

function hiddenAs({ ts, program }: Source, member: Name): "private" | "protected" | false {
  const [declaration] = program.declarationsOf(member);
  const flags = declaration ? ts.getCombinedModifierFlags(declaration) : ts.ModifierFlags.None;
  return flags & ts.ModifierFlags.Private ? "private" : flags & ts.ModifierFlags.Protected ? "protected" : false;
}

/** @param isWrapped Whether it is inside a call such as `vi.fn()`, through which no type is inferred. */
function visitResults(
  source: Source,
  fn: ts.FunctionLikeDeclaration,
  place: Place,
  found: Survey,
  isWrapped: boolean,
): void {
  const { ts } = source;
  if (fn.type || fn.asteriskToken) return;

  function visitResult(value: ts.Expression, result: Place | undefined): void {
    const node = withoutParentheses(source, value);
    if (!result) return;
    if (ts.isConditionalExpression(node)) for (const side of [node.whenTrue, node.whenFalse]) visitResult(side, result);
    else if (ts.isArrayLiteralExpression(node))
      for (const each of node.elements) visitResult(each, itemOf(source, result));
    else if (ts.isCallExpression(node) && node.expression.getText() === "Promise.resolve")
      for (const each of node.arguments) visitResult(each, resultOf(source, place, true));
    else {
      const inner: Survey = { ...found, isPartial: false };
      visit(source, node, result, inner);
      found.isPartial ||= inner.isPartial;
      if (!inner.isPartial || !ts.isObjectLiteralExpression(node)) return;
      found.results.push({ literal: node, typeText: isWrapped ? nameOf(source, result, node) : undefined });
    }
  }

  const isAsync = (ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async) !== 0;
  for (const value of resultsOf(source, fn)) visitResult(value, resultOf(source, place, isAsync));
}
