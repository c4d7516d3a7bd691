// The set-up and -mock-extended entries, in each runner, with its clear and reset options on and off.
import assert from "node:assert";
import { JEST_VERSIONS, onEach, VITEST_VERSIONS } from "./versions.mjs";

/** `RESET` and `CLEAR` say what the config asks for. Only the test whose name starts with "fails" may fail. */
const SET_UP = `
  const shared = mock({ next: returns(1, 2, 3) });
  const sub = Substitute.for();
  sub.load().returns("stubbed");

  test("uses a shared mock", () => {
    expect([shared.next(), sub.load()]).toStrictEqual([1, "stubbed"]);
    runner.mocked(shared.next).mockReturnValueOnce("once");
  });
  test("finds it as the options say", () => {
    expect([callsOf(shared.next).length, callsOf(sub.load).length]).toStrictEqual(CLEAR || RESET ? [0, 0] : [1, 1]);
    expect([shared.next(), sub.load()]).toStrictEqual([RESET ? 1 : "once", "stubbed"]);
  });
  test("has one order", () => {
    const [ours, theirs] = [spy(), runner.fn()];
    theirs(); ours(); theirs();
    const [[first, last], [middle]] = [theirs, ours].map((fn) => fn.mock.invocationCallOrder);
    expect(first < middle && middle < last).toBe(true);
  });
  test("tells empty mocks apart", () => expect(mock.deep()).not.toEqual(mock.deep()));
  test("fails on a late check", () => { sub.save(); void sub.didNotReceive().save; });
  test("is not blamed for it", () => expect(1).toBe(1));
  test("works with when, where the runner has it", () => {
    const find = returns("declared");
    if (runner.when) runner.when(find).calledWith(1).thenReturn("one");
    else find.whenCalledWith(1).mockReturnValue("one");
    expect([find(1), find(2)]).toStrictEqual(["one", "declared"]);
  });`;

/** By the original's name, which an alias leads to ours. There is no set-up line. */
const EXTENDED = `
  const db = mockDeep();
  test("stubs", () => { db.user.find.calledWith(anyNumber()).mockReturnValue("found"); expect(db.user.find(1)).toBe("found"); });
  test("finds it as the options say", () => {
    expect([db.user.find.mock.calls.length, db.user.find(1)]).toStrictEqual([CLEAR || RESET ? 0 : 1, RESET ? undefined : "found"]);
  });
  test("replaces a module", async () => {
    const client = await LOAD;
    client.users.count.mockReturnValue(2);
    expect(client.users.count()).toBe(2);
  });`;

const OPTIONS = [{}, { CLEAR: true }, { RESET: true }];

function filesFor(runner, esm, { CLEAR = false, RESET = false }) {
  const take = (names, from) =>
    esm ? `import { ${names} } from "${from}";` : `const { ${names} } = require("${from}");`;
  const api =
    runner === "jest"
      ? take(`expect, test, jest ${esm ? "as" : ":"} runner`, "@jest/globals")
      : take("expect, test, vi, vi as runner", "vitest");
  const head = `${api} const CLEAR = ${CLEAR}, RESET = ${RESET};`;
  const replace = {
    jest: esm
      ? `runner.unstable_mockModule("./client.cjs", () => ({ users: mockDeep() })); const LOAD = import("./client.cjs");`
      : `runner.mock("./client.cjs", () => require("jest-mock-extended").mockDeep()); const LOAD = require("./client.cjs");`,
    vitest: `vi.mock("./client.cjs", async () => (await import("vitest-mock-extended")).mockDeep()); const LOAD = import("./client.cjs");`,
  }[runner];
  const extension = esm ? "mjs" : "cjs";
  return {
    "client.cjs": `throw new Error("The real module was loaded.");`,
    [`set-up.test.${extension}`]:
      head + take("callsOf, mock, returns, spy", "testquad") + take("Substitute", "testquad/substitute") + SET_UP,
    [`extended.test.${extension}`]: head + take("anyNumber, mockDeep", `${runner}-mock-extended`) + replace + EXTENDED,
  };
}

