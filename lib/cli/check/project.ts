// Loads what the tests of one tsconfig need, and checks them.
import { dirname, resolve } from "node:path";
import type ts from "typescript";
import { check } from "../../check";
import type { Finding as Found } from "../../check/finding";
import type { Aliases } from "../../check/missing-module";
import { isTestCode, isTestFile } from "../../check/test-code";
import type { Options, Program } from "../../compiler";
import { pathsMockedBy } from "../../fakes/module-mocks";
import type { CheckArguments } from "../arguments";
import { textOf } from "../disk";
import { packageFor } from "../packages";
import { normal, shown } from "../paths";
import type { Tsconfig } from "../projects";
import { Installed } from "./installed";
import type { Finding } from "./report";

export interface Result {
  readonly files: readonly string[];
  readonly findings: readonly Finding[];
  /** For the place of each fake, whether it was checked. */
  readonly fakes: ReadonlyMap<string, boolean>;
}

/** @param skipped Gets each file that could not be checked, and why. */
export function checkProject(
  tsconfig: Tsconfig,
  tests: readonly string[],
  args: CheckArguments,
  skipped: Map<string, string>,
): Result {
  const { config, path } = tsconfig;
  const folder = dirname(path);
  return config.load(rootsFor(tsconfig, tests), (ts, program) => {
    const installed = new Installed(ts, program, config.resolveModule);
    const readable = tests.flatMap((name) => {
      const problem = whyUnreadable(program, name) ?? installed.whyIncomplete(program.file(name)!);
      if (problem) skipped.set(name, problem);
      return problem ? [] : program.file(name)!;
    });
    const asked = new Set(tests);
    const helpers = program
      .fileNames()
      .filter((name) => !asked.has(name) && isTestCode(name, folder, () => textOf(name)))
      .map((name) => program.file(name)!);
    const { findings, fakes, failed } = check({
      ts,
      program,
      resolveModule: config.resolveModule,
      testCode: [...readable, ...helpers],
      tests: new Set(readable.filter(isTestFile)),
      aliases: aliasesOf(config.options, folder),
      hasStrictNulls:
        config.options.strictNullChecks ??
        config.options.strict ??
        parseInt(packageFor(folder, "typescript")!.version) > 5,
      isStrict: args.strict,
      skipped: args.skip,
    });
    for (const [file, error] of failed)
      skipped.set(file.fileName, `it could not be checked: ${(error as Error).message}`);
    return {
      files: [...readable, ...helpers]
        .filter(
          (file) =>
            !failed.has(file) &&
            (asked.has(file.fileName) || findings.some(({ node }) => node.getSourceFile() === file)),
        )
        .map(({ fileName }) => fileName),
      findings: findings.filter(({ node }) => !failed.has(node.getSourceFile())).map(placed),
      fakes: new Map(
        fakes.map(([node, isChecked]) => [`${node.getSourceFile().fileName} ${node.pos} ${node.end}`, isChecked]),
      ),
    };
  });
}

/** The tests, the modules that they mock, and the files that declare globals. The patterns only choose what to load. */
function rootsFor({ config }: Tsconfig, tests: readonly string[]): string[] {
  const mocked = tests.flatMap((file) => {
    const paths = [...textOf(file).matchAll(/[mM]ock[\w.]*(?:<[^(]*(?:\([^)]*\))?>)?\(\s*["'`]([^"'`\n]+)["'`]/g)].map(
      ([, path]) => path,
    );
    return [...new Set([...paths, ...pathsMockedBy(file)])].flatMap((path) => config.resolveModule(path, file) ?? []);
  });
  const asked = new Set(tests);
  const declaring = config.fileNames.filter(
    (file) => !asked.has(file) && (/\.d\.[cm]?ts$/.test(file) || /^declare (global|module)\b/m.test(textOf(file))),
  );
  return [...new Set([...declaring, ...tests, ...mocked.filter((file) => /\.(tsx|[cm]?ts)$/.test(file))])];
}

function whyUnreadable(program: Program, name: string): string | undefined {
  const file = program.file(name);
  if (!file) return "it cannot be read";
  const [error] = program.syntaxErrors(name);
  return (
    error &&
    `it has a syntax error at line ${file.getLineAndCharacterOfPosition(error.position).line + 1}: ${error.text}`
  );
}

function aliasesOf({ paths = {}, baseUrl, pathsBasePath }: Options, folder: string): Aliases {
  const base = baseUrl ?? (typeof pathsBasePath === "string" ? pathsBasePath : folder);
  // "*" matches the name of every package.
  const patterns = Object.entries(paths).filter(([pattern]) => pattern !== "*");
  return (path) =>
    patterns.flatMap(([pattern, places]) => {
      const [start, end] = pattern.split("*");
      if (end === undefined ? path !== start : !path.startsWith(start) || !path.endsWith(end)) return [];
      return places.map((each) =>
        normal(
          resolve(
            base,
            each.replace("*", () => path.slice(start.length, path.length - (end?.length ?? 0))),
          ),
        ),
      );
    });
}

function placed({ rule, node, symbol, message, declared }: Found): Finding {
  const file = node.getSourceFile();
  const [start, end] = [node.getStart(), node.end].map((position) => file.getLineAndCharacterOfPosition(position));
  const lineStarts = file.getLineStarts();
  return {
    rule,
    file: shown(file.fileName),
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
    ...(declared && { declared: { name: declared.name, ...lineOf(declared.node) } }),
  };
}

function lineOf(node: ts.Node): { file: string; line: number } {
  const file = node.getSourceFile();
  return { file: shown(file.fileName), line: file.getLineAndCharacterOfPosition(node.getStart()).line + 1 };
}
