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

/** A factory often gives a default export's members by name too: `{ default: { get }, get }`. */
function repeatsDefault({ types, tracer }: Fakes, name: string, fake: Value, { isModule, type }: LinkTarget): boolean {
  const real = isModule && tracer.membersOf(fake).byName.has("default") && types.member(type.parts, "default");
  return !!real && real.parts.some((part) => part.kind === "object" && types.declares(part, name));
}

/** A fake constructor keeps what it was given, for the test to read. */
function isKeptArgument({ code }: Fakes, { value: { node, frame } }: Member): boolean {
  const declaration = code.ts.isIdentifier(node) && code.localDeclarationOf(node);
  return !!declaration && declaration.kind === code.ts.SyntaxKind.Parameter && declaration.parent !== frame?.fn;
}

/** A factory may export a stub once more, for the test to get at it: `{ client: { get: mockGet }, mockGet }`. */
function isReexportedStub({ tracer, links }: Fakes, { value }: Member): boolean {
  return tracer.valuesOf(value).some((each) => each.kind === "stub" && links.isLinked(each));
}

function isData({ tracer }: Fakes, { value }: Member): boolean {
  return tracer.valuesOf(value).every(({ kind }) => kind !== "stub" && kind !== "function");
}

/** A real value is then of a subclass, whose fields the code may read once it has narrowed it. */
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
