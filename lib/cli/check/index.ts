// `testquad check`: find the tests and their tsconfigs, and check each project.
import { RULES } from "../../check/finding";
import type { CheckArguments } from "../arguments";
import { Git } from "../git";
import { Compilers } from "../packages";
import { shown } from "../paths";
import * as progress from "../progress";
import { Tsconfigs } from "../projects";
import { Stop } from "../stop";
import { FOR_CHECK } from "../test-files";
import { type Tests, testsByTsconfig } from "../tests-by-tsconfig";
import { checkProject } from "./project";
import type { Finding, Report } from "./report";

export async function check(args: CheckArguments): Promise<{ report: Report; exitCode: number }> {
  const compilers = new Compilers();
  try {
    const tsconfigs = new Tsconfigs(compilers, args.project);
    return checkAll(await testsByTsconfig(args.paths, FOR_CHECK, tsconfigs, new Git(false)), args);
  } finally {
    compilers.close();
  }
}

function checkAll({ projects, skipped, stops }: Tests, args: CheckArguments): { report: Report; exitCode: number } {
  const [findings, fakes, files] = [new Map<string, Finding>(), new Map<string, boolean>(), new Set<string>()];
  for (const [tsconfig, tests] of projects) {
    try {
      progress.start(`Checking ${progress.plural(tests.length, "file")} with ${shown(tsconfig.path)}…`);
      const result = checkProject(tsconfig, tests, args, skipped);
      // Two projects may share a helper.
      for (const each of result.findings)
        findings.set([each.file, each.line, each.column, each.rule, each.symbol].join(), each);
      for (const [place, isChecked] of result.fakes) fakes.set(place, isChecked || fakes.get(place) === true);
      for (const file of result.files) files.add(file);
    } catch (error) {
      const stop =
        error instanceof Stop
          ? error
          : new Stop(`${shown(tsconfig.path)} could not be checked: ${(error as Error).stack}`);
      stops.push(stop);
      for (const file of tests) skipped.set(file, stop.message);
    }
  }
  if (!files.size) throw stops[0] ?? new Stop(whyNothingWasChecked(skipped));

  const checked = [...fakes.values()].filter(Boolean).length;
  const byPlace = (a: Finding, b: Finding): number =>
    a.file === b.file
      ? a.line - b.line || a.column - b.column || (a.symbol < b.symbol ? -1 : 1)
      : a.file < b.file
        ? -1
        : 1;
  const report = {
    findings: [...findings.values()].sort((a, b) => RULES.indexOf(a.rule) - RULES.indexOf(b.rule) || byPlace(a, b)),
    skipped: [...skipped.keys()].sort().map((file) => ({ file: shown(file), reason: skipped.get(file)! })),
    summary: { files: files.size, checked, unchecked: fakes.size - checked },
  };
  // A file that was skipped may hold a stale fake, so that is never a pass.
  return { report, exitCode: findings.size && !stops.length ? 1 : skipped.size ? 2 : 0 };
}

const NO_TESTS =
  "Found no TypeScript test file: *.test.*, *.spec.*, *-spec.ts, or one in __tests__, __mocks__ or test. Name any other by its path.";

function whyNothingWasChecked(skipped: ReadonlyMap<string, string>): string {
  const lines = [...skipped].map(([file, why]) => `${shown(file)} was skipped: ${why.replace(/\.?$/, ".")}`);
  const more = lines.length > 5 ? [`So were ${lines.length - 5} more.`] : [];
  return [...lines.slice(0, 5), ...more].join("\n") || NO_TESTS;
}
