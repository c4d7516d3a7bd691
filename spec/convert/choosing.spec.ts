// Which files are taken, and which tsconfig judges them.
import { symlinkSync } from "node:fs";
import { Git } from "../../lib/cli/git";
import { Compilers } from "../../lib/cli/packages";
import { plan } from "../../lib/cli/plan";
import { Tsconfigs } from "../../lib/cli/tsconfigs";
import { BEFORE, OPTIONS, project, USER } from "./project";

const CAST = "export const user = {} as { id: 1 };\n";
const JEST = "declare const jest: { mock(path: string, factory: () => unknown): void };\n";
const kindsOf = ({ findings }) => findings.map(({ file, kind }) => `${file} ${kind}`);

async function ownerOf(file) {
  const compilers = new Compilers();
  try {
    return (await new Tsconfigs(compilers, undefined).of(file)).path;
  } finally {
    compilers.close();
  }
}

describe("a test that its package's tsconfig leaves out", () => {
  const PACKAGE = { "app/tsconfig.json": { exclude: ["*.test.ts"] }, "app/user.ts": USER, "app/a.test.ts": BEFORE };

  it.each([
    ["a base above it", { "tsconfig.json": null, "tsconfig.base.json": {} }],
    ["a base above it that has an include", { "tsconfig.base.json": { include: ["app"] } }],
    ["a tsconfig.json above it that names no files", { "tsconfig.json": '{ /* "include": ["app"] */ }' }],
    ["ESLint's tsconfig", { "tsconfig.eslint.json": { include: ["**/*"] } }],
    [
      "one beside it that the package's extends",
      { "app/tsconfig.json": { extends: "./tsconfig.shared", exclude: ["*.test.ts"] }, "app/tsconfig.shared.json": {} },
    ],
  ])("has the package's options, and not those of %s", async (_, files) => {
    const { at } = project({ ...PACKAGE, ...files }, { testquad: false });
    expect(await ownerOf(at("app/a.test.ts"))).toBe(at("app/tsconfig.json"));
  });

  it.each([
    ["tsconfig.json", '\uFEFF// all tests\n{ "include": ["**/*.test.ts", /* more */], }'],
    ["tsconfig.jest.json", {}],
    ["app/tsconfig-test.json", {}],
  ])("belongs to a %s that is meant for it", async (name, text) => {
    const { at } = project({ ...PACKAGE, [name]: text }, { testquad: false });
    expect(await ownerOf(at("app/a.test.ts"))).toBe(at(name));
  });

  it("is converted with the package's aliases and strictness", async () => {
    const report = await project({
      ...PACKAGE,
      "tsconfig.json": null,
      "tsconfig.base.json": { compilerOptions: { ...OPTIONS, strict: false } },
      "app/tsconfig.json": {
        extends: "../tsconfig.base.json",
        compilerOptions: { strict: true, paths: { "@/*": ["./*"] } },
        exclude: ["*.test.ts"],
      },
      "app/a.test.ts": BEFORE.replace("id: 1", "name: null"),
      "app/b.test.ts": `${JEST}jest.mock("@/user", () => ({}));\nexport {};`,
    }).convert();
    expect([report.changed, kindsOf(report)]).toStrictEqual([["app/b.test.ts"], ["app/a.test.ts untried"]]);
  });
});

it("a base's options are used where there is no other tsconfig", async () => {
  const { at } = project({ "tsconfig.json": null, "tsconfig.base.json": {}, "a.test.ts": CAST }, { testquad: false });
  expect(await ownerOf(at("a.test.ts"))).toBe(at("tsconfig.base.json"));
});

it("a path that starts with two slashes, as a network share's does, keeps both", async () => {
  const { at } = project({ "a.test.ts": CAST }, { typescript: 6, testquad: false });
  expect(await ownerOf(`/${at("a.test.ts")}`)).toBe(`/${at("tsconfig.json")}`);
});

it.each([
  ["include", []],
  ["leave out", ["*.test.ts"]],
])(
  "an edit has to compile with a second tsconfig that finds modules in another way, if both %s the test",
  async (_, exclude) => {
    const report = await project({
      "tsconfig.json": { compilerOptions: OPTIONS, exclude },
      "tsconfig.jest.json": { extends: "./tsconfig.json", compilerOptions: { module: "nodenext" } },
      "package.json": { type: "module" },
      "user.ts": USER,
      "a.test.ts": `${JEST}jest.mock("./user", () => ({}));`,
      "b.test.ts": `${JEST}jest.mock("./user.js", () => ({}));\nexport {};`,
    }).convert();
    expect([report.changed, kindsOf(report)]).toStrictEqual([["b.test.ts"], ["a.test.ts untried"]]);
  },
);

describe("where the runner has no types", () => {
  const files = { "a.test.ts": `it("runs", () => ({ run: jest.fn() }) as unknown as { run(): void; id: 1 });` };
  const notesOn = async ({ at }) => (await plan({ paths: [at(".")] }, new Git(false))).notes;

  it("it says so before it converts, and in the report", () => {
    const settings = { typescript: 6, packages: ["@types/jest"], options: { types: undefined } };
    const { stderr, stdout } = project(files, settings).run(["convert"]);
    const note = /The runner has no types under tsconfig.json: `jest` is not declared.*"types"/;
    expect(stderr.split("\n")[1]).toMatch(note);
    expect(stdout).toMatch(note);
  });

  it("it says so for an import that is not found", async () => {
    expect(await notesOn(project({ "a.test.ts": `import { vi } from "vitest"; vi.fn();` }))).toStrictEqual([
      expect.stringContaining("`vi` is not declared"),
    ]);
  });

  it("it says nothing once the tsconfig lists them", async () => {
    expect(await notesOn(project(files, { packages: ["@types/jest"], options: { types: ["jest"] } }))).toStrictEqual(
      [],
    );
  });
});

