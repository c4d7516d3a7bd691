import { badInput, type EntryFunction } from "../printing/errors";
import { isObject } from "../values/brand";

/**
 * The values that were passed to `mock.data`. They are kept only so that an error can say why a query finds nothing in
 * one.
 */
const dataValues = new WeakSet<object>();

/** `mock.data`: returns its argument unchanged. */
export function data(...args: unknown[]): unknown {
  const [value] = args;
  if (!args.length) throw badInput(data, "mock.data", "a value", value, "For an empty object, write mock.data({}).");
  if (isObject(value)) dataValues.add(value);
  return value;
}

/** Throws if a function that needs a mock was given a value from `mock.data`. */
export function throwIfMockData(value: unknown, entry: EntryFunction, name: string): void {
  if (!dataValues.has(value as object)) return;
  const advice = "mock.data() gives plain data, which has no record. Make it with mock(), or pass a spy that is in it.";
  throw badInput(entry, name, "a spy or mock", value, advice);
}
