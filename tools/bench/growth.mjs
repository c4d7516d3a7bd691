// How time and memory grow with ten times the work. WORK=<pattern> chooses some of the rows.
import bench from "./growth.cjs";
import { manyTests, TESTS, USUAL_COUNT } from "./many-tests.mjs";
import { measure } from "./project.mjs";
import { inRounds, ratio, spread, table } from "./report.mjs";
import { inRunner } from "./waiting.mjs";

const PACKAGES = ["testquad", ...(process.env.BASELINE ? ["baseline"] : [])];
const isChosen = (name) => new RegExp(process.env.WORK ?? "").test(name);
const NAMES = Object.keys(bench.WORK).filter(isChosen);
const WITH_MISSES = NAMES.filter((name) => /stubs|cases/.test(name));

/** `results` has, for each package, the pair of costs of each round. */
function rowFor(name, results, usualSize = bench.WORK[name][0]) {
  const of = (library, size, what) => results[library].map((pair) => pair[size][what]);
  const cells = (what) => [
    spread(of("testquad", 1, what)),
    ...PACKAGES.map((library) => ratio(of(library, 1, what), of(library, 0, what))),
    ...PACKAGES.slice(1).map((library) => ratio(of("testquad", 1, what), of(library, 1, what))),
  ];
  return [`${(10 * usualSize).toLocaleString("en")} ${name}`, ...cells("time"), ...cells("memory")];
}

function print(title, rows) {
  const heads = (unit) => [
    unit,
    "against a tenth",
    ...(process.env.BASELINE ? ["the same of baseline", "against baseline"] : []),
  ];
  table(title, ["work", ...heads("ms"), ...heads("MiB")], rows);
}

function withSetUp(name) {
  const subjects = Object.fromEntries(PACKAGES.map((each) => [each, ["literal", `${each}/vitest`, each]]));
  const body = (
    each,
  ) => `const growth = await import("../growth.cjs"), { Substitute } = await import("${each}/substitute");
    test("test", () => report(growth.default.costs({ ...library, Substitute }, ${JSON.stringify(name)})));`;
  return inRunner("vitest", 5, subjects, body);
}

export function growth() {
  const alone = (name) =>
    inRounds(5, PACKAGES, (each) =>
      measure(`const library = { ...require("${each}"), ...require("${each}/substitute") };
        console.log(JSON.stringify(require("./growth.cjs").costs(library, ${JSON.stringify(name)})));`),
    );
  print(
    "Ten times the work",
    NAMES.map((name) => rowFor(name, alone(name))),
  );
  print(
    "The same in Vitest, with the set-up",
    WITH_MISSES.map((name) => rowFor(name, withSetUp(name))),
  );
  print(
    "Many tests in one file, with the set-up",
    Object.keys(TESTS)
      .filter(isChosen)
      .flatMap((name) =>
        ["Jest", "Vitest"].map((runner) =>
          rowFor(`${name}, in ${runner}`, manyTests(runner.toLowerCase(), name, PACKAGES, 5), USUAL_COUNT),
        ),
      ),
  );

  const kept = measure(`const { mock, returns } = require("testquad"), { Substitute } = require("testquad/substitute");
    const { check } = require("./styles.cjs"), { heap } = require("./growth.cjs");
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
    console.log((heap() - before) / 2 ** 20);`);
  console.log(`\n200,000 mocks and as many substitutes, used and dropped, leave ${kept.toFixed(2)} MiB in use.`);
}
