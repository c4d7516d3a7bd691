// Decides where a new import goes, and in what style.
import type ts from "typescript";
import type { CompilerOptions } from "../../compiler";
import { type Edit, insertion } from "../edits";
import { containsPosition, isDeclarationName, isVariableName, nodesIn, type ParsedFile } from "../../compiler/syntax";

/** Matches a comment that applies to the next line, so nothing may be inserted after it. */
const FOR_NEXT_LINE = /@ts-(?:expect-error|ignore)|-next-line|(?:prettier|biome)-ignore(?!-)|ignore (?:next|if|else)/;

const FOR_FILE =
  /^\/\/\/\s*<|@(?:jest|vitest)-environment|@jsx|@(?:file|fileoverview|module|license|copyright|format|prettier|group)\b|SPDX|Copyright/;

/** The module that a statement loads, in any style. */
export function moduleOf({ ts }: ParsedFile, statement: ts.Statement): ts.StringLiteral | undefined {
  let name: ts.Node | undefined;
  if (ts.isImportDeclaration(statement)) name = statement.moduleSpecifier;
  else if (ts.isImportEqualsDeclaration(statement))
    name = (statement.moduleReference as ts.ExternalModuleReference).expression;
  else if (ts.isVariableStatement(statement)) {
    const calls = nodesIn(statement, ts.isFunctionLike).filter(ts.isCallExpression);
    name = calls.find(({ expression }) => ts.isIdentifier(expression) && expression.text === "require")?.arguments[0];
  }
  return name && ts.isStringLiteral(name) ? name : undefined;
}

/** Whether the file has an `import` statement that is not type-only. */
export function loadsByImport({ ts, file }: ParsedFile): boolean {
  return file.statements.some((each) => ts.isImportDeclaration(each) && !each.importClause?.isTypeOnly);
}

/** The file's quote style, and whether it uses semicolons. */
export function styleOf(tree: ParsedFile): { quoted: (text: string) => string; end: string } {
  const { ts, file, nodes } = tree;
  const load = file.statements.find((statement) => moduleOf(tree, statement));
  const argument = (node: ts.Node): boolean => ts.isStringLiteral(node) && ts.isCallExpression(node.parent);
  const quote = (load ? moduleOf(tree, load) : nodes.find(argument))?.getText()[0] ?? '"';
  const isCall = (each: ts.Node): boolean => ts.isExpressionStatement(each) && ts.isCallExpression(each.expression);
  const sample = load ?? file.statements.find(ts.isVariableStatement) ?? file.statements.find(isCall);
  return { quoted: (text) => quote + text + quote, end: !sample || /\S;$/.test(sample.getText()) ? ";" : "" };
}

function isPackage(name: string, { paths = {} }: CompilerOptions): boolean {
  const isAlias = (pattern: string): boolean =>
    pattern.length > 1 && pattern.endsWith("*") && name.startsWith(pattern.slice(0, -1));
  return /^@?\w/.test(name) && !Object.keys(paths).some(isAlias);
}

/**
 * Inserts the lines into the first group of imports, if that comes before the first use: after its package imports, or
 * else at its end. With no such group they go at the top, below any `"use strict"`.
 */
export function newLines(tree: ParsedFile, options: CompilerOptions, lines: string[], firstUse: number): Edit {
  const { ts, file } = tree;
  const { text } = file;
  const statements = [...file.statements];
  const endingAt = (position: number): string =>
    (/\r\n?|\n/.exec(text.slice(position)) ?? /\r\n?|\n/.exec(text))?.[0] ?? "\n";
  const lastOfRun = (all: ts.Statement[], is: (each: ts.Statement) => boolean): ts.Statement | undefined =>
    all.find((each, index) => is(each) && !(all[index + 1] && is(all[index + 1])));
  const first = statements.find((each) => !ts.isExpressionStatement(each) || !ts.isStringLiteral(each.expression))!;
  const lastLoad = lastOfRun(statements, (each) => each.end <= firstUse && !!moduleOf(tree, each));
  const loads = lastLoad ? statements.slice(0, statements.indexOf(lastLoad) + 1) : [];
  const last =
    lastOfRun(loads, (each) => isPackage(moduleOf(tree, each)?.text ?? "", options)) ??
    lastLoad ??
    statements[statements.indexOf(first) - 1];
  if (last) {
    // In code without semicolons, a `;` that guards the next line is parsed as the end of this statement.
    const end = last.getStart() + last.getText().replace(/\s*[\r\n]\s*;$/, "").length;
    const [comment] = /^[ \t]*(\/\/.*|\/\*.*?\*\/)|/.exec(text.slice(end))!;
    const added = lines.map((line) => endingAt(end) + line).join("");
    return insertion(end + (FOR_NEXT_LINE.test(comment) ? 0 : comment.length), added);
  }

  const comments = ts.getLeadingCommentRanges(text, first.pos) ?? [];
  const textOf = ({ pos, end }: ts.CommentRange): string => text.slice(pos, end);
  // File-level comments must stay at the top, since the compiler and the runners read them only there.
  const own = comments.slice(comments.findLastIndex((each) => FOR_FILE.test(textOf(each))) + 1);
  // A `@ts-` directive still applies if line comments come between it and the code.
  const lastBlock = own.findLastIndex(({ kind }) => kind === ts.SyntaxKind.MultiLineCommentTrivia);
  const directive = own.find((each, index) => index >= lastBlock && FOR_NEXT_LINE.test(textOf(each)));
  const doc = own[lastBlock];
  const isAttached = doc && textOf(doc).startsWith("/**") && !/\n\s*\n/.test(text.slice(doc.end, first.getStart()));
  const at = isAttached ? doc.pos : (directive?.pos ?? first.getStart());
  return insertion(at, lines.map((line) => line + endingAt(at)).join(""));
}

/**
 * Removes the import of each variable whose uses are all replaced by these edits, such as `vi` once its stubs are
 * converted.
 */
export function unusedImportEdits(tree: ParsedFile, variables: ReadonlySet<string>, edits: readonly Edit[]): Edit[] {
  const { ts, file, nodes } = tree;
  const isKept = (node: ts.Node): boolean => !edits.some(({ start, end }) => start < node.end && node.end <= end);
  const isUsed = (name: string): boolean =>
    nodes.some(
      (node) =>
        ts.isIdentifier(node) &&
        node.text === name &&
        (isVariableName(tree, node) && !isDeclarationName(tree, node)
          ? isKept(node)
          : !ts.isImportSpecifier(node.parent)),
    );
  const unusedImports = nodes
    .filter(ts.isImportSpecifier)
    .filter(({ name }) => variables.has(name.text) && !isUsed(name.text));
  return unusedImports.flatMap((unusedImport): Edit | [] => {
    const { elements, parent: clause } = unusedImport.parent;
    const [before, after] = [
      elements[elements.indexOf(unusedImport) - 1],
      elements[elements.indexOf(unusedImport) + 1],
    ];
    if (after) return { start: unusedImport.getStart(), end: after.getStart(), text: "" };
    if (before) return { start: before.end, end: unusedImport.end, text: "" };
    const statement = file.statements.find((each) => containsPosition(each, unusedImport.getStart()))!;
    const [ending] = /^\r?\n|/.exec(file.text.slice(statement.end))!;
    return clause.name ? [] : { start: statement.getStart(), end: statement.end + ending.length, text: "" };
  });
}
