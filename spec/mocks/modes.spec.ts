import { inspect } from "node:util";
import {
  callsOf,
  clearCalls,
  missesOf,
  mock,
  override,
  recordsOf,
  returns,
  spy,
  timelineOf,
  unusedOf,
  writesOf,
} from "testquad";
import { expectError, thrownBy } from "../support";

describe("mock.strict", () => {
  const advice = "Add it to the literal, even as undefined.";

  it("names an unset member's path from the outermost mock, and what is set beside it", () => {
    const m = mock({ father: mock.strict({ mother: { age: 90, "nick-name": "Nan" } }) });
    expectError(
      () => m.father.mother.name,
      Error,
      `father.mother.name is not set on this strict mock. Set beside it: age, ['nick-name']. ${advice}`,
    );
    expectError(() => mock.strict().a, Error, `a is not set on this strict mock. Set beside it: nothing. ${advice}`);
  });

  it("lists 20 members at most, and cuts the middle of a long path", () => {
    const members = (count) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`m${n}`, n]));
    expect(() => mock.strict(members(20)).x).toThrow("m18, m19. Add");
    expect(() => mock.strict(members(23)).x).toThrow("m18, m19, and 3 more. Add");
    const path = (depth) => {
      const leaf = mock.strict();
      for (let inner = leaf, level = 1; level < depth; level++) inner = mock({ a: inner });
      return thrownBy(() => leaf.z).message.split(" is not")[0];
    };
    expect(path(24)).toBe(`${"a.".repeat(23)}z`);
    expect(path(500)).toBe(`${"a.".repeat(11)}a … ${"a.".repeat(11)}z`);
  });

  it("takes undefined as a value", () => {
    expect(mock.strict({ a: undefined }).a).toBeUndefined();
  });

  it("gives one mock for a plain literal, shared or cyclic", () => {
    const shared = {};
    const literal = { a: shared, b: shared };
    literal.self = literal;
    const m = mock.strict(literal);
    expect([m.a === m.a, m.a === m.b, m.self === m]).toStrictEqual([true, true, true]);
  });

  it("leaves a nested mock, an array, an instance and a getter's result as they are", () => {
    const [list, date, computed] = [[{}], new Date(), {}];
    const m = mock.strict({
      loose: mock(),
      list,
      date,
      get computed() {
        return computed;
      },
    });
    expect([m.loose.unset, m.list === list, m.date === date, m.computed === computed]).toStrictEqual([
      undefined,
      true,
      true,
      true,
    ]);
  });

  it("is strict inside a frozen literal, which stays frozen", () => {
    const m = mock.strict(Object.freeze({ db: Object.freeze({ config: {} }) }));
    expect(() => m.db.config.port).toThrow("db.config.port is not set");
    expect([Object.isFrozen(m), missesOf(m)]).toStrictEqual([true, ["db.config.port"]]);
  });

  it("is strict inside a sealed literal, and takes a frozen array", () => {
    expect(() => mock.strict(Object.seal({ db: {} })).db.port).toThrow("db.port is not set");
    expect([...mock.strict(Object.freeze([1]))]).toStrictEqual([1]);
  });

  it("is strict again in a literal that override puts over a write", () => {
    const m = mock.strict();
    m.db = {};
    expect(m.db.port).toBeUndefined();
    override(m, { db: {} });
    expect(() => m.db.port).toThrow("db.port is not set");
  });

  it("keeps the history of a nested literal, replaced or not", () => {
    const m = mock.strict({ db: { port: 1 }, run: spy() });
    m.db.port = 2;
    m.run();
    expect(writesOf(m.db, "port")).toStrictEqual([2]);
    m.db = m.run = null;
    expect(timelineOf(m)).toStrictEqual(["db.port = 2", "run()", "run = null", "db = null"]);
  });
});

