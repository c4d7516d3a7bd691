// A function can have members of its own, as `log.warn` and a class's statics are.
import { INSPECT } from "../printing/print";
import { isStandardPrototype } from "../values/kind";
import { type Members, prototypeOf } from "../values/reflect";
import { invoke, nothing } from "./answers";
import type { Recorder } from "./recorder";
import { isSpyMember } from "./runner-view";

/** Node's `promisify` gives a function's member of this name, if it has one, and never calls the function. */
export const PROMISIFIED = Symbol.for("nodejs.util.promisify.custom");

const EVERY_FUNCTIONS = new Set<PropertyKey>([
  "name",
  "length",
  "prototype",
  "arguments",
  "caller",
  INSPECT,
  Symbol.hasInstance,
]);

/** Gives a spy's target the members of a function that the spy runs, as they are now. */
export function copyStatics(fn: object, target: object, spy: Recorder): void {
  for (let owner = fn; owner === fn || !isStandardPrototype(owner); owner = prototypeOf(owner)!) {
    for (const key of Reflect.ownKeys(owner)) {
      if (EVERY_FUNCTIONS.has(key) || isSpyMember(key) || Object.hasOwn(target, key)) continue;
      const member = Object.getOwnPropertyDescriptor(owner, key)!;
      const enumerable = owner === fn && member.enumerable!;
      const copy = key === PROMISIFIED ? { value: promisified(spy, fn) } : member;
      Object.defineProperty(target, key, { ...copy, enumerable, configurable: true });
    }
  }
}

/**
 * What `promisify` gives for a double of `real`. The call is recorded as one of the double. If a stub takes it,
 * that runs with a callback, as it would for a function with no promise form of its own.
 */
export function promisified(double: Recorder, real: object): object {
  return function promisified(this: unknown, ...args: unknown[]): unknown {
    if (!double.isStubbed([...args, nothing])) {
      return double.run(this, args, undefined, undefined, () =>
        invoke((real as Members)[PROMISIFIED] as object, this, args),
      );
    }
    return new Promise((resolve, reject) => {
      const callback = (error: unknown, value: unknown): void => (error ? reject(error) : resolve(value));
      invoke(double.proxy, this, [...args, callback]);
    });
  };
}
