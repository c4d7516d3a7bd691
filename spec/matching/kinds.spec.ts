import { Session } from "node:inspector";
import { runInNewContext } from "node:vm";
import { Arg, callsOf, missesOf, mock, spy, timelineOf } from "testquad";
import { mismatch, runner } from "../support";

const revoked = () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  return (revoke(), proxy);
};

describe("a value's kind", () => {
  it.each([new Set([1]), new Date(0)])(
    "is unknown for a proxy of a built-in, which is then kept as it is: %o",
    (real) => {
      const [fn, proxy] = [spy.copying(), new Proxy(real, {})];
      fn(proxy);
      expect(callsOf(fn)[0][0] === proxy).toBe(true);
    },
  );

  it("is a function's, whatever it inherits from", () => {
    const bare = () => Object.setPrototypeOf(() => 1, null);
    expect(mismatch(bare(), bare())).toContain("compare by identity");
  });

  it("is an instance's where it has a tag and shows data, so that Arg.like takes it by its members", () => {
    class Point {
      x = 1;
      get [Symbol.toStringTag]() {
        return "Point";
      }
    }
    expect(mismatch(Arg.like(new Point()), { x: 1, y: 2 })).toBeUndefined();
  });

  it("does not come from a tag that is no string", () => {
    class Link {
      constructor(to) {
        this.to = to;
      }
    }
    Link.prototype[Symbol.toStringTag] = ["Headers"];
    expect([mismatch(new Link(1), new Link(1)), mismatch(new Link(1), new Link(2))]).toStrictEqual([
      undefined,
      "at to: expected 1, got 2",
    ]);
  });

  it("does not come from text that only looks like a built-in's source", () => {
    const Fake = runInNewContext("(class Fake { a = 'function Map() { [native code] }'; })");
    expect(mismatch(new Fake(), new Fake())).toBeUndefined();
  });

  it.each([
    ["Date", true],
    ["ClockDate", true],
    ["UtcDate", false],
    ["DateTime", false],
  ])("is the real Date's for a subclass called %s with its own now(): %s", (name, isFake) => {
    const Class = {
      [name]: class extends Date {
        static now() {
          return 0;
        }
      },
    }[name];
    expect(mismatch(new Date(0), new Class(0)) === undefined).toBe(isFake);
  });

  it("is asked of another library's mock without a read", () => {
    const get = spy();
    const foreign = new Proxy({}, { get });
    expect(mismatch(foreign, foreign)).toBeUndefined();
    mock({ foreign });
    expect(callsOf(get)).toStrictEqual([]);
  });

  it("is no matcher for a mock of one, or for a revoked proxy", () => {
    expect([mismatch(mock({ asymmetricMatch: () => true }), 1), mismatch(revoked(), 1)].map(Boolean)).toStrictEqual([
      true,
      true,
    ]);
  });
});

describe("a WeakMap that holds an instance's state", () => {
  /** Whether two instances that show the same data compare by identity. */
  function hides(source) {
    const Class = runInNewContext(`const _a = new WeakMap(), _memo = _a, _memory = _a, on = 1; ${source}; A`);
    const make = () => Object.assign(new Class(), { shown: 1 });
    return mismatch(make(), make()) !== undefined;
  }

  it.each([
    "class A { constructor(){_a.set(this, 1);} }",
    "class A { constructor  ()  { _memory.set(this, 1); } }",
    "class A { constructor() { if (on) {} _a.set(this, 1); } }",
    "class A { constructor() { this.b = on && on; _a.set(this, 1); } }",
    "function A() { _a.set(this, 1); }",
  ])("is always filled in %s", (source) => {
    expect(hides(source)).toBe(true);
  });

  it.each([
    "class A { constructor() { _memo.set(this, 1); } }",
    "class A { constructor() { if(on)_a.set(this, 1); } }",
    "class A { constructor() { if (on) {} else  _a.set(this, 1); } }",
    "class A { constructor() { on&&_a.set(this, 1); } }",
    "class A { constructor() { fill(function () { _a.set(this, 1); }); function fill() {} } }",
    "class A { fill() { _a.set(this, 1); } }",
  ])("may be a cache in %s", (source) => {
    expect(hides(source)).toBe(false);
  });

  it.each([
    ["class A { run(o) { return o.static } #n = 1; }", true],
    ["class A { run(o) { o.static + _a.set(this); } constructor(o = {}) { o.static, _a.set(this, 1); } }", true],
    ["class A { static/**/#n = 1; }", false],
    ["class A { static #n = 1; run() { return `${A}`.length && A.\n#n; } }", false],
    ["class A { static list = [\n1\n]; static f = (\n1\n); #n = 1; }", true],
  ])("is told from what is static in %s", (source, isHidden) => {
    expect(hides(source)).toBe(isHidden);
  });
});

describe("a symbol is one of using's", () => {
  it.each([
    [Symbol("Symbol.dispose"), true],
    [Symbol("nodejs.asyncDispose"), true],
    [Symbol("my.Symbol.dispose"), false],
    [Symbol("Symbol.disposed"), false],
    [Symbol(), false],
  ])("only by its whole name: %s", (key, isMethod) => {
    expect(typeof mock.deep()[key] === "function").toBe(isMethod);
  });
});

it("a real getter that is defined again as a value loses its getter", () => {
  const m = mock.from({
    get size() {
      return 1;
    },
  });
  Object.defineProperty(m, "size", { value: 2 });
  expect([m.size, missesOf(m), timelineOf(m)]).toStrictEqual([2, [], []]);
});

describe("how a promise settled", () => {
  async function settledSpy() {
    const fn = spy(async () => 1);
    await fn();
    return fn;
  }

  it("is looked up once, in a session that is closed again", async () => {
    const [fn, disconnect] = [await settledSpy(), runner.spyOn(Session.prototype, "disconnect")];
    const [result] = fn.mock.settledResults;
    const seen = [result.type, result.value, disconnect.mock.calls.length];
    disconnect.mockRestore();
    expect([...seen, Object.getOwnPropertySymbols(globalThis).includes(Symbol.for("testquad.promise"))]).toStrictEqual([
      "fulfilled",
      1,
      1,
      false,
    ]);
  });

  it("is an error where the runtime has none of Node's modules", async () => {
    const [fn, { getBuiltinModule }] = [await settledSpy(), process];
    process.getBuiltinModule = undefined;
    try {
      expect(() => fn.mock.settledResults[0].type).toThrow("Cannot tell how");
    } finally {
      process.getBuiltinModule = getBuiltinModule;
    }
  });
});
