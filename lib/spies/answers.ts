import type { Call } from "../history/call";
import type { Double } from "../history/double";
import { stateOf } from "../values/brand";
import { isConstructor } from "../values/reflect";

/** A call that is being answered. */
export interface Invocation {
  readonly thisValue: unknown;
  readonly args: unknown[];
  /** It is set when the call was made with `new`. */
  readonly newTarget?: object | undefined;
  /** The double that it has reached, and its record there. The first spy to record it fills them in. */
  double?: Double | undefined;
  call?: Call | undefined;
  /** The same call at the spy around this one, which passed it on. */
  readonly outer?: Invocation | undefined;
}

/** What a call does. */
export type Answer = (invocation: Invocation) => unknown;

/**
 * Calls the user's function in the way that ours was called. It uses `new` if the caller did and the function allows
 * it.
 */
export function invoke(fn: object, { thisValue, args, newTarget }: Invocation): unknown {
  if (!newTarget || !isConstructor(fn)) return Reflect.apply(fn as () => unknown, thisValue, args);
  // A subclass keeps its own prototype. If `newTarget` is our proxy, the class that it stands for is used instead.
  return Reflect.construct(fn as () => unknown, args, (stateOf(newTarget) ? fn : newTarget) as () => unknown);
}

export function nothing(): void {}

export function throwing(error: unknown): () => never {
  return () => {
    throw error;
  };
}
