export type Outcome = "returned" | "threw" | "running";

/** The one record of a call. */
export interface Call {
  readonly order: number;
  /** Its place among the runner's own calls, where a set-up entry is loaded. */
  readonly runnerOrder: number | undefined;
  readonly args: unknown[];
  thisValue: unknown;
  outcome: Outcome;
  value: unknown;
}

export function byOrder(a: { order: number }, b: { order: number }): number {
  return a.order - b.order;
}
