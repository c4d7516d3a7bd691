// Finds the runner's stubs inside our literals, and the behaviour that does what each does.
import type ts from "typescript";
import { BEHAVIOURS, type Candidate, callInPlaceOf, type OurName, untried } from "./candidate";
import { mockOf } from "./casts";
import { survey } from "./casts/members";
import { placeAt } from "./casts/places";
import { exemptionsIn } from "./exempt";
import { namesOf } from "./imports";
import { inferredExportsIn } from "./other-files";
import { runnerCallsIn } from "./runner-calls";
import {
  ancestorsOf,
  bare,
  dottedName,
  isLambda,
  resultsOf,
  type Source,
  withoutParentheses,
} from "../compiler/syntax";

const COUNTERPARTS = new Map<string, OurName>([
  ["fn", "spy"],
  ["fn.mockImplementation", "spy"],
  ["fn.mockReturnValue", "returns"],
  ["fn.mockResolvedValue", "resolves"],
  ["fn.mockRejectedValue", "rejects"],
  ["fn.mockReturnThis", "returnsThis"],
]);

export function stubsIn(source: Source): Candidate[] {
  const { ts, nodes, checker } = source;
  const [mocks, behaviours] = [namesOf(source, ["mock"]), namesOf(source, BEHAVIOURS)];
  if (!mocks.length) return [];
  const [callOf, exemption, isExported] = [runnerCallsIn(source), exemptionsIn(source), inferredExportsIn(source)];
  const found: Candidate[] = [];
  /** The partial results in the literal that is being read. */
  let partials: ts.Node[] = [];
  const stubAround = (node: ts.Node): ts.Node | undefined => ancestorsOf(node).find(callOf);

  /** @param isLocal Whether the mock around it names its type, and so keeps it. */
  function visit(value: ts.Node, isLocal: boolean, within?: Candidate): void {
    const visitAll = (all: readonly ts.Node[], holder = within): void =>
      all.forEach((each) => visit(each, isLocal, holder));
    const node = withoutParentheses(source, value as ts.Expression) as ts.Node;
    if (ts.isObjectLiteralExpression(node)) visitAll(node.properties);
    else if (ts.isPropertyAssignment(node)) visitAll([node.initializer]);
    else if (ts.isArrayLiteralExpression(node)) visitAll(node.elements);
    else if (ts.isConditionalExpression(node)) visitAll([node.whenTrue, node.whenFalse]);
    else if (isLambda(source, node) || ts.isMethodDeclaration(node)) visitAll(resultsOf(source, node));
    else if (callOf(bare(source, node as ts.Expression))?.path[0] === "fn") {
      const candidate = candidateFor(node, isLocal, within);
      found.push(candidate);
      if (!candidate.refusals?.length) visitAll((node as ts.CallExpression).arguments, candidate);
    } else if (
      ts.isCallExpression(node) &&
      [...behaviours, "Promise.resolve"].includes(dottedName(source, node.expression))
    )
      visitAll(node.arguments);
  }

  function candidateFor(stub: ts.Node, isLocal: boolean, within: Candidate | undefined): Candidate {
    const node = ts.isPropertyAssignment(stub.parent) ? stub.parent : stub;
    const ours = behaviourFor(stub);
    const refusal = ours ? exemption(stub) : ({ at: stub, id: "noBehaviour" } as const);
    if (refusal) return untried("stub", node, refusal);
    if (!isLocal && isExported(stub, false)) return untried("stub", node, { at: stub, id: "changesExport" });
    const call = stub as ts.CallExpression;
    return {
      form: "stub",
      node,
      isLocal,
      within,
      isUntyped: true,
      typeName: "",
      literals: [call],
      changes: [
        ...callInPlaceOf(source, call, { ours: ours!, start: call.arguments.pos, end: call.end - 1 }),
        ...partials
          .filter((each) => stubAround(each) === call)
          .flatMap((each) => mockOf(source, each, each, false, undefined)),
      ],
      runner: { name: callOf(call)!.runner, variable: dottedName(source, call).split(".")[0] },
    };
  }

  function behaviourFor(stub: ts.Node): OurName | undefined {
    const path = callOf(stub)?.path ?? [];
    if (!ts.isCallExpression(stub) || !ts.isPropertyAccessExpression(stub.expression)) return undefined;
    const made = path.length > 1 ? stub.expression.expression : stub;
    // In `fn(a).mockReturnValue(b)`, a reset brings back `a`.
    const isPlain = ts.isCallExpression(made) && (made === stub || !made.arguments.length);
    return isPlain && stub.arguments.length < 2 ? COUNTERPARTS.get(path.join(".")) : undefined;
  }

  for (const call of nodes.filter(ts.isCallExpression)) {
    const callee = ts.isCallExpression(call.expression) ? "" : dottedName(source, call.expression);
    const isOurs = mocks.some(
      (mock) => callee === mock || /^\.(data|strict|deep|chain)$/.test(callee.replace(mock, "")),
    );
    const [literal] = isOurs ? call.arguments : [];
    if (!literal || callOf(bare(source, literal))) continue;
    const place = literal.getText().includes(".mock") && placeAt(source, checker.getTypeAtLocation(call), undefined);
    partials = place ? survey(source, literal, place, true).results.map((each) => each.literal) : [];
    visit(literal, call.typeArguments !== undefined);
  }
  return found.sort((a, b) => a.node.pos - b.node.pos);
}
