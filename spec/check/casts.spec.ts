import { cases } from "./project";
import { head, world } from "./world";

describe("a cast or an annotation", () =>
  cases(
    { world, head },
    {
      "is checked in any spelling": `
      ({ nmae: "a" }) as User; // unknown-member
      ({ nmae: "a" }) as unknown as User; // unknown-member
      ({ nmae: "a" }) as any as User; // unknown-member
      <User>(<never>{ nmae: "a" }); // unknown-member
      ({ nmae: "a" }) satisfies Partial<User>; // unknown-member
      ({ ...makeUser(), nmae: "a" }) as User; // unknown-member
      [{ id: 1 }, { nmae: "a" }] as User[]; // unknown-member`,
      "names the type that a wrapper stands for, with no runner's types": `
      const a: Partial<User> = { nmae: "a" }; // unknown-member
      const b: jest.Mocked<Repo> = { fnid: jest.fn() }; // unknown-member
      const c: Partial<Record<keyof Repo, jest.Mock>> = { count: jest.fn(() => "1") }; // wrong-type
      type Fake<T> = { [K in keyof T]?: jest.Mock };
      const d: Fake<Repo> = { count: jest.fn(() => "1") }; // wrong-type
      const e: jest.Mocked<Repo> & { seed(): void } = { seed() {}, size: "1" }; // wrong-type
      function make(): User { return { nmae: "a" } as any; } // unknown-member`,
      "names that type through aliases, parentheses and a function's type": `
      type Loose<T = User> = Partial<T> | undefined;
      const a: Loose = { nmae: "a" }; // unknown-member
      const b: Loose<Post> = { title: "a" };
      const c: (jest.Mocked<Repo>) | undefined = { fnid: jest.fn() }; // unknown-member
      const d: Pick<User, "id"> = { nmae: "a" }; // unknown-member
      const e: Mock<typeof title> = vi.fn(() => 1); // wrong-type
      const f: Mock<() => string> = vi.fn(() => 1); // wrong-type
      const g: jest.Mock<() => string, []> = jest.fn(() => () => "a");
      vi.fn<typeof title>(() => 1); // wrong-type
      vi.fn<() => string>().mockReturnValue(1); // wrong-type
      jest.fn<() => string, []>(() => () => "a");`,
      "may be on a field, or on a pattern": `
      class Page { user: User = { nmae: "a" } as any; } // unknown-member
      const { id }: User = { nmae: "a" } as any; // unknown-member`,
      "has the members whose keys are constants, and skips the other keys": {
        "a.test.ts": `import type { User } from "../world"; import type { Rows } from "./real";
        const KEY = "nmae", ID = "id";
        declare const any: string;
        ({ [KEY]: "a" }) as User; // unknown-member
        ({ [ID]: "1" }) as User; // wrong-type
        ({ [ID]: 1, [any]: 1, set name(value) {} }) as User;
        ({ [Symbol.iterator]: () => [1].values(), 0: 1 }) as Rows;
        ({ [Symbol.iterator]: 1 }) as Rows; // wrong-type
        ({ 0: "1" }) as Rows; // wrong-type
        ({ size: 1 }) as Rows; // unknown-member`,
        "real.ts": "export interface Rows { [index: number]: number; [Symbol.iterator](): Iterator<number> }",
      },
      "may have an array for an iterable, but not for a set": {
        "a.test.ts": `import type { Shelf } from "./real";
        ({ each: [1], later: [1], sized: "abc" }) as Shelf;
        ({ sized: [1] }) as Shelf;
        ({ set: [1] }) as Shelf; // wrong-type
        ({ sized: 1 }) as Shelf; // wrong-type`,
        "real.ts": `export interface Shelf { each: Iterable<number>; later: AsyncIterable<number>; set: Set<number>; sized: { length: number } }`,
      },
      "compares a value of real code by its kind": {
        "a.test.ts": `import { later, names, user, type Box } from "./real";
        ({ names, user, later, text: user.state, maybe: undefined }) as Box;
        ({ names: user }) as Box; // wrong-type
        ({ user: names }) as Box; // wrong-type
        ({ text: user }) as Box; // wrong-type
        ({ user: user.id }) as Box; // wrong-type
        ({ user: later }) as Box; // wrong-async
        ({ later: user }) as Box; // wrong-async
        ({ later: Promise.resolve(later) }) as Box;
        ({ later: Promise.resolve(names) }) as Box; // wrong-type
        ({ side: user.state }) as Box; // wrong-type`,
        "real.ts": `import type { User } from "../world";
        export declare const names: string[], user: User, later: Promise<User>;
        export interface Box { names: string[]; user: User; later: Promise<User>; text: string; side: "left" | "right"; maybe?: number }`,
      },
      "is checked at any depth": `
      ({ author: { address: { town: "Oslo" } } }) as Post; // unknown-member
      ({ author: { address: { zip: "1" } } }) as Post; // wrong-type
      ({ author: { tags: ["a", 1] } }) as Post; // wrong-type
      ({ pair: ["a", "b"] }) as Post; // wrong-type
      ({ author: { state: "paused" } }) as Post; // wrong-type
      ({ author: { role: "owner" } }) as Post; // wrong-type
      ({ author: { born: "2020" } }) as Post; // wrong-type
      ({ author: [] }) as Post; // wrong-type
      ({ author: { tags: {} } }) as Post; // wrong-type
      ({ author: { id: title(makeUser()) } }) as Post; // wrong-type
      ({ size: () => 1 }) as Repo; // wrong-type
      ({ count: 1 }) as Repo; // wrong-type`,
      "takes missing members, widened and branded values, an enum's own value and a private member": `
      const state = { state: "on", role: "admin" };
      let text: string = title(makeUser());
      ({ ...state, key: "k", address: {}, born: new Date(), name: null }) as User;
      ({ state: text, role: Role.User, __calls: [] }) as User;
      ({ cache: new Map(), find: async () => ({}), toString: () => "repo" }) as unknown as Repo;`,
      "checks a function's results, and whether they are promises": `
      ({ count: () => "1" }) as Repo; // wrong-type
      ({ count: async () => 1 }) as Repo; // wrong-async
      ({ find: () => ({ id: 1 }) }) as Repo; // wrong-async
      ({ find: () => Promise.resolve({ nmae: "a" }) }) as Repo; // unknown-member
      ({ async find(id) { if (id) return null; return { id: "1" }; } }) as Repo; // wrong-type
      ({ get size() { return "1"; } }) as Repo; // wrong-type`,
      "checks the result of a getter by key against each member's type": {
        "a.test.ts": `import type { Settings } from "./real";
        ({ get: jest.fn().mockReturnValueOnce(1).mockReturnValue({ city: "Oslo" }) }) as Settings;
        ({ get: () => "1" }) as Settings; // wrong-type
        ({ get: async () => 1 }) as Settings; // wrong-async`,
        "real.ts": `interface All { port: number; home: { city: string } }
        export interface Settings { get<K extends keyof All>(key: K): All[K] }`,
      },
      "takes any overload's result, anything for void or a type parameter, and more than a constraint has": `
      ({ read: () => "text", log: async () => 1, get: () => ({ any: 1 }), save: async () => true }) as Repo;
      ({ read: () => new Uint8Array(), first: () => ({ id: 1, more: true }), pick: () => ({ a: 1 }) }) as Repo;
      ({ transaction: async (work) => work({}) }) as Repo;
      ({ read: () => 1 }) as Repo; // wrong-type
      ({ first: () => ({ id: "1" }) }) as Repo; // wrong-type`,
    },
  ));

