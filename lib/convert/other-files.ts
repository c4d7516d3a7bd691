// Detects edits that could break other files, which a trial does not compile again.
import type ts from "typescript";
import type { Project } from "../compiler";
import { loadsByImport } from "./imports/lines";
import { ancestorsOf, declarationsIn, nodesIn, reachedFrom, type TypedFile, type ParsedFile } from "../compiler/syntax";

/** Why adding an import to this file would be unsafe, if it would. A first import turns the file into a module. */
export function whyImportIsUnsafe(source: TypedFile): string | undefined {
  const { ts, file, project } = source;
  if (project.options.erasableSyntaxOnly && file.fileName.endsWith(".cts") && !loadsByImport(source))
    return "Node could not load this CommonJS file with an import in it.";
  if (addsToExports(source)) return "an import here would change how its exports are imported.";
  if (ts.isExternalModule(file)) return undefined;
  const name = sharedGlobalOf(source);
  return name && `an import here would hide the global \`${name}\` from other files.`;
}

/**
 * Whether the file adds to CommonJS `exports`. Once it has an import, the runner's compiler marks those as an ES
 * module's.
 */
function addsToExports(tree: ParsedFile): boolean {
  const { ts, file, nodes } = tree;
  if (file.statements.some(ts.isImportDeclaration) || exportsIn(tree).length) return false;
  // Replacing the whole `exports` object is safe, because that discards the mark.
  const isReplaced = ({ end }: ts.Node): boolean => /^\s*=[^=]/.test(file.text.slice(end, end + 20));
  return nodes.some((node) => ts.isIdentifier(node) && node.text === "exports" && !isReplaced(node));
}

function sharedGlobalOf(source: TypedFile): string | undefined {
  const { ts, project, program, checker, file } = source;
  const declarations = file.statements.flatMap((statement) => declarationsIn(source, statement));
  const names = declarations.flatMap(({ name }) => nodesIn(name!).filter(ts.isIdentifier));
  const isShared = (name: ts.Identifier): boolean => {
    const symbol = checker.getSymbolAtLocation(name);
    if (!symbol) return false;
    const isUsedIn = (other: ts.SourceFile | undefined): boolean =>
      other?.text.includes(name.text) === true &&
      nodesIn(other).some(
        (node) => ts.isIdentifier(node) && node.text === name.text && checker.getSymbolAtLocation(node) === symbol,
      );
    const files = program.declarationsOf(symbol).map((each) => each.getSourceFile().fileName);
    return (
      files.includes(file.fileName) &&
      (files.some((name) => name !== file.fileName) ||
        project.fileNames.some((other) => other !== file.fileName && isUsedIn(program.file(other))))
    );
  };
  // A `declare module` would become an augmentation.
  const ambient = declarations.find(({ name }) => ts.isStringLiteral(name!));
  return ambient?.name!.getText() ?? names.find(isShared)?.text;
}

export function exportsIn({ ts, file }: ParsedFile): ts.Statement[] {
  return file.statements.filter(
    (statement) =>
      ts.isExportAssignment(statement) ||
      ts.isExportDeclaration(statement) ||
      (statement as ts.FunctionDeclaration).modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword),
  );
}

/** The file's exports, and the declarations that they use. */
export function exportedIn(tree: ParsedFile): Set<ts.Node> {
  const declarations = tree.file.statements.flatMap((statement) => declarationsIn(tree, statement));
  return reachedFrom(tree, exportsIn(tree), declarations);
}

/**
 * Tells whether the type of an export may be inferred from a value.
 * An annotated variable keeps its type, unless that is a union, which the value narrows.
 */
export function inferredExportsIn(tree: ParsedFile): (value: ts.Node, isUnion: boolean) => boolean {
  const { ts } = tree;
  const exported = exportedIn(tree);
  return (value, isUnion) => {
    const around = ancestorsOf(value);
    const isAnnotated = (node: ts.Node): boolean =>
      (ts.isFunctionLike(node) || ts.isClassElement(node) || (ts.isVariableDeclaration(node) && !isUnion)) &&
      (node as ts.VariableDeclaration).type !== undefined;
    return around.some((node) => exported.has(node)) && !around.some(isAnnotated);
  };
}

/** Whether any file that the edits bring into the project has an error, or could cause one in another. */
export function newFilesMayBreak({ ts, project, program, file: from }: TypedFile, known: ReadonlySet<string>): boolean {
  const ourFolder = project.resolveModule("testquad", from.fileName)?.replace(/[^/]*$/, "");
  return program.fileNames().some((name) => {
    if (known.has(name) || (ourFolder && name.startsWith(ourFolder))) return false;
    const file = program.file(name)!;
    const declaresGlobals = !ts.isExternalModule(file) || /^\s*declare (global|module)\b/m.test(file.text);
    return (declaresGlobals && !name.endsWith(".json")) || program.typeErrors(name).length > 0;
  });
}

const searches = new WeakMap<Project, Map<RegExp, string[]>>();

/** The project's files whose text matches. */
export function filesMatching(project: Project, pattern: RegExp): string[] {
  const found = searches.get(project) ?? new Map<RegExp, string[]>();
  const names = found.get(pattern) ?? project.fileNames.filter((name) => pattern.test(project.textOf(name)));
  searches.set(project, found.set(pattern, names));
  return names;
}
