// What a user waits for at run time: the load, and a whole test file.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folder, measure, node, write } from "./project.mjs";
import { inRounds, ratio, spread, table } from "./report.mjs";

export function load() {
  // Node loads a part of itself for the first package that has `exports`, which the two peers lack.
  write("node_modules/empty/package.json", JSON.stringify({ exports: "./index.js" }));
  write("node_modules/empty/index.js", "");
  const against = {
    testquad: "testtriple",
    ...(process.env.BASELINE && { baseline: "testquad", "baseline/substitute": "testquad/substitute" }),
    empty: "testtriple",
    testtriple: "testtriple",
    "testquad/substitute": "@fluffy-spoon/substitute",
    "@fluffy-spoon/substitute": "@fluffy-spoon/substitute",
  };
  const times = inRounds(41, Object.keys(against), (name) =>
    measure(
      `const start = process.hrtime.bigint(); require("${name}"); console.log(Number(process.hrtime.bigint() - start) / 1e6);`,
    ),
  );
  const rows = Object.entries(against).map(([name, peer]) => [
    name,
    spread(times[name]),
    name === peer ? "" : ratio(times[name], times[peer]),
  ]);
  table("A cold require", ["library", "ms", "against its peer"], rows);
}

/** For each subject: its style, and the modules that it loads. The last is its library. */
const subjectsIn = (runner) => ({
  testquad: ["literal", "testquad"],
  "testquad with the set-up": ["literal", `testquad/${runner}`, "testquad"],
  ...(process.env.BASELINE && {
    baseline: ["literal", "baseline"],
    "baseline with the set-up": ["literal", `baseline/${runner}`, "baseline"],
  }),
  testtriple: ["literal", "testtriple"],
  "the runner's fn": ["runner"],
  "testquad/substitute": ["fluent", "testquad/substitute"],
  "substitute.js": ["fluent", "@fluffy-spoon/substitute"],
  "our -mock-extended": ["extended", `testquad/${runner}-mock-extended`],
  "the original -mock-extended": ["extended", `${runner}-mock-extended`],
});

let runs = 0;

/**
 * Runs a file for each subject and round, in one run of the runner.
 * `bodyFor` gives a subject's code, which has `library`, `style` and `start`, and calls `report`.
 */
export function inRunner(runner, rounds, bySubject, bodyFor) {
  const subjects = Object.entries(bySubject);
  const run = `${runner}-${runs++}`;
  const load = (name) => (runner === "jest" ? `require("${name}")` : `(await import("${name}"))`);
  for (let round = 0; round < rounds; round++) {
    subjects.forEach(([subject, [style, ...modules]], index) => {
      const library = modules.length ? `(${modules.map(load).join(", ")})` : runner === "jest" ? "jest" : "vi";
      write(
        `${run}/${String(round).padStart(2, "0")}-${index}.test.${runner === "jest" ? "js" : "mjs"}`,
        `const bench = ${load("../styles.cjs")}${runner === "jest" ? "" : ".default"}, fs = ${load("node:fs")};
        const report = (value) => fs.appendFileSync("${run}.log", JSON.stringify([${JSON.stringify(subject)}, ${round}, value]) + "\\n");
        const start = performance.now();
        const library = ${library}, style = bench.styles.${style}(library);
        ${bodyFor(subject)}`,
      );
    });
  }
  // Left alone, both runners sort files by size, which would keep each subject's rounds together.
  const sequencer = (path) => `class {
    shard(files) { return files; }
    sort(files) { return files.toSorted((a, b) => a.${path}.localeCompare(b.${path})); }
    cacheResults() {}
  }`;
  write("sequencer.cjs", `module.exports = ${sequencer("path")};`);
  write("jest.config.json", JSON.stringify({ transform: {}, testSequencer: "./sequencer.cjs" }));
  write(
    "vitest.config.mjs",
    `export default { test: { globals: true, maxWorkers: 1, sequence: { sequencer: ${sequencer("moduleId")} }, testTimeout: 60000, server: { deps: { external: [/styles|growth/] } } } };`,
  );
  node(
    ...(runner === "jest" ? ["node_modules/jest/bin/jest.js", "-i"] : ["node_modules/vitest/vitest.mjs", "run"]),
    `${run}/`,
  );
  const times = Object.fromEntries(subjects.map(([subject]) => [subject, []]));
  for (const line of readFileSync(join(folder, `${run}.log`), "utf8")
    .trim()
    .split("\n")) {
    const [subject, round, value] = JSON.parse(line);
    times[subject][round] = value;
  }
  return times;
}

function inBoth(title, unit, rounds, body, onlyStyle) {
  const [jest, vitest] = ["jest", "vitest"].map((runner) => {
    const subjects = Object.entries(subjectsIn(runner)).filter(([, [style]]) => style === (onlyStyle ?? style));
    return inRunner(runner, rounds, Object.fromEntries(subjects), () => body);
  });
  const cells = (times, name) => [spread(times[name]), name === "testquad" ? "" : ratio(times[name], times.testquad)];
  const rows = Object.keys(jest).map((name) => [name, ...cells(jest, name), ...cells(vitest, name)]);
  table(title, ["library", `Jest, ${unit}`, "against testquad", `Vitest, ${unit}`, "against testquad"], rows);
}

export function file() {
  const body = `for (let n = 0; n < 50; n++) test("test " + n, () => bench.typicalTest(style));
    afterAll(() => report(performance.now() - start));`;
  inBoth("A file of 50 typical tests, with the load", "ms", 11, body);
}

export function inside() {
  inBoth("A typical test inside the runner, once warm", "µs", 5, `test("test", () => report(bench.timeTest(style)));`);
}

export function asyncInside() {
  const body = `test("test", async () => report(await bench.timeAsyncTest(library)));`;
  inBoth("An async test inside the runner, once warm", "µs", 5, body, "literal");
}