describe("a fake with no type", () =>
  cases(
    { world, head },
    {
      "stands for what is asked for where it goes": `
      new Service({ fnid() {} } as any); // unknown-member
      const repo: any = { count: () => "1" }; // wrong-type
      new Service(repo, { owner: { nmae: "a" } as never }); // unknown-member
      const options = { owner: { id: "1" } as any }; // wrong-type
      new Service(repo, options);
      const user: User = { nmae: "a" } as any; // unknown-member`,
      "may fit any overload": `
      send({ id: 1 } as any);
      send({ nmae: "a" } as any); // unknown-member`,
      "is no primitive that is passed wrongly on purpose, nor what a test expects": `
      load("1" as any);
      load("1" as unknown as number);
      expect(makeUser()).toEqual({ nmae: "a" } as any);`,
      "may be an object of stubs, which has more members only if it is whole": `
      const partial = { fnid: jest.fn() }; // unknown-member
      new Service(partial);
      const whole = { owner: makeUser(), more: jest.fn() };
      new Service(partial, whole);`,
      "may be a prop": {
        "a.test.tsx": `${head}
        declare function Card(props: { user: User; onLoad(): number }): null;
        import { Real } from "./real";
        <Real user={{ nmae: "a" } as any} />; // unknown-member
        <Real {...{ user: { nmae: "a" } as any }} />; // unknown-member
        <Real onLoad={jest.fn(() => "1")} />; // wrong-type`,
        "real.ts": `import type { User } from "../world"; export declare function Real(props: { user: User; onLoad(): number }): null;`,
      },
    },
  ));

