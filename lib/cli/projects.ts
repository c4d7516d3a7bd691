// Which tsconfig each file is checked with.
import { existsSync, statSync } from "node:fs";
import { basename, dirname, posix } from "node:path";
import type { Config } from "../compiler";
import { namesIn } from "./disk";
import { type Compilers, packageFor } from "./packages";
import { isWithin, real, shown, upFrom } from "./paths";
import { Stop } from "./stop";

export interface Tsconfig {
  readonly path: string;
  readonly config: Config;
  readonly includes: ReadonlySet<string>;
}

const STRICTNESS = /^(strict|no(Implicit|Unchecked|Unused|Property)|exact|isolatedDeclarations|verbatim|erasable)/;

export class Tsconfigs {
  private readonly read = new Map<string, Tsconfig>();
  private readonly inFolders = new Map<string, Tsconfig[]>();
  private readonly chosen: string | undefined;

  /** @param project The user's choice: a tsconfig, or its folder. */
  constructor(
    private readonly compilers: Compilers,
    project: string | undefined,
  ) {
    if (project === undefined) return;
    const path = existsSync(project) && statSync(project).isDirectory() ? `${project}/tsconfig.json` : project;
    if (!existsSync(path)) throw new Stop(`--project names "${path}", and there is no such file.`);
    if (basename(path) === "package.json")
      throw new Stop("--project takes a tsconfig or its folder, not a package.json.");
    this.chosen = real(path);
  }

  /** The user's choice, and all that it refers to. */
  async given(): Promise<Tsconfig[]> {
    return this.chosen ? this.withReferences([this.chosen]) : [];
  }

  /** Whether a folder between these two has a tsconfig.json. */
  hasOneBetween(top: string, file: string): boolean {
    const folders = upFrom(dirname(file));
    return folders.slice(0, folders.indexOf(top)).some((folder) => existsSync(`${folder}/tsconfig.json`));
  }

  /** The one that includes a file. With none, it is the nearest. */
  async of(file: string): Promise<Tsconfig> {
    let nearest = await this.given();
    let owner = nearest.find(({ includes }) => includes.has(file));
    for (const folder of this.chosen ? [] : upFrom(dirname(file))) {
      // One further up is only a chance, and need not even have a compiler.
      if (owner || (nearest.length && !packageFor(folder, "typescript"))) break;
      const here = await this.in(folder);
      owner = here.find(({ includes }) => includes.has(file));
      if (!nearest.length) nearest = here;
    }
    owner ??= closestTo(file, nearest);
    if (!owner)
      throw new Stop(`There is no tsconfig.json in ${shown(dirname(file))} or above it. Name one with --project.`);
    return usable(owner);
  }

  /** Those beside a tsconfig that check code in another way, and so may refuse what it takes. */
  async rivalsOf({ path, config }: Tsconfig): Promise<Tsconfig[]> {
    const strictness = ({ options }: Config): string =>
      Object.entries(options)
        .filter(([name]) => STRICTNESS.test(name))
        .sort()
        .join();
    const beside = this.chosen ? [] : await this.in(dirname(path));
    return beside.filter((each) => !each.config.errors.length && strictness(each.config) !== strictness(config));
  }

  /** A folder's tsconfig.json comes first, then what that refers to, and then those such as tsconfig.spec.json. */
  private async in(folder: string): Promise<Tsconfig[]> {
    if (!this.inFolders.has(folder)) {
      const names = namesIn(folder).filter((name) => /^tsconfig\.(.+\.)?json$/.test(name));
      const paths = names.sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1)).map((name) => posix.join(folder, name));
      this.inFolders.set(folder, await this.withReferences(paths));
    }
    return this.inFolders.get(folder)!;
  }

  private async withReferences(paths: readonly string[], found: Tsconfig[] = []): Promise<Tsconfig[]> {
    for (const path of paths) {
      if (!existsSync(path) || found.some((each) => each.path === path)) continue;
      if (!this.read.has(path)) {
        const config = (await this.compilers.for(dirname(path))).readConfig(path);
        this.read.set(path, { path, config, includes: new Set(config.fileNames) });
      }
      found.push(this.read.get(path)!);
      await this.withReferences(this.read.get(path)!.config.references, found);
    }
    return found;
  }
}

function rank(name: string): number {
  return name === "tsconfig.json" ? 0 : /test|spec|jest/.test(name) ? 1 : 2;
}

/** A tsconfig that only refers to others has no options to speak of. Then it is the one whose files lie nearest. */
function closestTo(file: string, tsconfigs: readonly Tsconfig[]): Tsconfig | undefined {
  const [first] = tsconfigs;
  if (!first || first.includes.size || !first.config.references.length) return first;
  const candidates = tsconfigs.filter(({ path }) => isWithin(dirname(path), file));
  for (const folder of upFrom(dirname(file))) {
    const near = candidates.find(({ config }) => config.fileNames.some((name) => isWithin(folder, name)));
    if (near) return near;
  }
  return first;
}

function usable(tsconfig: Tsconfig): Tsconfig {
  const { path, config } = tsconfig;
  if (config.errors.length) throw new Stop(`${shown(path)} cannot be read: ${config.errors[0]}`);
  return tsconfig;
}
