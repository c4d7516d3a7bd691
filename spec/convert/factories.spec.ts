import { cases } from "./cases";

const DB = `export declare function load(id: number): Promise<{ name: string; age: number }>;
export declare const pool: { size: number; close(): void };
export declare class Client { ping(): string }
export interface Row { id: number }`;
const RUNNERS = `declare const vi: typeof import("vitest").vi, jest: typeof import("@jest/globals").jest;\n`;
const files = {
  "db.ts": DB,
  "node_modules/fine/index.d.ts": "export declare function go(): void;",
  "node_modules/untyped/index.js": "",
};
const CHECK = ` satisfies MockExports<typeof import("./db")>`;

describe("in a file that has the import", () => {
  const add = cases({ head: `import type { MockExports } from "testquad";\n${RUNNERS}`, files });
  const stays = (code, ...findings) => add(code, code, ...findings);

  describe("a factory's literal is checked", () => {
    for (const marked of [
      `vi.mock("./db", () => ({ load: vi.fn() })@)`,
      `jest.mock("./db", () => ({ __esModule: true, load: async () => ({ name: "Ann" }) })@)`,
      `vi.mock("./db", () => ({})@)`,
      `vi.mock(import("./db"), () => ({ load: async () => ({ name: "Ann", age: 1 }) })@)`,
      `vi.mock("./db", async (real) => { const all = await real<typeof import("./db")>(); return { ...all, pool: { size: 1 } }@; })`,
      `jest.mock("./db", function () { if (Math.random()) return {}@; [1].map(() => { return { a: 1 }; }); return ({ Client: jest.fn() })@; })`,
      `vi.doMock("./db", () => ({ load: vi.fn() })@)`,
      `jest.unstable_mockModule("./db", () => ({ load: jest.fn<any>() })@)`,
      `jest.mock("./db", () => ({})@).mock("./db", () => ({})@)`,
      "vi.mock(`./db`, () => ({})@)",
    ])
      add(marked.replaceAll("@", ""), marked.replaceAll("@", CHECK));
    add(`vi.mock("./db", () => ({}) as any)`, `vi.mock("./db", () => ({})${CHECK} as any)`, [
      "({})",
      expect.stringMatching(/^Nothing here/),
    ]);
    add(
      "vi.mock('fine', () => ({ go() {} }))",
      "vi.mock('fine', () => ({ go() {} }) satisfies MockExports<typeof import('fine')>)",
    );
    add(
      `jest.mock("./db", () => ({ ...jest.requireActual<any>("./db"), pool: {} }))`,
      `jest.mock("./db", () => ({ ...jest.requireActual<any>("./db"), pool: {} })${CHECK})`,
      ["...jest", expect.stringMatching(/^This spreads `any`/)],
    );
  });

  describe("what does not fit its module is reported", () => {
    const noExport = (name) => [name, `\`${name}\` is not an export of \`"./db"\`.`];
    stays(`vi.mock("./db", () => ({ save: vi.fn(), load: vi.fn(), Row: vi.fn() }))`, noExport("save"), noExport("Row"));
    stays(
      `vi.doMock("./db", () => ({ save: vi.fn() }) as any)`,
      ["({ save", expect.stringMatching(/^Nothing here/)],
      noExport("save"),
    );
    stays(`vi.mock(import("./db"), () => ({ load: vi.fn(), save: vi.fn() }))`, noExport("save"));
    stays(`jest.mock("./db", () => ({ ...jest.requireActual<any>("./db"), save() {} }))`, noExport("save"));
    stays(`vi.mock("./db", () => ({ pool: { size: 1, open() {} } }))`, ["open", "`open` is not a member of `pool`."]);
    stays(`vi.mock("./db", () => ({ pool: { size: "a" } }))`, ["size", '`size` is a number, but the fake is "a".']);
    stays(`vi.mock("./db", () => ({ load: vi.fn(() => "Ann") }))`, [
      '"Ann"',
      expect.stringMatching(/^`load\(\)` gives a promise/),
    ]);
    stays(`declare const part: { pool: 1 }; vi.mock("./db", () => ({ ...part }))`, [
      '"./db"',
      expect.stringMatching(/^This factory would not compile as ".\/db": /),
    ]);
    stays(`vi.mock("./bd", () => ({}))`, ['"./bd"', "There is no module at `./bd`."]);
    add(
      `vi.mock("./db", () => ({ save() {} }));\nvi.mock("./db", () => ({}));`,
      `vi.mock("./db", () => ({ save() {} }));\nvi.mock("./db", () => ({})${CHECK});`,
      noExport("save"),
    );
  });

  describe("so is why a factory was not tried", () => {
    for (const [code, at, reason] of [
      [`vi.mock("untyped", () => ({}))`, '"untyped"', /^"untyped" has no types/],
      [`vi.mock("./a.css", () => ({}))`, '"./a.css"', /has no types/],
      [`jest.mock("made-up", () => ({}), { virtual: true })`, '"made-up"', /has no types/],
      [`vi.mock("./db", () => { const all = {}; return all; })`, '"./db"', /does not return an object literal/],
      [`declare const make: () => {}; vi.mock("./db", make)`, '"./db"', /does not return an object literal/],
      [`vi.mock(import("./db"), () => ({ load: vi.fn() }))`, "() =>", /^Its exports exist, and Vitest checks/],
      [`declare const path: string; vi.doMock(path, () => ({}))`, "path", /path is not written out/],
      [`vi.mock("./db", () => ({\n// @ts-ignore\nsave: 1 }))`, '"./db"', /^A `@ts-` comment/],
    ])
      stays(code, [at, expect.stringMatching(reason)]);
  });

  describe("what has no factory, or one that is checked, is not reported", () => {
    stays(`vi.mock("./db"); vi.mock("./db", { spy: true }); jest.mock("./db", undefined, {})`);
    stays(`vi.mock("./db", () => ({})${CHECK})`);
    stays(`vi.mock("./db", async () => (await import("testquad")).mock.exports<typeof import("./db")>())`);
    stays(`declare const other: any; other.mock("./db", () => ({ save: 1 }))`);
  });
});

