// Finds the casts that keep the compiler from checking a fake, and says what to write for each.
import type ts from "typescript";
import { type Candidate, callInPlaceOf, type Change, type Form, untried } from "../candidate";
import type { Type } from "../../compiler";
import { exemptionsIn } from "../exempt";
import { inferredExportsIn } from "../other-files";
import { oneLine, type Reason } from "../reasons";
import { ancestorsOf, bare, type Source, withoutParentheses } from "../../compiler/syntax";
import { expectedAt, isArgument, isInInferringCall } from "./context";
import { spreadOfAny, survey } from "./members";
import { isBlank, isUnion, nameOf, placeAt } from "./places";
import { proxiesIn } from "./proxies";

/** One value, and all the casts around it. */
interface Cast {
  readonly form: Form;
  /** The outermost of its `as`. */
  readonly node: ts.AssertionExpression;
  readonly inner: ts.AssertionExpression[];
  /** What is cast, with any `as const` or `satisfies`. */
  readonly value: ts.Expression;
  /** That value's literal. For a constant, it is where that is declared. */
  readonly literal: ts.Expression;
}

/** What is the same for each cast of a file. */
interface Surroundings {
  readonly exemption: ReturnType<typeof exemptionsIn>;
  readonly isProxy: ReturnType<typeof proxiesIn>;
  readonly isExported: ReturnType<typeof inferredExportsIn>;
}

export function castsIn(source: Source, forms: readonly Form[] = ["object", "array", "constant"]): Candidate[] {
  const { ts, nodes } = source;
  const isOutermost = (node: ts.Node): boolean =>
    !isCast(
      source,
      ancestorsOf(node).find((above) => !ts.isParenthesizedExpression(above))!,
    );
  const casts = nodes
    .filter((node) => isCast(source, node))
    .filter(isOutermost)
    .flatMap((node) => castAt(source, node, forms) ?? []);
  if (!casts.length) return [];
  const around = { exemption: exemptionsIn(source), isProxy: proxiesIn(source), isExported: inferredExportsIn(source) };
  return casts.flatMap((cast) => candidateFor(source, cast, around) ?? []);
}

function isCast({ ts }: Source, node: ts.Node): node is ts.AssertionExpression {
  return ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type);
}

function castAt(source: Source, node: ts.AssertionExpression, forms: readonly Form[]): Cast | undefined {
  const { ts } = source;
  const inner: ts.AssertionExpression[] = [];
  let value = withoutParentheses(source, node.expression);
  for (; isCast(source, value); value = withoutParentheses(source, value.expression)) inner.push(value);
  const core = bare(source, value);
  const form = ts.isIdentifier(core) ? "constant" : ts.isArrayLiteralExpression(core) ? "array" : "object";
  if (!forms.includes(form)) return undefined;
  const literal = ts.isIdentifier(core) ? constantOf(source, core) : core;
  const isLiteral = literal && (ts.isObjectLiteralExpression(literal) || ts.isArrayLiteralExpression(literal));
  return isLiteral ? { form, node, inner, value, literal } : undefined;
}

/** What a constant of this file is made from. */
function constantOf(source: Source, name: ts.Identifier): ts.Expression | undefined {
  const { ts, program, checker, file } = source;
  const symbol = checker.getSymbolAtLocation(name);
  const [declaration] =
    symbol && symbol.flags & ts.SymbolFlags.BlockScopedVariable ? program.declarationsOf(symbol) : [];
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
  if (!(declaration.parent.flags & ts.NodeFlags.Const) || declaration.getSourceFile() !== file) return undefined;
  const value = withoutParentheses(source, declaration.initializer);
  // Any other cast there is a candidate itself.
  const isPlain =
    !isCast(source, value) || (value.type.getText().startsWith("Partial<") && !isCast(source, value.expression));
  return isPlain ? bare(source, value) : undefined;
}

function candidateFor(source: Source, cast: Cast, around: Surroundings): Candidate | undefined {
  const { ts, checker } = source;
  const { form, node, inner, value, literal } = cast;
  const { AnyKeyword, NeverKeyword, UnknownKeyword } = ts.SyntaxKind;
  const isBlind = ({ type }: ts.AssertionExpression): boolean =>
    [AnyKeyword, NeverKeyword, UnknownKeyword].includes(type.kind);
  if (node.type.kind === UnknownKeyword) return undefined;
  const isUntyped = !inner.length && isBlind(node);
  const type = isUntyped ? expectedAt(source, node, value) : checker.getTypeFromTypeNode(node.type);
  if (!type || isBlank(source, type)) {
    const id = isBlind(node) ? "noType" : "blankType";
    return untried(form, node, { at: node, id, data: { type: oneLine(node.type.getText()) } }, form === "constant");
  }

  const place = placeAt(source, type, isUntyped ? undefined : node.type.getText());
  const { isPartial, strangers, spread, results, owners } = survey(source, literal, place);
  if (!isUntyped && !inner.some(isBlind) && !isPartial) return undefined;
  const exemption = around.exemption(node);
  if (exemption) return untried(form, node, exemption);
  if (form === "constant" && isBlank(source, checker.getTypeAtLocation(value)))
    return untried(form, node, { at: node, id: "untypedConstant", data: { name: value.getText() } });

  const isInferred = isUntyped && isInInferringCall(source, node);
  const isLocal = isUntyped ? !isInferred && isArgument(source, node) : inner.every(isBlind);
  const typeText = !isUntyped ? node.type.getText() : isInferred ? nameOf(source, place, node) : undefined;
  const names = new Map<Type, string>(isUntyped ? [] : [[place.type, oneLine(typeText!)]]);
  const print = (each: Type): string =>
    names.get(each) ?? names.set(each, oneLine(checker.typeToString(each))).get(each)!;
  const suspicions = [...strangers, ...(form === "constant" ? spread : [])].map(({ at, id, owner, data }): Reason => ({
    at: form === "constant" ? node : at,
    id,
    data: { member: at.getText(), ...data, type: print(owner) },
  }));
  const error = "it would change the type of an export.";
  const changesExport = isUntyped && !isLocal && around.isExported(node, isUnion(source, type));
  const unchecked = spreadOfAny(source, literal);
  return {
    form,
    node,
    isUntyped,
    isLocal,
    suspicions: form === "constant" && results.length ? [...suspicions, { at: node, id: "partialResult" }] : suspicions,
    typeName: print(place.type),
    literals: [form === "constant" ? value : literal],
    owners: new Map([...owners].map(([member, owner]) => [member, print(owner)])),
    // The compiler does not mind a member too many in a value that is not written in place.
    refusals: changesExport
      ? [{ at: node, id: "elsewhere", data: { error } }]
      : suspicions.filter(({ id }) => form === "constant" && id !== "otherType"),
    notes: unchecked ? [{ at: unchecked, id: "spreadsAny" }] : [],
    changes: [
      ...mockOf(source, node, value, form === "object" && around.isProxy(literal), typeText, node.type),
      ...(form === "constant" ? [] : results).flatMap((each) =>
        mockOf(source, each.literal, each.literal, false, each.typeText),
      ),
    ],
  };
}

export function mockOf(
  source: Source,
  node: ts.Node,
  value: ts.Node,
  isProxy: boolean,
  typeText: string | undefined,
  kept?: ts.Node,
): Change[] {
  const suffix = (isProxy ? "" : ".data") + (typeText === undefined ? "" : `<${typeText}>`);
  return callInPlaceOf(source, node, { ours: "mock", suffix, start: value.getStart(), end: value.end, kept });
}
