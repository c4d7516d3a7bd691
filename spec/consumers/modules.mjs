import assert from "node:assert";
import { projectFiles } from "../docs/pages.cjs";
import { IMPORTS, MOCKS, SOURCES, TESTS } from "./module-sources.mjs";
import { JEST_VERSIONS, onEach, VITEST_VERSIONS } from "./versions.mjs";

const NEST = ["@nestjs/common@11", "@nestjs/core@11", "@nestjs/testing@11", "reflect-metadata@0.2", "rxjs@7"];
const COMMON_JS = ["ajv@8", "lodash@4", "@types/lodash@4", "picocolors@1"];
const TYPES = ["typescript@5.9", "@types/node@22"];
const BABEL = ["preset-env", "preset-typescript", "plugin-proposal-decorators"].map((name) => `@babel/${name}@7`);
const OPTIONS = {
  strict: true,
  noUncheckedIndexedAccess: true,
  target: "es2022",
  esModuleInterop: true,
  skipLibCheck: true,
  experimentalDecorators: true,
};
const ES_MODULES = { module: "esnext", moduleResolution: "bundler" };

const OURS = `import { callsOf, mock, override, resetMocks, resolves, returns, timelineOf } from "testquad";`;
const HINTED = "a failure that a hint explains";
const lines = (object, print) => Object.entries(object).map(print).join("\n");
const staticImports = lines(IMPORTS, ([name, path]) => `import * as ${name} from "${path}";`);

/** The ways to write the mocks. Each gives the top of a test file. */
const WAYS = {
  jest: (inside) =>
    `${lines(
      MOCKS,
      ([path, made]) => `jest.mock("${path}", () => {
      ${inside ? `const { mock, resolves, returns } = jest.requireActual<typeof import("testquad")>("testquad");` : ""}
      return ${made.replaceAll("REAL", `jest.requireActual<typeof import("${path}")>("${path}")`)};
    });`,
    )} ${staticImports}`,
  vitest: (inside) =>
    `${lines(
      MOCKS,
      ([path, made]) => `vi.mock(import("${path}"), async (real) => {
      ${inside ? `const { mock, resolves, returns } = await import("testquad");` : ""}
      return ${made.replaceAll("REAL", "(await real())")};
    });`,
    )} ${staticImports}`,
  jestEsm: () =>
    `${lines(
      MOCKS,
      ([path, made]) => `{
      const real = await import("${path}");
      jest.unstable_mockModule("${path}", () => ${made.replaceAll("REAL", "real")});
    }`,
    )} ${lines(IMPORTS, ([name, path]) => `const ${name} = await import("${path}");`)}`,
};

/** When testquad is loaded inside each factory, its import may come last. */
function testFile(runner, from, way, inside) {
  const tests = lines(TESTS, ([title, body]) => `test("${title}", async () => { ${body.replace("RUNNER", runner)} });`);
  return `import { expect, test, ${runner} } from "${from}"; ${inside ? way(true) + OURS : OURS + way(false)} ${tests}`;
}

/** Each test passes, except the one that is to be explained, and those that the runner's own `limits` fail. */
function check(project, limits = {}) {
  const [{ assertionResults: results, message }] = JSON.parse(project.read("report.json")).testResults;
  assert.strictEqual(results.length, Object.keys(TESTS).length, message);
  const expected = { [HINTED]: /In this test:\s+save was read, but is not set\. \(read at app\.ts:\d+\)/, ...limits };
  for (const { title, status, failureMessages } of results) {
    const report = `${title}: ${status}\n${failureMessages.join("\n")}`;
    assert.match(report, expected[title] ?? /: passed\n/, report);
  }
}

/** Writes the manual's project in a folder of its own, with the tests for one runner. Gives the path of those. */
function writeManual(project, runner) {
  const files = Object.entries(projectFiles());
  const folders = new Set(files.flatMap(([name]) => (name.includes("/") ? name.split("/")[0] : [])));
  assert.deepStrictEqual([...folders].sort(), ["jest", "jest-esm", "vitest"], "Each folder needs a consumer.");
  const own = files.filter(([name]) => !name.includes("/") || name.startsWith(`${runner}/`));
  project.write(Object.fromEntries(own.map(([name, code]) => [`manual/${name}`, code])));
  return `manual/${runner}/`;
}

