import { cases } from "./project";
import { head, world } from "./world";

describe("a stub's result", () =>
  cases(
    { world, head, packages: ["rxjs"] },
    {
      "is checked where the stub is made": `
      ({ count: jest.fn(() => "1") }) as Repo; // wrong-type
      ({ count: vi.fn().mockReturnValueOnce(1).mockReturnValue("1") }) as Repo; // wrong-type
      ({ count: vi.fn().mockResolvedValue(1) }) as Repo; // wrong-async
      ({ count: vi.fn().mockRejectedValue(new Error()) }) as Repo; // wrong-async
      ({ find: vi.fn().mockReturnValue({ id: 1 }) }) as Repo; // wrong-async
      ({ find: vi.fn().mockResolvedValue({ nmae: "a" }) }) as Repo; // unknown-member
      ({ find: vi.fn().mockResolvedValue(Promise.resolve(null)), save: vi.fn(), log: vi.fn().mockResolvedValue(1) }) as Repo;`,
      "is checked far from the literal, before or after what gives its type": `
      let repo;
      beforeEach(() => { repo = { find: jest.fn(), count: jest.fn() }; });
      it("a", () => repo.find.mockResolvedValueOnce({ nmae: "a" })); // unknown-member
      it("b", () => new Service(repo as any));
      it("c", () => { const { count } = repo; count.mockImplementation(() => "1"); }); // wrong-type`,
      "is checked against the real function, however that is named": `
      jest.mocked(load).mockResolvedValue({ nmae: "a" }); // unknown-member
      (load as jest.Mock).mockResolvedValue([]); // wrong-type
      const mocked = title as unknown as jest.MockedFunction<typeof title>;
      mocked.mockReturnValue(1); // wrong-type
      let repo: jest.Mocked<Repo>;
      repo.count.mockReturnValue("1"); // wrong-type
      repo.query().getMany.mockResolvedValue([{ nmae: "a" }]); // unknown-member
      vi.spyOn(Repo.prototype, "count").mockReturnValue("1"); // wrong-type
      vi.spyOn(new Repo(), "size", "get").mockReturnValue("1"); // wrong-type
      vi.spyOn(new Repo(), "size", "get").mockReturnValue(1);
      (new Service(repo) as any).repo.count.mockReturnValue("1"); // wrong-type
      (useStore as jest.Mock).mockImplementation((select) => select({ user: {} }));`,
      "is checked for each call of a helper that sets it": `
      const give = (fn, value) => fn.mockReturnValue(value);
      give(title, "a");
      give(unknownThing, { anything: 1 });
      give(title, 1); // wrong-type`,
      "is followed through a forwarder and vi.hoisted": `
      const { count } = vi.hoisted(() => ({ count: vi.fn() })), find = vi.fn();
      ({ count: (...args) => count(...args), find: async () => find() }) as Repo;
      count.mockReturnValue("1"); // wrong-type
      find.mockReturnValue({ id: 1 }).mockResolvedValue({ id: 2 });
      find.mockResolvedValue({ nmae: "a" }); // unknown-member`,
      "may be the fake itself, which then stands for each type of a builder": `
      const builder = { where: jest.fn().mockReturnThis(), update: jest.fn().mockReturnThis(), set() { return this; }, execute: jest.fn(),
        limit: jest.fn() }; // unknown-member
      ({ query: () => builder }) as Repo;
      builder.execute.mockResolvedValue({ affected: "1" }); // wrong-type`,
      "lacks a promise if it has no member of a query that can be awaited": {
        "a.test.ts": `import type { Api } from "./api";
        ({ find: jest.fn().mockReturnValue({ lean: jest.fn(), id: 1 }) }) as Api;
        ({ find: jest.fn().mockReturnValue({ lean: jest.fn(), nmae: "a" }) }) as Api; // unknown-member
        ({ find: jest.fn().mockReturnValue({ id: 1 }) }) as Api; // wrong-async`,
        "api.ts": `import type { User } from "../world"; export interface Api { find(): Promise<User> & { lean(): void } }`,
      },
      "may be an observable": {
        "a.test.ts": `import { BehaviorSubject, of, type Observable } from "rxjs"; import type { User } from "../world"; import type { Api } from "./api";
        ({ users: () => of({ id: 1 }) }) as Api;
        ({ users: () => of({ nmae: "a" }) }) as Api; // unknown-member
        ({ users: () => new BehaviorSubject({ nmae: "a" }) }) as Api; // unknown-member
        ({ users: () => ({ id: 1, name: "a" }) }) as Api; // wrong-type
        ({ users: () => ({ subscribe: jest.fn() }) }) as Api;
        ({ count: () => of(1) }) as Api; // wrong-type`,
        "api.ts": `import type { Observable } from "rxjs"; import type { User } from "../world"; export interface Api { users(): Observable<User>; count(): number }`,
      },
      "is reported where it is given, if the value is right elsewhere or only lacks a promise": `
      const ann = { id: 1 };
      jest.mocked(load).mockResolvedValue(ann);
      jest.mocked(load).mockReturnValue(ann); // wrong-async
      jest.mocked(title).mockReturnValue(ann); // wrong-type
      ({ find: jest.fn().mockReturnValue(null) }) as Repo; // wrong-async
      ({ save: jest.fn().mockReturnValue(undefined) }) as Repo; // wrong-async
      ({ save: jest.fn(() => undefined) }) as Repo;
      jest.mocked(load).mockReturnValue(undefined);`,
      "is checked on a subclass that the test wrote, and through jest-when": `import { when } from "jest-when";
      class Fake extends Repo { count = jest.fn(); own = jest.fn(); size = "1"; } // wrong-type
      when(new Fake().count).calledWith().mockReturnValue("1"); // wrong-type`,
      "is known however the runner is imported or declared": {
        "a.test.ts": `${head} import sinon = require("sinon"); declare const jest: any;
        const { vi: late } = await import("vitest"), { fn } = require("@jest/globals").jest;
        ({ count: sinon.stub().returns("1") }) as Repo; // wrong-type
        ({ count: jest.fn(() => "1") }) as Repo; // wrong-type
        ({ count: late.fn(() => "1") }) as Repo; // wrong-type
        ({ count: fn(() => "1") }) as Repo; // wrong-type
        jest.mock("../world").mock("./gone"); // missing-module`,
      },
      "may be a rejection, or be set after a call that sets none": `
      ({ find: () => Promise.reject(new Error()) }) as Repo;
      ({ count: () => Promise.reject(new Error()) }) as Repo; // wrong-async
      ({ count: jest.fn().mockName("a").mockClear().mockReset().mockReturnValue("1") }) as Repo; // wrong-type
      jest.mocked(title).withImplementation(() => 1, () => {}); // wrong-type
      jest.replaceProperty(new Repo(), "size", "1"); // wrong-type`,
      "is known by what its name refers to": `import { vi as runner } from "vitest";
      ({ count: runner.fn(() => "1") }) as Repo; // wrong-type
      function other(jest) { return { count: jest.fn(() => "1") } as Repo; }`,
    },
  ));

