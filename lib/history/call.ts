import type { Settlement } from "../values/promise";

/**
 * A promise that `resolves` or `rejects` made, so its result is known without inspecting it. It counts as settled a
 * moment later, when a `then` callback would see it.
 */
export interface KnownPromise extends Settlement {
  readonly promise: Promise<unknown>;
  hasSettled: boolean;
}

export type CallOutcome = "returned" | "threw" | "running";

/** The one record of a call. */
export interface Call {
  readonly order: number;
  /** Its number in the order of the runner's own calls. It has one only if a set-up entry is loaded. */
  runnerOrder: number | undefined;
  readonly args: unknown[];
  thisValue: unknown;
  outcome: CallOutcome;
  value: unknown;
  foreseen: KnownPromise | undefined;
}

export function byOrder(a: { order: number }, b: { order: number }): number {
  return a.order - b.order;
}
