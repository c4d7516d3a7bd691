// Projects as people have them.
import { AFTER, BEFORE, OPTIONS, project, USER } from "./project";

const WRONG = BEFORE.replace("id: 1", "nmae: 1");
const messagesOf = ({ findings }) => findings.map(({ file, message }) => `${file}: ${message}`);

describe.each([6, 7])("on TypeScript %i", (typescript) => {
  it("a monorepo is converted from its root, each package with its own tsconfig", async () => {
    const fromShared = (text) => text.replace("./user", "../../shared/src/user");
    const byAlias = (text) => text.replace("./user", "@/user");
    const { convert, read } = project(
      {
        "tsconfig.json": null,
        "base.json": `// shared\n{ "compilerOptions": ${JSON.stringify({ ...OPTIONS, noEmit: false })}, /* last */ }`,
        "packages/shared/tsconfig.json": {
          extends: "../../base.json",
          compilerOptions: { composite: true, outDir: "out" },
        },
        "packages/shared/src/user.ts": USER,
        "packages/shared/src/user.test.ts": BEFORE,
        "packages/app/tsconfig.json": { extends: "../../base.json", references: [{ path: "../shared" }] },
        "packages/app/src/app.spec.ts": fromShared(BEFORE),
        "packages/app/src/wrong.spec.ts": fromShared(WRONG),
        "packages/web/tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
        "packages/web/tsconfig.app.json": {
          extends: "../../base.json",
          compilerOptions: { jsx: "preserve", paths: { "@/*": ["./src/*"] } },
          exclude: ["**/__tests__"],
        },
        "packages/web/src/user.ts": USER,
        "packages/web/src/view.test.tsx": `${byAlias(BEFORE)}export const view = <a title="😀" />;\n`,
        "packages/web/src/__tests__/outside.ts": byAlias(BEFORE),
      },
      { typescript },
    );
    const report = await convert();
    expect(read("packages/shared/src/user.test.ts")).toBe(AFTER);
    expect(read("packages/app/src/app.spec.ts")).toBe(fromShared(AFTER));
    expect(read("packages/web/src/view.test.tsx")).toBe(`${byAlias(AFTER)}export const view = <a title="😀" />;\n`);
    expect(read("packages/web/src/__tests__/outside.ts")).toBe(byAlias(AFTER));
    expect(messagesOf(report)).toStrictEqual([
      "packages/app/src/wrong.spec.ts: `nmae` is not a member of `User`. Did you mean `name`?",
    ]);
    expect(report.notes).toStrictEqual([
      "No tsconfig includes packages/web/src/__tests__/outside.ts. It was checked with the options of " +
        "packages/web/tsconfig.app.json. Include it, or tsc will not check it later.",
    ]);
  });

  it("line endings, a byte-order mark and any character stay, and a file that cannot be read is named", async () => {
    const variants = {
      "crlf.test.ts": (text) => text.replaceAll("\n", "\r\n"),
      "mark.test.ts": (text) => `\uFEFF${text}`,
      "both é.test.ts": (text) => `\uFEFF// é 😀\n${text}`.replaceAll("\n", "\r\n"),
      "cr.test.ts": (text) => text.replaceAll("\n", "\r"),
      "mixed.test.ts": (text) => `// first\r\n${text.trimEnd()}`,
      "hashbang.test.ts": (text) => `#!/usr/bin/env node\n${text}`,
      "module.test.mts": (text) => text,
    };
    const { convert, read } = project(
      {
        "user.ts": USER,
        ...Object.fromEntries(Object.entries(variants).map(([name, vary]) => [name, vary(BEFORE)])),
        "common.test.cts": "const user = {} as { id: 1 };\nexport = user;\n",
        "broken.test.ts": `${BEFORE}const = ;`,
        "latin.test.ts": Buffer.from(`${BEFORE}// é`, "latin1"),
        "wide.test.ts": Buffer.from(`\uFEFF${BEFORE}`, "utf16le"),
        "wide-no-mark.test.ts": Buffer.from(BEFORE, "utf16le"),
        "empty.test.ts": "",
      },
      { typescript },
    );
    const { skipped } = await convert();
    for (const [name, vary] of Object.entries(variants)) expect(read(name), name).toBe(vary(AFTER));
    expect(read("common.test.cts")).toBe(
      `import testquad = require("testquad");\nconst user = testquad.mock.data<{ id: 1 }>({});\nexport = user;\n`,
    );
    expect(skipped).toStrictEqual([
      { file: "broken.test.ts", reason: expect.stringMatching(/^it does not parse. Line 3: /) },
      ...["latin", "wide-no-mark", "wide"].map((name) => ({ file: `${name}.test.ts`, reason: "it is not UTF-8" })),
    ]);
  });

  it("an edit has to compile with each tsconfig that includes the file", async () => {
    const { convert } = project(
      {
        "tsconfig.spec.json": { extends: "./tsconfig.json", compilerOptions: { strict: true } },
        "user.ts": USER,
        "a.test.ts": BEFORE.replace("id: 1", "name: null"),
        "b.test.ts": BEFORE,
      },
      { typescript, options: { strict: false } },
    );
    expect(await convert()).toMatchObject({
      changed: ["b.test.ts"],
      findings: [{ file: "a.test.ts", kind: "untried" }],
    });
  });

  it("an edit that would add an error of another kind is not made", async () => {
    const files = {
      "user.ts": USER,
      "declared.test.ts": BEFORE,
      "wrong.test.ts": WRONG.replace(/export const user = (.*);/, "String($1);"),
      "unused.test.ts": "const unused = {} as { id: 1 };\n",
    };
    const options = { noCheck: true, declaration: true, isolatedDeclarations: true, noUnusedLocals: true };
    const report = await project(files, { typescript, options }).convert();
    expect(report.changed).toStrictEqual([]);
    expect(messagesOf(report)).toStrictEqual([
      "wrong.test.ts: `nmae` is not a member of `User`. Did you mean `name`?",
      expect.stringMatching(/^declared.test.ts: .* would not compile: .*--isolatedDeclarations/),
      expect.stringMatching(/^unused.test.ts: .* would not compile: 'unused' is declared but/),
    ]);
  });
});

