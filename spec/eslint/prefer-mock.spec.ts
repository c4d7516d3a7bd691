import plugin from "testquad/eslint";
import { fix, fixed, HEAD, lint } from "./fixing";

describe("prefer-mock fixes", () => {
  it.each([
    ["({ id: 1 }) as unknown as User", "mock<User>({ id: 1 })"],
    ["save({ id: 1 } as any as User)", "save(mock<User>({ id: 1 }))"],
    ["save(({ id: 1, name: 'a' } as never) as User)", "save(mock<User>({ id: 1, name: 'a' }))"],
    ["save(<User>(<unknown>{}))", "save(mock<User>({}))"],
    ["save({ id: 1 } as User)", "save(mock<User>({ id: 1 }))"],
    ["save({ id: 1 } as Partial<User> as User)", "save(mock<User>({ id: 1 }))"],
    ["save({ id: 1 } as const as unknown as User)", "save(mock<User>({ id: 1 } as const))"],
    ["save({ id: 1 } satisfies object as User)", "save(mock<User>({ id: 1 } satisfies object))"],
    ["save({ id: 1, name: 'a', boss: { id: 2 } } as User)", "save(mock<User>({ id: 1, name: 'a', boss: { id: 2 } }))"],
    ["log({ level: 'low' } as unknown as Repo)", "log(mock<Repo>({ level: 'low' }))"],
    ["log({ kind: 'box', width: 1 } as Shape)", "log(mock<Shape>({ kind: 'box', width: 1 }))"],
    ["log({ users: [{ id: 1 }] } as Pick<Repo, 'users'>)", "log(mock<Pick<Repo, 'users'>>({ users: [{ id: 1 }] }))"],
    ["log({ a: { id: 1 } } as Repo['byName'])", "log(mock<Repo['byName']>({ a: { id: 1 } }))"],
    ["save({ id: 1 } as any, {} as never)", "save(mock({ id: 1 }), mock({}))"],
    ["const u: User = { id: 1 } as any", "const u: User = mock({ id: 1 })"],
    ["send({ id: 1 } as unknown as User)", "send(mock<User>({ id: 1 }))"],
    ["send({ id: 1 } as any)", "send(mock<User>({ id: 1 }))"],
    ["const f = () => ({ id: 1 }) as User", "const f = () => mock<User>({ id: 1 })"],
    ["function f() { return{ id: 1 } as User }", "function f() { return mock<User>({ id: 1 }) }"],
    ["function f<T extends User>() { return {} as T }", "function f<T extends User>() { return mock<T>({}) }"],
    ["new ({} as unknown as new () => User)()", "new (mock<new () => User>({}))()"],
    ["log({ owner: { id: 1 } as any } as unknown as Repo)", "log(mock<Repo>({ owner: mock({ id: 1 }) }))"],
    [
      "log({ find: vi.fn(), load: jest.fn(async () => mock<User>()) } as unknown as Repo)",
      "log(mock<Repo>({ find: vi.fn(), load: jest.fn(async () => mock<User>()) }))",
    ],
    [
      "log({ get: vi.fn() } as unknown as import('vitest').MockedObject<Repo>)",
      "log(mock<import('vitest').MockedObject<Repo>>({ get: vi.fn() }))",
    ],
    ["vi.doMock('a', () => ({}) as User)", "vi.doMock('a', () => mock<User>({}))"],
    [
      "const mockUser = {} as User; jest.mock('a', () => () => mockUser)",
      "const mockUser = mock<User>({}); jest.mock('a', () => () => mockUser)",
    ],
    [
      "const id = {} as User; vi.mock('a', () => ({ id: 1 }).id)",
      "const id = mock<User>({}); vi.mock('a', () => ({ id: 1 }).id)",
    ],
    [
      "save({ id: 1, name: 'a' } as any as User, { id: 1, name: 'a' } as Partial<User> as unknown as User)",
      "save(mock<User>({ id: 1, name: 'a' }), mock<User>({ id: 1, name: 'a' }))",
    ],
    ["const all: Record<string, User> = {} as any", "const all: Record<string, User> = mock({})"],
    ["const u: User | {} = { id: 1 } as any", "const u: User | {} = mock({ id: 1 })"],
    [
      "declare const part: { id: 1 }; save({ ...part } as User)",
      "declare const part: { id: 1 }; save(mock<User>({ ...part }))",
    ],
    [
      "log({ find: () => ({ id: 1 }) } as Pick<Repo, 'find'>)",
      "log(mock<Pick<Repo, 'find'>>({ find: () => mock({ id: 1 }) }))",
    ],
    ["namespace N { export const u = {} as User; }", "namespace N { export const u = mock<User>({}); }"],
    ["save((// a\n  {}) as User, </* b */User>{})", "save(mock<User>(// a\n  {}), mock<User>(/* b */ {}))"],
    [
      "save((<User/* a */>{}), ({} as/* b */User/* c */))",
      "save(mock<User>(/* a */ {}), mock<User>({} /* b */ /* c */))",
    ],
    ["save({} as/* a */(/* b */User))", "save(mock<(/* b */User)>({} /* a */))"],
    [
      "export type T = 1; export { save }; export * from './first'; export const u: User = {} as any;",
      "export type T = 1; export { save }; export * from './first'; export const u: User = mock({});",
    ],
    [
      "log({ get: () => ({ id: 1 }) } as unknown as { get: string[] | (() => User) })",
      "log(mock<{ get: string[] | (() => User) }>({ get: () => mock({ id: 1 }) }))",
    ],
    ["const wrong: string = 1; save({} as any)", "const wrong: string = 1; save(mock({}))"],
  ])("%s", (code, output) => {
    expect(fixed(code)).toStrictEqual([output]);
  });

  it.each([
    ["find: () => ({ id: 1 })", "find: () => mock({ id: 1 })"],
    ["find: (id) => (id ? { id } : undefined)", "find: (id) => (id ? mock({ id }) : undefined)"],
    [
      "find() { [1].map(() => { return {}; }); return { id: 1 }; }",
      "find() { [1].map(() => { return {}; }); return mock({ id: 1 }); }",
    ],
    ["find: function () { return { id: 1, name: 'a' }; }", "find: function () { return { id: 1, name: 'a' }; }"],
    ["find: function () { return { id: 1 }; }", "find: function () { return mock({ id: 1 }); }"],
    ["find(id) { if (id) return; return ({ id }); }", "find(id) { if (id) return; return mock({ id }); }"],
    ["find: (id) => (id ? undefined : { id })", "find: (id) => (id ? undefined : mock({ id }))"],
    ["find: (): User => ({ id: 1 })", "find: (): User => ({ id: 1 })"],
    ["find: vi.fn<Repo['find']>(() => ({ id: 1 }))", "find: vi.fn<Repo['find']>(() => ({ id: 1 }))"],
    ["find: my.spy(() => ({ id: 1 }))", "find: my.spy(() => ({ id: 1 }))"],
    ["find: spyOf(() => ({ id: 1 }))", "find: spyOf(() => ({ id: 1 }))"],
    ["find: () => make({ id: 1 })", "find: () => make({ id: 1 })"],
    ["get owner() { return { id: 1 }; }", "get owner() { return { id: 1 }; }"],
    ["[String()]() { return { id: 1 }; }", "[String()]() { return { id: 1 }; }"],
    ["[String()]: { id: 1 }", "[String()]: { id: 1 }"],
    ["load: vi.fn(() => Promise.resolve({ id: 1 }))", "load: vi.fn(() => Promise.resolve(mock<User>({ id: 1 })))"],
    ["load: async () => ({ id: 1 })", "load: async () => mock({ id: 1 })"],
    ["load: () => Promise.resolve({ id: 1 })", "load: () => Promise.resolve(mock({ id: 1 }))"],
    ["list: () => [{ id: 1 }]", "list: () => [mock({ id: 1 })]"],
    ["find: vi.fn(() => ({ id: 1 }))", "find: vi.fn(() => mock<User>({ id: 1 }))"],
    ["load: jest.fn(async () => ({ id: 1 }))", "load: jest.fn(async () => mock<User>({ id: 1 }))"],
    [
      "shelf: { top: vi.fn(() => ({ pages: 1 })) }",
      `shelf: { top: vi.fn(() => mock<ReturnType<NonNullable<Repo["shelf"]>["top"]>>({ pages: 1 })) }`,
    ],
  ])("a lambda that gives a partial: %s", (members, output) => {
    expect(fixed(`log({ ${members} } as unknown as Repo)`)).toStrictEqual([`log(mock<Repo>({ ${output} }))`]);
  });

  it.each([
    ["get(): Promise<Pair>", "get: vi.fn(async () => (PART))", 'Awaited<ReturnType<A["get"]>>'],
    ["get(): Pair[]", "get: vi.fn(() => [(PART)])", 'ReturnType<A["get"]>[number]'],
    ["get?(): Pair | null", "get: vi.fn(() => (PART))", 'NonNullable<ReturnType<NonNullable<A["get"]>>>'],
    ["[key: string]: () => Pair", "get: vi.fn(() => (PART))", "ReturnType<A[string]>"],
    ["[key: number]: () => Pair", "0: vi.fn(() => (PART))", "ReturnType<A[number]>"],
  ])("and spells out the way to a result that has no name: %s", (declared, members, path) => {
    const type = `interface A { ${declared.replace("Pair", "{ a: 1; b: 1 }")} }`;
    expect(fixed(`${type} log({ ${members.replace("PART", "{ a: 1 }")} } as unknown as A)`)).toStrictEqual([
      `${type} log(mock<A>({ ${members.replace("(PART)", `mock<${path}>({ a: 1 })`)} }))`,
    ]);
  });

  it("and names the type where a call would infer it", () => {
    expect(fixed("declare const u: User; Object.assign<User, User>(u, { id: 1 } as any)")[0]).toContain(
      "mock<User>({ id: 1 })",
    );
  });

  it.each([
    [
      "declare function f(a: { id: 2 }): 1; declare function f(a: User): 2; declare function f(a: { name: 2 }): 3;",
      "f(X)",
    ],
    ["declare function f(a: 1, b: Config): void; declare function f(a: 2, b: User | null): void;", "f(2, X)"],
    ["declare function f<T extends { id: 1; name: 'a' }>(a: T): void; declare function f(a: User): void;", "f(X)"],
    ["declare class C { constructor(a: string[]); constructor(a: User); }", "new C(X)"],
    ["declare const maybe: typeof send | undefined;", "maybe?.(X)"],
    ["declare function f<T>(make: () => User, other?: T): void;", "f(() => { return X; })"],
  ])("and names the type that fits best in %s", (declared, call) => {
    expect(fixed(declared + call.replace("X", "{ id: 1, name: 'a' } as any"))).toStrictEqual([
      declared + call.replace("X", "mock<User>({ id: 1, name: 'a' })"),
    ]);
  });

  it.each([
    "declare class C { constructor(a: User); } new C(X)",
    "[1].map(() => { const u: User = X; return u; })",
    "const held: { user: User } = { user: X }",
  ])("and names no type in %s", (code) => {
    expect(fixed(code.replace("X", "{} as any"))).toStrictEqual([code.replace("X", "mock({})")]);
  });

  it.each([
    ["", "{ get(): { a: 1; b: 1 } }", 'ReturnType<({ get(): { a: 1; b: 1 } })["get"]>'],
    ["interface A { get(): { a: 1; b: 1 } }", "A & Config", 'ReturnType<(A & Config)["get"]>'],
    ["interface A<T> { get(): { a: T; b: 1 } }", "A<1>", 'ReturnType<A<1>["get"]>'],
    ["interface A { in: { get(): { a: 1; b: 1 } } }", "A['in']", `ReturnType<A['in']["get"]>`],
    ["", "{ get(): { a: 1; b: 1 } & User }", 'ReturnType<({ get(): { a: 1; b: 1 } & User })["get"]>'],
    ["", "{ get(): User & { a: 1; b: 1 } }", 'ReturnType<({ get(): User & { a: 1; b: 1 } })["get"]>'],
    ["export interface Mine { a: 1; b: 1 }", "{ get(): Mine }", "Mine"],
    ["type Mine = { a: 1; b: 1 };", "{ get(): Readonly<Mine> }", "Readonly<Mine>"],
  ])("and writes the result's type in a way that compiles: %s %s", (declared, type, result) => {
    expect(fixed(`${declared} log({ get: vi.fn(() => ({ a: 1 })) } as unknown as ${type})`)).toStrictEqual([
      `${declared} log(mock<${type}>({ get: vi.fn(() => mock<${result}>({ a: 1 })) }))`,
    ]);
  });

  it.each(["", "interface User { other: 1 }"])("and uses no name that means nothing, or another type: %s", (other) => {
    const head = `import { mock, spy } from "testquad"; import type { Repo } from "./world"; ${other}`;
    expect(fix(`${head} ({ list: spy(() => [{ id: 1 }]) }) as unknown as Repo`).output).toBe(
      `${head} mock<Repo>({ list: spy(() => [mock<ReturnType<Repo["list"]>[number]>({ id: 1 })]) })`,
    );
  });

  it("and keeps every comment", () => {
    const code = "save((/* a */ { /* b */ } /* c */ as // d\n unknown as Pick<User, /* e */ keyof User>) /* f */)";
    expect(fixed(code)).toStrictEqual([
      "save(mock<Pick<User, /* e */ keyof User>>(/* a */ { /* b */ } /* c */ // d\n ) /* f */)",
    ]);
  });

  it("any number of casts, though the first is turned off", () => {
    const casts = "save({} as any);\n".repeat(20);
    const head = `import { save } from "./world";\n`;
    const off = "save({} as any); // eslint-disable-line\n";
    expect(fix(head + off + casts).output).toBe(
      `${head}import { mock } from "testquad";\n${off}${casts.replaceAll("{} as any", "mock({})")}`,
    );
  });

  it("with a report that says what to write", () => {
    expect(lint(`${HEAD}save({} as User, {} as any)`)).toStrictEqual([
      ["{} as User", "This cast keeps the compiler from checking the members. Use mock<User>({ … })."],
      ["{} as any", "This cast keeps the compiler from checking the members. Use mock({ … })."],
    ]);
  });
});

it("prefer-mock is in the strict config, and not in the recommended one", () => {
  const { recommended, strict } = plugin.configs;
  expect(strict.rules).toStrictEqual({ ...recommended.rules, "testquad/prefer-mock": "error" });
  expect([recommended.rules["testquad/prefer-mock"], strict.name]).toStrictEqual([undefined, "testquad/strict"]);
});
