// The type that a value has to fit, and how to write that type.
import type ts from "typescript";
import type { Type } from "../compiler";
import type { Source } from "../compiler/syntax";

/** Neither has `null` or `undefined` in it. */
export interface Place {
  readonly type: Type;
  /** The way to it from a type that the file names, such as `ReturnType<Repo["find"]>`. */
  readonly path: string | undefined;
}

export function placeAt({ checker }: Source, type: Type, path: string | undefined): Place {
  const present = checker.getNonNullableType(type);
  return { type: present, path: path && present !== type ? `NonNullable<${path}>` : path };
}

/** Whether it says nothing of a value. An intersection whose parts clash is `never` only in print. */
export function isBlank({ ts, checker }: Source, type: Type): boolean {
  if (type.flags & ts.TypeFlags.Intersection)
    return !type.getProperties().length && checker.typeToString(type) === "never";
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never)) !== 0;
}

export function isUnion({ ts }: Source, type: Type): boolean {
  return (type.flags & ts.TypeFlags.Union) !== 0;
}

/** The parts of a type that a literal could stand for. */
export function objectsIn(source: Source, type: Type): Type[] {
  const { ts, program, checker } = source;
  const isObject = (part: Type): boolean =>
    part.flags & ts.TypeFlags.Intersection
      ? program.partsOf(part).every(isObject)
      : (part.flags & ts.TypeFlags.Object) !== 0;
  if (type.flags & ts.TypeFlags.Object) return [type];
  const known = checker.getBaseConstraintOfType(type) ?? type;
  return (isUnion(source, known) ? program.partsOf(known) : [known]).filter(isObject);
}

function indexed({ path }: Place, key: string): string | undefined {
  return path && `${/^[\w$.]+(<.*>)?(\[.*\])?$/.test(path) ? path : `(${path})`}[${key}]`;
}

export function memberOf(source: Source, place: Place, key: ts.PropertyName): Place | undefined {
  const objects = objectsIn(source, place.type);
  const name = (key as Partial<ts.Identifier>).text ?? "";
  const member = objects.map((each) => source.checker.getPropertyOfType(each, name)).find(Boolean);
  if (member)
    return placeAt(source, source.checker.getTypeOfSymbol(member), indexed(place, quoted(source, member.name)));
  const byString = objects[0]?.getStringIndexType();
  const type = byString ?? objects[0]?.getNumberIndexType();
  return type && placeAt(source, type, indexed(place, byString ? "string" : "number"));
}

/** In the quotes of the file's first string. */
function quoted({ ts, nodes }: Source, text: string): string {
  const isSingle = nodes.find(ts.isStringLiteral)?.getText().startsWith("'") && /^[\w$ -]*$/.test(text);
  return isSingle ? `'${text}'` : JSON.stringify(text);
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
  const result = declared && { type: declared, path: place.path && `ReturnType<${place.path}>` };
  return result && (isAwaited ? awaited(source, result) : placeAt(source, result.type, result.path));
}

export function awaited(source: Source, { type, path }: Place): Place | undefined {
  const value = source.checker.getAwaitedType(type);
  return (
    value && placeAt(source, value, path && (path.startsWith("Awaited<") && value === type ? path : `Awaited<${path}>`))
  );
}

/** The type's own name, if the names in that mean something here. Otherwise its path. */
export function nameOf({ ts, program, checker }: Source, { type, path }: Place, at: ts.Node): string | undefined {
  const text = checker.typeToString(type, at);
  // No union is spelt out, since each compiler has its own order for the parts.
  const isPlain = /^[\w$.<>, [\]]+$/.test(text) && !/\.\.\.|\bany\b/.test(text);
  const names = isPlain ? text.match(/(?<![\w$.])[A-Z][\w$]*|(?<![\w$.])[\w$]+(?=\.)/g) : undefined;
  const types = new Set(names ? [type] : []);
  for (const each of types) for (const argument of program.argumentsOf(each)) types.add(argument);
  const symbols = [...types].flatMap((each) => program.symbolOf(each) ?? []);
  const isMeant = (name: string): boolean => {
    const symbol = program.resolve(name, ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias, at);
    const meant = symbols.filter((each) => each.name === name);
    if (!symbol || !meant.length) return symbol !== undefined;
    // A global may only be a namesake, as the DOM's `Request` is of Express's.
    const isAlias = symbol.flags & ts.SymbolFlags.Alias;
    const found = isAlias ? checker.getAliasedSymbol(symbol) : checker.getExportSymbolOfSymbol(symbol);
    return meant.every((each) => each === found);
  };
  return names?.every(isMeant) ? text : path;
}

/** A literal's first spread of `any`, which makes the whole of it `any`. */
export function spreadOfAny({ ts, checker }: Source, literal: ts.Node): ts.Node | undefined {
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  const spreads = literal.properties.filter(ts.isSpreadAssignment);
  return spreads.find(({ expression }) => checker.getTypeAtLocation(expression).flags & ts.TypeFlags.Any);
}