describe("the files", () => {
  const TESTS = ["a.test.ts", "src/__mocks__/b.ts", "src/__tests__/deep/c.ts", "src/d.spec.tsx"];
  const OTHERS = [
    "src/source.ts",
    "src/e.test.d.ts",
    "node_modules/f/f.test.ts",
    ".cache/g.test.ts",
    "ignored/h.test.ts",
  ];
  const CAST = "export const user = {} as { id: 1 };\n";
  let made;
  beforeAll(() => {
    made = project({ ...Object.fromEntries([...TESTS, ...OTHERS].map((name) => [name, CAST])), "i.test.js": "" });
    made.commit();
  });
  const changedBy = async (args, cwd) => (await made.convert(["--dry-run", ...args], cwd)).changed;

  it("are the tests, and never the source", async () => expect(await changedBy([])).toStrictEqual(TESTS));
  it("are the tests in a folder that is named", async () =>
    expect(await changedBy(["src/"])).toStrictEqual(TESTS.slice(1)));
  it("are all in a folder inside __tests__", async () =>
    expect(await changedBy(["src/__tests__/deep"])).toStrictEqual([TESTS[2]]));
  it("are those under the current folder", async () =>
    expect(await changedBy([], "src/__mocks__")).toStrictEqual(["b.ts"]));
  it("are any that is named, once", async () =>
    expect(await changedBy(["src/source.ts", "./src/source.ts"])).toStrictEqual(["src/source.ts"]));
  it("are not JavaScript", async () =>
    expect((await made.convert(["i.test.js"])).skipped).toStrictEqual([
      { file: "i.test.js", reason: "it is not TypeScript code" },
    ]));
});

describe("the tsconfig", () => {
  const files = {
    "tsconfig.json": { compilerOptions: OPTIONS, include: ["src/user.ts"] },
    "tsconfig.spec.json": { compilerOptions: { ...OPTIONS, paths: { "#user": ["./src/user.ts"] } } },
    "src/user.ts": USER,
    "src/a.test.ts": BEFORE.replace("./user", "#user"),
  };

  it("is the one beside tsconfig.json that includes the file", async () => {
    expect(await project(files).convert()).toMatchObject({ changed: ["src/a.test.ts"], notes: [] });
  });

  it("is the one that --project names", async () => {
    const { convert } = project({ ...files, "other/tsconfig.json": {}, "other/b.test.ts": BEFORE });
    expect(await convert(["--project", "."])).toMatchObject({
      files: 1,
      changed: [],
      notes: [expect.stringMatching(/of tsconfig.json/)],
    });
    expect((await convert(["--project=tsconfig.spec.json", "src"])).changed).toStrictEqual(["src/a.test.ts"]);
  });

  it("of one package may be broken, and the others are still converted", async () => {
    const report = await project({
      ...files,
      "other/tsconfig.json": { extends: "./none.json" },
      "other/b.test.ts": BEFORE,
    }).convert();
    expect(report.changed).toStrictEqual(["src/a.test.ts"]);
    expect(report.skipped).toStrictEqual([
      { file: "other/b.test.ts", reason: expect.stringMatching(/^other\/tsconfig.json cannot be read/) },
    ]);
  });
});

it("a fake stays plain data in a project whose helper may put it inside a deep mock", async () => {
  const { convert, read } = project({
    "helper.ts": `import { mock } from "testquad";\nexport const deep = <T extends object>(part: T) => mock.deep<T>(part);`,
    "a.test.ts": `import { deep } from "./helper";\ndeep({ inner: { run() {} } as { run(): void; id: 1 } });`,
  });
  await convert();
  expect(read("a.test.ts")).toContain("inner: mock.data<");
});

