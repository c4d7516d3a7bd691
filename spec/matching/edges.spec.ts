import { Arg, callsOf, spy } from "testquad";
import { Substitute } from "testquad/substitute";
import { mismatch, nest } from "../support";

it("each matcher is named as it was written", () => {
  const matchers = [Arg.is(Boolean), Arg.items([1]), Arg.oneOf(1, 2), Arg.same(1), Arg.like({ a: 1 })];
  expect(matchers.map(String)).toStrictEqual([
    expect.stringMatching(/^Arg.is\(function Boolean/),
    "Arg.items([1])",
    "Arg.oneOf(1, 2)",
    "Arg.same(1)",
    "Arg.like({ a: 1 })",
  ]);
});

it("Arg.any takes no object for a class, though it has a prototype", () => {
  expect(() => Arg.any({ prototype: {} })).toThrow("needs a kind or a class");
});

it("Arg.like looks at every member, and not only the first", () => {
  expect(mismatch(Arg.like({ a: 1, b: 2 }), { a: 1, b: 3 })).toBe("at b: expected 2, got 3");
});

it("a string is told from what only prints like one", () => {
  expect([mismatch("a", ["a"]), mismatch("a", undefined)]).toStrictEqual([
    "expected 'a', got ['a']",
    "expected 'a', got undefined",
  ]);
});

it("long strings are shown from just before they differ, once that is out of sight", () => {
  const differing = (at) => mismatch(`${"x".repeat(at)}a`, `${"x".repeat(at)}b`);
  expect([differing(79), differing(80)].map((text) => text.split(",")[0].slice(0, 13))).toStrictEqual([
    "expected 'xxx",
    "from index 60",
  ]);
});

it("an object is not a value of another kind that has its prototype", () => {
  const disguised = Object.setPrototypeOf([], Object.prototype);
  expect(mismatch({}, disguised)).toContain("another class");
});

it("a date is of the class that it names, and other values of their prototype's", () => {
  class Moment extends Date {}
  const named = (value, constructor) => Object.defineProperty(value, "constructor", { value: constructor });
  expect(mismatch(new Date(0), named(new Moment(0), Date))).toBeUndefined();
  expect(mismatch({}, named(new (class {})(), Object))).toContain("another class");
});

it("a length that is no member of an object is not compared", () => {
  const sized = (length) => Object.defineProperty({}, "length", { value: length });
  expect(mismatch(sized(1), sized(2))).toBeUndefined();
});

describe("items in any order", () => {
  /** How often the members of 200 items are read to pair them with the same in reverse. */
  function readsToPair(make) {
    const read = spy();
    const items = () =>
      Array.from({ length: 200 }, (_, n) => ({
        get first() {
          return read();
        },
        value: make(n),
      }));
    expect(mismatch(new Set(items()), new Set(items().reverse()))).toBeUndefined();
    return callsOf(read).length;
  }

  const functions = Array.from({ length: 200 }, () => () => 1);
  it.each([
    ["numbers", (n) => n],
    ["functions", (n) => functions[n]],
    ["bytes", (n) => Uint8Array.of(n)],
    ["search parameters", (n) => new URLSearchParams({ n })],
  ])("are not tried pair by pair where they differ in %s", (_, make) => {
    expect(readsToPair(make)).toBeLessThan(1000);
  });

  it("may be one that cannot be read, which matches itself", () => {
    const broken = {
      get a() {
        throw new Error("no");
      },
    };
    expect(mismatch(new Set([1, broken]), new Set([broken, 1]))).toBeUndefined();
  });

  it("leave the depth as it was for what follows them", () => {
    const after = () => Object.assign(new Set([1]), { deep: nest(995) });
    expect(mismatch(after(), after())).toBeUndefined();
  });

  it("are not stolen from an owner who has nowhere to go", () => {
    const [one, any] = [Arg.is((n) => n === 1), Arg.any()];
    expect(mismatch(Arg.items.inAnyOrder([any, one, one]), [1, 2, 3])).toContain("no item left");
    expect(mismatch(Arg.items.inAnyOrder([any, Arg.oneOf(1, 2), one]), [1, 2, 3])).toBeUndefined();
  });
});

it("an iterator that throws is not asked again", () => {
  const next = spy(() => {
    throw new Error("no");
  });
  const once = { next, [Symbol.iterator]: () => once };
  expect([mismatch(Arg.items([1]), once), mismatch(Arg.items([1]), once)].map(Boolean)).toStrictEqual([true, true]);
  expect(callsOf(next)).toHaveLength(1);
});

describe("a matcher makes a substitute's call a pattern", () => {
  function isRecorded(argument) {
    const sub = Substitute.for();
    sub.f(1, argument);
    return callsOf(sub.f).length === 1;
  }

  it("as a map's key or value, or a set's item", () => {
    const holders = [new Map([[Arg.any(), 1]]), new Map([[1, Arg.any()]]), new Set([Arg.any()])];
    expect([...holders, new Map([[1, 2]])].map(isRecorded)).toStrictEqual([false, false, false, true]);
  });

  it("within the first thousand values, where a map's entries count twice", () => {
    const map = (size) => new Map([...Array(size).keys(), "last"].map((key) => [key, key === "last" ? Arg.any() : 0]));
    expect([map(490), map(510)].map(isRecorded)).toStrictEqual([false, true]);
  });

  it("but not as a member of a typed array, which compares by its bytes", () => {
    expect(isRecorded(Object.assign(Uint8Array.of(1), { extra: Arg.any() }))).toBe(true);
  });
});

it("another library's matcher that takes two parameters is asked directly, outside Jasmine", () => {
  const even = { asymmetricMatch: (actual, _tools) => actual % 2 === 0 && !_tools };
  expect([2, 3].map((n) => mismatch(even, n) === undefined)).toStrictEqual([true, false]);
});
