// The places where a cast is left alone.
import type ts from "typescript";
import { ancestorsOf, dottedName, lineOf, nodesIn, type Source, statementOf } from "./compiler";

const CLONES = /\b(structuredClone|postMessage|v8\.serialize|history\.(push|replace)State)$/;
const RUNS_ELSEWHERE = /\.(evaluate\w*|\$\$?eval|addInitScript|waitForFunction)$/;

export function exemptionsIn(source: Source): (cast: ts.Node) => boolean {
  const { file } = source;
  if (/^\s*\/\/\s*@ts-nocheck/m.test(file.text.slice(0, file.getStart()))) return () => true;
  if (/\bjest\.enableAutomock\(/.test(file.text)) return () => true; // our own import would be mocked
  const [early, muted] = [runBeforeImports(source), mutedLines(file)];
  return (cast) => {
    const positions = [cast.getStart(), cast.end, statementOf(source, cast).getStart()];
    const [first, last, statement] = positions.map((position) => lineOf(file, position));
    const isMuted = muted.some((line) => line === statement || (line >= first && line <= last));
    return isMuted || ancestorsOf(cast).some((node) => early.has(node) || isSentAway(source, node));
  };
}

/** Whether it is a call that clones its arguments, which a proxy refuses, or runs a function where there are no imports. */
function isSentAway(source: Source, node: ts.Node): boolean {
  const name = source.ts.isCallExpression(node) && dottedName(source, node.expression);
  return !!name && (CLONES.test(name) || RUNS_ELSEWHERE.test(name));
}

/** The lines under a `@ts-expect-error` or `@ts-ignore`. There an error is meant, or would go unseen. */
function mutedLines(file: ts.SourceFile): number[] {
  const directives = file.text.matchAll(/(?:\/\/+|\/\*+|^\s*\*)\s*@ts-(?:expect-error|ignore).*(?:\s*\/\/.*)*\s*/gm);
  return [...directives].map(({ index, 0: text }) => lineOf(file, index + text.length));
}

/** The calls that a runner moves above the imports, and the declarations that it can use from there. */
function runBeforeImports(source: Source): Set<ts.Node> {
  const { ts, file } = source;
  const nodes = nodesIn(file);
  const runners = ["jest", "vi", "vitest"];
  for (const node of nodes.filter(ts.isImportSpecifier))
    if (runners.includes(node.propertyName?.text ?? "")) runners.push(node.name.text);
  const isHoisted = ({ expression: callee }: ts.CallExpression): boolean => {
    const names = dottedName(source, callee).split(".");
    return ["mock", "hoisted"].includes(names.pop()!) && names.some((name) => runners.includes(name));
  };

  // A function can be called before its line. Jest moves a constant up too, unless its name starts with "mock".
  const movable = file.statements.flatMap((statement): ts.NamedDeclaration[] => {
    if (ts.isFunctionDeclaration(statement)) return [statement];
    const variables = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
    return variables.filter(({ name }) => !/^mock/i.test(name.getText()));
  });
  const early = new Set<ts.Node>(nodes.filter(ts.isCallExpression).filter(isHoisted));
  for (const node of early) {
    const names = new Set(nodesIn(node).flatMap((each) => (isReference(source, each) ? each.getText() : [])));
    for (const declaration of movable) if (names.has(declaration.name?.getText() ?? "")) early.add(declaration);
  }
  return early;
}

function isReference({ ts }: Source, node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isIdentifier(node) && (ts.isShorthandPropertyAssignment(parent) || (parent as ts.NamedDeclaration).name !== node)
  );
}
