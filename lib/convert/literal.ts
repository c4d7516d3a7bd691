// Works out what a literal needs to become a mock of a type, using the same walk that `check` uses.
import type ts from "typescript";
import type { Type } from "../compiler";
import { isLambda } from "../compiler/syntax";
import type { Links } from "../fakes/links";
import type { TypePart, RealType } from "../fakes/real-type";
import type { CheckedFile } from "./likely-bugs";
import { oneLine, type Reason } from "./reasons";
import { indexed, nameOf } from "./type-names";

export interface LiteralAnalysis {
  /** Whether a required member is missing, at any depth. */
  readonly isPartial: boolean;
  /** The partial literals that its functions return. Each has its type's text if that type would not be inferred. */
  readonly results: readonly { readonly node: ts.Node; readonly typeText: string | undefined }[];
  /** Its likely bugs, its private members, and the generic functions that the compiler may refuse. */
  readonly possibleCauses: readonly Reason[];
}

/**
 * @param written The type as the file writes it.
 * @param looksIntoStubs Whether to look inside the results given to the runner's stubs, which have no type until those
 * stubs are converted.
 */
export function analyseLiteral(
  source: CheckedFile,
  root: ts.Node,
  real: Type,
  written?: string,
  looksIntoStubs = false,
): LiteralAnalysis {
  const { ts, fakes } = source;
  const type = fakes.types.of(real);
  if (!type) return { isPartial: false, results: [], possibleCauses: [] };
  const links = fakes.walk(root, type);
  const typeAt = new Map(links.values().map(({ value, targets }) => [value.node, targets[0].type]));
  const chains = links.values().flatMap(({ value: { kind, node }, targets }) => {
    const chain =
      kind === "object" && ts.isObjectLiteralExpression(node) && typedPathTo(source, node, root, looksIntoStubs);
    return chain && targets.some(({ type }) => lacksMembers(source, node, type.parts)) ? [chain] : [];
  });
  const results = new Map<ts.Node, ts.Node[]>();
  for (const chain of chains)
    chain.forEach((node, index) => {
      if (!ts.isObjectLiteralExpression(node) || !typeAt.has(node)) return;
      const holder = chain
        .slice(0, index)
        .findLast((each) => ts.isFunctionLike(each) || ts.isObjectLiteralExpression(each) || isStubbing(source, each));
      if (holder && !ts.isObjectLiteralExpression(holder)) results.set(node, chain.slice(0, index + 1));
    });
  return {
    isPartial: chains.length > 0,
    results: [...results].map(([node, chain]) => ({ node, typeText: typeTextAt(source, chain, typeAt, written) })),
    possibleCauses: possibleCausesIn(source, links),
  };
}

/** The chain of nodes from `root` down to `node`, if `node` would get its contextual type from `root`. */
export function typedPathTo(
  source: CheckedFile,
  node: ts.Node,
  root: ts.Node,
  looksIntoStubs = false,
): ts.Node[] | undefined {
  const { ts } = source;
  const chain = [node];
  while (chain[0] !== root) {
    let above = chain[0].parent;
    if (above && ts.isReturnStatement(above)) while (!ts.isFunctionLike(above)) above = above.parent;
    if (!above || !passesTypeOn(source, above, chain[0], looksIntoStubs)) return undefined;
    chain.unshift(above);
  }
  return chain;
}

function passesTypeOn(source: CheckedFile, node: ts.Node, inner: ts.Node, looksIntoStubs: boolean): boolean {
  const { ts, fakes } = source;
  if (isLambda(source, node) || ts.isMethodDeclaration(node)) return !node.type && !node.asteriskToken;
  if (!ts.isCallExpression(node)) {
    const holders = [ts.isObjectLiteralExpression, ts.isPropertyAssignment, ts.isArrayLiteralExpression];
    return [...holders, ts.isParenthesizedExpression, ts.isConditionalExpression].some((is) => is(node));
  }
  if (node.typeArguments || node.expression === inner) return false;
  if (isPromise(source, node)) return true;
  const behaviour = looksIntoStubs && fakes.tracer.stubbingAt(node, undefined)?.behaviour;
  if (behaviour === "returns") return isPromise(source, inner);
  return isLambda(source, inner) && (behaviour === "implementation" || makesStub(source, node));
}

function isPromise({ ts, fakes }: CheckedFile, node: ts.Node): boolean {
  return ts.isCallExpression(node) && fakes.code.meaningOf(node)?.kind === "promise";
}

