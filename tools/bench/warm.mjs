// The cost of a test and of a call once the code is warm, outside any runner.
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
