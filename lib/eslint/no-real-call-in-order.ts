import { isRealCall } from "./real-call";
import { effectsOf, isFunction, type Node, type Rule, TypeInfo } from "./type-info";

export const noRealCallInOrder: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow calls to real objects and functions in a Substitute.inOrder block" },
    messages: {
      real: "{{callee}} is real, so Substitute.inOrder() runs it and does not check it. Move it out of the block, or call a substitute or spy.",
    },
    schema: [],
  },
  defaultOptions: [],
  create(context) {
    const typeInfo = new TypeInfo(context);

    /** Only the block's own statements count. A nested function, such as a matcher's predicate, may run real code. */
    function isInBlock(statement: Node): boolean {
      const around = [...context.sourceCode.getAncestors(statement), statement].findLast(isFunction);
      return around !== undefined && typeInfo.testquadFunction(around.parent) === "inOrder";
    }

    function examine(expression: Node, statement: Node): void {
      if (!isInBlock(statement)) return;
      for (const node of effectsOf(expression)) {
        // Skip a call that takes a callback, such as `forEach`, since the callback may make the calls to check.
        if (node.type !== "CallExpression" || typeInfo.hasCallback(node)) continue;
        const callee = context.sourceCode.getText(node.callee);
        if (isRealCall(typeInfo, node)) context.report({ node, messageId: "real", data: { callee } });
      }
    }

    return {
      ExpressionStatement: (node) => examine(node.expression, node),
      ReturnStatement: (node) => void (node.argument && examine(node.argument, node)),
      ArrowFunctionExpression: (node) => examine(node.body, node),
    };
  },
};