it("a fixture that the tsconfig leaves out is not rewritten, unless it is named", async () => {
  const fixtures = ["__tests__/cases/input.ts", "__tests__/fixtures/input.ts", "__tests__/fixtures/own/a.test.ts"];
  const tests = ["__tests__/__fixtures__/users.ts", "__tests__/a.ts", "__tests__/slow/b.ts"];
  const { convert, read } = project({
    ...Object.fromEntries([...fixtures, ...tests].map((name) => [name, CAST])),
    "__tests__/slow/b.ts": `${CAST}test("b", () => {});`,
    "__tests__/fixtures/own/tsconfig.json": { compilerOptions: OPTIONS },
    "tsconfig.json": { compilerOptions: OPTIONS, exclude: ["**/fixtures", "**/cases", "**/slow"] },
  });
  expect(await convert()).toMatchObject({
    changed: tests,
    skipped: fixtures.map((file) => ({ file, reason: expect.stringContaining("fixture") })),
  });
  expect(fixtures.map(read)).toStrictEqual([CAST, CAST, CAST]);
  expect((await convert([fixtures[0], "__tests__/fixtures/own"])).changed).toStrictEqual([fixtures[0], fixtures[2]]);
});

it.each([
  [6, `declare module "*.vue" { const component: { props: Record<string, unknown> }; export default component; }`],
  [7, `declare module "*.vue" { const component: { props: Record<string, unknown> }; export default component; }`],
  [7, ""],
])(
  "what takes a type from a .vue file is left, and is no likely bug (TypeScript %i, case %#)",
  async (typescript, shim) => {
    const mount = "declare function mount<P>(component: { props: P }, props: NoInfer<P> & { id?: 1 }): void;";
    const report = await project(
      {
        "shim.d.ts": shim,
        "Card.vue": `<script lang="ts">export const SIZE = 1; export interface Props { title: string }</script>`,
        "user.ts": USER,
        "all.ts": `export { default as Card, type Props } from "./Card.vue"; export * from "./Card.vue"; export const one = 1;`,
        "page.ts": `import type { Props } from "./all"; export interface Page { card: Props; id: 1 }`,
        "argument.test.ts": `import { Card } from "./all"; ${mount} mount(Card, { id: 1 } as any);`,
        "barrel.test.ts": `${JEST}jest.mock("./all", () => ({ SIZE: 2 }));\nexport {};`,
        "factory.test.ts": `${JEST}jest.mock("./Card.vue", () => ({ SIZE: 2 }));\nexport {};`,
        "member.test.ts": `import type { Page } from "./page"; void ({ card: { titel: "a" } } as unknown as Page);`,
        "other.test.ts": `import "./Card.vue";\n${BEFORE}${JEST}jest.mock("./all", () => ({ one: 1 }));`,
      },
      { typescript },
    ).convert();
    expect(report.findings.map(({ file, kind, message }) => [file, kind, message])).toStrictEqual(
      ["argument", "barrel", "factory", "member"].map((name) => [
        `${name}.test.ts`,
        "untried",
        expect.stringContaining(".vue"),
      ]),
    );
    expect(report.changed).toStrictEqual(["other.test.ts"]);
  },
);

it("a test that is a link is converted, or else named", async () => {
  const { at, convert } = project({ "src/shared.ts": CAST, "outside/b.ts": CAST, "more/c.test.ts": CAST });
  const links = {
    "a.test.ts": "shared.ts",
    "b.test.ts": "../outside/b.ts",
    "gone.test.ts": "none.ts",
    more: "../more",
    up: "..",
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, at(`src/${name}`));
  expect(await convert(["src"])).toMatchObject({
    changed: ["src/shared.ts"],
    skipped: [
      { file: "src/b.test.ts", reason: expect.stringContaining("a link leads from it to outside/b.ts") },
      { file: "src/gone.test.ts", reason: "it is a link to none.ts, which does not exist" },
      { file: "src/more/c.test.ts", reason: expect.stringContaining("more/c.test.ts. Name that file") },
    ],
  });
});

it.each([
  ["Yarn Plug'n'Play", { ".pnp.cjs": "" }, { typescript: null }, /run: yarn testquad$/],
  [
    "a testquad that is listed and not installed",
    { "package.json": { devDependencies: { testquad: "*" } } },
    { testquad: false },
    /lists it, but it is not installed. Install the project's packages.$/,
  ],
  ["no testquad", {}, { testquad: false }, /testquad@<the git URL or the path that you have it from>$/],
  [
    "an older testquad",
    { "node_modules/testquad/package.json": { version: "0.1.0" } },
    { testquad: false },
    /node_modules\/testquad is version 0.1.0, and converted tests need 0.4.0 or later/,
  ],
])("it stops with the true cause for %s", async (_, files, settings, message) => {
  const { at } = project({ "a.test.ts": CAST, ...files }, settings);
  await expect(plan({ paths: [at(".")] }, new Git(false))).rejects.toThrow(message);
});
