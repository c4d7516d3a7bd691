import { EventEmitter } from "node:events";
import { inspect } from "node:util";
import { callsOf, missesOf, mock, override, resetMocks, returns, spy, timelineOf, unusedOf, when } from "testquad";
import { Substitute } from "testquad/substitute";
import { expectError, runner } from "../support";

const real = () => {
  throw new Error("The real code ran.");
};
class Base {
  static inherited = "base";
  static find() {
    real();
  }
}
class Failure extends Error {}
class Client extends Base {
  static retries = 3;
  static Failure = Failure;
  static Client = Client;
  static arrow = () => real();
  static get lazy() {
    return real();
  }
  static fromEnv(prefix) {
    real(prefix);
  }
  static [Symbol.hasInstance](value) {
    return Object.prototype.isPrototypeOf.call(this.prototype, value);
  }
  constructor(url) {
    super();
    real(url);
  }
  ping() {
    real();
  }
  close() {
    real();
  }
}
function Old() {
  real();
}
Old.prototype.ping = real;

describe("mock.class", () => {
  it("records the arguments of new", () => {
    const Fake = mock.class(Client);
    new Fake("a");
    new Fake("b", 2);
    expect(callsOf(Fake)).toStrictEqual([["a"], ["b", 2]]);
    expect(Fake).toHaveBeenCalledWith("a");
  });

  it("gives one instance each time, which is its prototype too", () => {
    const Fake = mock.class(Client);
    expect(new Fake()).toBe(new Fake());
    expect(new Fake()).toBe(Fake.prototype);
  });

  it("gives an instance with the stubs, and an empty spy for any other method", () => {
    const client = new (mock.class(Client, { ping: returns("fake") }))();
    expect([client.ping(), client.close()]).toStrictEqual(["fake", undefined]);
    expect(callsOf(client.close)).toStrictEqual([[]]);
  });

  it.each([
    ["mock", () => mock({ ping: spy() })],
    ["mock.strict", () => mock.strict({})],
    ["mock.deep", () => mock.deep()],
    ["mock.of", () => mock.of(Client)],
  ])("gives the %s that it was given, as an instance of both classes", (_, make) => {
    const instance = make();
    const Fake = mock.class(Client, instance);
    expect(new Fake()).toBe(instance);
    expect(instance instanceof Fake).toBe(true);
    expect(instance instanceof Client).toBe(true);
  });

  it("gives such a mock none of the real methods, even once it is frozen", () => {
    const instance = new (mock.class(Client, mock({})))();
    expect(instance.close).toBeUndefined();
    expect(Object.freeze(instance).close).toBeUndefined();
  });

  it("leaves the class of a mock that has one", () => {
    const instance = mock.of(EventEmitter);
    mock.class(Client, instance);
    expect(Object.getPrototypeOf(instance)).toBe(EventEmitter.prototype);
  });

  it("is the constructor of its instance", () => {
    const Fake = mock.class(Client);
    expect(new Fake().constructor).toBe(Fake);
  });

  it("runs the methods of another class's instance that it was given, on that instance", () => {
    const [emitter, listener] = [new EventEmitter(), spy()];
    const client = new (mock.class(Client, emitter))();
    expect(client.on("a", listener)).toBe(client);
    emitter.emit("a", 1);
    expect(callsOf(listener)).toStrictEqual([[1]]);
    expect(client.ping()).toBeUndefined();
    expect(client.constructor.name).toBe("Client");
  });

  it("shares the state of such an instance, both ways", () => {
    const socket = Object.assign(new EventEmitter(), { readyState: 0 });
    const client = new (mock.class(Client, socket))();
    socket.readyState = 1;
    client.onopen = real;
    expect(client.readyState).toBe(1);
    expect(socket.onopen).toBe(real);
    expect(client instanceof Client).toBe(true);
  });

  it("reads the getters of such an instance", () => {
    class Counter {
      #count = 0;
      get count() {
        return this.#count;
      }
      add() {
        this.#count++;
      }
    }
    const client = new (mock.class(Client, new Counter()))();
    client.add();
    expect(client.count).toBe(1);
  });

  it("leaves such an instance its class when the mock is frozen", () => {
    const emitter = new EventEmitter();
    Object.freeze(new (mock.class(Client, emitter))());
    expect(Object.getPrototypeOf(emitter)).toBe(EventEmitter.prototype);
  });

  it("shows the methods of such an instance and of the class as its own, but not the instance's getters", () => {
    const client = new (mock.class(Client, new Map()))();
    const valueOf = (key) => Object.getOwnPropertyDescriptor(client, key)?.value;
    expect(valueOf("get")).toBe(client.get);
    expect(valueOf("ping")).toBe(client.ping);
    expect(Object.hasOwn(client, "size")).toBe(false);
  });

  it.each([
    ["a literal", {}],
    ["an instance of the real class", Object.create(Client.prototype)],
  ])("copies %s, so that a write does not reach it", (_, given) => {
    new (mock.class(Client, given))().host = "a";
    expect(Object.keys(given)).toStrictEqual([]);
  });

  it("lets the runner spy on a method of such an instance", () => {
    const client = new (mock.class(Client, new EventEmitter()))();
    const listenerCount = runner.spyOn(client, "listenerCount");
    expect(client.listenerCount("a")).toBe(0);
    expect(listenerCount).toHaveBeenCalledWith("a");
  });

  it("runs the methods that a subclass has of its own, and none that it inherits", () => {
    class Handmade extends Client {
      ping() {
        return "fake";
      }
    }
    const client = new (mock.class(Client, Object.create(Handmade.prototype)))();
    expect(client.ping()).toBe("fake");
    expect(client instanceof Handmade).toBe(true);
    expect(client.close()).toBeUndefined();
    expect(callsOf(client.close)).toStrictEqual([[]]);
  });

  it("records a call that such a subclass makes to a method that it inherits, and does not run that", () => {
    class Handmade extends Client {
      end() {
        this.close("why");
      }
    }
    const client = new (mock.class(Client, Object.create(Handmade.prototype)))();
    client.end();
    expect(callsOf(client.close)).toStrictEqual([["why"]]);
  });

  it("lets such a subclass use its private fields", () => {
    class Empty {}
    class Handmade extends Empty {
      #id = 7;
      id() {
        return this.#id;
      }
    }
    expect(new (mock.class(Empty, new Handmade()))().id()).toBe(7);
  });

  it("is printed by the real class's name", () => {
    expect(inspect(mock.class(Client))).toBe("[Function: Client]");
  });

  it("runs none of a real instance's methods", () => {
    expect(new (mock.class(Client, Object.create(Client.prototype)))().ping()).toBeUndefined();
  });

  it("gives a substitute that it was given", () => {
    const sub = Substitute.for();
    const Fake = mock.class(Client, sub);
    new Fake().ping(1);
    sub.received(1).ping(1);
    expect(sub instanceof Fake).toBe(true);
  });

  it("takes a real instance for one of its own, and nothing else", () => {
    const Fake = mock.class(Failure);
    expect([new Failure(), new Error(), {}, 1, null].map((each) => each instanceof Fake)).toStrictEqual([
      true,
      false,
      false,
      false,
      false,
    ]);
  });

  it("throws as a class does when it is called without new", () => {
    expectError(() => mock.class(Client)(), TypeError, "Class constructor Client cannot be invoked without 'new'.");
  });

  it("gives the instance without new, if the real one is a plain function", () => {
    const Fake = mock.class(Old);
    expect(Fake()).toBe(new Fake());
  });

  it("takes the runner's verbs", () => {
    const [Fake, other] = [mock.class(Client), {}];
    runner.mocked(Fake).mockReturnValueOnce(other);
    expect(new Fake()).toBe(other);
    expect(new Fake()).toBe(Fake.prototype);
  });

  it("has a timeline of the class and its instance, under the class's name", () => {
    const Fake = mock.class(Client);
    new Fake("a").ping();
    Fake.fromEnv("X");
    expect(timelineOf(Fake)).toStrictEqual(["Client('a')", "Client().ping()", "fromEnv('X')"]);
    expect(Fake.prototype.ping.getMockName()).toBe("Client().ping");
  });

  it("is reset with its instance", () => {
    const Fake = mock.class(Client, { ping: returns(1, 2) }, { retries: 1 });
    new Fake().ping();
    override(Fake, { retries: 9 });
    resetMocks(Fake);
    expect(timelineOf(Fake)).toStrictEqual([]);
    expect([new Fake().ping(), Fake.retries]).toStrictEqual([1, 1]);
  });

  it("tells of its instance's unused stubs", () => {
    expect(unusedOf(mock.class(Client, { ping: returns(1) }))).toStrictEqual(["Client().ping"]);
  });
});

