// npm run test:consumers [-- <pattern>]: installs the packed package in small projects and uses it from each.
// With no pattern it takes the oldest and newest version of each tool. A pattern chooses among all, so "." is the matrix.
// SKIP=<pattern> leaves some out. Nothing else does: a tool that is missing, or does not install, is a failure.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { inParallel } from "../parallel.mjs";
import { consumers } from "./all.mjs";
import { ROOT } from "./project.mjs";
import { oldestAndNewest } from "./versions.mjs";

const matches = (pattern, name) => new RegExp(pattern, "i").test(name);
const pattern = process.argv[2];
const chosen = pattern ? consumers.filter(([name]) => matches(pattern, name)) : oldestAndNewest(consumers);
if (!chosen.length) throw new Error(`No consumer matches ${pattern}.`);

const counts = { passed: 0, failed: 0, skipped: 0 };
function report({ verdict, name, detail = "" }) {
  counts[verdict]++;
  console.log(`${verdict.padEnd(8)} ${name}${detail}`);
}

/** Consumers with the same tools share a project, and run in turn. */
const groups = new Map();
for (const consumer of chosen) {
  const [name, tools, , source] = consumer;
  const key = [source, ...tools].join();
  if (process.env.SKIP && matches(process.env.SKIP, name)) report({ verdict: "skipped", name });
  else groups.set(key, [...(groups.get(key) ?? []), consumers.indexOf(consumer)]);
}

const scratch = mkdtempSync(join(tmpdir(), "testquad-consumers-"));
try {
  execFileSync("npm", ["pack", "--pack-destination", scratch], { cwd: ROOT, stdio: "pipe" });
  const tarball = join(scratch, readdirSync(scratch)[0]);
  const largestFirst = [...groups.values()].sort((a, b) => b.length - a.length);
  await inParallel(largestFirst, (indexes) => {
    const workerData = { indexes, tarball, folder: mkdtempSync(join(scratch, "project-")) };
    return once(new Worker(new URL("worker.mjs", import.meta.url), { workerData }).on("message", report), "exit");
  });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
process.exitCode = counts.passed + counts.skipped === chosen.length ? 0 : 1;
