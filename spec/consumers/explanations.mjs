// The lines under a failed test, and failOn, as each runner reports them.
import assert from "node:assert";
import { stripVTControlCharacters } from "node:util";
import { JEST_VERSIONS, onEach, VITEST_VERSIONS } from "./versions.mjs";

const HELPERS = `
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const swallow = (key) => { try { mock.strict()[key]; } catch {} };
  const leave = (key) => mock({ [key]: returns(1) });
  const fail = () => expect("failed").toBe("sent");
  const BOTH = { caughtErrors: true, unusedStubs: true };`;

const SAMPLE = `In this test:
  repo.find(2) matched no case, and the error was caught.
    when(1)   argument 1: expected 1, got 2
  config.region was read, but is not set.
  mailer.send was stubbed, but never called.`;

/**
 * A test's name is its verdict, and then each member that its report must tell of: those and no others. A `#` ends that.
 * \`unsure\` stands for the line that says that testquad cannot tell.
 */
const FILES = {
  sample: `
    test("failed repo config mailer", () => {
      const app = mock({ repo: { find: when([1], returns("a")) }, config: mock(), mailer: { send: returns(true) } });
      try { app.repo.find(2); } catch { app.config.region; }
      fail();
    });
    test("failed", fail);
    test("failed", () => expect([{ to: "b", id: 1 }]).toStrictEqual([Arg.like({ to: "a" })]));
    test("passed", () => { swallow("quiet"); leave("quiet"); });`,
  hooks: `
    const shared = mock({ never: returns(1) });
    beforeAll(() => { shared.all; });
    describe("around", () => {
      beforeEach(() => { shared.before; });
      test("failed one after before", () => { shared.one; fail(); });
      test("failed two after before", () => { shared.two; fail(); });
    });
    describe("a beforeEach fails", () => {
      beforeEach(() => { shared.early; fail(); });
      test("failed after early", () => {});
    });
    describe("an afterEach fails", () => {
      afterEach(fail);
      test("failed body" + LATER_HOOKS, () => { shared.body; });
    });
    afterEach(() => { shared.after; });`,
  errors: `
    const same = new RangeError("same");
    test("failed first", () => { swallow("first"); throw same; });
    test("failed second", () => { swallow("second"); throw same; });
    test("passed", () => expect([same.message, same.stack.includes("In this test")]).toStrictEqual(["same", false]));
    test("failed text", () => { swallow("text"); throw "text"; });
    test("failed plain", () => { swallow("plain"); throw { status: "tea" + "pot" }; });
    test("failed frozen", () => { swallow("frozen"); throw Object.freeze(new Error("frozen")); });
    test("failed assertion", () => { swallow("assertion"); nodeAssert.strictEqual(1, 2); });
    test("failed snapshot", () => { swallow("snapshot"); expect(1).toMatchInlineSnapshot("2"); });
    test("failed slow", () => { swallow("slow"); return new Promise(() => {}); }, 20);
    test("failed", () => mock.strict().uncaught);
    test.each([1, 2])("failed row%i", (n) => { swallow("row" + n); fail(); });`,
  options: `
    failOn(BOTH);
    let hooked;
    const shared = leave("shared");
    beforeEach(() => { hooked = leave("hooked"); });
    afterEach(() => { leave("afterwards"); late?.(); });
    let late;
    test("failed error", () => swallow("error"));
    test("failed stub", async () => { await pause(1); leave("stub"); });
    test("failed kept", () => { failOn({ caughtErrors: false }); swallow("off"); leave("kept"); });
    test("failed again", () => swallow("again"));
    test("passed", () => { late = returns(1); spy(); });
    FAILING("passed", () => { swallow("meant"); fail(); });
    describe("off", () => {
      failOn({ unusedStubs: false });
      describe("inner", () => {
        beforeEach(() => { leave("nested"); });
        test("failed still", () => { leave("off"); swallow("still"); });
      });
    });
    describe("off by a hook", () => {
      beforeAll(() => failOn({ caughtErrors: false }));
      test("passed", () => swallow("off"));
    });
    describe("on", () => {
      beforeEach(() => { leave("nested"); });
      test("failed last own", () => { swallow("last"); leave("own"); });
    });`,
  // With no isolation this runs after that, in the same worker.
  "other-file": `test("passed", () => { swallow("off"); leave("off"); });`,
  retries: `
    RETRIES;
    failOn(BOTH);
    let tries = 0, others = 0;
    retried("passed", () => { if (!tries++) swallow("flaky"); });
    retried("failed hidden", () => { if (!others++) mock.strict().hidden; swallow("hidden"); });`,
  concurrent: `
    describe("together", () => {
      test.concurrent("failed unsure", async () => { await pause(30); swallow("mine"); await pause(30); fail(); });
      test.concurrent("failed unsure", async () => { await pause(45); fail(); });
      test.concurrent("passed", () => pause(45));
    });`,
  // An error from failOn would make this test pass. Only Jest then has an error to put hints under.
  "meant-to-fail": `
    failOn(BOTH);
    FAILING(typeof jest === "undefined" ? "failed" : "failed meant", () => { swallow("meant"); });`,
  "concurrent-stub": `
    test.concurrent("failed unsure", async () => { await pause(10); leave("someone"); fail(); });
    test.concurrent("passed", () => pause(40));`,
  "concurrent-after-alone": `
    let other;
    const isAlone = new Promise((resolve) => (other = resolve));
    test.concurrent("failed mine unsure", async () => { await isAlone; await pause(40); mock().mine; fail(); });
    test.concurrent("failed unsure", async () => { await pause(10); swallow("port"); other(); fail(); });`,
  "concurrent-said": `
    failOn(BOTH);
    test.concurrent("failed", async () => { await pause(10); returns(1)(); mock.strict().port; });
    test.concurrent("failed", async () => { await pause(40); fail(); });`,
  "concurrent-asks": `
    test.concurrent("passed", async () => {
      await pause(10);
      expect(() => failOn(BOTH)).toThrow("failOn() cannot tell which test called it, as several are running. Call it at the top of the file or of a describe.");
    });
    test.concurrent("passed", () => pause(40));`,
  "concurrent-five-file-fails": `
    failOn(BOTH);
    for (const name of "abcde") test.concurrent("passed #" + name, async () => { await pause(20); swallow("someone"); await pause(20); });`,
  "concurrent-six-file-fails": `
    failOn(BOTH);
    // Five run at once, so the sixth starts when the first has ended.
    let release;
    const last = new Promise((resolve) => (release = resolve));
    test.concurrent("passed #a", async () => { await pause(20); swallow("someone"); });
    for (const name of "bcde") test.concurrent("passed #" + name, () => last);
    test.concurrent("passed #f", async () => { await pause(10); swallow("someone"); release(); });`,
  "concurrent-hooks": `
    failOn(BOTH);
    beforeEach(async () => { leave("hooked"); await pause(1); leave("hooked"); });
    afterEach(() => { leave("afterwards"); });
    for (const n of [1, 2, 3, 4, 5, 6]) test.concurrent("passed", () => pause(10 * n));`,
  "concurrent-inverted": `
    failOn(BOTH);
    CONCURRENT_FAILING("passed", async () => { await pause(10); swallow("meant"); leave("meant"); fail(); });
    test.concurrent("passed", () => pause(40));`,
  "concurrent-stub-file-fails": `
    failOn(BOTH);
    test.concurrent("passed", async () => { await pause(20); leave("someone"); });
    test.concurrent("passed", () => pause(40));`,
  "before-all-file-fails": `
    failOn(BOTH);
    describe("block", () => { beforeAll(() => swallow("someone")); test("passed", () => {}); });`,
  "after-all-file-fails": `
    failOn(BOTH);
    describe("let off", () => { failOn({ caughtErrors: false }); beforeAll(() => {}); test("passed", () => {}); });
    afterAll(() => swallow("someone"));`,
  "loading-file-fails": `failOn(BOTH); swallow("someone"); test("passed", () => {});`,
  "outside-let-off": `
    beforeAll(() => swallow("off"));
    describe("on", () => {
      failOn(BOTH);
      beforeAll(() => { leave("shared"); });
      describe("off", () => { failOn({ caughtErrors: false }); swallow("off"); beforeAll(() => swallow("off")); test("passed", () => {}); });
    });
    afterAll(() => swallow("off"));`,
  "through-implementation": `
    failOn(BOTH);
    test("passed", () => { returns(1).getMockImplementation()(); });`,
  "deep-argument": `
    const list = (leaf) => Array.from({ length: 1100 }).reduce((inner) => [inner], leaf);
    test("failed spy", () => { const f = spy(); f.whenCalledWith(list(1)).mockReturnValue(1); f(list(2)); fail(); });`,
  "shared-result": `
    const shared = mock({ list: returns([{ owner: mock() }]) });
    test("failed list", () => { shared.list()[0].owner.name; fail(); });`,
  builder: `
    const build = (own) => mock({ ...Object.fromEntries([..."abcdefghijkl"].map((name) => [name, returns(0)])), ...own });
    test("failed send", () => { build({ send: returns(1) }); fail(); });
    test("failed send", async () => { await pause(1); build().a.mockReturnValue(1)(); mock({ send: returns(1) }); fail(); });
    test("failed", () => { build(); fail(); });`,
  "concurrent-alone": `test.concurrent("failed alone", async () => { await pause(1); swallow("alone"); fail(); });`,
  "concurrent-file-fails": `
    failOn(BOTH);
    test.concurrent("passed", async () => { await pause(20); swallow("someone"); });
    test.concurrent("passed", () => pause(40));`,
  reloaded: `
    test("failed once", async () => {
      RESET;
      (await LOAD).failOn(BOTH);
      swallow("once");
    });`,
  "collected-at-once": `
    // Nothing here lets the event loop turn. Each test's mocks, and each block's, hold a megabyte in several ways.
    v8.setFlagsFromString("--expose-gc");
    const collect = vm.runInNewContext("gc"), megabytes = () => (collect(), process.memoryUsage().heapUsed / 2 ** 20);
    function hold() {
      const rows = new Array(2 ** 17).fill(0.5), sub = Substitute.for(), m = mock({ cache: { rows }, all: returns(rows), one: spy() });
      m.one.mockReturnValue({ rows });
      sub.find(rows).returns(rows);
      void [m.all(), sub.find(rows), when([rows], spy()), m.unset];
    }
    let before;
    test("passed", () => { before = megabytes(); });
    for (let n = 0; n < 20; n++) describe("block", () => { beforeAll(hold); test("passed", hold); });
    test("passed", () => expect(megabytes() - before).toBeLessThan(8));`,
  collected: `
    const dropped = [];
    test.each(Array.from({ length: 5 }, () => "passed"))("%s", () => {
      for (let n = 0; n < 2000; n++) {
        const held = {}, sub = Substitute.for(), m = mock({ f: cases(when([held], spy()), spy()), sub });
        void [m.f(m), m.unset, sub.g(held).returns(m), sub.g(sub)];
        if (n % 500 === 0) dropped.push(new WeakRef(held), new WeakRef(m), new WeakRef(sub));
      }
    }, 60000);
    test("passed", async () => {
      await pause(1);
      v8.setFlagsFromString("--expose-gc");
      vm.runInNewContext("gc")();
      expect([dropped.length, dropped.filter((each) => each.deref()).length]).toStrictEqual([60, 0]);
    });`,
};

