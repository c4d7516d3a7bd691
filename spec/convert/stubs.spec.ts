import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BIN, ENV, project } from "./project";

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 });

const WORLD = readFileSync(join(__dirname, "../eslint/casts/world.ts"), "utf8").replace(
  /\/\/ @ts-expect-error[^]*/,
  "",
);
const VITEST = { packages: ["vitest"] };
const HEAD = `import { expect, it, vi } from "vitest";\nimport type { Repo } from "./world";\n`;
const REPO = "const repo = { list: vi.fn().mockReturnValue([]) } as unknown as Repo;";
const testOf = (body) => `${HEAD}it("works", async () => {\n  ${REPO}\n  ${body}\n});\n`;
const PASSING = testOf("expect(repo.list()).toEqual([]);");
const PASSES_TOO = `it("passes", () => {});\n`;
/** After a reset, the runner's stub gives nothing, and ours gives what it was declared with. */
const RESET = "vi.resetAllMocks(); expect(repo.list())";

describe("inside our literals", () => {
  const BECOME = [
    ["find: vi.fn()", "find: spy()"],
    ["find: vi.fn((id: number) => ({ id }))", "find: spy((id: number) => mock.data<User>({ id }))"],
    ["find: vi.fn().mockImplementation(() => undefined)", "find: spy(() => undefined)"],
    ["find: vi.fn().mockReturnValue({ id: 1 })", "find: returns({ id: 1 })"],
    ["find: vi.fn().mockImplementation(() => ({ id: 1 }))", "find: spy(() => mock.data({ id: 1 }))"],
    [
      "load: vi.fn().mockReturnValue(Promise.resolve({ id: 1 }))",
      "load: returns(Promise.resolve(mock.data({ id: 1 })))",
    ],
    ["load: vi.fn().mockResolvedValue({ id: 1 })", "load: resolves({ id: 1 })"],
    ["load: vi.fn().mockRejectedValue(new Error())", "load: rejects(new Error())"],
    ["get: vi.fn().mockReturnThis()", "get: returnsThis()"],
    ["shelf: { top: vi /* why */ .fn() }", "shelf: { top: spy(/* why */ ) }"],
    ["find: vi.fn().mockReturnValue({ id: 1 } as any)", "find: returns(mock.data({ id: 1 }))"],
    ["inner: vi.fn().mockReturnValue({ find: vi.fn() })", "inner: returns({ find: spy() })"],
    ["all: [vi.fn(), Math.random() ? vi.fn() : () => {}]", "all: [spy(), Math.random() ? spy() : () => {}]"],
  ];
  const STAY = [
    ["list: vi.fn().mockReturnValue([{ nmae: 1 }])", /^`nmae` is not a member of `User`/],
    ["load: vi.fn().mockReturnValue({ id: 1 })", /^`\w+.load\(\)` gives a promise/],
    ["list: vi.fn().mockResolvedValue([])", /^`\w+.list\(\)` gives an array/],
    [
      "inner: vi.fn().mockReturnValue({ no: 1, find: vi.fn() })",
      /^`no` is not a member/,
      /^The stub around this one stays/,
    ],
    ["list: vi.fn().mockReturnValueOnce([])", /^This stub has no testquad equivalent/],
    ["list: vi.fn(() => []).mockReturnValue([])", /^This stub has no testquad equivalent/],
    ["list: vi.fn() as any", /^This stub has no testquad equivalent/],
  ];
  const lines = [...BECOME, ...STAY].map(([members]) => `() => ({ ${members} }) as unknown as More;`);
  const TOP = `${HEAD.replace("Repo", "Repo, User")}interface More extends Repo { inner(): Repo; all: (() => void)[] }\n`;
  const END = `const outside = vi.fn(), own = new (class { data(all: object) {} })().data({ run: vi.fn() });\nvi.mock("./world", () => ({ log: vi.fn() }));\nit("runs", () => expect(outside).toBeDefined());\n`;
  const files = { "world.ts": WORLD, "a.test.ts": `${TOP}${lines.join("\n")}\n${END}` };
  let made, report, output;
  beforeAll(() => {
    made = project(files, { ...VITEST, typescript: 6 });
    report = made.convertByCommand(["--stubs"]);
    output = made.read("a.test.ts").split("\n");
  });
  const FIRST = 5;

  it.each(BECOME.map((each, index) => [...each, index]))("%s becomes %s", (_, members, index) => {
    expect(output[FIRST + index]).toBe(`() => mock<More>({ ${members} });`);
  });

  it.each(STAY.map(([members, ...reasons], index) => [members, reasons, FIRST + BECOME.length + index]))(
    "%s stays, and is reported",
    (members, reasons, index) => {
      expect(output[index]).toBe(`() => mock<More>({ ${members} });`);
      expect(report.findings.filter(({ line }) => line === index + 1).map(({ message }) => message)).toStrictEqual(
        reasons.map((reason) => expect.stringMatching(reason)),
      );
    },
  );

  it("the file imports the behaviours and the set-up entry", () => {
    expect(output.slice(1, 3)).toStrictEqual([
      `import { mock, type MockExports, rejects, resolves, returns, returnsThis, spy } from "testquad";`,
      `import "testquad/vitest";`,
    ]);
  });

  it("a stub elsewhere stays, and so does one in a factory", () => {
    expect(output.slice(-4, -2)).toStrictEqual([
      END.split("\n")[0],
      `vi.mock("./world", () => ({ log: vi.fn() }) satisfies MockExports<typeof import("./world")>);`,
    ]);
  });

  it("no type error is added", () => expect(made.errors()).toStrictEqual([]));

  it("a second run changes nothing", () => expect(made.convertByCommand(["--stubs"]).changed).toStrictEqual([]));

  it("TypeScript 7 makes the same edits, also after a run without --stubs", () => {
    const { convertByCommand, read } = project(files, VITEST);
    convertByCommand();
    convertByCommand(["--stubs"]);
    expect(read("a.test.ts").split("\n")).toStrictEqual(output);
  });
});

