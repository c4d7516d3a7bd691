import { INSPECT } from "../printing/print";
import { stateOf } from "../values/brand";

function blank(): void {}

// Node prints a proxy's target and skips the traps, so the target itself has to know how.
Object.setPrototypeOf(
  blank,
  Object.create(Function.prototype, {
    [INSPECT]: {
      value(this: object) {
        return stateOf(this)?.label() ?? "[Function]";
      },
    },
  }) as object,
);

export const BLANK_NAME = blank.bind(undefined).name;

/**
 * The target for a proxy that can be called and constructed. It is a bound function because that has no
 * `prototype`, `caller` or `arguments` of its own, which a proxy would be forced to show as they are.
 */
export function blankFunction(): object {
  return blank.bind(undefined);
}

/** The same, without a `name` or `length`, for a proxy on which those are members like any other. */
export function bareFunction(): object {
  const fn: { name?: string; length?: number } = blankFunction();
  delete fn.length;
  delete fn.name;
  return fn;
}
