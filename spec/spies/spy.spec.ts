import { inspect } from "node:util";
import { callOrderOf, callsOf, mock, recordsOf, rejects, resolves, returns, spy, throws } from "testquad";
import { expectError, thrownBy } from "../support";

describe("spy", () => {
  it("gives undefined when it has no function", () => {
    expect(spy()(1)).toBeUndefined();
  });

  it("runs its functions in turn and repeats the last", () => {
    const next = spy(
      () => 1,
      returns(2),
      () => 3,
    );
    expect([next(), next(), next(), next()]).toStrictEqual([1, 2, 3, 3]);
  });

  it("moves on after a function that throws", () => {
    const next = spy(throws("busy"), returns(1));
    expect(thrownBy(next)).toBe("busy");
    expect(next()).toBe(1);
  });

  it("passes on the caller's this and arguments, through inner spies too", () => {
    const owner = {
      run: spy(
        spy(function (...args) {
          return [this, args];
        }),
      ),
    };
    const [self, args] = owner.run(1, 2);
    expect(self).toBe(owner);
    expect(args).toStrictEqual([1, 2]);
  });

  it("records a call on an inner spy after the outer one", () => {
    const inner = returns(1);
    const outer = spy(inner);
    outer("a");
    expect(callsOf(inner)).toStrictEqual([["a"]]);
    expect(callOrderOf(inner, outer)).toStrictEqual([outer, inner]);
  });

  it("records calls that it makes to itself in the order in which they began", () => {
    const factorial = spy((n) => (n ? n * factorial(n - 1) : 1));
    expect(factorial(2)).toBe(2);
    expect(recordsOf(factorial).map(({ args, value }) => [args[0], value])).toStrictEqual([
      [2, 2],
      [1, 1],
      [0, 1],
    ]);
  });

  it("keeps every one of many calls, with any number of arguments", () => {
    const fn = spy();
    const calls = Array.from({ length: 3000 }, (_, index) => Array(index % 4).fill(index));
    for (const args of calls) fn(...args);
    expect(callsOf(fn)).toStrictEqual(calls);
  });

  it("leaves the stack of the user's own error alone", () => {
    const error = new Error("mine");
    const { stack } = error;
    expect(thrownBy(throws(error)).stack).toBe(stack);
  });

  it("works with call, apply and bind, and takes properties", () => {
    const fn = spy();
    fn.call(null, 1);
    fn.apply(null, [2]);
    fn.bind(null, 3)(4);
    fn.extra = 5;
    expect(callsOf(fn)).toStrictEqual([[1], [2], [3, 4]]);
    expect({ ...fn }).toStrictEqual({ extra: 5 });
    expect(["extra" in fn, "other" in fn, fn.other]).toStrictEqual([true, false, undefined]);
  });

  it.each([
    [() => spy("x"), "spy() needs a function, but got 'x'."],
    [() => spy(returns(1), undefined), "spy() needs a function, but got undefined."],
    [() => spy.copying(3), "spy.copying() needs a function, but got 3."],
  ])("refuses what is no function (%#)", (make, message) => {
    expectError(make, TypeError, `${message} To give back a value, use returns(value).`);
  });
});

describe("a spy called with new", () => {
  class Point {
    constructor(x) {
      this.x = x;
    }
  }

  it("gives an instance of itself", () => {
    const Class = spy();
    const made = new Class(1);
    expect(made).toBeInstanceOf(Class);
    expect(made.constructor).toBe(Class);
    expect(recordsOf(Class)).toStrictEqual([{ args: [1], thisValue: made, outcome: "returned", value: made }]);
  });

  it("constructs a class that it was given", () => {
    const Class = spy(spy(Point));
    const made = new Class(1);
    expect(made).toStrictEqual(new Point(1));
    expect(made).toBeInstanceOf(Class);
    expect(recordsOf(Class)[0].thisValue).toBe(made);
  });

  it("constructs each of several classes as itself", () => {
    const Class = spy(Point, Date);
    expect([new Class(1), new Class(0)]).toStrictEqual([new Point(1), new Date(0)]);
  });

  it("gives the object that a behaviour returns, and ignores a primitive", () => {
    const made = {};
    const Class = spy(() => made, returns(3));
    expect(new Class()).toBe(made);
    expect(new Class()).toBeInstanceOf(Class);
  });

  it("can be extended", () => {
    class Sub extends spy(Point) {}
    const made = new Sub(2);
    expect([made instanceof Sub, made instanceof Point, made.x]).toStrictEqual([true, true, 2]);
  });
});

describe("a spy's name", () => {
  it("is 'spy' until it is placed, and then its key", () => {
    const fn = spy();
    expect(fn.name).toBe("spy");
    mock({ save: fn });
    expect(Object.getOwnPropertyDescriptor(fn, "name").value).toBe("save");
    expect(inspect(fn)).toBe("[Function: save]");
  });

  it("comes from a key in a nested literal, an array or a symbol", () => {
    const m = mock({ a: { b: { deep: spy() } }, list: [spy(), { run: spy() }], [Symbol.iterator]: spy() });
    expect([m.a.b.deep.name, m.list[0].name, m.list[1].run.name, m[Symbol.iterator].name]).toStrictEqual([
      "deep",
      "0",
      "run",
      "[Symbol.iterator]",
    ]);
  });

  it("stays as the user set it", () => {
    const fn = Object.defineProperty(spy(), "name", { value: "mine" });
    expect(mock({ other: fn }).other.name).toBe("mine");
  });

  it("is taken from a write only by a spy with no place", () => {
    const m = mock({ first: spy() });
    m.second = m.first;
    m.third = spy();
    expect([m.second.name, m.third.name]).toStrictEqual(["first", "third"]);
  });

  it("is not taken away by a spy that wraps it", () => {
    const m = mock({ log: spy() });
    mock({ warn: spy(m.log) });
    expect(m.log.name).toBe("log");
  });

  it("can be read on a frozen spy, which still records", () => {
    const fn = Object.freeze(spy());
    mock({ later: fn });
    fn(1);
    expect([fn.name, callsOf(fn)]).toStrictEqual(["spy", [[1]]]);
  });

  it("is given within the first 10,000 nested values", () => {
    const m = mock({ list: [...Array(9999).fill(0), spy(), spy()] });
    expect([m.list[9999].name, m.list[10000].name]).toStrictEqual(["9999", "spy"]);
  });
});

describe("results", () => {
  it("returns gives a value a call, falsy ones too, and repeats the last", () => {
    const next = returns(0, undefined, false);
    expect([next(), next(), next(), next()]).toStrictEqual([0, undefined, false, false]);
    expect(returns()()).toBeUndefined();
  });

  it("returns gives a function without running it", () => {
    const fn = spy();
    expect(returns(fn)()).toBe(fn);
    expect(callsOf(fn)).toStrictEqual([]);
  });

  it("resolves makes a promise at each call", async () => {
    const next = resolves(1, 2);
    const promises = [next(), next(), next()];
    expect(promises[1]).not.toBe(promises[2]);
    expect(await Promise.all(promises)).toStrictEqual([1, 2, 2]);
    await expect(resolves()()).resolves.toBeUndefined();
  });

  it.each([new Error("x"), "text", undefined, Error])("throws and rejects give exactly %p", async (error) => {
    expect(thrownBy(throws(error))).toBe(error);
    await expect(rejects(error)()).rejects.toBe(error);
  });
});
