// How a promise that a spy returned has settled. Subscribing to it would hide a rejection that the code under test
// forgot to handle, so it is left alone until a test asks.
import { isObject } from "../values/brand";
import { isNativePromise, inspectPromise, type Settlement } from "../values/promise";
import type { AnyObject } from "../values/reflect";
import type { Call, KnownPromise } from "./call";

/**
 * The latest promise that we made, until it settles. The call that returns it finds it here, which is far quicker than
 * a `WeakMap`.
 */
let latest: KnownPromise | undefined;

export function knownPromiseOf(result: unknown): KnownPromise | undefined {
  return latest && latest.promise === result ? latest : undefined;
}

/**
 * Whether a call returned a thenable whose outcome cannot be seen without running it: a library's promise, or a lazy
 * query.
 */
export function returnedForeignThenable({ outcome, value, foreseen }: Call): boolean {
  try {
    return outcome === "returned" && !foreseen && isObject(value) && "then" in value && !isNativePromise(value);
  } catch {
    return false; // a revoked proxy
  }
}

function hasThen(value: unknown): value is object {
  try {
    return isObject(value) && typeof (value as AnyObject).then === "function";
  } catch {
    return false; // a revoked proxy
  }
}

const PENDING: Settlement = { type: "incomplete", value: undefined };

/**
 * How a call's result has settled. Anything but a promise is fulfilled at once. If the state cannot be known, `type` is
 * missing.
 */
export function settlementOf({ outcome, value, foreseen }: Call): Partial<Settlement> {
  if (outcome !== "returned") return outcome === "threw" ? { type: "rejected", value } : PENDING;
  if (foreseen) return foreseen.hasSettled ? foreseen : PENDING;
  if (!hasThen(value)) return { type: "fulfilled", value };
  const seen = inspectPromise(value);
  return seen && isNativePromise(value) ? seen : { value: seen ? seen.value : value };
}

function rememberSettlement(promise: Promise<unknown>, type: Settlement["type"], value: unknown): Promise<unknown> {
  const foreseen = (latest = { promise, type, value, hasSettled: false as boolean });
  void (type === "fulfilled" ? promise : Promise.resolve()).then(() => {
    foreseen.hasSettled = true;
    latest = undefined;
  });
  return promise;
}

export function resolved(value: unknown): Promise<unknown> {
  const promise = Promise.resolve(value);
  return isObject(value) && "then" in value ? promise : rememberSettlement(promise, "fulfilled", value);
}

export function rejected(error: unknown): Promise<unknown> {
  return rememberSettlement(Promise.reject(error), "rejected", error);
}
