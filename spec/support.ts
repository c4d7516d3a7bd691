import { mock, when } from "testquad";

/** `vi` under Vitest and `jest` under Jest. */
export const runner = typeof vi === "undefined" ? jest : vi;

export const isJest = typeof vi === "undefined";

/** Waits until every promise that can settle has. */
export const flush = () => new Promise((resolve) => setTimeout(resolve));

class Base {}

/** Each way to make a mock from a literal. */
export const modes = [
  ["mock", (partial) => mock(partial)],
  ["mock.strict", (partial) => mock.strict(partial)],
  ["mock.deep", (partial) => mock.deep(partial)],
  ["mock.of", (partial) => mock.of(Base, partial)],
  ["mock.from", (partial) => mock.from({}, partial)],
];

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

export function firstFrameOf(error) {
  return error.stack.split("\n").find((line) => line.startsWith("    at "));
}

/** Asserts an error's class and whole message, and that its stack starts in the spec that caused it. */
export function expectError(action, Class, message) {
  const error = thrownBy(action);
  expect(error.message).toBe(message);
  expect(error.constructor).toBe(Class);
  expect(firstFrameOf(error)).toMatch(/[\\/]spec[\\/].*\.ts:\d+/);
}

/** Why `when([expected])` refuses `actual`, or `undefined` if it takes it. */
export function mismatch(expected, actual) {
  try {
    when([expected], () => true)(actual);
    return undefined;
  } catch (error) {
    if (!error.message.includes("matches no case")) throw error;
    return error.message.slice(error.message.lastIndexOf("   argument 1") + "   argument 1".length).replace(/^:? /, "");
  }
}

export function nest(depth, wrap = (inner) => ({ inner }), leaf = 0) {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

/** What an action gave, or that it threw. */
export function outcomeOf(action) {
  try {
    return { gave: action() };
  } catch (error) {
    return { threw: error instanceof Error ? "an error" : error };
  }
}
