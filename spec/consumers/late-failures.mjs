// A fluent check that is found wrong after its statement must fail the run, wherever it was made.
import assert from "node:assert";
import { JEST_VERSIONS, onEach, VITEST_VERSIONS } from "./versions.mjs";

const BODY = `
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  function check() { const sub = Substitute.for(); sub.config.port; return sub.didNotReceive().config; }`;

/** Each test file, in which `CHECK` is one that is left dangling, or one that goes on and passes. */
const FILES = {
  concurrent: `
    test.concurrent("makes it", async () => { await pause(20); CHECK; await pause(200); });
    test.concurrent("is a neighbour", () => pause(80));`,
  "after-a-neighbour": `
    test.concurrent("makes it", async () => { await pause(80); CHECK; });
    test.concurrent("is a neighbour", () => pause(1));`,
  "before-all": `beforeAll(() => { CHECK; }); test("first", () => {});`,
  "after-all": `test("first", () => {}); afterAll(() => { CHECK; });`,
};

/** The same, where a test may fail too. */
const LOOSE = {
  "after-its-test": `test("makes it", () => { setTimeout(() => { CHECK; }, 30); }); test("is next", () => pause(200));`,
};
const LOOSE_IN_VITEST = {
  finishing: `test("makes it", { retry: 0 }, (context) => context.onTestFinished(() => { CHECK; }));`,
  skipped: `test("makes it", { retry: 0 }, (context) => { CHECK; context.skip(); });`,
};

/** With retries, which would let a test that was wrongly blamed pass the second time. */
function checkFiles(project, extension, head, run) {
  const all = { ...FILES, ...LOOSE, ...(extension === "mjs" && LOOSE_IN_VITEST) };
  for (const [name, tests] of Object.entries(all)) {
    project.write({
      [`late/${name}-wrong.test.${extension}`]: head + BODY + tests.replace("CHECK", "check()"),
      [`late/${name}-right.test.${extension}`]: head + BODY + tests.replace("CHECK", "check().host"),
    });
  }
  project.write({ "report.json": "" });
  const { ok, output } = run();
  const files = JSON.parse(project.read("report.json")).testResults;
  assert(!ok && files.length === 2 * Object.keys(all).length, output);
  for (const { name, status, message, assertionResults } of files) {
    const isWrong = name.includes("-wrong.");
    assert.strictEqual(status, isWrong ? "failed" : "passed", `${name}\n${message}`);
    if (!Object.keys(FILES).some((each) => name.includes(`/${each}-`))) continue;
    assert.strictEqual(message.includes("Expected config 0 times"), isWrong, `${name}\n${message}`);
    assert(
      assertionResults.every((test) => test.status === "passed"),
      `A test in ${name} was blamed.`,
    );
  }
}

const jest = (major) => [
  `a late failure in a hook or a concurrent test fails the file, on Jest ${major}`,
  [`jest@${major}`],
  (project) =>
    checkFiles(project, "cjs", `const { Substitute } = require("testquad/substitute"); jest.retryTimes(2);`, () =>
      project
        .write({ "jest.config.json": { transform: {}, testRegex: "late/.*test.cjs$" } })
        .run(process.execPath, ["node_modules/jest/bin/jest.js", "--json", "--outputFile=report.json"]),
    ),
];

const vitest = (major) => [
  `a late failure in a hook or a concurrent test fails the file, on Vitest ${major}`,
  [`vitest@${major}`, "node@22"],
  (project) => {
    const test = { globals: true, retry: 2, setupFiles: ["testquad/vitest"] };
    checkFiles(project, "mjs", `import { Substitute } from "testquad/substitute";`, () =>
      project
        .write({ "vitest.config.mjs": `export default ${JSON.stringify({ test })};` })
        .run(project.path("node_modules/.bin/node"), [
          "node_modules/vitest/vitest.mjs",
          "run",
          "--reporter=json",
          "--outputFile=report.json",
          "late/",
        ]),
    );
  },
];

const withExpectAlone = [
  "a late failure fails node:test with the expect package loaded",
  ["jest@30"],
  (project) => {
    project.write({
      "expect-alone.mjs": `import "expect"; import { test } from "node:test"; import { Substitute } from "testquad/substitute";
        ${BODY} test("late", () => { check(); });`,
    });
    const { ok, output } = project.run(process.execPath, ["--test", "expect-alone.mjs"]);
    assert(!ok && output.includes("Expected config 0 times"), output);
  },
];

export const lateFailures = [...onEach(JEST_VERSIONS, jest), ...onEach(VITEST_VERSIONS, vitest), withExpectAlone];
