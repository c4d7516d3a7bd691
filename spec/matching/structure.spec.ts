import { runInNewContext } from "node:vm";
import { Arg, mock, returns, spy, when } from "testquad";
import { expectError, mismatch, nest, runner } from "../support";

class Point {
  constructor(x) {
    this.x = x;
  }
}
class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}
const symbol = Symbol("s");

function cyclic(n) {
  const value = { n, list: [] };
  value.list.push(value);
  return value;
}

describe("values that match", () => {
  it.each([
    ["NaN", () => NaN],
    ["nested literals", () => ({ a: [1, { b: undefined }], [symbol]: {} })],
    ["instances", () => new Point(1)],
    ["cycles", () => cyclic(1)],
    ["dates", () => [new Date(5), new Date(NaN)]],
    ["regular expressions", () => /a/g],
    [
      "maps",
      () =>
        new Map([
          [1, {}],
          [{ k: 1 }, 2],
        ]),
    ],
    ["sets", () => new Set([1, {}, {}])],
    [
      "typed arrays",
      () => [new Float64Array([NaN]), Buffer.from("a"), new ArrayBuffer(2), new DataView(new ArrayBuffer(1))],
    ],
    [
      "errors",
      () => [
        Object.assign(new RangeError("x", { cause: {} }), { code: 1 }),
        new AggregateError([1]),
        new DOMException("x"),
      ],
    ],
    ["URLs", () => [new URL("https://example.com/a"), new URLSearchParams("a=1")]],
    ["boxed values", () => [Object(1), Object("a"), Object(true), Object(1n), Object(symbol)]],
    ["objects with no prototype", () => Object.create(null)],
    ["instances with a tag and members", () => new Tagged(1)],
    ["instances with a private method only", () => new Helped(1)],
  ])("%s", (_, make) => {
    expect(mismatch(make(), make())).toBeUndefined();
  });

  class Tagged extends Point {
    get [Symbol.toStringTag]() {
      return "Tagged";
    }
  }
  class Helped extends Point {
    #help() {}
    run() {
      this.#help();
    }
  }

  it("values from another realm", () => {
    const source = "({ a: [1], d: new Date(5), m: new Map([[{}, /a/]]), e: new TypeError('x'), b: new Uint8Array(1) })";
    expect(mismatch(runInNewContext(source), runInNewContext(source))).toBeUndefined();
    expect(mismatch({ a: [new Date(5)] }, runInNewContext("({ a: [new Date(5)] })"))).toBeUndefined();
  });

  it("members, map entries and set items in another order", () => {
    expect(mismatch({ a: 1, b: 2 }, { b: 2, a: 1 })).toBeUndefined();
    expect(mismatch(new Set([{ a: 1, b: 2 }, [2], 3]), new Set([3, [2], { b: 2, a: 1 }]))).toBeUndefined();
    expect(
      mismatch(
        new Map([
          [{}, 1],
          [{}, 2],
        ]),
        new Map([
          [{}, 2],
          [{}, 1],
        ]),
      ),
    ).toBeUndefined();
  });

  it("a date made under fake timers and a real one", () => {
    const real = new Date(5);
    runner.useFakeTimers();
    const faked = new Date(5);
    runner.useRealTimers();
    expect(mismatch(real, faked)).toBeUndefined();
  });

  it("members that are not enumerable are ignored", () => {
    const hiding = (value) => Object.defineProperties({}, { a: { value }, [symbol]: { value } });
    expect(mismatch(hiding(1), hiding(2))).toBeUndefined();
  });
});

