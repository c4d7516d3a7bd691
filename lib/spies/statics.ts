// A function can have members of its own, as `log.warn` and a class's statics are.
import { INSPECT } from "../printing/print";
import { isStandardPrototype } from "../values/kind";
import { type AnyObject, prototypeOf } from "../values/reflect";
import { invoke, nothing } from "./answers";
import { isSpyMember } from "./runner-view/keys";
import type { Spy } from "./spy";

/** Node's `promisify` returns a function's member of this name, if it has one, and never calls the function. */
export const PROMISIFIED = Symbol.for("nodejs.util.promisify.custom");

const COMMON_FUNCTION_KEYS = new Set<PropertyKey>([
  "name",
  "length",
  "prototype",
  "arguments",
  "caller",
  INSPECT,
  Symbol.hasInstance,
]);

const isUncommon = (key: PropertyKey): boolean => !COMMON_FUNCTION_KEYS.has(key);

/** Copies to a spy's target the current members of a function that the spy runs. */
export function copyStatics(fn: object, target: object, spy: Spy, hasChoice: boolean): void {
  for (let owner = fn; owner === fn || !isStandardPrototype(owner); owner = prototypeOf(owner)!) {
    for (const key of Reflect.ownKeys(owner).filter(isUncommon)) {
      if (isSpyMember(key) || Object.hasOwn(target, key)) continue;
      const member = Object.getOwnPropertyDescriptor(owner, key)!;
      const enumerable = owner === fn && member.enumerable!;
      const copy = key === PROMISIFIED ? { value: promisified(spy, fn, () => hasChoice) } : member;
      Object.defineProperty(target, key, { ...copy, enumerable, configurable: true });
    }
  }
}

/**
 * What `promisify` returns for a double of `real`. The call is recorded as one of the double. If a stub takes the call,
 * the stub runs with a callback, as it would for a function with no promise form of its own.
 *
 * @param isTaken Whether something other than a stub in the spy's script may take the call.
 */
export function promisified(spy: Spy, real: object, isTaken?: (args: unknown[]) => boolean): object {
  return function promisified(this: unknown, ...args: unknown[]): unknown {
    const realForm = (real as AnyObject)[PROMISIFIED] as object;
    const asCalled = [...args, nothing];
    if (!spy.script.takes(asCalled) && !isTaken?.(asCalled))
      return spy.run({ thisValue: this, args }, (invocation) => invoke(realForm, invocation));
    return new Promise((resolve, reject) => {
      const callback = (error: unknown, value: unknown): void => (error ? reject(error) : resolve(value));
      invoke(spy.double.proxy, { thisValue: this, args: [...args, callback] });
    });
  };
}
