// Turns the planner's analysis of a file into lint reports.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { Candidate } from "../../convert/candidate";
import { draftOf } from "../../convert/draft";
import { difference, type Edit } from "../../convert/edits";
import { oneLine, REASONS } from "../../convert/reasons";
import { remainingCandidates } from "../../convert/trial";
import { compilerOf } from "../compiler";
import { type Context, type Rule, TypeInfo } from "../type-info";
import { type FileAnalysis, analysisOf } from "./analysis";

const MAX_REPORTS = 5;
const REPORTED = [
  "unknown",
  "private",
  "protected",
  "otherType",
  "generic",
  "circular",
  "returnsThis",
  "usesThis",
  "undeclared",
  "notAsync",
  "misfit",
  "refused",
  "breaks",
  "elsewhere",
  "noImport",
] as const;

export const preferMock: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Require a mock, whose members the compiler checks, in place of a cast of a literal" },
    fixable: "code",
    messages: {
      cast: "This cast keeps the compiler from checking the members. Use {{call}}({ … }).",
      otherCompiler:
        "This rule does not work with the native compiler (TypeScript 7). Turn it off, and run `npx testquad convert`.",
      ...Object.fromEntries(REPORTED.map((id) => [id, REASONS[id][1]])),
    },
    schema: [],
  },
  defaultOptions: [],
  create(context) {
    const typeInfo = new TypeInfo(context);
    return {
      Program(root) {
        if (!/\.[cm]?tsx?$/.test(context.filename)) return;
        const file = typeInfo.nodeOf(root) as ts.SourceFile;
        const ts = compilerOf(file);
        if (ts) report(context, analysisOf(ts, typeInfo.program, file));
        else context.report({ loc: { line: 1, column: 0 }, messageId: "otherCompiler" });
      },
    };
  },
};

function report(context: Context, { project, plan, fileResult }: FileAnalysis): void {
  if (!plan) return;
  const { sourceCode } = context;
  const locOf = (node: ts.Node): TSESTree.SourceLocation => ({
    start: sourceCode.getLocFromIndex(node.getStart()),
    end: sourceCode.getLocFromIndex(node.end),
  });
  for (const reasons of plan.left.values()) {
    const reported = reasons.filter(({ id }) => REPORTED.some((each) => each === id));
    for (const { at, span, id, data = {} } of reported.slice(0, MAX_REPORTS)) {
      const { name } = at.parent as Partial<ts.PropertyAssignment>;
      context.report({ loc: locOf(name && name.getStart() === span?.start ? name : at), messageId: id, data });
    }
  }

  const casts = remainingCandidates(plan);
  if (!casts.length) return;
  const { imports, toEdit } = draftOf(plan.tree, project.options, casts);
  const whole = [difference(plan.tree.file.text, fileResult.text)];
  // Each report's fix converts the whole file, unless a comment may disable some reports. In that case each fix
  // converts only its own cast and adds the import.
  const fixesSeparately = sourceCode.getAllComments().some(({ value }) => turnsOff(value, context.id));
  const editsFor = ({ changes }: Candidate): Edit[] => (fixesSeparately ? [...imports, ...changes.map(toEdit)] : whole);
  for (const cast of casts)
    context.report({
      loc: locOf(cast.node),
      messageId: "cast",
      data: { call: oneLine(/[\w$][^]*?(?=\((\/[*/][^]*)?$)/.exec(toEdit(cast.changes[0]).text)![0]) },
      fix: () => editsFor(cast).map(({ start, end, text }): TSESLint.RuleFix => ({ range: [start, end], text })),
    });
}

function turnsOff(comment: string, rule: string): boolean {
  const rules = /^\s*eslint-disable(?:-next-line|-line)?(?:\s([^]*?))?(?:\s--\s[^]*)?$/.exec(comment);
  return !!rules && (!rules[1]?.trim() || rules[1].trim().startsWith("--") || rules[1].includes(rule));
}