function expectFailures(project, run, expected) {
  project.write({ "report.json": "" });
  const { output } = run();
  const text = project.read("report.json");
  assert(text, output);
  const tests = JSON.parse(text).testResults.flatMap((file) => file.assertionResults);
  const failed = tests.filter(({ status }) => status !== "passed").map(({ title }) => title);
  assert(tests.length >= 3 && failed.join() === expected.join(), `${text}\n${output}`);
}

function jest(major, esm) {
  return [
    `testquad/jest and jest-mock-extended on Jest ${major}, ${esm ? "ESM" : "CommonJS"}`,
    [`jest@${major}`],
    (project) => {
      for (const options of OPTIONS) {
        const config = {
          transform: {},
          testRegex: "test.[cm]js$",
          clearMocks: !!options.CLEAR,
          resetMocks: !!options.RESET,
        };
        const run = (name, more) => () =>
          project
            .write({ ...filesFor("jest", esm, options), "jest.config.json": { ...config, ...more } })
            .run(process.execPath, [
              "--experimental-vm-modules",
              "node_modules/jest/bin/jest.js",
              "--json",
              "--outputFile=report.json",
              `${name}.test.${esm ? "mjs" : "cjs"}`,
            ]);
        expectFailures(project, run("set-up", { setupFilesAfterEnv: ["testquad/jest"] }), ["fails on a late check"]);
        expectFailures(
          project,
          run("extended", { moduleNameMapper: { "^jest-mock-extended$": "testquad/jest-mock-extended" } }),
          [],
        );
      }
    },
  ];
}

function vitest(major) {
  return [
    `testquad/vitest and vitest-mock-extended on Vitest ${major}`,
    [`vitest@${major}`, "node@22"],
    (project) => {
      for (const options of OPTIONS) {
        const config = { clearMocks: !!options.CLEAR, mockReset: !!options.RESET };
        const run = (name, more) => () =>
          project
            .write({
              ...filesFor("vitest", true, options),
              "vitest.config.mjs": `export default ${JSON.stringify({ test: { ...config, ...more } })};`,
            })
            .run(project.path("node_modules/.bin/node"), [
              "node_modules/vitest/vitest.mjs",
              "run",
              "--reporter=json",
              "--outputFile=report.json",
              name,
            ]);
        expectFailures(project, run("set-up", { setupFiles: ["testquad/vitest"] }), ["fails on a late check"]);
        expectFailures(
          project,
          run("extended", { alias: { "vitest-mock-extended": "testquad/vitest-mock-extended" } }),
          [],
        );
      }
    },
  ];
}

const ADVICE = `testquad/vitest and testquad/vitest-mock-extended work only inside Vitest, but one was loaded outside it. Import it from a test file, or put setupFiles: ["testquad/vitest"] in Vitest's config.`;

function outside(title, tools) {
  return [
    `the runners' entries outside their runner, ${title}`,
    tools,
    (project) => {
      for (const entry of ["jest", "jest-mock-extended", "vitest", "vitest-mock-extended"]) {
        for (const load of ["import", "require"]) {
          const { ok, output } = project.run(process.execPath, ["-e", `${load}("testquad/${entry}")`]);
          assert(!ok && new RegExp(`work only inside ${entry.split("-")[0]}`, "i").test(output), output);
          if (entry === "vitest" && load === "import")
            assert(output.includes(ADVICE) && output.includes("[cause]"), output);
        }
      }
    },
  ];
}

export const setUps = [
  ...JEST_VERSIONS.flatMap((major) => [jest(major, false), jest(major, true)]),
  ...onEach(VITEST_VERSIONS, vitest),
  outside("with none installed", []),
  outside("with Jest installed", ["jest@30"]),
  outside("with Vitest installed", ["vitest@5", "node@22"]),
];
