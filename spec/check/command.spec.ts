// What the user of `testquad check` sees.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { project, reportOn, ROOT, run } from "./project";

const USER = "export interface User { id: number; name: string }\n";
const RIGHT = `import type { User } from "./user";\nconst user = { name: "Ann" } as unknown as User;\n`;
const STALE = RIGHT.replace("name", "nmae");
const BROKEN = `${RIGHT}const = ;`;
const FILES = { "user.ts": USER, "a.test.ts": STALE };

const filesIn = ({ findings }) => findings.map(({ file }) => file);

it("exits 0 with no finding, and keeps its progress out of the report", () => {
  expect(run(project({ ...FILES, "a.test.ts": RIGHT }))).toMatchObject({
    status: 0,
    stdout: "No stale fakes in 1 file. 1 fake checked.\n",
    stderr: "Checking 1 file with tsconfig.json…\n",
  });
});

it("exits 1 with a finding, gives one entry for one cause, and changes no file", () => {
  const folder = project({ ...FILES, "b.test.ts": STALE, "c.test.ts": RIGHT }, { options: { incremental: true } });
  const state = () =>
    readdirSync(folder)
      .filter((name) => name !== "node_modules")
      .map((name) => [name, statSync(join(folder, name)).mtimeMs, readFileSync(join(folder, name), "utf8")]);
  const before = state();
  expect(run(folder)).toMatchObject({
    status: 1,
    stdout: `unknown-member  \`nmae\` is not a member of \`User\`. Did you mean \`name\`?  (2 places)
  User is declared at user.ts:1
  a.test.ts:2:16   const user = { nmae: "Ann" } as unknown as User;
  b.test.ts:2:16   const user = { nmae: "Ann" } as unknown as User;

2 stale fakes in 2 of 3 files. 3 fakes checked.
`,
  });
  expect(state()).toStrictEqual(before);
});

it("prints lines that fit, with a user's control characters as text", () => {
  const members = ['"\\x1b[2J\\n::error::a"', "long".repeat(60), `"${"名".repeat(100)}"`];
  const lines = members.map(
    (name) => `void ({ ${name}: 1 } as unknown as User); // \x1b[31m\x07${" and more".repeat(30)}`,
  );
  const { stdout } = run(project({ ...FILES, "a.test.ts": RIGHT + lines.join("\n") }));
  expect(stdout).toContain("`\\u001b[2J ::error::a` is not a member");
  expect(stdout).toContain("// \\u001b[31m\\u0007 and more");
  expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  expect(stdout.split("\n").filter((line) => line.replaceAll("名", "..").length > 120)).toStrictEqual([]);
});

it("prints data with --json, and with --format json", () => {
  const folder = project(FILES);
  const { status, stdout } = run(folder, "--json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toStrictEqual({
    findings: [
      {
        rule: "unknown-member",
        file: "a.test.ts",
        line: 2,
        column: 16,
        endLine: 2,
        endColumn: 20,
        symbol: "User.nmae",
        message: "`nmae` is not a member of `User`. Did you mean `name`?",
        source: 'const user = { nmae: "Ann" } as unknown as User;',
        declared: { name: "User", file: "user.ts", line: 1 },
      },
    ],
    skipped: [],
    summary: { files: 1, checked: 1, unchecked: 0 },
  });
  expect(run(folder, "--format", "json").stdout).toBe(stdout);
});

describe("--format github", () => {
  it("writes an annotation for each finding and each skipped file, with a user's text as text", () => {
    const odd = STALE.replace("nmae", '"5%\\n::stop-commands::a"');
    const { status, stdout } = run(
      project({ ...FILES, "b,c::d.test.ts": odd, "e.test.ts": BROKEN }),
      "--format",
      "github",
    );
    expect(status).toBe(1);
    expect(stdout.split("\n")).toStrictEqual([
      "::error file=a.test.ts,line=2,endLine=2,col=16,endColumn=19,title=testquad%3A unknown-member::`nmae` is not a member of `User`. Did you mean `name`?",
      "::error file=b%2Cc%3A%3Ad.test.ts,line=2,endLine=2,col=16,endColumn=39,title=testquad%3A unknown-member::`5%25 ::stop-commands::a` is not a member of `User`.",
      "::error file=e.test.ts,title=testquad%3A skipped::This file was skipped: it has a syntax error at line 3: Variable declaration expected.",
      "2 stale fakes in 2 of 2 files. 2 fakes checked.",
      "",
    ]);
  });

  it("gives each path from the repository's folder", () => {
    const folder = project({ "api/user.ts": USER, "api/a.test.ts": STALE });
    const options = { cwd: join(folder, "api"), env: { GITHUB_WORKSPACE: folder }, encoding: "utf8" };
    const { stdout } = spawnSync(process.execPath, [join(ROOT, "dist/cli.cjs"), "check", "--format=github"], options);
    expect(stdout).toMatch(/^::error file=api\/a.test.ts,/);
  });
});

