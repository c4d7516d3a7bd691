import { PutObjectCommand } from "@aws-sdk/client-s3";
import { Arg, callsOf, missesOf, mock, spy, timelineOf } from "testquad";
import { Substitute } from "testquad/substitute";
import { nest, thrownBy } from "../support";

/** A value as the library's messages show it. */
function printed(...values) {
  const fn = spy();
  fn(...values);
  return timelineOf(fn)[0].slice("spy(".length, -1);
}

describe("printing", () => {
  const loop = { a: 1 };
  loop.self = loop;
  const shared = {};

  it.each(
    [
      [[null, undefined, true, -0, 1n, Symbol("s")], "[null, undefined, true, -0, 1n, Symbol(s)]"],
      ["it's\n\r\t\\ \u200b", "'it\\'s\\n\\r\\t\\\\ \\u{200b}'"],
      ["x".repeat(80), `'${"x".repeat(80)}'`],
      ["x".repeat(81), `'${"x".repeat(80)}…' (81 characters)`],
      [{ é_$1: 1, "a-b": 2, 3: 3, [Symbol("k")]: 4 }, "{ '3': 3, é_$1: 1, 'a-b': 2, [Symbol(k)]: 4 }"],
      [Object.assign(Array(2), { 1: 1 }), "[<empty>, 1]"],
      [
        new (class Point {
          x = 1;
        })(),
        "Point { x: 1 }",
      ],
      [new (class {})(), "(anonymous) {}"],
      [Object.create(null), "[no prototype] {}"],
      [loop, "{ a: 1, self: [Circular] }"],
      [[shared, shared], "[{}, {}]"],
      [nest(6), "{ inner: { inner: { inner: { inner: { inner: … } } } } }"],
      [[new Map([[{}, 1]]), new Set([1])], "[Map { {} => 1 }, Set { 1 }]"],
      [
        [new Date(NaN), new RangeError("x"), Object.create(Error.prototype)],
        "[Date(invalid), RangeError('x'), Error('')]",
      ],
      [[Buffer.from([1]), new Int16Array([-2]), new ArrayBuffer(1)], "[Buffer [1], Int16Array [-2], ArrayBuffer [0]]"],
      [new DataView(new Uint8Array([1, 2, 3]).buffer, 1, 1), "DataView [2]"],
      [
        [function run() {}, () => 1, mock({ save: spy() })],
        "[[Function run], [Function (anonymous)], { save: [Function: save] }]",
      ],
      [[mock([1]), mock(function run() {}), mock({ go: mock(() => 1) }).go], "[[1], [Function: run], [Function: go]]"],
      [[mock.from({ a: 1 }), mock.of(Date, { b: 2 })], "[{ a: 1 }, Date { b: 2 }]"],
      [
        [Arg.any(), expect.any(Number), expect.objectContaining({ a: 1 })],
        "[Arg.any(), Any<Number>, ObjectContaining({ a: 1 })]",
      ],
      [{ asymmetricMatch: () => true, toString: () => "Mine" }, "Mine()"],
      [{ asymmetricMatch: 1 }, "{ asymmetricMatch: 1 }"],
      [Object.create(Map.prototype), "[unprintable]"],
    ].map((row, index) => [index, () => row]),
  )("shows a value on one line (%i)", (_, row) => {
    const [value, text] = row();
    expect(printed(value)).toBe(text);
  });

  it.each([
    ["a 10 MB string", () => "x".repeat(1e7)],
    ["a million items", () => Array(1e6).fill(1)],
    ["a million holes", () => Array(1e6)],
    ["a large buffer", () => Buffer.alloc(1e7)],
    ["a large map", () => new Map(Array.from({ length: 1e4 }, (_, n) => [n, n]))],
    ["long keys", () => ({ ["k".repeat(1e6)]: 1 })],
    ["a long symbol", () => Symbol("s".repeat(1e6))],
    ["a wide tree", () => nest(6, (inner) => Array(50).fill(inner), "leaf")],
  ])("keeps %s short", (_, make) => {
    const text = printed(make());
    expect(text.length).toBeLessThan(300);
    expect(text).toContain("…");
  });

  it("shares its room among the arguments", () => {
    expect(printed(...Array(100).fill(10))).toBe(`${"10, ".repeat(41)}…`);
  });

  it("runs none of the value's code and records nothing", () => {
    const ran = spy();
    class Loud {
      static get name() {
        return ran();
      }
      get [Symbol.toStringTag]() {
        return ran();
      }
    }
    const strict = mock.strict({ toString: ran, toJSON: ran, [Symbol.for("nodejs.util.inspect.custom")]: 1 });
    const getter = Object.defineProperty({}, "a", { get: ran, enumerable: true });
    expect(printed(getter, new Loud(), Object.defineProperty(new Error(), "message", { get: ran }))).toBe(
      "{ a: [Getter] }, (anonymous) {}, Error('')",
    );
    printed(strict);
    expect([callsOf(ran), missesOf(strict)]).toStrictEqual([[], []]);
  });
});

describe("data comes before functions", () => {
  it("and before members that hold functions", () => {
    const f = () => 1;
    expect(printed({ f, api: { f }, mixed: [1, f], none: {}, id: 1 })).toBe(
      "{ none: {}, id: 1, mixed: [1, [Function f]], f: [Function f], api: { f: [Function f] } }",
    );
  });

  it("so an AWS command shows its input", () => {
    expect(printed(new PutObjectCommand({ Bucket: "b", Key: "k" }))).toMatch(
      /^PutObjectCommand { input: { Bucket: 'b', Key: 'k' }, /,
    );
  });
});

describe("a value that holds a substitute's results", () => {
  function holding(count) {
    const [sub, held] = [Substitute.for(), {}];
    for (let n = 0; n < count; n++) held[`v${n}`] = sub.f(held, n);
    return { sub, held };
  }

  it("is marked as circular where those were given for it", () => {
    const { sub, held } = holding(2);
    const shown = "{ v0: [Substitute f([Circular], 0)], v1: [Substitute f([Circular], 1)] }";
    expect(thrownBy(() => sub.received().f(held, 2)).message.split("\n")).toStrictEqual([
      `Expected f(${shown}, 2) at least 1 time, but 0 of 2 calls matched:`,
      `  f(${shown}, 0)   argument 2: expected 2, got 0`,
      `  f(${shown}, 1)   argument 2: expected 2, got 1`,
    ]);
    expect(`${held.v1}`).toBe(`[Substitute f(${shown}, 1)]`);
  });

  it("stays short with hundreds of them, with results of results, and with a long path or name", () => {
    const sub = Substitute.for();
    let [doubled, chained] = [sub.f(), sub];
    for (let n = 0; n < 100; n++) [doubled, chained] = [sub.f(doubled, doubled), chained.next("x".repeat(80))];
    const named = Object.values(mock({ ["k".repeat(10_000)]: spy() }));
    for (const value of [holding(300).held, doubled, chained, named]) expect(printed(value).length).toBeLessThan(400);
  });
});
