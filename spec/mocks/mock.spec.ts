import { inspect } from "node:util";
import { callsOf, missesOf, mock, override, returns, spy, timelineOf, unusedOf, writesOf } from "testquad";
import { expectError, modes } from "../support";

describe.each(modes)("%s", (_, make) => {
  it("gives the latest write", () => {
    const m = make({ a: 1 });
    const stored = {};
    m.a = 2;
    m.b = stored;
    expect(m.a).toBe(2);
    expect(m.b).toBe(stored);
  });

  it("runs the literal's getters and setters on the mock, and none at set-up", () => {
    const get = spy(function () {
      return this.raw;
    });
    const m = make(
      Object.defineProperty({ raw: 1 }, "value", {
        get,
        set(value) {
          this.raw = value * 2;
        },
        enumerable: true,
      }),
    );
    expect(callsOf(get)).toStrictEqual([]);
    m.value = 2;
    expect(m.value).toBe(4);
    expect(timelineOf(m)).toStrictEqual(["value = 2", "raw = 4"]);
  });

  it("adds no key on a read", () => {
    const m = make({ a: 1 });
    try {
      void m.other;
    } catch {
      // a strict mock throws
    }
    expect([Reflect.ownKeys(m), "a" in m, "other" in m, "_isMockFunction" in m, "toString" in m]).toStrictEqual([
      ["a"],
      true,
      false,
      false,
      true,
    ]);
    expect(Object.getOwnPropertyDescriptor(m, "other")).toBeUndefined();
  });

  it("deletes a member", () => {
    const m = make({ a: 1, b: 2 });
    delete m.a;
    expect({ ...m }).toStrictEqual({ b: 2 });
  });

  it("takes a frozen literal", () => {
    const m = make(Object.freeze({ n: 1, db: Object.freeze({ open: returns(2) }) }));
    expect([m.n, m.db.open()]).toStrictEqual([1, 2]);
    expect(timelineOf(m)).toStrictEqual(["db.open()"]);
  });

  it("can be frozen", () => {
    const m = Object.freeze(make({ n: 1, inner: { x: 2 } }));
    expect([Object.isFrozen(m), m.n, m.inner.x]).toStrictEqual([true, 1, 2]);
  });

  it("is not written to through an object that inherits from it", () => {
    const m = make({ a: 1 });
    const heir = Object.create(m);
    heir.a = 2;
    expect([heir.a, m.a, writesOf(m, "a")]).toStrictEqual([2, 1, []]);
    expect(() => timelineOf(heir)).toThrow(TypeError);
  });

  it("takes more members from override, which is no write", () => {
    const m = make({ a: 1, b: 1 });
    override(m, {
      a: 2,
      save: spy(),
      get c() {
        return this.a + 1;
      },
    });
    m.save();
    expect([m.a, m.b, m.c, m.save.name, timelineOf(m)]).toStrictEqual([2, 1, 3, "save", ["save()"]]);
  });

  it("keeps an overridden member writable, even from a frozen literal", () => {
    const m = make({});
    override(m, Object.freeze({ a: 1 }));
    m.a = 2;
    expect(m.a).toBe(2);
    expect(delete m.a).toBe(true);
  });

  it.each([3, "x", null])("refuses %p as its literal", (partial) => {
    expectError(
      () => make(partial),
      TypeError,
      `${_}() needs an object with the members to set, but got ${inspect(partial)}. A primitive needs no mock: use it as it is.`,
    );
  });
});

