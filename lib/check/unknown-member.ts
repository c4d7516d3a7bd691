// A member or an export that the real thing lacks.
import type ts from "typescript";
import type { TsSymbol } from "../compiler";
import type { Fakes } from "../fakes";
import type { MemberLink, Target } from "../fakes/links";
import type { Part } from "../fakes/real-type";
import type { Member, Value } from "../fakes/value";
import { METHODS } from "../fakes/words";
import type { Finding } from "./finding";
import { Handles } from "./handles";
import { realTargets } from "./targets";
import { ownerOf, placeOf } from "./wording";

/** What any object or component may have, and `then`, which is set to keep a fake from being awaited. */
const OF_ANY_OBJECT = /^(__.*|constructor|toString|toLocaleString|valueOf|hasOwnProperty|prototype|displayName|then)$/;

export function unknownMembers(fakes: Fakes): Finding[] {
  const handles = new Handles(fakes);
  return [...fakes.links.members.values()].flatMap((link) => findingFor(fakes, handles, link) ?? []);
}

function findingFor(fakes: Fakes, handles: Handles, { member, fake, owners: all }: MemberLink): Finding | undefined {
  const { types } = fakes;
  const { name } = member;
  const owners = realTargets(all);
  const parts = owners.flatMap(({ type }) => type.parts);
  if (member.isInternal || OF_ANY_OBJECT.test(name) || METHODS.get(name)?.isCommon === false) return undefined;
  if (name === "default" && owners.some(({ isModule }) => isModule)) return undefined;
  // Where an open type is all that is known, the fake is unchecked. Beside a closed one, it says nothing.
  const closed = owners.filter(({ type }) => !type.parts.some(({ isOpen }) => isOpen));
  if (!closed.length || parts.some((part) => types.hasMember(part, name))) return undefined;
  // A class that lacks nothing has this member for the tests. One that does lack something may have its old name.
  const isWhole = (part: Part): boolean => !types.needsMoreThan(part, fakes.follower.membersOf(fake!).byName);
  if (member.mayBeHandle && parts.some(isWhole)) return undefined;
  if (fake && handles.includes(member, fake)) return undefined;
  if (fake && owners.some((each) => repeatsDefault(fakes, name, fake, each))) return undefined;
  if (owners.some(({ isConstructed }) => isConstructed) && isKeptArgument(fakes, member)) return undefined;
  if (owners.some(({ isModule }) => isModule) && isHandedOut(fakes, member)) return undefined;
  if (fake && isLeftOut(fakes, member, fake)) return undefined;
  if (isData(fakes, member) && parts.some((part) => isAbstract(fakes, part))) return undefined;
  if (parts.some((part) => mayHaveMore(fakes, part))) return undefined;

  const [target] = closed;
  const found = ownerOf(fakes, target.type.parts, target.type.types);
  const declared = found && target.path ? { ...found, name: `"${target.path}"` } : found;
  const owner = declared?.name ?? placeOf(fakes, target);
  const taken = new Set(siblingsOf(fakes, member.nameNode));
  const nearest = nearestTo(
    name,
    parts.flatMap((part) => types.names(part)).filter((each) => !taken.has(each)),
  );
  const what = target.isModule ? "an export" : "a member";
  return {
    rule: "unknown-member",
    node: member.nameNode,
    symbol: owner ? `${owner}.${name}` : name,
    message: `\`${name}\` is not ${what} of ${owner ? `\`${owner}\`` : "the real type"}.${nearest ? ` Did you mean \`${nearest}\`?` : ""}`,
    declared,
  };
}

/** A factory often gives a default export's members by name too: `{ default: { get }, get }`. */
function repeatsDefault({ types, follower }: Fakes, name: string, fake: Value, { isModule, type }: Target): boolean {
  const real = isModule && follower.membersOf(fake).byName.has("default") && types.member(type.parts, "default");
  return !!real && real.parts.some((part) => part.kind === "object" && types.declares(part, name));
}

/** A fake constructor keeps what it was given, for the test to read. */
function isKeptArgument({ code }: Fakes, { value: { node, frame } }: Member): boolean {
  const declaration = code.ts.isIdentifier(node) && code.localDeclarationOf(node);
  return !!declaration && declaration.kind === code.ts.SyntaxKind.Parameter && declaration.parent !== frame?.fn;
}

/** A factory may export a stub once more, for the test to get at it: `{ client: { get: mockGet }, mockGet }`. */
function isHandedOut({ follower, links }: Fakes, { value }: Member): boolean {
  return follower.valuesOf(value).some((each) => each.kind === "stub" && links.isLinked(each));
}

function isData({ follower }: Fakes, { value }: Member): boolean {
  return follower.valuesOf(value).every(({ kind }) => kind !== "stub" && kind !== "function");
}

/** A real value is then of a subclass, whose fields the code may read once it has narrowed it. */
function isAbstract({ code: { ts, program } }: Fakes, { type }: Part): boolean {
  const symbol = program.symbolOf(type);
  const declarations = symbol && symbol.flags & ts.SymbolFlags.Class ? program.declarationsOf(symbol) : [];
  return declarations.some((each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Abstract);
}

/** `{ ...row, password: undefined }` takes a member out. */
function isLeftOut({ code: { ts }, follower }: Fakes, { value }: Member, { node }: Value): boolean {
  const hasSpread = ts.isObjectLiteralExpression(node) && node.properties.some(ts.isSpreadAssignment);
  return hasSpread && follower.valuesOf(value).every((each) => each.kind === "primitive" && each.value === undefined);
}

function siblingsOf({ code }: Fakes, nameNode: ts.Node): string[] {
  const literal = nameNode.parent?.parent;
  return literal && code.ts.isObjectLiteralExpression(literal)
    ? literal.properties.map(({ name }) => name?.getText() ?? "")
    : [];
}

/** Whether it inherits or re-exports from something that the compiler could not find. */
function mayHaveMore(fakes: Fakes, { type }: Part): boolean {
  const { ts, program, checker } = fakes.code;
  const pieces = type.flags & ts.TypeFlags.Intersection ? program.partsOf(type) : [type];
  const symbols = new Set<TsSymbol>(pieces.flatMap((each) => program.symbolOf(each) ?? []));
  for (const symbol of symbols) {
    for (const declaration of program.declarationsOf(symbol)) {
      const { heritageClauses = [], statements = [] } = declaration as {
        heritageClauses?: readonly ts.HeritageClause[];
        statements?: readonly ts.Statement[];
      };
      for (const base of heritageClauses
        .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
        .flatMap(({ types }) => types)) {
        const baseType = checker.getTypeAtLocation(ts.isInterfaceDeclaration(declaration) ? base : base.expression);
        if (baseType.flags & ts.TypeFlags.Any) return true;
        const found = program.symbolOf(baseType);
        if (found) symbols.add(found);
      }
      for (const { moduleSpecifier, exportClause } of statements.filter(ts.isExportDeclaration)) {
        if (!moduleSpecifier || exportClause) continue;
        const found = checker.getSymbolAtLocation(moduleSpecifier);
        // `declare module "*.vue"` stands for any such file, and has none of its exports.
        if (!found || found.name.includes("*")) return true;
        symbols.add(found);
      }
    }
  }
  return false;
}

/** The name that is most like this one, if any is like it. */
function nearestTo(name: string, names: readonly string[]): string | undefined {
  const scored = [...new Set(names)]
    .sort()
    .map((each) => ({ each, distance: distance(name.toLowerCase(), each.toLowerCase()) }));
  const near = scored.filter(({ each, distance }) => distance <= Math.max(name.length, each.length) / 3);
  return near.sort((a, b) => a.distance - b.distance)[0]?.each;
}

/** How many letters have to be added, dropped, changed or swapped. */
function distance(a: string, b: string): number {
  let [before, last] = [[] as number[], Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], before[j - 2] + 1);
    }
    [before, last] = [last, row];
  }
  return last[b.length];
}
