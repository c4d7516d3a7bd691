// The package itself, and the run that checks it.
import assert from "node:assert";
import { join } from "node:path";
import { GIT_URL } from "./project.mjs";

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

const bin = (project, name) => project.path(`node_modules/.bin/${name}`);

function withoutRegistry(project) {
  const offline = { npm_config_offline: "true", npm_config_cache: project.path("empty-cache") };
  const run = (SKIP) =>
    project.run(process.execPath, [join(import.meta.dirname, "run.mjs"), "^publint"], { ...offline, SKIP });
  const { ok, output } = run("");
  assert(!ok && output.includes("failed   publint"), output);
  assert.deepStrictEqual(run("publint"), { ok: true, output: "skipped  publint\n0 passed, 0 failed, 1 skipped\n" });
}

export const packaging = [
  [
    "publint",
    ["publint@0.3"],
    (project) => project.must(bin(project, "publint"), ["--strict", "--pack", "false", "node_modules/testquad"]),
  ],
  [
    "Are The Types Wrong",
    ["@arethetypeswrong/cli@0.18"],
    // Those entries have types and no code.
    (project) => project.must(bin(project, "attw"), [project.source, "--exclude-entrypoints", "internal"]),
  ],
  ["the ESM and CommonJS builds together", [], useBothBuilds],
  // The command's consumer has the same tools, so the two share one install, and its build.
  ["an install from a git URL", ["typescript@7"], useBothBuilds, GIT_URL],
  ["a tool that cannot be installed fails this run, unless SKIP names its consumer", [], withoutRegistry],
];
