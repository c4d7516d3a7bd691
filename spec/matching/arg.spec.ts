import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { Arg, Argument, callsOf, cases, missesOf, mock, returns, spy, throws, when } from "testquad";
import { expectError, mismatch, nest } from "../support";

describe("Arg.any", () => {
  const samples = {
    string: "",
    number: 0,
    bigint: 0n,
    boolean: false,
    symbol: Symbol(),
    undefined: undefined,
    object: {},
    function: () => 0,
    array: [],
  };

  it.each(Object.keys(samples))("tells a %s from the rest, and Arg.any.not is the inverse", (kind) => {
    const matching = (matcher) => Object.keys(samples).filter((name) => !mismatch(matcher, samples[name]));
    const expected = kind === "object" ? ["object", "array"] : [kind];
    expect(matching(Arg.any(kind))).toStrictEqual(expected);
    expect(matching(Arg.any.not(kind))).toStrictEqual(Object.keys(samples).filter((name) => !expected.includes(name)));
  });

  it("takes an instance, a built-in's primitive, and a built-in from another realm", () => {
    class Base {}
    const pairs = [
      [Base, new (class extends Base {})()],
      [Base, mock.of(Base)],
      [Number, 1],
      [Error, runInNewContext("new TypeError()")],
    ];
    expect(pairs.map(([Class, value]) => mismatch(Arg.any(Class), value))).toStrictEqual([
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
    expect([mismatch(Arg.any(Base), {}), mismatch(Arg.any(Base), 1)]).toStrictEqual([
      "expected any Base, got {}",
      "expected any Base, got 1",
    ]);
  });

  it.each([
    [Arg.any("string"), 1, "expected any string, got 1"],
    [Arg.any("string"), [], "expected any string, got an array"],
    [Arg.any("string"), () => 1, "expected any string, got a function"],
    [Arg.any.not("number"), 1, "expected no number, got 1"],
    [Arg.any.not(), 1, "expected no value, got 1"],
    [Arg.any(Date), {}, "expected any Date, got {}"],
    [Arg.any(Number), "1", "expected any Number, got '1'"],
    [Arg.any(Object), null, "expected any Object, got null"],
  ])("says why %s does not match", (matcher, actual, reason) => {
    expect(mismatch(matcher, actual)).toBe(reason);
  });
});

describe("Arg.is and Argument", () => {
  it("match where the predicate holds, and the inverse where it does not", () => {
    const even = (n) => n % 2 === 0;
    const verdicts = (matcher) => [2, 3].map((n) => !mismatch(matcher, n));
    expect([Arg.is(even), new Argument("even", even)].map(verdicts)).toStrictEqual([
      [true, false],
      [true, false],
    ]);
    expect([Arg.is.not(even), new Argument("odd", even, { inverseMatch: true })].map(verdicts)).toStrictEqual([
      [false, true],
      [false, true],
    ]);
    expect(mismatch(new Argument("an even number", even), 3)).toBe("expected an even number, got 3");
  });

  it("do not match where the predicate throws, and show what it threw", () => {
    expect(mismatch(new Argument("mine", throws(new TypeError("\u001b[31mred\u001b[39m\n  text"))), 1)).toBe(
      "mine threw TypeError(red text) on 1",
    );
    expect(mismatch(new Argument("mine", throws(null)), 1)).toBe("mine threw null on 1");
    expect(mismatch(Arg.is.not(throws("x")), 1)).toContain("threw 'x'");
    expect(mismatch(new Argument("mine", throws(new Error("x".repeat(9999)))), 1)).toBe(
      `mine threw Error(${"x".repeat(320)}…) on 1`,
    );
  });

  it.each([Arg.is, Arg.is.not, Arg.passing])("refuse a predicate that gives a promise (%#)", (make) => {
    expect(() => make(async () => true)).toThrow(
      /needs a synchronous function, but got .*\. A match cannot wait for a promise: remove `async`\.$/,
    );
    const matcher = make(() => Promise.reject(new Error("late")));
    const message = `${matcher} gave a promise, so it would match anything. Make it synchronous.`;
    expectError(() => when([matcher], returns())(1), TypeError, message);
    expectError(() => matcher.asymmetricMatch(1), TypeError, message);
  });

  it("can be asked directly", () => {
    expect([Arg.any().matches(1), Arg.any("string").matches(1), Arg.is((n) => n > 0).matches(1)]).toStrictEqual([
      true,
      false,
      true,
    ]);
  });
});

describe("Arg.all", () => {
  it("matches the remaining arguments, however many", () => {
    const fn = cases(when([1, Arg.all()], returns(true)), returns(false));
    expect([fn(1), fn(1, 2, 3), fn(2, 2), fn()]).toStrictEqual([true, true, false, false]);
  });

  it("is not confused with data that has the same members", () => {
    expect(mismatch({ type: "AllArguments" }, 1)).toBeDefined();
  });
});

describe("Arg.oneOf and Arg.same", () => {
  it("Arg.oneOf matches any of its values, by structure", () => {
    const matcher = Arg.oneOf(1, { a: Arg.any("string") });
    expect([1, { a: "" }, 2].map((value) => mismatch(matcher, value))).toStrictEqual([
      undefined,
      undefined,
      "expected one of 1, { a: Arg.any('string') }, got 2",
    ]);
    expect(mismatch(Arg.oneOf(1, mock()), mock())).toBe(
      "expected one of 1, {}, got {} (another class, identity or inner value)",
    );
  });

  it("a failed option is not remembered as a match", () => {
    const [expected, actual] = [{ n: 1 }, { n: 2 }];
    expect(mismatch([Arg.oneOf(expected, Arg.any()), expected], [actual, actual])).toBe("at [1].n: expected 1, got 2");
  });

  it("Arg.same matches by identity", () => {
    const value = {};
    expect([mismatch(Arg.same(value), value), mismatch(Arg.same(value), {})]).toStrictEqual([
      undefined,
      "expected {}, got {} (another object, compared by identity)",
    ]);
  });
});

describe("Arg.like", () => {
  class User {
    boss = { name: "Ada", age: 36 };
    tags = [{ id: 1, label: "a" }];
    get name() {
      return "Bo";
    }
  }

  it("matches these members at any depth, whatever the class", () => {
    expect(mismatch(Arg.like({ name: "Bo", boss: { age: Arg.any() }, tags: [{ id: 1 }] }), new User())).toBeUndefined();
    expect(mismatch(Arg.like(new User()), { ...new User(), more: 1 })).toBeUndefined();
    expect(mismatch(Arg.like(mock({ name: "Bo" })), new User())).toBeUndefined();
  });

  it.each(
    [
      [{ boss: { age: 37 } }, new User(), "at boss.age: expected 37, got 36"],
      [{ other: 1 }, {}, "at other: expected 1, got undefined"],
      [{ tags: [] }, new User(), "at tags: expected 0 items, got 1"],
      [{ boss: [] }, { boss: {} }, "at boss: expected [], got {}"],
      [{}, null, "expected {}, got null"],
      [new Date(0), new Date(1), "expected Date(1970-01-01T00:00:00.000Z), got Date(1970-01-01T00:00:00.001Z)"],
      [{ at: new Set([1]) }, { at: new Set() }, "at at: expected it to have 1, got Set {}"],
      [{ a: 1 }, Object.defineProperty({}, "a", { get: throws("no") }), "at a: reading it threw 'no'"],
    ].map((row, index) => [index, () => row]),
  )("points at the first difference (%i)", (_, row) => {
    const [partial, actual, reason] = row();
    expect(mismatch(Arg.like(partial), actual)).toBe(reason);
  });

  it("looks into a mock without a miss", () => {
    const m = mock.strict({ db: { port: 1 } });
    expect([
      mismatch(Arg.like({ db: { port: 1 } }), m),
      mismatch(Arg.like({ other: 1 }), m),
      missesOf(m),
    ]).toStrictEqual([undefined, "at other: expected 1, got undefined", []]);
  });

  it("does not excuse an exact comparison of the same two objects", () => {
    const [expected, actual] = [{ a: 1 }, { a: 1, b: 2 }];
    expect(mismatch([Arg.like(expected), expected], [actual, actual])).toBe("at [1].b: expected nothing, got 2");
  });

  it("has the same limit on nesting", () => {
    expectError(
      () => when([Arg.like(nest(2000))], returns())(nest(2000)),
      RangeError,
      "Cannot match a value nested more than 1000 levels deep. Use Arg.same() or Arg.is() for it.",
    );
  });
});

describe("Arg.items", () => {
  function* counting(pulled, limit = Infinity) {
    for (let n = 1; n <= limit; n++) yield (pulled(n), n);
  }

  it.each(
    [
      [[1, 2], new Set([1, 2]), undefined],
      [["a"], "a", undefined],
      [[1, 2], [2, 1], "at [0]: expected 1, got 2"],
      [[1, 2], [1], "expected 2 items, got 1"],
      [[1], [1, 2], "expected 1 item, got more"],
      [[], null, "expected an iterable, got null"],
      [[], {}, "expected an iterable, got {}"],
      [[], { [Symbol.iterator]: throws("no") }, "reading it threw 'no'"],
      [[], counting(throws("no")), "reading it threw 'no'"],
    ].map((row, index) => [index, () => row]),
  )("matches exactly these items (%i)", (_, row) => {
    const [items, actual, reason] = row();
    expect(mismatch(Arg.items(items), actual)).toBe(reason);
  });

  it("reads a one-shot iterator once, no further than needed", () => {
    const pulled = spy();
    const endless = counting(pulled);
    expect([mismatch(Arg.items([9, 9, 9]), endless), callsOf(pulled).length]).toStrictEqual([
      "at [0]: expected 9, got 1",
      1,
    ]);
    expect([mismatch(Arg.items([1, 2]), endless), callsOf(pulled).length]).toStrictEqual([
      "expected 2 items, got more",
      3,
    ]);
  });

  it("remembers a one-shot iterator's items for the next case and for the runner", () => {
    const fn = cases(when([Arg.items([1])], returns("one")), when([Arg.items([1, 2])], returns("two")));
    expect(fn(counting(spy(), 2))).toBe("two");
    expect(callsOf(fn)).toStrictEqual([[Arg.items.inAnyOrder([2, 1])]]);
  });

  it("inAnyOrder gives each expected item one of its own", () => {
    expect(mismatch(Arg.items.inAnyOrder([1, 1, 2]), [1, 2, 2])).toBe("no item left to match 1");
    expect(mismatch(Arg.items.inAnyOrder([1]), [1, 2])).toBe("expected 1 item, got more");
    expect(mismatch(Arg.items.inAnyOrder([0]), [-0])).toBe("no item left to match 0");
  });

  it("inAnyOrder moves broad matchers on, to make room for narrow ones", () => {
    expect(mismatch(Arg.items.inAnyOrder([Arg.oneOf(1, 2), Arg.oneOf(2, 3), 1]), [1, 2, 3])).toBeUndefined();
    expect(mismatch(Arg.items.inAnyOrder([{ n: Arg.any() }, { n: 1 }]), [{ n: 1 }, { n: 2 }])).toBeUndefined();
    expect(mismatch(Arg.items.inAnyOrder([Arg.oneOf(1, 2), Arg.oneOf(1, 2), 1]), [1, 2, 3])).toBe(
      "no item left to match 1",
    );
  });
});

describe("Arg.passing", () => {
  it("matches where the assertion does not throw, whatever it returns but false", () => {
    expect(
      mismatch(
        Arg.passing(() => 0),
        1,
      ),
    ).toBeUndefined();
    expect(
      mismatch(
        Arg.passing((n) => expect(n).toBe(2)),
        1,
      ),
    ).toMatch(/ threw \w+\(.*\) on 1$/);
  });
});

describe("Arg.do", () => {
  it("runs once, before the behaviour, when the whole call has matched", () => {
    const log = spy();
    const fn = cases(
      when([{ a: Arg.do(log) }, 1], () => log("then")),
      returns(),
    );
    fn({ a: "missed" }, 2);
    fn({ a: "matched" }, 1);
    expect(callsOf(log)).toStrictEqual([["matched"], ["then"]]);
  });

  it("does not run for an option or a pairing that was given up", () => {
    const log = spy();
    when([Arg.oneOf([Arg.do(log), 1], Arg.any())], returns())(["option", 2]);
    when([Arg.do(log), Arg.items.inAnyOrder([Arg.do(log), "taken"])], returns())("first", ["taken", "left"]);
    expect(callsOf(log)).toStrictEqual([["first"], ["left"]]);
  });

  it("runs inside the runner's expect", () => {
    const log = spy();
    expect([1]).toStrictEqual([Arg.do(log)]);
    expect(callsOf(log)).toContainEqual([1]);
  });
});

it.each([
  [Arg.any(), "Arg.any()"],
  [Arg.any.not(Date), "Arg.any.not(Date)"],
  [Arg.is(Boolean), "Arg.is(function Boolean() { [native code] })"],
  [Arg.all(), "Arg.all()"],
  [Arg.oneOf(1, "a"), "Arg.oneOf(1, 'a')"],
  [Arg.same([]), "Arg.same([])"],
  [Arg.like({ a: 1 }), "Arg.like({ a: 1 })"],
  [Arg.items.inAnyOrder(new Set([1])), "Arg.items.inAnyOrder([1])"],
])("a matcher prints as it was written (%#)", (matcher, text) => {
  expect([String(matcher), inspect(matcher)]).toStrictEqual([text, text]);
});

it.each([
  [
    () => Arg.any("text"),
    "Arg.any() needs a kind or a class, but got 'text'. The kinds are string, number, bigint, boolean, symbol, undefined, object, function, array, any.",
  ],
  [() => Arg.is(1), "Arg.is() needs a function, but got 1. Write Arg.is((value) => …)."],
  [() => Arg.do(1), "Arg.do() needs a function, but got 1. Write Arg.do((value) => …)."],
  [() => Arg.passing(1), "Arg.passing() needs a function, but got 1. Write Arg.passing((value) => …)."],
  [() => Arg.oneOf(), "Arg.oneOf() needs a value, but got []. With none it could never match."],
  [() => Arg.like(1), "Arg.like() needs an object, but got 1. Pass a primitive as it is."],
  [() => Arg.items({}), "Arg.items() needs a list, but got {}. Write Arg.items([a, b])."],
  [() => Arg.items(1), "Arg.items() needs a list, but got 1. Write Arg.items([a, b])."],
  [
    () => new Argument(1),
    "new Argument() needs a description, but got 1. Write new Argument('an even number', (n) => n % 2 === 0).",
  ],
  [
    () => new Argument("a"),
    "new Argument() needs a predicate, but got undefined. Write new Argument('an even number', (n) => n % 2 === 0).",
  ],
])("a matcher refuses bad input (%#)", (make, message) => {
  expectError(make, TypeError, message);
});

it("Arg.any refuses a predicate, which belongs in Arg.is", () => {
  expect(() => Arg.any((n) => n > 0)).toThrow("needs a kind or a class");
});
