import fc from "fast-check";
import { COMPARABLE } from "../pool";

/** Seeded, so that a failure in CI is a failure everywhere. `RUNS=50000 npx vitest run spec/properties` digs deeper. */
export function holds(property, runs = 500) {
  return fc.assert(property, { seed: 20261221, numRuns: Number(process.env.RUNS ?? runs) });
}

class Box {
  constructor(content) {
    this.content = content;
  }
}

/** Makers of values, so that one can be built twice. The leaves are few, so that two values often nearly agree. */
export const { maker } = fc.letrec((tie) => {
  const some = fc.array(tie("maker"), { maxLength: 3 });
  const small = fc.integer({ min: 0, max: 1 });
  const from = (arbitrary, build) => arbitrary.map((seed) => Object.assign(() => build(seed), { seed }));
  const all = (makers) => makers.map((make) => make());
  return {
    maker: fc.oneof(
      { maxDepth: 3 },
      from(fc.constantFrom(0, -0, 1, NaN, "", "1", 1n, null, undefined, true), (value) => value),
      from(small, (n) => new Date(n)),
      from(small, (n) => new RegExp("a", n ? "g" : "")),
      from(small, (n) => new Uint8Array([n])),
      from(small, (n) => new Int16Array(n)),
      from(small, (n) => Object(n)),
      from(small, (n) => new Error(String(n))),
      from(small, (n) => Array(n)),
      from(fc.tuple(fc.constantFrom(...Object.keys(COMPARABLE)), small), ([name, n]) => COMPARABLE[name](n)),
      from(some, all),
      from(some, (items) => new Set(all(items))),
      from(tie("maker"), (make) => new Box(make())),
      from(fc.array(fc.tuple(tie("maker"), tie("maker")), { maxLength: 2 }), (pairs) => new Map(pairs.map(all))),
      from(fc.array(fc.tuple(fc.constantFrom("a", "b", Symbol.for("c")), tie("maker")), { maxLength: 3 }), (pairs) =>
        Object.fromEntries(pairs.map(([key, make]) => [key, make()])),
      ),
    ),
  };
});
