import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const HERE = import.meta.dirname;
const ROOT = join(HERE, "../..");
const run = (cwd, command, args, env) =>
  execFileSync(command, args, { cwd, env: { ...process.env, ...env }, stdio: ["ignore", "ignore", "inherit"] });

export function install() {
  if (!existsSync(join(ROOT, "node_modules"))) run(ROOT, "npm", ["ci"]);
  const folder = mkdtempSync(join(tmpdir(), "testquad-libraries-"));
  try {
    run(ROOT, "npm", ["pack", "--silent", "--pack-destination", folder]);
    // Prisma's install scripts only download engines, and nothing here connects to a database.
    run(HERE, "npm", ["ci", "--ignore-scripts", "--loglevel=error"]);
    run(HERE, "npm", [
      "install",
      "--no-save",
      "--ignore-scripts",
      "--loglevel=error",
      join(folder, readdirSync(folder)[0]),
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
  // Generating needs no engine either, and naming one stops the download.
  const offline = { CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  run(HERE, process.execPath, ["node_modules/prisma/build/index.js", "generate", "--schema", "schema.prisma"], offline);
}
