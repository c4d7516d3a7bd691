// Every path here is absolute, and has forward slashes, as the compiler's do.
import { realpathSync } from "node:fs";
import { dirname, relative, sep } from "node:path";

export function withForwardSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

export function realPath(path: string): string {
  return withForwardSlashes(realpathSync.native(path));
}

/** A path relative to the current folder, for messages. */
export function displayPath(path: string): string {
  return withForwardSlashes(relative(realPath("."), path)) || ".";
}

/** `posix.join` would drop a slash of `//server/share`. */
export function joinPath(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(joinPath(folder, ""));
}

/** A folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const above = dirname(folder);
  return above === folder ? [folder] : [folder, ...foldersUpFrom(above)];
}