describe("the import of MockExports is for types alone", () => {
  const add = cases({
    head: "",
    files: {
      ...files,
      "globals.d.ts": RUNNERS,
      "node_modules/lookalike/package.json": { types: "dist/types.d.mts" },
      "node_modules/lookalike/dist/types.d.mts": "export {}; declare global { var everywhere: 1 }",
      "node_modules/broken/index.ts": "export const a: 1 = 2;",
    },
  });
  const FACTORY = `vi.mock("./db", () => ({})@);\n`;
  const both = (before, after, check = CHECK) => add(before.replace("@", ""), after.replace("@", check));
  const TYPES = `import type { MockExports } from "testquad";\n`;

  both(FACTORY, TYPES + FACTORY);
  both(`${FACTORY}import "vitest";\n`, `${FACTORY}import "vitest";\n${TYPES}`);
  both(`import { spy } from "testquad";\n${FACTORY}`, `import { spy, type MockExports } from "testquad";\n${FACTORY}`);
  both(
    `import type { MockLiteral } from "testquad";\n${FACTORY}`,
    `import type { MockLiteral, MockExports } from "testquad";\n${FACTORY}`,
  );
  both(
    `import * as tq from "testquad";\n${FACTORY}`,
    `import * as tq from "testquad";\n${FACTORY}`,
    CHECK.replace("Mock", "tq.Mock"),
  );
  both(
    `${FACTORY}export const u = {} as { id: 1 };`,
    `import { mock, type MockExports } from "testquad";\n${FACTORY}export const u = mock.data<{ id: 1 }>({});`,
  );
  both(
    `${FACTORY}export type MockExports = 1;`,
    `import type { MockExports as TypedMockExports } from "testquad";\n${FACTORY}export type MockExports = 1;`,
    CHECK.replace("Mock", "TypedMock"),
  );
  add(
    `jest.doMock("./db", () => ({ pool: { size: 1 } as any }));`,
    `import { mock, type MockExports } from "testquad";\njest.doMock("./db", () => ({ pool: mock.data({ size: 1 }) })${CHECK});`,
  );
  add(`vi.mock("lookalike", () => ({}));`, undefined, ["() =>", expect.stringMatching(/^The types of "lookalike"/)]);
  add(`vi.mock("broken", () => ({}));`, undefined, [
    "() =>",
    expect.stringMatching(/^The types of "broken" are not in the project yet/),
  ]);
});
