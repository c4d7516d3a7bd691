import { transformSync } from "@babel/core";
import { mock as foreignMock } from "#original";
import { ObjectId } from "bson";
import { runInNewContext } from "node:vm";
import { Arg, callsOf, mock, spy, timelineOf } from "testquad";
import { Substitute } from "testquad/substitute";
import ts from "typescript";
import { mismatch, runner } from "../support";

const babel = (options) => (source) =>
  transformSync(source, { configFile: false, plugins: [["@babel/plugin-transform-class-properties", options]] }).code;
const COMPILERS = {
  "as written": (source) => source,
  "by TypeScript": (source) => ts.transpile(source, { target: ts.ScriptTarget.ES2020 }),
  "by Babel": babel({}),
  "by Babel in loose mode": babel({ loose: true }),
};

describe.each(Object.entries(COMPILERS))("two instances of a class, %s", (_, compile) => {
  const differ = (body) => {
    const Class = runInNewContext(`${compile(`class A { ${body} }`)}; A`);
    return mismatch(new Class(), new Class()) !== undefined;
  };

  it.each([
    "#n = 1;",
    "#n;",
    "#größe = 1; run() { return this.#größe; }",
    "static #count = 0; #n = 1;",
    "static #count = 0\n #n = 1\n",
    "static make() { return 1; } #n = 1;",
    "a = '}'; b = `{`; c = /[/{']/; /* { */ #n = 1;",
    "half(a) { return a / 2; } #n = 1; third(a) { return a / 3; }",
  ])("with %s compare by identity", (body) => {
    expect(differ(body)).toBe(true);
  });

  it.each([
    "isPrivateAddress() { return isPrivateAddress(this, 1); }",
    "static #n = 0; next() { return A.#n++; }",
    "static #n = 0; static next() { return this.#n++; }",
    "static #n = 0; id = A.#n; has = #n in A;",
    `link = ".#top"; other = '#a'; more = \`#b\`; escaped = "\\"#c";`,
    "// this.#old\n /* #older; */ run() { return /.#a/.test(''); }",
  ])("with %s are equal", (body) => {
    expect(differ(body)).toBe(false);
  });
});

describe("a WeakMap from the instance", () => {
  const differ = (source) => {
    const Class = runInNewContext(`const _text = new WeakMap(), _hexCache = new WeakMap(); (${source})`);
    return mismatch(new Class(1), new Class(1)) !== undefined;
  };

  it.each([
    "class { constructor(n) { this.n = n; _text.set(this, n); } }",
    "class extends Object { other() { return (1); } constructor(n = (1)) { super(); if (n) { this.n = n; } _text.set(this, n); } }",
    "function (n) { this.n = n; _text.set(this, n); }",
    "class { write(text) { _text.set(this, text); } }",
    "class { constructor(n) { _hexCache.set(this, n); } }",
  ])("is hidden state in %s", (source) => {
    expect(differ(source)).toBe(true);
  });

  it.each([
    "class { constructor(n) { this.n = n; if (n) { _text.set(this, n); } } }",
    "class { constructor(n) { this.n = n; if (n) _text.set(this, n); else _text.set(this, 0); } }",
    "class { constructor(n) { this.n = n; n && _text.set(this, n); } }",
    "class { constructor(n) { this.n = n; } toString() { _text.set(this, this.n); } }",
    "class { constructor(n) { this.n = n; _hexCache.set(this, n); } }",
  ])("is a cache in %s", (source) => {
    expect(differ(source)).toBe(false);
  });

  it("does not keep two equal ObjectIds apart", () => {
    const id = (last) => new ObjectId(`507f1f77bcf86cd79943901${last}`);
    expect([mismatch(id(1), id(1)), mismatch(Arg.like({ id: id(1) }), { id: id(1) })]).toStrictEqual([
      undefined,
      undefined,
    ]);
    expect(mismatch(id(1), id(2))).toMatch(/expected \d+, got \d+/);
  });
});

it("a #field that no code uses is a brand, and hides nothing beside visible data", () => {
  const differ = (body) => {
    const Class = runInNewContext(`(class { #brand; day = 1; ${body} })`);
    return mismatch(new Class(), new Class()) !== undefined;
  };
  expect([differ(""), differ("text() { return `${this.#brand}`; }")]).toStrictEqual([false, true]);
});

describe.each([Array, Uint8Array, Map, Set, Date, Error, RegExp, URLSearchParams])("a subclass of %p", (Base) => {
  const source = (body) => runInNewContext(`(Base) => class extends Base { ${body} }`)(Base);
  const make = (Class, n) => Object.defineProperty(new Class(...(Base === Date ? [0] : [])), "n", { value: n });

  it("compares by identity if it has #private fields, and its mock can use them", () => {
    const Class = source("#page = 1; page() { return this.#page; }");
    expect([mismatch(make(Class, 1), make(Class, 2)), mock(make(Class, 1)).page()]).toStrictEqual([
      expect.any(String),
      1,
    ]);
  });

  it("compares by structure if it has none", () => {
    const Class = source("page = 1;");
    expect(mismatch(make(Class, 1), make(Class, 2))).toBeUndefined();
  });
});

