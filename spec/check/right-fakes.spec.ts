import { cases } from "./project";
import { head, world } from "./world";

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
      "that spreads a real list, or gives anything where the result is always undefined": {
        "a.test.ts": `import { names, type Job } from "./real"; ({ names: { ...names }, stop: () => 1 }) as Job;`,
        "real.ts": "export declare const names: string[]; export interface Job { names: string[]; stop(): undefined }",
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