describe("the statics of mock.class", () => {
  it.each(["fromEnv", "find", "arrow"])("have an empty spy for the method %s", (name) => {
    const Fake = mock.class(Client);
    expect(Fake[name](1)).toBeUndefined();
    expect(callsOf(Fake[name])).toStrictEqual([[1]]);
    expect(missesOf(Fake)).toStrictEqual([name]);
  });

  it.each(["retries", "inherited", "name", "length", "Failure", "bind"])("have the real %s", (name) => {
    const Fake = mock.class(Client);
    expect(Fake[name]).toBe(Client[name]);
    expect(missesOf(Fake)).toStrictEqual([]);
  });

  it("have the double where the real class names itself", () => {
    const Fake = mock.class(Client);
    expect(Fake.Client).toBe(Fake);
  });

  it("take a class that was compiled to a function for data, and a plain function for a method", () => {
    const Fake = mock.class(Object.assign(function () {}, { Old, make: function () {} }));
    expect(Fake.Old).toBe(Old);
    expect(runner.isMockFunction(Fake.make)).toBe(true);
  });

  it("run no getter, and count it as unset", () => {
    const Fake = mock.class(Client);
    expect(Object.getOwnPropertyDescriptors(Fake).lazy.value).toBeUndefined();
    expect(Fake.lazy).toBeUndefined();
    expect(missesOf(Fake)).toStrictEqual(["lazy"]);
  });

  it("are those that were supplied", () => {
    const Fake = mock.class(Client, {}, { retries: 0, fromEnv: returns("env"), lazy: 1 });
    expect([Fake.retries, Fake.fromEnv(), Fake.lazy]).toStrictEqual([0, "env", 1]);
  });

  it("have the real keys", () => {
    const Fake = mock.class(Client);
    expect(Object.keys(Fake)).toStrictEqual(Object.keys(Client));
    expect(["find" in Fake, "other" in Fake]).toStrictEqual([true, false]);
  });

  it("keep a write and a delete from the real class", () => {
    const Fake = mock.class(Client);
    Fake.retries = 0;
    delete Fake.arrow;
    expect([Fake.retries, Client.retries]).toStrictEqual([0, 3]);
    expect([Fake.arrow, "arrow" in Client]).toStrictEqual([undefined, true]);
    expect(Reflect.ownKeys(Fake)).not.toContain("arrow");
  });

  it.each(["fromEnv", "find"])("let the runner's spyOn stub %s", (name) => {
    const Fake = mock.class(Client);
    runner.spyOn(Fake, name).mockReturnValue(1);
    expect(Fake[name]()).toBe(1);
  });
});

