import type { RunnerSpy } from "../spies/runner-view/keys";
import type { Branded } from "../values/brand";
import type { MockObserver } from "./observer";

/** The engine's access to Jest or Vitest. A set-up entry, such as `testquad/jest`, provides it. */
export interface RunnerAdapter {
  readonly name: "jest" | "vitest";
  readonly expect: object;
  /** The equality tester that tells mocks apart. It has been added to `expect`. */
  readonly tester: unknown;
  /** The names of the extensions, such as a serializer, that have been added to `expect`. */
  readonly added: Set<string>;
  /** The `jest.fn()` or `vi.fn()` that numbers our calls. An older copy of the library does not expose it. */
  readonly sentinel?: RunnerSpy;
  /** Checks whether the runner has cleared or reset its mocks, and if so raises the registry's counters. */
  poll(): void;
  /** The runner's number for a call that is made now. */
  nextCall(): number;
  /** The observer of the running test. There is none if the runner's tests cannot be tracked. */
  witness(): MockObserver | undefined;
  /**
   * Fails the running test, or else the file, unless the returned function is called first. Throws if it can fail
   * neither.
   */
  failLater: ((failure: Error) => () => void) | undefined;
}

/** Runs before each call of any double, and may answer the call in place of the declared behaviour. */
export interface Interceptor {
  intercept(double: Branded, args: unknown[]): { answer(this: void): unknown; isRecorded: boolean } | undefined;
}

/** The engine's global state. It holds no double and no call, so a dropped mock is collected with its history. */
interface Registry {
  /** The number of the latest event, across all doubles. */
  order: number;
  /** Counts global clears. A history from before the latest is dropped when it is next used. */
  clears: number;
  /**
   * Counts the runner's resets. Stubs that `mockReturnValue` and the like made before the latest are dropped in the
   * same way.
   */
  resets: number;
  runner: RunnerAdapter | undefined;
  interceptor: Interceptor | undefined;
}

const KEY = Symbol.for("testquad.registry.4");

/**
 * It is on the global object, so that the ESM build, the CommonJS build and any reloaded copy share one order. It is
 * sealed because Jest deletes the members of what a test file left there, and a spy may be called after that.
 */
export const registry: Registry = ((globalThis as { [KEY]?: Registry })[KEY] ??= Object.seal({
  order: 0,
  clears: 0,
  resets: 0,
  runner: undefined,
  interceptor: undefined,
}));

/** The registries of earlier versions that are loaded too. The first counted its clears as `epoch`. */
function olderRegistries(): Record<string, number>[] {
  const globals = globalThis as Record<symbol, Record<string, number> | undefined>;
  return [1, 2, 3]
    .map((format) => globals[Symbol.for(`testquad.registry.${format}`)])
    .filter((each) => each !== undefined);
}

/** A number that grows whenever a double of an earlier version is used. */
export function olderVersionEventCount(): number {
  return olderRegistries().reduce((sum, { order }) => sum + order, 0);
}

export function clearAllHistory(): void {
  registry.clears++;
  for (const older of olderRegistries()) older["epoch" in older ? "epoch" : "clears"]++;
}
