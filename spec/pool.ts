// The awkward, real values that every random test draws on.
import Bluebird from "bluebird";
import { Decimal128, ObjectId } from "bson";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import fc from "fast-check";
import { DateTime } from "luxon";
import { AsyncLocalStorage } from "node:async_hooks";
import { runInThisContext } from "node:vm";
import { of } from "rxjs";

const context = new AsyncLocalStorage();

class Page extends Array {
  #number;
  constructor(number) {
    super();
    this.#number = number;
  }
  number() {
    return this.#number;
  }
}

/** Each makes equal values of equal numbers, and different ones of different numbers. Jest's sandbox makes none of Node's. */
export const COMPARABLE = {
  Buffer: (n) => Buffer.from(`secret ${n}`),
  URL: (n) => new URL(`https://example.com/${n}`),
  clone: (n) => structuredClone({ clone: [n], at: new Date(n) }),
  "cloned Map": (n) => structuredClone(new Map([["clone", n]])),
  "frozen literal": (n) => Object.freeze({ frozen: n }),
  ObjectId: (n) => new ObjectId(`507f1f77bcf86cd79943901${n}`),
  Decimal128: (n) => Decimal128.fromString(`${n}.5`),
  Decimal: (n) => new Decimal(`${n}.5`),
  dayjs: (n) => dayjs(n),
  luxon: (n) => DateTime.fromMillis(n, { zone: "utc" }),
};

const PROMISES = {
  promise: (n) => Promise.resolve(n),
  // Jest turns async hooks on, and those cannot follow a frozen promise that was made before.
  "frozen promise": (n) => context.run(n, () => Object.freeze(Promise.resolve(n))),
  "outside promise": (n) => runInThisContext("Promise").resolve(n),
  Bluebird: (n) => Bluebird.resolve(n),
  thenable: (n) => ({ then: (resolve) => resolve(n) }),
};

/** Their state is hidden, or in a closure. */
const OPAQUE = {
  Observable: (n) => of(n),
  Blob: (n) => new Blob([String(n)]),
  "subclass of Array": (n) => new Page(n),
};

export const MAKERS = { ...COMPARABLE, ...PROMISES, ...OPAQUE };

export const POOL = [
  ...Object.values(MAKERS).map((make) => make(0)),
  ...Object.values(COMPARABLE).map((make) => make(1)),
];

/** Mostly one of the `usual` values, so that two draws are often the same; otherwise one from the pool. No two are equal. */
export function awkwardOr(...usual) {
  return fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...usual) }, fc.constantFrom(...POOL));
}