describe("a real instance in a static member of mock.class", () => {
  class Store {
    static fallback = new Store();
    query() {
      real();
    }
  }
  class Db extends Store {
    static shared = new Db();
    static replica = new (class extends Db {})();
    static fn = Db.prototype;
    static list = Object.freeze([1, Db.shared]);
    static byName = { port: 1, main: Db.shared };
    static map = new Map([
      ["port", 1],
      ["main", Db.shared],
      [Db.shared, "key"],
    ]);
    static set = new Set([1, Db.shared]);
  }
  Store.current = Db.shared;
  const fakeDb = (statics) => mock.class(Db, { query: returns("fake") }, statics);

  it("is the double's instance, if it is the only one", () => {
    class Pool {
      static shared = new Pool();
      static all = [Pool.shared];
    }
    const Fake = mock.class(Pool);
    for (const each of [Fake.shared, ...Fake.all]) expect(each).toBe(new Fake());
  });

  it.each(["shared", "replica", "fn", "current", "fallback"])("has the stubs, in %s", (name) => {
    const Fake = fakeDb();
    expect([Fake[name].query(1), Fake[name] instanceof Fake]).toStrictEqual(["fake", true]);
    expect(callsOf(Fake.prototype.query)).toStrictEqual([[1]]);
  });

  it("stays distinct from the others, and keeps its data but none of its code", () => {
    class Color {
      static RED = new Color("f00");
      static GREEN = new Color("0f0");
      static ALL = [Color.RED, Color.GREEN];
      constructor(hex) {
        Object.assign(this, { hex, paint: real, alpha: 1 });
      }
    }
    const Fake = mock.class(Color, { alpha: 0 });
    expect(Fake.ALL.indexOf(Fake.GREEN)).toBe(1);
    expect([Fake.RED.hex, Fake.GREEN.hex, Fake.RED.paint, Fake.RED.alpha]).toStrictEqual(["f00", "0f0", undefined, 1]);
    const WithRealRed = mock.class(Color, {}, { RED: Color.RED });
    expect(WithRealRed.ALL.indexOf(Color.RED)).toBe(0);
  });

  it("equals no other if its state is private", () => {
    class Unit {
      static METRE = new Unit("m");
      static SECOND = new Unit("s");
      #sign;
      constructor(sign) {
        this.#sign = sign;
      }
      get sign() {
        return this.#sign;
      }
    }
    const Fake = mock.class(Unit);
    expect(Fake.METRE).not.toEqual(Fake.SECOND);
  });

  it.each([
    ["a function", (Op, n) => Object.assign(new Op(), { arity: 2, apply: () => n })],
    ["a getter", (Op, n) => Object.defineProperty(new Op(), "n", { get: () => n, enumerable: true })],
    ["its subclass", (Op) => new (class extends Op {})()],
  ])("equals no other if they differ only by %s", (_, make) => {
    class Op {}
    const Fake = mock.class(Object.assign(Op, { ADD: make(Op, 1), SUB: make(Op, 2) }));
    expect(Fake.ADD).not.toEqual(Fake.SUB);
    expect(() => when([Fake.ADD], spy())(Fake.SUB)).toThrow("matches no case");
  });

  it("equals another that has the same fields", () => {
    class Size {
      static SMALL = new Size();
      static DEFAULT = new Size();
      width = 1;
    }
    const Fake = mock.class(Size);
    expect(when([Fake.SMALL], returns("same"))(Fake.DEFAULT)).toBe("same");
  });

  it("has an empty spy for each method that only its subclass has", () => {
    class Log {
      write() {}
    }
    Log.file = new (class extends Log {
      write() {
        real();
      }
      flush() {
        real();
      }
    })();
    const Fake = mock.class(Log, { write: returns("fake") });
    expect([Fake.file.write(), Fake.file.flush(1), callsOf(Fake.file.flush)]).toStrictEqual(["fake", undefined, [[1]]]);
  });

  it("is so in a spread of the class, and for a class that extends it", () => {
    const Fake = fakeDb();
    expect([{ ...Fake }.shared.query(), class extends Fake {}.shared.query()]).toStrictEqual(["fake", "fake"]);
  });

  it.each([
    ["list", (list) => list],
    ["byName", Object.values],
    ["map", (map) => [map.get("port"), map.get("main")]],
    ["set", (set) => [...set]],
  ])("is so inside the %s, which is one copy of the real one", (name, valuesOf) => {
    const Fake = fakeDb();
    const [other, held] = valuesOf(Fake[name]);
    expect([other, held.query()]).toStrictEqual([1, "fake"]);
    expect([Array.isArray(Fake[name]), Fake[name].constructor]).toStrictEqual([name === "list", Db[name].constructor]);
    expect(Fake[name]).toBe(Fake[name]);
    expect(valuesOf(Db[name])[1]).toBe(Db.shared);
  });

  it("is so as the key of a map", () => {
    const Fake = fakeDb();
    expect(Fake.map.get(Fake.shared)).toBe("key");
  });

  it("stays real if it is supplied", () => {
    expect(fakeDb({ shared: Db.shared }).shared).toBe(Db.shared);
  });

  it.each([
    ["an array", [1]],
    ["a map", new Map([[1, 2]])],
    ["a map of another class", new (class extends Map {})([[1, Db.shared]])],
    ["an object with a getter", Object.defineProperty({}, "main", { get: real, enumerable: true })],
    ["a date", new Date(0)],
    ["an instance of the parent class", new Store()],
    ["a mock", mock.of(Db)],
  ])("is not found in %s, which stays as it is", (_, value) => {
    Db.other = value;
    expect(fakeDb().other === value).toBe(true);
  });
});