describe("values that differ, and the reason given", () => {
  const Namesake = class Point {
    x = 1;
  };
  const hidden = "(another instance; its state is hidden, so it compares by identity)";
  const named = () => function run() {};

  it.each(
    [
      [0, -0, "expected 0, got -0"],
      [1, "1", "expected 1, got '1'"],
      [{}, null, "expected {}, got null"],
      [{ a: [1, 2] }, { a: [1, 3] }, "at a[1]: expected 2, got 3"],
      [{ a: undefined }, {}, "at a: expected undefined, got nothing"],
      [{}, { a: undefined }, "at a: expected nothing, got undefined"],
      [{}, Object.defineProperty({}, "a", { get() {}, enumerable: true }), "at a: expected nothing, got a getter"],
      [{ [symbol]: 1 }, { [symbol]: 2 }, "at [Symbol(s)]: expected 1, got 2"],
      [[1], [1, 2], "at [1]: expected nothing, got 2"],
      [Array(1), Array(2), "expected 1 item, got 2"],
      [[], {}, "expected [], got {} (another class)"],
      [new Point(1), { x: 1 }, "expected Point { x: 1 }, got { x: 1 } (another class)"],
      [new Point(1), new Namesake(), "expected Point { x: 1 }, got Point { x: 1 } (another class of the same name)"],
      [{}, Object.create(null), "expected {}, got [no prototype] {} (another class)"],
      [cyclic(1), cyclic(2), "at n: expected 1, got 2"],
      [new Date(0), new Date(1e12), "expected Date(1970-01-01T00:00:00.000Z), got Date(2001-09-09T01:46:40.000Z)"],
      [/a/, /a/i, "expected RegExp(/a/), got RegExp(/a/i)"],
      [/a/g, Object.assign(/a/g, { lastIndex: 1 }), "at lastIndex: expected 0, got 1"],
      [Object(1), Object(2), "expected Number(1), got Number(2)"],
      [
        new URL("https://example.com/a"),
        new URL("https://example.com/b"),
        "expected URL('https://example.com/a'), got URL('https://example.com/b')",
      ],
      [
        new URLSearchParams("a=1"),
        new URLSearchParams("a=2"),
        "expected URLSearchParams('a=1'), got URLSearchParams('a=2')",
      ],
      [new Error("a"), new Error("b"), "at message: expected 'a', got 'b'"],
      [new Error("a"), Object.assign(new Error("a"), { name: "Mine" }), "at name: expected 'Error', got 'Mine'"],
      [new Error("a", { cause: 1 }), new Error("a", { cause: 2 }), "at cause: expected 1, got 2"],
      [new AggregateError([1]), new AggregateError([2]), "at errors[0]: expected 1, got 2"],
      [new Error("a"), new TypeError("a"), "expected Error('a'), got TypeError('a') (another class)"],
      [Object.assign(new Error(), { code: 1 }), Object.assign(new Error(), { code: 2 }), "at code: expected 1, got 2"],
      [new Map([["k", 1]]), new Map([["k", 2]]), "at get('k'): expected 1, got 2"],
      [new Map([["k", 1]]), new Map([["j", 1]]), "expected it to have 'k', got Map { 'j' => 1 }"],
      [new Map([[{}, 1]]), new Map([[{}, 2]]), "no item left to match [{}, 1]"],
      [new Set([1]), new Set([1, 2]), "expected 1 item, got 2"],
      [new Set([[1], [1]]), new Set([[1], [2]]), "no item left to match [1]"],
      [Object.assign(new Set(), { a: 1 }), new Set(), "at a: expected 1, got nothing"],
      [new Uint16Array([1, 256]), new Uint16Array([1, 512]), "at [1]: expected 256, got 512"],
      [new Uint8Array([1]), new Uint8Array([2]), "at [0]: expected 1, got 2"],
      [new Uint16Array(1), new Uint16Array(2), "expected 1 item, got 2"],
      [new ArrayBuffer(1), new ArrayBuffer(2), "expected 1 item, got 2"],
      [new Uint8Array([0, 1]).buffer, new ArrayBuffer(2), "at [1]: expected 1, got 0"],
      [new Uint8Array(1), new Int8Array(1), "expected Uint8Array [0], got Int8Array [0] (another class)"],
      [Symbol("a"), Symbol("a"), "expected Symbol(a), got Symbol(a) (another symbol; symbols compare by identity)"],
      [
        named(),
        named(),
        "expected [Function run], got [Function run] (another function; functions compare by identity)",
      ],
      [mock({ a: 1 }), mock({ a: 1 }), "expected { a: 1 }, got { a: 1 } (another mock; mocks compare by identity)"],
      [
        { a: 1 },
        mock({ a: 1 }),
        "expected { a: 1 }, got { a: 1 }, which compares by identity. Arg.like() looks inside",
      ],
      [new WeakMap(), new WeakMap(), `expected WeakMap {}, got WeakMap {} ${hidden}`],
      [new Secret(1), new Secret(2), `expected Secret {}, got Secret {} ${hidden}`],
      [[1].values(), [2].values(), expect.stringContaining(hidden)],
      [Promise.resolve(1), Promise.resolve(1), expect.stringMatching(/^expected Promise/)],
      [new Headers({ a: "1" }), new Headers({ a: "2" }), expect.stringMatching(/^expected /)],
      ["\u00e9", "e\u0301", "expected '\u00e9', got 'e\u0301' (other code points from index 0)"],
      ["a b", "a\u00a0b", "expected 'a b', got 'a\\u{a0}b' (other code points from index 1)"],
      [
        `${"x".repeat(500)}a`,
        `${"x".repeat(500)}b`,
        `from index 480, expected '${"x".repeat(20)}a', got '${"x".repeat(20)}b'`,
      ],
      [10n ** 200n, 10n ** 200n + 1n, expect.stringMatching(/\(they differ past what is shown\)$/)],
    ].map((row, index) => [index, () => row]),
  )("case %i", (_, row) => {
    const [expected, actual, reason] = row();
    expect(mismatch(expected, actual)).toStrictEqual(reason);
  });

  it.each([
    "__classPrivateFieldGet(this, _x, 'f')",
    "(0, tslib_1.__classPrivateFieldSet)(this, _x, 1)",
    "_class_private_field_init(this, _x)",
    "__privateAdd(this, _x)",
    "_Secret_x.set(this, 1)",
  ])("instances whose private fields were compiled to %s", (code) => {
    const Class = runInNewContext(`(class Compiled { run() { ${code}; } })`);
    expect(mismatch(new Class(), new Class())).toContain(hidden);
  });

  it("a member whose getter throws", () => {
    const broken = {
      get a() {
        throw new Error("boom");
      },
    };
    expect(mismatch({ a: 1 }, broken)).toBe("at a: reading it threw Error(boom)");
  });

  it("a revoked proxy", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(mismatch(proxy, 1)).toBe("expected [unprintable], got 1");
    expect(mismatch({}, proxy)).toContain("[unprintable]");
  });
});

