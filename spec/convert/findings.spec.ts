import { cases } from "./cases";

const add = cases();
const stays = (code, ...findings) => add(code, code, ...findings);
const NMAE = "`nmae` is not a member of `User`. Did you mean `name`?";
const WRONG_ID = '`User.id` is a number, but the fake is "a".';

describe("the report says what a cast hides", () => {
  for (const [code, ...findings] of [
    [
      "log({ port: 1, getFeatures() {} } as unknown as Config)",
      ["getFeatures", "`getFeatures` is not a member of `Config`."],
    ],
    [
      "log({ secret: 'a', cache: 'b' } as unknown as Config)",
      ["secret", "`secret` is private in `Config`."],
      ["cache", "`cache` is protected in `Config`."],
    ],
    ["log({ owner: { nmae: 'a' } } as unknown as Repo)", ["nmae", NMAE]],
    ["log({ kind: 'box', width: 1, depth: 1 } as unknown as Shape)", ["depth", "`depth` is not a member of `Shape`."]],
    ["save({ id: 'a' } as any)", ["id", WRONG_ID]],
    ["log({ level: 'lwo' } as unknown as Repo)", ["level", '`Repo.level` is "low", but the fake is "lwo".']],
    ["log({ find: () => ({ id: 'a' }) } as unknown as Repo)", ["id", WRONG_ID]],
    [
      "log({ id: 'a', extra: 1 } as unknown as User)",
      ["id", WRONG_ID],
      ["extra", "`extra` is not a member of `User`."],
    ],
    [
      "log({ [Symbol.iterator]: 1, ['extra']: 1, ['id']: 1 } as unknown as User)",
      ["['extra']", "`extra` is not a member of `User`."],
    ],
    [
      "declare const key: string; log({ [key]: 1, [(() => 'id' as const)()]: 1, extra: 1 } as unknown as User)",
      ["extra", "`extra` is not a member of `User`."],
    ],
    ["log({ byName: { a: { nmae: 'a' } } } as unknown as Repo)", ["nmae", NMAE]],
    [
      "log({ a: 1, c: 1 } as unknown as { e: 1 } | { a: 1; b: 1; d: 1 } | { a: 1; b: 1 })",
      ["c", expect.stringMatching(/^`c` would not compile in a mock of/)],
    ],
    ["log({ id: 1, extra: 1 } as unknown as User & Config)", ["extra", "`extra` is not a member of `Config & User`."]],
    ["log({ length: 1 } as unknown as User | string)", ["length", "`length` is not a member of `User`."]],
    ["log({ owner: { id: 1 }, extra: { id: 1 } } as unknown as Repo)", ["extra", "`extra` is not a member of `Repo`."]],
    ["const some: { user: Partial<User> } = { user: { nmae: 1 } as any };", ["nmae", NMAE]],
    ["save({ extra: 1 } as any)", ["extra", "`extra` is not a member of `User`."]],
    ["log({ extra: 1 } as unknown as Pick<\n  User,\n  'id'\n>)", ["extra", "`extra` is not a member of `User`."]],
    ["log({ owner: { id: 'a' } } as unknown as Repo)", ["id", WRONG_ID]],
    ["save({ id: 'a' } as any, { id: 'b' } as any)", ["id", WRONG_ID], ["id", WRONG_ID.replace('"a"', '"b"')]],
    [
      "log({ length: 0 } as unknown as User[])",
      [
        "{ length: 0 } as unknown as User[]",
        "This cast hides an error. As a mock of `User[]`: Type '{ length: number; }' is not assignable to type 'User[]'.",
      ],
    ],
    [
      "log({ all: function* () { return { id: 1 }; } } as unknown as { all(): Generator<1, User> })",
      [
        "all",
        "`all` would not compile in a mock of `{ all(): Generator<1, User> }`: Property 'name' is missing in type '{ id: number; }' but required in type 'User'.",
      ],
    ],
    [
      "export const some = { user: {} as never } satisfies { user: User };",
      ["{} as never", "A mock could replace this cast, but it would change the type of an export."],
    ],
    [
      "declare const part: { id: 1 }; log({ ...part, extra: 1 } as unknown as User)",
      ["extra", "`extra` is not a member of `User`."],
    ],
    ["let u: User | string = { extra: 1 } as any;", ["extra", "`extra` is not a member of `User`."]],
    [
      "log({} as unknown as string)",
      ["{} as unknown as string", "The real value is a string, but the fake is an object."],
    ],
  ])
    stays(code, ...findings);
  for (const member of ["owner: [{ id: 1 }]", "owner: () => ({ id: 1 })", "find: () => [{ id: 1 }]"]) {
    const [name] = /owner|find/.exec(member);
    stays(`log({ ${member} } as unknown as Repo)`, [
      name === "find" ? "[{ id" : name,
      expect.stringContaining(`\`Repo.${name}`),
    ]);
  }
  stays(`log({ no: 1 } as unknown as { ${"a".repeat(74)}: 1 })`, [
    "no",
    expect.stringContaining(`in a mock of \`{ ${"a".repeat(74)}: 1 …\`:`),
  ]);
  stays("log([{ id: 1 }, { nmae: 'a' }] as unknown as User[])", ["nmae", NMAE]);
  stays("log({ get: () => 1 } as unknown as Repo)", [
    "get",
    "`get` is generic in `Repo`, and this function gives one type. Write it with returns(…) or spy(…).",
  ]);
  stays("interface Res { status(): this; end(): void } log({ status() { return this; } } as unknown as Res)", [
    "status",
    "`status` returns `this`, which is only a part of `Res`. Write it with returnsThis().",
  ]);
  stays("log({ toString: () => 'a', no: 1 } as unknown as User)", ["no", "`no` is not a member of `User`."]);
  stays("log({ message: 'a', toString: () => 'a' } as unknown as Error)", [
    "toString",
    "`Error` has `toString` only as every object does, so a mock of it cannot list that.",
  ]);
  const COUNTER = "interface Counter { n: number; add(): void; end(): void }";
  stays(`${COUNTER} log({ n: 0, add() { this.n++; } } as unknown as Counter)`, [
    "add",
    "`add` uses `this`, which is only a part of `Counter`. Give it a parameter `this: Counter`.",
  ]);
  add(
    `${COUNTER} log({ n: 0, add(this: Counter) { this.n++; } } as unknown as Counter)`,
    `${COUNTER} log(mock<Counter>({ n: 0, add(this: Counter) { this.n++; } }))`,
  );
  stays("log({ load: () => ({ id: 1 }) } as unknown as Repo)", [
    "{ id: 1 }",
    "`Repo.load()` gives a promise, but the fake gives an object.",
  ]);
  stays("const make = () => ({ get boss() { return make(); } }) as unknown as User", [
    "boss",
    "`boss` uses the variable that this is assigned to. Give that variable a type.",
  ]);
});

