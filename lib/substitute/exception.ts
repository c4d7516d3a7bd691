/**
 * What a failed `received()`, `didNotReceive()` or `Substitute.inOrder` throws.
 *
 * @example
 * const door = Substitute.for<{ open(): void }>();
 * expect(() => door.received().open()).toThrow(SubstituteException);
 */
export class SubstituteException extends Error {
  override name = "SubstituteException";
}
