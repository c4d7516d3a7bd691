import assert from "node:assert";
import { cpSync, readFileSync } from "node:fs";
import runnersFn from "../types/runners-fn.cjs";
import slips from "../types/slips.cjs";
import { JEST_VERSIONS, onEach, VITEST_VERSIONS } from "./versions.mjs";

const { devDependencies } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
const VERSIONS = ["5.0", "5.3", "5.4", "5.9", "6.0", "7"];
const TYPES = ["@types/node", "@types/express", "@types/vscode", "@aws-sdk/client-s3"];
const COMPILERS = ["4.4", "4.9", ...VERSIONS].map((version) => `typescript-${version}@npm:typescript@${version}`);
const tools = [...COMPILERS, ...TYPES.map((name) => `${name}@${devDependencies[name]}`)];

const RESOLUTIONS = {
  node10: { module: "commonjs", moduleResolution: "node10", esModuleInterop: true },
  node16: { module: "node16", moduleResolution: "node16" },
  bundler: { module: "esnext", moduleResolution: "bundler" },
};

/** A helper file, as in a project that emits declarations: each inferred type has to be nameable. */
const HELPERS = `
  import { Arg, cases, mock, recordsOf, resolves, returnsThis, spy, when } from "testquad";
  import { Substitute } from "testquad/substitute";
  export const made = [mock({ a: 1 }), spy(), resolves(1), cases(when([1], spy())), recordsOf(spy())] as const;
  export const matchers = [Arg.any("string"), Arg.is((n: number) => n > 0), Arg.like({ a: 1 })] as const;
  export interface User { id: number; boss: User; add(a: number): number; add(a: string): string }
  export const builders = { user: mock<User>, chain: mock.chain<User>, self: returnsThis() };
  export const modules = [mock.exports({ a: spy() }), mock.exports(Math, {}), mock.class(Date), mock.data({ a: 1 })] as const;
  export const sub = Substitute.for<User>();
  export const { add, boss, received } = sub;
  export const parts = [sub.add(1), sub.id, sub.boss.add, sub.received(), Substitute.configure(sub)] as const;`;

function compiler(version, title, options, include = ["cases"]) {
  return [
    `TypeScript ${version}, ${title}`,
    tools,
    (project) => {
      cpSync(new URL("../types/cases", import.meta.url), project.path("cases"), { recursive: true });
      const base = {
        strict: true,
        target: "es2022",
        lib: ["es2022", "dom"],
        types: ["node"],
        skipLibCheck: true,
        noEmit: true,
      };
      const deprecated = version === "6.0" && { ignoreDeprecations: "6.0" };
      project.write({
        "tsconfig.json": { compilerOptions: { ...base, ...deprecated, ...options }, include },
        "helpers.mts": HELPERS,
        "helpers.cts": HELPERS,
      });
      project.must(process.execPath, [`node_modules/typescript-${version}/bin/tsc`]);
    },
  ];
}

/** One use of each entry that exports something for a test. The set-up entries only have to be found. */
const USES = [
  `import { mock } from "testquad"; mock<{ a: string }>({ a: 1 });`,
  `import Substitute from "testquad/substitute"; Substitute.for();`,
  `import { any } from "testquad/jest-mock-extended"; any();`,
  `import { MockProxy } from "testquad/vitest-mock-extended"; export const proxy: MockProxy<{}> = {};`,
];

function tooOld(version, moduleResolution, file = "old.ts") {
  return [
    `TypeScript ${version}, ${moduleResolution} resolution, names the version needed in ${file}`,
    tools,
    (project) => {
      const module = moduleResolution === "node" ? "commonjs" : moduleResolution;
      project.write({
        [file]: [...USES, `import * as jest from "testquad/jest"; import * as vitest from "testquad/vitest";`].join(
          "\n",
        ),
        "tsconfig.json": { compilerOptions: { module, moduleResolution, noEmit: true, types: [] }, files: [file] },
      });
      const { output } = project.run(process.execPath, [`node_modules/typescript-${version}/bin/tsc`]);
      const errors = output.trim().split(/\n(?=\S)/);
      assert.deepStrictEqual(
        errors.map((error) => [error.split(",")[0], error.includes("testquad needs TypeScript 5.0 or later")]),
        USES.map((_, index) => [`${file}(${index + 1}`, true]),
        output,
      );
    },
  ];
}

