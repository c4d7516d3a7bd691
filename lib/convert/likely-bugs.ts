// Runs `check` on the files being converted. Its findings are the only source of the report's likely bugs.
import type ts from "typescript";
import { check } from "../check";
import type { RuleName } from "../check/finding";
import { TestHelpers } from "../check/test-code";
import type { Program, Project } from "../compiler";
import { ancestorsOf, containsPosition, type TypedFile } from "../compiler/syntax";
import type { Fakes } from "../fakes";
import type { LinkTarget } from "../fakes/links";
import { append } from "../fakes/variable-index";
import { REASON_BY_RULE, type Reason } from "./reasons";

export interface CheckedFile extends TypedFile {
  readonly fakes: Fakes;
  /** The likely bugs in this file. */
  readonly bugs: readonly Reason[];
  /** Every real type that a value is linked to, across all its uses. */
  targetsOf(value: ts.Node): readonly LinkTarget[];
}

/** @param roots The nodes to check. A file with none is left out. */
export function checkAll(
  project: Project,
  program: Program,
  all: readonly TypedFile[],
  roots: ReadonlySet<ts.Node>,
): CheckedFile[] {
  const files = new Set([...roots].map((each) => each.getSourceFile()));
  const sources = all.filter(({ file }) => files.has(file));
  if (!sources.length) return [];
  const { ts, options, folder, resolveModule } = project;
  const testCode = new TestHelpers(ts, program, resolveModule, folder).with([...files]);
  const isWanted = (node: ts.Node): boolean => ancestorsOf(node).some((each) => roots.has(each));
  const { findings, fakes } = check({
    ts,
    program,
    resolveModule,
    testCode,
    isWanted,
    tests: new Set(),
    options,
    folder,
  });
  const [bugs, targets] = [new Map<ts.SourceFile, Reason[]>(), new Map<ts.Node, LinkTarget[]>()];
  for (const { rule, node: at, span, message, isStrict } of findings) {
    const id = (REASON_BY_RULE as Partial<Record<RuleName, Reason["id"]>>)[rule];
    if (id && !isStrict) append(bugs, at.getSourceFile(), { at, span, id, data: { message } });
  }
  for (const link of fakes.links.values()) for (const target of link.targets) append(targets, link.value.node, target);
  const targetsOf = (value: ts.Node): LinkTarget[] => targets.get(value) ?? [];
  return sources.map((source) => ({ ...source, fakes, targetsOf, bugs: bugs.get(source.file) ?? [] }));
}

export function bugsIn({ bugs }: CheckedFile, node: ts.Node): Reason[] {
  return bugs.filter(({ at }) => containsPosition(node, at.getStart()));
}
