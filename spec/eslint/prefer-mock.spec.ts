import { readFileSync } from "node:fs";
import { join } from "node:path";
import plugin from "testquad/eslint";
import { fix, lint } from "./fixing";

const HEAD = `import { mock } from "testquad";
import { Config, Level, log, pick, type Repo, save, send, type Shape, type User } from "./world";
declare const vi: typeof import("vitest").vi, jest: typeof import("@jest/globals").jest;
`;

function fixed(code) {
  const { output, reports } = fix(HEAD + code);
  return [output.slice(HEAD.length), ...reports];
}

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

  it("and names the type where a call would infer it", () => {
    expect(fixed("declare const u: User; Object.assign<User, User>(u, { id: 1 } as any)")[0]).toContain(
      "mock<User>({ id: 1 })",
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

describe("prefer-mock leaves alone", () => {
  it.each([
    "save({ id: 1, name: 'a' } as User)",
    "declare const u: User; save({ ...u } as User)",
    "log({ kind: 'dot', x: 1 } as Shape, {} as Record<string, User>)",
    "log({ id: 1 } as const, { id: 1 } as Partial<User>)",
    "log({ id: 1 } as any, { id: 1 } as any); const loose = {} as any",
    "log({} as unknown as any, {} as unknown as never); log({} as unknown)",
    "type Loose = any; log({} as unknown as Loose)",
    "log([] as unknown as User, save as unknown as User)",
    "jest.enableAutomock(); save({} as User)",
    "declare const structuredClone: any, page: any; structuredClone([{} as User]); page.$eval('a', () => ({}) as User)",
    "vi.mock('a', () => ({}) as unknown as User)",
    "vi.hoisted(() => ({ user: {} as User }))",
    "jest.mock('a').mock('b', () => ({}) as User)",
    "import { vi as v } from 'vitest'; v.mock('a', () => ({}) as User)",
    "function make() { return inner(); } function inner() { return {} as User; } vi.hoisted(make)",
    "const user = {} as User; jest.mock('a', () => ({ user }))",
    "// @ts-expect-error why\n// more\nsave(\n{} as User, 1)",
    "log({\n/* @ts-ignore */\nid: 1 } as User)",
  ])("%s", (code) => {
    expect(lint(HEAD + code)).toStrictEqual([]);
  });

  it("a file that is not checked", () => {
    expect(lint(`// @ts-nocheck\n${HEAD}save({} as User)`)).toStrictEqual([]);
  });

  it("but not the line after one under a directive", () => {
    expect(lint(`${HEAD}// @ts-expect-error why\nsave(1);\nsave({} as User)`)).toHaveLength(1);
  });
});

describe("prefer-mock says what a cast hides", () => {
  it.each([
    [
      "log({ port: 1, getFeatures() {} } as unknown as Config)",
      ["getFeatures", "`getFeatures` is not a member of `Config`."],
    ],
    [
      "log({ secret: 'a', cache: 'b' } as unknown as Config)",
      ["secret", "`secret` is private in `Config`."],
      ["cache", "`cache` is protected in `Config`."],
    ],
    ["log({ owner: { nmae: 'a' } } as unknown as Repo)", ["nmae", "`nmae` is not a member of `User`."]],
    [
      "log({ kind: 'box', width: 1, depth: 1 } as unknown as Shape)",
      ["depth", expect.stringContaining('`depth` is not a member of `{ kind: "box";')],
    ],
    [
      "save({ id: 'a' } as any)",
      ["id", "`id` has another type in `User`: Type 'string' is not assignable to type 'number'."],
    ],
    [
      "log({ level: 'low' } as unknown as Repo)",
      ["level", expect.stringMatching(/^`level` has another type in `Repo`: Type '"low"' is not/)],
    ],
    [
      "log({ find: () => ({ id: 'a' }) } as unknown as Repo)",
      ["id", expect.stringContaining("`id` has another type in `User`")],
    ],
    [
      "log({ id: 'a', extra: 1 } as unknown as User)",
      ["id", expect.stringContaining("another type")],
      ["extra", "`extra` is not a member of `User`."],
    ],
    [
      "log({} as unknown as string)",
      ["{} as unknown as string", expect.stringMatching(/^This cast hides an error. As a mock of `string`: /)],
    ],
  ])("%s", (code, ...reports) => {
    expect(fixed(code)).toStrictEqual([code, ...reports]);
  });

  it("in five reports at most", () => {
    expect(lint(`${HEAD}log({ a: 1, b: 1, c: 1, d: 1, e: 1, f: 1 } as unknown as User)`)).toHaveLength(5);
  });

  it("and fixes the casts beside it and inside it", () => {
    const [output, ...reports] = fixed(
      "save({ id: 'a' } as any, { id: 1 } as any); log({ no: 1, owner: {} as User, users: [{} as any] } as unknown as Repo)",
    );
    expect(output).toBe(
      "save({ id: 'a' } as any, mock({ id: 1 })); log({ no: 1, owner: mock<User>({}), users: [{} as any] } as unknown as Repo)",
    );
    expect(reports.map(([at]) => at)).toStrictEqual(["id", "no"]);
  });

  it("or which other line would break, and blames no other cast for that", () => {
    const code =
      "save({} as any);\nfunction f(): void {\nlet u: User | string = {} as any;\nif (typeof u === 'string') log(u.length);\nsave({} as User); }";
    expect(fixed(code)).toStrictEqual([
      code.replace("save({} as any)", "save(mock({}))").replace("{} as User", "mock<User>({})"),
      [
        "{} as any",
        expect.stringMatching(
          /^With a mock of `.*` in place of this cast, line 7 would not compile: Property 'length'/,
        ),
      ],
    ]);
  });

  it("or that an export would get another type", () => {
    const code =
      "export const some = { user: {} as any } satisfies { user: User };\nexport const one: User = {} as any;";
    expect(fixed(code)).toStrictEqual([
      code.replace("= {} as any", "= mock({})"),
      ["{} as any", "A mock could replace this cast, but it would change the type of an export."],
    ]);
  });

  it.each([
    ["const everywhere = 1;", "everywhere"],
    ["interface Array<T> { mine: T }", "Array"],
  ])("or that other files need the global in %s", (declaration, name) => {
    expect(lint(`const local = {} as { id: 1 }; ${declaration}`)).toStrictEqual([
      [
        "{} as { id: 1 }",
        `A mock could replace this cast, but an import here would hide the global \`${name}\` from other files.`,
      ],
    ]);
  });

  it("in the user's own types", () => {
    expect(lint(`${HEAD}log({ id: 1 } as unknown as string, { length: 0 } as unknown as User[])`).join()).not.toMatch(
      /MockLiteral|'undefined'/,
    );
  });

  it("or that its variable would have no type", () => {
    const code = "const user = { get boss() { return user; } } as unknown as User;";
    const [output, ...reports] = fixed(code);
    expect([output, reports.length > 0]).toStrictEqual([code, true]);
  });
});

describe("prefer-mock's import", () => {
  const USE = "export const u = {} as { id: number };";
  const used = (name) => `export const u = ${name}<{ id: number }>({});`;

  it.each([
    ["", `import { mock } from "testquad";\n`, "mock"],
    [
      "/** @jest-environment node */\n'use strict';\n",
      `/** @jest-environment node */\n'use strict';\nimport { mock } from "testquad";\n`,
      "mock",
    ],
    ["// @ts-ignore\nlet a\n", `import { mock } from "testquad"\n// @ts-ignore\nlet a\n`, "mock"],
    [
      "import './world'\r\nimport './first' // why\r\nlet a\r\n",
      "import './world'\r\nimport './first' // why\r\nimport { mock } from 'testquad'\r\nlet a\r\n",
      "mock",
    ],
    [`import { spy } from "testquad";\n`, `import { spy, mock } from "testquad";\n`, "mock"],
    [`import { mock as m } from "testquad";\n`, `import { mock as m } from "testquad";\n`, "m"],
    [`import * as tq from "testquad";\n`, `import * as tq from "testquad";\n`, "tq.mock"],
    [
      `import type { MockLiteral } from "testquad";\n`,
      `import type { MockLiteral } from "testquad";\nimport { mock } from "testquad";\n`,
      "mock",
    ],
    [
      `import { mock } from "testquad";\n(mock: 1) => mock;\n`,
      `import { mock, mock as typedMock } from "testquad";\n(mock: 1) => mock;\n`,
      "typedMock",
    ],
    ["let mock, typedMock;\n", `import { mock as typedMock2 } from "testquad";\nlet mock, typedMock;\n`, "typedMock2"],
    ["mock();\n", `import { mock as typedMock } from "testquad";\nmock();\n`, "typedMock"],
    [
      "const { mock: a } = { mock: 1 }, b = { a }.a; class C { mock = 1 }\n",
      `import { mock } from "testquad";\nconst { mock: a } = { mock: 1 }, b = { a }.a; class C { mock = 1 }\n`,
      "mock",
    ],
    [
      `import w = require("./world");\n`,
      `import w = require("./world");\nimport testquad = require("testquad");\n`,
      "testquad.mock",
    ],
    [
      "declare const require: any;\nconst w = require('w');\n",
      "declare const require: any;\nconst w = require('w');\nimport testquad = require('testquad');\n",
      "testquad.mock",
    ],
  ])("follows the file: %j", (head, output, name) => {
    expect(fix(head + USE)).toStrictEqual({ output: output + used(name), reports: [] });
  });

  it("makes a module of a script whose names are its own", () => {
    expect(fix("const first = {} as { id: 1 };").output).toBe(
      `import { mock } from "testquad";\nconst first = mock<{ id: 1 }>({});`,
    );
  });

  it("is CommonJS in a .cts file", () => {
    expect(fix(USE, "common.cts").output).toBe(`import testquad = require("testquad");\n${used("testquad.mock")}`);
  });

  it("comes before the first cast", () => {
    expect(fix(`${USE}\nimport "./world";`).output).toBe(
      `import { mock } from "testquad";\n${used("mock")}\nimport "./world";`,
    );
  });
});

it("prefer-mock gives each file of a project its own verdicts, which it reaches together", () => {
  const read = (file) => readFileSync(join(__dirname, "casts", file), "utf8");
  const files = ["first.ts", "second.ts", "third.ts", "first.ts"];
  expect(files.map((file) => lint(read(file), file).map(([at]) => at))).toStrictEqual([
    ["{ id: 1 } as unknown as User"],
    ["nmae"],
    ["id", "{ id: 3 } as User"],
    ["{ id: 1 } as unknown as User"],
  ]);
});

it("prefer-mock is in the strict config, and not in the recommended one", () => {
  const { recommended, strict } = plugin.configs;
  expect(strict.rules).toStrictEqual({ ...recommended.rules, "testquad/prefer-mock": "error" });
  expect([recommended.rules["testquad/prefer-mock"], strict.name]).toStrictEqual([undefined, "testquad/strict"]);
});
