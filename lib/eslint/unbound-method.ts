import { type Context, isWrapper, memberName, type Node, pathOf, type Rule, Typed } from "./typed";

declare const require: (name: string) => unknown;
type Rules = { rules: Record<string, Rule> };

/** None of these calls what it is given. */
const QUERIES =
  /^(callsOf(All)?|call(Order|Details)Of|(records|timeline|misses|unused)Of|waitForCall|clearCalls|resetMocks|mock(Clear|Reset|ed|edFn))$/;

const RUNNERS_QUERIES = ["jest", "vi"].flatMap((runner) =>
  ["mocked", "isMockFunction", "when"].map((name) => `${runner}.${name}`),
);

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

/** `expect(a.method).toThrow()` does call it. */
function isRunBy(call: Node): boolean {
  const { parent } = call;
  return parent?.type === "MemberExpression" && (/^toThrow/.test(memberName(parent) ?? "") || isRunBy(parent));
}

function isOnlyLookedAt(typed: Typed, method: Node): boolean {
  let [argument, call] = [method, method.parent];
  while (call && (isWrapper(call) || call.type === "ArrayExpression")) [argument, call] = [call, call.parent];
  if (call?.type !== "CallExpression" || call.callee === argument) return false;
  if (pathOf(call)[0] === "expect") return !isRunBy(call);
  return QUERIES.test(typed.ourFunction(call) ?? "") || RUNNERS_QUERIES.includes(pathOf(call.callee).join("."));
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