/** Jest copies each export into an ES module of its own, and the real modules were linked before any was mocked. */
const IN_JEST_ESM = {
  "a live binding": /: failed[^]*\+\s+0,/,
  "two modules that import each other": /The real log got pong/,
  "override, a query and a reset of the namespace": /override\(\) needs a mock/,
  "a write to a class's instance, and a reset of the namespace": /resetMocks\(\) needs a spy, mock or substitute/,
  [HINTED]: /Received: "failed"/,
};

function jest(major, transformer, esm) {
  const isBabel = transformer === "babel-jest";
  return [
    `Modules in Jest ${major}, ${transformer}, ${esm ? "ESM" : "CommonJS"}`,
    [`jest@${major}`, `@jest/globals@${major}`, "ts-jest@29", ...BABEL, ...TYPES, ...NEST, ...COMMON_JS],
    (project) => {
      const presets = [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"];
      const options = isBabel
        ? { presets, plugins: [["@babel/plugin-proposal-decorators", { version: "legacy" }]] }
        : { useESM: esm, tsconfig: { ...OPTIONS, ...(esm ? ES_MODULES : { module: "commonjs" }) } };
      const config = {
        transform: { "\\.ts$": [transformer, options] },
        extensionsToTreatAsEsm: esm ? [".ts"] : [],
        setupFilesAfterEnv: ["testquad/jest"],
      };
      const node = [...(esm ? ["--experimental-vm-modules"] : []), "node_modules/jest/bin/jest.js"];
      const run = (inside) =>
        project
          .write({ ...SOURCES, "jest.config.json": config, "report.json": "" })
          .write({ "app.test.ts": testFile("jest", "@jest/globals", esm ? WAYS.jestEsm : WAYS.jest, inside) })
          .run(process.execPath, [...node, "--json", "--outputFile=report.json", "app.test"]);

      const { output } = run(false);
      project.must(process.execPath, [...node, writeManual(project, esm ? "jest-esm" : "jest")]);
      if (esm) return check(project, IN_JEST_ESM);
      if (isBabel) assert.match(output, /not allowed to reference any out-of-scope variables[^]*returns/);
      else check(project);
      run(true);
      check(project);
    },
  ];
}

/** Vitest gives the real module to one that the real module loads. So the other of the two has to be imported first. */
const IN_VITEST = { "two modules that import each other": /The real log got pong/ };

function vitest(major) {
  return [
    `Modules in Vitest ${major}`,
    [`vitest@${major}`, "node@22", ...TYPES, ...NEST, ...COMMON_JS],
    (project) => {
      const node = project.path("node_modules/.bin/node");
      for (const inside of [false, true]) {
        const first = inside ? `import "./pong";` : "";
        project.write({
          ...SOURCES,
          "report.json": "",
          "app.test.ts": first + testFile("vi", "vitest", WAYS.vitest, inside),
          "tsconfig.json": {
            compilerOptions: { ...OPTIONS, ...ES_MODULES, noEmit: true },
            include: ["*.ts", "manual"],
          },
          "vitest.config.mjs": `export default { test: { setupFiles: ["testquad/vitest"] } };`,
        });
        project.run(node, [
          "node_modules/vitest/vitest.mjs",
          "run",
          "app.test",
          "--reporter=json",
          "--outputFile=report.json",
        ]);
        check(project, first ? {} : IN_VITEST);
      }
      project.must(node, ["node_modules/vitest/vitest.mjs", "run", writeManual(project, "vitest")]);
      project.must(node, ["node_modules/typescript/bin/tsc"]);
    },
  ];
}

export const modules = [
  ...JEST_VERSIONS.flatMap((major) =>
    ["ts-jest", "babel-jest"].flatMap((transformer) => [false, true].map((esm) => jest(major, transformer, esm))),
  ),
  ...onEach(VITEST_VERSIONS, vitest),
];
