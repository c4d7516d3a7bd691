import type { TSESTree } from "@typescript-eslint/utils";
import { isLost } from "./lost";
import { isRealCall } from "./real";
import { bare, memberName, type Node, partsOf, type Rule, Typed } from "./typed";

const GIVING = ["returns", "resolves", "rejects", "throws"];
const RUNNERS_GIVING = /^mock(ReturnValue|ResolvedValue|RejectedValue|Throw)(Once)?$/;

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
    const typed = new Typed(context);

    function isMatcher(node: Node): boolean {
      if (node.type === "NewExpression") return typed.isOurClass(typed.typeOf(node), "Argument");
      let root = node.type === "CallExpression" ? bare(node.callee) : undefined;
      while (root?.type === "MemberExpression") {
        root = bare(root.object);
        if (typed.isOurClass(typed.typeOf(root), "Arg")) return true;
      }
      return false;
    }

    /** The matchers that a value is, or holds in its literals. */
    function matchersIn(node: Node | null): Node[] {
      if (!node) return [];
      if (isMatcher(typed.resolve(node))) return [node];
      const value = bare(node);
      if (value.type === "ArrayExpression") return value.elements.flatMap(matchersIn);
      if (value.type !== "ObjectExpression") return [];
      return value.properties.flatMap((member) => (member.type === "Property" ? matchersIn(member.value) : []));
    }

    /** A function that takes any value, as `push` and `console.log` do, may be meant to take a matcher. */
    function takesAnything(call: TSESTree.CallExpression, index: number): boolean {
      const parameters = typed.signatureOf(call)?.parameters ?? [];
      const parameter = parameters[index] ?? parameters.at(-1);
      if (!parameter) return true;
      const declared = typed.checker.getTypeAtLocation(parameter);
      const type = parameter.dotDotDotToken ? (declared.getNumberIndexType() ?? declared) : declared;
      return typed.isVague(type);
    }

    function isAskedFor(matcher: Node): boolean {
      const expected = typed.expectedTypeOf(matcher);
      return expected !== undefined && partsOf(expected).some((type) => typed.isOurClass(type, "Argument"));
    }

    const isWasted = (call: TSESTree.CallExpression, index: number): boolean =>
      !takesAnything(call, index) && isRealCall(typed, call) && isLost(typed, call, index);

    return {
      CallExpression(call) {
        const found = call.arguments.map(matchersIn);
        if (!found.flat().length) return;
        const ours = typed.ourFunction(call);
        const verb =
          GIVING.find((name) => name === ours) ?? RUNNERS_GIVING.exec(memberName(bare(call.callee)) ?? "")?.[0];
        const callee = context.sourceCode.getText(call.callee);
        found.forEach((matchers, index) => {
          const misplaced = verb ? matchers : matchers.filter((each) => !isAskedFor(each) && isWasted(call, index));
          for (const node of misplaced)
            context.report({ node, messageId: verb ? "result" : "real", data: { verb, callee } });
        });
      },
    };
  },
};
