// The `missing-module` rule: a mock's path resolves to nothing.
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { CompilerOptions } from "../compiler";
import type { Fakes } from "../fakes";
import type { Finding } from "./finding";

/** Maps an import path to locations on disk, using the tsconfig's `paths`. */
export type Aliases = (path: string) => string[];

/** The runner's config may map such a path to a stub. */
export const ASSET = /\.(s?css|less|sass|svg|png|jpe?g|gif|webp|ico|woff2?|ttf|json|md|txt|html)(\?.*)?$/;

export function missingModules({ moduleMocks }: Fakes, aliases: Aliases): Finding[] {
  return moduleMocks.flatMap(({ path, real }): Finding[] => {
    if (!path || real || ASSET.test(path.text)) return [];
    // Only relative paths and tsconfig aliases are checked, since any other may be an alias in the runner's config.
    // Vite allows a query after the path.
    const name = path.text.replace(/\?.*/, "");
    const locations = isRelative(name) ? [resolve(dirname(path.getSourceFile().fileName), name)] : aliases(name);
    if (!locations.length || locations.some(existsWithAnyExtension)) return [];
    return [
      { rule: "missing-module", node: path, symbol: path.text, message: `There is no module at \`${path.text}\`.` },
    ];
  });
}

/** @param folder The folder of the tsconfig. */
export function aliasesOf({ paths = {}, baseUrl, pathsBasePath }: CompilerOptions, folder: string): Aliases {
  const base = baseUrl ?? (typeof pathsBasePath === "string" ? pathsBasePath : folder);
  // Skip "*", which would match the name of every package.
  const patterns = Object.entries(paths).filter(([pattern]) => pattern !== "*");
  return (path) =>
    patterns.flatMap(([pattern, locations]) => {
      const [start, end] = pattern.split("*");
      if (end === undefined ? path !== start : !path.startsWith(start) || !path.endsWith(end)) return [];
      const rest = path.slice(start.length, path.length - (end?.length ?? 0));
      return locations.map((each) =>
        resolve(
          base,
          each.replace("*", () => rest),
        ),
      );
    });
}

export function isRelative(path: string): boolean {
  return /^\.\.?(\/|$)/.test(path);
}

/** The compiler does not find an asset, but the runner does. */
export function existsWithAnyExtension(location: string): boolean {
  const namesIn = (folder: string): string[] => {
    try {
      return readdirSync(folder);
    } catch {
      return [];
    }
  };
  const isNamed = (name: string, stem: string): boolean =>
    name.startsWith(`${stem}.`) && /^(\.(native|ios|android|web))?\.\w+$/.test(name.slice(stem.length));
  const inside = namesIn(location);
  if (inside.length)
    return (
      inside.some((name) => name === "package.json" || isNamed(name, "index")) ||
      namesIn(dirname(location)).some((name) => isNamed(name, basename(location)))
    );
  return (
    existsSync(location) ||
    namesIn(dirname(location)).some((name) => isNamed(name, basename(location).replace(/\.[cm]?jsx?$/, "")))
  );
}
