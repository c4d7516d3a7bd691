// Finds the casts that keep the compiler from checking a fake, and says what to write for each.
import type ts from "typescript";
import type { Diagnostic } from "../../compiler";
import {
  ancestorsOf,
  skipAssertions,
  containsPosition,
  isCast,
  nodeAt,
  returnedExpressions,
  type TypedFile,
  type ParsedFile,
  withoutParentheses,
} from "../../compiler/syntax";
import { type Candidate, type Conversion, type CandidateOrRefused, mockOf, refused } from "../candidate";
import { exemptionsIn, isInCall } from "../exemptions";
import { expectedAt, isArgument, isInInferringCall, typeByUse } from "../expected-type";
import { bugsIn, type CheckedFile } from "../likely-bugs";
import { analyseLiteral, typedPathTo } from "../literal";
import { inferredExportsIn } from "../other-files";
import { CLONES, proxyTestFor } from "../proxies";
import { REASON_BY_RULE, oneLine, summariseError, type Reason } from "../reasons";
import { isAnyUnknownOrNever, isUnion, nameOf, spreadOfAny } from "../type-names";

export const casts: Conversion = {
  subject: "cast",
  breaks: "breaks",
  nodesToCheck: (source) => castsOf(source, false).map(({ literal }) => literal),
  find: (source) => candidatesIn(source, false),
  explain,
};

/**
 * The lint rule converts only object literals, and never infers a type from later uses. Reporting more would fail
 * builds that pass today.
 */
export const lintedCasts: Conversion = {
  ...casts,
  nodesToCheck: (source) => castsOf(source, true).map(({ literal }) => literal),
  find: (source) => candidatesIn(source, true).filter(({ node }) => !isInCall(source, node, CLONES)),
};

/** One value, and all the casts around it. */
interface Cast {
  readonly form: "object" | "array" | "constant";
  /** The outermost cast. */
  readonly node: ts.AssertionExpression;
  readonly inner: ts.AssertionExpression[];
  /** The value being cast, including any `as const` or `satisfies`. */
  readonly value: ts.Expression;
  /** The value's literal. For a constant, this is its initializer. */
  readonly literal: ts.Expression;
}

/** The settings and predicates shared by all the casts in a file. */
interface FileContext {
  readonly isLinted: boolean;
  readonly exemption: ReturnType<typeof exemptionsIn>;
  readonly isProxy: ReturnType<typeof proxyTestFor>;
  readonly isExported: ReturnType<typeof inferredExportsIn>;
}

function castsOf(source: TypedFile, isLinted: boolean): Cast[] {
  const isOutermost = (node: ts.Node): boolean =>
    !isCast(
      source,
      ancestorsOf(node).find((above) => !source.ts.isParenthesizedExpression(above))!,
    );
  return source.nodes
    .filter((node) => isCast(source, node))
    .filter((node) => node.type.kind !== source.ts.SyntaxKind.UnknownKeyword && isOutermost(node))
    .flatMap((node) => castAt(source, node, isLinted) ?? []);
}

function candidatesIn(source: CheckedFile, isLinted: boolean): CandidateOrRefused[] {
  const all = castsOf(source, isLinted);
  if (!all.length) return [];
  const around = {
    isLinted,
    exemption: exemptionsIn(source),
    isProxy: proxyTestFor(source),
    isExported: inferredExportsIn(source),
  };
  return all.flatMap((cast) => candidateFor(source, cast, around) ?? []);
}

function castAt(source: TypedFile, node: ts.AssertionExpression, isLinted: boolean): Cast | undefined {
  const { ts } = source;
  const inner: ts.AssertionExpression[] = [];
  let value = withoutParentheses(source, node.expression);
  for (; isCast(source, value); value = withoutParentheses(source, value.expression)) inner.push(value);
  const core = skipAssertions(source, value);
  const form = ts.isIdentifier(core) ? "constant" : ts.isArrayLiteralExpression(core) ? "array" : "object";
  if (isLinted && form !== "object") return undefined;
  const literal = ts.isIdentifier(core) ? constantOf(source, core) : core;
  const isLiteral = literal && (ts.isObjectLiteralExpression(literal) || ts.isArrayLiteralExpression(literal));
  return isLiteral ? { form, node, inner, value, literal } : undefined;
}

/** The initializer of a constant that is declared in this file. */
function constantOf(source: TypedFile, name: ts.Identifier): ts.Expression | undefined {
  const { ts, program, checker, file } = source;
  const symbol = checker.getSymbolAtLocation(name);
  const [declaration] =
    symbol && symbol.flags & ts.SymbolFlags.BlockScopedVariable ? program.declarationsOf(symbol) : [];
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
  if (!(declaration.parent.flags & ts.NodeFlags.Const) || declaration.getSourceFile() !== file) return undefined;
  const value = withoutParentheses(source, declaration.initializer);
  // Any cast other than one to `Partial<…>` is a candidate in its own right.
  const isPlain =
    !isCast(source, value) || (value.type.getText().startsWith("Partial<") && !isCast(source, value.expression));
  return isPlain ? skipAssertions(source, value) : undefined;
}

