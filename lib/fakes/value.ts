// The values that test code writes, as far as they can be known without running it.
import type ts from "typescript";
import type { RealType } from "./real-type";
import type { StubBehaviour } from "./libraries";
import type { ByBlock } from "./variable-index";

/** One call of a test helper. The values that the helper creates are new for each call. */
export interface CallFrame {
  readonly fn: ts.FunctionLikeDeclaration;
  readonly args: readonly NodeInFrame[];
  /** The frame in which the helper itself was defined. */
  readonly outer: CallFrame | undefined;
  readonly depth: number;
}

/** An expression, a method or a getter, together with the helper call in which it runs. */
export interface NodeInFrame {
  readonly node: ts.Node;
  readonly frame: CallFrame | undefined;
  /**
   * Overrides tracing for a value that has no expression of its own, such as the promise that an async function
   * returns.
   */
  readonly knownValue?: Value;
}

export interface Member {
  readonly name: string;
  readonly nameNode: ts.Node;
  readonly value: NodeInFrame;
  /** Whether it is internal to the fake, rather than a fake of a real member. */
  readonly isInternal?: boolean;
  /** Whether it may exist only for the tests, if the real type lacks it. */
  readonly mayBeTestOnly?: boolean;
}

/** A member of an object, or a spread into it. */
export type MemberOrSpread = Member | { readonly spread: NodeInFrame };

/** The result set by one stubbing call, such as `mockReturnValue(1)`. */
export interface StubResult {
  readonly behaviour: StubBehaviour;
  /** The argument, or the call itself if the behaviour takes no argument. */
  readonly given: NodeInFrame;
}

/** A literal, or an instance of a class that test code has written. */
export interface ObjectValue extends NodeInFrame {
  readonly kind: "object";
  /** Its members, if it was created by a call such as `Object.assign({}, a, b)`. */
  readonly entries?: readonly MemberOrSpread[];
}

export interface StubValue extends NodeInFrame {
  readonly kind: "stub";
  results: StubResult[];
}

export interface FunctionValue extends NodeInFrame {
  readonly kind: "function";
  readonly node: ts.FunctionLikeDeclaration;
  /** The results that it is stubbed with, once it is spied on. */
  results?: StubResult[];
}

export interface ContainerValue extends NodeInFrame {
  readonly kind: "array" | "promise" | "observable";
  readonly items: readonly NodeInFrame[];
}

export type Value = ValueKinds & {
  /** The members that are assigned to it later. */
  added?: { all: Member[]; byName: Map<string, ByBlock<Member>> };
};

type ValueKinds =
  | ObjectValue
  | StubValue
  | FunctionValue
  | ContainerValue
  | (NodeInFrame & { readonly kind: "class"; readonly node: ts.ClassLikeDeclaration })
  /** The return value of a call of a stub. */
  | (NodeInFrame & { readonly kind: "result"; readonly stub: StubValue })
  | (NodeInFrame & { readonly kind: "primitive"; readonly value: string | number | boolean | null | undefined })
  /** It comes from real code, so only its type is known. */
  | (NodeInFrame & { readonly kind: "real"; type(): RealType | undefined })
  /** Not a value. It carries the type that a cast or an annotation gives to the other values in the same list. */
  | (NodeInFrame & { readonly kind: "declared"; type(): RealType | undefined });

/** A value of which nothing is known. */
export function unknown({ node, frame }: NodeInFrame): Value {
  return { kind: "real", node, frame, type: () => undefined };
}

/** Whether test code wrote it. */
export function isWrittenInTest({ kind }: Value): boolean {
  return kind !== "real" && kind !== "declared" && kind !== "result";
}

/** This also counts a stub's result, as in `const makeRepo = jest.fn(() => ({ … }))`. */
export function isFake(value: Value): boolean {
  return isWrittenInTest(value) || value.kind === "result";
}
