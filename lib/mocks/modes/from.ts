import { functionName } from "../../printing/print";
import type { Invocation } from "../../spies/answers";
import { isSpyMember } from "../../spies/runner-view/keys";
import { PROMISIFIED, promisified } from "../../spies/statics";
import { isObject } from "../../values/brand";
import { isStandardPrototype } from "../../values/kind";
import { dataValue, type AnyObject, inherits, ownerOf, prototypeOf } from "../../values/reflect";
import { Mock, mockOf, type Mode } from "../mock";
import { invokeReal } from "../real-methods";
import { asHiddenMember } from "./of";
import { plain } from "./plain";

/** @param owner The real object that `real` is a method of, and the mock of that. */
export function mockFrom(real: object, owner?: { real: object; mock: object }): Mock {
  if (typeof real !== "function") return new Mock({}, new FromRealMode(real));
  const prototype: unknown = real.prototype;
  function answer(invocation: Invocation): unknown {
    if (!owner) return invokeReal(real, invocation, real, mock.proxy);
    // `Base.call(this)` fills in an instance, as a constructor without `class` does.
    const isInstance = isObject(prototype) && inherits(invocation.thisValue, prototype);
    return invokeReal(real, isInstance ? invocation : { ...invocation, thisValue: owner.real }, owner.real, owner.mock);
  }
  const mock: Mock = new Mock(undefined, new FromRealMode(real), { answer });
  Object.assign(mock.members.target, { prototype });
  return mock;
}

/** `mock.from`: an unset member is the real one. A real method is such a mock too, so it keeps its own members. */
class FromRealMode implements Mode {
  readonly ownMembersOnly = true;
  readonly freezesUnsetMembers = true;
  private promiseForm: object | undefined;

  constructor(readonly real: object) {}

  unset(mock: Mock, key: PropertyKey): unknown {
    const { real } = this;
    if (!this.has(mock, key)) return plain.unset(mock, key);
    if (key === PROMISIFIED && mock.spy) return (this.promiseForm ??= promisified(mock.spy, real));
    const value = (real as AnyObject)[key];
    if (value === real) return mock.proxy;
    if (typeof value !== "function" || this.isStandard(key)) return value;
    // The real object may have been given another method since the last read.
    if ((mockOf(mock.invented.get(key))?.mode as FromRealMode | undefined)?.real !== value) mock.forget(key);
    return mock.invent(key, () => mockFrom(value, { real, mock: mock.proxy }));
  }

  has(mock: Mock, key: PropertyKey): boolean {
    return key in this.real && !(Object.hasOwn(this.real, key) && mock.members.wasDeleted(key));
  }

  describe(mock: Mock, key: PropertyKey): PropertyDescriptor | undefined {
    // The runner must see our record, even if the real function is a spy with one of its own.
    if (!this.has(mock, key) || (mock.spy && isSpyMember(key))) return undefined;
    const get = (): unknown => this.unset(mock, key);
    const own = Reflect.getOwnPropertyDescriptor(this.real, key);
    if (own)
      return {
        ...("value" in own ? { value: get(), writable: true } : { get }),
        enumerable: own.enumerable!,
        configurable: true,
      };
    return typeof dataValue(this.real, key) === "function" && !this.isStandard(key) ? asHiddenMember(get()) : undefined;
  }

  keys(mock: Mock): (string | symbol)[] {
    const keys = Reflect.ownKeys(this.real).filter((key) => this.has(mock, key) && !(mock.spy && isSpyMember(key)));
    return [...new Set([...keys, ...Reflect.ownKeys(mock.members.target)])];
  }

  prototype(): object | null {
    return prototypeOf(this.real);
  }

  label(mock: Mock): string | undefined {
    return mock.spy && `[Function: ${functionName(this.real)}]`;
  }

  /** What all objects or all functions inherit works on the mock itself: `mock.method.call(…)` is a call of the mock. */
  private isStandard(key: PropertyKey): boolean {
    const owner = ownerOf(this.real, key);
    const isInherited = owner !== this.real && owner !== null && key in Function.prototype;
    return key === "constructor" || (isInherited && isStandardPrototype(owner));
  }
}