const VITEST_ONLY = {
  fixtures: `
    failOn(BOTH);
    const withRepo = test.extend({ repo: async ({}, use) => use(leave("fixture")) });
    withRepo("failed own", ({ repo }) => { leave("own"); });
    test("skipped", ({ skip }) => { leave("skipped"); skip(); });
    test("passed", ({ onTestFinished }) => { let f; onTestFinished(() => f()); f = returns(1); });
    test("failed finishing", ({ onTestFinished }) => onTestFinished(() => swallow("finishing")));
    describe("around", () => {
      globalThis.aroundEach?.(async (run) => { leave("around"); await run(); });
      test("failed inside", () => { leave("inside"); });
    });
    test("failed soft", () => { swallow("soft"); expect.soft(1).toBe(2); });
    test.fails("failed", () => { swallow("inverted"); });`,
  "fixture-helpers": `
    failOn(BOTH);
    const deep = (depth) => (depth ? [deep(depth - 1)] : leave("fixture"));
    const withRepo = test.extend({
      repo: async ({}, use) => { deep(12); await pause(1); await use(deep(2)); leave("teardown"); },
      same: [async ({}, use) => { await pause(1); leave("auto"); await use(undefined); }, { auto: true }],
    });
    withRepo("passed", ({ repo }) => {});
    test.extend({ many: async ({}, use) => use(Array.from({ length: 3000 }, () => leave("fixture"))) })("passed", ({ many }) => {});
    withRepo("passed", { repeats: 2 }, ({ repo }) => {});
    withRepo("failed own", { retry: 2 }, ({ repo }) => { leave("own"); });`,
  attempts: `
    failOn(BOTH);
    globalThis.aroundEach?.(async (run) => { leave("around"); await run(); leave("around"); });
    afterEach(() => { leave("afterwards"); });
    let tries = 0, repeats = 0;
    test("passed", { retry: 1 }, () => { if (!tries++) fail(); });
    test("passed", { repeats: 2 }, () => { returns(1)(); });
    test("failed second", { repeats: 1 }, () => { const f = leave("second").second; if (!repeats++) f(); });`,
  "around-let-off": `
    failOn(BOTH);
    globalThis.aroundEach?.(async (run) => { await run(); swallow("off"); });
    test("passed", () => failOn({ caughtErrors: false }));`,
  // Before Vitest 4.1, a retry has no condition.
  "retry-condition": `
    const retry = globalThis.aroundEach ? { count: 1, condition: /ECONNRESET$/ } : 1;
    let tries = 0;
    test("passed", { retry }, () => { mock().unset; if (!tries++) throw new Error("read ECONNRESET"); });
    test("failed unset", { retry }, () => { mock().unset; throw new Error("other"); });`,
};

