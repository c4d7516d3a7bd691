// What mock.exports gives, for each shape that a real module has. The consumers hand it to each runner.
import { EventEmitter } from "node:events";
import * as fs from "node:fs";
import { promisify } from "node:util";
import Bluebird from "bluebird";
import { callsOf, missesOf, mock, override, resetMocks, returns, spy, timelineOf, writesOf } from "testquad";
import { expectError, isJest, runner } from "../support";

const [load, save] = [() => "real load", () => "real save"];
class Client {}

const esModule = (exports) => Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const compiled = (exports) => Object.defineProperty(exports, "__esModule", { value: true });
/** A CommonJS module, as `import` gives it. */
const imported = (exports) => esModule({ ...exports, default: exports });
/** What `import x from` gives, once it is compiled to CommonJS. */
const defaultOf = (module) => (module.__esModule ? module.default : module);
/** A package, as the runner gives it to a factory. */
const actual = async (name) => (isJest ? jest.requireActual(name) : vi.importActual(name));

describe("mock.exports with the real module", () => {
  it("has the stubs, and the very same value for each other export", () => {
    const db = mock.exports(esModule({ load, save, Client, default: Client }), { load: returns("fake") });
    expect(db.load()).toBe("fake");
    expect(db.save).toBe(save);
    expect(db.Client).toBe(Client);
    expect(defaultOf(db)).toBe(Client);
  });

  it("reads an export only when it is asked for, and each time", () => {
    const count = spy(returns(1, 2));
    const db = mock.exports(Object.defineProperty({}, "count", { get: count, enumerable: true }), {});
    expect(Object.keys(db)).toStrictEqual(["count"]);
    expect(callsOf(count)).toStrictEqual([]);
    expect([db.count, Object.getOwnPropertyDescriptor(db, "count").get()]).toStrictEqual([1, 2]);
  });

  it("sees an export that comes after it was made", () => {
    const real = compiled({});
    const db = mock.exports(real, {});
    real.load = load;
    expect(db.load).toBe(load);
  });

  it("has the real module's keys, and the stubs'", () => {
    const db = mock.exports(compiled({ load, save }), { save: spy(), more: 1 });
    expect(Object.keys(db)).toStrictEqual(["load", "save", "more"]);
    expect(["load" in db, "default" in db]).toStrictEqual([true, false]);
  });

  it("keeps a write and a delete from the real module", () => {
    const real = esModule({ load, save });
    const db = mock.exports(real, {});
    db.load = 1;
    delete db.save;
    expect([db.load, db.save]).toStrictEqual([1, undefined]);
    expect(Object.getOwnPropertyNames(db)).toStrictEqual(["load"]);
    expect({ ...real }).toStrictEqual({ load, save });
  });

  it("leaves a default export alone that only has a number in common with a stub's export", () => {
    const client = { retries: 3 };
    expect(mock.exports(esModule({ retries: 3, load, default: client }), { retries: 0 }).default).toBe(client);
  });

  it("leaves a named export real when an ES module's default, the same class, is stubbed", () => {
    expect(mock.exports(esModule({ Client, default: Client }), { default: spy() }).Client).toBe(Client);
  });

  it("is taken whole for a default import, as the real one is, if that has a default but no mark", () => {
    const real = { default: 1, other: 2 };
    expect({ ...defaultOf(mock.exports(real, { other: 3 })) }).toStrictEqual({ default: 1, other: 3 });
    expect(defaultOf(mock.exports(real, { default: 4 }))).toBe(4);
  });

  it("runs a method of an exported instance on the mock, so that it reaches a stub", () => {
    class Mailer {
      send = load;
      greet() {
        return this.send();
      }
    }
    expect(defaultOf(mock.exports(new Mailer(), { send: returns("fake") })).greet()).toBe("fake");
  });

  it("stubs a method of an exported instance, though import gives it no name", () => {
    class Log {
      info() {
        return "real info";
      }
      warn() {
        return "real warn";
      }
    }
    const log = mock.exports(imported(new Log()), { info: returns("fake") }).default;
    expect([log.info(), log.warn()]).toStrictEqual(["fake", "real warn"]);
  });

  it("runs it on the real instance, if that has hidden state", () => {
    const db = mock.exports(new Map([[1, 2]]), { has: returns(false) });
    expect([db.get(1), db.default.get(1), db.default.has(1)]).toStrictEqual([2, 2, false]);
  });
});