describe("the run before and after", () => {
  const files = {
    "world.ts": WORLD,
    "same.test.ts": PASSING,
    "alone.test.ts": PASSING.replace("expect, it, vi }", `vi } from "vitest";\nimport { expect, it }`),
    "cleared.test.ts": testOf("repo.list(); vi.clearAllMocks(); expect(repo.list).not.toHaveBeenCalled();"),
    "failing.test.ts": testOf("expect(repo.list()).toEqual([1]);") + PASSES_TOO,
    "all-failing.test.ts": testOf("expect(repo.list()).toEqual([1]);"),
    "would-fail.test.ts": testOf(`${RESET}.toBeUndefined();`),
    "would-pass.test.ts": testOf(`${RESET}.toEqual([]);`),
    "random.test.ts": PASSING.replace('"works"', "String(Math.random())"),
    "snapshot.test.ts": testOf("expect(repo.list()).toMatchInlineSnapshot();") + PASSES_TOO,
    "throws.test.ts": `${PASSING}throw new Error("No database");`,
    "unloadable.test.ts": `${PASSING}${REPO}\nvi.resetAllMocks();\nif (repo.list()) throw new Error("Not reset");`,
    "shared.test.ts": `${PASSING}${REPO}\nexport const fakes = () => [repo];`,
    "skipped.test.ts": PASSING.replace("it(", "it.skip("),
    "__tests__/helper.ts": `${HEAD.replace("expect, it, ", "").replace("./", "../")}export ${REPO}\n`,
  };
  let made, report;
  beforeAll(() => {
    made = project(files, { ...VITEST, options: { noUnusedLocals: true } });
    report = made.convertByCommand(["--stubs"]);
  });

  it.each(["same", "alone", "cleared", "failing", "random"])(
    "keeps the stubs of %s.test.ts, whose verdicts stay",
    (name) => {
      expect(made.read(`${name}.test.ts`)).toContain("mock<Repo>({ list: returns([]) })");
    },
  );

  it("names each file that gets the default edits alone", () => {
    expect(report.withoutStubs).toStrictEqual([
      { file: "__tests__/helper.ts", reason: "no test in it ran" },
      { file: "all-failing.test.ts", reason: "no test in it passed, before or after" },
      { file: "shared.test.ts", reason: "it exports a fake, and the files that import it were not run" },
      { file: "skipped.test.ts", reason: "no test in it ran" },
      { file: "throws.test.ts", reason: "no test in it ran: No database" },
      { file: "unloadable.test.ts", reason: "with our stubs it does not load: Not reset" },
      { file: "would-fail.test.ts", reason: '"works" passed before, and failed with our stubs' },
      { file: "would-pass.test.ts", reason: '"works" failed before, and passed with our stubs' },
    ]);
    expect(report.summary.stubs).toStrictEqual({ converted: 6, left: 10 });
    for (const { file } of report.withoutStubs)
      expect(made.read(file)).toContain("mock<Repo>({ list: vi.fn().mockReturnValue([]) })");
  });

  it("names the files with a test that could not confirm its stubs", () => {
    expect(report.notes[1]).toMatch(/not confirmed: failing.test.ts, snapshot.test.ts.$/);
  });

  it("points to --config for the files that may have been run with the wrong one", () => {
    expect(report.notes).toHaveLength(2);
    expect(report.notes[0]).toBe(
      "With vitest started in the current folder, no test passed in __tests__/helper.ts, all-failing.test.ts, " +
        "throws.test.ts, would-pass.test.ts. A snapshot that is not written yet fails here. " +
        "If the tests need another config, name it: --stubs -- --config <file>",
    );
  });

  it("writes no snapshot", () => expect(made.read("snapshot.test.ts")).toContain("toMatchInlineSnapshot();"));

  it("drops the import of vi where nothing else uses it", () => {
    expect(made.read("same.test.ts")).toMatch(/^import \{ expect, it \} from "vitest";\nimport \{ mock, returns \}/);
    expect(made.read("alone.test.ts")).toMatch(/^import \{ expect, it \} from "vitest";\nimport \{ mock, returns \}/);
    expect(made.errors()).toStrictEqual([]);
  });
});

