// npm run bench [-- peers scaling memory compile size]
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { libraries } from "./libraries.mjs";
import { GROWTH } from "./scaling.mjs";

/** The targets on these two are close enough for a noisy machine to decide them, so they get more rounds. */
const ROUNDS = { typical: 8, compile: 8, recorded: 3, grow: 2 };
const worker = join(import.meta.dirname, "worker.mjs");
const measure = (...task) =>
  JSON.parse(execFileSync(process.execPath, ["--expose-gc", worker, ...task], { encoding: "utf8" }));

/** Runs each subject in turn, round after round. Each keeps its best round, since noise only ever adds time. */
function best(module, name, subjects, cost = (result) => result) {
  const results = {};
  for (let round = 0; round < ROUNDS[name]; round++) {
    for (const subject of subjects) {
      const result = measure(module, name, subject);
      if (!round || cost(result) < cost(results[subject])) results[subject] = result;
    }
  }
  return results;
}

const verdicts = [];
const target = (work, measured, met) => verdicts.push([work, measured, met ? "met" : "MISSED"]);
const ratio = (value) => `${value.toFixed(1)}×`;

function table(head, rows) {
  console.log(["", ...[head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`)].join("\n"));
}

const parts = {
  peers() {
    const names = Object.keys(libraries);
    const test = best("peers", "typical", names);
    const call = best("peers", "recorded", names, (result) => result.nanoseconds);
    const ours = call.testquad;
    table(
      ["library", "typical test, µs", "against ours", "one call, ns", "against ours", "one call, bytes"],
      names.map((name) => {
        const { nanoseconds, bytes } = call[name];
        return [
          name,
          test[name].toFixed(1),
          ratio(test[name] / test.testquad),
          nanoseconds.toFixed(0),
          ratio(nanoseconds / ours.nanoseconds),
          bytes.toFixed(0),
        ];
      }),
    );
    for (const [mine, peer, goal] of [
      ["testquad", "testtriple", 4],
      ["testquad", "jest.fn", 15],
      ["testquad", "tinyspy", 10],
      ["testquad/substitute", "substitute.js", 2],
    ]) {
      target(
        `a typical test, ${goal}× as fast as ${peer}`,
        ratio(test[peer] / test[mine]),
        test[peer] / test[mine] >= goal,
      );
    }
    const peers = names.filter((name) => !/testquad|hand-written/.test(name));
    for (const [unit, noun] of [
      ["nanoseconds", "time"],
      ["bytes", "memory"],
    ]) {
      const lead = Math.min(...peers.map((name) => call[name][unit])) / ours[unit];
      target(`one call, less ${noun} than every peer`, `the nearest takes ${ratio(lead)}`, lead > 1);
    }
  },

  scaling() {
    const rows = Object.entries(GROWTH).flatMap(([what, { size, queries, control }]) =>
      ["recording", ...Object.keys(queries)].map((query) => {
        const [small, large] = Object.values(
          best("scaling", "grow", [`${what}/${query}/1`, `${what}/${query}/10`], (result) => result.time),
        );
        return {
          what: `${what}, from ${size.toLocaleString("en")}`,
          query,
          control,
          time: large.time / small.time,
          bytes: large.bytes / small.bytes,
        };
      }),
    );
    table(
      ["10× the", "work", "time", "memory"],
      rows.map(({ what, query, time, bytes }) => [what, query, ratio(time), bytes ? ratio(bytes) : ""]),
    );
    for (const [unit, noun] of [
      ["time", "time"],
      ["bytes", "memory"],
    ]) {
      const ratios = rows.map((row) => !row.control && row[unit]).filter(Boolean);
      const within = ratios.filter((value) => value <= 12).length;
      target(
        `10× the work, at most 12× the ${noun}`,
        `${within} of ${ratios.length}; the worst is ${ratio(Math.max(...ratios))}`,
        within === ratios.length,
      );
    }
  },

  memory() {
    const mebibytes = measure("scaling", "kept") / 2 ** 20;
    target("200,000 mocks and substitutes dropped, under 2 MiB kept", `${mebibytes.toFixed(2)} MiB`, mebibytes < 2);
  },

  compile() {
    const { testquad, testtriple } = best("build", "compile", ["testquad", "testtriple"]);
    target(
      "tsc on 500 nested mocks, at most 1.5× testtriple",
      `${(testquad / testtriple).toFixed(2)}×`,
      testquad / testtriple <= 1.5,
    );
  },

  size() {
    const [all, few] = ["*", "{ mock, spy }"].map((names) => measure("build", "bundle", names));
    const [whole, least] = [all.bytes / 1000, few.bytes / 1000];
    const leftOver = ["Arg.any", "matches no case", "waitForCall", "callOrderOf"].some((text) =>
      few.text.includes(text),
    );
    target("the root entry, at most 10 kB", `${whole.toFixed(1)} kB`, whole <= 10);
    target("mock and spy alone shake off matching and the queries", `${least.toFixed(1)} kB`, !leftOver);
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = chosen.find((part) => !(part in parts));
if (unknown) throw new Error(`There is no benchmark called ${unknown}. Choose from: ${Object.keys(parts).join(", ")}.`);
console.log(`Node ${process.version}`);
for (const part of chosen) parts[part]();
table(["target", "measured", ""], verdicts);
