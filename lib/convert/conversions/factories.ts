// Finds the factories of mocked modules, and adds a `satisfies` that checks each result against its module.
import type ts from "typescript";
import type { Diagnostic } from "../../compiler";
import {
  skipAssertions,
  dottedName,
  isLambda,
  isStringLiteralLike,
  returnedExpressions,
  type TypedFile,
  type ParsedFile,
  withoutParentheses,
} from "../../compiler/syntax";
import {
  type Candidate,
  type Conversion,
  type CandidateOrRefused,
  type Inspection,
  isCandidate,
  refused,
} from "../candidate";
import { exportUsesComponent, isComponent } from "../component-files";
import { tsCommentExemptionsIn } from "../exemptions";
import { styleOf } from "../imports/lines";
import { bugsIn, type CheckedFile } from "../likely-bugs";
import { summariseError, type Reason } from "../reasons";
import { testquadFunctionAt, runnerCallAt } from "../runner-calls";
import { isAnyUnknownOrNever, spreadOfAny } from "../type-names";

const MODULE_MOCK_FUNCTIONS = ["mock", "doMock", "unstable_mockModule"];

export const factories: Conversion = {
  subject: "factory",
  nodesToCheck: (source) =>
    source.nodes
      .filter(source.ts.isCallExpression)
      .filter(
        (call) =>
          call.arguments.length > 1 && MODULE_MOCK_FUNCTIONS.includes(dottedName(source, call).split(".").at(-1)!),
      ),
  find(source) {
    const muted = tsCommentExemptionsIn(source);
    return source.nodes.filter(source.ts.isCallExpression).flatMap((call) => {
      const mocker =
        call.arguments.length > 1 &&
        MODULE_MOCK_FUNCTIONS.find((name) => name === runnerCallAt(source, call)?.path.at(-1));
      const found = mocker && candidateFor(source, call, mocker === "mock", muted(call.arguments[1]));
      if (!found) return [];
      if (!isCandidate(found)) return found;
      const bugs = bugsIn(source, call);
      // Rely on `check` here: the compiler reports only one extra export, and none beside a spread of `any`.
      const isSure = ({ at, id }: Reason): boolean =>
        id === "noModule" || (id === "unknown" && found.literals.includes(at.parent.parent));
      return bugs.some(isSure) ? refused(found.node, ...bugs) : { ...found, possibleCauses: bugs };
    });
  },
  explain,
  inspect,
};

function candidateFor(
  source: CheckedFile,
  call: ts.CallExpression,
  isHoisted: boolean,
  muted: Reason | undefined,
): CandidateOrRefused | undefined {
  const { ts } = source;
  const [at, given] = call.arguments;
  const node = skipAssertions(source, given);
  // The second argument is options, as in `{ spy: true }`, rather than a factory.
  if (ts.isObjectLiteralExpression(node) || node.getText() === "undefined") return undefined;
  const results = isLambda(source, node) ? returnedExpressions(source, node) : [node];
  const unchecked = results.filter((result) => !isChecked(source, result));
  if (!unchecked.length) return undefined;
  // Leave a result that is cast to a type to the conversion of casts, where that can convert it.
  const isTyped = (result: ts.Node): boolean =>
    ts.isAssertionExpression(result) && (ts.isCallExpression(at) || !/^(any|never)$/.test(result.type.getText()));
  if (!isHoisted && unchecked.some((result) => isTyped(withoutParentheses(source, result)))) return undefined;
  const literals = unchecked.map((result) => withoutCasts(source, result));
  if (!literals.every(ts.isObjectLiteralExpression)) return refused(node, { at, id: "noLiteral" });
  const path = ts.isCallExpression(at) && at.expression.kind === ts.SyntaxKind.ImportKeyword ? at.arguments[0] : at;
  if (!isStringLiteralLike(source, path)) return refused(node, { at, id: "noPath" });
  if (muted) return refused(node, { ...muted, at });

  const module = ts.isStringLiteral(path) ? path.getText() : styleOf(source).quoted(path.text);
  if (isComponent(module)) return refused(node, { at, id: "component" });
  const changes = literals.map((literal) => {
    let whole: ts.Node = literal;
    while (ts.isParenthesizedExpression(whole.parent)) whole = whole.parent;
    const { end } = whole;
    return {
      start: end,
      end,
      text: " satisfies ",
      exportName: "MockExports",
      after: `<typeof import(${module})>`,
    } as const;
  });
  return {
    node: given,
    possibleCauses: [],
    changes,
    literals,
    typeName: module,
    isUntyped: false,
    isSelfContained: true,
  };
}

