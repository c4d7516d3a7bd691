import { format } from "prettier";
// What the user sees, and what is never lost.
import { chmodSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { version } from "../../package.json";
import { AFTER, BEFORE, project, USER } from "./project";

const FILES = { "user.ts": USER, "a.test.ts": BEFORE };

describe("it stops with exit code 2, says why and changes nothing", () => {
  const fake = (version) => ({
    "node_modules/typescript/package.json": { version },
    "node_modules/typescript/index.js": "",
  });
  it.each([
    ["an unknown option", ["convert", "--fix"], "--fix is not an option. See testquad --help."],
    ["no command", [], "Name a command. There are two: testquad check and testquad convert."],
    ["another command", ["covert"], '"covert" is not a command.'],
    ["a path that does not exist", ["convert", "a.test.ts", "tset"], 'There is no file or folder "tset".'],
    ["--project with no path", ["convert", "--project", "--json"], "--project takes the path of one tsconfig."],
    [
      "--project with a wrong path",
      ["convert", "-p", "no.json"],
      '--project names "no.json", and there is no such file.',
    ],
    ["--project with a package.json", ["convert", "-p", "package.json"], "not a package.json"],
    ["the runner's arguments with no --stubs", ["convert", "--", "a.test.ts"], "which only --stubs starts"],
    ["no tsconfig", ["convert"], "There is no tsconfig.json in . or above it.", { "tsconfig.json": null }],
    [
      "no tsconfig and no test",
      ["convert", "src"],
      "There is no tsconfig.json",
      { "tsconfig.json": null, "src/a": "" },
    ],
    ["a tsconfig that is not JSON", ["convert"], "tsconfig.json cannot be read: ", { "tsconfig.json": "{ include" }],
    [
      "that, on TypeScript 6",
      ["convert"],
      "tsconfig.json cannot be read: ",
      { "tsconfig.json": "{ include" },
      { typescript: 6 },
    ],
    ["no TypeScript", ["convert"], "Run: npm install --save-dev typescript", {}, { typescript: null }],
    ["TypeScript 4", ["convert"], "TypeScript 4.9.5 is too old.", fake("4.9.5"), { typescript: null }],
    ["no testquad", ["convert"], "Run: npm install --save-dev testquad", {}, { testquad: false }],
    ["a repository that git cannot read", ["convert"], "Use --force to go on without it.", { ".git": "nonsense" }],
  ])("for %s", (_, args, message, files = {}, settings = {}) => {
    const { run, read } = project({ ...FILES, ...files }, settings);
    expect(run(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
    expect(read("a.test.ts")).toBe(BEFORE);
  });
});

it("--help and --version need no project", () => {
  const { run } = project({ "tsconfig.json": null }, { typescript: null, testquad: false });
  expect(run(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(run(["convert", "--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: testquad convert/),
  });
});

describe("the report", () => {
  const files = {
    ...FILES,
    "b.test.ts": `import type { User } from "./user";
export const loose = {} as any, right = {} as User;
export const late = { id: "1" } as unknown as User;
export const first = { nmae: "Ann" } as unknown as User;
export const second = { nmae: "Bob" } as unknown as User;
`,
  };
  const report = (line, right, ending) => `Likely bugs (3)

unknown-member  \`nmae\` is not a member of \`User\`. Did you mean \`name\`?  (2 places)
  b.test.ts:${line + 2}:24   export const first = { nmae: "Ann" } as unknown as User;
  b.test.ts:${line + 3}:25   export const second = { nmae: "Bob" } as unknown as User;

wrong-type  \`User.id\` is a number, but the fake is "1".
  b.test.ts:${line + 1}:23   export const late = { id: "1" } as unknown as User;

Left for other reasons (1)

left  Nothing here says which type this stands for. Name one, and run the command again.
  b.test.ts:${line}:22   export const loose = {} as any, right = ${right};

           converted   left
casts              2      4
factories          0      0

${ending} Fix the likely bugs above, and run it again.

The compiler checks the members of each converted mock, but not the results of an untyped fn(). To check those and your
    other fakes, run: npx testquad check
`;

  it("has the likely bugs first, at their lines in the files as they are afterwards", () => {
    expect(project(files).run(["convert"])).toMatchObject({
      status: 0,
      stderr: "Checking 2 files with tsconfig.json…\nWriting…\n",
      stdout: report(3, "mock.data<User>({})", "Changed 2 of 2 files. Review the diff, and commit it."),
    });
  });

  it("is all that --dry-run gives", () => {
    const { run, read } = project(files);
    expect(run(["convert", "--dry-run"]).stdout).toBe(
      report(2, "{} as User", "Would change 2 of 2 files. Run it without --dry-run to write them."),
    );
    expect(read("a.test.ts")).toBe(BEFORE);
  });

  it("is data with --json", async () => {
    expect(await project({ ...FILES, "b.test.ts": BEFORE.replace("id", "no") }).convert()).toStrictEqual({
      dryRun: false,
      files: 2,
      changed: ["a.test.ts"],
      findings: [
        {
          kind: "missing",
          subject: "cast",
          file: "b.test.ts",
          line: 2,
          column: 23,
          message: "`no` is not a member of `User`.",
        },
      ],
      skipped: [],
      withoutStubs: [],
      notes: [],
      summary: { casts: { converted: 1, left: 1 }, factories: { converted: 0, left: 0 } },
    });
  });

  it("says so if there is no test file", () => {
    expect(project({ "user.ts": USER }).run(["convert"])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Found no TypeScript test file/),
    });
  });
});

it("a file with uncommitted changes, or that git does not track, is changed only with --force", async () => {
  const { commit, write, convert, read } = project({ ...FILES, "sub/b é.test.ts": "", "sub/user.ts": USER });
  commit();
  write({ "sub/b é.test.ts": BEFORE, "new.test.ts": BEFORE, "plain.test.ts": "" });
  const reason = "it has uncommitted changes. Commit them, or use --force";
  expect(await convert()).toMatchObject({
    changed: ["a.test.ts"],
    skipped: [
      { file: "new.test.ts", reason },
      { file: "sub/b é.test.ts", reason },
    ],
    summary: { casts: { converted: 1, left: 2 } },
  });
  expect(read("new.test.ts")).toBe(BEFORE);
  expect(await convert(["--force"], "sub")).toMatchObject({ changed: ["b é.test.ts"], skipped: [] });
  expect(read("sub/b é.test.ts")).toBe(AFTER);
});

it("so is any other file that git could not give back", async () => {
  const CAST = "export const user = {} as { id: 1 };\n";
  const [assumed, ignored, nested, sparse] = ["assumed", "ignored/a", "nested/a", "sparse"].map((n) => `${n}.test.ts`);
  const { commit, write, spawn, convert, read } = project({ ...FILES, [assumed]: "", [sparse]: "", [ignored]: CAST });
  commit();
  spawn("git", ["update-index", "--assume-unchanged", assumed]);
  spawn("git", ["update-index", "--skip-worktree", sparse]);
  write({ [assumed]: CAST, [sparse]: CAST, [nested]: CAST, "nested/.git": "nonsense" });
  const skipped = [
    { file: assumed, reason: expect.stringContaining("assume-unchanged") },
    { file: ignored, reason: expect.stringContaining("git does not track it") },
    { file: nested, reason: expect.stringContaining("git cannot say which files in nested have") },
    { file: sparse, reason: expect.stringContaining("skip-worktree") },
  ];
  const names = skipped.map(({ file }) => file);
  expect(await convert(["--project", "."])).toMatchObject({ changed: ["a.test.ts"], skipped });
  expect((await convert([ignored])).skipped).toStrictEqual([skipped[1]]);
  expect((await convert(["ignored"])).skipped).toStrictEqual([skipped[1]]);
  expect(names.map(read)).toStrictEqual(names.map(() => CAST));
  expect((await convert(["--force", ...names])).changed).toStrictEqual(names);
});

it("a file keeps its permissions and the links to it, and no other is left beside it", async () => {
  const { at, convert, read } = project(FILES);
  chmodSync(at("a.test.ts"), 0o775);
  symlinkSync(at("a.test.ts"), at("link.ts"));
  const names = readdirSync(at("."));
  await convert(["link.ts"]);
  expect(read("a.test.ts")).toBe(AFTER);
  expect(statSync(at("a.test.ts")).mode & 0o777).toBe(0o775);
  expect(readdirSync(at("."))).toStrictEqual(names);
});

it.each([
  ["casts", { casts: { converted: 1, left: 0 }, factories: { converted: 0, left: 0 } }],
  ["factories", { casts: { converted: 0, left: 0 }, factories: { converted: 1, left: 0 } }],
])("--only %s converts those alone", async (kind, summary) => {
  const made = project({ ...FILES, "a.test.ts": `${BEFORE}declare const vi: any;\nvi.mock("./user", () => ({}));` });
  expect((await made.convert(["--only", kind])).summary).toStrictEqual(summary);
  expect(made.read("a.test.ts").includes("satisfies")).toBe(kind === "factories");
  expect(made.run(["convert", "--only", "stubs"]).stderr).toContain("--only takes casts or factories.");
});

describe("with Prettier", () => {
  const TIDY = `import type { User } from './user'

export const user = { id: 1 } as User
export const wrong = { no: 1 } as unknown as User
`.replace("user = { id: 1 }", "someoneWithALongName = { id: 1 }");
  const files = { "user.ts": USER, ".prettierrc": { semi: false, singleQuote: true, printWidth: 54 } };

  it("a file that passed it still does, and any other keeps its layout", async () => {
    const more = {
      "tidy.test.ts": TIDY,
      "untidy.test.ts": `${TIDY}\n\n`,
      "ignored.test.ts": TIDY,
      ".prettierignore": "ignored*",
    };
    const { convert, read, spawn } = project({ ...files, ...more }, { packages: ["prettier"] });
    const passes = () =>
      spawn(process.execPath, ["node_modules/prettier/bin/prettier.cjs", "--check", "tidy.test.ts"]).status === 0;
    expect(passes()).toBe(true);
    const { findings } = await convert();
    expect(passes()).toBe(true);
    expect(read("tidy.test.ts")).toContain("mock.data<User>({\n  id: 1,\n})");
    for (const name of ["untidy.test.ts", "ignored.test.ts"])
      expect(read(name)).toContain("mock.data<User>({ id: 1 })");
    expect(findings.find(({ file }) => file === "tidy.test.ts")).toMatchObject({ line: 7, column: 24 });
  });

  it("so does one whose plugin is installed only in its package", () => {
    const inPackage = {
      "api/user.ts": USER,
      "api/tidy.test.ts": TIDY,
      "api/.prettierrc": { ...files[".prettierrc"], plugins: ["own-plugin"] },
      "api/node_modules/own-plugin/index.js": "module.exports = {};",
    };
    const { convertByCommand, read } = project(inPackage, { packages: ["prettier"] });
    expect(convertByCommand().notes).toStrictEqual([]);
    expect(read("api/tidy.test.ts")).toContain("mock.data<User>({\n  id: 1,\n})");
  });

  it("so does a factory with a chain that Prettier breaks anew", async () => {
    const code = `declare const vi: any;
vi.mock("./db", () => ({
  load: vi.fn().mockResolvedValue({ name: "Ann", address: "A long road in a small town", age: 100 }),
}));
`;
    const db = "export declare function load(): Promise<object>;\n";
    const tidy = await format(await format(code, { parser: "typescript" }), { parser: "typescript" });
    const { convert, read } = project({ "db.ts": db, "a.test.ts": tidy }, { packages: ["prettier"] });
    expect((await convert()).changed).toStrictEqual(["a.test.ts"]);
    expect(await format(read("a.test.ts"), { parser: "typescript" })).toBe(read("a.test.ts"));
  });

  it("so it is with long files", async () => {
    const long = TIDY + Array.from({ length: 200 }, (_, index) => `\nexport const n${index} = 1\n`).join("");
    const { convert, read } = project(
      { ...files, "tidy.test.ts": long, "untidy.test.ts": long.replace("n99 =", "n99  =") },
      { packages: ["prettier"] },
    );
    await convert();
    expect(read("tidy.test.ts")).toContain("mock.data<User>({\n  id: 1,\n})");
    expect(read("untidy.test.ts")).toContain("mock.data<User>({ id: 1 })");
  });

  it("a file is left if Prettier would take an error from under its comment", async () => {
    const code = `import type { User } from './user'

declare const run: (a: User, b: () => void) => void
run({ id: 1234567890, name: 'Ann' } as any, () => {
  // @ts-expect-error it has no such member
  Math.max(Math.PI, Math.PI, Math.PI, 123, Math.none)
})
`;
    const { convert, read } = project({ ...files, "a.test.ts": code }, { packages: ["prettier"] });
    expect((await convert()).skipped).toStrictEqual([
      { file: "a.test.ts", reason: expect.stringMatching(/^Prettier would move code/) },
    ]);
    expect(read("a.test.ts")).toBe(code);
  });

  it("a config that it cannot load is told of, and keeps no file from being converted", async () => {
    const { convert } = project({ ...FILES, ".prettierrc": { plugins: ["none"] } }, { packages: ["prettier"] });
    expect(await convert()).toMatchObject({
      changed: ["a.test.ts"],
      notes: [expect.stringMatching(/^Prettier failed, so run it yourself/)],
    });
  });
});
