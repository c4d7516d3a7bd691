import { inspect } from "node:util";
import { callsOf, mock, override, resetMocks, returns, spy, timelineOf, unusedOf } from "testquad";
import { Substitute } from "testquad/substitute";
import { runner } from "../support";

describe("what a mock is called", () => {
  it("is its key, or else the name of its function", () => {
    const [real, log] = [function fetchUser() {}, spy()];
    log(mock.from(real), mock(real), mock({ load: mock(real) }).load, mock.from({ get: real }).get);
    expect(timelineOf(log)).toStrictEqual([
      "spy([Function: fetchUser], [Function: fetchUser], [Function: load], [Function: fetchUser])",
    ]);
  });

  it("is not its own name or length on a chain, where those are steps", () => {
    const chain = mock.chain({ run: returns(1) });
    expect([chain.name().length().run(), Object.getOwnPropertyNames(chain).includes("name")]).toStrictEqual([1, false]);
  });

  it("stays out of the way of a spy in an instance, which is no part of the mock", () => {
    const inner = spy();
    mock({ box: Object.assign(new (class Box {})(), { inner }) });
    expect(inspect(inner)).toBe("[Function: spy]");
  });
});

describe("a literal", () => {
  it("that holds itself or is shared names its spies by the shortest path", () => {
    const shared = { f: spy() };
    const literal = { g: spy(), a: shared, b: { again: shared } };
    literal.self = literal;
    mock(literal);
    expect([literal.g.getMockName(), shared.f.getMockName()]).toStrictEqual(["g", "a.f"]);
  });

  it("that holds itself is the same mock there, in a mode", () => {
    const literal = {};
    literal.self = literal;
    const m = mock.strict(literal);
    expect(m.self === m).toBe(true);
  });

  it("that is frozen keeps its null, its primitives and its functions, in a mode", () => {
    const literal = Object.freeze({ none: null, one: 1, f: () => 1, inner: {} });
    const m = mock.strict(literal);
    expect([m.none, m.one, m.f, m.inner === literal.inner]).toStrictEqual([null, 1, literal.f, false]);
    expect(mock.deep({ none: null }).none).toBeNull();
  });

  it("that is a frozen array or instance stays one, in a mode", () => {
    const list = mock.strict(Object.freeze([1]));
    expect([Array.isArray(list), list.length]).toStrictEqual([true, 1]);
  });

  it("passes a write to the setter that it inherits", () => {
    const set = spy();
    const m = mock(Object.create(Object.create(null, { size: { set } })));
    m.size = 1;
    expect([callsOf(set), Object.keys(m)]).toStrictEqual([[[1]], []]);
  });

  it("is not given the hidden members of an override", () => {
    const m = mock({});
    override(m, Object.defineProperty({ shown: 1 }, "hidden", { value: 2 }));
    expect(Reflect.ownKeys(m)).toStrictEqual(["shown"]);
  });

  it("has members that a query finds, even one called prototype", () => {
    expect(unusedOf(mock({ prototype: spy() }))).toStrictEqual(["prototype"]);
  });

  it("is not taken apart by a reset where nothing changed", () => {
    const deleteProperty = spy(Reflect.deleteProperty);
    const m = mock({ a: 1, inner: new Proxy({ b: 1, c: 2 }, { deleteProperty }) });
    m.a = 2;
    resetMocks(m);
    expect([m.a, callsOf(deleteProperty)]).toStrictEqual([1, []]);
  });

  it("cannot be put back where a nested one was frozen after a change", () => {
    const m = mock({ inner: { b: 1 } });
    Object.freeze(Object.assign(m.inner, { b: 2 }));
    expect(() => resetMocks(m)).toThrow("cannot put b back");
  });

  it("is put back with its getter, though it was sealed", () => {
    const m = mock({
      a: 1,
      get b() {
        return 2;
      },
    });
    m.a = 3;
    resetMocks(Object.seal(m));
    expect([m.a, m.b]).toStrictEqual([1, 2]);
  });
});

describe("a mock of real code", () => {
  it("shows our record, and not that of a real function that is the runner's spy", () => {
    const real = Object.assign(runner.fn(), { own: 1 });
    real();
    const m = mock.from(real);
    expect([Object.getOwnPropertyDescriptor(m, "mockClear"), Reflect.ownKeys(m).includes("mockClear")]).toStrictEqual([
      undefined,
      false,
    ]);
    expect([Object.keys(m).includes("own"), m.mock.calls]).toStrictEqual([true, []]);
  });

  it("lists a member that is named like a spy's, if it is no function", () => {
    expect(Object.keys(mock.from({ mock: 1 }))).toStrictEqual(["mock"]);
  });

  it("does not show inherited data as its own", () => {
    expect(Object.hasOwn(mock.from(Object.create({ kind: "a" })), "kind")).toBe(false);
  });

  it("records a built-in's own methods, whatever their names", () => {
    const m = mock.from(new Map([[1, 2]]));
    expect([m.get(1), m.toLocaleString(), timelineOf(m)]).toStrictEqual([2, "[object Map]", ["get(1)"]]);
  });

  it("of a class has what every object has, and gets the caller's this where it is a function", () => {
    const instance = mock.of(EventTarget);
    expect(instance.__proto__).toBe(EventTarget.prototype);
    const fn = mock(function (first) {
      return [this, first];
    });
    expect(fn.call(1, 2).map(Number)).toStrictEqual([1, 2]);
  });
});

describe("the end of a chain", () => {
  it("is called on the chain, with nothing", async () => {
    const end = spy(() => 1);
    const chain = mock.chain(end);
    await chain;
    expect([end.mock.contexts[0] === chain, callsOf(end)]).toStrictEqual([true, [[]]]);
  });
});

it("a substitute can be closed to new members", () => {
  expect(Object.isExtensible(Object.preventExtensions(Substitute.for()))).toBe(false);
});
