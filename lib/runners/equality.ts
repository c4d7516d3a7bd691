import { doubleOf } from "../history/double";
import { enumerableKeys } from "../values/reflect";

interface Context {
  equals(a: unknown, b: unknown, testers: never, strict: boolean): boolean;
}

const isMark = (value: unknown): boolean => typeof value === "symbol" && value.description === "testquad.mock";

/** Whether the comparison has come down from two mocks that have members. */
let isInside = false;

/**
 * A tester for the runner's `expect`. Two mocks with nothing supplied have the same structure, though one may be a
 * database and the other a logger. Two empty literals are equal only as parts of mocks that are.
 */
export function mocksEqual(this: Context, a: unknown, b: unknown, testers: unknown): boolean | undefined {
  const [first, second] = [doubleOf(a), doubleOf(b)];
  if ((first && first === second) || first?.standsFor(b) || second?.standsFor(a)) return true;
  // A spread takes a bare mock's mark with it, but is no mock.
  if (isMark(a) && isMark(b)) return true;
  if (second?.equalsOnlyItself()) return false;
  if (!first || !second || Array.isArray(a)) return undefined;
  const empty = [first, second].filter(({ proxy }) => !enumerableKeys(proxy).length);
  if (empty.length) return isInside && empty.some((double) => double.isNested()) ? undefined : false;
  if (isInside) return undefined;

  isInside = true;
  try {
    // A tester is not told how strict to be, and what is strictly equal is equal in every way.
    return this.equals(a, b, testers as never, true) || undefined;
  } finally {
    isInside = false;
  }
}