it("a manual mock stays as it is if any test turns on automock", async () => {
  const files = { "user.ts": USER, "__mocks__/user.ts": BEFORE.replace("./", "../") };
  const automocking = "declare const jest: any; jest.enableAutomock(); export {};";
  expect((await project(files).convert()).changed).toStrictEqual(["__mocks__/user.ts"]);
  expect(messagesOf(await project({ ...files, "a.test.ts": automocking }).convert())).toStrictEqual([
    "__mocks__/user.ts: `jest.enableAutomock()` would mock testquad too.",
  ]);
});

it("a CommonJS file that Node runs as it is gets no import", async () => {
  const files = { "a.test.cts": "const user = {} as { id: 1 };" };
  const report = await project(files, { options: { erasableSyntaxOnly: true, module: "nodenext" } }).convert();
  expect(messagesOf(report)).toStrictEqual([expect.stringContaining("Node could not load this CommonJS file")]);
});

it("a message names a line as it is after the edits", async () => {
  const narrowed = "let u: User | string = {} as any;\nif (typeof u === 'string') u.length;";
  const files = { "user.ts": USER, "a.test.ts": BEFORE + narrowed };
  expect(messagesOf(await project(files).convert())).toStrictEqual([
    expect.stringContaining("line 5 would not compile"),
  ]);
  expect(messagesOf(await project(files).convert(["--dry-run"]))).toStrictEqual([
    expect.stringContaining("line 4 would"),
  ]);
});

it("a cast that a declaration needs is not reported as a bug", async () => {
  const files = { "user.ts": USER, "a.test.ts": BEFORE };
  const { findings } = await project(files, { options: { declaration: true, isolatedDeclarations: true } }).convert();
  expect(findings.map(({ kind }) => kind)).toStrictEqual(["breaks"]);
});

describe("one bad file keeps no other from being converted", () => {
  const FILES = { "user.ts": USER, "a.test.ts": BEFORE, "z.test.ts": BEFORE };

  it("a file that overflows the compiler's stack is named, and a long concatenation is converted", async () => {
    const chain = Array.from({ length: 3000 }, (_, index) => `function f${index}() { return f${index + 1}(); }`);
    const report = await project(
      {
        ...FILES,
        "chain.test.ts": `${BEFORE}${chain.join("\n")}\nfunction f3000() {}`,
        "long.test.ts": `${BEFORE}export const text = "a"${' + "a"'.repeat(3000)};`,
        "other/tsconfig.json": { compilerOptions: OPTIONS },
        "other/b.test.ts": BEFORE,
        "other/nested.ts": "[".repeat(10_000) + "]".repeat(10_000),
        "tsconfig.json": { compilerOptions: OPTIONS, exclude: ["other"] },
      },
      { typescript: 6 },
    ).convert();
    expect(report.changed).toStrictEqual(["a.test.ts", "long.test.ts", "z.test.ts"]);
    expect(report.skipped).toStrictEqual([
      { file: "chain.test.ts", reason: "it could not be checked: Maximum call stack size exceeded" },
      {
        file: "other/b.test.ts",
        reason: expect.stringMatching(/^TypeScript cannot load other\/tsconfig.json: Maximum/),
      },
    ]);
  });

  it("a folder that cannot be read is named", async () => {
    const { at, convert, spawn } = project({ ...FILES, "tsconfig.json": { compilerOptions: OPTIONS, include: ["*"] } });
    // Root may read any folder, but not by so long a path.
    spawn("mkdir", ["-p", `deep${`/${"x".repeat(200)}`.repeat(25)}`]);
    onTestFinished(() => void spawn("rm", ["-r", at("deep")]));
    expect(await convert()).toMatchObject({
      changed: ["a.test.ts", "z.test.ts"],
      skipped: [
        { file: expect.stringMatching(/^deep\/x/), reason: expect.stringMatching(/^it cannot be read: ENAMETOOLONG/) },
      ],
    });
  });

  it("a package.json that hides the runner's config keeps the stubs from the files under it", async () => {
    const stubbed = `import { vi } from "vitest";\n({ run: vi.fn() }) as unknown as { run(): void; id: 1 };\n`;
    const files = { ...FILES, "other/package.json": "{", "other/b.test.ts": stubbed };
    expect(await project(files, { packages: ["vitest"] }).convert(["--stubs"])).toMatchObject({
      changed: ["a.test.ts", "other/b.test.ts", "z.test.ts"],
      withoutStubs: [{ file: "other/b.test.ts", reason: expect.stringMatching(/^other\/package.json cannot be read/) }],
    });
  });

  it("a package.json that is not JSON is named", async () => {
    const other = { "other/tsconfig.json": {}, "other/b.test.ts": BEFORE };
    const manifest = "other/node_modules/typescript/package.json";
    expect(await project({ ...FILES, ...other, [manifest]: "{" }).convert()).toMatchObject({
      changed: ["a.test.ts", "z.test.ts"],
      skipped: [{ file: "other/b.test.ts", reason: expect.stringContaining(`${manifest} cannot be read`) }],
    });
  });
});
