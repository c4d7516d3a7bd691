import { type Double, doubleOf, refuseOtherVersion } from "../history/double";
import { badInput } from "../printing/errors";
import type { AnyClass } from "../types/partial";
import { isObject } from "../values/brand";
import { isRoot } from "../values/kind";
import { dataValue, inherits, isConstructor, prototypeOf } from "../values/reflect";
import { declare, requirePartial } from "./declare";
import { Mock, mockOf } from "./mock";
import { mockClass } from "./modes/class";
import { ofClass } from "./modes/of";
import { BoundMethods } from "./real-methods";

/** `mock.class`. */
export function classOf(Real: unknown, instance: unknown = {}, statics: unknown = {}): object {
  const prototype: unknown = typeof Real === "function" && isConstructor(Real) && Real.prototype;
  if (!isObject(prototype))
    throw badInput(classOf, "mock.class", "a class", Real, "For a function, use spy(). For an object, use mock().");
  refuseOtherVersion(instance, classOf);
  const given = doubleOf(instance)?.kind === "spy" ? undefined : doubleOf(instance);
  if (!given && typeof instance === "function") {
    const mend = "To make each instance with a function, use spy(fn) in place of mock.class().";
    throw badInput(classOf, "mock.class", "the members of an instance", instance, mend);
  }
  const [partial, members] = [instance, statics].map((each) => requirePartial(each, classOf, "mock.class"));
  mockOf(instance)?.shape.standFor(prototype);
  const Fake: Mock = mockClass(Real as AnyClass, given ?? instanceOf(prototype, partial, () => Fake.proxy));
  return declare(Fake, members);
}

/** As `mock.of` makes it, but an instance of another class, such as a real emitter, brings its methods too. */
function instanceOf(prototype: object, partial: object, constructor: () => object): Double {
  const mock = new Mock({}, ofClass(prototype, constructor));
  if (!inherits(partial, prototype)) {
    const methods = new BoundMethods(partial, mock.proxy, () => undefined);
    for (const key of methodKeysOf(partial))
      Object.defineProperty(mock.members.target, key, { value: methods.read(key), writable: true, configurable: true });
  }
  declare(mock, partial);
  return mock;
}

function methodKeysOf(instance: object): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (let owner = prototypeOf(instance); !isRoot(owner); owner = prototypeOf(owner!))
    keys.push(...Reflect.ownKeys(owner!));
  return keys.filter((key) => key !== "constructor" && typeof dataValue(instance, key) === "function");
}
