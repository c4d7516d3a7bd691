// `testquad check`: find the tests and their tsconfigs, check each project, and say what is new.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { notInBaseline } from "../../check/baseline";
import { RULES } from "../../check/finding";
import type { CheckArguments } from "../arguments";
import { Git } from "../git";
import { Compilers } from "../packages";
import { isWithin, normal, real, shown } from "../paths";
import * as progress from "../progress";
import { Tsconfigs } from "../projects";
import { Stop } from "../stop";
import { FOR_CHECK } from "../test-files";
import { type Tests, testsByTsconfig } from "../tests-by-tsconfig";
import { readBaseline, unneededIn, updateBaseline } from "./baseline-file";
import { checkProject, type Result } from "./project";
import type { Finding, Report } from "./report";

export async function check(args: CheckArguments): Promise<{ report: Report; exitCode: number }> {
  const existing = readBaseline();
  const { results, skipped, stops } = await checkAll(args);
  const isComplete = completenessOf(results, skipped, args);
  const all = findingsIn(results, isComplete);
  const asked = all.flatMap(([each, isStrict]) =>
    (args.strict || !isStrict) && !args.skip.includes(each.rule) ? each : [],
  );
  const seen = { shown: asked, all: all.map(([each]) => each), isComplete };
  const baseline = args.updatesBaseline ? updateBaseline(existing, seen) : existing;
  const findings = baseline ? notInBaseline(asked, baseline) : asked;

  const files = new Set([...results.flatMap(({ files }) => files.map(shown)), ...findings.map(({ file }) => file)]);
  const fakes = results.flatMap(({ fakes }) => [...fakes]);
  const checked = new Set(fakes.flatMap(([place, isChecked]) => (isChecked ? place : []))).size;
  const report: Report = {
    findings,
    skipped: [...skipped.keys()].sort().map((file) => ({ file: shown(file), reason: skipped.get(file)! })),
    summary: { files: files.size, checked, unchecked: new Map(fakes).size - checked },
    ...(baseline && { baseline: { hidden: asked.length - findings.length, unneeded: unneededIn(baseline, seen) } }),
  };
  // A file that was skipped may hold a stale fake, so that is never a pass.
  return { report, exitCode: findings.length && !stops.length ? 1 : skipped.size ? 2 : 0 };
}

async function checkAll({ paths, project }: CheckArguments): Promise<Tests & { readonly results: Result[] }> {
  const compilers = new Compilers();
  try {
    const tests = await testsByTsconfig(paths, FOR_CHECK, new Tsconfigs(compilers, project), new Git(false));
    const { projects, skipped, stops } = tests;
    // V8 would let the heap grow fourfold before it collected the last project's program.
    if (projects.size > 1) setFlagsFromString("--heap-growing-percent=80");
    const results = [...projects].flatMap(([tsconfig, files]) => {
      try {
        progress.start(`Checking ${progress.plural(files.length, "file")} with ${shown(tsconfig.path)}…`);
        return checkProject(tsconfig, files, skipped);
      } catch (error) {
        const stop =
          error instanceof Stop
            ? error
            : new Stop(`${shown(tsconfig.path)} could not be checked: ${(error as Error).stack}`);
        stops.push(stop);
        for (const file of files) skipped.set(file, stop.message);
        return [];
      }
    });
    if (!results.some(({ files }) => files.length)) throw stops[0] ?? new Stop(whyNothingWasChecked(skipped));
    return { ...tests, results };
  } finally {
    compilers.close();
  }
}

/** Whether this run saw all the findings that a file has. Those of a helper may come from any test. */
function completenessOf(
  results: readonly Result[],
  skipped: Tests["skipped"],
  { paths, project }: CheckArguments,
): (file: string) => boolean {
  const [here, asked] = [real("."), (paths.length ? paths : ["."]).map(real)];
  const hasGaps = skipped.size > 0 || results.some(({ doubtful }) => doubtful.length);
  const isWhole = !hasGaps && !project && asked.some((each) => isWithin(each, here));
  const complete = new Set(results.flatMap((each) => each.complete));
  return (file) => {
    const path = normal(resolve(here, file));
    return isWhole || (asked.some((each) => isWithin(each, path)) && (complete.has(path) || !existsSync(path)));
  };
}

/** Each once, since two projects may share a helper. The likeliest bugs come first. */
function findingsIn(results: readonly Result[], isComplete: (file: string) => boolean): Result["findings"] {
  const used = new Set(results.flatMap(({ usedIgnores }) => usedIgnores.map(({ file, line }) => `${file}:${line}`)));
  const all = results
    .flatMap(({ findings }) => findings)
    .filter(([{ rule, file, line }]) => rule !== "unused-ignore" || (isComplete(file) && !used.has(`${file}:${line}`)));
  // Where one project's is strict and another's is not, the last is kept.
  all.sort(([, a], [, b]) => Number(b) - Number(a));
  const keyOf = ({ file, line, column, rule, symbol }: Finding): string => [file, line, column, rule, symbol].join();
  return [...new Map(all.map((each) => [keyOf(each[0]), each])).values()].sort(([a], [b]) => compare(a, b));
}

function compare(a: Finding, b: Finding): number {
  const byText = (one: string, other: string): number => (one < other ? -1 : Number(one > other));
  const byRule = RULES.indexOf(a.rule) - RULES.indexOf(b.rule);
  return byRule || byText(a.file, b.file) || a.line - b.line || a.column - b.column || byText(a.symbol, b.symbol);
}

const NO_TESTS =
  "Found no TypeScript test file: *.test.*, *.spec.*, *-spec.ts, or one in __tests__, __mocks__ or test. Name any other by its path.";

function whyNothingWasChecked(skipped: ReadonlyMap<string, string>): string {
  const lines = [...skipped].map(([file, why]) => `${shown(file)} was skipped: ${why.replace(/\.?$/, ".")}`);
  const more = lines.length > 5 ? [`${lines.length - 5} more were skipped.`] : [];
  return [...lines.slice(0, 5), ...more].join("\n") || NO_TESTS;
}
