import { cases } from "./cases";

const add = cases();

describe("a cast of a literal becomes a mock", () => {
  for (const [code, output] of [
    ["({ id: 1 }) as unknown as User", "mock.data<User>({ id: 1 })"],
    ["save({ id: 1 } as any as User)", "save(mock.data<User>({ id: 1 }))"],
    ["save(({ id: 1, name: 'a' } as never) as User)", "save(mock.data<User>({ id: 1, name: 'a' }))"],
    ["save(<User>(<unknown>{}))", "save(mock.data<User>({}))"],
    ["save({ id: 1 } as User)", "save(mock.data<User>({ id: 1 }))"],
    ["save({ id: 1 } as Partial<User> as User)", "save(mock.data<User>({ id: 1 }))"],
    ["save({ id: 1 } as const as unknown as User)", "save(mock.data<User>({ id: 1 } as const))"],
    ["save({ id: 1 } satisfies object as User)", "save(mock.data<User>({ id: 1 } satisfies object))"],
    [
      "save({ id: 1, name: 'a', boss: { id: 2 } } as User)",
      "save(mock.data<User>({ id: 1, name: 'a', boss: { id: 2 } }))",
    ],
    ["log({ level: 'low' } as unknown as Repo)", "log(mock.data<Repo>({ level: 'low' }))"],
    ["log({ kind: 'box', width: 1 } as Shape)", "log(mock.data<Shape>({ kind: 'box', width: 1 }))"],
    [
      "log({ users: [{ id: 1 }] } as Pick<Repo, 'users'>)",
      "log(mock.data<Pick<Repo, 'users'>>({ users: [{ id: 1 }] }))",
    ],
    ["log({ a: { id: 1 } } as Repo['byName'])", "log(mock.data<Repo['byName']>({ a: { id: 1 } }))"],
    ["save({ id: 1 } as any, {} as never)", "save(mock.data({ id: 1 }), mock.data({}))"],
    ["const u: User = { id: 1 } as any", "const u: User = mock.data({ id: 1 })"],
    ["send({ id: 1 } as unknown as User)", "send(mock.data<User>({ id: 1 }))"],
    ["send({ id: 1 } as any)", "send(mock.data<User>({ id: 1 }))"],
    ["const f = () => ({ id: 1 }) as User", "const f = () => mock.data<User>({ id: 1 })"],
    ["function f() { return{ id: 1 } as User }", "function f() { return mock.data<User>({ id: 1 }) }"],
    ["function f<T extends User>() { return {} as T }", "function f<T extends User>() { return mock.data<T>({}) }"],
    ["new ({} as unknown as new () => User)()", "new (mock.data<new () => User>({}))()"],
    ["log({ owner: { id: 1 } as any } as unknown as Repo)", "log(mock.data<Repo>({ owner: mock.data({ id: 1 }) }))"],
    [
      "log({ find: vi.fn(), load: jest.fn(async () => mock<User>()) } as unknown as Repo)",
      "log(mock<Repo>({ find: vi.fn(), load: jest.fn(async () => mock<User>()) }))",
    ],
    [
      "log({ get: vi.fn() } as unknown as import('vitest').MockedObject<Repo>)",
      "log(mock<import('vitest').MockedObject<Repo>>({ get: vi.fn() }))",
    ],
    ["vi.doMock('a', () => ({}) as User)", "vi.doMock('a', () => mock.data<User>({}))"],
    [
      "save({ id: 1, name: 'a' } as any as User, { id: 1, name: 'a' } as Partial<User> as unknown as User)",
      "save(mock.data<User>({ id: 1, name: 'a' }), mock.data<User>({ id: 1, name: 'a' }))",
    ],
    ["const all: Record<string, User> = {} as any", "const all: Record<string, User> = mock.data({})"],
    ["const u: User | {} = { id: 1 } as any", "const u: User | {} = mock.data({ id: 1 })"],
    [
      "declare const part: { id: 1 }; save({ ...part } as User)",
      "declare const part: { id: 1 }; save(mock.data<User>({ ...part }))",
    ],
    [
      "log({ find: () => ({ id: 1 }) } as Pick<Repo, 'find'>)",
      "log(mock<Pick<Repo, 'find'>>({ find: () => mock.data({ id: 1 }) }))",
    ],
    ["namespace N { export const u = {} as User; }", "namespace N { export const u = mock.data<User>({}); }"],
    ["save((// a\n  {}) as User, </* b */User>{})", "save(mock.data<User>(// a\n  {}), mock.data<User>(/* b */ {}))"],
    [
      "save((<User/* a */>{}), ({} as/* b */User/* c */))",
      "save(mock.data<User>(/* a */ {}), mock.data<User>({} /* b */ /* c */))",
    ],
    ["save({} as/* a */(/* b */User))", "save(mock.data<(/* b */User)>({} /* a */))"],
    [
      "export type T = 1; export { save }; export * from './first'; export const u: User = {} as any;",
      "export type T = 1; export { save }; export * from './first'; export const u: User = mock.data({});",
    ],
    [
      "log({ get: () => ({ id: 1 }) } as unknown as { get: string[] | (() => User) })",
      "log(mock<{ get: string[] | (() => User) }>({ get: () => mock.data({ id: 1 }) }))",
    ],
    ["const wrong: string = 1; save({} as any)", "const wrong: string = 1; save(mock.data({}))"],
  ])
    add(code, output);
  add(
    "save((/* a */ { /* b */ } /* c */ as // d\n unknown as Pick<User, /* e */ keyof User>) /* f */)",
    "save(mock.data<Pick<User, /* e */ keyof User>>(/* a */ { /* b */ } /* c */ // d\n ) /* f */)",
  );
  add(`save({} as { a?: "//" } as unknown as User)`, "save(mock.data<User>({}))");
  add(
    "log({ owner: { boss: { id: 1 } as any } as any } as unknown as Repo)",
    "log(mock.data<Repo>({ owner: mock.data({ boss: mock.data({ id: 1 }) }) }))",
  );
});

