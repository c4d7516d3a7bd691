import type { Double } from "../history/double";

/** What makes one kind of mock differ from another. `M` is the mock, and only `unset` is needed. */
export interface ModeFor<M> {
  /** What a read of an unset member gives. */
  unset(mock: M, key: PropertyKey): unknown;
  /** The mode that a supplied member takes, if it is to be read as a mock. */
  modeOf?(value: object): ModeFor<M> | undefined;
  /** With this, an invented function keeps its `name` and `length`. Without it they are unset, like any member. */
  functionName?(mock: M): string;
  /** Whether no other value equals the mock, not even an empty object. */
  isUnique?(mock: M): boolean;
  label?(mock: M): string | undefined;
  /** What the methods of a mocked instance get as `this`, in place of the instance. */
  thisFor?(mock: M): object | undefined;
  /** Whether other proxies may stand for the mock, as Vitest's around a module does. */
  readonly hasFaces?: boolean;
  /** A double that is cleared and reset with the mock, and may be unused, but is kept out of the timeline. */
  readonly extra?: Double | undefined;

  // For a mode whose unset members show when the mock is looked over.

  has?(mock: M, key: PropertyKey): boolean;
  describe?(mock: M, key: PropertyKey): PropertyDescriptor | undefined;
  /** All the own keys, the set ones too. */
  keys?(mock: M): (string | symbol)[];
  delete?(mock: M, key: PropertyKey): void;
  /** The prototype of what the mock stands for. With this, whatever the mock would inherit counts as unset. */
  prototype?(): object | null;
}
