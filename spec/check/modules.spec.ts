import { cases } from "./project";
import { head, world } from "./world";

describe("a module's factory", () =>
  cases(
    { world, head, files: { "logo.svg": "", "plain.js": "exports.a = 1;" } },
    {
      "is checked against the module": `
      jest.mock("../world", () => ({ laod: jest.fn() })); // unknown-member
      vi.mock(import("../world"), async (real) => ({ ...(await real()), title: () => 1 })); // wrong-type
      const mockLoad = jest.fn();
      jest.doMock("../world", () => ({ ...jest.requireActual("../world"), load: (id) => mockLoad(id) }));
      mockLoad.mockResolvedValue({ nmae: "a" }); // unknown-member
      const path = "../world";
      jest.mock(path, () => ({ titel() {} })); // unknown-member
      jest.requireMock("../world").title.mockReturnValue(1); // wrong-type`,
      "may have __esModule, a mirrored default, handles, and another value for a constant": `
      const all = { LIMIT: 9, Role: { Admin: "other" }, title: () => "a" };
      vi.mock("../world", () => ({ __esModule: true, __reset() {}, ...all, default: all }));
      vi.mock("../world", () => ({ default: { titel() {} } })); // unknown-member
      vi.mock("../world", () => ({ LIMIT: "9" })); // wrong-type`,
      "may hand one of its stubs to the test": `
      const mockLoad = jest.fn(), mockGone = jest.fn();
      jest.mock("../world", () => ({ load: mockLoad, mockLoad }));
      jest.mock("../world", () => ({ mockGone })); // unknown-member`,
      "may be for an asset, plain JavaScript, an alias of the runner's or a virtual module": `
      jest.mock("../logo.svg", () => "logo");
      jest.mock("../plain", () => ({ b: 1 }));
      jest.mock("some-alias/thing", () => ({ b: 1 }));
      jest.mock("../nowhere", () => ({ b: 1 }), { virtual: true });`,
      "may be the default export itself, in Jest": {
        "a.test.ts": `import "./user";
        jest.mock("./greet", () => () => "Hello");
        jest.mock("./greet", () => () => 1); // wrong-type`,
        "user.ts": `import greet from "./greet"; greet();`,
        "greet.ts": `export default function greet() { return ""; }`,
      },
      "may have any export where a re-export is not found": {
        "a.test.ts": `import "./all"; jest.mock("./all", () => ({ other: 1 }));`,
        "all.ts": `export * from "./generated"; export const one = 1;`,
      },
      "or is of a file that the compiler does not read": {
        "a.test.ts": `import "./all"; jest.mock("./all", () => ({ other: 1 }));`,
        "all.ts": `export * from "./Card.vue"; export const one = 1;`,
        "vue.d.ts": `declare module "*.vue" { const component: object; export default component; }`,
      },
      "may be a file in __mocks__": {
        "db.ts": `export const count = () => 1;`,
        "__mocks__/db.ts": `export const count = () => "1"; // wrong-type
        export function cuont() {} // unknown-member`,
      },
    },
  ));

describe("what stands for a class", () =>
  cases(
    { world, head },
    {
      "is checked as an instance and as statics": `
      vi.mock("../world", () => ({ Repo: vi.fn().mockImplementation(() => ({ fnid: vi.fn() })) })); // unknown-member
      vi.mock("../world", () => ({ Repo: class { static opne() {} } })); // unknown-member
      vi.mock("../world", () => ({ Repo: class { count() { return "1"; } } })); // wrong-type
      vi.mock("../world", () => ({ Repo: vi.fn(function () { this.size = "1"; }) })); // wrong-type
      vi.mock("../world", () => ({ Repo: { open: () => ({ fnid() {} }) } })); // unknown-member
      vi.mocked(Repo).mockImplementation(() => ({ fnid() {} })); // unknown-member`,
      "may be a function that is given members": `
      const Fake: any = vi.fn();
      Fake.open = vi.fn();
      Fake.opne = vi.fn(); // unknown-member
      Fake.prototype.count = vi.fn();
      Fake.prototype.fnid = vi.fn(); // unknown-member
      vi.mock("../world", () => ({ Repo: Fake }));
      Fake.prototype.count.mockReturnValue("1"); // wrong-type`,
      "stands for what it implements, wherever it goes": `
      class Fake implements Repo { fnid = jest.fn(); count = jest.fn(() => "1"); } // unknown-member wrong-type`,
      "may have state and helpers of its own": `
      class Fake { rows = []; private seed() {} constructor() { this.made = 1; } count() { return this.rows.length + this.made; } }
      vi.mock("../world", () => ({ Repo: Fake }));`,
    },
  ));

describe("a mock's path", () =>
  cases(
    { world, options: { paths: { "@/*": ["./*"] } } },
    {
      "has to lead somewhere": `import "../world";
      jest.mock("./gone"); // missing-module
      vi.mock("@/gone", () => ({})); // missing-module
      vi.mock("@/world");`,
      "has to be one that the test can load": {
        "a.test.ts": `import "./service";
        jest.mock("./db");
        jest.mock("./late");
        jest.mock("./types"); // unused-module-mock
        jest.mock("./old", () => ({})); // unused-module-mock`,
        "service.ts": `import "./repo"; import type { T } from "./types"; export const later = () => import("./late");`,
        "repo.ts": `export * from "./db"; import "./service";`,
        ...Object.fromEntries(
          ["db", "late", "old", "types"].map((name) => [`${name}.ts`, "export const one = 1; export type T = 1;"]),
        ),
      },
      "may be any, where the code computes a path": {
        "a.test.ts": `import "./service"; jest.mock("./plugin");`,
        "service.ts": "export const plug = (name: string) => import(`./${name}`);",
        "plugin.ts": "export const one = 1;",
      },
    },
  ));

describe("missing-export", () => {
  const files = (factory, mark = "") => ({
    "service.test.ts": `import "./service";\nvi.mock("./db", ${factory}); ${mark}`,
    "service.ts": `import { load, save, Row, Pool, unused } from "./db"; export const run = (row: Row, pool: Pool) => save(load());`,
    "db.ts": `export const load = () => 1, save = (n: number) => n, unused = 1; export interface Row {} export class Pool {}`,
  });
  cases(
    { world },
    {
      "finds a value that the file under test imports and uses": files(
        "() => ({ load: vi.fn() })",
        "// missing-export",
      ),
      "leaves a factory that fills its object in a loop": files(
        `() => { const all: any = {}; for (const name of ["load", "save"]) all[name] = vi.fn(); return all; }`,
      ),
      "finds one that it reads from a namespace": {
        ...files("() => ({ load: vi.fn() })", "// missing-export"),
        "service.ts": `import * as db from "./db"; export const run = (row: db.Row) => db.save(db.save(db.load()));`,
      },
      "does not ask for types": files("() => ({ load: vi.fn(), save: vi.fn() })"),
      "leaves a factory that spreads the real module": files("async (real) => ({ ...(await real()) })"),
    },
  );
});