describe("a member of a real object", () =>
  cases(
    { world, head },
    {
      "that is spied on has to exist": `
      jest.spyOn(new Repo() as any, "cache");
      jest.spyOn(new Repo(), "cache" as any);
      jest.spyOn(new Repo(), "fnid" as never); // unknown-member
      jest.spyOn(new Repo() as any, "fnid"); // unknown-member`,
      "that is assigned a fake has to exist, and to fit": `
      const repo = new Repo();
      repo.count = jest.fn(() => "1"); // wrong-type
      (repo as any).fnid = jest.fn(); // unknown-member
      (new Service(repo) as any).repo = { fnid() {} }; // unknown-member
      (new Service(repo) as any).rpeo = { find: jest.fn() }; // unknown-member
      repo["cache"] = jest.fn(); // wrong-type
      repo["fnid"] = jest.fn(); // unknown-member
      (repo as any).note = "data";
      (globalThis as any).ownHook = jest.fn();`,
      "may be a global": `
      vi.stubGlobal("parseInt", () => "1"); // wrong-type
      vi.stubGlobal("ownHook", () => "1");`,
      "may be added to a fake later": `
      const repo = {} as Repo;
      repo.count = jest.fn();
      (repo as any).fnid = jest.fn(); // unknown-member
      (repo.count as jest.Mock).mockReturnValue("1"); // wrong-type`,
    },
  ));

