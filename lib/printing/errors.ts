import { print } from "./print";

/** The function of ours that the user's code called: a public function, or a proxy trap. */
export type EntryFunction = object;

/** Starts an error's stack at the line that called `entry`. */
export function withCallerStack<E extends Error>(error: E, entry: EntryFunction): E {
  (Error as { captureStackTrace?(error: E, above: EntryFunction): void }).captureStackTrace?.(error, entry);
  return error;
}

/** The error for bad input: who was called, what it needs, what it got, and how to fix it. */
export function badInput(entry: EntryFunction, name: string, needs: string, got: unknown, advice: string): TypeError {
  return withCallerStack(new TypeError(`${name}() needs ${needs}, but got ${print(got)}. ${advice}`), entry);
}

const OWN_ERRORS = Symbol.for("testquad.rising errors");

/**
 * Our errors whose stacks are still to be set. The set is on the global object, since an error may pass through another
 * copy of the library, which must not swallow it.
 */
const ownErrors = ((globalThis as { [OWN_ERRORS]?: WeakSet<object> })[OWN_ERRORS] ??= new WeakSet());

/**
 * Marks an error that is created where the entry function is not known. `withCallerStackIfOurs` sets its stack on the
 * way out.
 */
export function markAsOurs<E extends Error>(error: E): E {
  ownErrors.add(error);
  return error;
}

export function isMarkedAsOurs(error: unknown): boolean {
  return ownErrors.has(error as object);
}

/**
 * Starts the stack of one of our errors at the line that called `entry`. Whatever the user's code threw is left as it
 * is.
 */
export function withCallerStackIfOurs(error: unknown, entry: EntryFunction): unknown {
  return ownErrors.delete(error as object) ? withCallerStack(error as Error, entry) : error;
}

export function runWithCallerStack<T>(entry: EntryFunction, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw withCallerStackIfOurs(error, entry);
  }
}

/** How deep matching and copying go. It leaves half of a default call stack for the caller. */
export const MAX_NESTING = 1000;

export function tooDeep(work: string, advice: string): RangeError {
  return markAsOurs(new RangeError(`Cannot ${work} a value nested more than ${MAX_NESTING} levels deep. ${advice}`));
}
