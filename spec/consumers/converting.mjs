// The command and `prefer-mock`, as they are installed and on each compiler.
import assert from "node:assert";
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { GIT_URL, Project, ROOT } from "./project.mjs";
import { JEST_VERSIONS, onEach, VITEST_VERSIONS } from "./versions.mjs";

const { version } = createRequire(import.meta.url)("../../package.json");

const WORLD = {
  "tsconfig.json": {
    compilerOptions: { strict: true, module: "node16", target: "es2022", skipLibCheck: true, noEmit: true },
  },
  "user.ts": `export interface User { id: number; name: string }
    export interface Repo { find(id: number): User; size: number }
    export const load = (): User => ({ id: 1, name: "real" });`,
};
const TEST = `import type { Repo, User } from "./user";
declare const jest: { mock(path: string, factory: () => unknown): void };
jest.mock("./user", () => ({ load: () => ({ id: 2 }) }));
export const repo = { find: () => ({ id: 1 }) } as unknown as Repo;
export const users: User[] = [{ id: 1 } as any];
export const wrong = { nmae: "a" } as unknown as User;
`;
const CONVERTED = `import type { Repo, User } from "./user";
import { mock, type MockExports } from "testquad";
declare const jest: { mock(path: string, factory: () => unknown): void };
jest.mock("./user", () => ({ load: () => ({ id: 2 }) }) satisfies MockExports<typeof import("./user")>);
export const repo = mock<Repo>({ find: () => mock.data({ id: 1 }) });
export const users: User[] = [mock.data({ id: 1 })];
export const wrong = { nmae: "a" } as unknown as User;
`;

const npx = (project, ...args) => project.run("npx", ["--no", "--", "testquad", ...args]);

function convert(project) {
  project.write({ ...WORLD, "a.test.ts": TEST });
  assert.strictEqual(npx(project, "--version").output, `${version}\n`);
  assert.match(npx(project, "--help").output, /^Usage: testquad convert/);
  const { ok, output } = npx(project, "convert");
  assert(ok && output.includes("`nmae` is not a member of `User`. Did you mean `name`?\n  a.test.ts:7:24"), output);
  assert.strictEqual(project.read("a.test.ts"), CONVERTED);
  project.must(process.execPath, ["node_modules/typescript/bin/tsc"]);
}

const FAKING = `import { load, type Repo } from "./user";
jest.mock("./user", () => ({ load: jest.fn(() => ({ id: 2 })) }));
it("works", () => {
  const repo = { find: jest.fn().mockReturnValue({ id: 1 }) } as unknown as Repo;
  expect([repo.find(1).id, load().id]).toEqual([1, 2]);
});
`;

const underBabel = [
  "convert --stubs under babel-jest, which checks what a factory names",
  ["jest@29", "@types/jest@29", "@babel/preset-env@7", "@babel/preset-typescript@7", "typescript@5.9", "prettier@2"],
  (project) => {
    project.write({
      ...WORLD,
      "babel.config.json": {
        presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"],
      },
      "a.test.ts": FAKING,
    });
    project.must("npx", ["prettier", "--write", "a.test.ts"]);
    const { output } = npx(project, "convert", "--stubs");
    assert.match(output, /casts +1 +0\nfactories +1 +0\nstubs +1 +0/);
    project.must("npx", ["prettier", "--check", "a.test.ts"]);
  },
];

/** The runner must write no file, run `a.test.ts` alone, and end. The project is shared, so this has its own folder. */
function convertsStubs(shared, node, [from, variable, fn], config) {
  const project = new Project(shared.path("converting")).write({
    ...WORLD,
    ...config,
    "package.json": { name: "converting" },
    "a.test.ts": `import { expect, it, ${variable} } from "${from}";
      import type { Repo } from "./user";
      import { spawn } from "node:child_process";
      setInterval(() => {}, 1000);
      spawn("sh", ["-c", 'while [ -d "$0" ]; do sleep 1; done', process.cwd()], { stdio: "inherit" });
      it("works", () => expect(({ find: ${fn} } as unknown as Repo).find(1)).toBeUndefined());
      it("has a new snapshot", () => expect(1).toMatchSnapshot());`,
    "data.test.ts": `import { writeFileSync } from "node:fs"; writeFileSync("ran", "");`,
  });
  mkdirSync(project.path("node_modules"));
  symlinkSync(join(ROOT, "node_modules/typescript-7"), project.path("node_modules/typescript"));
  const before = readdirSync(project.folder);
  const command = [shared.path("node_modules/testquad/dist/cli.cjs"), "convert", "--stubs"];
  const output = project.must(node, [...command, "--", "--outputFile", "given.json", "--coverage", "-u"]);
  assert.match(output, /stubs +1 +0/);
  assert.deepStrictEqual(readdirSync(project.folder), before);
}

