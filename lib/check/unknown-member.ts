// The `unknown-member` rule: a fake has a member or an export that the real thing lacks.
import type ts from "typescript";
import type { TsSymbol } from "../compiler";
import type { Fakes } from "../fakes";
import type { MemberLink } from "../fakes/links";
import type { TypePart } from "../fakes/real-type";
import { STUB_METHODS } from "../fakes/libraries";
import type { Finding } from "./finding";
import { TestOnlyMembers } from "./test-only-members";
import { isIntentional } from "./intentional-members";
import { nearestTo } from "./nearest-name";
import { realTargets } from "./targets";
import { ownerOf, memberLabelOf } from "./wording";

/**
 * The members that any object or component may have, plus `then`, which tests set to keep a fake from being awaited.
 */
const UNIVERSAL_MEMBERS =
  /^(__.*|constructor|toString|toLocaleString|valueOf|hasOwnProperty|prototype|displayName|then)$/;

export function unknownMembers(fakes: Fakes): Finding[] {
  const testOnlyMembers = new TestOnlyMembers(fakes);
  return [...fakes.links.members.values()].flatMap((link) => findingFor(fakes, testOnlyMembers, link) ?? []);
}

function findingFor(fakes: Fakes, testOnlyMembers: TestOnlyMembers, link: MemberLink): Finding | undefined {
  const { member, fake, owners: all } = link;
  const { types } = fakes;
  const { name } = member;
  const owners = realTargets(all);
  const parts = owners.flatMap(({ type }) => type.parts);
  if (member.isInternal || UNIVERSAL_MEMBERS.test(name) || STUB_METHODS.get(name)?.isAmbiguous === false)
    return undefined;
  if (name === "default" && owners.some(({ isModule }) => isModule)) return undefined;
  // An open type allows any member. If every owner is open the fake is unchecked; otherwise the open ones are ignored.
  const closed = owners.filter(({ type }) => !type.parts.some(({ isOpen }) => isOpen));
  if (!closed.length || parts.some((part) => types.hasMember(part, name))) return undefined;
  // In a complete class, an extra member is there for the tests. In an incomplete one, it may be the old name of the
  // missing member.
  const isWhole = (part: TypePart): boolean => !types.requiresMoreThan(part, fakes.tracer.membersOf(fake!).byName);
  if (member.mayBeTestOnly && parts.some(isWhole)) return undefined;
  if ((fake && testOnlyMembers.includes(member, fake)) || isIntentional(fakes, link, owners)) return undefined;
  if (parts.some((part) => mayHaveMore(fakes, part))) return undefined;

  const [target] = closed;
  const found = ownerOf(fakes, target.type.parts, target.type.types);
  const declared = found && target.path ? { ...found, name: `"${target.path}"` } : found;
  const owner = declared?.name ?? memberLabelOf(fakes, target);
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

function siblingsOf({ code }: Fakes, nameNode: ts.Node): string[] {
  const literal = nameNode.parent?.parent;
  return literal && code.ts.isObjectLiteralExpression(literal)
    ? literal.properties.map(({ name }) => name?.getText() ?? "")
    : [];
}

/** Whether it inherits or re-exports from something that the compiler could not find. */
function mayHaveMore(fakes: Fakes, { type }: TypePart): boolean {
  const { ts, program, checker } = fakes.code;
  const pieces = type.flags & ts.TypeFlags.Intersection ? program.constituentsOf(type) : [type];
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
        // `declare module "*.vue"` matches any such file, but does not list its exports.
        if (!found || found.name.includes("*")) return true;
        symbols.add(found);
      }
    }
  }
  return false;
}
