// Finds the runner's stubs inside testquad's mock literals, and the testquad function that replaces each.
import type ts from "typescript";
import {
  ancestorsOf,
  skipAssertions,
  dottedName,
  isLambda,
  nodesIn,
  returnedExpressions,
  withoutParentheses,
} from "../../compiler/syntax";
import {
  BEHAVIOURS,
  type Candidate,
  callInPlaceOf,
  type Conversion,
  type CandidateOrRefused,
  isCandidate,
  mockOf,
  type TestquadExport,
  refused,
} from "../candidate";
import { exemptionsIn } from "../exemptions";
import { moduleOf } from "../imports/lines";
import { bugsIn, type CheckedFile } from "../likely-bugs";
import { analyseLiteral } from "../literal";
import { exportedIn, inferredExportsIn } from "../other-files";
import { summariseError } from "../reasons";
import { testquadFunctionAt, type RunnerCall, runnerCallAt } from "../runner-calls";

export const stubs: Conversion = {
  subject: "stub",
  nodesToCheck: (tree) =>
    tree.file.statements.some((each) => moduleOf(tree, each)?.text === "testquad") ? [tree.file] : [],
  find: stubsIn,
  explain({ ts }, { node }, errors) {
    const member = [node, ...ancestorsOf(node)].find(ts.isPropertyAssignment)?.name.getText() ?? "the result";
    return errors.map(({ text }) => ({ at: node, id: "wrongFixture", data: { member, error: summariseError(text) } }));
  },
};

const MOCKS = ["mock", "mock.data", "mock.strict", "mock.deep", "mock.chain"];
const COUNTERPARTS = new Map<string, TestquadExport>([
  ["fn", "spy"],
  ["fn.mockImplementation", "spy"],
  ["fn.mockReturnValue", "returns"],
  ["fn.mockResolvedValue", "resolves"],
  ["fn.mockRejectedValue", "rejects"],
  ["fn.mockReturnThis", "returnsThis"],
]);

function stubsIn(source: CheckedFile): CandidateOrRefused[] {
  const { ts, nodes, checker, fakes } = source;
  const [exemption, exported, isExported] = [exemptionsIn(source), exportedIn(source), inferredExportsIn(source)];
  const callOf = (node: ts.Node): RunnerCall | undefined => runnerCallAt(source, node);
  const passesOn = (call: ts.CallExpression): boolean =>
    fakes.code.meaningOf(call)?.kind === "promise" ||
    BEHAVIOURS.some((name) => name === testquadFunctionAt(source, call.expression));
  const found: CandidateOrRefused[] = [];
  /** The partial results in the literal that is being read. */
  let partials: ts.Node[] = [];
  const stubAround = (node: ts.Node): ts.Node | undefined => ancestorsOf(node).find(callOf);

  /**
   * @param isSelfContained Whether the enclosing mock has an explicit type argument, so that its type cannot change.
   */
  function visit(value: ts.Node, isSelfContained: boolean, enclosing?: Candidate): void {
    const visitAll = (all: readonly ts.Node[], holder = enclosing): void =>
      all.forEach((each) => visit(each, isSelfContained, holder));
    const node = withoutParentheses(source, value as ts.Expression) as ts.Node;
    if (ts.isObjectLiteralExpression(node)) visitAll(node.properties);
    else if (ts.isPropertyAssignment(node)) visitAll([node.initializer]);
    else if (ts.isArrayLiteralExpression(node)) visitAll(node.elements);
    else if (ts.isConditionalExpression(node)) visitAll([node.whenTrue, node.whenFalse]);
    else if (isLambda(source, node) || ts.isMethodDeclaration(node)) visitAll(returnedExpressions(source, node));
    else if (callOf(skipAssertions(source, node as ts.Expression))?.path[0] === "fn") {
      const candidate = candidateFor(node, isSelfContained, enclosing);
      found.push(candidate);
      if (isCandidate(candidate)) visitAll((node as ts.CallExpression).arguments, candidate);
    } else if (ts.isCallExpression(node) && passesOn(node)) visitAll(node.arguments);
  }

  function candidateFor(stub: ts.Node, isSelfContained: boolean, enclosing: Candidate | undefined): CandidateOrRefused {
    const node = ts.isPropertyAssignment(stub.parent) ? stub.parent : stub;
    const exportName = behaviourFor(stub);
    const refusal = exportName ? exemption(stub) : ({ at: stub, id: "noBehaviour" } as const);
    if (refusal) return refused(node, refusal);
    if (!isSelfContained && isExported(stub, false)) return refused(node, { at: stub, id: "changesExport" });
    const call = stub as ts.CallExpression;
    return {
      possibleCauses: bugsIn(source, call),
      node,
      isSelfContained,
      enclosing,
      isUntyped: true,
      typeName: "",
      literals: [call],
      changes: [
        ...callInPlaceOf(source, call, { exportName: exportName!, start: call.arguments.pos, end: call.end - 1 }),
        ...partials
          .filter((each) => stubAround(each) === call)
          .flatMap((each) => mockOf(source, each, each, false, undefined)),
      ],
      runner: {
        name: callOf(call)!.runner,
        variable: dottedName(source, call).split(".")[0],
        isExported: ancestorsOf(node).some((each) => exported.has(each)),
      },
    };
  }

  function behaviourFor(stub: ts.Node): TestquadExport | undefined {
    const path = callOf(stub)?.path ?? [];
    if (!ts.isCallExpression(stub) || !ts.isPropertyAccessExpression(stub.expression)) return undefined;
    const made = path.length > 1 ? stub.expression.expression : stub;
    // `fn(a).mockReturnValue(b)` has no equivalent, because a reset brings back `a`.
    const isPlain = ts.isCallExpression(made) && (made === stub || !made.arguments.length);
    return isPlain && stub.arguments.length < 2 ? COUNTERPARTS.get(path.join(".")) : undefined;
  }

  for (const call of nodes.filter(ts.isCallExpression)) {
    const [literal] = MOCKS.includes(testquadFunctionAt(source, call.expression) ?? "") ? call.arguments : [];
    if (!literal || callOf(skipAssertions(source, literal))) continue;
    const isStubbed = nodesIn(literal).some((each) => (callOf(each)?.path.length ?? 0) > 1);
    const type = isStubbed && checker.getTypeAtLocation(call);
    partials = type ? analyseLiteral(source, literal, type, undefined, true).results.map(({ node }) => node) : [];
    visit(literal, call.typeArguments !== undefined);
  }
  return found.sort((a, b) => a.node.pos - b.node.pos);
}
