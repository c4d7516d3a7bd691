// Questions about a type, and how to write it.
import type ts from "typescript";
import type { Type } from "../compiler";
import type { TypedFile } from "../compiler/syntax";

/** Whether it says nothing of a value. An intersection whose parts clash is `never` only in print. */
export function isAnyUnknownOrNever({ ts, checker }: TypedFile, type: Type): boolean {
  if (type.flags & ts.TypeFlags.Intersection)
    return !type.getProperties().length && checker.typeToString(type) === "never";
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never)) !== 0;
}

export function isUnion({ ts }: TypedFile, type: Type): boolean {
  return (type.flags & ts.TypeFlags.Union) !== 0;
}

/** @param path The way to a type from one that the file names, such as `ReturnType<Repo["find"]>`. */
export function indexed(source: TypedFile, path: string, key: string | { readonly name: string }): string {
  const owner = /^[\w$.]+(<.*>)?(\[.*\])?$/.test(path) ? path : `(${path})`;
  return `${owner}[${typeof key === "string" ? key : quoted(source, key.name)}]`;
}

/** In the quotes of the file's first string. */
function quoted({ ts, nodes }: TypedFile, text: string): string {
  const isSingle = nodes.find(ts.isStringLiteral)?.getText().startsWith("'") && /^[\w$ -]*$/.test(text);
  return isSingle ? `'${text}'` : JSON.stringify(text);
}

/** The type's own name, if the names in that mean something here. */
export function nameOf({ ts, program, checker }: TypedFile, type: Type, at: ts.Node): string | undefined {
  const text = checker.typeToString(type, at);
  // No union is spelt out, since each compiler has its own order for the parts.
  const isPlain = /^[\w$.<>, [\]]+$/.test(text) && !/\.\.\.|\bany\b/.test(text);
  const names = isPlain ? text.match(/(?<![\w$.])[A-Z][\w$]*|(?<![\w$.])[\w$]+(?=\.)/g) : undefined;
  const types = new Set(names ? [type] : []);
  for (const each of types) for (const argument of program.typeArgumentsOf(each)) types.add(argument);
  const symbols = [...types].flatMap((each) => program.symbolOf(each) ?? []);
  const resolvesToSameType = (name: string): boolean => {
    const symbol = program.resolveName(name, ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias, at);
    const meant = symbols.filter((each) => each.name === name);
    if (!symbol || !meant.length) return symbol !== undefined;
    // A global may only be a namesake, as the DOM's `Request` is of Express's.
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
