// Which part of a union a literal is most like.
import type ts from "typescript";
import type { TsSymbol, Type } from "../../compiler";
import { oneLine } from "../reasons";
import type { Source } from "../../compiler/syntax";

/** A literal's members by name. One that comes from a spread has no node. */
export type Given = ReadonlyMap<string, ts.ObjectLiteralElementLike | undefined>;

interface Clash {
  readonly member: ts.PropertyAssignment;
  readonly value: Type;
  readonly wanted: Type;
}

export interface Arm {
  readonly type: Type;
  readonly members: ReadonlyMap<string, TsSymbol>;
  /** How many of its required members the literal lacks. */
  readonly missing: number;
  /** The members that tell it from other arms, and that the literal has another value for. */
  readonly clashes: Clash[];
}

/** The nearest first. */
export function armsFor(source: Source, given: Given, objects: Type[]): Arm[] {
  const arms = objects.map((type): Arm => {
    const members = new Map(type.getProperties().map((each) => [each.name, each]));
    const isRequired = ({ flags }: TsSymbol): boolean => !(flags & source.ts.SymbolFlags.Optional);
    const missing = [...members.values()].filter((each) => isRequired(each) && !given.has(each.name)).length;
    return { type, members, missing, clashes: objects.length > 1 ? clashesOf(source, given, members) : [] };
  });
  const fitting = ({ members, clashes }: Arm): number =>
    [...given.keys()].filter((name) => members.has(name)).length - clashes.length;
  // Each compiler has its own order for the parts, so that cannot settle a tie.
  const print = ({ type }: Arm): string => source.checker.typeToString(type);
  return arms.sort((a, b) => fitting(b) - fitting(a) || a.missing - b.missing || (print(a) < print(b) ? -1 : 1));
}

function clashesOf({ ts, checker }: Source, given: Given, members: Arm["members"]): Arm["clashes"] {
  const { StringLiteral, NumberLiteral, BooleanLiteral, EnumLiteral, Null, Undefined } = ts.TypeFlags;
  const units = StringLiteral | NumberLiteral | BooleanLiteral | EnumLiteral | Null | Undefined;
  return [...given].flatMap(([name, member]) => {
    if (!member || !ts.isPropertyAssignment(member) || !members.has(name)) return [];
    const { initializer } = member;
    if (ts.isCallExpression(initializer) || ts.isFunctionLike(initializer)) return [];
    const [value, wanted] = [checker.getTypeAtLocation(initializer), checker.getTypeOfSymbol(members.get(name)!)];
    // A mock takes an enum's own value for it, so the compiler's word is not the last on that.
    const canClash = (value.flags | wanted.flags) & units && !(wanted.flags & ~value.flags & EnumLiteral);
    return canClash && !checker.isTypeAssignableTo(value, wanted) ? { member, value, wanted } : [];
  });
}

/** A clash of the nearest arm, as an error. A value that no arm takes is held against them all. */
export function describe(
  { checker }: Source,
  { member, value, wanted }: Clash,
  arms: Arm[],
): { error: string; isOfAll: boolean } {
  const all = arms.flatMap(({ clashes }) => clashes.filter((each) => each.member === member));
  const isOfAll = all.length === arms.length;
  const types = new Set(
    (isOfAll ? all.map((each) => each.wanted) : [wanted]).map((each) => checker.typeToString(each)),
  );
  const error = `Type '${checker.typeToString(value)}' is not assignable to type '${[...types].sort().join(" | ")}'.`;
  return { error: oneLine(error, 240), isOfAll };
}