describe("it is a proxy only if a function is written in it", () => {
  for (const members of [
    "find: () => undefined",
    "find: function () { return undefined; }",
    "find() { return undefined; }",
    "find: vi.fn()",
    "find: (jest.fn().mockReturnValue(undefined) as any)",
    "shelf: { top: vi.fn() }",
    "...{ users: [] }, find: vi.fn()",
  ])
    add(`log({ ${members} } as unknown as Repo)`, `log(mock<Repo>({ ${members} }))`);
  add(
    "log({ all: [() => 1] } as { all: Function[]; n: 1 })",
    "log(mock<{ all: Function[]; n: 1 }>({ all: [() => 1] }))",
  );
  for (const members of [
    "find",
    "find: find",
    "get level() { return Level.Low; }",
    "['find']: vi.fn()",
    "find: vi.fn(), ...{ find: undefined as any }",
    "find: vi.fn(), get owner() { return user; }",
    "users: [].map(() => user)",
  ]) {
    const top = "declare const find: Repo['find'], user: User;";
    add(`${top} log({ ${members} } as unknown as Repo)`, `${top} log(mock.data<Repo>({ ${members} }))`);
  }
  for (const [code, output] of [
    ["Object.freeze(X)", "Object.freeze(X)"],
    ["structuredClone(X)", "structuredClone(X)"],
    ["log(X); util.types.isProxy", "log(X); util.types.isProxy"],
    ["mock.deep<{ repo: Repo }>({ repo: X })", "mock.deep<{ repo: Repo }>({ repo: X })"],
    ["const repo = X; mock.strict({ repo })", "const repo = X; mock.strict({ repo })"],
    ["log(X); import('testquad/substitute')", "log(X); import('testquad/substitute')"],
    ["log(X); import('testquad').then(({ when }) => when)", "log(X); import('testquad').then(({ when }) => when)"],
  ])
    add(
      code.replace("X", "{ find: vi.fn() } as unknown as Repo"),
      output.replace("X", "mock.data<Repo>({ find: vi.fn() })"),
    );
  add(
    "log({ find: vi.fn() } as unknown as Repo, Array.from([]))",
    "log(mock<Repo>({ find: vi.fn() }), Array.from([]))",
  );
  // Another file of this project could hand it to mock.deep.
  add(
    "export const repo = { find: vi.fn() } as unknown as Repo",
    "export const repo = mock.data<Repo>({ find: vi.fn() })",
  );
});