describe("a write to mock.class or its instance", () => {
  const classes = [
    ["a literal", () => mock.class(Client, { port: 1 })],
    ["a mock", () => mock.class(Client, mock.strict({ port: 1 }))],
    ["an instance of another class", () => mock.class(Client, Object.assign(new EventEmitter(), { port: 1 }))],
    [
      "an instance of a subclass",
      () => mock.class(Client, Object.assign(Object.create(class extends Client {}.prototype), { port: 1 })),
    ],
  ];
  const resets = [
    ["the class", (Fake) => resetMocks(Fake)],
    ["a module that exports it", (Fake) => resetMocks(mock.exports({ Client }, { Client: Fake }))],
    ["a module that is the class", (Fake) => resetMocks(mock.exports(Client, { default: Fake }))],
  ];

  describe.each(classes)("made from %s", (_, make) => {
    it.each(resets)("is undone by resetMocks of %s", (_, reset) => {
      const Fake = make();
      Object.assign(new Fake(), { port: 2, onclose: real });
      Fake.retries = 0;
      expect([new Fake().port, "onclose" in new Fake(), Fake.retries]).toStrictEqual([2, true, 0]);
      reset(Fake);
      expect([new Fake().port, "onclose" in new Fake(), Fake.retries]).toStrictEqual([1, false, 3]);
    });
  });
});

