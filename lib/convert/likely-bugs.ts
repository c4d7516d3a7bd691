// What `check` knows of the files that are converted. Its findings are the only likely bugs.
import type ts from "typescript";
import { check } from "../check";
import type { RuleName } from "../check/finding";
import { Helpers } from "../check/test-code";
import type { Program, Project } from "../compiler";
import { holds, type Source } from "../compiler/syntax";
import type { Fakes } from "../fakes";
import type { Target } from "../fakes/links";
import { append } from "../fakes/writes";
import { BUGS, type Reason } from "./reasons";

export interface CheckedSource extends Source {
  readonly fakes: Fakes;
  /** Those in this file. */
  readonly bugs: readonly Reason[];
  /** All that a value stands for, wherever it goes. */
  targetsOf(value: ts.Node): readonly Target[];
}

export function checkAll(project: Project, program: Program, sources: readonly Source[]): CheckedSource[] {
  if (!sources.length) return [];
  const { ts, options, folder, resolveModule } = project;
  const files = sources.map(({ file }) => file);
  const testCode = new Helpers(ts, program, resolveModule, folder).with(files);
  const { findings, fakes } = check({ ts, program, resolveModule, testCode, tests: new Set(), options, folder });
  const [bugs, targets] = [new Map<ts.SourceFile, Reason[]>(), new Map<ts.Node, Target[]>()];
  for (const { rule, node: at, span, message, isStrict } of findings) {
    const id = (BUGS as Partial<Record<RuleName, Reason["id"]>>)[rule];
    if (id && !isStrict) append(bugs, at.getSourceFile(), { at, span, id, data: { message } });
  }
  for (const link of fakes.links.values()) for (const target of link.targets) append(targets, link.value.node, target);
  const targetsOf = (value: ts.Node): Target[] => targets.get(value) ?? [];
  return sources.map((source) => ({ ...source, fakes, targetsOf, bugs: bugs.get(source.file) ?? [] }));
}

export function bugsIn({ bugs }: CheckedSource, node: ts.Node): Reason[] {
  return bugs.filter(({ at }) => holds(node, at.getStart()));
}
