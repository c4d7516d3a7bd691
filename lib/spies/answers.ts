import type { Call } from "../history/call";
import type { Double } from "../history/double";
import type { History } from "../history/history";
import { stateOf } from "../values/brand";
import { isConstructor } from "../values/reflect";

/** A call on its way down: the double that it has reached, its record there, and the spy that passed it on. */
export interface Trail {
  readonly double: Double;
  readonly history: History;
  readonly call: Call;
  readonly outer: Trail | undefined;
}

/** What a call does. `newTarget` is there when the call was made with `new`. */
export type Answer = (thisValue: unknown, args: unknown[], newTarget?: object, trail?: Trail) => unknown;

/** Runs the user's function as the caller ran ours: with `new`, where it can take that. */
export function invoke(fn: object, thisValue: unknown, args: unknown[], newTarget?: object): unknown {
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

export function self(this: unknown): unknown {
  return this;
}
