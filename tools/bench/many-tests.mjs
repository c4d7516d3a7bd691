// The growth benchmark's files of many short tests. They are synchronous, so the event loop may never turn between them.
import { inRunner } from "./waiting.mjs";

/** The body of each test. `n` is its number. */
export const TESTS = {
  "short tests that each stub 100 kB": `const rows = new Array(12_500).fill(n);
    const app = library.mock({ cache: { rows }, db: library.mock({ all: library.returns(rows), save: library.spy() }) });
    app.db.save(app.db.all());
    bench.check(library.callsOf(app.db.save)[0][0], app.cache.rows);`,
  "typical tests": "bench.typicalTest(style);",
};
export const USUAL_COUNT = 300;

/** The memory is what is in use in one more test, straight after the others. */
const fileOf = (body, count, growth) => `const { heap } = ${growth};
  let before, began;
  test("first", async () => {
    // Jest lets go of the file before this one only after a while.
    for (let turn = 0; turn < 5; turn++) await new Promise((resolve) => setTimeout(resolve, 20, heap()));
    before = heap();
    began = performance.now();
  });
  for (let n = 0; n < ${count}; n++) test("test " + n, () => { ${body} });
  test("last", () => report({ time: performance.now() - began, memory: (heap() - before) / 2 ** 20 }));`;

/** For each package, with its set-up: the costs at the usual count and at ten times that, in each round. */
export function manyTests(runner, name, packages, rounds) {
  const counts = [USUAL_COUNT, 10 * USUAL_COUNT];
  const subjects = packages.flatMap((each) =>
    counts.map((count) => [`${each} ${count}`, ["literal", `${each}/${runner}`, each]]),
  );
  const growth = runner === "jest" ? `require("../growth.cjs")` : `(await import("../growth.cjs")).default`;
  const costs = inRunner(runner, rounds, Object.fromEntries(subjects), (subject) =>
    fileOf(TESTS[name], subject.split(" ")[1], growth),
  );
  const pairsOf = (each) =>
    costs[`${each} ${counts[0]}`].map((usual, round) => [usual, costs[`${each} ${counts[1]}`][round]]);
  return Object.fromEntries(packages.map((each) => [each, pairsOf(each)]));
}
