// What the command is doing, on stderr. A terminal gets one line that is rewritten, and a log gets a line for each step.
import { sanitize } from "./terminal-text";

const { stderr } = process;
let step = "";

export function start(text: string): void {
  step = sanitize(text);
  if (stderr.isTTY) show(step);
  else stderr.write(`${step}\n`);
}

export function count(done: number, total: number): void {
  if (stderr.isTTY) show(`${step} ${done}/${total}`);
}

/** Prints a line that is not overwritten. */
export function warn(text: string): void {
  finish();
  stderr.write(`${sanitize(text)}\n`);
}

export function finish(): void {
  if (stderr.isTTY) show("");
}

function show(text: string): void {
  stderr.write(`\r\x1b[K${text.slice(0, (stderr.columns || 80) - 1)}`);
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}
