// Every path here is absolute, and has forward slashes, as the compiler's do.
import { realpathSync } from "node:fs";
import { dirname, relative, sep } from "node:path";

export function normal(path: string): string {
  return path.replaceAll(sep, "/");
}

export function real(path: string): string {
  return normal(realpathSync.native(path));
}

/** As the user would type it. */
export function shown(path: string): string {
  return normal(relative(real("."), path)) || ".";
}

/** `posix.join` would drop a slash of `//server/share`. */
export function inside(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(inside(folder, ""));
}

/** A folder and those above it, nearest first. */
export function upFrom(folder: string): string[] {
  const above = dirname(folder);
  return above === folder ? [folder] : [folder, ...upFrom(above)];
}
