// The ways to make a value stale. A change puts `text` in place of `start` to `end`, and adds or removes no line.
// A finding about it belongs in the node `at`, and it may hide any other change in the node `covers`.
import ts from "typescript";
import { calls, chain, descendants, isFn, results, unwrap } from "./syntax.mjs";

const change = (kind, node, text, at = node, covers = at) => ({
  kind,
  start: node.getStart(),
  end: node.end,
  text,
  at,
  covers,
});

/** A key such as "text/html" is a dictionary's, and not a member. */
export function rename(name, member) {
  if (!name || !/^[a-z_$][\w$]*$/i.test(name.text ?? "")) return [];
  const stale = ts.isStringLiteralLike(name) ? `"${name.text}Old"` : `${name.text}Old`;
  const text = ts.isShorthandPropertyAssignment(member) ? `${stale}: ${name.text}` : stale;
  return [change("rename", name, text, name, member)];
}

const isString = (node) => ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
const isNumber = (node) => ts.isNumericLiteral(node.operand ?? node) || ts.isBigIntLiteral(node);
const isBoolean = (node) => [ts.SyntaxKind.TrueKeyword, ts.SyntaxKind.FalseKeyword].includes(node.kind);
const isLeaf = (node) => isString(node) || isNumber(node) || isBoolean(node) || node.elements?.length === 0;
const isLiteral = (node) => isLeaf(node) || ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);
const isResolve = (node) => ts.isCallExpression(node) && node.expression.getText() === "Promise.resolve";

/** The stub methods that give a promise, each with the one that gives a plain result. */
export const PAIRS = [
  ["mockResolvedValue", "mockReturnValue"],
  ["mockResolvedValueOnce", "mockReturnValueOnce"],
  ["resolveTo", "returnValue"],
  ["resolves", "returns"],
];

/** `mockResolvedValue` for `mockReturnValue` or the reverse, where that is sure to change what the stub gives. */
export function swapStub(call) {
  const { name } = call.expression;
  const [argument] = call.arguments;
  const value = unwrap(argument);
  const [promised, plain] = PAIRS.find((pair) => pair.includes(name.text));
  if (name.text === promised) return isResolve(value) ? [] : [change("promise", name, plain, argument)];
  if (isLiteral(value)) return [change("promise", name, promised, argument)];
  return dropResolve(value, argument);
}

/** Blanks all of `Promise.resolve(x,)` but `(x)`. */
function dropResolve(call, at) {
  if (!isResolve(call) || call.arguments.length === 0) return [];
  const blank = (from, to) =>
    call
      .getSourceFile()
      .text.slice(from, to)
      .replace(/[^\r\n]/g, " ");
  const [value] = call.arguments;
  const text = `(${blank(call.getStart() + 1, value.getStart())}${value.getText()}${blank(value.end, call.end - 1)})`;
  return [change("promise", call, text, at)];
}

function swapFunction(fn) {
  const values = results(fn).map(unwrap);
  const keyword = fn.modifiers?.find((modifier) => modifier.kind === ts.SyntaxKind.AsyncKeyword);
  if (!keyword) return values.flatMap((value) => dropResolve(value, fn));
  const isPlain = values.length > 0 && values.every(isLiteral) && !descendants(fn).some(ts.isAwaitExpression);
  return isPlain && !fn.asteriskToken && !fn.type ? [change("promise", keyword, "", fn)] : [];
}

/** The arguments that a helper spreads into what it makes, as `(overrides) => ({ id: 1, ...overrides })` does. */
function spreadArguments(helper, call) {
  const spreads = descendants(helper).filter(ts.isSpreadAssignment);
  return call.arguments.filter((_, index) =>
    spreads.some(({ expression }) => expression.getText() === helper.parameters[index]?.name.getText()),
  );
}

/** Gives a function that lists a value's changes, at any depth. Each node goes to the first value that reaches it. */
export function changeFinder(variables) {
  const seen = new Set();
  const followed = (name) => variables.valuesOf(name).filter((value) => !isLeaf(unwrap(value)));

  /** The functions that run when this is called. */
  const functions = (value) =>
    [value, ...followed(unwrap(value))]
      .flatMap((each) => (isFn(each) ? chain(each).flatMap((call) => [...call.arguments]) : each))
      .map(unwrap)
      .filter(ts.isFunctionLike);

  function ofMember(member) {
    if (ts.isSpreadAssignment(member)) return ofValue(member.expression);
    if (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) return [];
    // `__esModule` is the runner's, and other names with `__` are the test's own.
    if (!member.name || /^(#|__)/.test(member.name.getText())) return [];
    const value = ts.isShorthandPropertyAssignment(member) ? member.name : (member.initializer ?? member);
    return [...rename(member.name, member), ...ofValue(value)];
  }

  function ofCall(call) {
    if (isFn(call)) return []; // A stub's result is a fake of its own.
    if (isResolve(call) || calls(call, /^(of|assign|freeze|mocked)$/)) return call.arguments.flatMap(ofValue);
    if (calls(call, /^createSpyObj$/))
      return call.arguments.flatMap((list) =>
        list.elements
          ? list.elements.filter(isString).flatMap((name) => rename(name, name))
          : isString(list)
            ? []
            : ofValue(list),
      );
    const helpers = functions(call.expression);
    return helpers.flatMap((helper) => [...results(helper), ...spreadArguments(helper, call)]).flatMap(ofValue);
  }

  function ofValue(value) {
    const node = unwrap(value);
    if (seen.has(node)) return [];
    seen.add(node);
    if (isLeaf(node)) return /\n/.test(node.getText()) ? [] : [change("value", node, isString(node) ? "42" : '"old"')];
    if (ts.isObjectLiteralExpression(node)) return node.properties.flatMap(ofMember);
    if (ts.isClassLike(node)) return node.members.flatMap(ofMember);
    if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(ofValue);
    if (ts.isSpreadElement(node) || ts.isAwaitExpression(node)) return ofValue(node.expression);
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(ofValue);
    if (ts.isFunctionLike(node)) return [...swapFunction(node), ...results(node).flatMap(ofValue)];
    return ts.isCallExpression(node) ? ofCall(node) : followed(node).flatMap(ofValue);
  }

  return {
    ofValue,
    ofLiteral: (value) => (isLeaf(unwrap(value)) ? [] : ofValue(value)),
    ofFactory: (value) => functions(value).flatMap(results).flatMap(ofValue),
  };
}
