// The calls of a `jest.fn()` or `vi.fn()`, and their order among other calls.
import { type Double, doubleOf, throwIfOtherVersion } from "../history/double";
import { registry } from "../history/registry";
import { withCallerStack, type EntryFunction } from "../printing/errors";
import { print } from "../printing/print";
import { isSpyMadeByRunner, runnerSpy, type RunnerSpy } from "../spies/runner-view/keys";
import { prototypeOf } from "../values/reflect";

/** A call, numbered by the runner. */
export interface NumberedCall {
  readonly order: number;
  readonly args: unknown[];
}

/** The function itself, if it is a mock that the runner made. */
export function runnerMockOf(fn: unknown, entry: EntryFunction): RunnerSpy | undefined {
  if (doubleOf(fn)) return undefined;
  throwIfOtherVersion(fn, entry);
  return isSpyMadeByRunner(fn) ? fn : undefined;
}

/** The calls of each of these, with numbers that give the true order of them all. Throws if that cannot be known. */
export function numberedCalls(sources: (Double | RunnerSpy)[], entry: EntryFunction, name: string): NumberedCall[][] {
  function refuse(reason: string): never {
    throw withCallerStack(new Error(`${name}() cannot tell the order of these calls. ${reason}`), entry);
  }

  function ofMock(mock: RunnerSpy): NumberedCall[] {
    const [calls, orders] = [runnerSpy.callsOf(mock), runnerSpy.ordersOf(mock)];
    if (calls.length !== orders.length)
      refuse(`The list of calls of ${print(mock)} was changed by hand. To empty it, use mockClear().`);
    return Array.from(calls, (args, index) => ({ order: orders[index], args }));
  }

  function ofSpy(spy: Double): NumberedCall[] {
    return spy.calls().map(({ runnerOrder, args }) => {
      if (runnerOrder !== undefined) return { order: runnerOrder, args };
      return refuse(
        `${spy.path()} is testquad's spy, and the runner counts its calls only once the set-up has loaded. Add ` +
          `"testquad/jest" to Jest's setupFilesAfterEnv, or "testquad/vitest" to Vitest's setupFiles.`,
      );
    });
  }

  const lists = sources.map((source) => (typeof source === "function" ? ofMock(source) : ofSpy(source)));
  const counted = sources
    .filter((_, index) => lists[index].length)
    .map((source) => (typeof source === "function" ? source : registry.runner?.sentinel));
  if (areFromTwoRealms(counted) || shareNumber(lists.flat()))
    refuse(
      "Their mocks come from two copies of jest-mock or @vitest/spy, as those of a new ModuleMocker() do, " +
        "and each copy counts calls by itself. Make them all with the runner's own fn(), or with spy().",
    );
  return lists;
}

/** Jest's own `jest-mock` runs outside the test's sandbox, and one that the test loads runs inside. */
function areFromTwoRealms(mocks: (RunnerSpy | undefined)[]): boolean {
  return new Set(mocks.flatMap((mock) => (mock ? [prototypeOf(runnerSpy.ordersOf(mock))] : []))).size > 1;
}

/**
 * Whether two different calls have the same number. One call may be in two lists: in Vitest, a call of an instance's
 * method is in its prototype's list too.
 */
function shareNumber(calls: NumberedCall[]): boolean {
  const argsByOrder = new Map(calls.map(({ order, args }) => [order, args]));
  return calls.some(({ order, args }) => argsByOrder.get(order) !== args);
}
