// npm run test:consumers [-- <pattern>]: installs the packed package in small projects and uses it from each.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { browser } from "./browser.mjs";
import { compilers } from "./compilers.mjs";
import { converting } from "./converting.mjs";
import { edges } from "./edges.mjs";
import { explanations } from "./explanations.mjs";
import { installing } from "./installing.mjs";
import { lateFailures } from "./late-failures.mjs";
import { linters } from "./linters.mjs";
import { modules } from "./modules.mjs";
import { movedState } from "./moved-state.mjs";
import { CannotRun, Project } from "./project.mjs";
import { runners } from "./runners.mjs";
import { setUps } from "./set-ups.mjs";
import { spying } from "./spying.mjs";
import { vitestBrowser } from "./vitest-browser.mjs";

const ROOT = join(import.meta.dirname, "../..");

const BOTH_BUILDS = `
  import { deepStrictEqual, notStrictEqual } from "node:assert";
  import { createRequire } from "node:module";
  import * as esm from "testquad";
  const require = createRequire(import.meta.url);
  const cjs = require("testquad");
  const [a, b, sub] = [esm.spy(), cjs.spy(), require("testquad/substitute").default.for()];
  b(); sub.f(1); a();
  notStrictEqual(esm.spy, cjs.spy);
  for (const build of [esm, cjs]) deepStrictEqual(build.callOrderOf(a, b, sub.f), [b, sub.f, a]);
  sub.received(1).f(esm.Arg.all());`;
const useBothBuilds = (project) => project.write({ "both.mjs": BOTH_BUILDS }).must(process.execPath, ["both.mjs"]);

const useTool =
  (name, ...args) =>
  (project) =>
    project.must(project.path(`node_modules/.bin/${name}`), args);

const consumers = [
  ["publint", ["publint@0.3"], useTool("publint", "--strict", "--pack", "false", "node_modules/testquad")],
  [
    "Are The Types Wrong",
    ["@arethetypeswrong/cli@0.18"],
    // Those entries have types and no code.
    (project) => useTool("attw", project.source, "--exclude-entrypoints", "internal")(project),
  ],
  ["the ESM and CommonJS builds together", [], useBothBuilds],
  ["an install from a git URL", [], useBothBuilds, `git+${pathToFileURL(ROOT).href}`],
  ...runners,
  ...setUps,
  ...installing,
  ...spying,
  ...modules,
  ...edges,
  ...lateFailures,
  ...explanations,
  ...movedState,
  ...linters,
  ...converting,
  browser,
  ...vitestBrowser,
  ...compilers,
].filter(([name]) => new RegExp(process.argv[2] ?? "", "i").test(name));
if (!consumers.length) throw new Error(`No consumer matches ${process.argv[2]}.`);

const folder = mkdtempSync(join(tmpdir(), "testquad-consumers-"));
const counts = { passed: 0, failed: 0, "not run": 0 };
try {
  execFileSync("npm", ["pack", "--pack-destination", folder], { cwd: ROOT, stdio: "pipe" });
  const tarball = join(folder, readdirSync(folder)[0]);
  const projects = new Map();

  for (const [name, tools, check, source = tarball] of consumers) {
    let [verdict, detail] = ["passed", ""];
    try {
      const key = [source, ...tools].join();
      if (!projects.has(key))
        projects.set(key, new Project(mkdtempSync(join(folder, "project-"))).install(tools, source));
      check(projects.get(key));
    } catch (error) {
      [verdict, detail] = [error instanceof CannotRun ? "not run" : "failed", `: ${error.message}`];
    }
    counts[verdict]++;
    console.log(`${verdict.padEnd(8)} ${name}${detail}`);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts["not run"]} not run`);
process.exitCode = counts.failed ? 1 : 0;
