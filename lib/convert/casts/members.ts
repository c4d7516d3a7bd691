// Holds a literal against the type that it stands for, member by member. It only guides: the compiler has the last word.
import type ts from "typescript";
import type { TsSymbol, Type } from "../../compiler";
import type { Reason } from "../reasons";
import { dottedName, isLambda, nodesIn, resultsOf, type Source, withoutParentheses } from "../../compiler/syntax";
import { armsFor, describe } from "./arms";
import { awaited, isBlank, itemOf, memberOf, nameOf, objectsIn, type Place, resultOf } from "./places";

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
  /** Whether it looks into what the runner's stubs are told to give, which has no type until they are ours. */
  readonly opensStubs: boolean;
}

export function survey(source: Source, value: ts.Expression, place: Place, opensStubs = false): Survey {
  const found: Survey = { isPartial: false, strangers: [], spread: [], results: [], owners: new Map(), opensStubs };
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
  else if (ts.isCallExpression(node) && !node.typeArguments) {
    const callee = dottedName(source, node.expression);
    const isWrapper = /^(\w+\.fn|spy)$/.test(callee);
    const verb = found.opensStubs && /\.fn\.mock(\w+)$/.exec(callee)?.[1];
    for (const each of node.arguments) {
      if (isLambda(source, each) && (isWrapper || verb === "Implementation"))
        visitResults(source, each, place, found, isWrapper);
      else if (verb === "ReturnValue" && isResolved(source, each))
        visitResult(source, each, resultOf(source, place, false), found, false);
    }
  }
}

function isResolved({ ts }: Source, node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && node.expression.getText() === "Promise.resolve";
}

/** Whether it is a literal where a promise belongs, and does not try to be one. */
function isUnpromised(source: Source, node: ts.Node, type: Type): boolean {
  if (!source.ts.isObjectLiteralExpression(node) || source.program.symbolOf(type)?.name !== "Promise") return false;
  return !node.properties.some(({ name }) => !name || /^(then|catch|finally)$/.test(keyOf(source, name) ?? ""));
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
    const id = declared
      ? hiddenAs(source, declared)
      : key !== undefined && !(key in Object.prototype) && !isOpen() && "unknown";
    if (id) found.strangers.push({ at: member.name, id, owner });
    const value = ts.isPropertyAssignment(member) ? member.initializer : member;
    // To work out a member's type is slow, and most values have nothing inside to look at.
    if (id || !nodesIn(value).some(ts.isObjectLiteralExpression)) continue;
    const inner = memberOf(source, place, owner, declared);
    if (ts.isPropertyAssignment(member)) visit(source, member.initializer, inner, found);
    else if (inner && ts.isMethodDeclaration(member)) visitResults(source, member, inner, found, false);
  }
}

function hiddenAs({ ts, program }: Source, member: TsSymbol): "private" | "protected" | false {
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
  const isAsync = (ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async) !== 0;
  for (const value of resultsOf(source, fn))
    visitResult(source, value, resultOf(source, place, isAsync), found, isWrapped);
}

function visitResult(
  source: Source,
  value: ts.Expression,
  result: Place | undefined,
  found: Survey,
  isWrapped: boolean,
): void {
  const { ts } = source;
  const node = withoutParentheses(source, value);
  if (!result) return;
  const visitAll = (all: readonly ts.Expression[], place: Place | undefined): void =>
    all.forEach((each) => visitResult(source, each, place, found, isWrapped));
  if (ts.isConditionalExpression(node)) visitAll([node.whenTrue, node.whenFalse], result);
  else if (ts.isArrayLiteralExpression(node)) visitAll(node.elements, itemOf(source, result));
  else if (isResolved(source, node)) visitAll(node.arguments, awaited(source, result));
  else if (isUnpromised(source, node, result.type))
    found.strangers.push({ at: node, id: "notAsync", owner: result.type });
  else {
    const inner: Survey = { ...found, isPartial: false };
    visit(source, node, result, inner);
    found.isPartial ||= inner.isPartial;
    if (!inner.isPartial || !ts.isObjectLiteralExpression(node)) return;
    found.results.push({ literal: node, typeText: isWrapped ? nameOf(source, result, node) : undefined });
  }
}
