// The calls that tell a stub what to do, such as `find.mockReturnValue(1)` and `find.and.returnValue(1)`.
import type ts from "typescript";
import { withoutWrappers } from "../compiler/syntax";
import type { TestCode } from "./code";
import { type StubBehaviour, STUB_METHODS } from "./libraries";

export interface Stubbing {
  readonly stub: ts.Expression;
  readonly behaviour: StubBehaviour;
}

/** @param isFunction Consulted for method names that other objects have too, such as `returns`. */
export function stubbingAt(
  code: TestCode,
  call: ts.CallExpression,
  isFunction: (stub: ts.Expression) => boolean,
): Stubbing | undefined {
  const callee = withoutWrappers(code, call.expression);
  if (!code.ts.isPropertyAccessExpression(callee)) return undefined;
  const by = (path: string, stub: ts.Expression): Stubbing | undefined => {
    const method = STUB_METHODS.get(path);
    return method && (!method.isAmbiguous || isFunction(stub)) ? { stub, behaviour: method.behaviour } : undefined;
  };
  const owner = withoutWrappers(code, callee.expression);
  const nested =
    code.ts.isPropertyAccessExpression(owner) && by(`${owner.name.text}.${callee.name.text}`, owner.expression);
  return nested || by(callee.name.text, callee.expression);
}