describe("platform values", () => {
  const form = (value) => {
    const data = new FormData();
    data.append("a", value);
    return data;
  };

  it.each([(a) => new Headers({ a }), form, (a) => new Intl.Locale(`en-${a}B`)])("compare by content (%#)", (make) => {
    expect([mismatch(make("G"), make("G")), mismatch(new Set([make("G"), 1]), new Set([1, make("G")]))]).toStrictEqual([
      undefined,
      undefined,
    ]);
    expect(mismatch(make("G"), make("L"))).toMatch(/^expected .*G.*, got .*L/);
  });

  it("print their entries", () => {
    expect(mismatch(new Headers({ a: "1" }), 1)).toBe("expected Headers { 'a' => '1' }, got 1");
  });

  it("that show only getters, or keep their state as jsdom does, compare by identity", () => {
    class Tagged {
      get [Symbol.toStringTag]() {
        return "Tagged";
      }
    }
    const getters = () => Object.defineProperty(new Tagged(), "isTrusted", { get: () => false, enumerable: true });
    const wrapper = () => Object.defineProperty(Object.assign(new Tagged(), { a: 1 }), Symbol("impl"), { value: {} });
    const other = () => Object.defineProperty(Object.assign(getters(), { a: 1 }), Symbol("other"), { value: {} });
    expect([getters, wrapper, other].map((make) => mismatch(make(), make()) === undefined)).toStrictEqual([
      false,
      false,
      true,
    ]);
  });

  it("a subclass of Date of the user's own is not Date", () => {
    class Day extends Date {
      static now = () => 0;
    }
    expect(mismatch(new Date(0), new Day(0))).toContain("another class");
  });
});

describe("an argument that cannot be looked into", () => {
  const refusing = () =>
    new Proxy(
      {},
      {
        ownKeys: () => {
          throw new Error("no");
        },
      },
    );

  it.each([() => new Proxy(new Map(), {}), () => new Proxy(new Set(), {}), () => new Proxy(new Date(), {}), refusing])(
    "is recorded, and matches only itself (%#)",
    (make) => {
      const [sub, value] = [Substitute.for(), make()];
      sub.f(value);
      sub.received(1).f(value);
      sub.didNotReceive().f(make());
      expect(timelineOf(sub)).toStrictEqual(["f([unprintable])"]);
    },
  );

  it("is kept as it is by spy.copying", () => {
    const [fn, value] = [spy.copying(), new Proxy(new Map(), {})];
    fn(value);
    expect(callsOf(fn)[0][0]).toBe(value);
  });
});

describe("what is a matcher", () => {
  it("is not another library's mock that made up an asymmetricMatch", () => {
    const [sub, theirs, bare] = [Substitute.for(), foreignMock(), { asymmetricMatch: runner.fn() }];
    theirs.asymmetricMatch.mockReturnValue(true);
    sub.f(theirs);
    sub.f({ bare });
    expect(callsOf(sub.f)).toHaveLength(2);
  });

  it("is an object whose asymmetricMatch is a spy that gives a verdict", () => {
    expect(
      [runner.fn(() => true), spy(() => true)].map((asymmetricMatch) => mismatch({ asymmetricMatch }, 1)),
    ).toStrictEqual([undefined, undefined]);
  });

  it("is looked for among the first 1,000 values, in containers of up to that many", () => {
    const isRecorded = (argument) => {
      const sub = Substitute.for();
      sub.f(argument);
      sub.f(argument);
      return callsOf(sub.f).length > 0;
    };
    const zeros = (count) => Array(count).fill(0);
    expect(
      [[...zeros(999), Arg.any()], [Arg.any(), ...zeros(1000)], new Set([Arg.any(), ...zeros(1000).keys()])].map(
        isRecorded,
      ),
    ).toStrictEqual([false, true, true]);
    expect(
      [
        [...zeros(998), [Arg.any()]],
        [...zeros(999), [Arg.any()]],
      ].map(isRecorded),
    ).toStrictEqual([false, true]);
  });
});

describe("calls that share one large argument", () => {
  it("list its keys a few times in all, not once for each call", () => {
    const ownKeys = spy(Reflect.ownKeys);
    const large = new Proxy(Object.fromEntries(Array.from({ length: 2000 }, (_, n) => [`k${n}`, n])), { ownKeys });
    const sub = Substitute.for();
    for (let n = 0; n < 100; n++) sub.progress({ large }, n);
    const lines = timelineOf(sub);
    expect([callsOf(ownKeys).length, lines[99]]).toStrictEqual([Arg.is((count) => count < 5), lines[0]]);
  });

  it("print it as it is now", () => {
    const [m, large] = [mock({ f: spy() }), Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`k${n}`, n]))];
    m.f(large);
    timelineOf(m);
    delete large.k0;
    expect(timelineOf(m)[0]).toMatch(/^f\(\{ k1: 1, k2/);
  });
});

it("an assertion that gives false does not match", () => {
  const five = Arg.passing((n) => n === 5);
  expect([mismatch(five, 5), mismatch(five, 6)]).toStrictEqual([undefined, expect.stringMatching(/got 6$/)]);
});
