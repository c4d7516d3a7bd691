// The stubs of Jasmine, sinon, node:test and bun:test. Each case runs with the library's own types, and with none.
import { cases } from "./project";
import { head, world } from "./world";

function withAndWithoutTypes({ imports = "", packages, types = [] }, all) {
  const options = { skipLibCheck: true, esModuleInterop: true };
  describe("with its types", () =>
    cases({ world, head: head + imports, packages, options: { ...options, types } }, all));
  describe("with none", () => cases({ world, head: head + imports }, all));
}

describe("Jasmine", () =>
  withAndWithoutTypes(
    { packages: ["jasmine-types"], types: ["jasmine-types"] },
    {
      "a spy's results are checked": `
      const repo = new Repo();
      spyOn(repo, "count").and.returnValue(1);
      spyOn(repo, "count").and.returnValues(1, "2"); // wrong-type
      spyOn(repo, "count").and.resolveTo(1); // wrong-async
      spyOn(repo, "count").and.rejectWith(1); // wrong-async
      spyOn(repo, "find").withArgs(1).and.resolveTo({ nmae: "a" }); // unknown-member
      spyOn(repo, "count").and.callThrough().and.callFake(() => "1"); // wrong-type
      spyOn<any>(repo, "fnid"); // unknown-member
      (repo.count as jasmine.Spy).and.returnValue("1"); // wrong-type
      ({ count: jasmine.createSpy("count").and.returnValue("1") }) as Repo; // wrong-type`,
      "a property's spy gives the property": `
      spyOnProperty(new Repo(), "size").and.returnValue(1);
      spyOnProperty(new Repo(), "size").and.returnValue("1"); // wrong-type
      spyOnProperty(new Repo(), "size", "get").and.returnValue("1"); // wrong-type
      spyOnProperty(new Repo(), "size", "set").and.callFake(() => "1");`,
      "an object of spies has the names, results and properties that it was given": `
      jasmine.createSpyObj<Repo>("Repo", ["find", "count"], ["size"]);
      jasmine.createSpyObj<Repo>("Repo", { count: 1, find: Promise.resolve(null), save: undefined }, { size: 1 });
      jasmine.createSpyObj<Repo>("Repo", { count: jasmine.createSpy() });
      jasmine.createSpyObj<Repo>("Repo", { count: jasmine.createSpy().and.returnValue(1) }); // wrong-type
      jasmine.createSpyObj<Repo>("Repo", [""]);
      jasmine.createSpyObj<Repo>("Repo", ["fnid"]); // unknown-member
      jasmine.createSpyObj<Repo>(["count"], ["szie"]); // unknown-member
      jasmine.createSpyObj<Repo>({ count: "1" }); // wrong-type
      jasmine.createSpyObj<Repo>("Repo", [], { size: "1" }); // wrong-type
      new Service(jasmine.createSpyObj("Repo", { find: { id: 1 } })); // wrong-async`,
      "a result is checked far from the provider": `
      let repo, typed: jasmine.SpyObj<Repo>;
      beforeEach(() => {
        repo = jasmine.createSpyObj("Repo", ["count", "fnid"]); // unknown-member
        TestBed.configureTestingModule({ providers: [{ provide: Repo, useValue: repo }] });
      });
      it("a", () => repo.count.and.returnValue("1")); // wrong-type
      it("b", () => typed.count.and.returnValue("1")); // wrong-type`,
      "a spy on a fake's own method stands for the real one": `
      const repo = { count: () => 1 };
      ({ provide: Repo, useValue: repo });
      spyOn(repo, "fnid"); // unknown-member
      spyOn(repo, "count").and.returnValue("1"); // wrong-type`,
    },
  ));

