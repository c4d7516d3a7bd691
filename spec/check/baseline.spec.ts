// Old findings stand, and new ones fail.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Counts, parseBaseline, printBaseline } from "../../lib/check/baseline";
import { check } from "../../lib/cli/check";
import { print } from "../../lib/cli/check/report";
import { project, run } from "./project";
import { world } from "./world";

const NAME = "testquad-baseline.json";
const HEAD = `import type { Repo, User } from "@/world";\n`;
const NMAE = `({ nmae: "a" }) as User;\n`;
const FILES = {
  "world.ts": world,
  "a.test.ts": `${HEAD}${NMAE}${NMAE}({ id: "1" }) as User;\n({}) as string;`,
  "src/b.test.ts": `${HEAD}jest.mock("./gone");\n({ find: () => ({}) }) as Repo;`,
};
/** Each later release has to open this file as it is. */
const VERSION_1 = readFileSync(join(__dirname, "baseline-1.json"), "utf8");

const start = process.cwd();
afterEach(() => process.chdir(start));

const enter = (files, typescript = 7) =>
  process.chdir(project({ ...FILES, ...files }, { typescript, options: { paths: { "@/*": ["./*"] } } }));
const checked = (settings = {}) => check({ paths: [], strict: false, skip: [], ...settings });
const updated = async (settings = {}) => {
  await checked({ ...settings, updatesBaseline: true });
  return JSON.parse(readFileSync(NAME, "utf8"));
};
const placesIn = ({ report }) => report.findings.map(({ file, line }) => `${file}:${line}`);

it.each([6, 7])("--update-baseline writes today's findings and exits 0, on TypeScript %i", (typescript) => {
  enter({}, typescript);
  const before = readdirSync(".");
  expect(run(".", "--update-baseline")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(`Wrote ${NAME}: 6 findings added, 0 removed.`),
    stdout: `No new stale fakes in 2 files. ${NAME} hides 6 old findings. 6 fakes checked.\n`,
  });
  expect(readFileSync(NAME, "utf8")).toBe(VERSION_1);
  expect(readdirSync(".").filter((name) => !before.includes(name))).toStrictEqual([NAME]);
});

it("is written where there is no finding, too", async () => {
  enter({ "a.test.ts": HEAD, "src/b.test.ts": null });
  expect(await updated()).toStrictEqual({ version: 1 });
});

it.each([
  ["as it was written", VERSION_1],
  ["with a byte-order mark and CRLF", `\uFEFF${VERSION_1.replaceAll("\n", "\r\n")}`],
  ["on one line", JSON.stringify(JSON.parse(VERSION_1))],
])("version 1 opens %s, and an update leaves it alone", async (_, text) => {
  enter({ [NAME]: text });
  expect(await checked()).toMatchObject({
    exitCode: 0,
    report: { findings: [], baseline: { hidden: 6, unneeded: [] } },
  });
  await checked({ updatesBaseline: true });
  expect(readFileSync(NAME, "utf8")).toBe(text);
});

it("moved and reformatted lines do not fail", async () => {
  const moved = `\n\n${HEAD}void ({} as string);\nvoid ({\n  'id': '1',\n} as User);\n${NMAE}\n${NMAE}`;
  enter({ [NAME]: VERSION_1, "a.test.ts": moved });
  expect(await checked()).toMatchObject({ exitCode: 0, report: { baseline: { hidden: 6, unneeded: [] } } });
});

it("a new stale fake fails, and is all that is shown", async () => {
  enter({ [NAME]: VERSION_1, "src/b.test.ts": `${FILES["src/b.test.ts"]}\n${NMAE}` });
  const result = await checked();
  expect([result.exitCode, placesIn(result)]).toStrictEqual([1, ["src/b.test.ts:4"]]);
});

it("one more of an old finding fails, and each that may be the new one is shown", async () => {
  enter({ [NAME]: VERSION_1, "a.test.ts": FILES["a.test.ts"].replace(NMAE, NMAE + NMAE) });
  const result = await checked();
  expect([result.exitCode, placesIn(result)]).toStrictEqual([1, ["a.test.ts:2", "a.test.ts:3", "a.test.ts:4"]]);
  expect(result.report.findings[0].message).toContain("The baseline allows 2 of the 3 in this file.");
});

it("a mended finding and a deleted file get a note and do not fail, and an update removes them", async () => {
  enter({ [NAME]: VERSION_1, "a.test.ts": FILES["a.test.ts"].replace(NMAE, ""), "src/b.test.ts": null });
  const { report, exitCode } = await checked();
  expect(exitCode).toBe(0);
  expect(print(report, { width: 200 }, false)).toContain(
    `Note: 3 entries in ${NAME} are no longer needed, such as unknown-member in a.test.ts. --update-baseline removes them.`,
  );
  expect(await updated()).toStrictEqual({
    "a.test.ts": { "unknown-member": { "User.nmae": 1 }, "wrong-type": { "User.id": 1, value: 1 } },
    version: 1,
  });
});

