import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");
const PEERS = {
  ".": [
    "testtriple",
    "@fluffy-spoon/substitute",
    "jest-mock-extended",
    "vitest-mock-extended",
    "jest",
    "vitest",
    "@jest/globals",
    "@types/node",
  ],
  tools: ["sinon", "tinyspy"],
  "examples/libraries": ["ioredis", "mongoose", "typeorm", "@prisma/client"],
};

/** A folder outside the checkout, with the built package where a user has it, and the peers beside it. */
export const folder = mkdtempSync(join(tmpdir(), "testquad-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export function write(name, text) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

export function node(...args) {
  return execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 26 });
}

/** What a script prints, from a process of its own. */
export function measure(script, ...flags) {
  write("measure.cjs", script);
  return JSON.parse(node(...flags, "measure.cjs"));
}

function copyPackage(from, name) {
  for (const part of ["dist", "package.json"])
    cpSync(join(from, part), join(folder, "node_modules", name, part), { recursive: true });
}

copyPackage(ROOT, "testquad");
if (process.env.BASELINE) copyPackage(process.env.BASELINE, "baseline");
for (const [owner, names] of Object.entries(PEERS)) {
  for (const name of names) {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(join(ROOT, owner, "node_modules", name), join(folder, "node_modules", name));
  }
}
write("package.json", "{}");
for (const name of ["styles.cjs", "growth.cjs"]) cpSync(join(import.meta.dirname, name), join(folder, name));