describe("sinon", () =>
  withAndWithoutTypes(
    {
      imports: `import sinon, { stub, type SinonStub, type SinonStubbedInstance } from "sinon";`,
      packages: ["@types/sinon"],
    },
    {
      "a stub's results are checked": `
      const repo = new Repo();
      sinon.stub(repo, "count").returns(1);
      sinon.stub(repo, "count").onFirstCall().throws().onSecondCall().returns("2"); // wrong-type
      sinon.stub(repo, "count").resolves(1); // wrong-async
      stub(repo, "count").rejects(); // wrong-async
      stub(repo, "find").withArgs(1).resolves({ nmae: "a" }); // unknown-member
      stub(repo, "count").callsFake(() => "1"); // wrong-type
      sinon.spy(repo, "fnid" as any); // unknown-member
      (repo.count as SinonStub).returns("1"); // wrong-type
      sinon.stub(repo).count.returns("1"); // wrong-type
      ({ count: stub().returns("1") }) as Repo; // wrong-type
      ({ query: () => ({ where: stub().returnsThis(), getMany: stub().resolves([]) }) }) as Repo;`,
      "a fake and a property are checked": `
      sinon.replace(new Repo(), "count", sinon.fake.returns(1));
      sinon.replace(new Repo(), "count", sinon.fake.returns("1")); // wrong-type
      ({ find: sinon.fake.resolves({ nmae: "a" }) }) as Repo; // unknown-member
      ({ count: sinon.spy(() => "1") }) as Repo; // wrong-type
      stub(new Repo(), "size").value(1);
      sinon.spy(new Repo(), "size", ["get"]);
      stub(new Repo(), "size").value("1"); // wrong-type
      stub(new Repo(), "size").get(() => "1"); // wrong-type
      sinon.replaceGetter(new Repo(), "size", () => "1"); // wrong-type`,
      "a sandbox is known, wherever it is made": `
      let sandbox, find: SinonStub;
      beforeEach(() => { sandbox = sinon.createSandbox(); find = sandbox.stub(Repo.prototype, "find"); });
      it("a", () => find.resolves({ nmae: "a" })); // unknown-member
      const stubOn = (given: sinon.SinonSandbox, repo: Repo) => given.stub(repo, "fnid"); // unknown-member`,
      "a stubbed instance stands for its class": `
      sinon.createStubInstance(Repo, { count: 1, find: stub().resolves(null) }).save.resolves();
      sinon.createStubInstance(Repo, { count: "1" }); // wrong-type
      sinon.createStubInstance(Repo, { fnid: stub() }); // unknown-member
      sinon.createStubInstance(Repo).count.returns("1"); // wrong-type
      sinon.createStubInstance(Repo, { count: 1 }).find.resolves({ nmae: "a" }); // unknown-member
      let repo: SinonStubbedInstance<Repo>;
      repo.count.returns("1"); // wrong-type`,
      "another object's method of the same name is no stub's": {
        "a.test.ts": `import { shop } from "./real"; import type { User } from "../world";
        shop.returns({ id: 1 } as any);
        shop.returns({ nmae: "a" } as any); // unknown-member
        ({ returns() {} }) as User; // unknown-member`,
        "real.ts": `import type { User } from "../world"; export declare const shop: { returns(user: User): void };`,
      },
    },
  ));

describe("node:test", () =>
  withAndWithoutTypes(
    { imports: `import { mock, test } from "node:test";`, packages: ["@types/node"], types: ["node"] },
    {
      "a stub's results are checked": `
      mock.method(new Repo(), "count", () => 1, { times: 1 });
      const options = { times: 1 };
      mock.method(new Repo(), "count", options);
      mock.method(new Repo(), "size", () => 1, { getter: true });
      mock.method(new Repo(), "count", () => "1"); // wrong-type
      mock.method(new Repo(), "fnid"); // unknown-member
      mock.getter(new Repo(), "size", () => "1"); // wrong-type
      mock.method(new Repo(), "count").mock.mockImplementationOnce(async () => 1, 2); // wrong-async
      const count = mock.fn(() => 1, { times: 1 });
      ({ count }) as Repo;
      count.mock.mockImplementation(() => "1"); // wrong-type`,
      "so are those of a test's context": `
      test("a", (t) => t.mock.method(new Repo(), "count", () => "1")); // wrong-type
      test("b", (t) => t.test("c", ({ mock: own }) => own.method(new Repo(), "fnid"))); // unknown-member`,
      "a module's exports are checked": `
      mock.module("../world", { namedExports: { title: () => "a" } });
      mock.module("../world", { namedExports: { titel() {} } }); // unknown-member
      mock.module("./gone"); // missing-module`,
    },
  ));

describe("bun:test", () =>
  withAndWithoutTypes(
    { imports: `import { jest, mock, spyOn } from "bun:test";`, packages: ["bun-types"], types: ["bun-types"] },
    {
      "a stub's results are checked": `
      ({ count: mock(() => 1), find: jest.fn(async () => null) }) as Repo;
      ({ count: mock(() => "1") }) as Repo; // wrong-type
      ({ count: jest.fn().mockResolvedValue(1) }) as Repo; // wrong-async
      spyOn(new Repo(), "find").mockResolvedValue({ nmae: "a" }); // unknown-member`,
      "a module's factory is checked, and may leave out an export": {
        "a.test.ts": `import { mock } from "bun:test"; import "./a";
        mock.module("../world", () => ({ titel() {} })); // unknown-member`,
        "a.ts": `import { load } from "../world"; load(1);`,
      },
    },
  ));
