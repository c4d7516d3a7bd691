// Old peers, other package managers, other ways to run Jest, and the oldest Node.
import assert from "node:assert";
import { readdirSync, rmSync } from "node:fs";

const JEST = ["node_modules/jest/bin/jest.js", "--ci"];
const IN_JEST = `const { callsOf, mock, returns } = require("testquad");`;
const IN_VITEST = `import { expect, test, vi } from "vitest"; import { callsOf, mock, returns } from "testquad";`;
const clears = (runner) => `test("clears", () => {
  const now = returns(1);
  now();
  ${runner}.clearAllMocks();
  expect(callsOf(now)).toStrictEqual([]);
});`;

// Each consumer installs its tools first, and then our package with no flag.
const jest28 = [
  "beside Jest 28, it installs and the set-up works",
  ["jest@28", "@jest/globals@28"],
  (project) => {
    project.write({
      "old.test.js": `${IN_JEST} ${clears("jest")} test("fails", () => expect(mock().port).toBe(1));`,
      "jest.config.json": { transform: {}, setupFilesAfterEnv: ["testquad/jest"] },
    });
    assert.match(project.run(process.execPath, JEST).output, /port was read, but is not set[^]*1 failed, 1 passed/);
  },
];

const typescriptEslint7 = [
  "beside typescript-eslint 7, it installs and the rules work",
  ["typescript-eslint@7", "eslint@8.57", "typescript@5.5"],
  (project) => {
    project.write({
      "eslint.config.mjs": `import testquad from "testquad/eslint"; import ts from "typescript-eslint";
        export default [ts.configs.base, { ...testquad.configs.strict, files: ["*.ts"], languageOptions: { parserOptions: { project: true } } }];`,
      "tsconfig.json": { compilerOptions: { strict: true, module: "node16" } },
      "a.ts": `import { callsOf, mock, throws } from "testquad"; interface Repo { id: number; load(): Promise<number> }
        const repo = mock<Repo>({ load: throws(1) }); callsOf(repo.load); [1].map(repo.load); export const cast = { id: 1 } as unknown as Repo;`,
    });
    const { output } = project.run(process.execPath, ["node_modules/eslint/bin/eslint.js", "a.ts"]);
    const rules = ["prefer-rejects", "unbound-method", "prefer-mock"].map((name) => `testquad/${name}`);
    assert.deepStrictEqual(output.match(/\S+\/[a-z-]+$/gm), rules, output);
  },
];

const plugAndPlay = [
  "under Yarn Plug'n'Play, the set-up works as its error advises",
  ["@yarnpkg/cli-dist@4"],
  (project) => {
    const registry = project.must("npm", ["config", "get", "registry"]).trim();
    const env = {
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
      YARN_ENABLE_IMMUTABLE_INSTALLS: "0",
      YARN_ENABLE_TELEMETRY: "0",
      YARN_NPM_MINIMAL_AGE_GATE: "0",
    };
    const yarn = (...args) => project.run(project.path("node_modules/.bin/yarn"), ["--cwd", "pnp", ...args], env);
    const vitest = (file) => {
      project.write({ "pnp/vitest.config.mjs": `export default { test: { setupFiles: ["${file}"] } };` });
      return yarn("vitest", "run");
    };
    project.write({
      "pnp/package.json": {
        private: true,
        devDependencies: { vitest: "3", vite: "6", testquad: `file:${project.source}` },
      },
      "pnp/yarn.lock": "",
      "pnp/a.test.mjs": IN_VITEST + clears("vi"),
      "pnp/vitest.setup.mjs": `import "testquad/vitest";`,
    });
    const installed = yarn("install");
    assert(installed.ok, installed.output);
    assert.match(vitest("testquad/vitest").output, /"\.\/vitest.setup.mjs", with the line import "testquad\/vitest"/);
    assert.match(vitest("./vitest.setup.mjs").output, /Tests +1 passed/);
  },
];

