// What `testquad check` finds in one file, from the parser's program.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type ts from "typescript";
import { BASELINE_FILE, notInBaseline, parseBaseline } from "../check/baseline";
import { type Finding, spanOf } from "../check/finding";
import { compilerOf } from "./compiler";
import { ProgramFakes } from "./program-fakes";
import { type Context, type Rule, TypeInfo } from "./type-info";

const START = { line: 1, column: 0 };
const byProgram = new WeakMap<ts.Program, ProgramFakes>();

export const noStaleFakes: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a fake that no longer fits the real code, as `testquad check` does" },
    messages: {
      stale: "{{message}} ({{rule}})",
      baseline: "{{path}} cannot be used: {{problem}}",
      otherCompiler:
        "This rule does not work with the native compiler (TypeScript 7). Turn it off, and run `npx testquad check`.",
    },
    schema: [],
  },
  defaultOptions: [],
  create(context) {
    const typeInfo = new TypeInfo(context);
    return {
      Program(root) {
        const file = typeInfo.nodeOf(root) as ts.SourceFile;
        const ts = !byProgram.has(typeInfo.program) && compilerOf(file);
        if (ts) byProgram.set(typeInfo.program, new ProgramFakes(ts, typeInfo.program));
        const fakes = byProgram.get(typeInfo.program);
        if (fakes) report(context, fakes.findingsIn(file));
        else context.report({ loc: START, messageId: "otherCompiler" });
      },
    };
  },
};

function report(context: Context, findings: readonly Finding[]): void {
  const { sourceCode, filename } = context;
  const path = findings.length ? baselineAbove(dirname(filename)) : undefined;
  const baseline = path === undefined ? undefined : parseBaseline(readFileSync(path, "utf8"));
  if (typeof baseline === "string")
    return context.report({ loc: START, messageId: "baseline", data: { path, problem: baseline } });
  const file = relative(dirname(path ?? filename), filename).replaceAll(sep, "/");
  const all = findings.map((each) => ({ ...each, file }));
  for (const each of baseline ? notInBaseline(all, baseline) : all) {
    const { start, end } = spanOf(each);
    const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
    context.report({ loc, messageId: "stale", data: { message: each.message, rule: each.rule } });
  }
}

/** Searches upwards from the file, because an editor may run the linter in any folder. */
function baselineAbove(folder: string): string | undefined {
  if (existsSync(join(folder, BASELINE_FILE))) return join(folder, BASELINE_FILE);
  return dirname(folder) === folder ? undefined : baselineAbove(dirname(folder));
}