const rejecting = (condition) =>
  testOf(
    `vi.resetAllMocks(); if (${condition}) Promise.reject(new Error()); await new Promise((go) => setTimeout(go));`,
  );

it.each([
  ["passes", PASSING],
  ["has a failed test", testOf("expect(1).toBe(2);") + PASSES_TOO],
  ["fails the run already", rejecting("repo")],
])("a file is found out that would fail the run, though none of its tests, beside one that %s", (_, other) => {
  const { convertByCommand } = project(
    { "world.ts": WORLD, "a.test.ts": other, "b.test.ts": rejecting("repo.list()") },
    VITEST,
  );
  expect(convertByCommand(["--stubs"]).withoutStubs).toStrictEqual([
    { file: "b.test.ts", reason: "with our stubs vitest fails, though no test does" },
  ]);
});

/** Runs Node for a test that the command ends. The runner's own timeout cannot end a test that waits for a process. */
const runWithLimit = (made, args) =>
  spawnSync(process.execPath, args, { cwd: made.at("."), encoding: "utf8", env: ENV, timeout: 300_000 });

/** What git sees as changed or new. */
const changesIn = ({ spawn }) => spawn("git", ["status", "--porcelain"]).stdout.match(/\S+$/gm);

describe("Vitest", () => {
  const test = { outputFile: "junit.xml", reporters: ["junit", ["json", { outputFile: "mine.json" }]], update: true };
  let made, report;
  beforeAll(() => {
    made = project(
      {
        "vitest.config.mjs": `export default ${JSON.stringify({ test })};`,
        "junit.xml": "<mine />",
        "broken/vite.config.mjs": `throw new Error("No such plugin");`,
        "broken/c.test.ts": PASSING.replace("./", "../"),
        "marked/package.json": "\uFEFF{}",
        "marked/d.test.ts": PASSING.replace("./", "../"),
        "world.ts": WORLD,
        "a.test.ts": PASSING,
        "b.test.ts": `${PASSING}it("is new", () => expect(1).toMatchSnapshot());`,
        "e2e/data.test.ts": `import fs from "node:fs";\nfs.writeFileSync("ignored", "it ran");`,
      },
      VITEST,
    );
    made.commit();
    const given = ["--reporter", "junit", "--outputFile.junit=other.xml", "--coverage", "-u", "--watch"];
    report = made.convertByCommand(["--stubs", "--", ...given]);
  });

  it("writes no report or snapshot, whatever its config and arguments ask for", () => {
    expect(report.summary.stubs).toStrictEqual({ converted: 3, left: 1 });
    expect(changesIn(made)).toStrictEqual(["a.test.ts", "b.test.ts", "broken/c.test.ts", "marked/d.test.ts"]);
  });

  it("runs under a package.json that has a byte-order mark", () => {
    expect(made.read("marked/d.test.ts")).toContain("returns([])");
  });

  it("may fail to start in one package, which is named, and the others get their stubs", () => {
    expect(report.withoutStubs).toStrictEqual([{ file: "broken/c.test.ts", reason: "vitest did not run in broken" }]);
    expect(report.notes[0]).toMatch(/-- --config[^]*No such plugin/);
  });

  it("does not run a file whose path only contains that of another", () => {
    expect(existsSync(made.at("ignored"))).toBe(false);
  });
});