function isChecked(source: CheckedFile, result: ts.Expression): boolean {
  const { ts } = source;
  const node = withoutCasts(source, result);
  if (!ts.isCallExpression(node)) return ts.isSatisfiesExpression(node);
  return ["mock", "mock.data", "mock.exports"].includes(testquadFunctionAt(source, node.expression) ?? "");
}

function withoutCasts(source: TypedFile, value: ts.Expression): ts.Expression {
  const node = withoutParentheses(source, value);
  return source.ts.isAsExpression(node) ? withoutCasts(source, node.expression) : node;
}

/** This needs the edited program, because the module may not be loaded until the edit imports its type. */
function inspect(edited: TypedFile, factory: Candidate, editedLiterals: ts.Node[]): Inspection {
  const { ts, program, checker } = edited;
  const [module, at] = [factory.typeName, (factory.node.parent as ts.CallExpression).arguments[0]];
  let check = editedLiterals[0];
  while (!ts.isSatisfiesExpression(check)) check = check.parent;
  const type = checker.getTypeFromTypeNode((check.type as ts.TypeReferenceNode).typeArguments![0]);
  if (isAnyUnknownOrNever(edited, type))
    return { refusals: [{ at, id: "untypedModule", data: { module } }], notes: [], files: [] };

  const [symbol, literals] = [program.symbolOf(type), editedLiterals as ts.ObjectLiteralExpression[]];
  const usesComponent = ({ name }: ts.ObjectLiteralElementLike): boolean => {
    const key = (name as Partial<ts.Identifier> | undefined)?.text;
    return !!symbol && !!key && key !== "__esModule" && exportUsesComponent(edited, symbol, key);
  };
  if (literals.some(({ properties }) => properties.some(usesComponent)))
    return { refusals: [{ at, id: "component" }], notes: [], files: [] };
  const notes = literals.flatMap((literal, index): Reason | [] => {
    const position = literal.properties.indexOf(spreadOfAny(edited, literal) as ts.SpreadAssignment);
    const { properties } = factory.literals[index] as ts.ObjectLiteralExpression;
    return position < 0 ? [] : { at: properties[position], id: "spreadsAny" };
  });
  return {
    refusals: [],
    notes,
    files: symbol ? program.declarationsOf(symbol).map((each) => each.getSourceFile().fileName) : [],
  };
}

/**
 * The errors for a module that is not found, needs an extension, has no types, is JSON, or uses the other module
 * system.
 */
const CANNOT_IMPORT = [2307, 2792, 2834, 2835, 7016, 2732, 1479, 1542];
const NO_OVERLOAD = 2769;

function explain(
  { ts }: ParsedFile,
  { node, typeName: module }: Candidate,
  errors: readonly Diagnostic[],
  all: readonly Diagnostic[],
): Reason[] {
  const [at] = (node.parent as ts.CallExpression).arguments;
  if (ts.isCallExpression(at) && all.every(({ code }) => code === NO_OVERLOAD))
    return [{ at: node, id: "typedByVitest" }];
  // One of the tsconfigs cannot import it.
  if (errors.some(({ code }) => CANNOT_IMPORT.includes(code))) return [{ at, id: "untypedModule", data: { module } }];
  return errors.map(({ text }) => ({ at, id: "wrongFactory", data: { module, error: summariseError(text) } }));
}
