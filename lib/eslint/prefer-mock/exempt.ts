// The places where a cast is left alone.
import type ts from "typescript";
import { ancestorsOf, nodesIn, type Source, statementOf } from "./compiler";

export function exemptionsIn(source: Source): (cast: ts.Node) => boolean {
  const { file } = source;
  if (/^\s*\/\/\s*@ts-nocheck/m.test(file.text.slice(0, file.getStart()))) return () => true;
  if (/\bjest\.enableAutomock\(/.test(file.text)) return () => true; // our own import would be mocked
  const [early, muted] = [runBeforeImports(source), mutedLines(file)];
  const lineOf = (position: number): number => file.getLineAndCharacterOfPosition(position).line;
  return (cast) => {
    const [first, last, statement] = [cast.getStart(), cast.end, statementOf(source, cast).getStart()].map(lineOf);
    const isMuted = muted.some((line) => line === statement || (line >= first && line <= last));
    return isMuted || ancestorsOf(cast).some((node) => early.has(node) || isSentAway(source, node));
  };
}

/** Whether it is a call that clones its arguments, which a proxy refuses, or runs a function where there are no imports. */
function isSentAway({ ts }: Source, node: ts.Node): boolean {
  return (
    ts.isCallExpression(node) &&
    /(\bstructuredClone|\.(evaluate\w*|\$\$?eval|addInitScript))$/.test(node.expression.getText())
  );
}

/** The lines under a `@ts-expect-error` or `@ts-ignore`. There an error is meant, or would go unseen. */
function mutedLines(file: ts.SourceFile): number[] {
  const directives = file.text.matchAll(/(?:\/\/+|\/\*+|^\s*\*)\s*@ts-(?:expect-error|ignore).*(?:\s*\/\/.*)*\s*/gm);
  return [...directives].map(({ index, 0: text }) => file.getLineAndCharacterOfPosition(index + text.length).line);
}

/** The calls that a runner moves above the imports, and the declarations that it can use from there. */
function runBeforeImports(source: Source): Set<ts.Node> {
  const { ts, file } = source;
  const nodes = nodesIn(file);
  const runners = ["jest", "vi", "vitest"];
  for (const node of nodes.filter(ts.isImportSpecifier))
    if (runners.includes(node.propertyName?.text ?? "")) runners.push(node.name.text);
  const leadsOn = [ts.isCallExpression, ts.isParenthesizedExpression, ts.isAssertionExpression, ts.isNonNullExpression];
  const isRunner = (node: ts.Expression): boolean =>
    ts.isIdentifier(node)
      ? runners.includes(node.text)
      : ts.isPropertyAccessExpression(node)
        ? runners.includes(node.name.text) || isRunner(node.expression)
        : leadsOn.some((is) => is(node)) && isRunner((node as ts.CallExpression).expression);
  const isHoisted = ({ expression: callee }: ts.CallExpression): boolean =>
    ts.isPropertyAccessExpression(callee) &&
    ["mock", "hoisted"].includes(callee.name.text) &&
    isRunner(callee.expression);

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
