import type ts from "typescript";
import { nodesIn, type Source } from "./compiler";
import type { Edit } from "./rewrite";

/** How a file names our `mock`, and the edit that brings it in, unless it is there. */
export interface Import {
  readonly name: string;
  readonly edit: Edit | undefined;
}

/** A comment that has to stay above its line. */
const FOR_NEXT_LINE = /@ts-(?:expect-error|ignore)|-next-line|(?:prettier|biome)-ignore(?!-)|ignore (?:next|if|else)/;

const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

export function importFor(source: Source, firstUse: number): Import {
  const { ts, file } = source;
  const declared = nodesIn(file)
    .filter((node) => isBinding(source, node))
    .map((node) => node.getText());
  const isSole = (name: ts.Identifier): boolean => declared.filter((each) => each === name.text).length === 1;
  const isFree = (name: string): boolean => !declared.includes(name) && !isUsed(source, name);
  const freeName = (...names: string[]): string => names.find(isFree) ?? freeName(`${names.at(-1)}2`);

  const name = freeName("mock", "typedMock");
  const specifier = name === "mock" ? name : `mock as ${name}`;
  const ours = file.statements.filter((each) => moduleOf(source, each)?.text === "testquad" && each.end <= firstUse);
  for (const statement of ours) {
    const bindings = bindingsOf(source, statement);
    const all = bindings && !ts.isNamedImports(bindings) && bindings.name;
    if (all && isSole(all)) return { name: `${all.text}.mock`, edit: undefined };
    const elements = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
    const own = elements.find(
      (each) => !each.isTypeOnly && (each.propertyName ?? each.name).text === "mock" && isSole(each.name),
    );
    if (own) return { name: own.name.text, edit: undefined };
  }
  const list = ours
    .map((each) => bindingsOf(source, each))
    .find((each) => each && ts.isNamedImports(each) && each.elements.length);
  if (list) return { name, edit: insert((list as ts.NamedImports).elements.at(-1)!.end, `, ${specifier}`) };

  const loads = file.statements.filter((statement) => moduleOf(source, statement));
  const quote = loads.length ? moduleOf(source, loads[0])!.getText()[0] : '"';
  const module = `${quote}testquad${quote}`;
  const end = (loads[0] ?? file.statements.find(ts.isVariableStatement))?.getText().endsWith(";") === false ? "" : ";";
  if (!usesRequire(source, loads))
    return { name, edit: newLine(source, `import { ${specifier} } from ${module}${end}`, firstUse) };
  // A plain `require` would give `any`. And a `const` would clash with that of another file that is no module.
  const all = freeName("testquad");
  return { name: `${all}.mock`, edit: newLine(source, `import ${all} = require(${module})${end}`, firstUse) };
}

function usesRequire({ ts, file, program }: Source, loads: ts.Statement[]): boolean {
  const { module = ts.ModuleKind.CommonJS, erasableSyntaxOnly } = program.getCompilerOptions();
  const isOnlyEsm = module >= ts.ModuleKind.ES2015 && module <= ts.ModuleKind.ESNext;
  if (
    isOnlyEsm ||
    erasableSyntaxOnly ||
    loads.some((each) => ts.isImportDeclaration(each) && !each.importClause?.isTypeOnly)
  )
    return false;
  return file.fileName.endsWith(".cts") || loads.some((each) => !ts.isImportDeclaration(each));
}

/** After the first run of imports, if that comes before the first use. Otherwise at the top, below any `"use strict"`. */
function newLine(source: Source, line: string, firstUse: number): Edit {
  const { ts, file } = source;
  const { statements, text } = file;
  const ending = text.includes("\r\n") ? "\r\n" : "\n";
  const isLoad = (each: ts.Statement | undefined): boolean =>
    !!each && !!moduleOf(source, each) && each.end <= firstUse;
  const first = statements.find((each) => !ts.isExpressionStatement(each) || !ts.isStringLiteral(each.expression))!;
  const last =
    statements.find((each, index) => isLoad(each) && !isLoad(statements[index + 1])) ??
    statements[statements.indexOf(first) - 1];
  if (last) {
    const [comment] = /^[ \t]*(\/\/.*|\/\*.*?\*\/)|/.exec(text.slice(last.end))!;
    return insert(last.end + (FOR_NEXT_LINE.test(comment) ? 0 : comment.length), ending + line);
  }

  const comments = ts.getLeadingCommentRanges(text, first.pos) ?? [];
  // The compiler's directives reach past line comments.
  const lastBlock = comments.findLastIndex(({ kind }) => kind === ts.SyntaxKind.MultiLineCommentTrivia);
  const directive = comments.find(
    ({ pos, end }, index) => index >= lastBlock && FOR_NEXT_LINE.test(text.slice(pos, end)),
  );
  return insert(directive?.pos ?? first.getStart(), line + ending);
}

/** The module that a statement loads, in any style. */
function moduleOf({ ts }: Source, statement: ts.Statement): ts.StringLiteral | undefined {
  let name: ts.Node | undefined;
  if (ts.isImportDeclaration(statement)) name = statement.moduleSpecifier;
  else if (ts.isImportEqualsDeclaration(statement))
    name = (statement.moduleReference as ts.ExternalModuleReference).expression;
  else if (ts.isVariableStatement(statement)) {
    const calls = nodesIn(statement, ts.isFunctionLike).filter(ts.isCallExpression);
    name = calls.find(({ expression }) => expression.getText() === "require")?.arguments[0];
  }
  return name && ts.isStringLiteral(name) ? name : undefined;
}

/** What an import binds, if those are values. */
function bindingsOf(
  { ts }: Source,
  statement: ts.Statement,
): ts.NamedImportBindings | ts.ImportEqualsDeclaration | undefined {
  if (ts.isImportEqualsDeclaration(statement)) return statement.isTypeOnly ? undefined : statement;
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  return clause?.isTypeOnly ? undefined : clause?.namedBindings;
}

/** Whether it is a name in some scope, and not that of a member. */
function isVariable({ ts }: Source, node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isIdentifier(node) || (parent as ts.BindingElement).propertyName === node) return false;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  const isMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    (ts.isObjectLiteralElement(parent) && !ts.isShorthandPropertyAssignment(parent));
  return !isMember || parent.name !== node;
}

function isBinding(source: Source, node: ts.Node): boolean {
  const { parent } = node;
  return (
    isVariable(source, node) &&
    (parent as ts.NamedDeclaration).name === node &&
    !source.ts.isShorthandPropertyAssignment(parent)
  );
}

/** It may be a global, which an import would hide. */
function isUsed(source: Source, name: string): boolean {
  return nodesIn(source.file).some((node) => isVariable(source, node) && node.getText() === name);
}
