// `testquad check`: find the tests and their tsconfigs, check each project, and say what is new.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { notInBaseline } from "../../check/baseline";
import { RULES } from "../../check/finding";
import type { CheckArguments } from "../arguments";
import { Git } from "../git";
import { Compilers } from "../packages";
import { isWithin, withForwardSlashes, realPath, displayPath } from "../paths";
import * as progress from "../progress";
import { Tsconfigs } from "../tsconfigs";
import { UserError } from "../user-error";
import { FOR_CHECK } from "../test-files";
import { type TestsByTsconfig, testsByTsconfig } from "../tests-by-tsconfig";
import { readBaseline, unneededIn, updateBaseline } from "./baseline-file";
import { checkProject, type ProjectResult } from "./project";
import type { ReportedFinding, CheckReport } from "./report";

export async function check(args: CheckArguments): Promise<{ report: CheckReport; exitCode: number }> {
  const existing = readBaseline();
  const { results, skipped, userErrors } = await checkAll(args);
  const isComplete = completenessOf(results, skipped, args);
  const all = findingsIn(results, isComplete);
  const asked = all.flatMap(([each, isStrict]) =>
    (args.strict || !isStrict) && !args.skip.includes(each.rule) ? each : [],
  );
  const seen = { shown: asked, all: all.map(([each]) => each), isComplete };
  const baseline = args.updatesBaseline ? updateBaseline(existing, seen) : existing;
  const findings = baseline ? notInBaseline(asked, baseline) : asked;

  const files = new Set([
    ...results.flatMap(({ files }) => files.map(displayPath)),
    ...findings.map(({ file }) => file),
  ]);
  const fakes = results.flatMap(({ fakes }) => [...fakes]);
  const checked = new Set(fakes.flatMap(([location, isChecked]) => (isChecked ? location : []))).size;
  const report: CheckReport = {
    findings,
    skipped: [...skipped.keys()].sort().map((file) => ({ file: displayPath(file), reason: skipped.get(file)! })),
    summary: { files: files.size, checked, unchecked: new Map(fakes).size - checked },
    ...(baseline && { baseline: { hidden: asked.length - findings.length, unneeded: unneededIn(baseline, seen) } }),
  };
  // A skipped file may hold a stale fake, so a run that skips one never exits with 0.
  return { report, exitCode: findings.length && !userErrors.length ? 1 : skipped.size ? 2 : 0 };
}

async function checkAll({
  paths,
  project,
}: CheckArguments): Promise<TestsByTsconfig & { readonly results: ProjectResult[] }> {
  const compilers = new Compilers();
  try {
    const tests = await testsByTsconfig(paths, FOR_CHECK, new Tsconfigs(compilers, project), new Git(false));
    const { projects, skipped, userErrors } = tests;
    // V8 would let the heap grow fourfold before it collected the last project's program.
    if (projects.size > 1) setFlagsFromString("--heap-growing-percent=80");
    const results = [...projects].flatMap(([tsconfig, files]) => {
      try {
        progress.start(`Checking ${progress.plural(files.length, "file")} with ${displayPath(tsconfig.path)}…`);
        return checkProject(tsconfig, files, skipped);
      } catch (error) {
        const userError =
          error instanceof UserError
            ? error
            : new UserError(`${displayPath(tsconfig.path)} could not be checked: ${(error as Error).stack}`);
        userErrors.push(userError);
        for (const file of files) skipped.set(file, userError.message);
        return [];
      }
    });
    if (!results.some(({ files }) => files.length)) throw userErrors[0] ?? new UserError(whyNothingWasChecked(skipped));
    return { ...tests, results };
  } finally {
    compilers.close();
  }
}

/** Returns a test of whether this run saw all of a file's findings. A helper's findings may come from any test. */
function completenessOf(
  results: readonly ProjectResult[],
  skipped: TestsByTsconfig["skipped"],
  { paths, project }: CheckArguments,
): (file: string) => boolean {
  const [here, asked] = [realPath("."), (paths.length ? paths : ["."]).map(realPath)];
  const hasGaps = skipped.size > 0 || results.some(({ withUnresolvedImports }) => withUnresolvedImports.length);
  const isWhole = !hasGaps && !project && asked.some((each) => isWithin(each, here));
  const complete = new Set(results.flatMap((each) => each.complete));
  return (file) => {
    const path = withForwardSlashes(resolve(here, file));
    return isWhole || (asked.some((each) => isWithin(each, path)) && (complete.has(path) || !existsSync(path)));
  };
}

/** The findings without duplicates, since two projects may share a helper. The likeliest bugs come first. */
function findingsIn(
  results: readonly ProjectResult[],
  isComplete: (file: string) => boolean,
): ProjectResult["findings"] {
  const used = new Set(results.flatMap(({ usedIgnores }) => usedIgnores.map(({ file, line }) => `${file}:${line}`)));
  const all = results
    .flatMap(({ findings }) => findings)
    .filter(([{ rule, file, line }]) => rule !== "unused-ignore" || (isComplete(file) && !used.has(`${file}:${line}`)));
  // Put strict-only findings first. The last duplicate is kept, so a finding that any project always shows wins.
  all.sort(([, a], [, b]) => Number(b) - Number(a));
  const keyOf = ({ file, line, column, rule, symbol }: ReportedFinding): string =>
    [file, line, column, rule, symbol].join();
  return [...new Map(all.map((each) => [keyOf(each[0]), each])).values()].sort(([a], [b]) => compare(a, b));
}

function compare(a: ReportedFinding, b: ReportedFinding): number {
  const byText = (one: string, other: string): number => (one < other ? -1 : Number(one > other));
  const byRule = RULES.indexOf(a.rule) - RULES.indexOf(b.rule);
  return byRule || byText(a.file, b.file) || a.line - b.line || a.column - b.column || byText(a.symbol, b.symbol);
}

const NO_TESTS =
  "Found no TypeScript test file: *.test.*, *.spec.*, *-spec.ts, or one in __tests__, __mocks__ or test. Name any other by its path.";

function whyNothingWasChecked(skipped: ReadonlyMap<string, string>): string {
  const lines = [...skipped].map(([file, why]) => `${displayPath(file)} was skipped: ${why.replace(/\.?$/, ".")}`);
  const more = lines.length > 5 ? [`${lines.length - 5} more were skipped.`] : [];
  return [...lines.slice(0, 5), ...more].join("\n") || NO_TESTS;
}
