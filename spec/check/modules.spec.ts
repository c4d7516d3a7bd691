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
      "may be a file in __mocks__ that lists its exports, or has a default": {
        "db.ts": "export const count = () => 1; export default { size: 1 };",
        "__mocks__/db.ts": `const count = () => "1", gone = 1; // wrong-type
        interface Row {}
        type Id = number;
        export { count, Row, Id };
        export { gone as cuont }; // unknown-member
        export type { gone };
        export default { szie: 1 }; // unknown-member`,
        "greet.ts": `export default function greet() { return ""; }`,
        "__mocks__/greet.ts": "export default function () { return 1; } // wrong-type",
      },
      "may be a file in __mocks__ that assigns its exports": {
        "one.ts": "export const count = () => 1;",
        "two.ts": "export const count = () => 1;",
        "__mocks__/one.ts": "module.exports = { cuont() {} }; // unknown-member",
        "__mocks__/two.ts": "export = { cuont() {} }; // unknown-member",
      },
      "is no fixture in __mocks__ that a test imports, and that only shares a module's name": {
        "a.test.ts": `import { ann } from "./__mocks__/users";`,
        "users.ts": "export const count = () => 1;",
        "posts.ts": "export const count = () => 1;",
        "__mocks__/users.ts": "export const ann = { id: 1 };",
        "__mocks__/posts.ts": "export const cuont = () => 1; // unknown-member",
      },
      "may be a file in __mocks__ for a scoped package": {
        "__mocks__/@acme/clock/index.ts": "export function nwo() {} // unknown-member",
        "clock.d.ts": `declare module "@acme/clock" { export function now(): number; }`,
      },
      "may be for a module that is only declared": {
        "a.test.ts": `vi.mock("native-clock", () => ({ nwo() {} })); // unknown-member`,
        "clock.d.ts": `declare module "native-clock" { export function now(): number; }`,
      },
      "is checked in each runner's other calls": `
      vi.doMock("../world", () => ({ titel() {} })); // unknown-member
      jest.unstable_mockModule("../world", () => ({ titel() {} })); // unknown-member
      (await vi.importMock("../world")).title.mockReturnValue(1); // wrong-type
      jest.createMockFromModule("../world").title.mockReturnValue(1); // wrong-type`,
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
    { world, options: { paths: { "@/*": ["./*"], settings: ["./gone"] } } },
    {
      "has to lead somewhere": `import "../world";
      jest.mock("./gone"); // missing-module
      vi.mock("@/gone", () => ({})); // missing-module
      vi.mock("settings"); // missing-module
      vi.mock("settings-store");
      vi.mock("@/world");`,
      "may lead to a file that only the runner finds": {
        "a.test.ts": `import "./Card.vue";
        vi.mock("./Card.vue");
        vi.mock("./Card.vue?raw");
        jest.mock("./Button");
        jest.mock("./widgets");
        jest.mock("./built");
        jest.mock("./Tabs");
        jest.mock("./gone.scss");
        jest.mock("./empty"); // missing-module
        jest.mock("./Butt"); // missing-module
        jest.mock("./Old"); // missing-module`,
        ...Object.fromEntries(
          "Card.vue Button.ios.js widgets/index.vue Tabs/a.md Tabs.vue empty/a.md Old.stories.js"
            .split(" ")
            .map((name) => [name, ""]),
        ),
        "built/package.json": "{}",
      },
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
      "may be one that is loaded by require": {
        "a.test.ts": `import one = require("./one"); import "./data.json"; import "./look.css"; import "node:fs";
        jest.mock("./two");
        jest.mock("./old"); // unused-module-mock`,
        "one.ts": `export const two = require("./two");`,
        "two.ts": "export const two = 2;",
        "old.ts": "export const old = 1;",
      },
      ...Object.fromEntries(
        [`import.meta.glob("./*.ts");`, `import "./Card.vue";`, `import "~/card";`, `import "./plain";`].map((code) => [
          `may be any, where the code has ${code}`,
          { "a.test.ts": `${code} jest.mock("./db");`, "db.ts": "export const one = 1;", "plain.js": "" },
        ]),
      ),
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
      "finds a class that it extends": {
        ...files("() => ({})", "// missing-export"),
        "service.ts": `import { Pool } from "./db"; export class Own extends Pool {}`,
      },
      "finds a default export, which in Jest may be the factory's whole result": {
        "service.test.ts": `import "./service";
        vi.mock("./db", () => ({ load() {} })); // missing-export
        jest.mock("./db", () => ({ load() {} }));
        jest.mock("./db", () => ({ __esModule: true, load() {} })); // missing-export`,
        "service.ts": `import db from "./db"; db.load();`,
        "db.ts": "export function load() {} export default { load };",
      },
      "does not ask for a const enum, or for what another module gives": {
        ...files("() => ({})"),
        "service.ts": `import { Kind } from "./db"; import { load } from "./other"; load(Kind.One);`,
        "db.ts": "export const enum Kind { One } export const load = 1;",
        "other.ts": "export const load = (kind: number) => kind;",
      },
      "looks only in the file that the test is named after": {
        ...files("() => ({ load() {} })"),
        "service.test.ts": `import "./service"; import "./other"; vi.mock("./db", () => ({ load() {} }));`,
        "service.ts": `import { load } from "./db"; load();`,
        "other.ts": `import { save } from "./db"; save(1);`,
      },
      "takes a folder's index for that file": {
        "db.ts": "export const load = () => 1, save = () => 1;",
        "service.test.ts": `import "./service"; import "./other"; vi.mock("./db", () => ({})); // missing-export`,
        "service/index.ts": `import { load } from "../db"; load();`,
        "other.ts": `import { save } from "./db"; save();`,
      },
      "leaves a factory with a computed key": files(`() => ({ [String("load")]: vi.fn() })`),
      "does not ask for types": files("() => ({ load: vi.fn(), save: vi.fn() })"),
      "leaves a factory that spreads the real module": files("async (real) => ({ ...(await real()) })"),
    },
  );
});
