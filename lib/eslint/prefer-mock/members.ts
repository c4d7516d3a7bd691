// Holds a literal against the type that it stands for, member by member. It only guides: the compiler has the last word.
import type ts from "typescript";
import { partsOf } from "../typed";
import { nodesIn, type Source, withoutParentheses } from "./compiler";
import { itemOf, memberOf, nameOf, objectsIn, type Place, resultOf } from "./places";

/** A member that the type does not show. */
export interface Stranger {
  readonly name: ts.Node;
  readonly owner: ts.Type;
  readonly kind: "unknown" | "private" | "protected";
}

export interface Survey {
  /** Whether a required member is missing, at any depth. */
  isPartial: boolean;
  readonly strangers: Stranger[];
  /** The partial literals that its lambdas give, each with its type where that would not be inferred. */
  readonly results: { literal: ts.Expression; typeText: string | undefined }[];
  /** The type that each member belongs to. */
  readonly owners: Map<ts.Node, ts.Type>;
}

export function survey(source: Source, value: ts.Expression, place: Place): Survey {
  const found: Survey = { isPartial: false, strangers: [], results: [], owners: new Map() };
  visit(source, value, place, found);
  return found;
}

function visit(source: Source, value: ts.Expression, place: Place | undefined, found: Survey): void {
  const { ts } = source;
  const node = withoutParentheses(source, value);
  if (!place) return;
  if (ts.isObjectLiteralExpression(node)) visitMembers(source, node, place, found);
  else if (ts.isArrayLiteralExpression(node))
    for (const element of node.elements) visit(source, element, itemOf(source, place), found);
  else if (isLambda(source, node)) visitResults(source, node, place, found, false);
  else if (ts.isCallExpression(node) && /^(\w+\.fn|spy)$/.test(node.expression.getText()) && !node.typeArguments)
    for (const fn of node.arguments) if (isLambda(source, fn)) visitResults(source, fn, place, found, true);
}

function isLambda({ ts }: Source, node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

function visitMembers(source: Source, literal: ts.ObjectLiteralExpression, place: Place, found: Survey): void {
  const { ts, checker } = source;
  const objects = objectsIn(source, place.type);
  if (!objects.length) return;
  const symbolsOf = (member: ts.ObjectLiteralElementLike): (ts.Symbol | undefined)[] =>
    ts.isSpreadAssignment(member)
      ? partsOf(checker.getTypeAtLocation(member.expression)).flatMap((part) => part.getProperties())
      : [checker.getSymbolAtLocation(member.name)];
  const given = new Set(literal.properties.flatMap(symbolsOf).map((symbol) => symbol?.escapedName));
  const isGiven = ({ escapedName }: ts.Symbol): boolean => given.has(escapedName);
  const shared = (type: ts.Type): number => type.getProperties().filter(isGiven).length;
  const missing = (type: ts.Type): number =>
    type.getProperties().filter((each) => !(each.flags & ts.SymbolFlags.Optional) && !isGiven(each)).length;

  const owner = [...objects].sort((a, b) => shared(b) - shared(a) || missing(a) - missing(b))[0];
  found.isPartial ||= objects.every(missing);
  for (const member of literal.properties) {
    if (ts.isSpreadAssignment(member)) continue;
    found.owners.set(member, owner);
    const [own] = symbolsOf(member);
    const declared = owner.getProperties().find(({ escapedName }) => escapedName === own?.escapedName);
    const isOpen = own?.escapedName === ts.InternalSymbolName.Computed || checker.getIndexInfosOfType(owner).length > 0;
    const kind = declared ? hiddenAs(source, declared) : !isOpen && "unknown";
    if (kind) found.strangers.push({ name: member.name, owner, kind });
    const value = ts.isPropertyAssignment(member) ? member.initializer : member;
    // To work out a member's type is slow, and most values have nothing inside to look at.
    if (kind || !nodesIn(value).some(ts.isObjectLiteralExpression)) continue;
    const inner = memberOf(source, place, owner, declared);
    if (ts.isPropertyAssignment(member)) visit(source, member.initializer, inner, found);
    else if (inner && ts.isMethodDeclaration(member)) visitResults(source, member, inner, found, false);
  }
}

function hiddenAs({ ts }: Source, { valueDeclaration }: ts.Symbol): "private" | "protected" | false {
  const flags = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : ts.ModifierFlags.None;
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
  if (!fn.body || fn.type || fn.asteriskToken) return;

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

  const statements = nodesIn(fn, ts.isFunctionLike).filter(ts.isReturnStatement);
  const values = ts.isBlock(fn.body) ? statements.flatMap(({ expression }) => expression ?? []) : [fn.body];
  const isAsync = (ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async) !== 0;
  for (const value of values) visitResult(value, resultOf(source, place, isAsync));
}
