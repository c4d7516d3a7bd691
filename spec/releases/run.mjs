// npm run test:releases [-- <release>…]: runs each release's own specs, samples and type cases on today's package.
import { execFile, execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { cpSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import entriesFor from "../entries.cjs";
import { inParallel } from "../parallel.mjs";
import { CORRECTED, RELEASES } from "./releases.mjs";
import { removeUnchangedTests } from "./unchanged.mjs";

const ROOT = join(import.meta.dirname, "../..");
/** The release's compiler settings point at these. Without them, the compiler finds the package. */
const ENTRY_SOURCES = ["index", "substitute/index", "extended/jest", "extended/vitest", "eslint/index"];

const run = (cwd, command, args, input) => execFileSync(command, args, { cwd, input, maxBuffer: 2 ** 28 });

/** These played a runner's part, through files of the source. Today's have their assertions, through a set-up entry. */
const REWRITTEN = /^(runners.(fail-on|hints|set-up|sites|true-hints)|queries.real-time)\.spec\.ts$/;
const RUNS_A_SAMPLE = /^\w+\.each\(samples\).*?^\}\);/ms;

/** So did the test that runs each of the release's samples. Today's takes its place. */
function leaveOutInternals(folder) {
  const specs = join(folder, "spec");
  for (const name of readdirSync(specs, { recursive: true })) if (REWRITTEN.test(name)) rmSync(join(specs, name));
  cpSync(join(ROOT, "spec/runners/scenario.ts"), join(specs, "runners/scenario.ts"));
  const [released, today] = [folder, ROOT].map((root) => readFileSync(join(root, "spec/docs/samples.spec.ts"), "utf8"));
  const code = released
    .replace(/^import \{ registry \}.*\n.*/m, `import { begin, finish, scenario } from "../runners/scenario";`)
    .replace(RUNS_A_SAMPLE, () => RUNS_A_SAMPLE.exec(today)[0]);
  writeFileSync(join(specs, "docs/samples.spec.ts"), code);
}

function expectNoData(folder) {
  const helper = join(folder, "spec/eslint/fixing.ts");
  cpSync(join(import.meta.dirname, "without-data.ts"), join(folder, "spec/eslint/without-data.ts"));
  writeFileSync(helper, readFileSync(helper, "utf8").replace("testquad/eslint", "./without-data"));
}

/** The release's files, with today's package and tools in node_modules. */
function lay(release, folder, tarball) {
  const files = run(ROOT, "git", ["archive", release, "spec", "examples", "docs", "lib", ":(glob)*.md", "LICENSE"]);
  run(folder, "tar", ["-x"], files);
  cpSync(join(folder, "lib"), join(folder, "released"), { recursive: true });
  cpSync(join(import.meta.dirname, "mixed-versions.ts"), join(folder, "spec/mixed-versions.spec.ts"));
  for (const source of ENTRY_SOURCES) rmSync(join(folder, `lib/${source}.ts`), { force: true });
  if (existsSync(join(folder, "spec/runners/attempts.ts"))) {
    leaveOutInternals(folder);
    // Their lint specs name this file, for a project outside this folder.
    writeFileSync(join(folder, "lib/index.ts"), `export * from "../node_modules/testquad/dist/index.mjs";`);
  }
  if (existsSync(join(folder, "spec/eslint/prefer-mock-meaning.spec.ts"))) expectNoData(folder);
  // These are about the layout of the source.
  rmSync(join(folder, "spec/source"), { recursive: true, force: true });
  mkdirSync(join(folder, "node_modules/testquad"), { recursive: true });
  run(join(folder, "node_modules/testquad"), "tar", ["-xzf", tarball, "--strip-components=1"]);
  for (const name of readdirSync(join(ROOT, "node_modules")).filter((each) => !each.startsWith("."))) {
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name));
  }
  // The command's specs install what is here.
  cpSync(join(folder, "node_modules/testquad/dist"), join(folder, "dist"), { recursive: true });
  cpSync(join(folder, "node_modules/testquad/package.json"), join(folder, "package.json"));
}

/** The names that the specs import for "this runner's entry". Every other name resolves as it does for a user. */
function aliasesFor(runner, folder) {
  const aliases = Object.entries(entriesFor(runner, true)).filter(([name]) => name.startsWith("#"));
  return aliases.map(([name, file]) => [name, file.replace(ROOT, join(folder, "node_modules/testquad"))]);
}

/** The other specs share a worker, which loads the compiler and the linter once. */
const CHANGES_WORKER = /#set-up|#extended|import "testquad\/|resetModules|\.(do)?[mM]ock\("/;