describe("a class that extends mock.class", () => {
  const extend = (Fake) =>
    class Retrying extends Fake {
      tries = 0;
      ping() {
        this.tries++;
        return `${super.ping()}!`;
      }
    };

  it("has its own methods and fields, and inherits the stubs", () => {
    const Fake = mock.class(Client, { ping: returns("fake"), port: 1 });
    const client = new (extend(Fake))("a");
    expect([client.ping(), client.close(), client.port, client.tries]).toStrictEqual(["fake!", undefined, 1, 1]);
    expect(timelineOf(Fake)).toStrictEqual(["Client('a')", "Client().ping()", "Client().close()"]);
  });

  it("has a new instance each time, of all three classes", () => {
    const Fake = mock.class(Client);
    const Retrying = extend(Fake);
    const client = new Retrying();
    expect(client).not.toBe(new Retrying());
    expect([Retrying, Fake, Client].map((Class) => client instanceof Class)).toStrictEqual([true, true, true]);
  });

  it("does not take the double's instance for its own", () => {
    const Fake = mock.class(Client);
    expect(new Fake() instanceof extend(Fake)).toBe(false);
  });

  it("keeps its own fields apart from an instance that the double was given", () => {
    const emitter = new EventEmitter();
    const client = new (class extends mock.class(Client, emitter) {})();
    client.own = 1;
    expect(Object.keys(client)).toStrictEqual(["own"]);
    expect(emitter).not.toHaveProperty("own");
  });

  it("inherits the statics", () => {
    expect(extend(mock.class(Client, {}, { fromEnv: returns(1) })).fromEnv()).toBe(1);
  });

  it("may be compiled to a function", () => {
    const Fake = mock.class(Old, { ping: returns("fake") });
    function Child() {
      return Fake.call(this, 1) || this;
    }
    Child.prototype = Object.create(Fake.prototype, { own: { value: 1 } });
    expect([new Child().ping(), new Child().own]).toStrictEqual(["fake", 1]);
  });
});

describe("mock.class refuses", () => {
  it.each([
    [undefined, "undefined"],
    [{ a: 1 }, "{ a: 1 }"],
    [real, "[Function real]"],
    [function* rows() {}, "[Function rows]"],
  ])("%p for a class", (value, printed) => {
    const message = `mock.class() needs a class, but got ${printed}. For a function, use spy(). For an object, use mock().`;
    expectError(() => mock.class(value), TypeError, message);
  });

  it("a promise of the class", () => {
    expect(() => mock.class(Promise.resolve(Client))).toThrow(/needs a class, but got .*Promise.*\. Await it first\./);
  });

  it("the module that the class is in", () => {
    expect(() => mock.class({ __esModule: true, default: Client })).toThrow("Pass the export that is the class");
  });

  it.each([[[Promise.resolve({})]], [[{}, Promise.resolve({})]]])("a promise among %j", (rest) => {
    expect(() => mock.class(Client, ...rest)).toThrow(/members to set, but got .*Promise.*\. Await it first\./);
  });

  it("a function for the instance", () => {
    expectError(
      () => mock.class(Client, returns({})),
      TypeError,
      "mock.class() needs the members of an instance, but got [Function: spy]. " +
        "To make each instance with a function, use spy(fn) in place of mock.class().",
    );
  });

  it.each([[[1]], [[{}, 1]]])("a primitive among %j", (rest) => {
    expectError(
      () => mock.class(Client, ...rest),
      TypeError,
      "mock.class() needs an object with the members to set, but got 1. A primitive needs no mock: use it as it is.",
    );
  });
});
