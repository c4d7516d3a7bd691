import { Linter } from "eslint";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { configWith, lint } from "./fixing";
import { lintProject } from "./other-project";

it("prefer-mock gives each file of a project its own verdicts, which it reaches together", () => {
  const read = (file) => readFileSync(join(__dirname, "casts", file), "utf8");
  const files = ["first.ts", "second.ts", "third.ts", "first.ts"];
  expect(files.map((file) => lint(read(file), file).map(([at]) => at))).toStrictEqual([
    ["{ id: 1 } as unknown as User"],
    ["nmae"],
    ["id", "{ id: 3 } as User"],
    ["{ id: 1 } as unknown as User"],
  ]);
});

it("prefer-mock judges a file anew once a type that it uses has changed", () => {
  const read = (file) => readFileSync(join(__dirname, "casts", file), "utf8");
  const places = (file) => lint(read(file), file).map(([at]) => at);
  for (const file of ["first.ts", "third.ts", "first.ts"]) places(file);
  expect(places("second.ts")).toStrictEqual(["nmae"]);
  try {
    lint(read("world.ts").replace("name: string", "nmae: string"), "world.ts");
    expect(places("second.ts")).toStrictEqual(['{ nmae: "a" } as unknown as User']);
  } finally {
    lint(read("world.ts"), "world.ts");
  }
});

describe("prefer-mock, in a project", () => {
  const USE = "export const u = {} as { id: 1 };";
  const REQUIRE = "declare const require: any;\nconst w = require('w');\n";
  const AS_MODULE = `${REQUIRE}import { mock } from 'testquad';\nexport const u = mock.data<{ id: 1 }>({});`;
  const AS_COMMON = `${REQUIRE}import testquad = require('testquad');\nexport const u = testquad.mock.data<{ id: 1 }>({});`;

  it.each([
    [{ module: "es2015" }, "a.ts", AS_MODULE],
    [{ module: "esnext" }, "a.cts", AS_MODULE],
    [{ module: "commonjs" }, "a.ts", AS_COMMON],
    [{ erasableSyntaxOnly: true }, "a.ts", AS_MODULE],
  ])("with %j, writes an import that %s may have", (compilerOptions, name, output) => {
    expect(lintProject({ [name]: REQUIRE + USE }, { compilerOptions })).toStrictEqual([output]);
  });

  it.each([
    ["a.ts", `${USE}\nexport let v: { id: 1 } = {} as any;`],
    ["a.ts", `${USE}\nexport const v = {} as { id: 2 };`],
    ["a.cts", `${USE}\nexport const v = {} as { id: 2 };`],
  ])("that lacks testquad, says so at each cast of %s and fixes none: %j", (name, code) => {
    const message = expect.stringMatching(
      /^A mock could replace this cast, but testquad cannot be imported here: Cannot find module 'testquad'/,
    );
    expect(lintProject({ [name]: code }, { compilerOptions: { paths: {} } })).toStrictEqual([message, message]);
  });

  it("reads no file twice for a whole run", () => {
    const names = ["a.ts", "b.mts", "c.tsx", "d.ts"];
    const files = Object.fromEntries(names.map((name) => [name, USE]));
    // No file imports the library yet, so the trials have to read it.
    const [{ readFile }, read] = [ts.sys, []];
    ts.sys.readFile = (path, encoding) => (read.push(path), readFile(path, encoding));
    try {
      const output = `import { mock } from "testquad";\nexport const u = mock.data<{ id: 1 }>({});`;
      expect(lintProject(files, { linted: [...names, "b.mts"] })).toStrictEqual(Array(5).fill(output));
    } finally {
      ts.sys.readFile = readFile;
    }
    expect(read.filter((path) => path.endsWith("/lib/index.ts"))).toHaveLength(1);
  });

  it("with noCheck, still reports what a cast hides", () => {
    const files = { "a.ts": "export const u = { di: 1 } as unknown as { id: 1 };" };
    expect(lintProject(files, { compilerOptions: { noCheck: true } })).toStrictEqual([
      expect.stringMatching(/^`di` would not compile/),
    ]);
  });

  it("with isolatedDeclarations, leaves the cast that gives an export its type", () => {
    const compilerOptions = { declaration: true, isolatedDeclarations: true };
    expect(lintProject({ "a.ts": USE }, { compilerOptions })).toStrictEqual([
      expect.stringMatching(/--isolatedDeclarations/),
    ]);
  });

  it("lets a module declare a global", () => {
    const global = "declare global { var shared: 1 }\n";
    expect(lintProject({ "a.ts": global + USE, "b.ts": "shared;" })).toStrictEqual([
      `import { mock } from "testquad";\n${global}export const u = mock.data<{ id: 1 }>({});`,
    ]);
  });

  it("leaves JavaScript alone", () => {
    expect(lintProject({ "a.ts.js": USE }, { compilerOptions: { allowJs: true } })).toStrictEqual([]);
  });

  it("with two copies of a package, takes them for one, as the compiler does", () => {
    const copyIn = (folder) => ({
      [`${folder}node_modules/key/package.json`]: `{ "name": "key", "version": "1.0.0" }`,
      [`${folder}node_modules/key/index.d.ts`]: "export declare class Key { private secret: 1 }",
    });
    const head = `import { mock } from "testquad"; import { Key } from "key"; import type { Door } from "door";\n`;
    const files = {
      "a.ts": `${head}({ key: new Key() }) as Door;`,
      "node_modules/door/index.d.ts": `import { Key } from "key"; export interface Door { key: Key; open(): void }`,
      ...copyIn(""),
      ...copyIn("node_modules/door/"),
    };
    expect(lintProject(files)).toStrictEqual([`${head}mock.data<Door>({ key: new Key() });`]);
  });

  it("with a standard library of its own, finds the compiler", () => {
    const library = readFileSync(join(__dirname, "../../node_modules/typescript/lib/lib.es5.d.ts"), "utf8");
    expect(
      lintProject({ "a.ts": USE, "lib/lib.es5.d.ts": library }, { compilerOptions: { noLib: true, lib: undefined } }),
    ).toStrictEqual([`import { mock } from "testquad";\nexport const u = mock.data<{ id: 1 }>({});`]);
  });

  it("that refers to another, reads that one's source, which is not built", () => {
    const folder = join(__dirname, "references/app");
    const code = `import type { User } from "../shared/user";\nexport const u = { nmae: "a" } as unknown as User;`;
    const config = configWith({ projectService: true, tsconfigRootDir: folder });
    const reports = new Linter({ cwd: folder }).verify(code, config, join(folder, "case.ts"));
    expect(reports.map(({ message }) => message)).toStrictEqual([
      "`nmae` is not a member of `User`. Did you mean `name`?",
    ]);
  });

  it("of scripts, fixes a function that only its own file calls", () => {
    const rest = (value) => `function f() { const u: { id: 1 } = ${value}; return u; } f();`;
    expect(lintProject({ "a.ts": rest("{} as any") })).toStrictEqual([
      `import { mock } from "testquad";\n${rest("mock.data({})")}`,
    ]);
  });

  it("of scripts, tells a global from a namesake in another file", () => {
    const files = { "a.ts": "const u = {} as { id: 1 }, v = 1;", "b.ts": "function f(u: 1) { return [u, 'v']; }" };
    expect(lintProject(files)).toStrictEqual([
      `import { mock } from "testquad";\nconst u = mock.data<{ id: 1 }>({}), v = 1;`,
    ]);
  });
});