it("leaves out each rule that --skip names", () => {
  const folder = project({ ...FILES, "b.test.ts": RIGHT.replace('"Ann"', "1") });
  expect(filesIn(JSON.parse(run(folder, "--json", "--skip", "unknown-member").stdout))).toStrictEqual(["b.test.ts"]);
  expect(run(folder, "--skip", "unknown-member", "--skip=wrong-type").status).toBe(0);
});

describe("it exits 2 and names the cause", () => {
  const listing = (name) => ({ "package.json": { devDependencies: { [name]: "*" } } });
  const old = { "node_modules/typescript/package.json": { version: "4.9.5" }, "node_modules/typescript/index.js": "" };
  it.each([
    ["an unknown option", ["--fix"], "--fix is not an option."],
    ["an option of convert's", ["--dry-run"], "--dry-run is not an option."],
    ["an unknown rule", ["--skip", "typos"], '"typos" is not a rule. --skip takes one of missing-module, '],
    ["an unknown format", ["--format", "xml"], "--format takes one of"],
    ["a path that does not exist", ["a.test.ts", "tset"], 'There is no file or folder "tset".'],
    ["a path with a control character", ["\x1b[2J"], 'There is no file or folder "\\u001b[2J".'],
    ["no test files", [], "Found no TypeScript test file", { "a.test.ts": null }],
    ["no tsconfig", [], "There is no tsconfig.json in . or above it.", { "tsconfig.json": null }],
    ["a tsconfig that is not JSON", [], "tsconfig.json cannot be read: ", { "tsconfig.json": "{ include" }],
    ["a tsconfig whose base is missing", [], "none.json", { "tsconfig.json": { extends: "./none.json" } }],
    [
      "packages that are not installed",
      [],
      "package.json lists orm, which the code imports, but it is not installed.",
      { ...listing("orm"), "a.test.ts": `import "orm";\n${RIGHT}` },
    ],
    [
      "a package that only the code under test imports",
      [],
      "lists orm",
      { ...listing("orm"), "user.ts": `import "orm";\n${USER}` },
    ],
    [
      "a tsconfig that lacks a comma",
      [],
      "tsconfig.json cannot be read: ",
      { "tsconfig.json": `{ "include": ["."] "exclude": [] }` },
    ],
    ["nothing installed", [], "package.json lists it, but it is not installed.", listing("typescript"), null],
    ["no TypeScript", [], "Run: npm install --save-dev typescript", {}, null],
    ["TypeScript 4", [], "TypeScript 4.9.5 is too old.", old, null],
    [
      "only a file that does not parse",
      [],
      "a.test.ts was skipped: it has a syntax error at line 3: Variable declaration expected.\n",
      { "a.test.ts": BROKEN },
    ],
  ])("for %s", (_, args, message, files = {}, typescript = 7) => {
    expect(run(project({ ...FILES, ...files }, { typescript }), ...args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

it.each([
  [1, STALE, "1 stale fake in 1 of 1 file."],
  [2, RIGHT, "No stale fakes in 1 file."],
])("names a file that it skips, checks the rest, and exits %i", (status, text, summary) => {
  const result = run(project({ ...FILES, "a.test.ts": text, "b.test.ts": BROKEN }));
  expect(result.status).toBe(status);
  expect(result.stdout).toMatch(/^Skipped \(1\)\n {2}b.test.ts: it has a syntax error at line 3: /m);
  expect(result.stdout).toContain(summary);
});

describe("the files", () => {
  const from = (path, text = STALE) => text.replace("./user", `${path}/user`);

  it("are NestJS's too, and are not fixtures that the tsconfig leaves out", async () => {
    const report = await reportOn(
      project({
        "tsconfig.json": { include: ["src"], exclude: ["**/fixtures"] },
        "src/user.ts": USER,
        "src/inspec.ts": STALE,
        "src/user-spec.ts": STALE,
        "src/__tests__/fixtures/broken.ts": BROKEN,
        "src/__tests__/fixtures/input.ts": from("../.."),
        "test/app.e2e-spec.ts": from("../src"),
      }),
    );
    expect([filesIn(report), report.skipped]).toStrictEqual([["src/user-spec.ts", "test/app.e2e-spec.ts"], []]);
  });

  it("are Mocha's too, which are in a test folder and declare tests", async () => {
    const files = { "user.ts": USER, "test/user.ts": `${from("..")}it("a", () => {});`, "test/data.ts": from("..") };
    expect(filesIn(await reportOn(project({ ...files, "user_test.ts": STALE })))).toStrictEqual([
      "test/user.ts",
      "user_test.ts",
    ]);
  });

  it("are those that links lead to, once each", async () => {
    const folder = project({ ...FILES, "more/b.test.ts": from(".."), "src/c.test.ts": from("..") });
    const links = { "a.test.ts": "../a.test.ts", "d.test.ts": "c.test.ts", more: "../more", up: ".." };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, "src", name));
    expect(filesIn(await reportOn(folder, { paths: ["src"] }))).toStrictEqual([
      "a.test.ts",
      "more/b.test.ts",
      "src/c.test.ts",
    ]);
  });

  it("are not in a folder that git ignores, which need not be readable", async () => {
    const folder = project({ ...FILES, ".gitignore": "data", "data/b.test.ts": from("..") });
    // Root may read any folder, but not by so long a path.
    spawnSync("mkdir", ["-p", `data${`/${"x".repeat(200)}`.repeat(25)}`], { cwd: folder });
    onTestFinished(() => void spawnSync("rm", ["-r", "data"], { cwd: folder }));
    expect((await reportOn(folder)).skipped).toHaveLength(1);
    spawnSync("git", ["init"], { cwd: folder, env: { PATH: process.env.PATH } });
    const report = await reportOn(folder);
    expect([filesIn(report), report.skipped]).toStrictEqual([["a.test.ts"], []]);
  });

  it("do not include one that a named file has nothing to do with", async () => {
    // To parse this overflows the stack of TypeScript 6.
    const folder = project({ ...FILES, "b.test.ts": "[".repeat(10_000) + "]".repeat(10_000) }, { typescript: 6 });
    expect(filesIn(await reportOn(folder, { paths: ["a.test.ts"] }))).toStrictEqual(["a.test.ts"]);
    await expect(reportOn(folder, { paths: ["b.test.ts"] })).rejects.toThrow("Maximum call stack");
  });
});

describe.each([6, 7])("on TypeScript %i, files as people save them", (typescript) => {
  const TEXT = `import type { User } from "./user"; void ({ di: 1 } as unknown as User);
// abc
void ["abcd", { nmae: "Ann" } as unknown as User];
 jest.mock("./db", () => ({ laod() {} })); require("./db");
`;
  const ACCENTED = TEXT.replace("// abc", "// déjà vu ©").replace("abcd", "éaüb");
  const SAVED = {
    clean: TEXT,
    mark: `\uFEFF${TEXT}`,
    crlf: TEXT.replaceAll("\n", "\r\n"),
    cr: TEXT.replaceAll("\n", "\r"),
    tabs: TEXT.replaceAll(" ", "\t"),
    "non-ascii": ACCENTED.replace("éaüb", "é名😀"),
    "latin-1": Buffer.from(ACCENTED, "latin1"),
    "utf-16le": Buffer.from(`\uFEFF${ACCENTED}`, "utf16le"),
    "utf-16be": Buffer.from(`\uFEFF${ACCENTED}`, "utf16le").swap16(),
  };
  let report;
  beforeAll(async () => {
    const files = Object.entries(SAVED).map(([name, text]) => [`${name}.test.ts`, text]);
    const others = {
      "user.ts": USER,
      "db.ts": "export function load() {}",
      "package.json": "\uFEFF{}",
      "tsconfig.json": `\uFEFF// é\r\n{ "compilerOptions": { "lib": ["es5"], /* none */ "types": [], }, }`,
    };
    report = await reportOn(project({ ...others, ...Object.fromEntries(files) }, { typescript }));
  });

  it.each(Object.keys(SAVED))("have the same findings at the same places: %s", (name) => {
    const found = report.findings.filter(({ file }) => file === `${name}.test.ts`);
    expect(found.map(({ line, column, endColumn }) => [line, column, endColumn])).toStrictEqual([
      [1, 45, 47],
      [3, 17, 21],
      [4, 29, 33],
    ]);
  });
});

it("a test whose package is not installed is named, and the rest are checked", async () => {
  const plugin = { "plugin/package.json": { dependencies: { sdk: "1" } }, "plugin/b.test.ts": `import "sdk";` };
  const { findings, skipped } = await reportOn(project({ ...FILES, ...plugin }));
  expect(findings.map(({ file }) => file)).toStrictEqual(["a.test.ts"]);
  expect(skipped).toStrictEqual([
    { file: expect.stringMatching(/plugin\/b.test.ts$/), reason: expect.stringContaining("lists sdk") },
  ]);
});
