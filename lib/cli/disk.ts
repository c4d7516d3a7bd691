// Reads the user's files, and writes each whole or not at all.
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
import { shown } from "./paths";
import { Stop } from "./stop";

const BYTE_ORDER_MARK = "\uFEFF";

export interface FileText {
  /** The byte-order mark, if it has one. The compiler leaves that out. */
  readonly mark: string;
  readonly text: string;
}

/** A file's text, or why it has none. */
export function read(path: string): FileText | string {
  let whole: string;
  try {
    whole = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(readFileSync(path));
  } catch (error) {
    return error instanceof TypeError ? "it is not UTF-8" : `it cannot be read: ${(error as Error).message}`;
  }
  // So UTF-16 starts, where it has no mark.
  if (whole.slice(0, 2).includes("\0")) return "it is not UTF-8";
  const mark = whole.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  return { mark, text: whole.slice(mark.length) };
}

/** For a pattern to search, and no more. It is empty if the file cannot be read. */
export function textOf(file: string): string {
  try {
    // Each pattern is ASCII, which this finds in UTF-16 too.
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

export function has(path: string, text: string): boolean {
  const found = read(path);
  return typeof found !== "string" && found.mark + found.text === text;
}

export function replace(path: string, text: string): void {
  const draft = `${dirname(path)}/.${basename(path).slice(0, 100)}.${process.pid}.testquad`;
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    writeFileSync(draft, text, { mode: old?.mode });
    if (old) chmodSync(draft, old.mode);
    if (old && process.getuid?.() === 0) chownSync(draft, old.uid, old.gid);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new Stop(`${shown(path)} cannot be written: ${(error as Error).message}`);
  }
}
