// failOn, where a runner's private state has moved. To show that, a copy of the real runner gets a member renamed.
import assert from "node:assert";
import { readdirSync } from "node:fs";
import { onEach, VITEST_VERSIONS } from "./versions.mjs";

const WRONG = `test("is wrong", () => { mock({ send: returns(1) }); try { mock.strict().port; } catch {} });`;
const FAIL_ON = "failOn({ caughtErrors: true, unusedStubs: true });";
const PLAIN = `test("passes", () => expect(mock({ now: returns(1) }).now()).toBe(1));
  test("fails", () => expect(mock().port).toBe(1));`;

/** Runs `action` while the files in these folders have `from` replaced. */
function withRenamed(project, folders, from, to, action) {
  const names = folders.flatMap((folder) =>
    readdirSync(project.path(folder), { recursive: true }).map((name) => `${folder}/${name}`),
  );
  const files = names.filter((name) => name.endsWith(".js")).map((name) => [name, project.read(name)]);
  const changed = files.filter(([, text]) => text.match(from));
  assert(changed.length, `Nothing has ${from}.`);
  project.write(Object.fromEntries(changed.map(([name, text]) => [name, text.replace(from, to)])));
  try {
    action();
  } finally {
    project.write(Object.fromEntries(changed));
  }
}

/** With failOn the wrong test does not pass. Without it, tests are as they were. */
function check(project, folders, renamings, run) {
  for (const [from, to] of renamings) {
    withRenamed(project, folders, from, to, () => {
      const { ok, output } = run(FAIL_ON + WRONG);
      assert(!ok && /failOn\(\) cannot follow|failOn\(.*\) failed/.test(output), `${from}\n${output}`);
      assert.match(run(PLAIN).output, /Tests:? +1 failed(,| \|) 1 passed/, from);
    });
  }
}

const jest = (major, renamings) => [
  `failOn is never silent where the private state of Jest ${major} has moved`,
  [`jest@${major}`],
  (project) =>
    check(project, ["node_modules/jest-circus/build"], renamings, (tests) =>
      project
        .write({
          "moved.test.js": `const { failOn } = require("testquad/jest"), { mock, returns } = require("testquad"); ${tests}`,
          "jest.config.json": { transform: {} },
        })
        .run(process.execPath, ["node_modules/jest/bin/jest.js", "moved"]),
    ),
];

const vitest = (major) => [
  `failOn is never silent where the private state of Vitest ${major} has moved`,
  [`vitest@${major}`, "node@22"],
  (project) => {
    const folders = ["node_modules/vitest/dist", ...(major < 5 ? ["node_modules/@vitest/runner/dist"] : [])];
    const renamings = [
      [/(?<=orkerState(\(\))?)\.current\b(?!T)/g, ".moved"],
      [/\bstartTime\b/g, "began"],
      [/result\.repeatCount =/g, "result.repeated ="],
      [/\bonFinished\b/g, "whenFinished"],
    ];
    check(project, folders, renamings, (tests) =>
      project
        .write({
          "moved.test.mjs": `import { failOn } from "testquad/vitest"; import { mock, returns } from "testquad"; ${tests}`,
          "vitest.config.mjs": "export default { test: { globals: true } };",
        })
        .run(project.path("node_modules/.bin/node"), ["node_modules/vitest/vitest.mjs", "run", "moved"]),
    );
  },
];

const STATE = [/JEST_STATE_SYMBOL/g, "MOVED"];
const CURRENT = [/currentlyRunningTest/g, "runningTest"];

export const movedState = [
  jest(29, [STATE, CURRENT, [/seenDone/g, "hasSeenDone"]]),
  jest(30, [STATE, CURRENT, [/'EVENT_HANDLERS'/g, "'MOVED'"], [/test_fn_start/g, "body"], [/test_done/g, "done"]]),
  ...onEach(VITEST_VERSIONS, vitest),
];
