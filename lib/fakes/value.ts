// The values that test code writes, as far as they can be known without running it.
import type ts from "typescript";
import type { RealType } from "./real-type";
import type { StubBehaviour } from "./libraries";
import type { ByBlock } from "./variable-index";

/** One call of a helper. The values that the helper writes are new for each call. */
export interface CallFrame {
  readonly fn: ts.FunctionLikeDeclaration;
  readonly args: readonly NodeInFrame[];
  /** The frame in which the helper itself was written. */
  readonly outer: CallFrame | undefined;
  readonly depth: number;
}

/** An expression, a method or a getter, in the call in which it runs. */
export interface NodeInFrame {
  readonly node: ts.Node;
  readonly frame: CallFrame | undefined;
  /** Its value, if no expression has that alone: the promise that an async function gives, for one. */
  readonly knownValue?: Value;
}

export interface Member {
  readonly name: string;
  readonly nameNode: ts.Node;
  readonly value: NodeInFrame;
  /** Whether it is a part of how the fake works, and not of what it stands for. */
  readonly isInternal?: boolean;
  /** Whether it is the test's own, if the real thing lacks it. */
  readonly mayBeTestOnly?: boolean;
}

/** A member, or what a spread takes its members from. */
export type MemberOrSpread = Member | { readonly spread: NodeInFrame };

/** What one stubbing of a function gives. */
export interface StubResult {
  readonly behaviour: StubBehaviour;
  /** The argument. For a behaviour that needs none, it is the call. */
  readonly given: NodeInFrame;
}

/** A literal, or an instance of a class that test code has written. */
export interface ObjectValue extends NodeInFrame {
  readonly kind: "object";
  /** Its members, if a call such as `Object.assign({}, a, b)` makes it. */
  readonly entries?: readonly MemberOrSpread[];
}

export interface StubValue extends NodeInFrame {
  readonly kind: "stub";
  results: StubResult[];
}

export interface FunctionValue extends NodeInFrame {
  readonly kind: "function";
  readonly node: ts.FunctionLikeDeclaration;
  /** What it gives once it is spied on. */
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
  /** What a call of a stub gives. */
  | (NodeInFrame & { readonly kind: "result"; readonly stub: StubValue })
  | (NodeInFrame & { readonly kind: "primitive"; readonly value: string | number | boolean | null | undefined })
  /** It comes from real code, so only its type is known. */
  | (NodeInFrame & { readonly kind: "real"; type(): RealType | undefined })
  /** No value, but what a cast or an annotation says that the others beside it stand for. */
  | (NodeInFrame & { readonly kind: "declared"; type(): RealType | undefined });

/** A value of which nothing is known. */
export function unknown({ node, frame }: NodeInFrame): Value {
  return { kind: "real", node, frame, type: () => undefined };
}

/** Whether test code wrote it. */
export function isWrittenInTest({ kind }: Value): boolean {
  return kind !== "real" && kind !== "declared" && kind !== "result";
}

/** A fake may also be made by a stub, as in `const makeRepo = jest.fn(() => ({ … }))`. */
export function isFake(value: Value): boolean {
  return isWrittenInTest(value) || value.kind === "result";
}
