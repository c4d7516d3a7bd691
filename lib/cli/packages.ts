// Finds the project's own packages. The command itself may be installed anywhere.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Compiler } from "../compiler";
import { classicCompiler, type TypeScript } from "../compiler/classic";
import { type NativeModules, nativeCompiler } from "../compiler/native";
import { displayPath, foldersUpFrom } from "./paths";
import { UserError } from "./user-error";

export interface Package {
  readonly folder: string;
  readonly version: string;
  readonly bin?: string | Record<string, string>;
  readonly require: NodeJS.Require;
}

/** The package that this name resolves to from a folder. */
export function packageFor(folder: string, name: string): Package | undefined {
  const require = createRequire(join(folder, "package.json"));
  // Node would also look in global folders, where the compiler and the runner do not.
  const locations = foldersUpFrom(folder).map((each) => join(each, "node_modules", name, "package.json"));
  const manifest = process.versions.pnp ? resolved(require, `${name}/package.json`) : locations.find(existsSync);
  return manifest ? { ...(readManifest(manifest) as Package), folder: dirname(manifest), require } : undefined;
}

/** Advice for a package that is not found, or undefined if it just needs adding to the project. */
export function whyNotFound(folder: string, name: string): string | undefined {
  const folders = foldersUpFrom(folder);
  if (!process.versions.pnp && folders.some((each) => existsSync(`${each}/.pnp.cjs`)))
    return "Under Yarn Plug'n'Play only Yarn can find packages, so add testquad to the project and run: yarn testquad";
  const manifest = folders.map((each) => `${each}/package.json`).find((each) => dependenciesIn(each).includes(name));
  return manifest && `${displayPath(manifest)} lists it, but it is not installed. Install the project's packages.`;
}

/** The packages that a package.json lists, if there is one. */
export function dependenciesIn(path: string): string[] {
  const manifest: { dependencies?: object; devDependencies?: object } = existsSync(path) ? readManifest(path) : {};
  return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
}

/** Like npm, it allows a byte-order mark in a package.json. */
export function readManifest(path: string): object {
  try {
    return Object(JSON.parse(new TextDecoder().decode(readFileSync(path)))) as object;
  } catch (error) {
    throw new UserError(`${displayPath(path)} cannot be read: ${(error as Error).message}`);
  }
}

function resolved(require: NodeJS.Require, name: string): string | undefined {
  try {
    return require.resolve(name);
  } catch {
    return undefined;
  }
}

/** Each copy of TypeScript is loaded once. */
export class Compilers {
  private readonly loaded = new Map<string, Compiler>();

  async for(folder: string): Promise<Compiler> {
    const found = packageFor(folder, "typescript");
    if (!found) {
      const advice = whyNotFound(folder, "typescript") ?? "Run: npm install --save-dev typescript";
      throw new UserError(`TypeScript cannot be found for ${displayPath(`${folder}/tsconfig.json`)}. ${advice}`);
    }
    const key = found.require.resolve("typescript");
    if (!this.loaded.has(key)) this.loaded.set(key, await load(found));
    return this.loaded.get(key)!;
  }

  close(): void {
    for (const compiler of this.loaded.values()) compiler.close();
  }
}

async function load({ version, require }: Package): Promise<Compiler> {
  const major = parseInt(version);
  if (major === 5 || major === 6) return classicCompiler(require("typescript") as TypeScript);
  if (!resolved(require, "typescript/sync")) {
    const reason = major < 5 ? "is too old" : "has no stable API";
    throw new UserError(`TypeScript ${version} ${reason}. The command needs 5.0 to 6, or 7.1 or later.`);
  }
  const entry = (name: string): Promise<unknown> => import(pathToFileURL(require.resolve(`typescript/${name}`)).href);
  return nativeCompiler({ sync: await entry("sync"), ast: await entry("ast") } as NativeModules);
}
