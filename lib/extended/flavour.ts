/**
 * Where jest-mock-extended and vitest-mock-extended differ. Comments in this folder call those two libraries "the
 * originals".
 */
export interface Flavour {
  /** What the runner calls a spy with no name. Snapshots depend on it. */
  spyName: string;
  /** Whether a reset keeps `fallbackMockImplementation`, as Vitest's keeps what was given to `fn()`. */
  keepsFallback: boolean;
  /** Whether `mockClear` and `mockReset` reach into a supplied literal. */
  reachesLiterals: boolean;
  /** How `calledWith` compares an argument that is not a matcher. */
  equals(expected: unknown, actual: unknown): boolean;
  /** The keys that are not invented. `configure` sets them. */
  ignored: readonly PropertyKey[] | undefined;
}

export interface Options {
  deep?: boolean | undefined;
  /** For `stub()`: every read returns a new spy, so nothing that is done to it can be seen. */
  forgets?: boolean;
  useActualToJSON?: boolean | undefined;
  fallbackMockImplementation?: ((...args: any[]) => unknown) | undefined;
}
