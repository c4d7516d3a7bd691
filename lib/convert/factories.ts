// Finds the factories of mocked modules, and holds what each gives against its module.
import type ts from "typescript";
import { type Candidate, untried } from "./candidate";
import { keyOf, spreadOfAny } from "./casts/members";
import { isBlank } from "./casts/places";
import { exportUsesComponent, isComponent } from "./components";
import { mutedIn } from "./exempt";
import { namesOf } from "./imports";
import { styleOf } from "./imports/lines";
import type { Reason } from "./reasons";
import { runnerCallsIn } from "./runner-calls";
import { bare, dottedName, isLambda, isText, resultsOf, type Source, withoutParentheses } from "../compiler/syntax";

const MOCKERS = ["mock", "doMock", "unstable_mockModule"];
/** `MockExports` takes these for any module. */
const ALWAYS_THERE = ["__esModule", "default"];

export function factoriesIn(source: Source): Candidate[] {
  const callOf = runnerCallsIn(source);
  const muted = mutedIn(source);
  return source.nodes.filter(source.ts.isCallExpression).flatMap((call) => {
    const mocker = call.arguments.length > 1 && MOCKERS.find((name) => name === callOf(call)?.path.at(-1));
    return (mocker && candidateFor(source, call, mocker === "mock", muted(call.arguments[1]))) || [];
  });
}

function candidateFor(
  source: Source,
  call: ts.CallExpression,
  isHoisted: boolean,
  muted: Reason | undefined,
): Candidate | undefined {
  const { ts } = source;
  const [at, given] = call.arguments;
  const node = bare(source, given);
  // Those are options, as in `{ spy: true }`.
  if (ts.isObjectLiteralExpression(node) || node.getText() === "undefined") return undefined;
  const results = isLambda(source, node) ? resultsOf(source, node) : [node];
  const unchecked = results.filter((result) => !isChecked(source, result));
  if (!unchecked.length) return undefined;
  // Where a cast to a type can be converted, it is.
  const isTyped = (result: ts.Node): boolean =>
    ts.isAssertionExpression(result) && (ts.isCallExpression(at) || !/^(any|never)$/.test(result.type.getText()));
  if (!isHoisted && unchecked.some((result) => isTyped(withoutParentheses(source, result)))) return undefined;
  const literals = unchecked.map((result) => withoutCasts(source, result));
  if (!literals.every(ts.isObjectLiteralExpression)) return untried("factory", node, { at, id: "noLiteral" });
  const path = ts.isCallExpression(at) && at.expression.kind === ts.SyntaxKind.ImportKeyword ? at.arguments[0] : at;
  if (!isText(source, path)) return untried("factory", node, { at, id: "noPath" });
  if (muted) return untried("factory", node, { ...muted, at });

  const module = ts.isStringLiteral(path) ? path.getText() : styleOf(source).quoted(path.text);
  if (isComponent(module)) return untried("factory", node, { at, id: "component" });
  const changes = literals.map((literal) => {
    let whole: ts.Node = literal;
    while (ts.isParenthesizedExpression(whole.parent)) whole = whole.parent;
    const { end } = whole;
    return { start: end, end, text: " satisfies ", ours: "MockExports", after: `<typeof import(${module})>` } as const;
  });
  return { form: "factory", node: given, changes, literals, typeName: module, isUntyped: false, isLocal: true };
}

function isChecked(source: Source, result: ts.Expression): boolean {
  const { ts } = source;
  const node = withoutCasts(source, result);
  if (!ts.isCallExpression(node)) return ts.isSatisfiesExpression(node);
  // A hoisted factory loads testquad for itself.
  const callee = dottedName(source, node.expression);
  return callee.endsWith(".exports") || namesOf(source, ["mock"]).includes(callee.replace(/\.data$/, ""));
}

function withoutCasts(source: Source, value: ts.Expression): ts.Expression {
  const node = withoutParentheses(source, value);
  return source.ts.isAsExpression(node) ? withoutCasts(source, node.expression) : node;
}

export interface Inspection {
  readonly refusals: Reason[];
  readonly notes: Reason[];
  /** Where the module is declared. */
  readonly files: string[];
}

/**
 * What only the edited program can tell, since the module may be in no other. The compiler itself names just one
 * export too many, and none beside a spread of `any`.
 */
export function inspect(
  edited: Source,
  factory: Candidate,
  editedLiterals: ts.Node[],
  hasComponents: boolean,
): Inspection {
  const { ts, program, checker } = edited;
  const [module, at] = [factory.typeName, (factory.node.parent as ts.CallExpression).arguments[0]];
  let check = editedLiterals[0];
  while (!ts.isSatisfiesExpression(check)) check = check.parent;
  const type = checker.getTypeFromTypeNode((check.type as ts.TypeReferenceNode).typeArguments![0]);
  if (isBlank(edited, type)) return { refusals: [{ at, id: "untypedModule", data: { module } }], notes: [], files: [] };

  const symbol = program.symbolOf(type);
  const usesComponent = ({ name }: ts.ObjectLiteralElementLike): boolean => {
    const key = name && keyOf(edited, name);
    return !!symbol && !!key && key !== "__esModule" && exportUsesComponent(edited, symbol, key);
  };
  if (
    hasComponents &&
    editedLiterals.some((each) => (each as ts.ObjectLiteralExpression).properties.some(usesComponent))
  )
    return { refusals: [{ at, id: "component" }], notes: [], files: [] };

  const known = new Set([...ALWAYS_THERE, ...type.getProperties().map(({ name }) => name), undefined]);
  const isOpen = checker.getIndexInfosOfType(type).length > 0;
  const [refusals, notes]: Reason[][] = [[], []];
  (editedLiterals as ts.ObjectLiteralExpression[]).forEach((literal, index) => {
    const { properties } = factory.literals[index] as ts.ObjectLiteralExpression;
    const spread = spreadOfAny(edited, literal);
    literal.properties.forEach((each, position) => {
      const { name } = properties[position];
      if (each === spread) notes.push({ at: properties[position], id: "spreadsAny" });
      else if (name && !isOpen && !known.has(keyOf(edited, each.name!)))
        refusals.push({ at: name, id: "noExport", data: { member: name.getText(), module } });
    });
  });
  const files = symbol ? program.declarationsOf(symbol).map((each) => each.getSourceFile().fileName) : [];
  return { refusals, notes, files };
}

/** Whether any file that the factories bring into the project has an error, or could cause one in another. */
export function bringErrors({ ts, program }: Source, known: ReadonlySet<string>): boolean {
  const newcomers = program.fileNames().filter((name) => !known.has(name));
  const ours = newcomers.find((name) => /\/(dist\/.*types\.d\.[cm]ts|lib\/types\/modules\.ts)$/.test(name));
  const ourFolder = ours?.replace(/(.*\/(dist|lib)\/).*/, "$1");
  return newcomers.some((name) => {
    if (ourFolder && name.startsWith(ourFolder)) return false;
    const file = program.file(name)!;
    const declaresGlobals = !ts.isExternalModule(file) || /^\s*declare (global|module)\b/m.test(file.text);
    return (declaresGlobals && !name.endsWith(".json")) || program.typeErrors(name).length > 0;
  });
}