describe("a lambda's partial result becomes data", () => {
  for (const [members, output] of [
    ["find: () => ({ id: 1 })", "find: () => mock.data({ id: 1 })"],
    ["find: (id) => (id ? { id } : undefined)", "find: (id) => (id ? mock.data({ id }) : undefined)"],
    [
      "find() { [1].map(() => { return {}; }); return { id: 1 }; }",
      "find() { [1].map(() => { return {}; }); return mock.data({ id: 1 }); }",
    ],
    ["find: function () { return { id: 1, name: 'a' }; }", "find: function () { return { id: 1, name: 'a' }; }"],
    ["find: function () { return { id: 1 }; }", "find: function () { return mock.data({ id: 1 }); }"],
    ["find(id) { if (id) return; return ({ id }); }", "find(id) { if (id) return; return mock.data({ id }); }"],
    ["find: (id) => (id ? undefined : { id })", "find: (id) => (id ? undefined : mock.data({ id }))"],
    ["load: vi.fn(() => Promise.resolve({ id: 1 }))", "load: vi.fn(() => Promise.resolve(mock.data<User>({ id: 1 })))"],
    ["load: async () => ({ id: 1 })", "load: async () => mock.data({ id: 1 })"],
    ["load: () => Promise.resolve({ id: 1 })", "load: () => Promise.resolve(mock.data({ id: 1 }))"],
    ["list: () => [{ id: 1 }]", "list: () => [mock.data({ id: 1 })]"],
    ["find: vi.fn(() => ({ id: 1 }))", "find: vi.fn(() => mock.data<User>({ id: 1 }))"],
    ["load: jest.fn(async () => ({ id: 1 }))", "load: jest.fn(async () => mock.data<User>({ id: 1 }))"],
    [
      "shelf: { top: vi.fn(() => ({ pages: 1 })) }",
      `shelf: { top: vi.fn(() => mock.data<ReturnType<NonNullable<Repo["shelf"]>["top"]>>({ pages: 1 })) }`,
    ],
  ])
    add(`log({ ${members} } as unknown as Repo)`, `log(mock<Repo>({ ${output} }))`);
  for (const [declared, members, path] of [
    ["get(): Promise<Pair>", "get: vi.fn(async () => (PART))", 'Awaited<ReturnType<A["get"]>>'],
    ["get(): Pair[]", "get: vi.fn(() => [(PART)])", 'ReturnType<A["get"]>[number]'],
    ["get?(): Pair | null", "get: vi.fn(() => (PART))", 'NonNullable<ReturnType<NonNullable<A["get"]>>>'],
    ["[key: string]: () => Pair", "get: vi.fn(() => (PART))", "ReturnType<A[string]>"],
    ["[key: number]: () => Pair", "0: vi.fn(() => (PART))", "ReturnType<A[number]>"],
  ]) {
    const type = `interface A { ${declared.replace("Pair", "{ a: 1; b: 1 }")} }`;
    add(
      `${type} log({ ${members.replace("PART", "{ a: 1 }")} } as unknown as A)`,
      `${type} log(mock<A>({ ${members.replace("(PART)", `mock.data<${path}>({ a: 1 })`)} }))`,
    );
  }
  for (const [declared, type, result] of [
    ["", "{ get(): { a: 1; b: 1 } }", 'ReturnType<({ get(): { a: 1; b: 1 } })["get"]>'],
    ["interface A { get(): { a: 1; b: 1 } }", "A & Config", 'ReturnType<(A & Config)["get"]>'],
    ["interface A<T> { get(): { a: T; b: 1 } }", "A<1>", 'ReturnType<A<1>["get"]>'],
    ["interface A { in: { get(): { a: 1; b: 1 } } }", "A['in']", `ReturnType<A['in']["get"]>`],
    ["", "{ get(): { a: 1; b: 1 } & User }", 'ReturnType<({ get(): { a: 1; b: 1 } & User })["get"]>'],
    ["", "{ get(): User & { a: 1; b: 1 } }", 'ReturnType<({ get(): User & { a: 1; b: 1 } })["get"]>'],
    ["interface Mine { a: 1; b: 1 }", "{ get(): Mine }", "Mine"],
    ["type Mine = { a: 1; b: 1 };", "{ get(): Readonly<Mine> }", "Readonly<Mine>"],
  ])
    add(
      `${declared} log({ get: vi.fn(() => ({ a: 1 })) } as unknown as ${type})`,
      `${declared} log(mock<${type}>({ get: vi.fn(() => mock.data<${result}>({ a: 1 })) }))`,
    );
  add(
    "{ interface User { other: 1 } log({ list: vi.fn(() => [{ id: 1 }]) } as unknown as Repo) }",
    `{ interface User { other: 1 } log(mock<Repo>({ list: vi.fn(() => [mock.data<ReturnType<Repo["list"]>[number]>({ id: 1 })]) })) }`,
  );
});

