import { checkDangling, checkReport, COMPILED, SOURCE } from "./scenario-check.mjs";
import { JEST_VERSIONS, onEach } from "./versions.mjs";

const TAP = [/ok /, /not ok /];

/** Writes the scenario and the dangling check as two test files. `equal` may use the test's context, `t`. */
function writeTests(project, extension, head, equal) {
  const from = extension === "ts" ? "./scenario" : "./scenario.mjs";
  project.write({
    [`scenario.${extension}`]: extension === "ts" ? SOURCE : COMPILED,
    [`main.test.${extension}`]: `${head} import { scenario } from "${from}";
      for (const [name, run] of Object.entries(scenario)) test(name, async (${/\bt\./.test(equal) ? "t" : ""}) => run(${equal}));`,
    [`dangling.test.${extension}`]: `${head} import { danglingCheck } from "${from}"; test("dangling", () => danglingCheck());`,
  });
}

/** Runs both files, each with the command that `run` makes of its name. */
function check(run, extension, marks) {
  checkReport(run(`main.test.${extension}`), ...marks);
  checkDangling(run(`dangling.test.${extension}`));
}

const JASMINE_TAP = `module.exports = class {
  specDone({ status, description, failedExpectations }) {
    console.log(status === "passed" ? "ok" : "not ok", description, ...failedExpectations.map(({ message }) => message));
  }
  jasmineDone({ failedExpectations }) {
    console.log(...failedExpectations.map(({ message }) => message));
  }
};`;

const EXPECT = "(actual, expected) => expect(actual).toStrictEqual(expected)";
const NODE_TEST = [
  `import { deepStrictEqual } from "node:assert"; import { test } from "node:test";`,
  "deepStrictEqual",
];

function jest(major, esm, testEnvironment) {
  const tools = [
    `jest@${major}`,
    `jest-environment-jsdom@${major}`,
    `@jest/globals@${major}`,
    "ts-jest@29",
    "typescript@5.9",
  ];
  return [
    `Jest ${major}, ts-jest, ${esm ? "ESM" : "CommonJS"}, ${testEnvironment}`,
    tools,
    (project) => {
      writeTests(project, "ts", `import { expect, test } from "@jest/globals";`, EXPECT);
      const modules = esm ? { module: "esnext", moduleResolution: "bundler" } : { module: "commonjs" };
      const tsconfig = { ...modules, strict: true, target: "es2022", esModuleInterop: true, skipLibCheck: true };
      const transform = { "\\.ts$": ["ts-jest", { useESM: esm, tsconfig }] };
      project.write({ "jest.config.json": { testEnvironment, transform, extensionsToTreatAsEsm: esm ? [".ts"] : [] } });
      const node = [...(esm ? ["--experimental-vm-modules"] : []), "node_modules/jest/bin/jest.js", "--verbose"];
      check((file) => project.run(process.execPath, [...node, file]), "ts", [/✓/, /✕/]);
    },
  ];
}

function node(major) {
  return [
    `node:test on Node ${major}`,
    [`node@${major}`],
    (project) => {
      const binary = project.path("node_modules/.bin/node");
      if (!project.must(binary, ["--version"]).startsWith(`v${major}.`)) throw new Error(`This is not Node ${major}.`);
      writeTests(project, "mjs", ...NODE_TEST);
      check((file) => project.run(binary, ["--test", "--test-reporter=tap", file]), "mjs", TAP);
    },
  ];
}

/** A tool that runs a test file, with the `head` and `equal` of that file. */
function tool(name, tools, [binary, ...args], marks, head, equal) {
  return [
    name,
    tools,
    (project) => {
      writeTests(project, "mjs", head, equal);
      project.write({ "tap.cjs": JASMINE_TAP });
      check(
        (file) =>
          project.run(project.path(`node_modules/.bin/${binary}`), [...args, `./${file}`], {
            DENO_NO_UPDATE_CHECK: "1",
          }),
        "mjs",
        marks,
      );
    },
  ];
}

/** Each is a name, the tools to install, and the check. */
export const runners = [
  ...JEST_VERSIONS.flatMap((major) =>
    [false, true].flatMap((esm) => ["node", "jsdom"].map((where) => jest(major, esm, where))),
  ),
  tool(
    "Vitest 4",
    ["vitest@4"],
    ["vitest", "run", "--reporter=verbose"],
    [/✓/, /×/],
    `import { expect, test } from "vitest";`,
    EXPECT,
  ),
  tool(
    "Mocha 11 with Chai 6",
    ["mocha@11", "chai@6"],
    ["mocha", "--reporter=tap"],
    TAP,
    `import { assert } from "chai"; const test = it;`,
    "assert.deepEqual",
  ),
  tool(
    "Jasmine",
    ["jasmine@6"],
    ["jasmine", "--reporter=./tap.cjs"],
    TAP,
    `const test = it;`,
    "(actual, expected) => throwUnless(actual).toEqual(expected)",
  ),
  tool(
    "AVA 6",
    ["ava@6"],
    ["ava"],
    [/✔/, /✘/],
    `import ava from "ava"; const test = (name, run) => ava(name, async (t) => (await run(t), t.pass()));`,
    "(actual, expected) => t.deepEqual(actual, expected)",
  ),
  ...onEach([20, 22, 24], node),
  tool("Bun", ["bun@1"], ["bun", "test"], [/\(pass\)/, /\(fail\)/], `import { expect, test } from "bun:test";`, EXPECT),
  tool(
    "Deno",
    ["deno@2"],
    ["deno", "test", "--no-check"],
    [/(?=.* \.\.\. ok)/, /(?=.* \.\.\. FAILED)/],
    `import { deepStrictEqual } from "node:assert"; const { test } = Deno;`,
    "deepStrictEqual",
  ),
];
