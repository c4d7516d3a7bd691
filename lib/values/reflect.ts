import { IS_SPY, runnerSpy, type RunnerSpy } from "../spies/runner-view/keys";
import { isObject, stateOf } from "./brand";

export type AnyObject = Record<PropertyKey, unknown>;

export function prototypeOf(value: object): object | null {
  return Object.getPrototypeOf(value) as object | null;
}

export function inherits(value: unknown, prototype: object): boolean {
  return Object.prototype.isPrototypeOf.call(prototype, value as object);
}

/** An own member's value. Runs no getter. */
export function ownValue(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}

/** The object that has this member as its own: the value itself, or one of its prototypes. */
export function ownerOf(value: object, key: PropertyKey): object | null {
  let owner: object | null = value;
  while (owner && !Object.hasOwn(owner, key)) owner = prototypeOf(owner);
  return owner;
}

/** A member's value, own or inherited. Runs no getter. */
export function dataValue(value: object, key: PropertyKey): unknown {
  const owner = ownerOf(value, key);
  return owner ? ownValue(owner, key) : undefined;
}

export function isEnumerable(owner: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(owner, key);
}

export function enumerableKeys(value: object): (string | symbol)[] {
  const symbols = Object.getOwnPropertySymbols(value).filter((key) => isEnumerable(value, key));
  return symbols.length ? [...Object.keys(value), ...symbols] : Object.keys(value);
}

/** Adds a member as an assignment would, but bypasses setters, `__proto__` and read-only members. */
export function defineValue(owner: object, key: PropertyKey, value: unknown): boolean {
  return Reflect.defineProperty(owner, key, { value, writable: true, enumerable: true, configurable: true });
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as AnyObject).then === "function";
}

/** Marks the promise that a passing `received()` check returns. There is nothing left to wait for in that promise. */
export const PASSED = Symbol.for("testquad.passed");

/** Whether the function that returned this result is still running. */
export function isStillRunning(result: unknown): result is PromiseLike<unknown> {
  return isThenable(result) && !(PASSED in result);
}

export function isAsyncFunction(fn: object): boolean {
  return dataValue(fn, Symbol.toStringTag) === "AsyncFunction";
}

export function isConstructor(fn: object): boolean {
  try {
    Reflect.construct(Object, [], fn as ObjectConstructor);
    return true;
  } catch {
    return false;
  }
}

/** The protocol that our matchers share with Jest's and Vitest's. */
export interface AsymmetricMatcher {
  asymmetricMatch(actual: unknown, testers?: unknown[]): unknown;
  toAsymmetricMatcher?(): string;
  toString(): string;
  sample?: unknown;
}

/** Under this key, our own matchers have a rule that can say why a value does not match. */
export const RULE = Symbol.for("testquad.rule.2");

export function isMatcher(value: unknown): value is AsymmetricMatcher {
  try {
    if (!isObject(value) || !("asymmetricMatch" in value) || stateOf(value)) return false;
    if (RULE in value) return true;
    const method = dataValue(value, "asymmetricMatch");
    return typeof method === "function" && !isAutoMockedMethod(method);
  } catch {
    return false; // a revoked proxy
  }
}

/**
 * Another library's mock creates a spy for any member that is read, and a runner reads `asymmetricMatch`. Such a spy
 * does not make the mock a matcher.
 */
function isAutoMockedMethod(method: object): boolean {
  if (ownValue(method, IS_SPY) !== true) return false;
  return "calledWith" in method || !runnerSpy.implementationOf(method as RunnerSpy);
}

/** Whether `using` or `await using` calls this member. The symbols may be a polyfill's, or come after we load. */
export function isDisposal(key: PropertyKey): boolean {
  return typeof key === "symbol" && /^(Symbol|nodejs)\.(dispose|asyncDispose)$/.test(key.description ?? "");
}

/**
 * The descriptor that results when a member like `shown` is redefined with `descriptor`. If it changes between a value
 * and an accessor, only `enumerable` and `configurable` carry over.
 */
export function mergeDescriptors(
  shown: PropertyDescriptor | undefined,
  descriptor: PropertyDescriptor,
): PropertyDescriptor {
  const changesKind =
    shown && ("value" in shown ? ["get", "set"] : ["value", "writable"]).some((field) => field in descriptor);
  const kept = changesKind ? { enumerable: shown.enumerable!, configurable: shown.configurable! } : shown;
  return { ...kept, ...descriptor };
}
