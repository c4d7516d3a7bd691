import { bare, type Context, isWrapper, memberName, type Node, type Rule, Typed } from "./typed";

declare const require: (name: string) => unknown;
type Rules = { rules: Record<string, Rule> };

/** None of these calls what it is given. */
const QUERIES =
  /^(callsOf(All)?|call(Order|Details)Of|(records|timeline|misses|unused)Of|waitForCall|clearCalls|resetMocks|mock(Clear|Reset|ed|edFn))$/;

/** typescript-eslint's own, from whichever of its two packages is installed. */
function baseRule(): Rule {
  const loaders = [
    () => (require("typescript-eslint") as { plugin: Rules }).plugin,
    () => require("@typescript-eslint/eslint-plugin") as Rules,
  ];
  let cause: unknown;
  for (const load of loaders) {
    try {
      return load().rules["unbound-method"];
    } catch (error) {
      cause ??= error;
    }
  }
  throw new Error("testquad/unbound-method builds on typescript-eslint. Install that package.", { cause });
}

/** Whether a call is `expect(…)`, or a matcher that is used on one. */
function isExpectation(node: Node): boolean {
  if (node.type === "Identifier") return node.name === "expect";
  if (node.type === "MemberExpression") return isExpectation(bare(node.object));
  return node.type === "CallExpression" && isExpectation(bare(node.callee));
}

/** `expect(a.method).toThrow()` does call it. */
function isRunBy(call: Node): boolean {
  const { parent } = call;
  return parent?.type === "MemberExpression" && (/^toThrow/.test(memberName(parent) ?? "") || isRunBy(parent));
}

function isOnlyLookedAt(typed: Typed, method: Node): boolean {
  let [argument, call] = [method, method.parent];
  while (call && (isWrapper(call) || call.type === "ArrayExpression")) [argument, call] = [call, call.parent];
  if (call?.type !== "CallExpression" || call.callee === argument) return false;
  if (isExpectation(call)) return !isRunBy(call);
  const callee = typed.context.sourceCode.getText(call.callee);
  return QUERIES.test(typed.ourFunction(call) ?? "") || /^(jest|vi)\.(mocked|isMockFunction|when)$/.test(callee);
}

export const unboundMethod: Rule = {
  get meta() {
    const description = "Require a method to be called with its object, unless it is only queried or asserted on";
    return { ...baseRule().meta, docs: { description } };
  },
  defaultOptions: [{ ignoreStatic: false }],
  create(context) {
    const typed = new Typed(context);
    const report: Context["report"] = (problem) => {
      if (!("node" in problem && isOnlyLookedAt(typed, problem.node as Node))) context.report(problem);
    };
    return baseRule().create(Object.create(context, { report: { value: report } }) as Context);
  },
};
