import { registry, type Runner } from "../history/registry";
import { nothing } from "../spies/answers";
import { mocksEqual } from "./equality";

/** One `fn()` of the runner's own. */
interface Sentinel {
  (): void;
  mock: { calls: unknown[]; invocationCallOrder: number[] };
  mockClear(): unknown;
  mockImplementation(fn: () => void): unknown;
  getMockImplementation(): unknown;
}

interface Expect {
  addEqualityTesters?(testers: (typeof mocksEqual)[]): void;
}

/** The sentinel's own record is emptied when it is this long. */
const MAX_CALLS = 100;

/**
 * Joins the engine to a runner, by its public API alone. The sentinel always has an implementation and a call.
 * When its call is gone there was a clear, and when its implementation is gone, a reset.
 */
export function join(name: Runner["name"], makeSentinel: () => Sentinel, expect: Expect, failLater?: Runner["failLater"]): void {
  // A copy that was loaded before `resetModules` has done it all.
  if (registry.runner?.expect === expect) return;
  const sentinel = makeSentinel();
  registry.runner?.poll();
  sentinel.mockImplementation(nothing);
  sentinel();

  function poll(): void {
    if (sentinel.mock.calls.length) return;
    registry.clears++;
    if (!sentinel.getMockImplementation()) {
      registry.resets++;
      sentinel.mockImplementation(nothing);
    }
    sentinel();
  }

  let calls = 0;
  function nextCall(): number {
    if (++calls % MAX_CALLS === 0) sentinel.mockClear();
    sentinel();
    const order = sentinel.mock.invocationCallOrder;
    return order[order.length - 1];
  }

  registry.runner = { name, expect, added: new Set(), poll, nextCall, failLater };
  expect.addEqualityTesters?.([mocksEqual]);
}

/** Adds something to the runner's `expect`, unless another copy of the library has. */
export function addOnce(name: string, add: () => void): void {
  const { added } = registry.runner!;
  if (!added.has(name)) add();
  added.add(name);
}

export function outsideRunner(runner: string, option: string, cause: unknown): Error {
  const entry = `testquad/${runner.toLowerCase()}`;
  const message = `${entry} and ${entry}-mock-extended work only inside ${runner}, but one was loaded outside it.`;
  return new Error(`${message} Import it from a test file, or put ${option}: ["${entry}"] in ${runner}'s config.`, {
    cause,
  });
}
