// The cost of a test and of a call once the code is warm, outside any runner; and how it grows.
import { measure } from "./project.mjs";
import { inRounds, ratio, spread, table } from "./report.mjs";

const SUBJECTS = {
  testquad: ["literal", "testquad"],
  ...(process.env.BASELINE && {
    baseline: ["literal", "baseline"],
    "baseline/substitute": ["fluent", "baseline/substitute"],
  }),
  testtriple: ["literal", "testtriple"],
  tinyspy: ["tinyspy", "tinyspy"],
  sinon: ["sinon", "sinon"],
  "hand-written": ["handWritten", "node:os"],
  "testquad/substitute": ["fluent", "testquad/substitute"],
  "substitute.js": ["fluent", "@fluffy-spoon/substitute"],
};

export function typical() {
  const results = inRounds(7, Object.keys(SUBJECTS), (name) =>
    measure(`const bench = require("./styles.cjs");
      import("${SUBJECTS[name][1]}").then((library) => {
        const style = bench.styles.${SUBJECTS[name][0]}({ ...library.default, ...library });
        console.log(JSON.stringify([bench.timeTest(style), bench.timeCall(style) * 1000]));
      });`),
  );
  const of = (name, index) => results[name].map((pair) => pair[index]);
  const cells = (name, index) => [
    spread(of(name, index)),
    name === "testquad" ? "" : ratio(of(name, index), of("testquad", index)),
  ];
  const rows = Object.keys(SUBJECTS).map((name) => [name, ...cells(name, 0), ...cells(name, 1)]);
  table(
    "A typical test and one of its calls",
    ["library", "test, µs", "against testquad", "call, ns", "against testquad"],
    rows,
  );
}

export function awaited() {
  const names = ["testquad", ...(process.env.BASELINE ? ["baseline"] : []), "testtriple"];
  const times = inRounds(7, names, (name) =>
    measure(`require("./styles.cjs").timeAsyncTest(require("${name}")).then(console.log);`),
  );
  const rows = names.map((name) => [
    name,
    spread(times[name]),
    name === "testquad" ? "" : ratio(times[name], times.testquad),
  ]);
  table("An async test", ["library", "test, µs", "against testquad"], rows);
}

/** Each has `n` and a `job` of that many rows, and gives how many calls it saw. */
const WORK = {
  "calls to a hand-written recorder": `const calls = [], f = (...args) => calls.push(args); for (const row of job.rows) f(job, row.id); return calls.length;`,
  "calls to a spy, then callsOf": `const f = spy(); for (const row of job.rows) f(job, row.id); return callsOf(f).length;`,
  "calls, then each of mock.calls": `const f = spy(); for (const row of job.rows) f(row); return job.rows.filter((row, i) => f.mock.calls[i][0] === row).length;`,
  "calls to a substitute, with one large argument": `const sub = Substitute.for(); for (const row of job.rows) sub.progress(job, row.id); return callsOf(sub.progress).length;`,
  "calls to one substitute, reset after every ten": `const sub = Substitute.for(); let seen = 0; for (const row of job.rows) { sub.save(row).id; if (row.id % 10 === 9) { seen += callsOf(sub.save).length; resetMocks(sub); } } return seen;`,
  "calls with one large argument, then timelineOf": `const f = spy(), large = { ...job.rows }; for (const row of job.rows) f(large); return timelineOf(f).length;`,
};

const HEAD = `const { callsOf, mock, resetMocks, returns, spy, timelineOf } = require("testquad"), { Substitute } = require("testquad/substitute");
  const { check, median } = require("./styles.cjs");`;

export function growth() {
  const results = inRounds(5, Object.keys(WORK), (name) =>
    measure(`${HEAD}
      function work(n, job) { ${WORK[name]} }
      const time = (n) => median(Array.from({ length: 7 }, () => {
        const job = { rows: Array.from({ length: n }, (_, id) => ({ id })) }, start = performance.now();
        check(work(n, job), n);
        return performance.now() - start;
      }));
      time(2000);
      console.log(JSON.stringify([time(2000), time(20000)]));`),
  );
  const rows = Object.entries(results).map(([name, pairs]) => {
    const [small, large] = [0, 1].map((index) => pairs.map((pair) => pair[index]));
    return [name, spread(large), ratio(large, small)];
  });
  table("Ten times the work", ["20,000", "ms", "against 2,000"], rows);

  const kept = measure(
    `${HEAD}
    const heap = () => (gc(), gc(), process.memoryUsage().heapUsed);
    function churn(count) {
      for (let n = 0; n < count; n++) {
        const [m, sub] = [mock({ a: mock({ f: returns(1) }) }), Substitute.for()];
        sub.f(n).returns(2);
        check(m.a.f({ n }) + sub.f(n), 3);
      }
    }
    churn(1);
    const before = heap();
    churn(200000);
    console.log((heap() - before) / 2 ** 20);`,
    "--expose-gc",
  );
  console.log(`\n200,000 mocks and as many substitutes, used and dropped, leave ${kept.toFixed(2)} MiB in use.`);
}