describe("mock.deep", () => {
  it("invents the same member and the same result each time", () => {
    const m = mock.deep();
    expect([m.a.b === m.a.b, m.a.b(1) === m.a.b(2), m.a === m.b, m.a() === m.a]).toStrictEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  it("records a chain", () => {
    const m = mock.deep({ db: { name: "main" } });
    m.db.table("users").where({ id: 1 }).limit = 5;
    expect(timelineOf(m)).toStrictEqual([
      "db.table('users')",
      "db.table().where({ id: 1 })",
      "db.table().where().limit = 5",
    ]);
    expect(callsOf(m.db.table)).toStrictEqual([["users"]]);
    expect(m.db.table).toHaveBeenCalledTimes(1);
  });

  it("counts what it invented as missed, and never as unused", () => {
    const m = mock.deep();
    void m.a.b;
    expect([missesOf(m), unusedOf(m)]).toStrictEqual([["a", "a.b"], []]);
  });

  it("invents functions that behave as functions", () => {
    const m = mock.deep();
    m.log.call(null, 1);
    expect([m.log.name, m.log.length, inspect(m.log), callsOf(m.log)]).toStrictEqual([
      "log",
      0,
      "[Function: log]",
      [[1]],
    ]);
    expect(m.log().name).toBe("log");
  });

  it("invents constructors", () => {
    const m = mock.deep();
    new m.Client(1).connect();
    expect([timelineOf(m), missesOf(m)]).toStrictEqual([
      ["Client(1)", "Client().connect()"],
      ["Client", "Client().connect"],
    ]);
  });

  it.each(["name", "length", "caller", "arguments"])("lets an invented member's %s be read and written", (key) => {
    const m = mock.deep();
    expect(m.user[key]).toBeDefined();
    m.user[key] = "set";
    expect(m.user[key]).toBe("set");
  });

  it("takes overrides on an invented member, and forgets its calls when cleared", () => {
    const m = mock.deep();
    override(m.user, { find: returns(1), name: "Ada" });
    m.user.count();
    expect([m.user.find(), m.user.name]).toStrictEqual([1, "Ada"]);
    clearCalls(m);
    expect(callsOf(m.user.count)).toStrictEqual([]);
  });
});

describe("mock.of", () => {
  const ran = spy();
  class Base {
    inherited() {
      ran();
    }
  }
  class Service extends Base {
    constructor() {
      super();
      ran();
    }
    run() {
      ran();
    }
    schedule() {
      ran();
    }
    then() {
      ran();
    }
    toJSON() {
      ran();
    }
    get size() {
      return ran();
    }
    set size(_) {
      ran();
    }
    get [Symbol.toStringTag]() {
      return ran();
    }
    [inspect.custom]() {
      return ran();
    }
  }
  Service.prototype.limit = 3;

  afterEach(() => expect(callsOf(ran)).toStrictEqual([]));

  it("is an instance whose methods are empty spies", () => {
    const m = mock.of(Service);
    expect([m.run(1), m.inherited(), m.schedule()]).toStrictEqual([undefined, undefined, undefined]);
    expect([m instanceof Service, m.constructor === Service, m.run === m.run, m.run.name]).toStrictEqual([
      true,
      true,
      true,
      "run",
    ]);
    expect(timelineOf(m)).toStrictEqual(["run(1)", "inherited()", "schedule()"]);
    expect([missesOf(m), Object.keys(m)]).toStrictEqual([["run", "inherited", "schedule"], []]);
  });

  it("runs no accessor, and reads undefined for what the class lacks", () => {
    const m = mock.of(Service);
    expect([m.size, m.other, m.limit]).toStrictEqual([undefined, undefined, 3]);
    m.size = 2;
    expect([m.size, missesOf(m)]).toStrictEqual([2, ["size", "other"]]);
  });

  it("is awaited, serialised and printed as its supplied members", async () => {
    const m = mock.of(Service, { a: 1 });
    expect(await m).toBe(m);
    expect([JSON.stringify(m), inspect(m), String(m), m.valueOf() === m]).toStrictEqual([
      '{"a":1}',
      "{ a: 1 }",
      "[object Object]",
      true,
    ]);
  });

  it("stays an instance when frozen", () => {
    const m = Object.freeze(mock.of(Service));
    m.run();
    expect([m instanceof Service, callsOf(m.run)]).toStrictEqual([true, [[]]]);
  });

  it("takes a built-in class", () => {
    const m = mock.of(Map, { get: returns(1) });
    expect([m.get("a"), m.has("a"), m.size]).toStrictEqual([1, undefined, undefined]);
  });

  it.each([
    [{}, "{}"],
    [() => 1, "[Function (anonymous)]"],
    [undefined, "undefined"],
  ])("refuses what is no class (%#)", (Class, shown) => {
    expectError(
      () => mock.of(Class),
      TypeError,
      `mock.of() needs a class, but got ${shown}. For an instance, use mock.from(instance).`,
    );
  });
});

describe("mock.from", () => {
  class Account {
    #balance = 0;
    owner = "Ada";
    deposit(amount) {
      return (this.#balance += amount);
    }
    double() {
      return this.deposit(this.#balance);
    }
    get balance() {
      return this.#balance;
    }
  }

  it("runs real methods on the real object, and records them", () => {
    const real = new Account();
    const m = mock.from(real);
    const { deposit } = m;
    expect([deposit(2), m.deposit.call(null, 1), m.balance, real.balance]).toStrictEqual([2, 3, 3, 3]);
    expect(recordsOf(m.deposit).map((call) => call.value)).toStrictEqual([2, 3]);
    expect([
      m.deposit.name,
      m.deposit.length,
      inspect(m.deposit),
      m instanceof Account,
      m.constructor === Account,
    ]).toStrictEqual(["deposit", 1, "[Function: deposit]", true, true]);
    expect(m.deposit).toHaveBeenCalledTimes(2);
  });

  it("misses only what the real object lacks", () => {
    const m = mock.from(new Account());
    expect([m.owner, m.other, "deposit" in m, missesOf(m), unusedOf(m)]).toStrictEqual([
      "Ada",
      undefined,
      true,
      ["other"],
      [],
    ]);
  });

  it("never changes the real object", () => {
    const real = Object.freeze({ a: 1, b: 2, c: 3, d: 4 });
    const m = mock.from(real, { a: 10 });
    m.b = 20;
    delete m.c;
    m.e = 50;
    expect([{ ...m }, m.c, "c" in m, Object.hasOwn(m, "c")]).toStrictEqual([
      { a: 10, b: 20, d: 4, e: 50 },
      undefined,
      false,
      false,
    ]);
    expect(m.valueOf() === m).toBe(true);
    expect(Reflect.ownKeys(m)).toStrictEqual(["a", "b", "d", "e"]);
  });

  it("lets a real method reach the real one, not the override", () => {
    const m = mock.from(new Account(), { deposit: returns(-1) });
    expect([m.deposit(1), m.double()]).toStrictEqual([-1, 0]);
  });

  it("follows the real object, and keeps the calls of a method that it replaced", () => {
    const real = { n: 1, run: () => 1 };
    const m = mock.from(real);
    m.run("old");
    Object.assign(real, { n: 2, run: () => 2 });
    expect([m.n, m.run("new"), timelineOf(m)]).toStrictEqual([2, 2, ["run('old')", "run('new')"]]);
  });

  it("shows the real object's own members, without running a getter to list them", () => {
    const get = returns(1);
    const m = mock.from(Object.defineProperties({}, { shown: { get, enumerable: true }, hidden: { value: 2 } }));
    expect([Object.keys(m), callsOf(get)]).toStrictEqual([["shown"], []]);
    expect(Object.getOwnPropertyDescriptor(m, "shown").get()).toBe(1);
    expect(Object.getOwnPropertyDescriptor(m, "hidden")).toStrictEqual({
      value: 2,
      writable: true,
      enumerable: false,
      configurable: true,
    });
    expect(Object.getOwnPropertyDescriptor(m, "toString")).toBeUndefined();
  });

  it("can be frozen", () => {
    const m = Object.freeze(mock.from(new Account()));
    expect([m.owner, m.deposit(1), m instanceof Account, Object.keys(m)]).toStrictEqual(["Ada", 1, true, ["owner"]]);
  });

  it("takes a function, a module with classes, and an iterable", () => {
    const double = mock.from((n) => n * 2);
    const module = mock.from({ Date });
    expect([double(2), callsOf(double)]).toStrictEqual([4, [[2]]]);
    expect([new module.Date(5), module.Date.UTC(1970)]).toStrictEqual([new Date(5), 0]);
    expect(timelineOf(module)).toStrictEqual(["Date(5)", "Date.UTC(1970)"]);
    expect([...mock.from(new Set([1]))]).toStrictEqual([1]);
  });

  it("refuses what is no object", () => {
    expectError(
      () => mock.from(),
      TypeError,
      "mock.from() needs the real object, but got undefined. With none, use mock().",
    );
  });
});