describe("Jest", () => {
  const forJest = (text) =>
    text
      .replace("vi }", "jest }")
      .replace('"vitest"', '"@jest/globals"')
      .replace("vi.fn()", "jest.fn<any>()")
      .replaceAll("vi.", "jest.");
  const tsconfig = { isolatedModules: true, module: "commonjs", target: "es2022", rootDir: "." };
  /** A timer and a process that outlast the tests. The process has the runner's stdout, and ends with the project. */
  const LINGERING = `declare const require: any, setInterval: any;
    setInterval(() => {}, 1000);
    const waiting = "while [ -d '" + require("process").cwd() + "' ]; do sleep 1; done";
    require("child_process").spawn("sh", ["-c", waiting], { stdio: "inherit" });`;
  const jest = {
    transform: { "\\.ts$": ["ts-jest", { tsconfig }] },
    reporters: ["./report.js"],
    testResultsProcessor: "./report.js",
  };
  let made, report;
  beforeAll(() => {
    made = project(
      {
        "app/package.json": { jest },
        "app/report.js": `module.exports = function (results) { require("fs").writeFileSync("junit.xml", ""); return results; };`,
        "app/world.ts": WORLD,
        "app/a.test.ts": forJest(`${PASSING}${LINGERING}`),
        "app/b.test.ts": forJest(testOf(`${RESET}.toBeUndefined();`)),
        "app/c.test.ts": forJest(PASSING).replace("works", "other"),
      },
      { packages: ["jest", "@jest", "ts-jest"], typescript: 6 },
    );
    made.commit();
    const given = ["--json", "--outputFile", "mine.json", "--coverage", "--runInBand", "--bail=0", "-t", "works"];
    report = JSON.parse(runWithLimit(made, [BIN, "convert", "--json", "--stubs", "--", ...given]).stdout);
  });

  it("is started in a package's own folder, with the arguments that it is given", () => {
    expect(report.withoutStubs).toStrictEqual([
      { file: "app/b.test.ts", reason: '"works" passed before, and failed with our stubs' },
      { file: "app/c.test.ts", reason: "no test in it ran" },
    ]);
    expect(made.read("app/a.test.ts")).toContain(`import "testquad/jest";`);
  });

  it("ends, though a test leaves a timer and a process behind", () => {
    expect(made.read("app/a.test.ts")).toContain("returns([])");
  });

  it("writes no report, whatever its config and arguments ask for", () => {
    expect(changesIn(made)).toStrictEqual(["app/a.test.ts", "app/b.test.ts", "app/c.test.ts"]);
  });
});

