import { INSPECT } from "../printing/print";
import { stateOf } from "../values/brand";
import type { Members } from "../values/reflect";

/** Node prints a proxy's target and skips the traps, so the target itself has to know how. */
function inspect(this: object): string {
  return stateOf(this)?.label() ?? "[Function]";
}

/**
 * The target for a proxy that can be called and constructed.
 * Its handler must `tidy` it before it shows a descriptor: to do that here would cost more than all the rest of a spy.
 */
export function blankFunction(): object {
  const blank = function spy(): void {};
  (blank as unknown as Members)[INSPECT] = inspect;
  return blank;
}

export function tidy(blank: object): object {
  if ((blank as Members)[INSPECT] !== inspect) return blank;
  // Bun compares two proxied functions by their enumerable members, so there each needs one that no other has.
  const own = function (this: object): string {
    return inspect.call(this);
  };
  Reflect.defineProperty(blank, INSPECT, { value: own, enumerable: "Bun" in globalThis });
  return blank;
}

/** For a proxy on which `name` and `length` are members like any other. */
export function strip(blank: { name?: string; length?: number }): object {
  delete blank.name;
  delete blank.length;
  return tidy(blank);
}