function messages(version) {
  return [
    `TypeScript ${version} names each ordinary slip`,
    tools,
    (project) => {
      const compilerOptions = { ...RESOLUTIONS.node16, strict: true, target: "es2022", types: [], noEmit: true };
      project.write({ "slips.ts": slips.source, "tsconfig.json": { compilerOptions, files: ["slips.ts"] } });
      const { output } = project.run(process.execPath, [`node_modules/typescript-${version}/bin/tsc`]);
      const errors = output.trim().split(/\n(?=\S)/);
      slips.check(errors.map((text) => ({ at: /\((\d+),(\d+)\)/.exec(text).slice(1), text })));
    },
  ];
}

/** Each is installed under an alias, and has a head that gives the cases its names. */
const RUNNERS = [
  ...VITEST_VERSIONS.map((version) => ({ head: "vitest", real: `vitest@${version}` })),
  ...JEST_VERSIONS.map((version) => ({ head: "jest", real: `@jest/globals@${version}` })),
  ...JEST_VERSIONS.map((version) => ({ head: "global", real: `@types/jest@${version}` })),
].map((runner) => ({ ...runner, alias: `${runner.head}-${runner.real.split("@").at(-1)}` }));

function withRunnersFn(version) {
  return [
    `TypeScript ${version}, each runner's own fn()`,
    [...COMPILERS, ...RUNNERS.map(({ alias, real }) => `${alias}@npm:${real}`)],
    (project) => {
      cpSync(new URL("../types/cases/support.ts", import.meta.url), project.path("support.ts"));
      const options = { ...RESOLUTIONS.bundler, strict: true, target: "es2022", types: [], skipLibCheck: true };
      // A program each, since two versions of @types/jest declare the same globals.
      for (const { alias, head } of RUNNERS) {
        const cases = { literals: runnersFn.literals, results: runnersFn.results(head), queries: runnersFn.queries };
        const files = Object.fromEntries(
          Object.entries(cases).map(([name, code]) => [`${alias}-${name}.ts`, runnersFn.HEADS[head](alias) + code]),
        );
        project.write({
          ...files,
          "tsconfig.json": { compilerOptions: { ...options, noEmit: true }, files: Object.keys(files) },
        });
        project.must(process.execPath, [`node_modules/typescript-${version}/bin/tsc`]);
      }
    },
  ];
}

/** With no original installed, `paths` leads its name to a file of the user's, which a compiler and a runner can both read. */
function byPaths(runner, extension, title, options, check) {
  const original = `${runner}-mock-extended`;
  const runners = ["jest@30", "@jest/globals@30", "ts-jest@29", "typescript@5.9", "vitest@4", "vite@8"];
  return [
    `${original} by paths, ${title}`,
    [...runners, ...["5.0", "5.9", "6.0", "7"].map((version) => `typescript-${version}@npm:typescript@${version}`)],
    (project) => {
      const file = `${runner}.test.${extension}`;
      const paths = { [original]: [`./test/mock-extended.${extension}`] };
      const base = { strict: true, target: "es2022", types: [], skipLibCheck: true, noEmit: true };
      project.write({
        [`test/mock-extended.${extension}`]: `export * from "testquad/${original}";`,
        [file]: `import { expect, test } from "${runner === "jest" ? "@jest/globals" : runner}";
          import { anyNumber, mock, type MockProxy } from "${original}";
          import { callsOf } from "testquad";
          test("is ours, with its types", () => {
            const prices: MockProxy<{ of(count: number): number }> = mock();
            // @ts-expect-error a wrong result
            void (() => prices.of.mockReturnValue("a"));
            prices.of.calledWith(anyNumber()).mockReturnValue(3);
            expect([prices.of(1), callsOf(prices.of)]).toStrictEqual([3, [[1]]]);
          });`,
        "tsconfig.json": { compilerOptions: { ...base, ...options, paths }, include: [file] },
      });
      check(project, file);
    },
  ];
}

