import type ts from "typescript";
import type { CheckedSource } from "./likely-bugs";

/** Which of testquad's functions an expression names, such as `mock.data`, however it was imported. */
export function ourFunctionAt({ fakes }: CheckedSource, node: ts.Expression): string | undefined {
  const origin = fakes.code.origins.originOf(node);
  return origin?.module === "testquad" ? origin.path.join(".") : undefined;
}
