// Reads the user's files, and writes them atomically.
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname } from "node:path";
import { displayPath } from "./paths";
import { UserError } from "./user-error";

const BYTE_ORDER_MARK = "\uFEFF";

export interface FileText {
  /** The byte-order mark, if it has one. The compiler leaves that out. */
  readonly bom: string;
  readonly text: string;
}

/** Returns a file's text, or the reason why it cannot be read. */
export function readText(path: string): FileText | string {
  let whole: string;
  try {
    whole = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(readFileSync(path));
  } catch (error) {
    return error instanceof TypeError ? "it is not UTF-8" : `it cannot be read: ${(error as Error).message}`;
  }
  // A NUL at the start means UTF-16 without a byte-order mark.
  if (whole.slice(0, 2).includes("\0")) return "it is not UTF-8";
  const bom = whole.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  return { bom, text: whole.slice(bom.length) };
}

/** A file's text, decoded only well enough for a regular expression. It is empty if the file cannot be read. */
export function searchableTextOf(file: string): string {
  try {
    // Every pattern is ASCII, and removing NULs lets it match in UTF-16 too.
    return readFileSync(file, "latin1").replaceAll("\0", "");
  } catch {
    return "";
  }
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return []; // a folder above the project may be closed to this user
  }
}

export function isWritable(path: string): boolean {
  try {
    for (const each of [path, dirname(path)]) accessSync(each, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

export function hasText(path: string, text: string): boolean {
  const found = readText(path);
  return typeof found !== "string" && found.bom + found.text === text;
}

export function writeAtomically(path: string, text: string): void {
  const draft = `${dirname(path)}/.${basename(path).slice(0, 100)}.${process.pid}.testquad`;
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    writeFileSync(draft, text, { mode: old?.mode });
    if (old) chmodSync(draft, old.mode);
    if (old && process.getuid?.() === 0) chownSync(draft, old.uid, old.gid);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new UserError(`${displayPath(path)} cannot be written: ${(error as Error).message}`);
  }
}