describe("a cast to any names its type only where a call would infer that", () => {
  for (const [declared, call] of [
    [
      "declare function f(a: { id: 2 }): 1; declare function f(a: User): 2; declare function f(a: { name: 2 }): 3;",
      "f(X)",
    ],
    ["declare function f(a: 1, b: Config): void; declare function f(a: 2, b: User | null): void;", "f(2, X)"],
    ["declare function f<T extends { id: 1; name: 'a' }>(a: T): void; declare function f(a: User): void;", "f(X)"],
    ["declare class C { constructor(a: string[]); constructor(a: User); }", "new C(X)"],
    ["declare const maybe: typeof send | undefined;", "maybe?.(X)"],
    ["declare function f<T>(make: () => User, other?: T): void;", "f(() => { return X; })"],
  ])
    add(
      declared + call.replace("X", "{ id: 1, name: 'a' } as any"),
      declared + call.replace("X", "mock.data<User>({ id: 1, name: 'a' })"),
    );
  for (const code of [
    "declare class C { constructor(a: User); } new C(X)",
    "[1].map(() => { const u: User = X; return u; })",
    "const held: { user: User } = { user: X }",
  ])
    add(code.replace("X", "{} as any"), code.replace("X", "mock.data({})"));
});

describe("an array becomes data", () => {
  add("log([{ id: 1 }] as unknown as User[])", "log(mock.data<User[]>([{ id: 1 }]))");
  add("log([{ id: 1 }] as User[])", "log(mock.data<User[]>([{ id: 1 }]))");
  add(
    "log([{ find() { return undefined; } }] as any as Repo[])",
    "log(mock.data<Repo[]>([{ find() { return undefined; } }]))",
  );
  add("const all: User[] = [{ id: 1 }] as any", "const all: User[] = mock.data([{ id: 1 }])");
  add("log([] as User[], [{ id: 1, name: 'a' }] as User[], [1] as const)");
});

describe("a constant that is made from a literal becomes data", () => {
  add("const fake = { id: 1 }; save(fake as unknown as User)", "const fake = { id: 1 }; save(mock.data<User>(fake))");
  add("const fake = { id: 1 } as const; save(fake as any)", "const fake = { id: 1 } as const; save(mock.data(fake))");
  add(
    "const fake = { find: vi.fn() }; log(fake as unknown as Repo); fake.find.mockClear()",
    "const fake = { find: vi.fn() }; log(mock.data<Repo>(fake)); fake.find.mockClear()",
  );
  add(
    "const fake: Partial<User> = {}; save(fake as User)",
    "const fake: Partial<User> = {}; save(mock.data<User>(fake))",
  );
  add(
    "const fake = { id: 1 } as Partial<User>; save(fake as User)",
    "const fake = { id: 1 } as Partial<User>; save(mock.data<User>(fake))",
  );
  add("let fake = { id: 1 }; save(fake as unknown as User)");
  add("const fake = new Config(), { port } = { port: {} }; save(fake as unknown as User, port as User)");
  add("const fake = { id: 1 }; (fake as any).more = 1");
  add("const fake = { id: 1 }; ((fake: Config) => save(fake as unknown as User))");
});

