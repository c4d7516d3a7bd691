// npm run build: runs Rollup, unless dist/ is just what the last build made of the same files.
// Installing, testing and packing each ask for a build.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const WATCHED = [
  "lib",
  "tools/build",
  "rollup.config.mjs",
  "tsconfig.json",
  "package.json",
  "package-lock.json",
  "dist",
];
const STAMP = "node_modules/.cache/testquad/build";

process.chdir(join(import.meta.dirname, "../.."));

const filesAt = (path) =>
  statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesAt(join(path, name))) : [path];

function digest() {
  const hash = createHash("sha256");
  for (const file of WATCHED.filter(existsSync).flatMap(filesAt)) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== digest()) {
  const rollup = createRequire(import.meta.url).resolve("rollup/dist/bin/rollup");
  const { status } = spawnSync(process.execPath, [rollup, "--config", "--failAfterWarnings"], { stdio: "inherit" });
  if (status !== 0) process.exit(1);
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, digest());
}