describe("a literal is held against each part of a union", () => {
  const RESULT = `interface Failed { status: "error"; data: undefined; isError: true }
    interface Loaded { status: "success"; data: User; isError: false }
    interface Pending { status: "pending"; data: undefined; isError: false }
    type Result = Failed | Loaded | Pending;`;
  stays(`${RESULT} log({ status: "success", data: { id: "a" } } as unknown as Result)`, ["id", WRONG_ID]);
  stays(`${RESULT} log({ status: "loading" } as unknown as Result)`, [
    "status",
    '`status` is "error" or "pending" or "success", but the fake is "loading".',
  ]);
  stays(`${RESULT} log({ status: "pending", extra: 1 } as unknown as Result)`, [
    "extra",
    "`extra` is not a member of `Result`.",
  ]);
  stays(`${RESULT} log({ data: { nmae: "a" } } as unknown as Result)`, ["nmae", NMAE]);
});

describe("a constant is reported at its member, or else where it is cast", () => {
  const CAST = "fake as unknown as";
  stays(`const fake = { id: 1, nmae: 'a' }; save(${CAST} User)`, ["nmae", NMAE]);
  stays(`const fake = { owner: { id: 1, no: 1 } }; log(${CAST} Repo)`, ["no", "`no` is not a member of `User`."]);
  stays(`const fake = { port: 1, secret: 'a' }; log(${CAST} Config)`, ["secret", "`secret` is private in `Config`."]);
  stays(`const part = { no: 1 }, fake = { id: 1, ...part }; save(${CAST} User)`, [
    "no",
    "`no` is not a member of `User`.",
  ]);
  stays(`const fake = { id: 'a' }; save(${CAST} User)`, ["id", WRONG_ID]);
  stays(`const fake = { kind: 'dot' }; log(${CAST} Shape)`, [CAST, expect.stringMatching(/^This cast hides an error/)]);
  stays(`const fake = { find: () => ({ id: 1 }) }; log(${CAST} Repo)`, [
    CAST,
    expect.stringMatching(/returns only a part/),
  ]);
  stays(`const fake: any = { id: 1 }; save(${CAST} User)`, [
    CAST,
    "`fake` is declared as `any`, so its members cannot be checked.",
  ]);
});

