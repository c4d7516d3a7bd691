import { callsOf, mock, recordsOf, spy } from "testquad";
import { expectError, nest } from "../support";

function copy(value) {
  const fn = spy.copying();
  fn(value);
  return callsOf(fn)[0][0];
}

describe("spy.copying", () => {
  it("gives its functions the originals", () => {
    const list = [1];
    const fn = spy.copying((items) => items.push(2));
    fn(list);
    expect([list, callsOf(fn)]).toStrictEqual([[1, 2], [[[1]]]]);
  });

  it.each([
    ["an object", () => ({ a: { b: 1 } }), (value) => value.a.b++],
    ["a symbol's member", () => ({ [Symbol.for("s")]: [1] }), (value) => value[Symbol.for("s")].pop()],
    ["a sparse array", () => Object.assign(Array(3), { 1: [1] }), (value) => value[1].pop()],
    ["a map's value", () => new Map([["k", [1]]]), (value) => value.get("k").pop()],
    ["a map's key", () => new Map([[[1], 1]]), (value) => [...value.keys()][0].pop()],
    ["a set", () => new Set([[1]]), (value) => [...value][0].pop()],
    ["a date", () => new Date(5), (value) => value.setTime(6)],
    ["a typed array", () => new Float64Array([1.5]), (value) => value[0]++],
    ["a buffer", () => Buffer.from("a"), (value) => value[0]++],
    ["an object with no prototype", () => Object.assign(Object.create(null), { a: 1 }), (value) => value.a++],
  ])("keeps %s as it was", (_, make, change) => {
    const value = make();
    const copied = copy(value);
    change(value);
    expect(copied).toStrictEqual(make());
    expect(Object.getPrototypeOf(copied)).toBe(Object.getPrototypeOf(value));
  });

  it.each([
    new (class Thing {})(),
    mock({ a: 1 }),
    () => 1,
    new Error("x"),
    Promise.resolve(),
    new ArrayBuffer(1),
    new DataView(new ArrayBuffer(1)),
  ])("keeps all else as a reference (%#)", (value) => {
    expect(copy([value])[0]).toBe(value);
  });

  it("keeps cycles, and parts shared between arguments", () => {
    const loop = {};
    loop.self = loop;
    const fn = spy.copying();
    fn(loop, [loop]);
    const [[first, second]] = callsOf(fn);
    expect([first === loop, first.self === first, second[0] === first]).toStrictEqual([false, true, true]);
  });

  it("takes a getter's value at the call, and survives one that throws", () => {
    let reads = 0;
    const copied = copy({
      get n() {
        return ++reads;
      },
      get bad() {
        throw new Error("no");
      },
      after: 1,
    });
    expect([copied.n, copied.n, copied.after]).toStrictEqual([1, 1, 1]);
    expect(() => copied.bad).toThrow("no");
  });

  it("copies a member called __proto__ as a member", () => {
    expect(Object.keys(copy(JSON.parse('{"__proto__": {"a": 1}}')))).toStrictEqual(["__proto__"]);
  });

  it.each([
    ["objects", (inner) => ({ inner })],
    ["sets", (inner) => new Set([inner])],
    ["map values", (inner) => new Map([[1, inner]])],
    ["map keys", (inner) => new Map([[inner, 1]])],
  ])("copies 1000 levels of %s, and past that throws but keeps the call", (_, wrap) => {
    const fn = spy.copying();
    const deep = nest(1001, wrap);
    fn(nest(1000, wrap));
    expectError(() => fn(deep), RangeError, "Cannot copy a value nested more than 1000 levels deep. Use spy() for it.");
    expect(recordsOf(fn).map(({ args, outcome }) => [args[0] === deep, outcome])).toStrictEqual([
      [false, "returned"],
      [true, "threw"],
    ]);
  });
});