describe("testquad's own mocks", () =>
  cases(
    {
      world,
      head: `${head} import { cases, mock, override, rejects, resolves, returns, returnsThis, spy, throws, when } from "testquad";`,
    },
    {
      "are checked in each mode, and where one is read": `
      mock.deep<Repo>({ fnid: spy() }); // unknown-member
      mock.data<User>({ nmae: "a" }); // unknown-member
      mock.from(new Repo(), { fnid: spy() }); // unknown-member
      mock<Repo>({ count: spy(() => "1") }); // wrong-type
      mock<Repo>({ count: spy.copying(() => "1") }); // wrong-type
      mock.of(Repo, { count: spy() }).count.mockReturnValue("1"); // wrong-type
      override(new Repo(), {}).count.mockReturnValue("1"); // wrong-type`,
      "are checked as a module's exports": `import * as real from "../world";
      mock.exports(real, { LIMIT: 9, title: returns("a") });
      mock.exports(real, { titel: spy() }); // unknown-member
      mock.exports<typeof real>({ title: returns(1) }); // wrong-type
      vi.mock("../world", () => mock.exports({ titel: spy() })); // unknown-member`,
      "are checked like those of the libraries that build a mock from a part": `
      import { mock as extended, mockDeep, type MockProxy } from "jest-mock-extended";
      import { createMock } from "@golevelup/ts-jest";
      import { fromPartial } from "@total-typescript/shoehorn";
      extended<Repo>({ fnid() {} }); // unknown-member
      mockDeep<Repo>().count.calledWith().mockReturnValue("1"); // wrong-type
      createMock<Repo>({ size: "1" }); // wrong-type
      title(fromPartial({ nmae: "a" })); // unknown-member
      let repo: MockProxy<Repo>;
      repo.count.mockReturnValue("1"); // wrong-type`,
      "are checked, though testquad is not installed": `
      mock<Repo>({ fnid: spy() }); // unknown-member
      mock.strict<Repo>({ count: returns(1, "2") }); // wrong-type
      mock<Repo>({ count: resolves(1) }); // wrong-async
      mock<Repo>({ find: cases(when([1], resolves({ nmae: "a" })), rejects(1)), count: throws(1) }); // unknown-member
      mock<Post>({ author: mock({ nmae: "a" }) }); // unknown-member
      new Service(mock({ size: "1" })); // wrong-type
      mock.of(Repo, { fnid: spy() }); // unknown-member
      mock.class(Repo, { size: 1 }, { opne: spy() }); // unknown-member
      override(mock<Repo>(), { size: "1" }); // wrong-type
      jest.mocked(load).mockImplementation(resolves({ nmae: "a" })); // unknown-member
      mock<Repo>({ query: returns({ where: returnsThis(), getMany: resolves([{ id: 1 }]) }), save: resolves() });`,
    },
  ));

describe("with the runners' own types", () =>
  cases(
    { world, head, packages: ["vitest", "@jest/globals"], options: { skipLibCheck: true } },
    {
      "a member of a mocked object is checked, in Vitest": `import type { MockedObject } from "vitest";
      declare function get(): MockedObject<Repo>;
      get().find.mockImplementation(() => Promise.resolve({ nmae: "a" })); // unknown-member
      get().count.mockImplementation(() => "1"); // wrong-type`,
      "and in Jest": `import type { jest } from "@jest/globals";
      declare function get(): jest.Mocked<Repo>;
      get().find.mockImplementation(async () => ({ nmae: "a" })); // unknown-member`,
    },
  ));
