import type { Settlement } from "../values/promise";

/** A promise that `resolves` or `rejects` made, whose outcome needs no look. It shows a moment later, as to a subscriber. */
export interface KnownPromise extends Settlement {
  readonly promise: Promise<unknown>;
  hasSettled: boolean;
}

export type Outcome = "returned" | "threw" | "running";

/** The one record of a call. */
export interface Call {
  readonly order: number;
  /** Its place among the runner's own calls, where a set-up entry is loaded. */
  runnerOrder: number | undefined;
  readonly args: unknown[];
  thisValue: unknown;
  outcome: Outcome;
  value: unknown;
  foreseen: KnownPromise | undefined;
}

export function byOrder(a: { order: number }, b: { order: number }): number {
  return a.order - b.order;
}
