// Helpers for inspecting a type and writing it as source text.
import type ts from "typescript";
import type { Type } from "../compiler";
import type { TypedFile } from "../compiler/syntax";

/** An intersection of conflicting types lacks the `Never` flag, but prints as `never`. */
export function isAnyUnknownOrNever({ ts, checker }: TypedFile, type: Type): boolean {
  if (type.flags & ts.TypeFlags.Intersection)
    return !type.getProperties().length && checker.typeToString(type) === "never";
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never)) !== 0;
}

export function isUnion({ ts }: TypedFile, type: Type): boolean {
  return (type.flags & ts.TypeFlags.Union) !== 0;
}

/** @param path The source text of a type, such as `ReturnType<Repo["find"]>`. */
export function indexed(source: TypedFile, path: string, key: string | { readonly name: string }): string {
  const owner = /^[\w$.]+(<.*>)?(\[.*\])?$/.test(path) ? path : `(${path})`;
  return `${owner}[${typeof key === "string" ? key : quoted(source, key.name)}]`;
}

/** Quotes a text in the style of the file's first string. */
function quoted({ ts, nodes }: TypedFile, text: string): string {
  const isSingle = nodes.find(ts.isStringLiteral)?.getText().startsWith("'") && /^[\w$ -]*$/.test(text);
  return isSingle ? `'${text}'` : JSON.stringify(text);
}

/** The type as source text, if every name in it resolves to the right type at this node. */
export function nameOf({ ts, program, checker }: TypedFile, type: Type, at: ts.Node): string | undefined {
  const text = checker.typeToString(type, at);
  // Unions are never written out, since each compiler orders their members differently.
  const isPlain = /^[\w$.<>, [\]]+$/.test(text) && !/\.\.\.|\bany\b/.test(text);
  const names = isPlain ? text.match(/(?<![\w$.])[A-Z][\w$]*|(?<![\w$.])[\w$]+(?=\.)/g) : undefined;
  const types = new Set(names ? [type] : []);
  for (const each of types) for (const argument of program.typeArgumentsOf(each)) types.add(argument);
  const symbols = [...types].flatMap((each) => program.symbolOf(each) ?? []);
  const resolvesToSameType = (name: string): boolean => {
    const symbol = program.resolveName(name, ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias, at);
    const meant = symbols.filter((each) => each.name === name);
    if (!symbol || !meant.length) return symbol !== undefined;
    // A global may be a different type with the same name, like the DOM's `Request` and Express's.
    const isAlias = symbol.flags & ts.SymbolFlags.Alias;
    const found = isAlias ? checker.getAliasedSymbol(symbol) : checker.getExportSymbolOfSymbol(symbol);
    return meant.every((each) => each === found);
  };
  return names?.every(resolvesToSameType) ? text : undefined;
}

/** A literal's first spread of `any`, which makes the whole of it `any`. */
export function spreadOfAny({ ts, checker }: TypedFile, literal: ts.Node): ts.Node | undefined {
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  const spreads = literal.properties.filter(ts.isSpreadAssignment);
  return spreads.find(({ expression }) => checker.getTypeAtLocation(expression).flags & ts.TypeFlags.Any);
}
