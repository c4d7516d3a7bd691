import { isRootPrototype, kindOf } from "../../values/kind";
import { dataValue, inherits, ownerOf } from "../../values/reflect";
import { Mock } from "../mock";
import { BoundMethods } from "../real-methods";
import { asHiddenMember, ofClass } from "./of";

/**
 * What `mock.class` makes of an instance of another class, such as a real emitter. The instance keeps its state, and
 * its methods and getters run. Whatever it lacks behaves as in `mock.of`.
 *
 * @param prototype The prototype of the mocked class.
 * @param constructor Returns the double of that class.
 */
export function mockInstance(instance: object, prototype: object, constructor: () => object): Mock {
  const ofMocked = ofClass(prototype, constructor);
  const isOfSubclass = inherits(instance, prototype);

  /** What a subclass inherits from the mocked class is real code, which must not run. */
  function belongsToInstance(key: PropertyKey): boolean {
    const owner = ownerOf(instance, key);
    return key !== "constructor" && !isRootPrototype(owner) && (!isOfSubclass || inherits(owner, prototype));
  }

  const mock: Mock = Mock.of(instance, {
    ownMembersOnly: true,
    unset: (_, key) => (belongsToInstance(key) ? methods.read(key) : ofMocked.unset(mock, key)),
    describe(_, key) {
      if (!belongsToInstance(key)) return ofMocked.describe!(mock, key);
      return typeof dataValue(instance, key) === "function" ? asHiddenMember(methods.read(key)) : undefined;
    },
  });
  // On the instance, a subclass's `this.send()` would reach the real method. Only hidden state has to be read there.
  const runsOnMock = isOfSubclass && kindOf(instance) === "instance";
  const methods: BoundMethods = new BoundMethods(instance, mock.proxy, () => (runsOnMock ? mock.proxy : undefined));
  if (!isOfSubclass) mock.shape.adopt(prototype);
  return mock;
}