function candidateFor(source: CheckedFile, cast: Cast, around: FileContext): CandidateOrRefused | undefined {
  const { checker } = source;
  const { form, node, inner, value, literal } = cast;
  const isUntypedCast = ({ type }: ts.AssertionExpression): boolean => source.fakes.annotations.isUntyped(type);
  const hasNoType = !inner.length && isUntypedCast(node);
  const expected = hasNoType ? expectedAt(source, node, literal) : checker.getTypeFromTypeNode(node.type);
  const [type, nameByUse] = expected || around.isLinted ? [expected] : typeByUse(source, node, literal);
  const exemption = around.exemption(node);
  if (!type || isAnyUnknownOrNever(source, type) || (nameByUse && exemption)) {
    const reason: Reason = {
      at: node,
      id: isUntypedCast(node) ? "noType" : "blankType",
      data: { type: oneLine(node.type.getText()) },
    };
    return form === "constant" ? undefined : refused(node, reason, ...(around.isLinted ? [] : bugsIn(source, literal)));
  }

  const isUntyped = hasNoType && !nameByUse;
  const written = hasNoType ? nameByUse : node.type.getText();
  const present = checker.getNonNullableType(type);
  const { isPartial, results, possibleCauses } = analyseLiteral(source, literal, type, written);
  if (!hasNoType && !inner.some(isUntypedCast) && !isPartial) return undefined;
  const bugs = possibleCauses.filter(({ id }) => Object.values<string>(REASON_BY_RULE).includes(id));
  if (exemption) return refused(node, exemption, ...(around.isLinted ? [] : bugs));
  // The compiler allows an extra member in a constant or beside a spread, so a trial would not catch these.
  const isSure = ({ at, id }: Reason): boolean =>
    id !== "generic" && (form === "constant" ? id !== "notAsync" : !!typedPathTo(source, at, literal));
  if (possibleCauses.some(isSure)) return refused(node, ...possibleCauses.filter(({ id }) => id !== "generic"));
  if (form === "constant" && isAnyUnknownOrNever(source, checker.getTypeAtLocation(value)))
    return refused(node, { at: node, id: "untypedConstant", data: { name: value.getText() } });
  if (form === "constant" && results.length) return refused(node, { at: node, id: "partialResult" });

  const isInferred = isUntyped && isInInferringCall(source, node);
  const isSelfContained = hasNoType ? isUntyped && !isInferred && isArgument(source, node) : inner.every(isUntypedCast);
  if (hasNoType && !isSelfContained && around.isExported(node, isUnion(source, type)))
    return refused(node, { at: node, id: "elsewhere", data: { error: "it would change the type of an export." } });
  const typeText = isInferred ? nameOf(source, present, node) : written;
  const unchecked = spreadOfAny(source, literal);
  return {
    node,
    isUntyped,
    isSelfContained,
    possibleCauses,
    typesVariable: nameByUse !== undefined,
    typeName: oneLine(written ?? checker.typeToString(present)),
    literals: [form === "constant" ? value : literal],
    notes: unchecked ? [{ at: unchecked, id: "spreadsAny" }] : [],
    changes: [
      ...mockOf(source, node, value, form === "object" && around.isProxy(literal), typeText, node.type),
      ...results.flatMap((each) => mockOf(source, each.node, each.node, false, each.typeText)),
    ],
  };
}

/** The compiler's errors for a member that the type lacks, and for a type that depends on itself. */
const NOT_A_MEMBER = [2353, 2559, 2561];
const CIRCULAR = [7022, 7023, 7024];
/** Whether the error comes from `isolatedDeclarations`. */
const isOfDeclaration = (code: number): boolean => code >= 9007 && code <= 9039;

function explain(
  tree: ParsedFile,
  { node, typeName: type, possibleCauses }: Candidate,
  errors: readonly Diagnostic[],
): Reason[] {
  const { ts } = tree;
  return errors.map(({ position, code, text }): Reason => {
    const [at, error] = [nodeAt(tree.file, position), summariseError(text)];
    if (isOfDeclaration(code))
      return { at: node, id: "elsewhere", data: { error: `no declaration could be written: ${error}` } };
    const member = [at, ...ancestorsOf(at)]
      .filter(ts.isObjectLiteralElement)
      .find((each) => each.name && containsPosition(node, each.getStart()));
    if (!member?.name) return { at: node, id: "refused", data: { type, error } };
    const data = { member: member.name.getText(), type, error };
    const because = (id: Reason["id"]): Reason => ({ at: member.name!, id, data });
    if (CIRCULAR.includes(code)) return because("circular");
    if (NOT_A_MEMBER.includes(code) && at === member.name && data.member in Object.prototype)
      return because("undeclared");
    if (at.kind === ts.SyntaxKind.ThisKeyword) return because("usesThis");
    if (returnsThis(tree, member)) return because("returnsThis");
    return possibleCauses.find((each) => each.at === member.name) ?? because("misfit");
  });
}

function returnsThis(tree: ParsedFile, member: ts.Node): boolean {
  const { ts } = tree;
  const fn = ts.isPropertyAssignment(member) ? member.initializer : member;
  const results = ts.isMethodDeclaration(fn) || ts.isFunctionExpression(fn) ? returnedExpressions(tree, fn) : [];
  return results.some(({ kind }) => kind === ts.SyntaxKind.ThisKeyword);
}
