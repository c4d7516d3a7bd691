import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { memberName, type Node, partsOf, type Rule, TypeInfo } from "./type-info";
import { usesOf } from "./uses";

export const completeCheck: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Require received() and didNotReceive() to be followed by the call to check" },
    messages: {
      bare: "{{name}}() checks nothing by itself. Follow it with the call to check: {{name}}().method(…).",
      uncalled:
        "This checks reads of {{method}}, not calls. Call it: {{method}}(…), or {{method}}(Arg.all()) for any arguments.",
    },
    schema: [],
  },
  defaultOptions: [],
  create(context) {
    const typeInfo = new TypeInfo(context);
    const checkIn = (node: Node): string | undefined =>
      /^(received|didNotReceive)$/.exec(typeInfo.testquadFunction(node) ?? "")?.[0];
    const startsAtCheck = (node: Node): boolean =>
      node.type === "MemberExpression" ? startsAtCheck(typeInfo.resolve(node.object)) : checkIn(node) !== undefined;

    /**
     * A function that is optional, or has members of its own, does not count, since a test may well read it as a value.
     */
    function isMethod(node: TSESTree.MemberExpression): boolean {
      const declarations = typeInfo.typeOf(node.object).getProperty(memberName(node) ?? "")?.declarations ?? [];
      if (declarations.some((each) => (each as ts.PropertySignature).questionToken)) return false;
      return partsOf(typeInfo.typeOf(node)).every(
        (type) => type.getCallSignatures().length && !type.getProperties().length,
      );
    }

    const isUnused = (node: Node): boolean => usesOf(typeInfo, node).length === 0;

    return {
      CallExpression(node) {
        const name = checkIn(node);
        if (name && isUnused(node)) context.report({ node, messageId: "bare", data: { name } });
      },
      MemberExpression(node) {
        if (isUnused(node) && startsAtCheck(node) && isMethod(node)) {
          context.report({ node, messageId: "uncalled", data: { method: memberName(node) ?? "the method" } });
        }
      },
    };
  },
};