describe("what a run did not look for keeps its entries, and gets no note", () => {
  const helper = {
    "src/tsconfig.json": { extends: "../tsconfig.json" },
    "src/e.test.ts": `import "./fixtures";`,
    "src/fixtures.ts": `export const ann = { nmae: "a" };`,
    "c.test.ts": `${HEAD}import { ann } from "./src/fixtures"; ann as User;`,
  };
  it.each([
    ["a file outside the paths", { paths: ["a.test.ts"] }],
    ["a helper of a test outside the paths", { paths: ["src"] }],
    ["a helper that is named without its test", { paths: ["src/fixtures.ts"] }],
    ["a helper of a test that another tsconfig has", { project: "src/tsconfig.json" }],
    ["a rule that is skipped", { strict: true, skip: ["unknown-member"] }],
    ["what only --strict shows", {}],
    ["a file that does not parse, and its helper", { strict: true }, "c.test.ts"],
  ])("%s", async (_, settings, broken = undefined) => {
    enter({ ...helper, "d.test.ts": `${HEAD}({ name: null }) as User;` });
    const whole = await updated({ strict: true });
    expect(Object.keys(whole)).toStrictEqual(["a.test.ts", "d.test.ts", "src/b.test.ts", "src/fixtures.ts", "version"]);
    if (broken) writeFileSync(broken, "const = ;");
    expect(await checked(settings)).toMatchObject({ exitCode: broken ? 2 : 0, report: { baseline: { unneeded: [] } } });
    expect(await updated(settings)).toStrictEqual(whole);
  });
});

it("a test whose types have not been generated keeps its entries, and the import is named", () => {
  const types = `export type { User } from "./generated/client";`;
  enter({ [NAME]: VERSION_1, "types.ts": types, "a.test.ts": `import type { User } from "./types";\n${NMAE}` });
  expect(run(".", "--update-baseline").stderr).toContain("types.ts imports ./generated/client, which is not there.");
  expect(readFileSync(NAME, "utf8")).toBe(VERSION_1);
});

it("with paths, only those files' entries change", async () => {
  enter({ [NAME]: VERSION_1, "a.test.ts": HEAD, "src/b.test.ts": HEAD + NMAE });
  expect(await updated({ paths: ["src"] })).toStrictEqual({
    ...JSON.parse(VERSION_1),
    "src/b.test.ts": { "unknown-member": { "User.nmae": 1 } },
  });
});

it.each([
  ["is cut short", VERSION_1.slice(0, 50), "it is not JSON"],
  ["is empty", "", "it is not JSON"],
  ["has conflict markers", `<<<<<<< ours\n${VERSION_1}=======\n>>>>>>> theirs`, "it has conflict markers"],
  ["has a later version", `{ "version": 2, "files": [] }`, "it has version 2, and this testquad reads version 1"],
  ["has no version", "{}", 'it lacks "version": 1'],
  ["is no object", "null", 'it lacks "version": 1'],
  ["has a list for a file", `{ "version": 1, "a.test.ts": [] }`, "its entry for a.test.ts is not counts"],
  ["has a count for a rule", `{ "version": 1, "a.test.ts": { "a": 1 } }`, "its entry for a.test.ts is not counts"],
  ["has text for a count", VERSION_1.replace(": 2", ': "2"'), "its entry for a.test.ts is not counts"],
  ["has a negative count", VERSION_1.replace(": 2", ": -2"), "its entry for a.test.ts is not counts"],
  ["is UTF-16", Buffer.from(`\uFEFF${VERSION_1}`, "utf16le"), "it is not UTF-8"],
])("one that %s stops the run, and is not written over", async (_, text, cause) => {
  enter({ [NAME]: text });
  await expect(checked({ updatesBaseline: true })).rejects.toThrow(`${NAME} cannot be used: ${cause}`);
  expect(readFileSync(NAME)).toStrictEqual(Buffer.from(text));
});

it("a run that cannot do its job writes none", () => {
  enter({ "tsconfig.json": "{ include" });
  expect(run(".", "--update-baseline").status).toBe(2);
  expect(readdirSync(".")).not.toContain(NAME);
});

it("keeps a symbol that every object has as a member", () => {
  const counts = new Counts(["__proto__", "constructor"].map((symbol) => ({ file: "a.ts", rule: "b", symbol })));
  expect(parseBaseline(printBaseline(counts, counts)).entries()).toStrictEqual(counts.entries());
});

it("two branches that mend different files merge with no conflict, however much they mend", () => {
  enter({});
  const files = ["a.ts", "b.ts", "c.ts"];
  const entriesOf = (file) =>
    [
      ["x", "p"],
      ["x", "q"],
      ["y", "p"],
    ].map(([rule, symbol]) => ({ file, rule, symbol, count: 1 }));
  const base = new Counts(files.flatMap(entriesOf));
  const mendings = files.flatMap((file) =>
    [[0], [2], [0, 1], [0, 1, 2]].map((gone) => gone.map((index) => ({ ...entriesOf(file)[index], count: -1 }))),
  );
  const without = (...gone) => new Counts([...base.entries(), ...gone.flat()]);
  writeFileSync("base", printBaseline(base, base));
  for (const ours of mendings)
    for (const theirs of mendings.filter(([{ file }]) => file > ours[0].file)) {
      for (const [name, gone] of Object.entries({ ours, theirs }))
        writeFileSync(name, printBaseline(without(gone), base));
      const { stdout } = spawnSync("git", ["merge-file", "-p", "ours", "base", "theirs"], { encoding: "utf8" });
      expect(stdout).not.toContain("<<<<<<<");
      expect(parseBaseline(stdout).entries()).toStrictEqual(without(ours, theirs).entries());
    }
});