const stubsInJest = (major) => [
  `convert --stubs leaves no trace of Jest ${major}`,
  [`jest@${major}`],
  (project) =>
    convertsStubs(project, process.execPath, ["@jest/globals", "jest", "jest.fn<any>()"], {
      "jest.config.json": {
        transform: { "\\.ts$": "./transform.js" },
        reporters: ["./report.js"],
        testResultsProcessor: "./report.js",
      },
      "transform.js": `const ts = require(${JSON.stringify(join(ROOT, "node_modules/typescript"))});
        exports.process = (code) => ({ code: ts.transpile(code, { module: "commonjs", target: "es2022" }) });`,
      "report.js": `module.exports = function (results) { require("fs").writeFileSync("junit.xml", ""); return results; };`,
    }),
];

const stubsInVitest = (major) => [
  `convert --stubs leaves no trace of Vitest ${major}`,
  [`vitest@${major}`, "node@22"],
  (project) =>
    convertsStubs(project, project.path("node_modules/.bin/node"), ["vitest", "vi", "vi.fn()"], {
      "vitest.config.mjs": `export default {
        test: { outputFile: "junit.xml", reporters: ["junit", ["json", { outputFile: "mine.json" }]], update: true,
          teardownTimeout: 500 },
      };`,
    }),
];

const configFor = (parserOptions) => `import testquad from "testquad/eslint"; import ts from "typescript-eslint";
  export default [{ files: ["*.ts"], languageOptions: { parser: ts.parser, parserOptions: ${JSON.stringify(parserOptions)} },
    plugins: { testquad }, rules: { "testquad/prefer-mock": "error" } }];`;

function lint(project, parserOptions, args, env) {
  project.write({
    ...WORLD,
    "a.test.ts": TEST,
    "b.test.ts": TEST,
    "c.test.ts": TEST,
    "eslint.config.mjs": configFor(parserOptions),
  });
  const { output } = project.run(
    process.execPath,
    ["node_modules/eslint/bin/eslint.js", "--format=json", ...args, "*.test.ts"],
    env,
  );
  assert(output.startsWith("["), output);
  return JSON.parse(output.split("\n")[0]);
}

function fixes(project, ...how) {
  const results = lint(project, ...how);
  assert.strictEqual(results.length, 3);
  for (const { output, messages } of results) {
    assert.strictEqual(output, CONVERTED.replace(", type MockExports", "").replace(/ satisfies .*>/, ""));
    assert.deepStrictEqual(
      messages.map(({ message }) => message),
      ["`nmae` is not a member of `User`. Did you mean `name`?"],
    );
  }
}

const ESLINT = ["eslint@10", "typescript-eslint@8"];
const POINTS_TO_COMMAND = /npx testquad convert/;

export const converting = [
  ...onEach(["5.0", "5.4", "5.9", "6.0", "7"], (each) => [
    `convert with TypeScript ${each} alone`,
    [`typescript@${each}`],
    convert,
  ]),
  ["convert from a git URL", ["typescript@7"], convert, GIT_URL],
  [
    "convert says that TypeScript 7.0 has no stable API",
    ["typescript@7.0"],
    (project) =>
      assert.match(
        npx(project.write({ ...WORLD, "a.test.ts": TEST }), "convert").output,
        /needs 5.0 to 6, or 7.1 or later/,
      ),
  ],
  underBabel,
  ...onEach(JEST_VERSIONS, stubsInJest),
  ...onEach(VITEST_VERSIONS, stubsInVitest),
  [
    "prefer-mock in a single run of typescript-eslint, which lints a fixed file with no project",
    [...ESLINT, "typescript@6.0"],
    (project) => {
      fixes(project, { project: true }, ["--fix-dry-run"]);
      fixes(project, { project: true }, ["--fix", "--concurrency=2"], { CI: "true" });
    },
  ],
  [
    "prefer-mock on TypeScript 5.0, whose project service is a second compiler",
    [...ESLINT, "typescript@5.0"],
    (project) => fixes(project, { projectService: true }, ["--fix"]),
  ],
  [
    "prefer-mock on typescript-eslint's native back end points to the command",
    [...ESLINT, "typescript@6.0", "@typescript/native@npm:typescript@7", "node@22"],
    (project) => {
      const [{ messages }] = lint(project, { projectService: { EXPERIMENTAL_backend: "tsgo" } }, []);
      assert.strictEqual(messages.length, 1);
      assert.match(messages[0].message, POINTS_TO_COMMAND);
    },
  ],
  [
    "prefer-mock under oxlint, with TypeScript 7 alone, points to the command",
    ["oxlint", "typescript@7", "node@22"],
    (project) => {
      project.write({
        "a.ts": TEST,
        ".oxlintrc.json": { jsPlugins: ["testquad/eslint"], rules: { "testquad/prefer-mock": "error" } },
      });
      const { output } = project.run(project.path("node_modules/.bin/node"), [
        "node_modules/oxlint/bin/oxlint",
        "a.ts",
      ]);
      assert.match(output, POINTS_TO_COMMAND);
      assert.doesNotMatch(output, /Install/);
    },
  ],
];
