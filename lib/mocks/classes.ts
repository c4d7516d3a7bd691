import { type Double, doubleOf, throwIfOtherVersion } from "../history/double";
import { badInput } from "../printing/errors";
import type { AnyClass } from "../types/partial";
import { isObject } from "../values/brand";
import { isConstructor, prototypeOf } from "../values/reflect";
import { declareMembers, isPromise, requirePartial } from "./declare";
import { Mock, mockOf } from "./mock";
import { mockClass } from "./modes/class";
import { mockInstance } from "./modes/instance";
import { ofClass } from "./modes/of";
import { RealModule } from "./modules/real-module";
import { BoundMethods } from "./real-methods";

/** `mock.class`. */
export function classOf(Real: unknown, instance: unknown = {}, statics: unknown = {}): object {
  const prototype: unknown = typeof Real === "function" && isConstructor(Real) && Real.prototype;
  if (!isObject(prototype)) throw badInput(classOf, "mock.class", "a class", Real, adviceFor(Real));
  throwIfOtherVersion(instance, classOf);
  const given = doubleOf(instance)?.kind === "spy" ? undefined : doubleOf(instance);
  if (!given && typeof instance === "function") {
    const advice = "To make each instance with a function, use spy(fn) in place of mock.class().";
    throw badInput(classOf, "mock.class", "the members of an instance", instance, advice);
  }
  const promise = [instance, statics].find((each) => !doubleOf(each) && isPromise(each));
  if (promise) throw badInput(classOf, "mock.class", "an object with the members to set", promise, "Await it first.");
  const [partial, members] = [instance, statics].map((each) => requirePartial(each, classOf, "mock.class"));
  const shape = mockOf(instance)?.shape;
  if (shape && !shape.hasClass()) shape.adopt(prototype);
  const Fake: Mock = mockClass(Real as AnyClass, given ?? instanceOf(prototype, partial, () => Fake.proxy));
  return declareMembers(Fake, members);
}

function adviceFor(notAClass: unknown): string {
  if (isPromise(notAClass)) return "Await it first.";
  if (isObject(notAClass) && new RealModule(notAClass).isEsModule)
    return "That is a module. Pass the export that is the class, such as its default.";
  return "For a function, use spy(). For an object, use mock().";
}

function instanceOf(prototype: object, partial: object, constructor: () => object): Double {
  if (BoundMethods.areNeededBy(partial) && prototypeOf(partial) !== prototype)
    return mockInstance(partial, prototype, constructor);
  const mock = new Mock({}, ofClass(prototype, constructor));
  declareMembers(mock, partial);
  return mock;
}
