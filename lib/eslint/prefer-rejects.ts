import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { unwrap, type Node, partsOf, type Rule, TypeInfo } from "./type-info";

const PROMISE_METHODS = ["then", "catch", "finally"];

function isThenable(type: ts.Type): boolean {
  return type.getProperty("then") !== undefined;
}

/** The compiler's name for a member such as `[Symbol.toStringTag]` starts like this. */
function hasSymbolKey(member: ts.Symbol): boolean {
  return (member.escapedName as string).startsWith("__@");
}

/**
 * A thenable with more members may be a builder, like a Knex query. A builder is created synchronously, so the function
 * that returns it can throw.
 */
function isPlainPromise(type: ts.Type): boolean {
  return (
    isThenable(type) &&
    type.getProperties().every((member) => PROMISE_METHODS.includes(member.name) || hasSymbolKey(member))
  );
}

export const preferRejects: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Require rejects() for a method that returns a promise, and throws() for any other" },
    messages: {
      rejects: "This returns a promise, so the real one would reject, not throw. Use rejects().",
      throws: "This returns no promise, so nobody would see the rejection. Use throws().",
    },
    schema: [],
  },
  defaultOptions: [],
  create(context) {
    const typeInfo = new TypeInfo(context);
    const { checker } = typeInfo;

    /**
     * The type of the stubbed function. It is the call's own type for a root `throws()` or `rejects()`, and the
     * parameter type of `mimicks` in the fluent API.
     */
    function stubbedBy(call: TSESTree.CallExpression): ts.Type | undefined {
      const callee: Node = unwrap(call.callee);
      const mimicks = callee.type === "MemberExpression" && typeInfo.typeOf(callee.object).getProperty("mimicks");
      if (!mimicks) return typeInfo.typeOf(call);
      const [verb] = partsOf(checker.getTypeOfSymbol(mimicks)).flatMap((type) => type.getCallSignatures());
      return verb && checker.getTypeOfSymbol(verb.parameters[0]);
    }

    const saysNothing = (type: ts.Type): boolean =>
      typeInfo.acceptsAnyObject(type) || typeInfo.isIntrinsic(type, "never");

    return {
      CallExpression(call) {
        const verb = typeInfo.testquadFunction(call);
        const stubbed = (verb === "throws" || verb === "rejects") && stubbedBy(call);
        if (!stubbed) return;
        const signatures = partsOf(stubbed).flatMap((type) => type.getCallSignatures());
        const results = signatures.flatMap((signature) => partsOf(signature.getReturnType()));
        if (!results.length || results.some(saysNothing)) return;
        if (verb === "throws" && results.every(isPlainPromise)) context.report({ node: call, messageId: "rejects" });
        if (verb === "rejects" && !results.some(isThenable)) context.report({ node: call, messageId: "throws" });
      },
    };
  },
};
