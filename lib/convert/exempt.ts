// The places where nothing is tried.
import type ts from "typescript";
import type { Project } from "../compiler";
import type { Reason } from "./reasons";
import { runnerCallsIn } from "./runner-calls";
import {
  ancestorsOf,
  declarationsIn,
  dottedName,
  lineOf,
  reachedFrom,
  type Source,
  statementOf,
  type Tree,
} from "../compiler/syntax";

const RUNS_ELSEWHERE = /\.(evaluate\w*|\$\$?eval|addInitScript|waitForFunction)$/;

export type Exemptions = (node: ts.Node) => Reason | undefined;

/** Where an error is meant, or would go unseen. */
export function mutedIn(tree: Tree): Exemptions {
  const { file } = tree;
  if (/^\s*\/\/+\s*@ts-nocheck/m.test(file.text.slice(0, file.getStart()))) return (at) => ({ at, id: "muted" });
  const muted = mutedLines(file);
  return (at) => {
    if (!muted.length) return undefined;
    const positions = [at.getStart(), at.end, statementOf(tree, at).getStart()];
    const [first, last, statement] = positions.map((position) => lineOf(file, position));
    return muted.some((line) => line === statement || (line >= first && line <= last))
      ? { at, id: "muted" }
      : undefined;
  };
}

/** There, and wherever a function of ours could not be called. */
export function exemptionsIn(tree: Source): Exemptions {
  if (mayBeAutomocked(tree)) return (at) => ({ at, id: "automock" });
  const [early, muted] = [runBeforeImports(tree), mutedIn(tree)];
  return (at) => {
    if (ancestorsOf(at).some((node) => early.has(node))) return { at, id: "hoisted" };
    return isInCall(tree, at, RUNS_ELSEWHERE) ? { at, id: "sentAway" } : muted(at);
  };
}

const AUTOMOCK = /\bjest\.enableAutomock\(/;
const automocks = new WeakMap<Project, boolean>();

/** A helper or a manual mock may be loaded by any test of the project. */
function mayBeAutomocked({ project, file }: Source): boolean {
  if (AUTOMOCK.test(file.text)) return true;
  if (/\.(test|spec)\.[^/]*$/.test(file.fileName)) return false;
  if (!automocks.has(project))
    automocks.set(
      project,
      project.fileNames.some((name) => AUTOMOCK.test(project.textOf(name))),
    );
  return automocks.get(project)!;
}

export function isInCall(tree: Tree, node: ts.Node, callee: RegExp): boolean {
  return ancestorsOf(node).some(
    (each) => tree.ts.isCallExpression(each) && callee.test(dottedName(tree, each.expression)),
  );
}

/** The lines under a `@ts-expect-error` or `@ts-ignore`. */
function mutedLines(file: ts.SourceFile): number[] {
  if (!file.text.includes("@ts-")) return [];
  const directives = file.text.matchAll(/(?:\/\/+|\/\*+|^\s*\*)\s*@ts-(?:expect-error|ignore).*(?:\s*\/\/.*)*\s*/gm);
  return [...directives].map(({ index, 0: text }) => lineOf(file, index + text.length));
}

/** The calls that a runner moves above the imports, and the declarations that it can use from there. */
function runBeforeImports(tree: Tree): Set<ts.Node> {
  const { ts, file, nodes } = tree;
  const callOf = runnerCallsIn(tree);
  const hoisted = nodes.filter((node) => ["mock", "hoisted"].includes(callOf(node)?.path.at(-1) ?? ""));
  // A function can be called before its line. Jest moves a constant up too, unless its name starts with "mock".
  const movable = file.statements.flatMap((statement): ts.NamedDeclaration[] => {
    if (ts.isFunctionDeclaration(statement)) return [statement];
    const variables = ts.isVariableStatement(statement) ? declarationsIn(tree, statement) : [];
    return variables.filter(({ name }) => !/^mock/i.test(name!.getText()));
  });
  return reachedFrom(tree, hoisted, movable);
}
