import type { Answer } from "../history/call-log";
import { badInput, type Entry } from "../printing/errors";
import { invoke } from "./recorder";
import { spyOf } from "./spy-state";

/** Checks that a behaviour is a function, and gives the way to run it. */
export function answerOf(fn: unknown, entry: Entry, name: string): Answer {
  if (typeof fn !== "function")
    throw badInput(entry, name, "a function", fn, "To give back a value, use returns(value).");
  const inner = spyOf(fn);
  if (inner) return (thisValue, args, newTarget) => inner.run(thisValue, args, newTarget);
  return (thisValue, args, newTarget) => invoke(fn, thisValue, args, newTarget);
}

/** Gives the items in turn. The last repeats. */
export function inTurn<T>(items: T[]): () => T {
  let next = 0;
  return () => items[next < items.length - 1 ? next++ : next];
}

export function nothing(): void {}

export function throwing(error: unknown): () => never {
  return () => {
    throw error;
  };
}
