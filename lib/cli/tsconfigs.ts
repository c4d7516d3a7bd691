// Which tsconfig each file is checked with.
import { existsSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { ParsedConfig } from "../compiler";
import { namesIn } from "./disk";
import { type Compilers, packageFor } from "./packages";
import { joinPath, isWithin, realPath, displayPath, foldersUpFrom } from "./paths";
import { UserError } from "./user-error";
import { isBase, isForTests, isTsconfig, reachesIntoPackages } from "./tsconfig-roles";

export interface Tsconfig {
  readonly path: string;
  readonly config: ParsedConfig;
  readonly includes: ReadonlySet<string>;
}

/** The options that cannot change whether a file compiles. */
const OUTPUT_ONLY =
  /^(configFilePath|out(Dir|File)|rootDir|declaration(Dir|Map)|(inline)?[sS]ource(Map|Root|s)|mapRoot|noEmit.*|emitDeclarationOnly|incremental|tsBuildInfoFile|removeComments|newLine|skipLibCheck|pretty)$/;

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
    if (!existsSync(path)) throw new UserError(`--project names "${path}", and there is no such file.`);
    if (basename(path) === "package.json")
      throw new UserError("--project takes a tsconfig or its folder, not a package.json.");
    this.chosen = realPath(path);
  }

  /** The tsconfig from `--project`, and all its references. */
  async given(): Promise<Tsconfig[]> {
    return this.chosen ? this.withReferences([this.chosen]) : [];
  }

  /** Whether a folder between these two has a tsconfig.json. */
  hasOneBetween(top: string, file: string): boolean {
    const folders = foldersUpFrom(dirname(file));
    return folders.slice(0, folders.indexOf(top)).some((folder) => existsSync(`${folder}/tsconfig.json`));
  }

  /**
   * The tsconfig that deliberately includes a file, or else the nearest one.
   * @param start The folder to look in first.
   */
  async of(file: string, start = dirname(file)): Promise<Tsconfig> {
    let nearest = await this.given();
    let owner = nearest.find(({ includes }) => includes.has(file));
    for (const folder of this.chosen ? [] : foldersUpFrom(start)) {
      // A tsconfig further up is only a fallback, so stop at a folder where TypeScript is not installed.
      if (owner || (nearest.length && !packageFor(folder, "typescript"))) break;
      const here = await this.in(folder);
      owner = here.find(({ path, includes }) => includes.has(file) && (!nearest.length || reachesIntoPackages(path)));
      if (!nearest.length) nearest = here;
    }
    owner ??= closestTsconfig(file, nearest.length ? nearest : await this.baseAbove(start));
    if (!owner)
      throw new UserError(
        `There is no tsconfig.json in ${displayPath(dirname(file))} or above it. Create one, or name another with --project.`,
      );
    return usable(owner);
  }

  /**
   * The tsconfigs in the same folder that have different checking options, and so may reject code that this one
   * accepts.
   */
  async siblingsOf({ path, config }: Tsconfig): Promise<Tsconfig[]> {
    const checksOf = ({ options }: ParsedConfig): string =>
      JSON.stringify(
        Object.entries(options)
          .filter(([name]) => !OUTPUT_ONLY.test(name))
          .sort(([a], [b]) => (a < b ? -1 : 1)),
      );
    const beside = this.chosen ? [] : await this.in(dirname(path));
    return beside.filter((each) => !each.config.errors.length && checksOf(each.config) !== checksOf(config));
  }

  /** The nearest base tsconfig, which is used only if there is no other. */
  private async baseAbove(folder: string): Promise<Tsconfig[]> {
    return this.withReferences(foldersUpFrom(folder).flatMap(pathsIn).slice(0, 1));
  }

  /** A folder's tsconfigs, each followed by its references. Base tsconfigs are left out. */
  private async in(folder: string): Promise<Tsconfig[]> {
    if (!this.inFolders.has(folder)) {
      const paths = pathsIn(folder);
      this.inFolders.set(folder, await this.withReferences(paths.filter((path) => !isBase(path, paths))));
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

/** tsconfig.json comes first, and then those such as tsconfig.spec.json. */
function pathsIn(folder: string): string[] {
  const names = namesIn(folder).filter(isTsconfig);
  return names.sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1)).map((name) => joinPath(folder, name));
}

function rank(name: string): number {
  return name === "tsconfig.json" ? 0 : isForTests(name) ? 1 : 2;
}

/**
 * Picks the first tsconfig, unless it only has references and so no useful options. Then it picks the one whose files
 * are nearest to this file.
 */
function closestTsconfig(file: string, tsconfigs: readonly Tsconfig[]): Tsconfig | undefined {
  const [first] = tsconfigs;
  if (!first || first.includes.size || !first.config.references.length) return first;
  const candidates = tsconfigs.filter(({ path }) => isWithin(dirname(path), file));
  for (const folder of foldersUpFrom(dirname(file))) {
    const near = candidates.find(({ config }) => config.fileNames.some((name) => isWithin(folder, name)));
    if (near) return near;
  }
  return first;
}

function usable(tsconfig: Tsconfig): Tsconfig {
  const { path, config } = tsconfig;
  if (config.errors.length) throw new UserError(`${displayPath(path)} cannot be read: ${config.errors[0]}`);
  return tsconfig;
}
