import {
  type Context,
  isWrapper,
  memberName,
  type Node,
  pathOf,
  type Rule,
  TypeInfo,
  WITHOUT_TYPESCRIPT_ESLINT,
} from "./type-info";

type Rules = { rules: Record<string, Rule> };

/** None of these calls the method that it is given. */
const QUERIES =
  /^(callsOf(All)?|call(Order|Details)Of|(records|timeline|misses|unused)Of|waitForCall|clearCalls|resetMocks|mock(Clear|Reset|ed|edFn))$/;

const RUNNER_QUERIES = ["jest", "vi"].flatMap((runner) =>
  ["mocked", "isMockFunction", "when"].map((name) => `${runner}.${name}`),
);

/** Loads typescript-eslint's own `unbound-method`, from whichever of its two packages is installed. */
function baseRule(): Rule | Error {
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
  const message = `testquad/unbound-method builds on typescript-eslint, so that has to load. ${WITHOUT_TYPESCRIPT_ESLINT}`;
  return new Error(message, { cause });
}

/** `expect(a.method).toThrow()` does call the method. */
function isRunBy(call: Node): boolean {
  const { parent } = call;
  return parent?.type === "MemberExpression" && (/^toThrow/.test(memberName(parent) ?? "") || isRunBy(parent));
}

function isOnlyInspected(typeInfo: TypeInfo, method: Node): boolean {
  let [argument, call] = [method, method.parent];
  while (call && (isWrapper(call) || call.type === "ArrayExpression")) [argument, call] = [call, call.parent];
  if (call?.type !== "CallExpression" || call.callee === argument) return false;
  if (pathOf(call)[0] === "expect") return !isRunBy(call);
  return QUERIES.test(typeInfo.testquadFunction(call) ?? "") || RUNNER_QUERIES.includes(pathOf(call.callee).join("."));
}

export const unboundMethod: Rule = {
  get meta() {
    const description = "Require a method to be called with its object, unless it is only queried or asserted on";
    // This must not throw, because a linter may read `meta` even when the rule is off.
    const base = baseRule();
    const meta = base instanceof Error ? ({ type: "problem", messages: {}, schema: [] } as const) : base.meta;
    return { ...meta, docs: { description } };
  },
  defaultOptions: [{ ignoreStatic: false }],
  create(context) {
    const typeInfo = new TypeInfo(context);
    const base = baseRule();
    if (base instanceof Error) throw base;
    const report: Context["report"] = (problem) => {
      if (!("node" in problem && isOnlyInspected(typeInfo, problem.node as Node))) context.report(problem);
    };
    return base.create(Object.create(context, { report: { value: report } }) as Context);
  },
};
