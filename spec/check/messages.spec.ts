// What each finding says, and which ones only --strict shows.
import { cases, COMPILERS, project, reportOn } from "./project";
import { head, world } from "./world";

const real = `import type { Address, Post, User } from "./world";
  export interface Shelf {
    isOpen: boolean; day: 1 | 2 | 3 | 4 | 5; Kind: typeof Date; gone: null; inline: { id: number };
    either: User | Post; both: User & Address; part: Partial<User>; names: string[];
  }
  export declare function thunk(): (dispatch: unknown) => void;`;
const imports = `${head.replace("../", "./")} import { type Shelf } from "./real";`;

const MESSAGES = [
  [`({ NAME: "a" }) as User`, "`NAME` is not a member of `User`. Did you mean `name`?"],
  [`({ di: 1 }) as User`, "`di` is not a member of `User`."],
  [`({ name: "a", nmae: "a" }) as User`, "`nmae` is not a member of `User`."],
  [`({ inline: { other: 1 } }) as Shelf`, "`other` is not a member of `Shelf.inline`."],
  [`({ either: { other: 1 } }) as Shelf`, "`other` is not a member of `Post | User`."],
  [`({ both: { other: 1 } }) as Shelf`, "`other` is not a member of `Address & User`."],
  [`({ part: { other: 1 } }) as Shelf`, "`other` is not a member of `User`."],
  [`vi.mock("./world", () => ({ titel() {} }))`, '`titel` is not an export of `"./world"`. Did you mean `title`?'],
  [`({ id: "1" }) as User`, '`User.id` is a number, but the fake is "1".'],
  [`({ id: "${"a".repeat(41)}" }) as User`, `\`User.id\` is a number, but the fake is "${"a".repeat(40)}…".`],
  [`({ state: true }) as User`, '`User.state` is "off" or "on", but the fake is true.'],
  [`({ address: [] }) as User`, "`User.address` is an object (`Address`), but the fake is an array."],
  [`({ id: makeUser() }) as User`, "`User.id` is a number, but the fake is an object (`User`)."],
  [`({ isOpen: {} }) as Shelf`, "`Shelf.isOpen` is a boolean, but the fake is an object."],
  [`({ day: 6 }) as Shelf`, "`Shelf.day` is 1, 2, 3 or one of 2 more, but the fake is 6."],
  [`({ Kind: 1 }) as Shelf`, "`Shelf.Kind` is a class, but the fake is 1."],
  [`({ gone: class {} }) as Shelf`, "`Shelf.gone` is null or undefined, but the fake is a class."],
  [`({ names: vi.fn() }) as Shelf`, "`Shelf.names` is an array, but the fake is a function."],
  [`({ count: 1 }) as Repo`, "`Repo.count` is a function, but the fake is 1."],
  [`[] as User`, "The real value is an object (`User`), but the fake is an array."],
  [`({ count: async () => 1 }) as Repo`, "`Repo.count()` gives a number, but the fake gives a promise."],
  [`vi.mocked(load).mockReturnValue({})`, "`load()` gives a promise, but the fake gives an object."],
  [
    `vi.spyOn(new Repo(), "count").mockClear().mockReturnValue("")`,
    '`Repo.count()` gives a number, but the fake gives "".',
  ],
  [
    `const f = new Repo().count as Mock; f.mockReturnValue("")`,
    '`Repo.count()` gives a number, but the fake gives "".',
  ],
  [`new Repo().count = vi.fn(() => "")`, '`Repo.count()` gives a number, but the fake gives "".'],
  [`vi.stubGlobal("parseInt", () => "")`, '`parseInt()` gives a number, but the fake gives "".'],
  [`vi.mock("./gone")`, "There is no module at `./gone`."],
];

describe.each(Object.keys(COMPILERS))("on TypeScript %s", (typescript) => {
  let findings;
  beforeAll(async () => {
    const tests = MESSAGES.map(([code], index) => [`${index}.test.ts`, `${imports}\n${code};`]);
    const files = { "world.ts": world, "real.ts": real, ...Object.fromEntries(tests) };
    ({ findings } = await reportOn(project(files, { typescript })));
  });

  it.each(MESSAGES.map((each, index) => [...each, index]))("%s says: %s", (_, message, index) => {
    const own = findings.filter(({ file }) => file === `${index}.test.ts`);
    expect(own.map((each) => each.message)).toStrictEqual([message]);
  });
});

describe.each([false, true])("with --strict set to %s", (strict) => {
  const mark = (rule) => (strict ? `// ${rule}` : "");
  cases(
    { world, head, strict, files: { "real.ts": real }, options: { lib: ["es2022", "dom"] } },
    {
      "null and undefined": `
      ({ name: null }) as User; ${mark("wrong-nullish")}
      ({ name: undefined }) as User; ${mark("wrong-nullish")}
      ({ address: undefined }) as User;`,
      "a value that is wrong on purpose": `import { thunk } from "../real";
      load("1" as any); ${mark("wrong-type")}
      expect(() => title({ id: "bad" } as any)).toThrow(); ${mark("wrong-type")}
      expect(load([] as any)).rejects.toThrow(); ${mark("wrong-type")}
      new Service(jest.fn() as any); ${mark("wrong-type")}
      vi.mocked(thunk).mockReturnValue({ type: "done" }); ${mark("wrong-type")}
      vi.mocked(thunk).mockReturnValue({ kind: "done" }); // wrong-type
      ({ text: () => "a" }) as Response; ${mark("wrong-async")}
      ({ query: () => ["a"].push("b") }) as Repo; ${mark("wrong-type")}`,
      "a fake whose real type is not found": `
      const lost: any = { id: 1 }; ${mark("unchecked")}
      vi.fn().mockReturnValue({ id: 1 }); ${mark("unchecked")}
      vi.fn().mockResolvedValue({ id: 1 }); ${mark("unchecked")}
      vi.fn(() => ({ id: 1 })); ${mark("unchecked")}
      ({ get: () => ({ id: 1 }) }) as Repo; ${mark("unchecked")}
      ({ message: "a" }) as Error; ${mark("unchecked")}
      vi.fn().mockReturnValue(undefined).mockRejectedValue(new Error());
      expect(makeUser()).toEqual({ id: 1 } as any);
      ({ find: vi.fn().mockResolvedValue({ id: 1 }) }) as Repo;`,
    },
  );
});

describe("without strictNullChecks", () =>
  cases(
    { world, head, strict: true, options: { strict: false } },
    { "null fits any type": `({ name: null, id: "1" }) as User; // wrong-type` },
  ));
