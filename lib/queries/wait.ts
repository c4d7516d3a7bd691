import { withCallerStack, badInput } from "../printing/errors";
import type { ArgumentsOf } from "../types/functions";
import { afterRealTime } from "./real-time";
import { recorderOf } from "./target";

/** A timer takes no more than a 32-bit delay. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/**
 * A promise of the arguments of call number `count`, at once if it has happened.
 * It rejects after `timeout` milliseconds of real time, under fake timers too.
 *
 * @example
 * const done = spy();
 * setTimeout(() => done("ok"), 5);
 * expect(await waitForCall(done)).toStrictEqual(["ok"]);
 */
export function waitForCall<F>(fn: F, options: { count?: number; timeout?: number } = {}): Promise<ArgumentsOf<F>> {
  const double = recorderOf(fn, waitForCall, "waitForCall");
  const bad = (needs: string, got: unknown): TypeError =>
    badInput(waitForCall, "waitForCall", needs, got, "Write waitForCall(fn, { count: 2, timeout: 500 }).");
  if (typeof options !== "object" || options === null) throw bad("an object of options", options);
  const { count = 1, timeout = 1000 } = options;
  if (!Number.isInteger(count) || count < 1) throw bad("a whole count from 1", count);
  if (typeof timeout !== "number" || !(timeout >= 0 && timeout <= MAX_TIMEOUT))
    throw bad(`a timeout from 0 to ${MAX_TIMEOUT}`, timeout);

  const awaited = (): ArgumentsOf<F> => [...double.calls()[count - 1].args] as never;
  if (double.calls().length >= count) return Promise.resolve(awaited());

  // Made now, while the user's line is on the stack.
  const error = withCallerStack(
    new Error(`${double.path()} did not get call ${count} within ${timeout} ms.`),
    waitForCall,
  );
  return new Promise((resolve, reject) => {
    const stop = (): void => {
      cancel();
      unwatch();
    };
    const unwatch = double.watch(() => {
      if (double.calls().length < count) return;
      resolve(awaited());
      stop();
    });
    const cancel = afterRealTime(timeout, () => {
      reject(error);
      stop();
    });
  });
}
