// The set-up and vitest-mock-extended entries on Vitest 1 and 2, whose tasks and resets differ from later ones.
import assert from "node:assert";

const HEAD = `import { failOn } from "testquad/vitest"; import { mock, returns } from "testquad";
  import { mockDeep } from "testquad/vitest-mock-extended"; import { Substitute } from "testquad/substitute";
  const swallow = () => { try { mock.strict().region; } catch {} };`;

const PASSING = `const db = mockDeep();
  db.loaded.mockReturnValue(1);
  beforeAll(() => void db.hooked.mockReturnValue(2));
  afterAll(() => void db.close());
  test("stubs", () => expect([db.loaded(), db.hooked()]).toStrictEqual([1, 2]));
  describe("block", () => {
    beforeAll(() => void db.find.calledWith(1).mockReturnValue(3));
    test.concurrent("cases", () => expect([db.find(1), db.find(2)]).toStrictEqual([3, undefined]));
  });
  test("clears and resets", () => {
    vi.clearAllMocks();
    expect([db.loaded.mock.calls.length, db.loaded()]).toStrictEqual([0, 1]);
    vi.resetAllMocks();
    expect(db.loaded()).toBeUndefined();
  });`;

/** Each file, and what it fails with. */
const FAILING = {
  hint: [`test("reads", () => expect(mock().port).toBe(1));`, /port was read, but is not set/],
  late: [
    `test("checks", () => { const sub = Substitute.for(); sub.save(); sub.didNotReceive().save; });`,
    /Expected save 0/,
  ],
  unused: [
    `failOn({ unusedStubs: true }); test("stubs", () => void returns(1));`,
    /failed this test:\s+spy was stubbed/,
  ],
  caught: [
    `describe("block", () => test("reads", () => (failOn({ caughtErrors: true }), swallow())));`,
    /failed this test/,
  ],
  loading: [`failOn({ caughtErrors: true }); swallow(); test("passes", () => {});`, /failed the file/],
};

function olderVitest(version, failing) {
  return [
    `the runner's entries work on Vitest ${version}`,
    [`vitest@${version}`],
    (project) => {
      for (const [name, [code]] of Object.entries({ passing: [PASSING], ...failing }))
        project.write({ [`${name}.test.mjs`]: HEAD + code });
      const { output } = project
        .write({ "vitest.config.mjs": "export default { test: { globals: true } };" })
        .run(process.execPath, [
          "node_modules/vitest/vitest.mjs",
          "run",
          "--reporter=json",
          "--outputFile=report.json",
        ]);
      const { testResults } = JSON.parse(project.read("report.json"));
      const fileOf = (name) => testResults.find((file) => file.name.endsWith(`${name}.test.mjs`));
      const statuses = fileOf("passing").assertionResults.map(({ status }) => status);
      assert.deepStrictEqual([fileOf("passing").message, ...statuses], ["", "passed", "passed", "passed"], output);
      for (const [name, [, expected]] of Object.entries(failing)) {
        const { message, assertionResults } = fileOf(name);
        assert.match([message, ...assertionResults.flatMap((test) => test.failureMessages)].join(), expected);
      }
    },
  ];
}

const CANNOT_FOLLOW = /failOn\(\) cannot follow/;

export const olderVitests = [
  olderVitest("1.0", { unused: [FAILING.unused[0], CANNOT_FOLLOW], caught: [FAILING.caught[0], CANNOT_FOLLOW] }),
  olderVitest("1.6", FAILING),
  olderVitest("2", FAILING),
];
