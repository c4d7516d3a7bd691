// The test files that a command was asked for, each under its tsconfig.
import { dirname } from "node:path";
import type { Git } from "./git";
import { isWithin } from "./paths";
import type { Tsconfig, Tsconfigs } from "./projects";
import { Stop } from "./stop";
import { filesAt, isTest, isTypeScript } from "./test-files";

/**
 * In a monorepo, a package that is not ready keeps no other from its turn.
 *
 * @param skipped Gets each file or folder that is left out, and why.
 * @param stops Gets each thing that the user has to put right.
 */
export async function testsByTsconfig(
  paths: readonly string[],
  tsconfigs: Tsconfigs,
  git: Git,
  skipped: Map<string, string>,
  stops: Stop[],
): Promise<Map<Tsconfig, string[]>> {
  const files = await filesFor(paths, tsconfigs, git, skipped);
  const projects = new Map<Tsconfig, string[]>();
  for (const file of files) {
    try {
      const tsconfig = await tsconfigs.of(file);
      if (!isTypeScript(file)) skipped.set(file, "it is not TypeScript code");
      else (projects.get(tsconfig) ?? projects.set(tsconfig, []).get(tsconfig)!).push(file);
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      stops.push(error);
      skipped.set(file, error.message);
    }
  }
  return projects;
}

async function filesFor(
  paths: readonly string[],
  tsconfigs: Tsconfigs,
  git: Git,
  skipped: Map<string, string>,
): Promise<string[]> {
  const given = paths.length ? [] : await tsconfigs.given();
  if (!given.length) return filesAt(paths.length ? paths : ["."], git, skipped);
  // Those that it includes, and those that no tsconfig further in could claim.
  const folder = dirname(given[0].path);
  const included = given.flatMap(({ config }) => config.fileNames).filter((file) => isTest(file, folder));
  const beside = filesAt([folder], git, skipped).filter((file) => !tsconfigs.hasOneBetween(folder, file));
  return [...new Set([...included, ...beside])].filter((file) => !isWithin(`${folder}/node_modules`, file)).sort();
}
