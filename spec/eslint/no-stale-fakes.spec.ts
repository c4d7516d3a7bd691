import plugin from "testquad/eslint";
import { project, reportOn } from "../check/project";
import { head, world } from "../check/world";
import { lintProject } from "./other-project";

const FILES = {
  "world.ts": world,
  "src/real.ts": `${head} export const ann = { nmae: "a" } as unknown as User;`,
  "src/fixtures.ts": `${head} export const userWith = (more: object) => ({ id: "1", ...more }) as User;
    // testquad-ignore
    export const bob = { nmae: "a" };`,
  "src/a.test.ts": `${head} import { bob, userWith } from "./fixtures";
    jest.mock("./gone");
    jest.mock("./real");
    userWith({ nmae: "a" });
    jest.mocked(load).mockReturnValue(bob).mockResolvedValue(bob);
    ({ name: null }) as User;
    // testquad-ignore
    ({ di: 1 }) as User;
    // testquad-ignore
    `,
};
const lint = (name, more = {}) => lintProject({ ...FILES, ...more }, { rule: "no-stale-fakes", linted: [name] });

it.each([
  ["src/a.test.ts", 5],
  ["src/fixtures.ts", 1],
])("gives the command's findings for %s", async (name, count) => {
  const { findings } = await reportOn(project(FILES, { typescript: 6 }));
  const own = findings.filter(({ file }) => file === name).sort((a, b) => a.line - b.line);
  expect(lint(name)).toStrictEqual(own.map(({ message, rule }) => `${message} (${rule})`));
  expect(own).toHaveLength(count);
});

it.each([
  [
    "a helper's top-level statement",
    `import { repo } from "./fixtures"; repo.count.mockReturnValue("1");`,
    '`Repo.count()` gives a number, but the fake gives "1". (wrong-type)',
  ],
  [
    "a helper that is imported whole",
    `import * as all from "./fixtures"; all.show({ nmae: "a" });`,
    "`nmae` is not a member of `User`. Did you mean `name`? (unknown-member)",
  ],
])("finds the real type through %s", (_, code, message) => {
  const fixtures = `${head} export const repo = { count: jest.fn() }; new Service(repo as any);
    export const show = (user) => title(user as any);`;
  expect(lint("src/a.test.ts", { "src/a.test.ts": code, "src/fixtures.ts": fixtures })).toStrictEqual([message]);
});

it("checks a file in __mocks__", () => {
  expect(lint("__mocks__/world.ts", { "__mocks__/world.ts": "export const titel = 1;" })).toStrictEqual([
    '`titel` is not an export of `"world"`. Did you mean `title`? (unknown-member)',
  ]);
});

it("says nothing of real code", () => {
  expect(lint("src/real.ts")).toStrictEqual([]);
});

it("leaves out what the baseline has", () => {
  const baseline = { version: 1, "src/a.test.ts": { "missing-module": { "./gone": 1 } } };
  const messages = lint("src/a.test.ts", { "testquad-baseline.json": JSON.stringify(baseline) });
  expect(messages).toStrictEqual(lint("src/a.test.ts").slice(1));
});

it("names a baseline that it cannot read", () => {
  expect(lint("src/a.test.ts", { "testquad-baseline.json": "{" })).toStrictEqual([
    expect.stringContaining("testquad-baseline.json cannot be used: it is not JSON"),
  ]);
});

it("is in no config", () => {
  const names = Object.values(plugin.configs).flatMap(({ rules }) => Object.keys(rules));
  expect(names).toContain("testquad/prefer-mock");
  expect(names).not.toContain("testquad/no-stale-fakes");
});