describe("a value is followed", () =>
  cases(
    { world, head },
    {
      "through variables, members, destructuring, spreads and arrays": `
      const id = "1"; // wrong-type
      const data = { ann: { nmae: "a" } }; // unknown-member
      const { ann } = data, [first] = [{ zip: true }]; // wrong-type
      ({ ...ann, id, address: first }) as User;
      [1, 2].map((id) => ({ id, nmae: "a" })) as User[]; // unknown-member
      const replaced = { id: "1" };
      ({ ...replaced, id: 1 }) as User;`,
      "through operators, and past a value that they replace": `
      const none = null, empty = "", wrong = "1"; // wrong-type
      ({ id: none ?? 1 }) as User;
      ({ id: empty || 1 }) as User;
      ({ id: empty && 1 }) as User;
      ({ id: wrong ?? 1 }) as User;
      ({ id: none ?? "1" }) as User; // wrong-type
      ({ id: empty || "1" }) as User; // wrong-type
      ({ id: LIMIT && "1" }) as User; // wrong-type
      ({ id: LIMIT ? 1 : "1" }) as User; // wrong-type
      ({ id: "1".length + 1, address: { zip: -1 } }) as User;
      ({ name: -1 }) as User; // wrong-type`,
      "through an index, a quoted key and a spread of arrays": `
      const rows = [{ id: 1 }, { nmae: "a" }]; // unknown-member
      const others = [{ id: 1 }, { title: "a" }], byName = { "a b": { nmae: "a" } }; // unknown-member
      [rows[1], others[0], byName["a b"]] as User[];
      const more = [{ id: "1" }]; // wrong-type
      [{ id: 1 }, ...more] as User[];
      const none = [], shifted = [...none, { title: "a" }, { id: 1 }];
      shifted[2] as User;`,
      "through a spread that may add nothing": `
      const kept = { id: "1" }; // wrong-type
      ({ ...kept, ...(LIMIT ? { id: 1 } : {}) }) as User;
      ({ ...(LIMIT && { nmae: "a" }) }) as User; // unknown-member`,
      "through await, and what a stub gives": `
      const later = async () => ({ nmae: "a" }); // unknown-member
      (await later()) as User;
      (await Promise.resolve(Promise.resolve({ id: "1" }))) as User; // wrong-type
      (await { id: "1" }) as User; // wrong-type
      const connect = jest.fn().mockReturnValue({ repo: { fnid() {} } }); // unknown-member
      const open = jest.fn(() => ({ repo: { size: "1" } })); // wrong-type
      [connect().repo, open().repo] as Repo[];`,
      "through helpers that call helpers, five deep": `
      const a = (data) => data, b = (data) => a(data), c = (data) => b(data), d = (data) => c(data), e = (data) => d(data);
      e({ nmae: "a" }) as User; // unknown-member
      e({ title: "a" }) as Post;
      const asUser = (data) => data as User, withId = (id) => asUser({ id }), plain = () => asUser({ name: 1 }); // wrong-type
      [withId(1), plain(), plain()];
      withId("1"); // wrong-type`,
      "into a default value only where it is used": `
      const build = (id = "1") => ({ id }) as User, other = (id = "1") => ({ id }) as User; // wrong-type
      [build(1), other(undefined)];
      function bound(this: unknown, id) { return { id } as User; }
      bound("1"); // wrong-type
      const second = (title, id) => ({ id }) as User, pair = ["a", 1];
      second(...pair, "more");`,
      "past a helper's branches that its arguments rule out": `
      function make(kind, value) {
        if (kind !== "id") { return { name: value } as User; }
        return { id: value } as User;
      }
      [make("id", 1), make("name", "a")];
      make("name", 1); // wrong-type
      function either(isId, value) { if (isId) return { id: value } as User; else return { name: value } as User; }
      [either(true, 1), either(false, "a")];
      either(Math.random() > 0.5, true); // wrong-type
      const listOf = (tags) => ({ tags: Array.isArray(tags) ? tags : [tags] }) as User;
      const dateOf = (born) => ({ born: born instanceof Date ? born : new Date(born) }) as User;
      [listOf("a"), dateOf("2020")];`,
      "into an argument's arrays, promises and callbacks": {
        "a.test.ts": `import { run } from "./real";
        run({ all: [{ id: 1 } as any, { nmae: "a" } as any] }); // unknown-member
        run({ pair: [{ id: 1 } as any, { title: "a" } as any] });
        run({ pair: [{ id: 1 } as any, { id: 1 } as any] }); // unknown-member
        run({ later: Promise.resolve({ nmae: "a" } as any) }); // unknown-member
        run({ make: () => ({ nmae: "a" }) as any }); // unknown-member`,
        "real.ts": `import type { Post, User } from "../world";
        export declare function run(job: { all?: User[]; pair?: [User, Post]; later?: Promise<User>; make?(): User }): void;`,
      },
      "through loops and an array's methods": `
      for (const row of [{ nmae: "a" }]) title(row as any); // unknown-member
      [{ nmae: "a" }].forEach((row) => title(row as any)); // unknown-member
      [{ nmae: "a" }].map((row) => ({ ...row })).slice(1) as User[]; // unknown-member
      structuredClone([{ nmae: "a" }].find(Boolean)) as User; // unknown-member
      [{ user: { id: 1 }, title: "a" }].forEach(({ user }) => title(user as any));`,
      "through Object.assign": `
      Object.assign({}, makeUser(), { nmae: "a" }) as User; // unknown-member
      Object.assign({}, { id: "1" }, { id: 1 }) as User;
      Object.assign(new Repo(), { fnid: jest.fn() }); // unknown-member
      Object.assign(new Map(), { more: 1 });
      const repo = {} as Repo;
      Object.assign(repo, { size: "1" }); // wrong-type`,
      "into a let that a hook sets, in its own block alone": `
      let fake;
      describe("repo", () => {
        beforeEach(() => { fake = { fnid() {} }; }); // unknown-member
        it("a", () => new Service(fake as any));
      });
      describe("other", () => {
        beforeEach(() => { fake = { whatever: 1 }; });
      });`,
      "through helpers and their arguments": `
      const build = (more = {}, id = 1) => ({ id, ...more }) as User;
      build({ nmae: "a" }); // unknown-member
      build({}, "1"); // wrong-type
      const wrap = (data) => ({ author: data });
      wrap({ nmae: "a" }) as Post; // unknown-member
      wrap({ anything: 1 });
      function show(user: any) { return title(user); }
      show({ nmae: "a" }); // unknown-member
      const cast = <T,>(value: unknown) => value as T;
      cast<User>({ nmae: "a" }); // unknown-member
      cast<Post>({ title: "a" });
      const listOf = (tags) => ({ tags: typeof tags === "string" ? [tags] : tags }) as User;
      listOf("a");`,
      "into other files of test code, and not into real code": {
        "a.test.ts": `${head} import { ann } from "./__mocks__/users"; import * as all from "./fixtures"; import { real } from "./real";
        [ann, all.bob(), real] as User[];`,
        "__mocks__/users.ts": `export const ann = { nmae: "a" }; // unknown-member`,
        "fixtures.ts": `export function bob() { return { id: "1" }; } // wrong-type`,
        "real.ts": `export const real = { nmae: "a" };`,
      },
      "to the end of a cycle": `
      const a = { address: b, get name() { return a.name; } }, b = { city: a.id, ...b };
      const again = () => ({ author: again(), ...again() });
      let c = d, d = c;
      [a, c] as User[];
      const self = { query: () => select }, select = { where: () => select, gone: 1 }; // unknown-member
      self as Repo;`,
    },
  ));