/** Whether the node is `fn(…)` or `spy(…)`. The compiler infers no type through those. */
function makesStub({ ts, fakes }: CheckedFile, node: ts.Node): boolean {
  const meaning = ts.isCallExpression(node) && fakes.code.meaningOf(node);
  return !!meaning && meaning.kind === "stub" && meaning.behaviour === "implementation" && !meaning.skip;
}

function isStubbing({ ts, fakes }: CheckedFile, node: ts.Node): boolean {
  return ts.isCallExpression(node) && fakes.tracer.stubbingAt(node, undefined) !== undefined;
}

/** Whether a required member is missing. A spread's members are judged by its type, as the compiler does. */
function lacksMembers(
  { ts, fakes }: CheckedFile,
  literal: ts.ObjectLiteralExpression,
  parts: readonly TypePart[],
): boolean {
  const { types, tracer } = fakes;
  const spreads = literal.properties
    .filter(ts.isSpreadAssignment)
    .flatMap((each) => types.at(each.expression)?.parts ?? []);
  const own = tracer
    .valuesOf({ node: literal, frame: undefined })
    .flatMap((each) => [...tracer.membersOf(each).byName]);
  const names = new Map<string, unknown>([
    ...own.filter(([, [{ nameNode }]]) => nameNode.parent.parent === literal),
    ...spreads.flatMap((part) => types.names(part)).map((name) => [name, true] as const),
  ]);
  const objects = parts.filter(({ kind }) => kind === "object");
  return objects.length > 0 && objects.every((part) => types.requiresMoreThan(part, names));
}

/**
 * The type argument to write for a result. Only the result of a function inside `fn(…)` needs one. It is the type's
 * name, or else an indexed access from `root`.
 */
function typeTextAt(
  source: CheckedFile,
  chain: readonly ts.Node[],
  typeAt: ReadonlyMap<ts.Node, RealType>,
  root: string | undefined,
): string | undefined {
  const { ts, checker, fakes } = source;
  const last = chain.findLastIndex(ts.isFunctionLike);
  if (last < 1 || !makesStub(source, chain[last - 1])) return undefined;
  const [type, other] = typeAt.get(chain.at(-1)!)!.types;
  const name = other ? undefined : nameOf(source, checker.getNonNullableType(type), chain.at(-1)!);
  if (name || !root) return name;
  const awaited = (path: string): string => (path.startsWith("Awaited<") ? path : `Awaited<${path}>`);
  return chain.reduce((path, node) => {
    if (ts.isPropertyAssignment(node) || ts.isMethodDeclaration(node)) {
      const name = (node.name as Partial<ts.Identifier>).text ?? "";
      const owners = typeAt.get(node.parent)?.parts.filter(({ kind }) => kind === "object") ?? [];
      const index = owners[0]?.type.getStringIndexType() ? "string" : "number";
      path = indexed(source, path, owners.some((part) => fakes.types.declares(part, name)) ? { name } : index);
    }
    if (typeAt.get(node)?.parts.some(({ kind }) => kind === "nullish")) path = `NonNullable<${path}>`;
    if (ts.isArrayLiteralExpression(node)) return indexed(source, path, "number");
    if (!ts.isFunctionLike(node)) return isPromise(source, node) ? awaited(path) : path;
    const isAsync = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async;
    return isAsync ? awaited(`ReturnType<${path}>`) : `ReturnType<${path}>`;
  }, root);
}

function possibleCausesIn(source: CheckedFile, links: Links): Reason[] {
  const { ts, program, checker, fakes, file } = source;
  const nodes = new Set([
    ...links.members.keys(),
    ...links.values().flatMap(({ usedAt, value }) => [usedAt, value.node]),
  ]);
  const members = [...links.members].flatMap(([at, { member, owners }]): Reason[] => {
    const parts = owners.flatMap(({ type }) => type.parts).filter((part) => fakes.types.declares(part, member.name));
    if (parts.length !== 1 || at.getSourceFile() !== file || !ts.isObjectLiteralElement(at.parent)) return [];
    const [declaration] = program.declarationsOf(checker.getPropertyOfType(parts[0].type, member.name)!);
    const flags = declaration ? ts.getCombinedModifierFlags(declaration) : 0;
    const isGeneric = (declaration as Partial<ts.MethodSignature> | undefined)?.typeParameters?.length;
    const id =
      flags & ts.ModifierFlags.Private
        ? "private"
        : flags & ts.ModifierFlags.Protected
          ? "protected"
          : isGeneric && "generic";
    return id ? [{ at, id, data: { member: at.getText(), type: oneLine(checker.typeToString(parts[0].type)) } }] : [];
  });
  return [...source.bugs.filter(({ at }) => nodes.has(at)), ...members].sort((a, b) => a.at.pos - b.at.pos);
}
