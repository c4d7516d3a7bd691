// Finds the code that must not be converted, even if the edit would compile.
import type ts from "typescript";
import { isProjectSource } from "../fakes/modules";
import { filesMatching } from "./other-files";
import type { Reason } from "./reasons";
import { runnerCallsIn } from "./runner-calls";
import {
  ancestorsOf,
  declarationsIn,
  dottedName,
  lineOf,
  reachedFrom,
  type TypedFile,
  statementOf,
  type ParsedFile,
  withoutWrappers,
} from "../compiler/syntax";

/** The methods of Playwright and Puppeteer that send a function to the browser. */
const RUNS_IN_BROWSER = /\.(evaluate(Handle|All|OnNewDocument)?|\$\$?eval|addInitScript|waitForFunction)$/;

export type Exemptions = (node: ts.Node) => Reason | undefined;

/** Exempts code under a `@ts-` comment, where an error is either intended or would go unseen. */
export function tsCommentExemptionsIn(tree: ParsedFile): Exemptions {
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

/** Exempts code under a `@ts-` comment, and code from which testquad could not be called. */
export function exemptionsIn(tree: TypedFile): Exemptions {
  if (mayBeAutomocked(tree)) return (at) => ({ at, id: "automock" });
  const [early, muted] = [runBeforeImports(tree), tsCommentExemptionsIn(tree)];
  return (at) => {
    if (ancestorsOf(at).some((node) => early.has(node))) return { at, id: "hoisted" };
    return runsInBrowser(tree, at) ? { at, id: "sentAway" } : muted(at);
  };
}

/**
 * If the project declares the method, it may forward a callback to the browser, but its plain arguments are evaluated
 * in the test.
 */
function runsInBrowser(source: TypedFile, node: ts.Node): boolean {
  const { ts, program, checker } = source;
  const around = ancestorsOf(node);
  return around.some((call, index) => {
    if (!ts.isCallExpression(call) || !RUNS_IN_BROWSER.test(dottedName(source, call.expression))) return false;
    const symbol = checker.getSymbolAtLocation(withoutWrappers(source, call.expression));
    const isOwn = symbol && program.declaringFilesOf(symbol).some(isProjectSource);
    return !isOwn || around.slice(0, index).some(ts.isFunctionLike);
  });
}

const AUTOMOCK = /\bjest\.enableAutomock\(/;

/** A helper or a manual mock may be loaded by any test of the project. */
function mayBeAutomocked({ project, file }: TypedFile): boolean {
  const isTest = /\.(test|spec)\.[^/]*$/.test(file.fileName);
  return AUTOMOCK.test(file.text) || (!isTest && filesMatching(project, AUTOMOCK).length > 0);
}

export function isInCall(tree: ParsedFile, node: ts.Node, callee: RegExp): boolean {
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

/** The calls that a runner hoists above the imports, and the declarations that those calls can use. */
function runBeforeImports(tree: ParsedFile): Set<ts.Node> {
  const { ts, file, nodes } = tree;
  const callOf = runnerCallsIn(tree);
  const hoisted = nodes.filter((node) => ["mock", "hoisted"].includes(callOf(node)?.path.at(-1) ?? ""));
  // Function declarations are hoisted anyway. Jest hoists a constant too, unless its name starts with "mock".
  const blocks = new Set([file, ...hoisted.flatMap(ancestorsOf).filter(ts.isBlock)]);
  const movable = [...blocks]
    .flatMap(({ statements }) => [...statements])
    .flatMap((statement): ts.NamedDeclaration[] => {
      if (ts.isFunctionDeclaration(statement)) return [statement];
      const variables = ts.isVariableStatement(statement) ? declarationsIn(tree, statement) : [];
      return variables.filter(({ name }) => !/^mock/i.test(name!.getText()));
    });
  return reachedFrom(tree, hoisted, movable);
}
