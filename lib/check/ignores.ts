// The comments that hide the findings on the next line.
import type ts from "typescript";
import type { TsApi } from "../compiler";
import { lineOf, nodeAt } from "../compiler/syntax";
import { append } from "../fakes/variable-index";
import { type Finding, type Span, spanOf } from "./finding";

/** The `@ts-` comments hide findings too. Only ours is reported as unused, since the compiler reports its own. */
const DIRECTIVE = /(?:\/\/+|\/\*+)[ \t]*(?:(testquad-ignore)|@ts-expect-error|@ts-ignore)\b/g;

const UNUSED = "This comment hides nothing. Remove it, or move it to just above the line that is reported.";

interface Ignore {
  readonly span: Span;
  readonly isTestquadIgnore: boolean;
  readonly hiddenLine: number;
}

export interface FilteredFindings {
  /** The findings that are not hidden, plus one for each `testquad-ignore` that hides nothing. */
  readonly findings: Finding[];
  /** The `testquad-ignore` comments that do hide a finding. */
  readonly used: { readonly file: ts.SourceFile; readonly line: number }[];
}

export function withoutIgnored(ts: TsApi, files: Iterable<ts.SourceFile>, all: readonly Finding[]): FilteredFindings {
  const byFile = new Map<ts.SourceFile, Finding[]>();
  for (const each of all) append(byFile, each.node.getSourceFile(), each);
  const filtered: FilteredFindings = { findings: [], used: [] };
  for (const file of files) {
    const found = byFile.get(file) ?? [];
    const lines = found.map((each) => lineOf(file, spanOf(each).start));
    const reported = new Set(lines);
    // A comment at the end of a line with a finding was meant for that line, so it must not hide the next line's
    // findings.
    const ignores = ignoresIn(ts, file).map((each) =>
      each.isTestquadIgnore && reported.has(lineOf(file, each.span.start)) ? { ...each, hiddenLine: 0 } : each,
    );
    const hidden = new Set(ignores.map(({ hiddenLine }) => hiddenLine));
    for (const [index, each] of found.entries()) if (!hidden.has(lines[index])) filtered.findings.push(each);
    for (const { span, hiddenLine } of ignores.filter(({ isTestquadIgnore }) => isTestquadIgnore)) {
      if (reported.has(hiddenLine)) filtered.used.push({ file, line: lineOf(file, span.start) });
      else
        filtered.findings.push({ rule: "unused-ignore", node: file, span, symbol: "testquad-ignore", message: UNUSED });
    }
  }
  return filtered;
}

function ignoresIn(ts: TsApi, file: ts.SourceFile): Ignore[] {
  return [...file.text.matchAll(DIRECTIVE)]
    .filter(({ index }) => isInComment(ts, file, index))
    .map(({ 0: text, 1: ours, index: start }) => ({
      span: { start, end: start + text.length },
      isTestquadIgnore: ours !== undefined,
      hiddenLine: nextLineOfCode(file, text.startsWith("//") ? start : file.text.indexOf("*/", start)),
    }));
}

function isInComment({ SyntaxKind: Kind }: TsApi, file: ts.SourceFile, position: number): boolean {
  const node = nodeAt(file, position);
  const isLiteralToken = node.kind >= Kind.FirstLiteralToken && node.kind <= Kind.LastTemplateToken;
  return node.kind !== Kind.JsxText && (!isLiteralToken || position < node.getStart());
}

/** As with `@ts-ignore`, blank lines and other `//` comments may come between the comment and its line. */
function nextLineOfCode(file: ts.SourceFile, position: number): number {
  const starts = file.getLineStarts();
  let line = lineOf(file, position);
  while (line < starts.length && /^\s*(\/\/|$)/.test(file.text.slice(starts[line], starts[line + 1]))) line++;
  return line + 1;
}
