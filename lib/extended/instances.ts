// An instance that is supplied to a mock has code of its own, which takes an invented member for one that is set.
import { INSPECT } from "../printing/print";
import { isStandardPrototype } from "../values/kind";
import { ownerOf } from "../values/reflect";

/** How a value converts, compares, prints or gives up its contents. */
const PROTOCOLS = [
  "valueOf",
  "equals",
  Symbol.toPrimitive,
  INSPECT,
  Symbol.iterator,
  Symbol.asyncIterator,
  "then",
  "subscribe",
];

/** Whether an instance is a value or a stream, such as a date or an Observable, that other code looks into. */
export function isValue(instance: object): boolean {
  return PROTOCOLS.some((key) => !isStandardPrototype(ownerOf(instance, key)));
}

/** The `this` for an instance's methods, once the test has stubbed a member that it lacks. It invents nothing. */
export function withStubs(instance: object, stubbed: (key: PropertyKey, value: unknown) => object | undefined): object {
  return new Proxy(instance, {
    get(_, key, receiver): unknown {
      const value: unknown = Reflect.get(instance, key, receiver);
      return stubbed(key, value) ?? value;
    },
  });
}