describe.each([
  ["required", () => ({ load, save, limit: 1 })],
  ["imported", () => imported({ load, save, limit: 1 })],
])("a CommonJS module that was %s", (_, real) => {
  it("shows a stub by name and on its default export", () => {
    const db = mock.exports(real(), { load: returns("fake"), limit: 2 });
    expect(defaultOf(db).load).toBe(db.load);
    expect({ ...defaultOf(db) }).toStrictEqual({ load: db.load, save, limit: 2 });
  });

  it("has one default export, an object that has what the real one has", () => {
    const db = mock.exports(real(), { load: spy(), more: 1 });
    expect(db.default).toBe(db.default);
    expect(typeof db.default).toBe("object");
    expect(["save" in db.default, "default" in db.default]).toStrictEqual([true, false]);
  });

  it("shows a member of a stubbed default by name too", () => {
    const db = mock.exports(real(), { default: { load: returns("fake") } });
    expect([db.load(), db.save()]).toStrictEqual(["fake", "real save"]);
  });

  it("shows a later stub both ways, whichever it was made through", () => {
    const db = mock.exports(real(), { load: spy() });
    const whole = defaultOf(db);
    override(db, { limit: 5 });
    runner.spyOn(whole, "save").mockReturnValue("fake");
    expect([whole.limit, db.save()]).toStrictEqual([5, "fake"]);
  });

  it("takes a query and a reset through its default export", () => {
    const db = mock.exports(real(), { load: spy() });
    db.load(1);
    db.default.limit = 2;
    expect(timelineOf(db.default)).toStrictEqual(["load(1)", "limit = 2"]);
    expect(writesOf(db, "limit")).toStrictEqual([2]);
    resetMocks(db.default);
    expect([db.limit, timelineOf(db)]).toStrictEqual([1, []]);
  });

  it("lets its default export be changed, fixed and frozen like any object", () => {
    const whole = mock.exports(real(), { limit: 2 }).default;
    delete whole.save;
    Object.defineProperty(whole, "limit", { value: 3, writable: false, configurable: false });
    expect({ ...whole }).toStrictEqual({ load, limit: 3 });
    expect(Object.isFrozen(Object.freeze(whole))).toBe(true);
    expect({ ...whole }).toStrictEqual({ load, limit: 3 });
  });

  it("can be frozen itself", () => {
    const db = Object.freeze(mock.exports(real(), { limit: 2 }));
    expect([db.load, db.default.limit, db.other]).toStrictEqual([load, 2, undefined]);
  });
});

describe("mock.exports", () => {
  it("shows a stub on the default export of one of Node's modules", () => {
    const fake = mock.exports(fs, { readFileSync: returns("fake") });
    expect(defaultOf(fake).readFileSync("none")).toBe("fake");
    expect(defaultOf(fake).statSync).toBe(fs.statSync);
  });

  it("does so for a package whose names only its default export has", async () => {
    const real = await actual("bluebird");
    expect(defaultOf(mock.exports(real, { delay: returns("fake") })).delay(1)).toBe("fake");
  });

  it("does so where the real function was patched after it was imported", () => {
    const real = imported({ load, save });
    real.default.load = () => "patched";
    expect(mock.exports(real, { load: returns("fake") }).default.load()).toBe("fake");
  });

  it("does so on a default export that has more members, and leaves those to the real one", () => {
    const http = Object.assign((url) => `got ${url}`, { load, get: save });
    http.default = http;
    const fake = mock.exports(esModule({ load, Client, default: http }), { load: returns("fake") }).default;
    expect([fake("a"), fake.load(), fake.get()]).toStrictEqual(["got a", "fake", "real save"]);
    expect(fake.default).toBe(fake);
    fake.timeout = 1;
    expect(http.timeout).toBe(1);
  });

  it("is a function if the real module is one, which runs the real one or the stubbed default", () => {
    const express = Object.assign((name) => `real ${name}`, { Router: load });
    const [kept, stubbed] = [mock.exports(express, { Router: spy() }), mock.exports(express, { default: returns(1) })];
    expect([kept("a"), defaultOf(kept)("b")]).toStrictEqual(["real a", "real b"]);
    expect([stubbed("c"), stubbed.Router()]).toStrictEqual([1, "real load"]);
    expect(timelineOf(stubbed)).toStrictEqual(["default('c')"]);
  });

  it("runs the real function, if its default export is another", () => {
    const real = Object.assign(() => "real", { default: load });
    expect(mock.exports(real, { default: spy() })()).toBe("real");
  });

  it("does not let promisify run the real function past a stubbed default", async () => {
    const real = Object.assign(() => {}, { [promisify.custom]: async () => "real" });
    expect(await promisify(mock.exports(real, { default: spy((done) => done(null, "fake")) }))()).toBe("fake");
    expect(await promisify(mock.exports(real, {}))()).toBe("real");
  });

  it("takes a spread of the real module among the stubs", () => {
    const real = imported({ load, save });
    expect(mock.exports(real, { ...real, load: returns("fake") }).default.load()).toBe("fake");
  });

  it("can be extended if the real module is a class", () => {
    class Child extends mock.exports(EventEmitter, { once: spy() }) {}
    expect(new Child().on("a", load)).toBeInstanceOf(EventEmitter);
  });

  it.each(["default", "EventEmitter"])("takes a stub of %s for both names of a class that names itself", (name) => {
    const Fake = mock.class(EventEmitter);
    for (const real of [EventEmitter, imported(EventEmitter)]) {
      const events = mock.exports(real, { [name]: Fake });
      expect([events.default, events.EventEmitter]).toStrictEqual([Fake, Fake]);
    }
    expect(new (mock.exports(EventEmitter, { [name]: Fake }))()).toBe(Fake.prototype);
  });

  it("leaves an export real that is a getter on a class, unless the class's double supplies it", () => {
    const real = compiled(class {});
    real.default = real;
    Object.defineProperty(real, "load", { get: () => load, enumerable: true });
    const loadOf = (statics) => mock.exports(real, { default: mock.class(real, {}, statics) }).load;
    expect([loadOf({}), loadOf({ load: save }), loadOf({ load: undefined })]).toStrictEqual([load, save, undefined]);
  });

  it("is an object only for a function that is Vitest's proxy of a compiled module", () => {
    const reals = [new Proxy(compiled(class {}), {}), compiled(class {}), new Proxy(class {}, {})];
    const types = reals.map((real) => typeof mock.exports(real, {}));
    expect(types).toStrictEqual([isJest ? "function" : "object", "function", "function"]);
  });

  it("is found through a proxy around it, as Vitest puts there, but not through an heir", () => {
    const db = mock.exports({ load: spy() });
    db.load();
    expect(timelineOf(new Proxy(db, {}))).toStrictEqual(["load()"]);
    expect(() => timelineOf(Object.create(db))).toThrow("needs a spy, mock or substitute");
  });

  it("takes a module that exports a then", () => {
    expect(mock.exports(esModule({ then: load }), {}).then).toBe(load);
  });
});

