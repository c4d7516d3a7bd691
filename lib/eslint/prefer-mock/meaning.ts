// The places where a mock would compile, but the test would then mean something else.
import type ts from "typescript";
import { isOurs } from "../typed";
import type { Cast } from "./casts";
import { ancestorsOf, dottedName, lineOf, nodesIn, type Source } from "./compiler";
import { objectsIn } from "./places";

/** The signatures of a substitute's methods are in these interfaces. */
const FLUENT_CALLS = ["Exact", "Open", "TakingOne", "TakingTwo"];
const DEEPEST_MEMBER = 4;

/** A value that arguments are matched with, and each kind of object that it may hold. */
interface Pattern {
  readonly node: ts.Node;
  readonly types: Set<ts.Type>;
}

/** For each cast of a file, why it has to stay, if it does. */
export function changesOfMeaningIn(source: Source): (cast: Cast) => string | undefined {
  const patterns = patternsIn(source);
  return (cast) => {
    if (inheritsMode(source, cast.node)) return "it would lose the mode of the mock around it. Drop the cast instead.";
    const members = source.checker.getTypeAtLocation(cast.literal).getProperties();
    if (!members.length && isExpected(source, cast.node))
      return "this value is compared, and two empty mocks are not equal.";
    const pattern = patterns.find(
      ({ node, types }) => isIn(source, node, cast.node) || [...types].some((type) => isAlike(type, cast, members)),
    );
    if (!pattern) return undefined;
    const line = lineOf(source.file, pattern.node.getStart());
    return `line ${line} may match it by its members, and a mock matches itself alone. Use Arg.like or Arg.same there.`;
  };
}

/** The name under which a call's signature is declared, if that is by us or by a library that we stand in for. */
function declaredName({ checker }: Source, call: ts.CallExpression): string {
  const declaration = checker.getResolvedSignature(call)?.getDeclaration();
  if (!declaration || !(isOurs(declaration) || declaration.getSourceFile().fileName.includes("-mock-extended/")))
    return "";
  const names = [declaration, ...ancestorsOf(declaration)].map((each) => (each as ts.NamedDeclaration).name);
  return names.find(Boolean)!.getText();
}

/** A literal inside a strict, deep or extended mock takes that mode, and a mock keeps its own. */
function inheritsMode(source: Source, cast: ts.Node): boolean {
  const { ts } = source;
  const holders = [
    ts.isParenthesizedExpression,
    ts.isAssertionExpression,
    ts.isPropertyAssignment,
    ts.isObjectLiteralExpression,
    ts.isArrayLiteralExpression,
  ];
  const call = ancestorsOf(cast).find((node) => !holders.some((is) => is(node)))!;
  return ts.isCallExpression(call) && ["strict", "deep", "mock", "mockDeep"].includes(declaredName(source, call));
}

/** Whether it is in a value that `expect` or `calledWith` compares with. */
function isExpected(source: Source, node: ts.Node): boolean {
  const comparesWithIt = (call: ts.CallExpression): boolean =>
    /^expect\b.*\.to[A-Z]|\.calledWith$/.test(dottedName(source, call.expression)) &&
    call.arguments.some((each) => isIn(source, each, node));
  return ancestorsOf(node).filter(source.ts.isCallExpression).some(comparesWithIt);
}

/** Whether it is a part of that value, and not just of a function there. */
function isIn({ ts }: Source, value: ts.Node, node: ts.Node): boolean {
  return (
    [node, ...ancestorsOf(node)].find((each) => each === value || ts.isFunctionLike(each)) === value &&
    !ts.isFunctionLike(value)
  );
}

function patternsIn(source: Source): Pattern[] {
  const { ts, file } = source;
  return nodesIn(file)
    .filter(ts.isCallExpression)
    .flatMap((call) => {
      const matcher = matcherName(source, call);
      // These two take a mock as they would its literal. A mock inside them still matches itself alone.
      if (matcher === "like" || matcher === "same")
        return call.arguments.map((node) => ({ node, types: new Set<ts.Type>() }));
      const name = declaredName(source, call);
      const values =
        name === "when" ? call.arguments.slice(0, 1) : matcher || FLUENT_CALLS.includes(name) ? call.arguments : [];
      return values.map((node) => ({ node, types: typesIn(source, node) }));
    });
}

function matcherName(source: Source, call: ts.CallExpression): string | undefined {
  return /\bArg\.(\w+)/.exec(dottedName(source, call.expression))?.[1];
}

/** The object types of a value, and of its members. A matcher has the type of what it stands for, but is not compared. */
function typesIn(source: Source, value: ts.Node): Set<ts.Type> {
  const { ts, checker } = source;
  const typesOf = (node: ts.Node): ts.Type[] => {
    if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(typesOf);
    if (ts.isAssertionExpression(node) || ts.isParenthesizedExpression(node)) return typesOf(node.expression);
    return ts.isCallExpression(node) && matcherName(source, node) ? [] : [checker.getTypeAtLocation(node)];
  };
  const found = new Set<ts.Type>();
  let level = typesOf(value);
  for (let depth = 0; depth <= DEEPEST_MEMBER; depth++) {
    const fresh = level
      .flatMap((type) => objectsIn(source, type))
      .filter((type) => !found.has(type) && !type.getCallSignatures().length);
    for (const type of fresh) found.add(type);
    level = [...new Set(fresh)].flatMap((type) => [
      ...type.getProperties().map((member) => checker.getTypeOfSymbol(member)),
      ...checker.getIndexInfosOfType(type).map((index) => index.type),
      ...((type as ts.TypeReference).typeArguments ?? []),
    ]);
  }
  return found;
}

/** Whether a value of that type could have just the members of the cast's literal. */
function isAlike(type: ts.Type, cast: Cast, members: ts.Symbol[]): boolean {
  if (type === cast.type) return true;
  if (members.length) return members.every(({ name }) => type.getProperty(name));
  return type.getProperties().every(({ name }) => cast.type.getProperty(name));
}
