// The empty function that is the target of a callable proxy. Its members are tidied only when someone inspects them,
// since that is slow and rarely needed.
import { INSPECT } from "../printing/print";
import { stateOf } from "../values/brand";
import type { AnyObject } from "../values/reflect";

/** Node prints a proxy's target and skips the traps, so the target itself has to know how to print the double. */
function inspect(this: object): string {
  return stateOf(this)?.label() ?? "[Function]";
}

export function createFunctionTarget(): object {
  const target = function spy(): void {};
  (target as unknown as AnyObject)[INSPECT] = inspect;
  return target;
}

/** Makes the inspect method non-enumerable. Call it before the target's members are described. */
export function hideInspectMethod(target: object): object {
  if ((target as AnyObject)[INSPECT] !== inspect) return target;
  // Bun compares two proxied functions by their enumerable members, so there each needs one that no other has.
  const own = function (this: object): string {
    return inspect.call(this);
  };
  Reflect.defineProperty(target, INSPECT, { value: own, enumerable: "Bun" in globalThis });
  return target;
}

/**
 * Every function has these keys, and rejects a write to them or even a read. A mock's type may have members of the same
 * names.
 */
export function isFunctionKey(key: PropertyKey): boolean {
  return key === "name" || key === "length" || key === "caller" || key === "arguments";
}

/** Makes a function target ready to hold members of any name. */
export function dropFunctionKeys(target: { name?: string; length?: number }): void {
  delete target.name;
  delete target.length;
  hideInspectMethod(target);
}