describe("mock.exports of a CommonJS package", () => {
  const stubbed = async () => mock.exports(await actual("bluebird"), { delay: spy() }).default;

  it("has the real members on its default export, the hidden ones too", async () => {
    const fake = await stubbed();
    expect(Object.keys(fake)).toStrictEqual(Object.keys(Bluebird));
    expect(Object.getOwnPropertyDescriptor(fake, "all")).toStrictEqual(
      Object.getOwnPropertyDescriptor(Bluebird, "all"),
    );
    expect(Object.getOwnPropertyDescriptor(fake, "name")).toMatchObject({ value: "Promise", enumerable: false });
    expect(Object.getOwnPropertyDescriptor(fake, "Promise").value).toBe(fake);
  });

  it("lists a member that is defined again, and not one that is deleted", async () => {
    const fake = await stubbed();
    Object.defineProperty(fake, "all", { value: 1 });
    delete fake.race;
    expect({ ...fake }.all).toBe(1);
    expect(Object.keys(fake)).not.toContain("race");
  });

  it("keeps the members when its default export is frozen", async () => {
    expect(Object.freeze(await stubbed()).all).toBe(Bluebird.all);
  });

  it("lists no default export that a compiled one lacks", async () => {
    const real = await actual("rxjs");
    expect(Object.keys(mock.exports(real, { of: spy() }))).toStrictEqual(Object.keys(real));
  });
});

describe("mock.exports with no real module", () => {
  it("leaves the other exports unset, and notes a read of one", () => {
    const db = mock.exports({ load: returns("fake") });
    expect([db.load(), db.save, db.default.close]).toStrictEqual(["fake", undefined, undefined]);
    expect(missesOf(db)).toStrictEqual(["save", "close"]);
  });

  it("has a default export that is a class", () => {
    const Default = defaultOf(mock.exports({ default: returns({ ping: returns("fake") }) }));
    expect(new Default().ping()).toBe("fake");
  });

  it("shows its stubs on a default export, and the members of a default by name", () => {
    expect(defaultOf(mock.exports({ load })).load).toBe(load);
    expect({ ...mock.exports({ default: { load } }) }.load).toBe(load);
  });

  it("does not take a function's name for an export", () => {
    expect(mock.exports({ default: spy() }).name).toBeUndefined();
  });

  it("has no default export when it has no stubs", () => {
    const db = mock.exports();
    expect(db.default).toBeUndefined();
    expect(missesOf(db)).toStrictEqual(["default"]);
  });
});

describe("mock.exports refuses", () => {
  it.each([[[]], [[{}]]])("a promise of the module, followed by %j", (rest) => {
    expectError(
      () => mock.exports(Promise.resolve({}), ...rest),
      TypeError,
      "mock.exports() needs the module itself, but got a promise. " +
        "Await it in an async factory: mock.exports(await real(), stubs).",
    );
  });

  it("a promise of the stubs", () => {
    expect(() => mock.exports({}, Promise.resolve({}))).toThrow(
      /exports to set, but got .*Promise.*\. Await it first\./,
    );
  });

  it.each([
    [undefined, "undefined"],
    ["./db", "'./db'"],
  ])("%p for the real module", (real, printed) => {
    const message = `mock.exports() needs the real module, but got ${printed}. With none, pass the stubs alone.`;
    expectError(() => mock.exports(real, {}), TypeError, message);
  });

  it.each([
    [[load], "[Function (anonymous)]"],
    [[{}, [1]], "[1]"],
    [[{}, null], "null"],
  ])("stubs that are no plain object, in %p", (args, printed) => {
    expectError(
      () => mock.exports(...args),
      TypeError,
      `mock.exports() needs an object with the exports to set, but got ${printed}. ` +
        "Name each export, the default one too: { default: stub }.",
    );
  });
});
