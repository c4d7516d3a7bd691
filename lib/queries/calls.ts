import { byOrder, type CallOutcome } from "../history/call";
import type { EntryFunction } from "../printing/errors";
import { runnerSpy } from "../spies/runner-view/keys";
import type { ArgumentsOf, Callable, RunnersMock } from "../types/functions";
import type { AnyFunction, ResultOf } from "../types/overloads";
import type { Untyped } from "../types/partial";
import { numberedCalls, runnerMockOf } from "./runner-mocks";
import { recorderOf } from "./target";

function merge<T>(fns: unknown[], entry: EntryFunction, name: string, read: (fn: unknown, args: unknown[]) => T): T[] {
  const sources = fns.map((fn) => runnerMockOf(fn, entry) ?? recorderOf(fn, entry, name));
  const ours = sources.filter((source) => typeof source !== "function");
  // Node prints a function's name from the proxy's target, which a spy fills in when it is asked.
  for (const { kind, proxy } of ours) if (kind === "spy") Reflect.getOwnPropertyDescriptor(proxy, "name");
  const lists = ours.length < fns.length ? numberedCalls(sources, entry, name) : ours.map((spy) => spy.calls());
  const calls = lists.flatMap((list, index) =>
    list.map(({ order, args }) => ({ order, item: read(fns[index], args) })),
  );
  return calls.sort(byOrder).map(({ item }) => item);
}

/**
 * The arguments of each call, oldest first. It takes a spy, a `jest.fn()` or a `vi.fn()`.
 *
 * @example
 * const add: (a: number, b: number) => void = spy();
 * add(1, 2);
 * add(3, 8);
 * expect(callsOf(add)).toStrictEqual([[1, 2], [3, 8]]);
 */
export function callsOf<F>(fn: F): ArgumentsOf<F>[] {
  const mock = runnerMockOf(fn, callsOf);
  // Jest's own arrays are of another realm, which a strict comparison would notice.
  if (mock) return Array.from(runnerSpy.callsOf(mock), (args) => [...args] as never);
  return recorderOf(fn, callsOf, "callsOf")
    .calls()
    .map((call) => call.args.slice() as never);
}

/**
 * The calls to all of these, in order, each as the function and then its arguments.
 *
 * @example
 * const [open, write] = [spy(), spy()];
 * open("a.txt");
 * write("hi");
 * expect(callsOfAll(write, open)).toStrictEqual([[open, "a.txt"], [write, "hi"]]);
 */
export function callsOfAll(...fns: (Callable | RunnersMock | undefined)[]): Untyped[][] {
  return merge(fns, callsOfAll, "callsOfAll", (fn, args) => [fn, ...args]);
}

/**
 * Which of these was called at each call, in order.
 *
 * @example
 * const [open, close] = [spy(), spy()];
 * open();
 * close();
 * expect(callOrderOf(close, open)).toStrictEqual([open, close]);
 */
export function callOrderOf(...fns: (Callable | RunnersMock | undefined)[]): AnyFunction[] {
  return merge(fns, callOrderOf, "callOrderOf", (fn) => fn as AnyFunction);
}

/**
 * Whether a spy was called, and how often.
 *
 * @example
 * expect(callDetailsOf(spy())).toStrictEqual({ called: false, callCount: 0 });
 */
export function callDetailsOf(fn: Callable | RunnersMock | undefined): { called: boolean; callCount: number } {
  const mock = runnerMockOf(fn, callDetailsOf);
  const callCount = (mock ? runnerSpy.callsOf(mock) : recorderOf(fn, callDetailsOf, "callDetailsOf").calls()).length;
  return { called: callCount > 0, callCount };
}

type CallRecord<F> = { args: ArgumentsOf<F>; thisValue: unknown } & (
  { outcome: "returned"; value: ResultOf<F> } | { outcome: Exclude<CallOutcome, "returned">; value: unknown }
);

/**
 * Each call in full: its arguments, its `this`, how it ended, and what it returned or threw.
 *
 * @example
 * const double = spy((n: number) => n * 2);
 * double(4);
 * expect(recordsOf(double)).toStrictEqual([{ args: [4], thisValue: undefined, outcome: "returned", value: 8 }]);
 */
export function recordsOf<F>(fn: F): CallRecord<F>[] {
  return recorderOf(fn, recordsOf, "recordsOf")
    .calls()
    .map(({ args, thisValue, outcome, value }) => ({ args: [...args], thisValue, outcome, value }) as never);
}
