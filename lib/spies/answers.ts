import type { Call } from "../history/call";
import type { Double } from "../history/double";
import { stateOf } from "../values/brand";
import { isConstructor } from "../values/reflect";

/** A call on its way to an answer. */
export interface Invocation {
  readonly thisValue: unknown;
  readonly args: unknown[];
  /** It is there when the call was made with `new`. */
  readonly newTarget?: object | undefined;
  /** The double that it has reached, and its record there. The first spy to record it fills them in. */
  double?: Double | undefined;
  call?: Call | undefined;
  /** The same call at the spy around this one, which passed it on. */
  readonly outer?: Invocation | undefined;
}

/** What a call does. */
export type Answer = (invocation: Invocation) => unknown;

/** Runs the user's function as the caller ran ours: with `new`, where it can take that. */
export function invoke(fn: object, { thisValue, args, newTarget }: Invocation): unknown {
  if (!newTarget || !isConstructor(fn)) return Reflect.apply(fn as () => unknown, thisValue, args);
  // A subclass keeps its own prototype. Our proxy gives way to the class that it stands for.
  return Reflect.construct(fn as () => unknown, args, (stateOf(newTarget) ? fn : newTarget) as () => unknown);
}

export function nothing(): void {}

export function throwing(error: unknown): () => never {
  return () => {
    throw error;
  };
}
