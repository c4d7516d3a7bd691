// Finds a file's local names for testquad's exports, and the edits that import any that are missing.
import type ts from "typescript";
import type { TestquadExport } from "../candidate";
import type { CompilerOptions } from "../../compiler";
import { type Edit, insertion } from "../edits";
import { isDeclarationName, isVariableName, type ParsedFile } from "../../compiler/syntax";
import { loadsByImport, moduleOf, newLines, styleOf } from "./lines";

export interface ImportEdits {
  readonly names: ReadonlyMap<TestquadExport, string>;
  readonly edits: Edit[];
}

export interface ImportNeeds {
  readonly names: readonly TestquadExport[];
  /** An entry point to import for its side effects. */
  readonly entry: string | undefined;
  /** The position of the first call of a testquad function. */
  readonly firstUse: number;
}

const isType = (name: TestquadExport): boolean => name === "MockExports";

export function importsFor(tree: ParsedFile, options: CompilerOptions, needs: ImportNeeds): ImportEdits {
  const { ts, file } = tree;
  const { isDeclaredOnce, freeName } = variablesIn(tree);
  const firstUse = earliestRun(tree, needs.firstUse);
  const testquadImports = file.statements.filter(
    (each) => moduleOf(tree, each)?.text === "testquad" && each.end <= firstUse,
  );
  const names = new Map<TestquadExport, string>();
  for (const name of needs.names) {
    const [known] = testquadImports.flatMap((statement) => importedAs(tree, statement, name, isDeclaredOnce) ?? []);
    if (known) names.set(name, known);
  }

  const missing = needs.names.filter((name) => !names.has(name));
  const areTypes = missing.every(isType);
  const specifiers = (inTypeImport: boolean): string =>
    missing
      .map((name) => {
        const local = freeName(name, `${isType(name) ? "Typed" : "typed"}${name[0].toUpperCase()}${name.slice(1)}`);
        names.set(name, local);
        return `${isType(name) && !inTypeImport ? "type " : ""}${local === name ? name : `${name} as ${local}`}`;
      })
      .join(", ");
  const list = testquadImports
    .map((each) => bindingsOf(tree, each, areTypes))
    .find((each): each is ts.NamedImports => !!each && ts.isNamedImports(each) && each.elements.length > 0);
  // An earlier pass may have added this import for a factory, which then gave a cast its type.
  const typesAlone = testquadImports
    .map((each) => (each as Partial<ts.ImportDeclaration>).importClause)
    .find((each) => each?.getText() === "type { MockExports }");
  const { quoted, end } = styleOf(tree);
  const [edits, lines]: [Edit[], string[]] = [[], []];
  if (missing.length && list)
    edits.push(insertion(list.elements.at(-1)!.end, `, ${specifiers(list.parent.isTypeOnly)}`));
  else if (missing.length && typesAlone && !usesRequire(tree, options))
    edits.push({
      start: typesAlone.getStart(),
      end: typesAlone.end,
      text: `{ ${specifiers(false)}, type MockExports }`,
    });
  else if (missing.length && (areTypes || !usesRequire(tree, options)))
    lines.push(`import ${areTypes ? "type " : ""}{ ${specifiers(areTypes)} } from ${quoted("testquad")}${end}`);
  else if (missing.length) {
    // Use `import = require`: a plain `require` has the type `any`, and a `const` could clash with one in another file
    // that is not a module.
    const all = freeName("testquad");
    for (const name of missing) names.set(name, `${all}.${name}`);
    lines.push(`import ${all} = require(${quoted("testquad")})${end}`);
  }
  if (needs.entry && !file.statements.some((each) => moduleOf(tree, each)?.text === needs.entry))
    lines.push(`import ${quoted(needs.entry)}${end}`);
  if (lines.length) edits.push(newLines(tree, options, lines, firstUse));
  return { names, edits };
}

type IsDeclaredOnce = (name: ts.Identifier) => boolean;

function variablesIn(tree: ParsedFile): { isDeclaredOnce: IsDeclaredOnce; freeName: (...names: string[]) => string } {
  // A name that is used but never declared counts as taken. It may be a global, which an import would shadow.
  const timesDeclared = new Map<string, number>();
  for (const node of tree.nodes)
    if (isVariableName(tree, node))
      timesDeclared.set(node.text, (timesDeclared.get(node.text) ?? 0) + Number(isDeclarationName(tree, node)));
  const freeName = (...names: string[]): string =>
    names.find((name) => !timesDeclared.has(name)) ?? freeName(`${names.at(-1)}2`);
  return { isDeclaredOnce: ({ text }) => timesDeclared.get(text) === 1, freeName };
}

function importedAs(
  tree: ParsedFile,
  statement: ts.Statement,
  name: TestquadExport,
  isDeclaredOnce: IsDeclaredOnce,
): string | undefined {
  const bindings = bindingsOf(tree, statement, isType(name));
  if (!bindings) return undefined;
  if (!tree.ts.isNamedImports(bindings))
    return isDeclaredOnce(bindings.name) ? `${bindings.name.text}.${name}` : undefined;
  const isIt = (each: ts.ImportSpecifier): boolean =>
    (isType(name) || !each.isTypeOnly) && (each.propertyName ?? each.name).text === name && isDeclaredOnce(each.name);
  return bindings.elements.find(isIt)?.name.text;
}

/** The bindings of an import. A type-only import counts only if `orTypes` is set. */
function bindingsOf(
  { ts }: ParsedFile,
  statement: ts.Statement,
  orTypes: boolean,
): ts.NamedImportBindings | ts.ImportEqualsDeclaration | undefined {
  if (ts.isImportEqualsDeclaration(statement)) return statement.isTypeOnly && !orTypes ? undefined : statement;
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  return clause?.isTypeOnly && !orTypes ? undefined : clause?.namedBindings;
}

/**
 * The earliest position at which the first use can run. A function can be called above its declaration, and CommonJS
 * loads an import only when it reaches that line.
 */
function earliestRun(tree: ParsedFile, firstUse: number): number {
  const { ts, file, nodes } = tree;
  const functions = file.statements.filter(ts.isFunctionDeclaration).filter(({ end }) => end > firstUse);
  const isEarlyUse = (node: ts.Node): boolean =>
    node.end <= firstUse &&
    isVariableName(tree, node) &&
    functions.some(({ name }) => name?.text === node.text && name !== node);
  return (functions.length ? nodes.find(isEarlyUse)?.getStart() : undefined) ?? firstUse;
}

function usesRequire(tree: ParsedFile, options: CompilerOptions): boolean {
  const { ts, file } = tree;
  const module: ts.ModuleKind = options.module ?? ts.ModuleKind.CommonJS;
  const loads = file.statements.filter((statement) => moduleOf(tree, statement));
  const isOnlyEsm = module >= ts.ModuleKind.ES2015 && module <= ts.ModuleKind.ESNext;
  if (isOnlyEsm || options.erasableSyntaxOnly || loadsByImport(tree)) return false;
  return file.fileName.endsWith(".cts") || loads.some((each) => !ts.isImportDeclaration(each));
}