describe("nothing is written", () => {
  const files = { "world.ts": WORLD, "a.test.ts": PASSING, "data.test.ts": "export const data = {} as { id: 1 };" };
  const expectUntouched = ({ read }) => Object.entries(files).forEach(([name, text]) => expect(read(name)).toBe(text));

  it.each([
    ["is not installed", {}, {}, "vitest is not installed for a.test.ts"],
    ["does not start", { "vitest.config.mjs": `throw new Error("No such plugin");` }, VITEST, "No such plugin"],
  ])("if the runner %s", (_, more, settings, message) => {
    const made = project({ ...files, ...more }, settings);
    expect(made.run(["convert", "--stubs"])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expectUntouched(made);
  });

  it("and no test is run with --dry-run", () => {
    const made = project(files);
    expect(made.convertByCommand(["--stubs", "--dry-run"]).summary.stubs).toStrictEqual({ converted: 1, left: 0 });
    expectUntouched(made);
  });

  /** A config that does this once the file is converted, and so in the second run. */
  const inSecondRun = (code) => ({
    "vitest.config.mjs": `import fs from "node:fs";
      if (fs.readFileSync("a.test.ts", "utf8").includes("returns(")) { ${code} }
      export default {};`,
  });

  it("if the runner fails in its second run", () => {
    const made = project({ ...files, ...inSecondRun("process.exit(1);") }, VITEST);
    expect(made.run(["convert", "--stubs"]).status).toBe(2);
    expectUntouched(made);
  });

  it("over what the user saves meanwhile", () => {
    const made = project(
      { ...files, ...inSecondRun(`fs.writeFileSync("data.test.ts", "// mine"); process.exit(1);`) },
      VITEST,
    );
    made.run(["convert", "--stubs"]);
    expect(made.read("data.test.ts")).toBe("// mine");
    expect(made.read("a.test.ts")).toBe(PASSING);
  });

  it("over a file that is saved with our stubs in it, which is named", () => {
    const made = project({ ...files, ...inSecondRun(`fs.appendFileSync("a.test.ts", "// mine");`) }, VITEST);
    const { status, stderr } = made.run(["convert", "--stubs"]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/stubs that no run has confirmed.*\n {2}a.test.ts: it was changed while the command ran\n$/);
    expect(stderr).not.toContain("No file was changed");
    expect(made.read("a.test.ts")).toMatch(/returns\(\[\]\)[^]*\/\/ mine$/);
    expect(made.read("data.test.ts")).toBe(files["data.test.ts"]);
  });

  const isRunning = ({ spawn, read }) => /^[^Z]/.test(spawn("ps", ["-o", "stat=", "-p", read("pid")]).stdout);

  it("if a test loops for ever on one of our stubs, and the loop is stopped", async () => {
    const looping = testOf(`vi.resetAllMocks();
      if (repo.list()) (await import("node:fs" as string)).writeFileSync("pid", String((globalThis as any).process.pid));
      while (repo.list());`);
    // In the command alone, a timer fires as soon as the loop has begun.
    const clock = `globalThis.setTimeout = (fire) => setInterval(() => require("fs").existsSync("pid") && fire(), 200);`;
    const made = project({ ...files, "a.test.ts": looping, "clock.cjs": clock }, VITEST);
    expect(runWithLimit(made, ["--require", "./clock.cjs", BIN, "convert", "--stubs"])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/With our stubs, vitest did not finish in \d+ seconds/),
    });
    expect(made.read("a.test.ts")).toBe(looping);
    await expect.poll(() => isRunning(made), { timeout: 20_000 }).toBe(false);
  });

  /** Starts the command, and sends it a signal in the second run. Gives how it ended. */
  async function interrupt(signal, nodeArguments = []) {
    const waiting = `fs.writeFileSync("pid", String(process.pid)); await new Promise((go) => setTimeout(go, 100_000));`;
    const made = project({ ...files, ...inSecondRun(waiting) }, VITEST);
    const command = spawn(process.execPath, [...nodeArguments, BIN, "convert", "--stubs"], {
      cwd: made.at("."),
      env: ENV,
    });
    // As after `2>&1 | head`, nothing reads what it says.
    command.stderr.destroy();
    await expect.poll(() => existsSync(made.at("pid")) && made.read("pid"), { timeout: 100_000 }).toBeTruthy();
    expect(made.read("a.test.ts")).toContain("returns([])");
    command.kill(signal);
    const ending = await once(command, "exit");
    expectUntouched(made);
    expect(readdirSync(made.at(".")).filter((name) => name.endsWith(".testquad"))).toStrictEqual([]);
    await expect.poll(() => isRunning(made), { timeout: 20_000 }).toBe(false);
    return ending;
  }

  it.each(["SIGINT", "SIGTERM", "SIGQUIT"])("after %s during the test run, which is stopped too", async (signal) => {
    expect(await interrupt(signal)).toStrictEqual([null, signal]);
  });

  it("after an error that nothing catches, such as a plugin's", async () => {
    const plugin = `data:text/javascript,process.on("SIGWINCH", () => { throw new Error(); });`;
    expect(await interrupt("SIGWINCH", ["--import", plugin])).toStrictEqual([1, null]);
  });
});
