import type { Double } from "../history/double";

/** What makes one kind of mock differ from another. `M` is the mock, and only `unset` is needed. */
export interface ModeFor<M> {
  /** What a read of an unset member returns. */
  unset(mock: M, key: PropertyKey): unknown;
  /** The mode of a supplied member, if it is to be read as a mock. */
  modeOf?(value: object): ModeFor<M> | undefined;
  /** Whether only the mock's own members count as set. What it inherits is then unset, and a write bypasses it. */
  readonly ownMembersOnly?: boolean;
  /** Whether an invented function has a `name` and a `length`. Otherwise they are unset, like any member. */
  readonly keepsNameAndLength?: boolean;
  /** The `name` that such a function has, if it is not its target's. */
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

  // The rest are for a mode whose unset members show in reflection, such as `in` and `Object.keys`.

  has?(mock: M, key: PropertyKey): boolean;
  describe?(mock: M, key: PropertyKey): PropertyDescriptor | undefined;
  /** All the own keys, the set ones too. */
  keys?(mock: M): (string | symbol)[];
  delete?(mock: M, key: PropertyKey): void;
  /** The prototype of what the mock stands for. */
  prototype?(): object | null;
  /** Whether freezing or sealing the mock makes all of its `keys` its own. Otherwise the unset ones stop showing. */
  readonly freezesUnsetMembers?: boolean;
}
