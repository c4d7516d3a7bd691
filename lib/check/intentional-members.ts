// The members that a fake has on purpose, though the real thing's type lacks them.
import type { Fakes } from "../fakes";
import type { MemberLink, LinkTarget } from "../fakes/links";
import type { TypePart } from "../fakes/real-type";
import type { Member, Value } from "../fakes/value";

export function isIntentional(fakes: Fakes, { member, fake }: MemberLink, owners: readonly LinkTarget[]): boolean {
  if (!fake) return false;
  return (
    isUnsetAfterSpread(fakes, member, fake) ||
    owners.some(
      (owner) =>
        repeatsDefault(fakes, member.name, fake, owner) ||
        (owner.isConstructed && isKeptArgument(fakes, member)) ||
        (owner.isModule && isReexportedStub(fakes, member)) ||
        (isData(fakes, member) && owner.type.parts.some((part) => isAbstract(fakes, part))),
    )
  );
}

/** A factory often repeats the default export's members as named exports: `{ default: { get }, get }`. */
function repeatsDefault({ types, tracer }: Fakes, name: string, fake: Value, { isModule, type }: LinkTarget): boolean {
  const real = isModule && tracer.membersOf(fake).byName.has("default") && types.member(type.parts, "default");
  return !!real && real.parts.some((part) => part.kind === "object" && types.declares(part, name));
}

/** A fake constructor may store its arguments for the test to read. */
function isKeptArgument({ code }: Fakes, { value: { node, frame } }: Member): boolean {
  const declaration = code.ts.isIdentifier(node) && code.localDeclarationOf(node);
  return !!declaration && declaration.kind === code.ts.SyntaxKind.Parameter && declaration.parent !== frame?.fn;
}

/**
 * A factory may export a stub a second time, so that the test can reach it: `{ client: { get: mockGet }, mockGet }`.
 */
function isReexportedStub({ tracer, links }: Fakes, { value }: Member): boolean {
  return tracer.valuesOf(value).some((each) => each.kind === "stub" && links.isLinked(each));
}

function isData({ tracer }: Fakes, { value }: Member): boolean {
  return tracer.valuesOf(value).every(({ kind }) => kind !== "stub" && kind !== "function");
}

/**
 * The real value of an abstract class is always a subclass's instance, whose fields the code may read after narrowing.
 */
function isAbstract({ code: { ts, program } }: Fakes, { type }: TypePart): boolean {
  const symbol = program.symbolOf(type);
  const declarations = symbol && symbol.flags & ts.SymbolFlags.Class ? program.declarationsOf(symbol) : [];
  return declarations.some((each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Abstract);
}

/** `{ ...row, password: undefined }` takes a member out. */
function isUnsetAfterSpread({ code: { ts }, tracer }: Fakes, { value }: Member, { node }: Value): boolean {
  const hasSpread = ts.isObjectLiteralExpression(node) && node.properties.some(ts.isSpreadAssignment);
  return hasSpread && tracer.valuesOf(value).every((each) => each.kind === "primitive" && each.value === undefined);
}
