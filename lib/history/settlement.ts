// How a promise that a spy gave has settled. To subscribe to it would hide a rejection that the code under test forgot,
// so it is left alone until a test asks.
import { isObject } from "../values/brand";
import { isNativePromise, lookInside, type Settlement } from "../values/promise";
import type { Members } from "../values/reflect";

/** The promises that we made, and those that were seen to have settled. */
const known = new WeakMap<object, Settlement>();

const PENDING: Settlement = { type: "incomplete", value: undefined };

/** Whether this has a `then` whose outcome cannot be seen without running it: a library's promise, or a lazy query. */
export function isForeignThenable(value: unknown): boolean {
  try {
    return isObject(value) && "then" in value && !known.has(value) && !isNativePromise(value);
  } catch {
    return false; // a revoked proxy
  }
}

function hasThen(value: unknown): value is object {
  try {
    return isObject(value) && typeof (value as Members).then === "function";
  } catch {
    return false;
  }
}

/** What became of a call's result. Anything but a promise is fulfilled at once. With no way to know, it has no type. */
export function settlementOf(result: unknown): Partial<Settlement> {
  if (!hasThen(result)) return { type: "fulfilled", value: result };
  const settlement = known.get(result);
  if (settlement) return settlement;
  const seen = lookInside(result);
  if (!seen || !isNativePromise(result)) return { value: seen ? seen.value : result };
  if (seen.type !== "incomplete") known.set(result, seen);
  return seen;
}

/** Notes the outcome of a promise of ours. It shows a moment later, as it would to a subscriber. */
function foreseen(promise: Promise<unknown>, settlement: Settlement): Promise<unknown> {
  const shown = { ...PENDING };
  known.set(promise, shown);
  void Promise.resolve().then(() => void Object.assign(shown, settlement));
  return promise;
}

export function resolved(value: unknown): Promise<unknown> {
  const promise = Promise.resolve(value);
  return isObject(value) && "then" in value ? promise : foreseen(promise, { type: "fulfilled", value });
}

export function rejected(error: unknown): Promise<unknown> {
  return foreseen(Promise.reject(error), { type: "rejected", value: error });
}
