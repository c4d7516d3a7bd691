import type { Double } from "./double";

/** All the global state there is. It holds no double and no call, so a dropped mock is collected with its history. */
interface Registry {
  /** The number of the latest event, across all doubles. */
  order: number;
  /** Counts global clears. A history from an earlier epoch is dropped when it is next used. */
  epoch: number;
  /** Set during a `Substitute.inOrder` block, where it takes each call in place of the double. */
  rehearsal: ((double: Double, args: unknown[]) => void) | undefined;
}

const KEY = Symbol.for("testquad.registry.1");

/** On the global object, so that the ESM build, the CommonJS build and any reloaded copy share one order. */
export const registry: Registry = ((globalThis as { [KEY]?: Registry })[KEY] ??= {
  order: 0,
  epoch: 0,
  rehearsal: undefined,
});