describe("mock", () => {
  it("reads undefined where unset", () => {
    expect(mock().anything).toBeUndefined();
    expect(mock({}).mockClear).toBeUndefined();
  });

  it("is a proxy over the literal itself", () => {
    const literal = { a: 1, nested: {} };
    const m = mock(literal);
    literal.a = 2;
    expect(m.a).toBe(2);
    expect(m.nested).toBe(literal.nested);
  });

  it("takes a cyclic literal, and a mock that holds itself", () => {
    const literal = { inner: { run: spy() } };
    literal.inner.back = literal;
    literal.inner.self = literal.inner;
    const m = mock(literal);
    override(m, { me: m });
    m.me.inner.back.inner.run();
    expect([timelineOf(m), m.inner.run.getMockName()]).toStrictEqual([["inner.run()"], "inner.run"]);
  });

  it("takes an array", () => {
    const m = mock([1, 2]);
    m.push(3);
    expect([Array.isArray(m), [...m], writesOf(m, 2)]).toStrictEqual([true, [1, 2, 3], [3]]);
  });

  it("takes a function, and records its calls", () => {
    const m = mock(
      Object.assign(
        function double(n) {
          return n * 2;
        },
        { extra: 1 },
      ),
    );
    expect([m(2), m.extra, m.name, callsOf(m)]).toStrictEqual([4, 1, "double", [[2]]]);
    expect(m).toHaveBeenCalledWith(2);
  });

  it("takes a class", () => {
    expect(new (mock(Date))(5)).toStrictEqual(new Date(5));
  });

  it("takes a spy, and shares its record", () => {
    const inner = returns(1);
    const m = mock({ run: mock(inner) });
    expect(unusedOf(m)).toStrictEqual(["run"]);
    m.run(1);
    inner(2);
    expect([callsOf(m.run), timelineOf(m), inner.name]).toStrictEqual([[[1], [2]], ["run(1)", "run(2)"], "run"]);
  });

  it("takes another mock", () => {
    const m = mock(mock({ run: spy() }));
    m.run();
    m.a = m.unset;
    expect([timelineOf(m), missesOf(m)]).toStrictEqual([["run()", "a = undefined"], ["unset"]]);
  });

  it("runs an instance's methods and accessors on the instance", () => {
    class Counter {
      #count = 0;
      own = () => 1;
      next() {
        return ++this.#count;
      }
      get count() {
        return this.#count;
      }
      set count(value) {
        this.#count = value;
      }
    }
    const counter = new Counter();
    const m = mock(counter);
    m.count = 5;
    expect([m.next(), m.count, m instanceof Counter, m.next === m.next]).toStrictEqual([6, 6, true, true]);
    expect([m.own === counter.own, m.constructor === Counter]).toStrictEqual([true, true]);
  });

  it("takes an object with internal slots", () => {
    const m = mock(new Map([["a", 1]]));
    expect([m.get("a"), m.size, [...m], mock(new Date(5)).getTime()]).toStrictEqual([1, 1, [["a", 1]], 5]);
  });

  it("leaves a spy that an instance inherits as it is", () => {
    class Service {}
    Service.prototype.run = spy();
    expect(mock(new Service()).run).toBe(Service.prototype.run);
  });

  it("keeps the calls of an instance's replaced member", () => {
    const m = mock(Object.assign(new (class Service {})(), { run: spy() }));
    m.run();
    m.run = null;
    expect(timelineOf(m)).toStrictEqual(["run()", "run = null"]);
  });
});

describe("override", () => {
  it("sets a read-only member and a sealed mock's own", () => {
    const m = mock(Object.defineProperty({}, "id", { value: 1, configurable: true }));
    const sealed = mock(Object.seal({ id: 1 }));
    override(m, { id: 2 });
    override(sealed, { id: 2 });
    expect([m.id, sealed.id]).toStrictEqual([2, 2]);
  });

  it("says when a mock is frozen", () => {
    expectError(
      () => override(mock(Object.freeze({ a: 1 })), { a: 2 }),
      TypeError,
      "override() cannot set a: the mock is frozen or sealed. Mock a copy.",
    );
  });

  it.each([
    [{}, "{}"],
    [spy(), "[Function: spy]"],
  ])("refuses what is no mock (%#)", (target, shown) => {
    expectError(
      () => override(target, {}),
      TypeError,
      `override() needs a mock, but got ${shown}. Wrap a nested plain literal in mock() to override it.`,
    );
  });

  it("refuses what is no literal", () => {
    expect(() => override(mock())).toThrow("override() needs an object with the members to set, but got undefined.");
  });
});