/** A pattern for so many different names. The runner decides their order. */
const named = (count) => String.raw`(?![^)]*(#.)[^)]*\1)` + Array(count).fill('"passed #[a-f]"').join(", ");

/** What else the error of a whole file has to say. */
const FILE_ERRORS = {
  "concurrent-five-file-fails": new RegExp(
    String.raw`It cannot tell whose fault this is, as tests ran at the same time \(${named(5)}\):`,
  ),
  "concurrent-six-file-fails": new RegExp(String.raw`\(${named(4)} and 2 more\)`),
};

function checkReport(project, run, files) {
  project.write({ "report.json": "" });
  const { output } = run();
  const results = JSON.parse(project.read("report.json") || assert.fail(output)).testResults;
  assert.strictEqual(results.length, files.length, output);
  for (const { name, status, message, assertionResults } of results) {
    assert(assertionResults.length, `${name}\n${message}`);
    const fails = name.includes("file-fails") || assertionResults.some(({ title }) => title.startsWith("failed"));
    assert.strictEqual(status, fails ? "failed" : "passed", `${name}\n${message}`);
    assert.strictEqual(/failed the file[^]*someone was /.test(message), name.includes("file-fails"), message);
    assert.match(message, FILE_ERRORS[/([\w-]+)\.test/.exec(name)[1]] ?? /^/);
    for (const { title, status, failureMessages } of assertionResults) {
      const text = status === "failed" ? stripVTControlCharacters(failureMessages.join("\n")) : "";
      const told = [...text.matchAll(/^ {2}(\w+)\S* (?:was|matched) |^Other tests ran/gm)].map(
        ([, key = "unsure"]) => key,
      );
      assert.strictEqual([status, ...new Set(told)].join(" "), title.split(" #")[0], `${name}: ${title}\n${text}`);
      if (title.includes("mailer")) assert(text.includes(SAMPLE) && failureMessages.length === 1, text);
    }
  }
  // What a person sees has the lines too, beside the diff, and no two tests' lines are merged.
  const shown = output.replace(/^ +/gm, "");
  for (const part of [
    SAMPLE.replace(/^ +/gm, ""),
    'Received: "failed"',
    "RangeError: same",
    "teapot",
    "/* differs at to: expected 'a', got 'b' */",
    "row1 was",
    "row2 was",
  ])
    assert(shown.includes(part), `${part}\n${output}`);
  // A stub that fails the whole file is shown at its own line.
  assert.match(shown, /leave \(?explain\/concurrent-stub-file-fails/);
}

function writeFiles(project, files, extension, head, words) {
  for (const [name, tests] of Object.entries(files)) {
    const code = tests.replace(/\b[A-Z_]{4,}\b/g, (word) => words[word] ?? word);
    project.write({ [`explain/${name}.test.${extension}`]: head + HELPERS + code });
  }
  return Object.keys(files);
}

const jest = (major) => [
  `a failed test explains itself, on Jest ${major}`,
  [`jest@${major}`],
  (project) => {
    const head = `const { failOn } = require("testquad/jest"), { Substitute } = require("testquad/substitute");
      const { Arg, cases, mock, returns, spy, when } = require("testquad");
      const nodeAssert = require("node:assert"), v8 = require("node:v8"), vm = require("node:vm"), retried = test;`;
    const files = writeFiles(project, FILES, "cjs", head, {
      FAILING: "test.failing",
      CONCURRENT_FAILING: "test.concurrent.failing",
      RETRIES: "jest.retryTimes(1)",
      RESET: "jest.resetModules()",
      LOAD: `require("testquad/jest")`,
      LATER_HOOKS: '" after"',
    });
    project.write({ "jest.config.json": { transform: {}, testRegex: "explain/.*test.cjs$" } });
    const args = ["node_modules/jest/bin/jest.js", "--ci", "--json", "--outputFile=report.json"];
    for (const mode of ["--runInBand", "--maxWorkers=2"])
      checkReport(project, () => project.run(process.execPath, [...args, "--no-cache", mode]), files);
  },
];

/** Files run by name, so that one with options comes before one with none. */
const BY_NAME = `class { shard(files) { return files; } sort(files) { return files.toSorted((a, b) => a.moduleId.localeCompare(b.moduleId)); } }`;

const vitest = (major) => [
  `a failed test explains itself, on Vitest ${major}`,
  [`vitest@${major}`, "node@22"],
  (project) => {
    const head = `import { failOn } from "testquad/vitest"; import { Substitute } from "testquad/substitute";
      import { Arg, cases, mock, returns, spy, when } from "testquad";
      import nodeAssert from "node:assert"; import v8 from "node:v8"; import vm from "node:vm";
      const retried = (name, body) => test(name, { retry: 1 }, body);`;
    const files = writeFiles(project, { ...FILES, ...VITEST_ONLY }, "mjs", head, {
      FAILING: "test.fails",
      CONCURRENT_FAILING: "test.concurrent.fails",
      RETRIES: "",
      RESET: "vi.resetModules()",
      LOAD: `import("testquad/vitest")`,
      LATER_HOOKS: '""', // none runs after one that fails
    });
    const args = ["node_modules/vitest/vitest.mjs", "run", "--reporter=json", "--reporter=default", "explain/"];
    for (const mode of [{ pool: "threads" }, { isolate: false, fileParallelism: false }]) {
      const test = JSON.stringify({ globals: true, outputFile: "report.json", ...mode });
      project.write({
        "vitest.config.mjs": `export default { test: { ...${test}, sequence: { sequencer: ${BY_NAME} } } };`,
      });
      checkReport(project, () => project.run(project.path("node_modules/.bin/node"), args, { CI: "1" }), files);
    }
  },
];

const EXTENDED = `test("misses", () => {
  const repo = mock();
  repo.find.calledWith(1).mockReturnValue("a");
  expect(repo.find(2)).toBe("a");
});`;

const withNoSetUp = (runner, tools, file, head, args) => [
  `a test on testquad/${runner}-mock-extended explains itself with no set-up`,
  tools,
  (project) => {
    project.write({
      [file]: head + EXTENDED,
      "jest.config.json": { transform: {} },
      "vitest.config.mjs": "export default {};",
    });
    const { output } = project.run(runner === "jest" ? process.execPath : project.path("node_modules/.bin/node"), [
      ...args,
      file,
    ]);
    assert(
      /find\(2\) matched no stub. \(called at bare.test.m?js:4\)\s+calledWith\(1\) {3}argument 1: expected 1, got 2/.test(
        output,
      ),
      output,
    );
  },
];

export const explanations = [
  ...onEach(JEST_VERSIONS, jest),
  ...onEach(VITEST_VERSIONS, vitest),
  withNoSetUp("jest", ["jest@30"], "bare.test.js", `const { mock } = require("testquad/jest-mock-extended");`, [
    "node_modules/jest/bin/jest.js",
  ]),
  withNoSetUp(
    "vitest",
    ["vitest@5", "node@22"],
    "bare.test.mjs",
    `import { expect, test } from "vitest"; import { mock } from "testquad/vitest-mock-extended";`,
    ["node_modules/vitest/vitest.mjs", "run"],
  ),
];
