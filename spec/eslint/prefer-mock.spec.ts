// What the rule adds to the planner, whose own cases are in spec/convert.
import plugin from "testquad/eslint";
import { version } from "../../package.json";
import { fix, fixed, fixesOf, HEAD, lint } from "./fixing";

describe("prefer-mock", () => {
  it("says what to write", () => {
    expect(
      lint(`${HEAD}save(/* a */ ({} as User), {} as any); log({ find() { return undefined; } } as unknown as Repo)`),
    ).toStrictEqual(
      [
        ["{} as User", "mock.data<User>"],
        ["{} as any", "mock.data"],
        ["{ find() { return undefined; } } as unknown as Repo", "mock<Repo>"],
      ].map(([at, call]) => [at, `This cast keeps the compiler from checking the members. Use ${call}({ … }).`]),
    );
  });

  it("fixes a whole file with any one fix, and so in one pass", () => {
    const code = `import { log, type Repo, save } from "./world";\nsave({} as any);\nlog({ owner: {} as any } as unknown as Repo);`;
    expect(fixesOf(code)).toStrictEqual(
      Array(2).fill(
        `import { log, type Repo, save } from "./world";\nimport { mock } from "testquad";\n` +
          "save(mock.data({}));\nlog(mock.data<Repo>({ owner: mock.data({}) }));",
      ),
    );
  });

  it.each(["eslint-disable-line", "eslint-disable-line testquad/prefer-mock -- why", "eslint-disable-line -- why"])(
    "fixes any number of casts, but not one under %s",
    (comment) => {
      const casts = "save({} as any);\n".repeat(20);
      const head = `import { save } from "./world";\n`;
      const off = `save({} as any); // ${comment}\n`;
      expect(fix(head + off + casts).output).toBe(
        `${head}import { mock } from "testquad";\n${off}${casts.replaceAll("{} as any", "mock.data({})")}`,
      );
    },
  );

  it("fixes the casts beside one that hides an error, and reports that at its member", () => {
    expect(
      fixed("save({ id: 'a' } as any, { id: 1 } as any); log({ no: 1, secret: '' } as unknown as Config)"),
    ).toStrictEqual([
      "save({ id: 'a' } as any, mock.data({ id: 1 })); log({ no: 1, secret: '' } as unknown as Config)",
      ["id", '`User.id` is a number, but the fake is "a".'],
      ["no", "`no` is not a member of `Config`."],
      ["secret", "`secret` is private in `Config`."],
    ]);
  });

  it("reports each other reason for which a cast stays", () => {
    const code = `log({ get: () => 1 } as unknown as Repo, { cache: "" } as unknown as Config, {} as unknown as string);
      export const make = () => ({ get boss() { return make(); } }) as unknown as User;
      export const some = { user: {} as any } satisfies { user: User };
      { let u: User | string = {} as any; if (typeof u === "string") log(u.length); }`;
    expect(lint(HEAD + code).map(([, message]) => message)).toStrictEqual(
      [
        /is generic/,
        /is protected/,
        /^The real value is a string/,
        /uses the variable/,
        /type of an export/,
        /line 7 would not compile/,
      ].map((reason) => expect.stringMatching(reason)),
    );
  });

  it("gives a cast five reports at most", () => {
    expect(lint(`${HEAD}log({ a: 1, b: 1, c: 1, d: 1, e: 1, f: 1 } as unknown as User)`)).toHaveLength(5);
  });

  it("reports no array, constant or factory, which only the command converts", () => {
    const code = `const fake = { id: 1 }; save(fake as unknown as User); log([{}] as unknown as User[]); vi.mock("./world", () => ({ no: 1 }))`;
    expect(lint(HEAD + code)).toStrictEqual([]);
  });

  it("is in the strict config, and not in the recommended one", () => {
    const { recommended, strict } = plugin.configs;
    expect(strict.rules).toStrictEqual({ ...recommended.rules, "testquad/prefer-mock": "error" });
    expect([recommended.rules["testquad/prefer-mock"], strict.name]).toStrictEqual([undefined, "testquad/strict"]);
  });
});

it("the plugin has the package's version, which ESLint's cache goes by", () => {
  expect(plugin.meta.version).toBe(version);
});
