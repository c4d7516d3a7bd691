// What `testquad check` finds in one file, from the parser's program.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";
import type ts from "typescript";
import { check } from "../check";
import { BASELINE, newAmong, parseBaseline } from "../check/baseline";
import { type Finding, spanOf } from "../check/finding";
import { isTestCode, isTestFile } from "../check/test-code";
import { programOf, resolverFor, type TypeScript } from "../compiler/classic";
import type { Input } from "../fakes";
import { Injections } from "../fakes/injections";
import { compilerOf } from "./compiler";
import { type Context, type Rule, Typed } from "./typed";

const START = { line: 1, column: 0 };

export const noStaleFakes: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a fake that no longer fits the real code, as `testquad check` does" },
    messages: {
      stale: "{{message}} ({{rule}})",
      baseline: "{{path}} cannot be used: {{problem}}",
      otherCompiler: "This rule cannot ask a native compiler. Turn it off, and run `npx testquad check`.",
    },
    schema: [],
  },
  defaultOptions: [],
  create(context) {
    const typed = new Typed(context);
    return {
      Program(root) {
        const file = typed.nodeOf(root) as ts.SourceFile;
        const ts = compilerOf(file);
        if (ts) report(context, findingsIn(ts, typed.program, file));
        else context.report({ loc: START, messageId: "otherCompiler" });
      },
    };
  },
};

/** What is the same for each file of a program. */
type Shared = Required<Pick<Input, "program" | "resolveModule" | "injections">>;
const shared = new WeakMap<ts.Program, Shared>();

function sharedBy(ts: TypeScript, given: ts.Program): Shared {
  if (!shared.has(given)) {
    const program = programOf(ts, given);
    const resolveModule = resolverFor(ts, given.getCompilerOptions());
    shared.set(given, { program, resolveModule, injections: new Injections(ts, program) });
  }
  return shared.get(given)!;
}

function findingsIn(ts: TypeScript, program: ts.Program, file: ts.SourceFile): Finding[] {
  const options = program.getCompilerOptions();
  const { configFilePath } = options;
  const folder = typeof configFilePath === "string" ? posix.dirname(configFilePath) : program.getCurrentDirectory();
  const isTest = ({ fileName, text }: ts.SourceFile): boolean => isTestCode(fileName, folder, () => text);
  // After a fix in a single run, typescript-eslint makes a program of the file alone, in which no type is known.
  if (options.noResolve || !isTest(file)) return [];
  const { resolveModule } = sharedBy(ts, program);

  const testCode = new Set([file]);
  for (const { statements, fileName } of testCode)
    for (const each of statements) {
      const path = (ts.isImportDeclaration(each) || ts.isExportDeclaration(each)) && each.moduleSpecifier;
      const name = path && ts.isStringLiteral(path) && resolveModule(path.text, fileName);
      const imported = name && program.getSourceFile(name);
      if (imported && !testCode.has(imported) && isTest(imported)) testCode.add(imported);
    }
  const tests = new Set([file].filter(isTestFile));
  const input = { ...sharedBy(ts, program), ts, testCode: [...testCode], only: file };
  const { findings, failed } = check({ ...input, tests, options, folder, version: ts.version });
  if (failed.has(file)) throw failed.get(file);
  // A helper's comment may hide a finding that only one of its tests shows.
  return findings.filter(
    ({ node, rule, isStrict }) =>
      node.getSourceFile() === file && !isStrict && (rule !== "unused-ignore" || tests.size),
  );
}

function report(context: Context, findings: readonly Finding[]): void {
  const { sourceCode, filename } = context;
  const path = findings.length ? baselineAbove(dirname(filename)) : undefined;
  const baseline = path === undefined ? undefined : parseBaseline(readFileSync(path, "utf8"));
  if (typeof baseline === "string")
    return context.report({ loc: START, messageId: "baseline", data: { path, problem: baseline } });
  const file = relative(dirname(path ?? filename), filename).replaceAll(sep, "/");
  const all = findings.map((each) => ({ ...each, file }));
  for (const each of baseline ? newAmong(all, baseline) : all) {
    const { start, end } = spanOf(each);
    const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
    context.report({ loc, messageId: "stale", data: { message: each.message, rule: each.rule } });
  }
}

/** An editor may run the linter in any folder. */
function baselineAbove(folder: string): string | undefined {
  if (existsSync(join(folder, BASELINE))) return join(folder, BASELINE);
  return dirname(folder) === folder ? undefined : baselineAbove(dirname(folder));
}
