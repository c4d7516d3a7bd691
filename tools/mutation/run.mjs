// npm run mutate [-- <part>…]: Stryker on lib/, a part at a time. Each part's report is in reports/mutation/.
import { Stryker } from "@stryker-mutator/core";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FLOOR = 93;
const FOLDERS = [
  "substitute",
  "spies",
  "history",
  "mocks",
  "extended",
  "runners",
  "queries",
  "values",
  "matching",
  "printing",
];
/** These run only under Jest. */
const JEST_FILES = ["lib/extended/{jest,visible-equality}.ts", "lib/runners/set-up/jest.ts"];

/**
 * These load a runner, follow its tests, or fail its tests and files from outside. Only the report of a whole run shows
 * what they do, so the consumers test them, out of Stryker's sight.
 */
const WHOLE_RUN_FILES = [
  "lib/runners/set-up/{jest-*,vitest*,errors,late-failure,watch}.ts",
  "lib/runners/fail-on/between-tests.ts",
];

process.chdir(join(import.meta.dirname, "../.."));
// A mutant that survives costs a whole run of each random test.
process.env.RUNS ??= "25";

const runner = (testRunner, plugin) => ({ testRunner, plugins: [fileURLToPath(import.meta.resolve(plugin))] });
const withVitest = {
  ...runner("vitest", "@stryker-mutator/vitest-runner"),
  vitest: { related: false, configFile: "tools/mutation/vitest.config.mjs" },
};
// A mutant that runs out of time counts as caught, so the limit leaves room for the compiler's cold start.
const withCompiler = { ...runner("lint", "./lint-runner.mjs"), timeoutMS: 30_000 };
const PARTS = {
  ...Object.fromEntries(
    FOLDERS.map((folder) => [
      folder,
      {
        ...withVitest,
        mutate: [`lib/${folder}/**/*.ts`, ...[...JEST_FILES, ...WHOLE_RUN_FILES].map((file) => `!${file}`)],
      },
    ]),
  ),
  jest: {
    ...runner("jest", "@stryker-mutator/jest-runner"),
    jest: { configFile: "tools/mutation/jest.config.cjs", enableFindRelatedTests: false },
    mutate: JEST_FILES,
  },
  eslint: { ...withCompiler, mutate: ["lib/eslint/*.ts"] },
  "prefer-mock": { ...withCompiler, mutate: ["lib/eslint/prefer-mock/*.ts"] },
};

for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  if (!PARTS[part]) throw new Error(`There is no part called ${part}. Choose from: ${Object.keys(PARTS).join(", ")}.`);
  process.env.FOLDER = part;
  const results = await new Stryker({
    ...PARTS[part],
    ignorePatterns: ["/examples/libraries", "/tools/bench", "/dist", "/reports"],
    disableTypeChecks: false,
    reporters: ["json", "progress"],
    jsonReporter: { fileName: `reports/mutation/${part}.json` },
    logLevel: "error",
    // Mutants that only run as a module loads each need a fresh run of every spec, which triples the time.
    ignoreStatic: true,
    // A second run tries only the mutants whose code has changed, and those that a new or changed spec reaches.
    incremental: true,
    incrementalFile: `reports/mutation/${part}.incremental.json`,
    concurrency: 2,
  }).runMutationTest();
  const count = (...statuses) => results.filter(({ status }) => statuses.includes(status)).length;
  const [killed, missed] = [count("Killed", "Timeout"), count("Survived", "NoCoverage")];
  const score = (100 * killed) / (killed + missed);
  console.log(`${part}: ${score.toFixed(1)}%, ${killed} of ${killed + missed} caught, ${count("Ignored")} left out`);
  if (!(score >= FLOOR)) process.exitCode = 1;
}