describe("a right fake gets no finding", () =>
  cases(
    { world, head, options: { lib: ["es2022", "dom"] } },
    {
      "that is wider than its variable, or of a subtype that the test declares": `
      const wide = { id: 1, name: "a" };
      const narrow: { id: number } = wide;
      const all: { name: string }[] = [wide];
      (wide as { id: number }).id;
      (vi.fn() as unknown as { mock: { calls: unknown[] } }).mock.calls;
      const pending: Promise<User> = null as any;
      interface Admin extends User { power: number }
      type Guest = User & { until: number };
      title({ id: 1, power: 1 } as Admin as any);
      jest.mocked(load).mockResolvedValue({ until: 1 } as Guest);`,
      "whose type inherits from one that is not found": {
        "a.test.ts": `import type { Known, Model, Row } from "./real";
        [{ other: 1 } as Model, { other: 1 } as Row];
        ({ other: 1 }) as Known; // unknown-member`,
        "real.ts": `import { Generated } from "./generated"; import type { User } from "../world";
        class Base extends Generated { id = 1; }
        export class Model extends Base {}
        export interface Row extends Generated { id: number }
        export interface Known extends User {}`,
      },
      "for a type that hides unparsed data": `
      type Raw<T> = symbol;
      ({ id: 1, nested: { a: 1 } }) as unknown as Raw<User>;`,
      "that is a builder whose methods are chained in a loop": `
      const builder = { where: jest.fn(), update: jest.fn(), set: jest.fn(), execute: jest.fn(),
        limit: jest.fn() }; // unknown-member
      Object.values(builder).forEach((method) => method.mockReturnValue(builder));
      ({ query: () => builder }) as Repo;`,
      "that has a member taken out": `
      const row: any = { id: 1, hash: "a" }, other: any = { hash: "a" }; // unknown-member
      delete row.hash;
      [row, other, { ...makeUser(), password: undefined }] as User[];`,
      "for a response whose body is read with no promise": `
      (fetch as Mock).mockResolvedValue({ ok: true, json: () => ({ id: 1 }), text: vi.fn().mockReturnValue("") });
      (fetch as Mock).mockReturnValue({ ok: true }); // wrong-async`,
      "that is a promise or a stub which is given the real members": `
      const running: any = Promise.resolve(), callable: any = jest.fn();
      running.count = jest.fn();
      callable.size = 1;
      new Service(running);
      new Service(callable);
      new Service(jest.fn() as any);
      new Service(jest.fn(() => 1) as any); // wrong-type`,
      "that comes from a helper with a flag": `
      const stub = (value, sync = false) => (sync ? vi.fn(() => value) : vi.fn(async () => value));
      function give(value, sync) { if (!sync) return Promise.resolve(value); return value; }
      ({ count: stub(1, true), find: stub(null) }) as Repo;
      ({ count: () => give(1, true), find: () => give(null, false) }) as Repo;`,
      "for a module that is a class, as a default export": {
        "a.test.ts": `import "./real"; jest.mock("./real", () => ({ __esModule: true, default: class { one() { return 1; } } }));`,
        "real.ts": "class Real { one() { return 1; } } export = Real;",
      },
      "that gives a default export's members by name too": {
        "a.test.ts": `import "./real";
        vi.mock("./real", () => ({ default: { get: vi.fn() }, get: vi.fn() }));
        vi.mock("./real", () => ({ default: {}, put: vi.fn() })); // unknown-member`,
        "real.ts": "export default { get() {} };",
      },
      "that is a constructor which keeps its argument": `
      vi.stubGlobal("URL", vi.fn(function (text) { this.text = text; }));
      vi.stubGlobal("URL", vi.fn((text) => ({ text })));
      vi.stubGlobal("URL", vi.fn((text) => ({ text: "a" }))); // unknown-member
      jest.mocked(load).mockImplementation(async (text) => ({ text })); // unknown-member`,
      "whose arrow only records a call": `
      const lines: string[] = [], byId = new Map(), state: any = {};
      ({ query: () => lines.push("a"), find: (id) => byId.set(id, 1), count: () => (state.name = "a") }) as Repo;
      ({ query: () => lines.join() }) as Repo; // wrong-type`,
      "that is another value for a constant": {
        "a.test.ts": `import { FLAGS } from "./real";
        jest.replaceProperty(FLAGS as any, "beta", true);
        ({ beta: true }) as unknown as typeof FLAGS;
        ({ beta: "yes" }) as unknown as typeof FLAGS; // wrong-type`,
        "real.ts": "export const FLAGS = { beta: false } as const;",
      },
      "that comes from the branch of a helper which its key chooses": `
      function make(key, value) { if (key === "id") return { id: value } as User; return { name: value } as User; }
      [make("id", 1), make("name", "a")];
      make("id", "1"); // wrong-type`,
      "for a function that the test only declares, with overloads": `
      declare function show(user: User): void;
      declare function show(post: Post): void;
      show({ id: 1 } as any);`,
      "that has more fields than an abstract class": {
        "a.test.ts": `import { draw } from "./real";
        draw({ radius: 1 } as any);
        draw({ aera: jest.fn() } as any); // unknown-member`,
        "real.ts":
          "export abstract class Shape { abstract area(): number } export declare function draw(shape: Shape): void;",
      },
      "that has a setter for the test": `
      class Fake { size = 0; set rows(all) { this.size = all.length; } }
      const repo = new Fake();
      ({ provide: Repo, useValue: repo });
      repo.rows = [];`,
      "that has helpers which it or the test uses": `
      class Socket { static all = []; constructor() { Socket.all.push(this); } open() {} }
      vi.stubGlobal("WebSocket", Socket);
      Socket.all[0].open();
      const repo = { calls: [], reset() { this.calls = []; },
        fnid: jest.fn() }; // unknown-member
      new Service(repo as any);
      repo.reset();
      repo.fnid();`,
      "for a base type that real code narrows": `
      ({ target: { value: "a" } }) as unknown as Event;
      (globalThis as any).window = { dataLayer: [], gtag: vi.fn() };
      vi.stubGlobal("requestAnimationFrame", () => timer);
      declare const timer: { unref(): void };
      ({ message: "a", code: "ENOENT" }) as Error;
      ({ message: 1 }) as Error; // wrong-type`,
      "that is bad input, which has to be refused": `
      expect(() => title({ id: "bad" } as any)).toThrow();
      expect(title({ id: "bad" } as any)).toBe("a"); // wrong-type`,
      "for a module's constant, a component or an asset": {
        "a.test.ts": `import * as real from "./real";
        vi.spyOn(real, "config", "get").mockReturnValue({ debug: true });
        vi.mock("./real", () => ({ Card: () => "Card", Page: () => null, Icon: "svg" }));
        vi.mock("./generated.module.css", () => ({}));`,
        "real.ts": `interface Element { type: string; props: object; key: null }
        export const config = { debug: false } as const;
        export declare function Card(): Element;
        export declare function Icon(): Element;
        export declare function Page(): Promise<Element>;`,
      },
    },
  ));