describe("limits", () => {
  const tooDeep = "Cannot match a value nested more than 1000 levels deep. Use Arg.same() or Arg.is() for it.";

  it.each([
    ["objects", 1000, (inner) => ({ inner })],
    ["map values", 1000, (inner) => new Map([[1, inner]])],
    ["sets", 250, (inner) => new Set([inner])],
  ])("matches %s %i levels deep, and past that throws", (_, depth, wrap) => {
    expect(mismatch(nest(depth, wrap), nest(depth, wrap))).toBeUndefined();
    for (const more of [depth + 1, 20_000])
      expectError(() => when([nest(more, wrap)], returns())(nest(more, wrap)), RangeError, tooDeep);
  });

  it("does not take wide data for deep", () => {
    const wide = () => Array.from({ length: 2000 }, () => new Set([{}]));
    expect(mismatch(wide(), wide())).toBeUndefined();
  });

  it("does not let a predicate swallow the limit", () => {
    const inner = Arg.like(nest(2000));
    expect(() =>
      mismatch(
        Arg.is((value) => inner.matches(value)),
        nest(2000),
      ),
    ).toThrow(tooDeep);
  });

  it("compares a shared part once", () => {
    const get = spy();
    const diamond = () =>
      nest(16, (inner) => [inner, inner], Object.defineProperty({}, "a", { get, enumerable: true }));
    expect(mismatch(diamond(), diamond())).toBeUndefined();
    expect(get).toHaveBeenCalledTimes(2);
  });

  it.each([
    ["numbers", (n) => n],
    ["nested literals", (n) => ({ a: [{ n }] })],
    ["dates", (n) => new Date(n)],
    ["errors", (n) => new Error(String(n))],
    ["bytes", (n) => new Uint16Array([n])],
    ["maps", (n) => new Map([[1, n]])],
    ["sets", (n) => new Set([n])],
    ["equal values", () => 1],
  ])("pairs set items that hold %s without trying every pair", (_, make) => {
    let reads = 0;
    const items = () =>
      Array.from({ length: 300 }, (_, n) => {
        const value = make(n);
        return {
          get value() {
            reads++;
            return value;
          },
        };
      });
    expect(mismatch(new Set(items()), new Set(items().reverse()))).toBeUndefined();
    expect(reads).toBeLessThan(5 * 300);
  });
});
