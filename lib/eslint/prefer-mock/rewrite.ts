// The text that takes the place of a cast.
import type ts from "typescript";
import type { Cast } from "./casts";
import type { Source } from "./compiler";

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function calleeOf(name: string, typeText: string | undefined): string {
  return typeText === undefined ? name : `${name}<${typeText}>`;
}

export function editsFor(source: Source, { node, literal, typeText, results }: Cast, name: string): Edit[] {
  return [
    ...wrap(source, node, literal, calleeOf(name, typeText), node.type),
    ...results.flatMap((each) => wrap(source, each.literal, each.literal, calleeOf(name, each.typeText))),
  ];
}

/** Replaces all of `node` but its `value` and its comments with a call. The parentheses around it go too. */
function wrap({ ts, file }: Source, node: ts.Node, value: ts.Node, callee: string, kept?: ts.Node): Edit[] {
  while (ts.isParenthesizedExpression(node.parent) && !ts.isNewExpression(node.parent.parent)) node = node.parent;
  const commentsIn = (start: number, end: number): string[] =>
    [...file.text.slice(start, end).matchAll(/\/\*[^]*?\*\/|\/\/.*\r?\n[ \t]*/g)]
      .filter(({ index }) => !kept || start + index < kept.getStart() || start + index >= kept.end)
      .map(([comment]) => comment);
  const [start, end] = [node.getStart(), node.end];
  const space = /[\w$]/.test(file.text[start - 1] ?? "") ? " " : "";
  const before = commentsIn(start, value.getStart()).map((each) => (each.startsWith("/*") ? `${each} ` : each));
  const after = commentsIn(value.end, end).map((each) => ` ${each}`);
  return [
    { start, end: value.getStart(), text: `${space}${callee}(${before.join("")}` },
    { start: value.end, end, text: `${after.join("")})` },
  ];
}

export function applied(text: string, edits: Edit[]): string {
  let [result, done] = ["", 0];
  for (const { start, end, text: replacement } of sorted(edits)) {
    result += text.slice(done, start) + replacement;
    done = end;
  }
  return result + text.slice(done);
}

function sorted(edits: Edit[]): Edit[] {
  return [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
}

/** Where a position in the edited text was. One inside an edit gives the start of that. */
export function originalPosition(position: number, edits: Edit[]): number {
  for (const { start, end, text } of sorted(edits)) {
    if (position < start + text.length) return Math.min(position, start);
    position -= text.length - (end - start);
  }
  return position;
}

export function editedPosition(position: number, edits: Edit[]): number {
  return edits.reduce(
    (at, { start, end, text }) => (start < position ? at + text.length - (end - start) : at),
    position,
  );
}
