import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { bare, type Node, partsOf, type Rule, Typed } from "./typed";

export const preferRejects: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Require a stub to fail in the way that its method would" },
    messages: {
      rejects: "This returns a promise, so the real one would reject, not throw. Use rejects().",
      throws: "This returns no promise, so nobody would see the rejection. Use throws().",
    },
    schema: [],
  },
  defaultOptions: [],
  create(context) {
    const typed = new Typed(context);
    const { checker } = typed;

    /** The type of the function that is stubbed. A behaviour has it, and a fluent verb's `mimicks` takes it. */
    function stubbedBy(call: TSESTree.CallExpression): ts.Type | undefined {
      const callee: Node = bare(call.callee);
      const mimicks = callee.type === "MemberExpression" && typed.typeOf(callee.object).getProperty("mimicks");
      if (!mimicks) return typed.typeOf(call);
      const [verb] = partsOf(checker.getTypeOfSymbol(mimicks)).flatMap((type) => type.getCallSignatures());
      return verb && checker.getTypeOfSymbol(verb.parameters[0]);
    }

    const saysNothing = (type: ts.Type): boolean =>
      type.isTypeParameter() || ["any", "unknown", "never"].includes(checker.typeToString(type));

    return {
      CallExpression(call) {
        const verb = typed.ourFunction(call);
        const stubbed = (verb === "throws" || verb === "rejects") && stubbedBy(call);
        if (!stubbed) return;
        const signatures = partsOf(stubbed).flatMap((type) => type.getCallSignatures());
        const results = signatures.flatMap((signature) => partsOf(signature.getReturnType()));
        if (!results.length || results.some(saysNothing)) return;
        const promises = results.filter((type) => type.getProperty("then")).length;
        if (verb === "throws" && promises === results.length) context.report({ node: call, messageId: "rejects" });
        if (verb === "rejects" && promises === 0) context.report({ node: call, messageId: "throws" });
      },
    };
  },
};
