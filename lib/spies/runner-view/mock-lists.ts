import type { Call } from "../../history/call";
import type { Mirror } from "../../history/history";

interface Result {
  type: string;
  value: unknown;
}

const RESULT_TYPES = { returned: "return", threw: "throw", running: "incomplete" };
const SETTLED_TYPES = { returned: "fulfilled", threw: "rejected", running: "incomplete" };

export const LIST_NAMES = [
  "calls",
  "contexts",
  "instances",
  "invocationCallOrder",
  "results",
  "settledResults",
] as const;

/** The lists in a runner's `fn.mock`. They follow the calls, so that they are live and cost nothing to read. */
export class MockLists implements Mirror {
  readonly calls: unknown[][] = [];
  readonly contexts: unknown[] = [];
  readonly instances: unknown[] = [];
  readonly invocationCallOrder: number[] = [];
  readonly results: Result[] = [];
  readonly settledResults: Result[] = [];

  constructor(private readonly source: readonly Call[]) {
    for (const call of source) this.began(call);
  }

  began(call: Call): void {
    this.calls.push([...call.args]);
    this.contexts.push(call.thisValue);
    this.instances.push(call.thisValue);
    this.invocationCallOrder.push(call.runnerOrder ?? call.order);
    this.results.push({ type: RESULT_TYPES[call.outcome], value: call.value });
    this.settledResults.push({
      get type() {
        return call.settlement?.state ?? SETTLED_TYPES[call.outcome];
      },
      get value() {
        return (call.settlement ?? call).value;
      },
    });
  }

  ended(call: Call): void {
    const index = this.source.lastIndexOf(call);
    // A test may have emptied a list to clear it.
    if (index >= this.results.length) return;
    Object.assign(this.results[index], { type: RESULT_TYPES[call.outcome], value: call.value });
    this.contexts[index] = this.instances[index] = call.thisValue;
  }

  dropped(index: number): void {
    for (const name of LIST_NAMES) this[name].splice(index, 1);
  }
}