describe("the report says why a cast was not tried", () => {
  for (const [code, reason] of [
    ["const loose = {} as any", /^Nothing here says which type/],
    ["type Loose = any; log({} as unknown as Loose)", /^`Loose` is `any` or `never` here/],
    ["log({} as unknown as { a: 1 } & { a: 2 })", /is `any` or `never` here/],
    ["import type { Gone } from './gone'; log({} as unknown as Gone)", /Its import may have failed/],
    ["vi.hoisted(() => [{} as User])", /^The runner moves this code above the imports/],
    [
      "function make() { return inner(); } function inner() { return {} as User; } vi.hoisted(make)",
      /^The runner moves/,
    ],
    ["page.evaluate(() => [{} as User])", /^This code is sent away/],
    [
      "it('a', () => { const user = {} as User; jest.mock('./world', () => ({ log: () => user }) satisfies object); })",
      /^The runner moves/,
    ],
    [
      "class Page { evaluate(run: () => unknown) {} } new Page().evaluate(() => [{} as User])",
      /^This code is sent away/,
    ],
    ["jest.enableAutomock(); save({} as User)", /would mock testquad too/],
    ["// @ts-ignore\nsave({} as User)", /^A `@ts-` comment would hide/],
  ])
    stays(code, ["{} as", expect.stringMatching(reason)]);
});

describe("a cast that spreads any is converted, with a warning", () => {
  add(
    "declare const more: any; save({ ...more, id: 1 } as unknown as User)",
    "declare const more: any; save(mock.data<User>({ ...more, id: 1 }))",
    ["...more", expect.stringMatching(/^This spreads `any`/)],
  );
});

describe("an error that was there before keeps no cast", () => {
  for (const code of [
    "const wrong: string = 1; save(«{ id: 1 }»)",
    "save(«{ id: missing }»)",
    "save(«{ id: Math.abs('a') }»)",
    "send(«{ id: 1 }», 2)",
    "Math.abs(«{ id: 1 }»)",
    "const wrong: string = «{ id: 1 }»",
  ])
    add(code.replace(/«(.*)»/, "$1 as unknown as User"), code.replace(/«(.*)»/, "mock.data<User>($1)"));
});

describe("each new error is traced to its own cast", () => {
  /** `«…»` is a cast that stays, and `‹…›` one that is converted. */
  const blames = (marked, ...places) =>
    add(
      marked.replace(/[«»‹›]/g, ""),
      marked.replace(/‹.*?›/g, "mock.data({})").replace(/[«»]/g, ""),
      ...places.map((at) => [at]),
    );
  /** The line that reads `u.length` compiles only while `u` may be a string. */
  const narrowed = (value) => `let u: User | string = «${value} as any»; if (typeof u === 'string') log(u.length);`;
  /** While its first argument is `any`, a call takes the first overload. */
  const OVERLOADS = "declare function f(a: string, b: { b: 1 }): void; declare function f(a: User, b: { a: 1 }): void;";

  blames(`save(«{ id: 'a' } as any»); ${narrowed("{}")}`, "id", "{} as any");
  blames(`${narrowed("{ id: 'a' }")} const v: User = ‹{} as any›;`, "id");
  blames(narrowed("{ extra: 1 }"), "extra");
  blames(
    `${narrowed("{}")} declare function all(a: { users: User[] }): void; all({ users: [‹{} as any›] }); save(‹({} as any)›);`,
    "{} as any",
  );
  blames("const n = send(«{ id: 1 } as any»); n.toFixed(); save(‹{} as any›);", "{ id: 1 } as any");
  blames("const v: User = ‹{} as any›; send(«{ id: 1 } as any»).toFixed();", "{ id: 1 } as any");
  blames(`${OVERLOADS} f(«{ id: 'a' } as any», «{ a: 1 } as any»); save(‹{} as any›);`, "id", "a");
  blames(`${"save(‹{} as any›);".repeat(9)} save(«{ id: 'a' } as any»); ${"log(1);".repeat(40)}`, "id");
  blames("log(1);«<User><unknown>{id:'a'}»;log(1);", "id");
  blames("save(«{ id: 'a' } as any», ‹{} as any›);", "id");
  blames("save.missing; let u: User | string = «{} as any»; if (typeof u === 'string') u.length;", "{} as any");
  blames("save(‹{} as any›); export const some = { user: «{} as any» } satisfies { user: User };", "{} as any");
  blames(
    "export const one: User = ‹{} as any›; const inner = () => pick<User>(one, «{} as any»); export { inner };",
    "{} as any",
  );
  stays("function f(): void {\nlet u: User | string = {} as any;\nif (typeof u === 'string') log(u.length); }", [
    "{} as any",
    expect.stringMatching(/^With a mock of `.*` in place of this cast, line 6 would not compile: Property 'length'/),
  ]);
  add(
    "log({ no: 1, owner: {} as User, users: [{} as any] } as unknown as Repo)",
    "log({ no: 1, owner: mock.data<User>({}), users: [{} as any] } as unknown as Repo)",
    ["no", "`no` is not a member of `Repo`."],
    ["{} as any", expect.stringMatching(/^Nothing here says/)],
  );
});
