// The values that test code writes, as far as they can be known without running it.
import type ts from "typescript";
import type { RealType } from "./real-type";
import type { Behaviour } from "./words";
import type { ByBlock } from "./writes";

/** One call of a helper. The values that the helper writes are new for each call. */
export interface Frame {
  readonly fn: ts.FunctionLikeDeclaration;
  readonly args: readonly Written[];
  /** The frame in which the helper itself was written. */
  readonly outer: Frame | undefined;
  readonly depth: number;
}

/** An expression, a method or a getter, in the call in which it runs. */
export interface Written {
  readonly node: ts.Node;
  readonly frame: Frame | undefined;
  /** Its value, if no expression has that alone: the promise that an async function gives, for one. */
  readonly known?: Value;
}

export interface Member {
  readonly name: string;
  readonly nameNode: ts.Node;
  readonly value: Written;
  /** Whether it is a part of how the fake works, and not of what it stands for. */
  readonly isInternal?: boolean;
  /** Whether it is the test's own, if the real thing lacks it. */
  readonly mayBeHandle?: boolean;
}

/** A member, or what a spread takes its members from. */
export type Entry = Member | { readonly spread: Written };

/** What one stubbing of a function gives. */
export interface Result {
  readonly behaviour: Behaviour;
  /** The argument. For a behaviour that needs none, it is the call. */
  readonly given: Written;
}

/** A literal, or an instance of a class that test code has written. */
export interface ObjectValue extends Written {
  readonly kind: "object";
  /** Its members, if a call such as `Object.assign({}, a, b)` makes it. */
  readonly entries?: readonly Entry[];
}

export interface StubValue extends Written {
  readonly kind: "stub";
  results: Result[];
}

export interface FunctionValue extends Written {
  readonly kind: "function";
  readonly node: ts.FunctionLikeDeclaration;
  /** What it gives once it is spied on. */
  results?: Result[];
}

export interface ContainerValue extends Written {
  readonly kind: "array" | "promise" | "observable";
  readonly items: readonly Written[];
}

export type Value = Kinds & {
  /** The members that are assigned to it later. */
  added?: { all: Member[]; byName: Map<string, ByBlock<Member>> };
};

type Kinds =
  | ObjectValue
  | StubValue
  | FunctionValue
  | ContainerValue
  | (Written & { readonly kind: "class"; readonly node: ts.ClassLikeDeclaration })
  /** What a call of a stub gives. */
  | (Written & { readonly kind: "result"; readonly stub: StubValue })
  | (Written & { readonly kind: "primitive"; readonly value: string | number | boolean | null | undefined })
  /** It comes from real code, so only its type is known. */
  | (Written & { readonly kind: "real"; type(): RealType | undefined })
  /** No value, but what a cast or an annotation says that the others beside it stand for. */
  | (Written & { readonly kind: "declared"; type(): RealType | undefined });

/** A value of which nothing is known. */
export function unknown({ node, frame }: Written): Value {
  return { kind: "real", node, frame, type: () => undefined };
}

/** Whether test code wrote it. */
export function isWritten({ kind }: Value): boolean {
  return kind !== "real" && kind !== "declared" && kind !== "result";
}

/** A fake may also be made by a stub, as in `const makeRepo = jest.fn(() => ({ … }))`. */
export function isFake(value: Value): boolean {
  return isWritten(value) || value.kind === "result";
}