const RUNNERS = {
  jest(folder) {
    const tsconfig = { isolatedModules: true, module: "commonjs", target: "es2022", esModuleInterop: true };
    const config = {
      testMatch: ["**/{spec,examples}/**/*.spec.ts"],
      testPathIgnorePatterns: [
        "/node_modules/",
        "/spec/(vitest|eslint|check|convert|types|model|properties)/",
        "/spec/docs/(steps|signatures)",
      ],
      testTimeout: 60_000,
      reporters: [join(import.meta.dirname, "jest-reporter.cjs")],
      moduleNameMapper: Object.fromEntries(aliasesFor("jest", folder).map(([name, file]) => [`^${name}$`, file])),
      transform: { "\\.ts$": ["ts-jest", { tsconfig: { ...tsconfig, rootDir: "." } }] },
    };
    writeFileSync(join(folder, "jest.config.json"), JSON.stringify(config));
    return ["node_modules/jest/bin/jest.js", "--runInBand"];
  },
  vitest(folder) {
    const specs = readdirSync(join(folder, "spec"), { recursive: true })
      .filter((name) => name.endsWith(".spec.ts") && !/^(docs\/samples|jest)\b/.test(name))
      .map((name) => `spec/${name}`);
    const alias = Object.fromEntries(aliasesFor("vitest", folder));
    const needsOwnWorker = (file) => CHANGES_WORKER.test(readFileSync(join(folder, file), "utf8"));
    const projects = [true, false].map((isolate) => {
      const include = specs.filter((file) => needsOwnWorker(file) === isolate);
      return { test: { name: String(isolate), globals: true, testTimeout: 60_000, isolate, include, alias } };
    });
    const test = { projects };
    writeFileSync(join(folder, "vitest.config.mjs"), `export default ${JSON.stringify({ test })};`);
    return ["node_modules/vitest/vitest.mjs", "run", "--reporter=json"];
  },
};

/** Each test's name, and its error if it failed. A file that fails by itself counts as a test. */
async function resultsIn(runner, folder) {
  const report = join(folder, `${runner}.json`);
  const args = [...RUNNERS[runner](folder), `--outputFile=${report}`];
  const [hasFailed, , stderr] = await new Promise((resolve) =>
    execFile(process.execPath, args, { cwd: folder, maxBuffer: 2 ** 28 }, (...ending) => resolve(ending)),
  );
  const files = existsSync(report) ? JSON.parse(readFileSync(report, "utf8")).testResults : [];
  const results = files.flatMap(({ name, status, message, assertionResults }) => {
    const file = relative(folder, name);
    const tests = assertionResults.map((test) => ({
      name: `${file}: ${[...test.ancestorTitles, test.title].join(" ")}`,
      error: test.status === "passed" ? undefined : test.failureMessages.join("\n") || test.status,
    }));
    return status === "failed" && !tests.some(({ error }) => error) ? [{ name: file, error: message }] : tests;
  });
  const unexplained = !results.length || (hasFailed && !results.some(({ error }) => error));
  return unexplained
    ? [...results, { name: `the ${runner} run`, error: stderr.slice(-1500) || "It ran no test." }]
    : results;
}

function check(release, results) {
  const failed = results.filter(({ error }) => error);
  const listed = CORRECTED.filter(({ releases }) => releases.includes(release)).flatMap(({ specs }) => specs);
  const matches = (spec, name) => (typeof spec === "string" ? spec === name : spec.test(name));
  const broken = failed.filter(({ name }) => !listed.some((spec) => matches(spec, name)));
  const stale = listed.filter((spec) => !failed.some(({ name }) => matches(spec, name)));
  for (const { name, error } of broken) console.log(`broken   ${name}\n${error.slice(0, 1500)}\n`);
  for (const name of stale) console.log(`stale    ${name} is listed as corrected, but does not fail`);
  const passed = results.length - failed.length;
  console.log(`${release}: ${passed} passed, ${broken.length} broken, ${failed.length - broken.length} corrected`);
  return !broken.length && !stale.length;
}

const releases = process.argv.length > 2 ? process.argv.slice(2) : RELEASES;
const absent = releases.find(
  (each) => spawnSync("git", ["cat-file", "-e", `${each}^{commit}`], { cwd: ROOT }).status !== 0,
);
if (absent) throw new Error(`${absent} is not in this checkout's history. Use a full clone.`);

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "testquad-releases-")));
try {
  execFileSync("npm", ["pack", "--pack-destination", scratch], { cwd: ROOT, stdio: "pipe" });
  const tarball = join(scratch, readdirSync(scratch)[0]);
  const runs = releases.map((release) => ({ release, folder: mkdtempSync(join(scratch, "release-")), results: [] }));
  for (const { release, folder } of runs) {
    lay(release, folder, tarball);
    console.log(`${release}: ${removeUnchangedTests(folder)} spec files have tests that have changed since`);
  }
  // The latest release has the most specs, so it starts first.
  const jobs = runs.toReversed().flatMap((run) => Object.keys(RUNNERS).map((runner) => ({ ...run, runner })));
  await inParallel(jobs, async ({ runner, folder, results }) => results.push(...(await resultsIn(runner, folder))));
  for (const { release, results } of runs) if (!check(release, results)) process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
