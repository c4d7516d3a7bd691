import type { TSESTree } from "@typescript-eslint/utils";
import { isArgumentDiscarded } from "./discarded-argument";
import { isRealCall } from "./real-call";
import { unwrap, memberName, type Node, partsOf, type Rule, TypeInfo } from "./type-info";

const RESULT_FUNCTIONS = ["returns", "resolves", "rejects", "throws"];
const RUNNER_RESULT_METHODS = /^mock(ReturnValue|ResolvedValue|RejectedValue|Throw)(Once)?$/;

export const noMisplacedMatcher: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a matcher as a result, or as an argument of a real function" },
    messages: {
      result:
        "A matcher stands for an argument, so the caller would get the matcher itself. Give {{verb}}() a value, or a mock().",
      real: "{{callee}} is real, so it gets the matcher itself and matches nothing. Pass it a value, or a mock().",
    },
    schema: [],
  },
  defaultOptions: [],
  create(context) {
    const typeInfo = new TypeInfo(context);

    function isMatcher(node: Node): boolean {
      if (node.type === "NewExpression") return typeInfo.isTestquadClass(typeInfo.typeOf(node), "Argument");
      let root = node.type === "CallExpression" ? unwrap(node.callee) : undefined;
      while (root?.type === "MemberExpression") {
        root = unwrap(root.object);
        if (typeInfo.isTestquadClass(typeInfo.typeOf(root), "Arg")) return true;
      }
      return false;
    }

    /** The matchers that a value is, or holds in its literals. */
    function matchersIn(node: Node | null): Node[] {
      if (!node) return [];
      if (isMatcher(typeInfo.resolve(node))) return [node];
      const value = unwrap(node);
      if (value.type === "ArrayExpression") return value.elements.flatMap(matchersIn);
      if (value.type !== "ObjectExpression") return [];
      return value.properties.flatMap((member) => (member.type === "Property" ? matchersIn(member.value) : []));
    }

    /** A function that takes any value, as `push` and `console.log` do, may be meant to take a matcher. */
    function takesAnything(call: TSESTree.CallExpression, index: number): boolean {
      const parameters = typeInfo.signatureOf(call)?.parameters ?? [];
      const parameter = parameters[index] ?? parameters.at(-1);
      if (!parameter) return true;
      const declared = typeInfo.checker.getTypeAtLocation(parameter);
      const type = parameter.dotDotDotToken ? (declared.getNumberIndexType() ?? declared) : declared;
      return typeInfo.acceptsAnyObject(type);
    }

    function isMatcherExpected(matcher: Node): boolean {
      const expected = typeInfo.expectedTypeOf(matcher);
      return expected !== undefined && partsOf(expected).some((type) => typeInfo.isTestquadClass(type, "Argument"));
    }

    const isPassedToRealCode = (call: TSESTree.CallExpression, index: number): boolean =>
      !takesAnything(call, index) && isRealCall(typeInfo, call) && isArgumentDiscarded(typeInfo, call, index);

    return {
      CallExpression(call) {
        const found = call.arguments.map(matchersIn);
        if (!found.flat().length) return;
        const called = typeInfo.testquadFunction(call);
        const verb =
          RESULT_FUNCTIONS.find((name) => name === called) ??
          RUNNER_RESULT_METHODS.exec(memberName(unwrap(call.callee)) ?? "")?.[0];
        const callee = context.sourceCode.getText(call.callee);
        found.forEach((matchers, index) => {
          const misplaced = verb
            ? matchers
            : matchers.filter((each) => !isMatcherExpected(each) && isPassedToRealCode(call, index));
          for (const node of misplaced)
            context.report({ node, messageId: verb ? "result" : "real", data: { verb, callee } });
        });
      },
    };
  },
};
