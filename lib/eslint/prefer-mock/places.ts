// The type that a value has to fit, and how to write that type.
import type ts from "typescript";
import { partsOf } from "../typed";
import type { Source } from "./compiler";

/** Neither has `null` or `undefined` in it. */
export interface Place {
  readonly type: ts.Type;
  /** The way to it from a type that the file names, such as `ReturnType<Repo["find"]>`. */
  readonly path: string | undefined;
}

export function placeAt({ checker }: Source, type: ts.Type, path: string | undefined): Place {
  const present = checker.getNonNullableType(type);
  return { type: present, path: path && present !== type ? `NonNullable<${path}>` : path };
}

/** The parts of a type that a literal could stand for. */
export function objectsIn({ ts, checker }: Source, type: ts.Type): ts.Type[] {
  const isObject = (part: ts.Type): boolean =>
    part.isIntersection() ? part.types.every(isObject) : (part.flags & ts.TypeFlags.Object) !== 0;
  return partsOf(checker.getBaseConstraintOfType(type) ?? type).filter(isObject);
}

function indexed({ path }: Place, key: string): string | undefined {
  return path && `${/^[\w$.]+(<.*>)?(\[.*\])?$/.test(path) ? path : `(${path})`}[${key}]`;
}

export function memberOf(
  source: Source,
  place: Place,
  owner: ts.Type,
  member: ts.Symbol | undefined,
): Place | undefined {
  const byString = owner.getStringIndexType();
  const [type, key] = member
    ? [source.checker.getTypeOfSymbol(member), JSON.stringify(member.name)]
    : byString
      ? [byString, "string"]
      : [owner.getNumberIndexType(), "number"];
  return type && placeAt(source, type, indexed(place, key));
}

export function itemOf(source: Source, place: Place): Place | undefined {
  const type = objectsIn(source, place.type)
    .map((each) => each.getNumberIndexType())
    .find(Boolean);
  return type && placeAt(source, type, indexed(place, "number"));
}

export function resultOf(source: Source, place: Place, isAwaited: boolean): Place | undefined {
  const declared = objectsIn(source, place.type)
    .flatMap((each) => each.getCallSignatures())
    .at(-1)
    ?.getReturnType();
  const type = declared && isAwaited ? source.checker.getAwaitedType(declared) : declared;
  const path = place.path && (isAwaited ? `Awaited<ReturnType<${place.path}>>` : `ReturnType<${place.path}>`);
  return type && placeAt(source, type, path);
}

/** The type's own name, if the names in that mean something here. Otherwise its path. */
export function nameOf({ ts, checker }: Source, { type, path }: Place, at: ts.Node): string | undefined {
  const text = checker.typeToString(type, at);
  const isPlain = /^[\w$.<>, [\]|]+$/.test(text) && !text.includes("...");
  const names = isPlain ? text.match(/(?<![\w$.])[A-Z][\w$]*/g) : undefined;
  const known = names && checker.getSymbolsInScope(at, ts.SymbolFlags.Type | ts.SymbolFlags.Alias);
  // A global may only be a namesake, as the DOM's `Request` is of Express's.
  const isMeant = (symbol: ts.Symbol): boolean => {
    const own = type.aliasSymbol ?? type.getSymbol();
    return (
      symbol.name !== own?.name ||
      (symbol.flags & ts.SymbolFlags.Alias
        ? checker.getAliasedSymbol(symbol)
        : checker.getExportSymbolOfSymbol(symbol)) === own
    );
  };
  return names?.every((name) => known!.some((symbol) => symbol.name === name && isMeant(symbol))) ? text : path;
}