const lightRunner = [
  "under jest-light-runner, tests pass with no hints, and failOn is an error",
  ["jest@30", "jest-light-runner"],
  (project) => {
    const run = (code) =>
      project
        .write({
          "light.test.js": IN_JEST + code,
          "jest.config.json": { runner: "jest-light-runner", setupFilesAfterEnv: ["testquad/jest"] },
        })
        .run(process.execPath, JEST).output;
    const output = run(`${clears("jest")}
      test("is extended", () => expect(require("testquad/jest-mock-extended").mock().load()).toBeUndefined());
      test("fails", () => expect(mock().port).toBe(1));
      test("fails late", () => { const sub = require("testquad/substitute").default.for(); sub.save(); sub.didNotReceive().save; });`);
    assert.match(output, /Tests: +2 failed, 2 passed/);
    assert.doesNotMatch(output, /In this test/);
    const checked = run(`require("testquad/jest").failOn({ unusedStubs: true }); test("a", () => {});`);
    assert.match(checked, /failOn\(\) cannot follow these tests/);
  },
];

/** What a report says, without the names and times that differ between runs. */
function allureResultsOf(project) {
  const files = readdirSync(project.path("allure-results")).filter((name) => /-(result|container)\.json$/.test(name));
  const summaries = files.map((file) => {
    const { name, status, befores = [], afters = [] } = JSON.parse(project.read(`allure-results/${file}`));
    return file.includes("result") ? `${name} ${status}` : `${befores.length} before, ${afters.length} after`;
  });
  return summaries.sort();
}

const allure = (name, config) => [
  `${name} reports a run of Jest 29 as it does without us`,
  ["jest@29", "jest-environment-node@29", "jest-allure2-reporter@2", "allure-jest@3"],
  (project) => {
    const [without, ...ours] = ["", "testquad/jest", "testquad/jest-mock-extended"].map((entry) => {
      rmSync(project.path("allure-results"), { recursive: true, force: true });
      project.write({
        "reported.test.js": `${entry && `require("${entry}");`}
          describe("block", () => { beforeAll(() => {}); beforeEach(() => {}); test("passes", () => {}); test("fails", () => expect(1).toBe(2)); });`,
        "jest.config.json": { transform: {}, ...config },
      });
      assert.match(project.run(process.execPath, JEST).output, /Tests: +1 failed, 1 passed/);
      return allureResultsOf(project);
    });
    assert(without.includes("passes passed"), without.join());
    assert.deepStrictEqual(ours, [without, without]);
  },
];

const oldestNode = (version) => [
  `on Node ${version}, the oldest of its line in engines, a promise can be looked into`,
  [`node@${version}`],
  (project) => {
    assert(JSON.parse(project.read("node_modules/testquad/package.json")).engines.node.includes(version));
    const code = `import { spy } from "testquad"; const fn = spy(async () => 1); await fn(); console.log(fn.mock.settledResults[0].type);`;
    const output = project.write({ "oldest.mjs": code }).must(project.path("node_modules/.bin/node"), ["oldest.mjs"]);
    assert.strictEqual(output, "fulfilled\n");
  },
];

const vitest5Clears = [
  "Vitest 5 clears our spies between tests only with the set-up",
  ["vitest@5", "node@22"],
  (project) => {
    const counts = [[], ["testquad/vitest"]].map((setupFiles) => {
      project.write({
        "by-default.test.mjs": `${IN_VITEST} const fns = [vi.fn(), returns(1)];
          test("calls", () => fns.forEach((fn) => fn()));
          test("counts", () => console.log("calls: " + fns.map((fn) => fn.mock.calls.length)));`,
        "vitest.config.mjs": `export default ${JSON.stringify({ test: { setupFiles } })};`,
      });
      const args = ["node_modules/vitest/vitest.mjs", "run", "--disableConsoleIntercept", "by-default"];
      return /calls: (.*)/.exec(project.must(project.path("node_modules/.bin/node"), args))[1];
    });
    assert.deepStrictEqual(counts, ["0,1", "0,0"]);
  },
];

export const installing = [
  jest28,
  typescriptEslint7,
  plugAndPlay,
  lightRunner,
  allure("jest-allure2-reporter", {
    testEnvironment: "jest-allure2-reporter/environment-node",
    reporters: ["default", "jest-allure2-reporter"],
  }),
  allure("allure-jest", { testEnvironment: "allure-jest/node" }),
  ...["20.16.0", "22.3.0"].map(oldestNode),
  vitest5Clears,
];
