import { registry, type RunnerAdapter } from "../../history/registry";
import { nothing } from "../../spies/answers";
import { runnerSpy, type RunnerSpy } from "../../spies/runner-view/keys";
import { mocksEqual } from "./equality";
import type { ChecksReceiver } from "../fail-on/checks";

interface Expect {
  addEqualityTesters?(testers: (typeof mocksEqual)[]): void;
}

/** Knows which test is running. */
export type TestTracker = Pick<RunnerAdapter, "witness"> & ChecksReceiver;

/** For tests that cannot be tracked. They get no hints, and `failOn` gives this reason. */
export function untracked(reason: string): TestTracker {
  return { witness: () => undefined, hold: () => reason };
}

/** The sentinel's own record is emptied when it is this long. */
const MAX_CALLS = 100;

/**
 * Connects the engine to a runner, through a sentinel: one `jest.fn()` or `vi.fn()` that always has an implementation
 * and a call. If its call is gone, the runner has cleared its mocks. If its implementation is gone, the runner has
 * reset them. Before Vitest 3, a reset puts another implementation in its place.
 */
export function joinRunner(
  name: RunnerAdapter["name"],
  makeSentinel: () => RunnerSpy,
  expect: Expect,
  createTracker: () => TestTracker,
  failLater?: RunnerAdapter["failLater"],
): void {
  // A copy that was loaded before `resetModules` has done it all.
  if (registry.runner?.expect === expect) return;
  const sentinel = makeSentinel();
  registry.runner?.poll();
  runnerSpy.implement(sentinel, nothing);
  sentinel();

  function poll(): void {
    if (runnerSpy.wasCalled(sentinel)) return;
    registry.clears++;
    if (runnerSpy.implementationOf(sentinel) !== nothing) {
      registry.resets++;
      runnerSpy.implement(sentinel, nothing);
    }
    sentinel();
  }

  let calls = 0;
  function nextCall(): number {
    if (++calls % MAX_CALLS === 0) runnerSpy.clear(sentinel);
    sentinel();
    return runnerSpy.orderOfLastCall(sentinel);
  }

  const tracker = createTracker();
  const runner: RunnerAdapter & ChecksReceiver = {
    name,
    expect,
    tester: mocksEqual,
    added: new Set(),
    sentinel,
    poll,
    nextCall,
    failLater,
    witness: () => tracker.witness(),
    hold: (checks) => tracker.hold(checks),
  };
  registry.runner = runner;
  expect.addEqualityTesters?.([mocksEqual]);
}

/** Adds something to the runner's `expect`, unless another copy of the library has. */
export function addOnce(name: string, add: () => void): void {
  const { added } = registry.runner!;
  if (!added.has(name)) add();
  added.add(name);
}

export function outsideRunnerError(runner: string, option: string, cause: unknown): Error {
  const entry = `testquad/${runner.toLowerCase()}`;
  const message = `${entry} and ${entry}-mock-extended work only inside ${runner}, but one was loaded outside it.`;
  return new Error(`${message} Import it from a test file, or put ${option}: ["${entry}"] in ${runner}'s config.`, {
    cause,
  });
}
