// An instance that is supplied to a mock has its own code, which would mistake an invented member for one that is set.
import { type Mock, mockOf } from "../mocks/mock";
import { INSPECT } from "../printing/print";
import { isStandardPrototype } from "../values/kind";
import { ownerOf } from "../values/reflect";

/** The members by which a value is converted, compared, printed, iterated, awaited or subscribed to. */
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
export function isValueObject(instance: object): boolean {
  return PROTOCOLS.some((key) => !isStandardPrototype(ownerOf(instance, key)));
}

/** The `this` for a mocked instance's methods. It has the members that the test has stubbed, and invents nothing. */
export function withStubs(mock: Mock): object {
  const instance = mock.members.target;
  const members = mock.nested(false).map(([key, value]) => [key, mockOf(value)] as const);
  const stubbed = new Map(members.filter(([, member]) => member && hasStubs(member)));
  if (!stubbed.size) return instance;
  return new Proxy(instance, {
    get(_, key, receiver): unknown {
      const value: unknown = Reflect.get(instance, key, receiver);
      const member = stubbed.get(key);
      return member && (!(key in instance) || member.members.target === value) ? member.proxy : value;
    },
  });
}

function hasStubs(outermost: Mock): boolean {
  const mocks = new Set([outermost]);
  for (const mock of mocks) {
    if (mock.spy && (mock.spy.isScripted() || mock.members.keys().length)) return true;
    for (const [, value] of mock.nested(false)) mocks.add(mockOf(value) ?? mock);
  }
  return false;
}
