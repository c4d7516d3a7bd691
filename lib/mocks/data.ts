import { badInput, type EntryFunction } from "../printing/errors";
import { isObject } from "../values/brand";

/** Only so that an error can say why a query finds nothing in one. */
const dataValues = new WeakSet<object>();

/** `mock.data`: the very value that it is given. */
export function data(...args: unknown[]): unknown {
  const [value] = args;
  if (!args.length) throw badInput(data, "mock.data", "a value", value, "For an empty object, write mock.data({}).");
  if (isObject(value)) dataValues.add(value);
  return value;
}

/** For a function that needs a mock, and was given something else. */
export function throwIfMockData(value: unknown, entry: EntryFunction, name: string): void {
  if (!dataValues.has(value as object)) return;
  const advice = "mock.data() gives plain data, which has no record. Make it with mock(), or pass a spy that is in it.";
  throw badInput(entry, name, "a spy or mock", value, advice);
}
