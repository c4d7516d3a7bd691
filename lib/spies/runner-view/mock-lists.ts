import type { Call } from "../../history/call";
import type { Mirror } from "../../history/history";
import { returnedForeignThenable, settlementOf } from "../../history/settlement";
import { withCallerStack } from "../../printing/errors";

interface Result {
  type: string;
  value: unknown;
}

const RESULT_TYPES = { returned: "return", threw: "throw", running: "incomplete" };
const UNKNOWN =
  "Cannot tell how a spy's promise settled without running its then(): only a native promise can be looked into, " +
  "and only in Node. Write await expect(fn.mock.results[0].value).resolves instead, or stub it with resolves().";

export const LIST_NAMES = [
  "calls",
  "contexts",
  "instances",
  "invocationCallOrder",
  "results",
  "settledResults",
] as const;

/** The lists in a runner's `fn.mock`. They are updated at each call, so that they are live and cost nothing to read. */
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
    this.settledResults.push(hideUnknownType(settledResultOf(call), call));
  }

  ended(call: Call): void {
    const index = this.source.lastIndexOf(call);
    // A test may have emptied a list to clear it.
    if (index < 0 || index >= this.results.length) return;
    Object.assign(this.results[index], { type: RESULT_TYPES[call.outcome], value: call.value });
    if (index < this.settledResults.length) hideUnknownType(this.settledResults[index], call);
    this.contexts[index] = this.instances[index] = call.thisValue;
  }

  dropped(index: number): void {
    for (const name of LIST_NAMES) this[name].splice(index, 1);
  }
}

/** An item of `settledResults`. It looks at the promise when it is read, and not before. */
function settledResultOf(call: Call): Result {
  function type(): string {
    const known = settlementOf(call).type;
    if (known) return known;
    throw withCallerStack(new TypeError(UNKNOWN), type);
  }
  const shown = { enumerable: true, configurable: true };
  return Object.defineProperties(
    {},
    { type: { ...shown, get: type }, value: { ...shown, get: () => settlementOf(call).value } },
  ) as Result;
}

/**
 * Reading a `type` that cannot be known throws. This makes it non-enumerable, so that printing or copying `fn.mock`
 * does not.
 */
function hideUnknownType(result: Result, call: Call): Result {
  return returnedForeignThenable(call) ? Object.defineProperty(result, "type", { enumerable: false }) : result;
}