describe("a cast that hides nothing is left, and not reported", () => {
  add("save({ id: 1, name: 'a' } as User)");
  add("declare const u: User; save({ ...u } as User)");
  add("log({ kind: 'dot', x: 1 } as Shape, {} as Record<string, User>)");
  add("log({ id: 1 } as const, { id: 1 } as Partial<User>, {} as unknown, save as unknown as User)");
});

describe("a cast with no type takes the one that its use asks for, if the file can name that", () => {
  add("const ann = { id: 1 } as any; save(ann);", "const ann = mock.data<User>({ id: 1 }); save(ann);");
  add(
    "let ann: any; ann = { id: 1 } as any; save(ann, ann);",
    "let ann: any; ann = mock.data<User>({ id: 1 }); save(ann, ann);",
  );
  add(
    "const ann = { id: 1 } as any, bob = { id: 2 } as any; save(ann, bob); log(bob.more);",
    "const ann = mock.data<User>({ id: 1 }), bob = { id: 2 } as any; save(ann, bob); log(bob.more);",
    ["{ id: 2 }", expect.stringMatching(/would not compile: Property 'more'/)],
  );
  add("const ann = { nmae: 1 } as any; save(ann);", undefined, ["nmae", expect.stringMatching(/^`nmae` is not a/)]);
  add("{ type User = 1; const ann = { id: 1 } as any; save(ann); }", undefined, [
    "{ id",
    expect.stringMatching(/^Nothing here/),
  ]);
  add(
    "const some = [{ id: 1 }] as any; const all: Repo['users'] = some;",
    "const some = mock.data<User[]>([{ id: 1 }]); const all: Repo['users'] = some;",
  );
  add("{ interface User { id: 1 } const some = [{ id: 1 }] as any; const all: Repo['users'] = some; }", undefined, [
    "[{ id",
    expect.stringMatching(/^Nothing here/),
  ]);
  add(
    "const repo = { users: [] } as any; const kept: Repo = repo; repo.users.push({ id: 1 } as any);",
    "const repo = mock.data<Repo>({ users: [] }); const kept: Repo = repo; repo.users.push(mock.data({ id: 1 }));",
  );
  add(
    "page.evaluate(() => ({ nmae: 1 }) as User);",
    undefined,
    ["({ nmae", expect.stringMatching(/^This code is sent/)],
    ["nmae"],
  );
  add("const both = {} as any; save(both); const repo: Repo = both;", undefined, [
    "{} as",
    expect.stringMatching(/^Nothing here/),
  ]);
});

describe("a name is known by its declaration", () => {
  for (const code of [
    "log('saves when asked', X)",
    "const when = 1, other = { strict() {} }; other.strict(); log(X)",
    "class Rules { evaluate(repo: Repo) {} evaluateAccess(repo: Repo) {} } new Rules().evaluate(X); new Rules().evaluateAccess(X)",
  ])
    add(
      code.replaceAll("X", "{ find: vi.fn() } as unknown as Repo"),
      code.replaceAll("X", "mock<Repo>({ find: vi.fn() })"),
    );
  add(
    "function own(vi: { fn(): any }) { log({ find: vi.fn() } as unknown as Repo); }",
    "function own(vi: { fn(): any }) { log(mock.data<Repo>({ find: vi.fn() })); }",
  );
});

describe("with no semicolons, the next line stays a statement of its own", () => {
  for (const next of ["(() => {})()", "// why\n['a'].join()", "`a`.trim()"])
    add(`const u = {} as unknown as User\n${next}`, `const u = mock.data<User>({});\n${next}`);
  add("const u = {} as unknown as User // not (this)\nlog(u)", "const u = mock.data<User>({}) // not (this)\nlog(u)");
});