const JEST_BY_PATHS = `
  const { pathsToModuleNameMapper } = require("ts-jest");
  const { paths } = require("./tsconfig.json").compilerOptions;
  module.exports = { preset: "ts-jest", moduleNameMapper: pathsToModuleNameMapper(paths, { prefix: "<rootDir>/" }) };`;
const VITEST_BY = {
  "an alias": `export default { test: { alias: { "vitest-mock-extended": "testquad/vitest-mock-extended" } } };`,
  "resolve.tsconfigPaths": `export default { resolve: { tsconfigPaths: true } };`,
};

const compiledByPaths = (runner, extension, name) => (version) =>
  byPaths(runner, extension, `TypeScript ${version}, ${name} resolution`, RESOLUTIONS[name], (project) =>
    project.must(process.execPath, [`node_modules/typescript-${version}/bin/tsc`]),
  );

const recipe = [
  ...["node16", "bundler"].flatMap((name) =>
    onEach(["5.0", "5.9", "6.0", "7"], compiledByPaths("jest", "ts", name), compiledByPaths("vitest", "mts", name)),
  ),
  byPaths("jest", "ts", "ts-jest with pathsToModuleNameMapper", RESOLUTIONS.node10, (project, file) =>
    project.write({ "jest.config.js": JEST_BY_PATHS }).must(process.execPath, ["node_modules/jest/bin/jest.js", file]),
  ),
  ...Object.entries(VITEST_BY).map(([name, config]) =>
    byPaths("vitest", "mts", `Vitest with ${name}`, RESOLUTIONS.bundler, (project, file) =>
      project
        .write({ "vitest.config.mjs": config })
        .must(process.execPath, ["node_modules/vitest/vitest.mjs", "run", file]),
    ),
  ),
];

const supported = onEach(
  VERSIONS,
  // How a package is found and how its types behave do not depend on each other, so each run varies both.
  (version) => compiler(version, "node16 resolution", RESOLUTIONS.node16),
  // With that option, 5.0 wants a `!` in a check on an optional method.
  (version) =>
    version === "5.0"
      ? compiler(version, "bundler resolution", RESOLUTIONS.bundler)
      : compiler(version, "bundler resolution and exactOptionalPropertyTypes", {
          ...RESOLUTIONS.bundler,
          exactOptionalPropertyTypes: true,
        }),
  (version) =>
    compiler(
      version,
      `${version === "7" ? "bundler" : "node10"} resolution and strict turned off`,
      { ...(version === "7" ? RESOLUTIONS.bundler : RESOLUTIONS.node10), strict: false },
      ["cases/fluent.ts", "cases/matchers.ts"],
    ),
  (version) =>
    compiler(
      version,
      "our declarations checked, and a user's emitted",
      {
        ...RESOLUTIONS.node16,
        types: [],
        lib: ["es2018"],
        skipLibCheck: false,
        noEmit: false,
        declaration: true,
        outDir: "out",
      },
      ["helpers.mts", "helpers.cts"],
    ),
);

export const compilers = [
  tooOld("4.4", "node"),
  tooOld("4.9", "node"),
  tooOld("4.9", "node16"),
  tooOld("4.9", "node16", "old.mts"),
  ...onEach(["5.4", "6.0", "7"], messages),
  ...onEach(VERSIONS, withRunnersFn),
  ...recipe,
  ...supported,
];
