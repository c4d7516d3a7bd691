// Loads what the tests of one tsconfig need, and checks them.
import { dirname } from "node:path";
import type ts from "typescript";
import { check } from "../../check";
import { type Finding, spanOf } from "../../check/finding";
import { isTestCode, isTestFile } from "../../check/test-code";
import type { Program } from "../../compiler";
import { lineOf } from "../../compiler/syntax";
import { pathsMockedBy } from "../../fakes/module-mocks";
import { searchableTextOf } from "../disk";
import { displayPath } from "../paths";
import * as progress from "../progress";
import type { Tsconfig } from "../tsconfigs";
import { DependencyCheck } from "./dependencies";
import type { ReportedFinding } from "./report";

const MAX_WARNINGS = 5;

export interface ProjectResult {
  readonly files: readonly string[];
  /** The files in which checking more tests could not reveal more findings. */
  readonly complete: readonly string[];
  /** The files that lack some types because an import cannot be resolved. */
  readonly withUnresolvedImports: readonly string[];
  /** Each finding, and whether only `--strict` shows it. */
  readonly findings: readonly (readonly [ReportedFinding, isStrict: boolean])[];
  /** The locations of the ignore comments that hide a finding. */
  readonly usedIgnores: readonly { readonly file: string; readonly line: number }[];
  /** Whether each fake was checked, keyed by its location. */
  readonly fakes: ReadonlyMap<string, boolean>;
}

/** @param skipped Gets each file that could not be checked, and why. */
export function checkProject(
  tsconfig: Tsconfig,
  tests: readonly string[],
  skipped: Map<string, string>,
): ProjectResult {
  const { config, path } = tsconfig;
  const folder = dirname(path);
  return config.load(rootsFor(tsconfig, tests), (ts, program) => {
    const installed = new DependencyCheck(ts, program, config.resolveModule);
    const readable = tests.flatMap((name) => {
      const problem = whyUnreadable(program, name) ?? installed.whyIncomplete(program.file(name)!);
      if (problem) skipped.set(name, problem);
      return problem ? [] : program.file(name)!;
    });
    const asked = new Set(tests);
    const helpers = program
      .fileNames()
      .filter((name) => !asked.has(name) && isTestCode(name, folder, () => searchableTextOf(name)))
      .map((name) => program.file(name)!);
    const { findings, used, fakes } = check({
      ts,
      program,
      resolveModule: config.resolveModule,
      testCode: [...readable, ...helpers],
      tests: new Set(readable.filter(isTestFile)),
      options: config.options,
      folder,
    });
    const { failed, links } = fakes;
    for (const [file, error] of failed)
      skipped.set(file.fileName, `it could not be checked: ${(error as Error).message}`);
    const files = readable.filter((file) => !failed.has(file));
    const unresolved = new Map(files.map((file) => [file, installed.unresolvedFor(file)]));
    const warnings = [...new Set([...unresolved.values()].filter(Boolean))];
    for (const warning of warnings.slice(0, MAX_WARNINGS)) progress.warn(warning!);
    const namesOf = (some: ts.SourceFile[]): string[] => some.map(({ fileName }) => fileName);
    return {
      files: namesOf(files),
      complete: namesOf(files.filter((file) => isTestFile(file) && !unresolved.get(file))),
      withUnresolvedImports: namesOf(files.filter((file) => unresolved.get(file))),
      findings: findings.map((each) => [toReportFinding(each), each.isStrict === true]),
      usedIgnores: used.map(({ file, line }) => ({ file: displayPath(file.fileName), line })),
      fakes: new Map(
        [...links.fakes.keys()].map((node) => [
          `${node.getSourceFile().fileName} ${node.pos} ${node.end}`,
          links.checked.has(node),
        ]),
      ),
    };
  });
}

/**
 * The tests, the modules that they mock, and the files that declare globals. Regular expressions are enough here, since
 * they only choose what to load.
 */
function rootsFor({ config }: Tsconfig, tests: readonly string[]): string[] {
  const mocked = tests.flatMap((file) => {
    const paths = [
      ...searchableTextOf(file).matchAll(/[mM]ock[\w.]*(?:<[^(]*(?:\([^)]*\))?>)?\(\s*["'`]([^"'`\n]+)["'`]/g),
    ].map(([, path]) => path);
    return [...new Set([...paths, ...pathsMockedBy(file)])].flatMap((path) => config.resolveModule(path, file) ?? []);
  });
  const asked = new Set(tests);
  const declaring = config.fileNames.filter(
    (file) =>
      !asked.has(file) && (/\.d\.[cm]?ts$/.test(file) || /^declare (global|module)\b/m.test(searchableTextOf(file))),
  );
  return [...new Set([...declaring, ...tests, ...mocked.filter((file) => /\.(tsx|[cm]?ts)$/.test(file))])];
}

function whyUnreadable(program: Program, name: string): string | undefined {
  const file = program.file(name);
  if (!file) return "it cannot be read";
  const [error] = program.syntaxErrors(name);
  return error && `it has a syntax error at line ${lineOf(file, error.position)}: ${error.text}`;
}

function toReportFinding(found: Finding): ReportedFinding {
  const { rule, node, symbol, message, declared } = found;
  const span = spanOf(found);
  const file = node.getSourceFile();
  const [start, end] = [span.start, span.end].map((position) => file.getLineAndCharacterOfPosition(position));
  const lineStarts = file.getLineStarts();
  return {
    rule,
    file: displayPath(file.fileName),
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
    symbol,
    message,
    source: file.text
      .slice(lineStarts[start.line], lineStarts[start.line + 1])
      .trim()
      .slice(0, 200),
    ...(declared && { declared: { name: declared.name, ...locationOf(declared.node) } }),
  };
}

function locationOf(node: ts.Node): { file: string; line: number } {
  const file = node.getSourceFile();
  return { file: displayPath(file.fileName), line: lineOf(file, node.getStart()) };
}
