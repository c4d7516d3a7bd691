// Behaviour that only a whole process, or another library, can show.
import assert from "node:assert";
import { rmSync } from "node:fs";
import { JEST_VERSIONS, onEach } from "./versions.mjs";

const node = (project, code, ...flags) =>
  project.write({ "edge.mjs": code }).run(process.execPath, [...flags, "edge.mjs"]);
const succeeds = ({ ok, output }) => assert(ok, output);

const FORGOTTEN = [
  "rejects(error)",
  "spy(async () => { throw error; })",
  "spy(() => Promise.reject(error))",
  "spy().mockRejectedValue(error)",
];

const VUE = `// @vitest-environment jsdom
  import { expect, test } from "vitest";
  import { createApp, h, inject, ref } from "vue";
  import { callsOf, missesOf, mock, spy } from "testquad";
  import { Substitute } from "testquad/substitute";
  test.each([mock, mock.strict, mock.deep, Substitute.for])("is used by a component", (make) => {
    const [api, root] = [make({ save: spy() }), document.createElement("div")];
    const setup = (props) => { const held = ref(inject("api")); return () => h("button", { onClick: () => held.value.save(props.api === api) }); };
    createApp({ props: ["api"], setup }, { api }).provide("api", api).mount(root);
    root.firstChild.click();
    expect([callsOf(api.save), missesOf(api)]).toStrictEqual([[[true]], []]);
  });
  test("tells jsdom's events apart", () => {
    const target = Substitute.for();
    target.emit(new CustomEvent("save"));
    expect(() => target.received().emit(new CustomEvent("delete"))).toThrow("compares by identity");
  });`;

const JASMINE = `
  import { cases, returns, when } from "testquad";
  it("asks Jasmine's matchers as Jasmine does", () => {
    const isGuest = cases(when([jasmine.objectContaining({ roles: new Set(["guest"]) })], returns(true)), returns(false));
    expect(["guest", "admin"].map((role) => isGuest({ id: 1, roles: new Set([role]) }))).toEqual([true, false]);
  });`;

const FROM_BOTH = `const { mock, rejects } = require("testquad"); const { Substitute } = require("testquad/substitute");`;
const LATE = `const sub = Substitute.for(); sub.config.debug; void sub.didNotReceive().config;`;

function jestGoesOn(major) {
  return [
    `Jest ${major} reports every file after a late failure or a strict error`,
    [`jest@${major}`],
    (project) => {
      project.write({
        "jest.config.json": { transform: {} },
        "on/late.test.js": `${FROM_BOTH} test("late", () => { ${LATE} });`,
        "on/strict.test.js": `${FROM_BOTH} test("strict", () => rejects(mock.strict({ message: "boom" }))()); test("next", () => {});`,
        "on/global.test.js": `${FROM_BOTH} test("global", () => { globalThis.left = mock.from({ a: 1 }); });`,
        "after/all.test.js": `${FROM_BOTH} test("first", () => {}); afterAll(() => { ${LATE} });`,
      });
      const jest = (folder) => project.run(process.execPath, ["node_modules/jest/bin/jest.js", "-i", `/${folder}/`]);
      const { output } = jest("on");
      assert(
        /Tests: +2 failed, 2 passed/.test(output) &&
          output.includes("Expected config 0 times") &&
          output.includes("boom"),
        output,
      );
      const after = jest("after");
      assert(!after.ok && after.output.includes("Expected config 0 times"), after.output);
    },
  ];
}

/** The call comes while the next file runs, from I/O that no test awaited. */
function callsAfterTheFile(project) {
  project.write({
    "late-call/a.test.js": `${FROM_BOTH} const { spy, resolves } = require("testquad"); const fs = require("node:fs");
      test("leaves a call behind", () => {
        const [fn, sub] = [spy(resolves(1)).mockReturnValueOnce(1), Substitute.for()];
        const poll = () => fs.access("began", (error) => error ? poll() : (fn(), fn(), sub.a().b, fs.writeFileSync("called", "")));
        poll();
      });`,
    "late-call/b.test.js": `const fs = require("node:fs");
      test("is next", async () => { fs.writeFileSync("began", ""); while (!fs.existsSync("called")) await new Promise((r) => setTimeout(r, 5)); });`,
    "by-name.cjs": `module.exports = class { shard(f) { return f; } cacheResults() {} sort(f) { return f.sort((a, b) => a.path.localeCompare(b.path)); } };`,
  });
  for (const globalsCleanup of ["soft", "on"]) {
    for (const setupFilesAfterEnv of [[], ["testquad/jest"]]) {
      for (const mark of ["began", "called"]) rmSync(project.path(mark), { force: true });
      const config = { transform: {}, testSequencer: "./by-name.cjs", testEnvironmentOptions: { globalsCleanup } };
      project.write({ "jest.config.json": { ...config, setupFilesAfterEnv } });
      const output = project.must(process.execPath, ["node_modules/jest/bin/jest.js", "-i", "/late-call/"]);
      assert(!output.includes("soft deleted"), output);
    }
  }
}

