// npm run test:libraries: installs the real packages and the packed testquad, generates the Prisma client, and checks it all.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { install } from "./install.mjs";

const node = (...args) => execFileSync(process.execPath, args, { cwd: import.meta.dirname, stdio: "inherit" });

install();
for (const compiler of ["typescript", "typescript-7"]) {
  console.log(`Checking types with ${compiler}`);
  node(`node_modules/${compiler}/bin/tsc`);
}
console.log("Linting");
node(join(import.meta.dirname, "../../node_modules/eslint/bin/eslint.js"), "--config", "lint.config.mjs");
node("node_modules/vitest/vitest.mjs", "run");

console.log("Checking the usual mocks");
const [cli, usual] = ["node_modules/testquad/dist/cli.cjs", "usual-mocks/usual.test.ts"].map((path) =>
  join(import.meta.dirname, path),
);
const { findings } = JSON.parse(spawnSync(process.execPath, [cli, "check", "--json", usual]).stdout);
const marked = readFileSync(usual, "utf8")
  .split("\n")
  .map((text) => /; \/\/ ([a-z-]+)$/.exec(text)?.[1]);
assert.deepEqual(
  findings.sort((a, b) => a.line - b.line).map(({ line, rule }) => `${line} ${rule}`),
  marked.flatMap((rule, index) => (rule ? `${index + 1} ${rule}` : [])),
);
