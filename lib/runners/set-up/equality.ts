import { doubleOf } from "../../history/double";
import { mockOf } from "../../mocks/mock";
import { enumerableKeys } from "../../values/reflect";

interface Context {
  equals(a: unknown, b: unknown, testers: never, strict: boolean): boolean;
}

/** Whether no other value equals this one, not even an empty object. */
export function isUnique(value: unknown): boolean {
  const mock = mockOf(value);
  return mock?.mode.isUnique?.(mock) === true;
}

export function isNestedLiteral(value: unknown): boolean {
  return mockOf(value)?.isNested() === true;
}

/** Whether it was made from this very object, and so equals it whatever has been invented since. */
export function isMockOf(value: unknown, literal: unknown): boolean {
  return literal !== undefined && mockOf(value)?.members.literal === literal;
}

const isMark = (value: unknown): boolean => typeof value === "symbol" && value.description === "testquad.mock";

/** Whether the values being compared are inside two mocks that have members. */
let isInside = false;

/**
 * A tester for the runner's `expect`. Two mocks with nothing supplied have the same structure, though one may be a
 * database and the other a logger. So empty mocks are unequal, unless they are literals nested in mocks that are
 * otherwise equal.
 */
export function mocksEqual(this: Context, a: unknown, b: unknown, testers: unknown): boolean | undefined {
  const [first, second] = [doubleOf(a), doubleOf(b)];
  if ((first && first === second) || isMockOf(a, b) || isMockOf(b, a)) return true;
  // Spreading an empty mock copies its unique symbol, but the copy is not a mock, so the symbols must not make it
  // differ.
  if (isMark(a) && isMark(b)) return true;
  // Which is the expected one depends on the matcher. To `toMatchObject`, `a` is the value and `b` a part of it.
  if (isUnique(b) || (isUnique(a) && !this.equals({ more: true }, {}, testers as never, false))) return false;
  if (!first || !second || Array.isArray(a)) return undefined;
  const empty = [first, second].filter(({ proxy }) => !enumerableKeys(proxy).length);
  if (empty.length) return isInside && empty.some(({ proxy }) => isNestedLiteral(proxy)) ? undefined : false;
  if (isInside) return undefined;

  isInside = true;
  try {
    // A tester is not told how strict to be, and what is strictly equal is equal in every way.
    return this.equals(a, b, testers as never, true) || undefined;
  } finally {
    isInside = false;
  }
}