/** The promises that only a whole process, or another realm, has. */
const SETTLING = `import { readFile } from "node:fs/promises"; import { expect, test } from "vitest";
  import { rejects, resolves, spy } from "testquad";
  test("knows its own promises and native ones, and refuses any other", async () => {
    const fns = [resolves(1), rejects(2), spy(async () => 3), spy(() => readFile("absent")), spy(() => Promise.reject(4))];
    for (const fn of fns) await fn().catch(() => {});
    expect(fns.slice(0, 4).map((fn) => fn.mock.settledResults[0].type)).toStrictEqual(["fulfilled", "rejected", "fulfilled", "rejected"]);
    expect(fns[2]).toHaveResolvedWith(3);
    expect(() => expect(fns[4]).toHaveResolved()).toThrow(globalThis.Zone ? "Cannot tell how" : "to be successfully resolved");
  });`;

function settles(project) {
  project.write({
    "native.test.mjs": `import { covered } from "./covered.mjs"; ${SETTLING} test("goes on", () => expect(covered()).toBe(1));`,
    "zone.test.mjs": `import "zone.js/node"; ${SETTLING.replace('spy(() => readFile("absent"))', "spy(async () => { throw 1; })")}`,
    "covered.mjs": "export function covered() {\n  return 1;\n}\n",
  });
  for (const pool of ["forks", "threads", "vmThreads"]) {
    const coverage = ["--coverage", "--coverage.include=covered.mjs", "--coverage.thresholds.100"];
    project.must(process.execPath, ["node_modules/vitest/vitest.mjs", "run", `--pool=${pool}`, ...coverage, "native"]);
  }
  project.must(process.execPath, ["node_modules/vitest/vitest.mjs", "run", "zone"]);
}

export const edges = [
  [
    "how a promise settled, in each pool, under coverage and under zone.js",
    ["vitest@4", "@vitest/coverage-v8@4", "zone.js@0.16"],
    settles,
  ],
  ["a spy that is called after its file has ended harms no other", ["jest@30"], callsAfterTheFile],
  [
    "a rejection that nobody handles stays unhandled, and a handled one stays handled",
    [],
    (project) => {
      for (const make of FORGOTTEN) {
        const head = `import { rejects, spy } from "testquad"; const error = new Error("forgotten"); const fn = ${make};`;
        const { ok, output } = node(project, `${head} fn(); await 0; fn.mock.settledResults[0].type;`);
        assert(!ok && output.includes("Error: forgotten"), output);
        const passedOn = node(project, `${head} Promise.resolve(fn());`);
        assert(!passedOn.ok && passedOn.output.includes("Error: forgotten"), passedOn.output);
        succeeds(node(project, `${head} try { await fn(); } catch {}`));
      }
    },
  ],
  [
    "waitForCall times out when node:test's fake timers were on first",
    [],
    (project) =>
      succeeds(
        node(
          project,
          `import { rejects } from "node:assert"; import { mock } from "node:test"; mock.timers.enable();
          const { spy, waitForCall } = await import("testquad");
          await rejects(waitForCall(spy(), { timeout: 5 }), /did not get call 1/);`,
        ),
      ),
  ],
  [
    "a dropped mock is collected with the set-up loaded",
    ["vitest@5", "node@22"],
    (project) => {
      project.write({
        "vitest.config.mjs": "export default {};",
        "collected.test.mjs": `import "testquad/vitest"; import { expect, test } from "vitest"; import { mock, resolves } from "testquad";
          import { setFlagsFromString } from "node:v8"; import { runInNewContext } from "node:vm";
          function use() { const m = mock({ f: resolves(1) }); m.f.mockReturnValueOnce(m); m.f(m); m.f(m); m.f.mock.calls; return new WeakRef(m); }
          test("is collected", async () => {
            const dropped = use();
            await new Promise((resolve) => setTimeout(resolve));
            setFlagsFromString("--expose-gc"); runInNewContext("gc")();
            expect(dropped.deref()).toBeUndefined();
          });`,
      });
      project.must(project.path("node_modules/.bin/node"), [
        "node_modules/vitest/vitest.mjs",
        "run",
        "./collected.test",
      ]);
    },
  ],
  ...onEach(JEST_VERSIONS, jestGoesOn),
  [
    "Jasmine's matchers",
    ["jasmine@6"],
    (project) =>
      project.write({ "matchers.mjs": JASMINE }).must(project.path("node_modules/.bin/jasmine"), ["matchers.mjs"]),
  ],
  [
    "Vue under jsdom",
    ["vitest@4", "vue@3", "jsdom@26"],
    (project) =>
      project.write({ "vue.test.mjs": VUE }).must(process.execPath, ["node_modules/vitest/vitest.mjs", "run"]),
  ],
];
