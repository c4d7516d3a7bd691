// The runner's own spyOn and equality, on our doubles.
import assert from "node:assert";
import { JEST_VERSIONS, onEach, VITEST_VERSIONS } from "./versions.mjs";

const SPY_ON = `import { expect, test, vi } from "vitest";
  import { callsOf, mock, returns, spy } from "testquad";
  import { Substitute } from "testquad/substitute";
  import { mock as extended } from "testquad/vitest-mock-extended";
  class Clock { now() { return 1; } }
  const stubbed = (clock) => (clock.now.mockReturnValue(1), clock);
  test.each([
    ["a mock", () => mock({ now: returns(1) })],
    ["a plain object", () => ({ now: returns(1) })],
    ["mock.from", () => mock.from(new Clock())],
    ["mock.of", () => stubbed(mock.of(Clock))],
    ["an extended mock", () => stubbed(extended())],
    ["a substitute", () => Substitute.for({ now: returns(1) })],
    ["a substitute's method", () => { const sub = Substitute.for(); sub.now().returns(1); return { now: sub.now }; }],
  ])("on %s, it runs our spy until it is stubbed", (_, make) => {
    const clock = make(), ours = clock.now, spied = vi.spyOn(clock, "now");
    expect(clock.now()).toBe(1);
    expect(callsOf(ours)).toStrictEqual([[]]);
    spied.mockReturnValue(2);
    expect(clock.now()).toBe(2);
    expect(spied).toHaveBeenCalledTimes(2);
    expect(spied === ours).toBe(GIVES_OURS);
  });
  test("it keeps a spy's statics", () => {
    const app = mock({ log: spy(Object.assign(() => {}, { level: 3 })) });
    vi.spyOn(app, "log");
    expect(app.log.level).toBe(3);
  });`;

const spyOn = (version) => [
  `vi.spyOn of our spies, on Vitest ${version}`,
  [`vitest@${version}`, "node@22"],
  (project) => {
    // Vitest 3.0 copies no function's statics.
    const only = version === "3.0" ? ["-t", "runs our spy"] : [];
    const output = project
      .write({
        "spy-on.test.mjs": SPY_ON.replace("GIVES_OURS", parseInt(version) > 3),
        "vitest.config.mjs": "export default {};",
      })
      .must(project.path("node_modules/.bin/node"), ["node_modules/vitest/vitest.mjs", "run", "spy-on", ...only]);
    assert.match(output, /Tests +[78] passed/);
  },
];

const WITH_NO_GLOBALS = `test.each([
    [{ a: 1, b: undefined }, true], [new (class { a = 1; })(), true], [{ a: 2 }, false], [{ a: 1, b: 2 }, false],
  ])("%o is taken: %s", (argument, isTaken) => {
    expect(globalThis.expect).toBeUndefined();
    // Jest's own has that method from version 30.
    for (const fn of [spy(), runner.fn()].filter((each) => each.whenCalledWith)) {
      fn.whenCalledWith({ a: 1 }).mockReturnValue("taken");
      expect(fn(argument) === "taken").toBe(isTaken);
    }
  });`;

const jestEquality = (major) => [
  `whenCalledWith has the equality of Jest ${major} with no globals`,
  [`jest@${major}`],
  (project) => {
    const head = `const { expect, test, jest: runner } = require("@jest/globals"), { spy } = require("testquad");`;
    for (const setupFilesAfterEnv of [[], ["testquad/jest"]]) {
      const config = { transform: {}, injectGlobals: false, setupFilesAfterEnv };
      project.write({ "no-globals.test.js": head + WITH_NO_GLOBALS, "jest.config.json": config });
      assert.match(project.must(process.execPath, ["node_modules/jest/bin/jest.js", "no-globals"]), /4 passed/);
    }
  },
];

const vitestEquality = (major) => [
  `whenCalledWith has the equality of Vitest ${major} with no globals`,
  [`vitest@${major}`, "node@22"],
  (project) => {
    const head = `import { expect, test, vi as runner } from "vitest"; import { spy } from "testquad";`;
    project.write({ "no-globals.test.mjs": head + WITH_NO_GLOBALS, "vitest.config.mjs": "export default {};" });
    const args = ["node_modules/vitest/vitest.mjs", "run", "no-globals"];
    assert.match(project.must(project.path("node_modules/.bin/node"), args), /4 passed/);
  },
];

export const spying = [
  ...onEach(["3.0", "3", "4", "5"], spyOn),
  ...onEach(JEST_VERSIONS, jestEquality),
  ...onEach(VITEST_VERSIONS, vitestEquality),
];
