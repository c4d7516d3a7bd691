import { ELLIPSIS } from "./print";

export const MAX_ROWS = 20;
const MAX_COLUMN = 60;

/** Indented rows of two columns, each on a new line, with the second column aligned. */
export function printTable<T>(
  items: T[],
  toRow: (item: T, index: number) => [subject: string, remark: string],
): string {
  const rows = items.slice(0, MAX_ROWS).map(toRow);
  const width = Math.min(MAX_COLUMN, Math.max(...rows.map(([subject]) => subject.length)));
  const lines = rows.map(([subject, remark]) => `\n  ${subject.padEnd(width)}   ${remark}`.trimEnd());
  return lines.join("") + (items.length > MAX_ROWS ? `\n  ${ELLIPSIS} and ${items.length - MAX_ROWS} more` : "");
}

export function pluralize(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
