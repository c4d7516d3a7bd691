import fc from "fast-check";
import { isDeepStrictEqual } from "node:util";
import { Arg, callsOf, mock, spy, timelineOf } from "testquad";
import { awkwardOr } from "../pool";
import { mismatch, outcomeOf } from "../support";
import { holds, maker } from "./support";

const anything = fc.anything({
  values: [fc.boolean(), fc.double(), fc.string(), awkwardOr(null, undefined)],
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
  withUnicodeString: true,
});

it("matching agrees with util.isDeepStrictEqual", () => {
  const verdicts = new Set();
  holds(
    fc.property(fc.array(maker, { minLength: 6, maxLength: 6 }), (makers) => {
      for (const a of makers) {
        for (const b of makers) {
          const equal = isDeepStrictEqual(a(), b());
          expect(!mismatch(a(), b())).toBe(equal);
          if (a !== b) verdicts.add(equal);
        }
      }
    }),
  );
  expect(verdicts.size).toBe(2);
});

it("items match in any order just when some permutation of them matches", () => {
  const permutations = (items) =>
    items.length
      ? items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]))
      : [[]];
  const digit = fc.integer({ min: 0, max: 4 });
  holds(
    fc.property(
      fc.array(fc.tuple(fc.array(digit, { minLength: 1, maxLength: 3 }), digit), { maxLength: 5 }),
      (rows) => {
        const expected = rows.map(([options]) => (options.length === 1 ? options[0] : Arg.oneOf(...options)));
        const actual = rows.map(([, item]) => item);
        const possible = permutations(actual).some((order) => order.every((item, at) => rows[at][0].includes(item)));
        expect(!mismatch(Arg.items.inAnyOrder(expected), actual)).toBe(possible);
      },
    ),
  );
});

it("a copy equals its original and shares no plain part with it", () => {
  function partsOf(value, parts = new Set()) {
    const collection = value instanceof Map || value instanceof Set;
    const plain =
      value &&
      typeof value === "object" &&
      [null, Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value));
    if (plain || collection || value instanceof Date || ArrayBuffer.isView(value)) parts.add(value);
    for (const part of collection ? value : plain ? Reflect.ownKeys(value).map((key) => value[key]) : [])
      partsOf(part, parts);
    return parts;
  }
  holds(
    fc.property(
      fc.oneof(
        anything,
        maker.map((make) => make()),
      ),
      (value) => {
        const fn = spy.copying();
        fn(value);
        const [[copy]] = callsOf(fn);
        const originals = partsOf(value);
        expect(isDeepStrictEqual(copy, value)).toBe(true);
        expect([...partsOf(copy)].filter((part) => originals.has(part))).toStrictEqual([]);
      },
    ),
  );
});

it("printing never throws, and gives one short line", () => {
  holds(
    fc.property(anything, (value) => {
      const fn = spy();
      fn(value);
      expect(timelineOf(fn)[0]).toMatch(/^spy\(.{1,2000}\)$/);
      expect(timelineOf(fn)[0]).not.toContain("[unprintable]");
    }),
  );
});

it("any series of operations on a mock gives what it gives on a plain object", () => {
  const key = fc.constantFrom("a", "b", "0", "name", "then", "toString", "__proto__", Symbol.for("s"));
  const value = awkwardOr(0, undefined, "x", null);
  const flags = fc.record({ enumerable: fc.boolean(), configurable: fc.boolean() }, { requiredKeys: [] });
  const operations = {
    read: (target, key) => target[key],
    write: (target, key, value) => (target[key] = value),
    remove: (target, key) => delete target[key],
    has: (target, key) => key in target,
    define: (target, key, value, flags) =>
      Reflect.defineProperty(target, key, { value, writable: value === 0, ...flags }),
    getter: (target, key, _, flags) =>
      Reflect.defineProperty(target, key, {
        get() {
          return key === "a" ? 1 : this.a;
        },
        ...flags,
      }),
    describe: (target, key) => JSON.stringify(Object.getOwnPropertyDescriptor(target, key)),
    list: (target) => [Reflect.ownKeys(target), Object.entries(target), JSON.stringify(target)],
    close: (target, _, value) =>
      void (value === 0 ? Object.freeze(target) : value === null && Object.preventExtensions(target)),
  };
  const step = fc.tuple(fc.constantFrom(...Object.keys(operations)), key, value, flags);
  holds(
    fc.property(fc.array(fc.tuple(key, value)), fc.array(step, { maxLength: 25, size: "max" }), (entries, steps) => {
      const run = (target) => steps.map(([name, ...args]) => outcomeOf(() => operations[name](target, ...args)));
      expect(run(mock(Object.fromEntries(entries)))).toStrictEqual(run(Object.fromEntries(entries)));
    }),
  );
});
