// The two ways in which a fix could break another file, which is not compiled again.
import type ts from "typescript";
import { nodesIn, type Source } from "./compiler";

/** A name that a file with no import declares for the whole project. An import would make it the file's own. */
export function sharedGlobalOf({ ts, program, checker, file }: Source): string | undefined {
  if (ts.isExternalModule(file)) return undefined;
  const flags = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;
  const isHere = (declaration: ts.Node): boolean => declaration.getSourceFile() === file;
  const own = checker.getSymbolsInScope(file, flags).filter(({ declarations }) => declarations?.some(isHere));
  const others = program
    .getRootFileNames()
    .flatMap((name) => program.getSourceFile(name) ?? [])
    .filter((each) => each !== file);
  const isUsedIn = (other: ts.SourceFile, symbol: ts.Symbol): boolean =>
    other.text.includes(symbol.name) &&
    nodesIn(other).some(
      (node) => ts.isIdentifier(node) && node.text === symbol.name && checker.getSymbolAtLocation(node) === symbol,
    );
  return own.find((symbol) => !symbol.declarations!.every(isHere) || others.some((other) => isUsedIn(other, symbol)))
    ?.name;
}

/** The exported values whose inferred types differ between two versions of a file, as declared in the first. */
export function changedExports(before: Source, after: Source): ts.Declaration[] {
  const exportsOf = ({ checker, file }: Source): ts.Symbol[] => {
    const module = checker.getSymbolAtLocation(file);
    return module
      ? checker.getExportsOfModule(module).filter((each) => each.valueDeclaration?.getSourceFile() === file)
      : [];
  };
  const print = ({ ts, checker }: Source, symbol: ts.Symbol): string =>
    checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, ts.TypeFormatFlags.NoTruncation);
  // A member that was `any` has got a type. The rest of the text may differ between two checkers, as a union's order does.
  const countAny = (source: Source, symbol: ts.Symbol): number =>
    print(source, symbol).split(/\b(?:any|never)\b/).length;
  const counts = new Map(exportsOf(after).map((symbol) => [symbol.name, countAny(after, symbol)]));
  return exportsOf(before).flatMap((symbol) =>
    counts.get(symbol.name) === countAny(before, symbol) ? [] : symbol.valueDeclaration!,
  );
}
