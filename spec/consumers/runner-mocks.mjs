// The queries, on the mocks that each runner makes.
import assert from "node:assert";
import { JEST_VERSIONS, onEach, VITEST_VERSIONS } from "./versions.mjs";

const QUERIES = "callDetailsOf, callOrderOf, callsOf, callsOfAll, clearCalls, mock, recordsOf, resolves, returns, spy";

/** `db` is automocked. `other` is a second copy of the package that makes the runner's mocks. */
const TESTS = `
  const UNKNOWN = "cannot tell the order of these calls. ";
  test("fn()", () => {
    const [add, log, given] = [runner.fn((a, b) => a + b), runner.fn(), {}];
    add(1, 2); log(given); add(3, 4);
    assert.deepStrictEqual(callsOf(add), [[1, 2], [3, 4]]);
    assert.deepStrictEqual(callsOfAll(log, add), [[add, 1, 2], [log, given], [add, 3, 4]]);
    assert.deepStrictEqual(callOrderOf(log, add), [add, log, add]);
    assert.deepStrictEqual(callDetailsOf(add), { called: true, callCount: 2 });
    expect(callsOf(log)[0][0]).toBe(given);
    callsOf(add).pop().pop();
    expect(add.mock.calls).toEqual([[1, 2], [3, 4]]);
    add.mockClear();
    expect([callsOf(add), callDetailsOf(add), callOrderOf(add, log)]).toStrictEqual([[], { called: false, callCount: 0 }, [log]]);
  });
  test("a call is placed where it began", () => {
    const inner = runner.fn(), outer = runner.fn(() => { inner(); throw new Error("no"); });
    expect(outer).toThrow("no");
    expect(callOrderOf(inner, outer)).toStrictEqual([outer, inner]);
  });
  test("an automock", async () => {
    db.load.mockImplementation(resolves({ name: "Ann" }));
    const pool = new db.Pool("host");
    expect(await db.load(1)).toStrictEqual({ name: "Ann" });
    pool.end(true);
    expect(callsOf(db.load)).toStrictEqual([[1]]);
    expect(callsOfAll(pool.end, db.load, db.Pool)).toStrictEqual([[db.Pool, "host"], [db.load, 1], [pool.end, true]]);
    expect(callsOfAll(db.Pool.prototype.end, pool.end).map(([, now]) => now)).toStrictEqual([true, true]);
  });
  test("spyOn", () => {
    const clock = { at: (hour) => hour, get zone() { return "UTC"; } };
    const [at, zone] = [runner.spyOn(clock, "at"), runner.spyOn(clock, "zone", "get")];
    expect([clock.zone, clock.at(9)]).toStrictEqual(["UTC", 9]);
    expect([callsOf(clock.at), callOrderOf(at, zone)]).toStrictEqual([[[9]], [zone, at]]);
  });
  test("spyOn of our spy, with the calls that its stub takes", () => {
    const clock = mock({ at: returns(1) }), spied = runner.spyOn(clock, "at");
    clock.at(1);
    spied.mockReturnValue(2);
    clock.at(2);
    expect([callsOf(spied), callsOf(clock.at)]).toStrictEqual([[[1], [2]], [[1], [2]]]);
    expect([callDetailsOf(spied).callCount, callOrderOf(spied)]).toStrictEqual([2, [spied, spied]]);
  });
  test("what is no mock", () => {
    for (const query of [callsOf, callsOfAll, callOrderOf, callDetailsOf])
      for (const fn of [() => {}, runner.fn().bind(null), class extends db.Pool {}, new Proxy(spy(), {})])
        expect(() => query(fn)).toThrow(query.name + "() needs a spy, but got [Function");
    for (const query of [recordsOf, clearCalls]) expect(() => query(runner.fn())).toThrow("That is the runner's mock. Use callsOf()");
  });
  test("an order that cannot be known", () => {
    const [edited, ours, theirs] = [runner.fn(), runner.fn(), other.fn()];
    edited(); edited(); ours();
    edited.mock.calls.shift();
    expect(() => callOrderOf(edited, ours)).toThrow(UNKNOWN + "The list of calls");
    do theirs(); while (!IS_JEST && theirs.mock.invocationCallOrder.at(-1) < ours.mock.invocationCallOrder[0]);
    expect(() => callsOfAll(ours, theirs)).toThrow(UNKNOWN + "Their mocks come from two copies");
    expect(callOrderOf(theirs, runner.fn())[0]).toBe(theirs);
  });
  test("our spies among the runner's, before the set-up and after", async () => {
    const [early, ours, theirs] = [spy(), spy(), runner.fn()];
    early(); theirs();
    const needsSetUp = () => expect(() => callOrderOf(early, theirs)).toThrow(UNKNOWN + "spy is testquad's spy");
    needsSetUp();
    await SET_UP;
    needsSetUp();
    const expected = [theirs];
    for (let n = 0; n < 300; n++) expected.push(n % 3 ? ours : theirs), expected.at(-1)();
    expect(callOrderOf(ours, theirs)).toStrictEqual(expected);
    const foreign = other.fn();
    if (IS_JEST) expect(() => (foreign(), callOrderOf(ours, foreign))).toThrow("two copies");
  });`;

const DB = `{ async load() { throw new Error("real"); }, Pool: class Pool { end() { throw new Error("real"); } } }`;

const jest = (major) => [
  `the queries read the mocks of Jest ${major}`,
  [`jest@${major}`],
  (project) => {
    project.write({
      "queried-db.js": `module.exports = ${DB};`,
      "queries.test.js": `jest.mock("./queried-db");
        const assert = require("node:assert"), { ${QUERIES} } = require("testquad"), db = require("./queried-db");
        const runner = jest, other = new (require("jest-mock").ModuleMocker)(globalThis), IS_JEST = true;
        ${TESTS.replace("SET_UP", `require("testquad/jest")`)}`,
      "jest.config.json": { transform: {} },
    });
    assert.match(project.must(process.execPath, ["node_modules/jest/bin/jest.js", "queries.test"]), /8 passed/);
  },
];

const vitest = (version) => [
  `the queries read the mocks of Vitest ${version}`,
  [`vitest@${version}`, "node@22"],
  (project) => {
    project.write({
      "queried-db.mjs": `export const { load, Pool } = ${DB};`,
      "other-spy.mjs": project.read("node_modules/@vitest/spy/dist/index.js"),
      "queries.test.mjs": `import assert from "node:assert"; import { expect, test, vi, vi as runner } from "vitest";
        import { ${QUERIES} } from "testquad"; import * as db from "./queried-db.mjs"; import * as other from "./other-spy.mjs";
        vi.mock("./queried-db.mjs");
        const IS_JEST = false;
        ${TESTS.replace("SET_UP", `import("testquad/vitest")`)}`,
      "vitest.config.mjs": "export default {};",
    });
    const args = ["node_modules/vitest/vitest.mjs", "run", "queries.test"];
    assert.match(project.must(project.path("node_modules/.bin/node"), args), /8 passed/);
  },
];

export const runnerMocks = [...onEach(JEST_VERSIONS, jest), ...onEach(["3.0", ...VITEST_VERSIONS], vitest)];
