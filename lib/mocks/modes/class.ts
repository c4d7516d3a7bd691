import type { Double } from "../../history/double";
import { markAsOurs } from "../../printing/errors";
import { functionName } from "../../printing/print";
import type { Invocation } from "../../spies/answers";
import { isSpyMember } from "../../spies/runner-view/keys";
import type { AnyClass } from "../../types/partial";
import { isClass, isStandardPrototype, isWrittenAsClass } from "../../values/kind";
import { dataValue, inherits, isEnumerable, ownerOf } from "../../values/reflect";
import { membersOf } from "../place-members";
import { Mock, type Mode } from "../mock";
import { StaticData } from "../static-data";
import { asHiddenMember, isNeverSpied, spyFor } from "./of";
import { plain } from "./plain";

/**
 * `mock.class`: a constructor that returns `instance`. That is its `prototype` too, so a subclass inherits the stubs.
 * Its paths start with the name of the class.
 */
export function mockClass(Real: AnyClass, instance: Double): Mock {
  const name = functionName(Real);
  function answer({ thisValue, newTarget }: Invocation): unknown {
    if (!newTarget && isWrittenAsClass(Real))
      throw markAsOurs(new TypeError(`Class constructor ${name} cannot be invoked without 'new'.`));
    // A subclass brings an object of its own: by `super()`, or by `Base.call(this)`.
    return newTarget !== mock.proxy && inherits(thisValue, instance.proxy) ? thisValue : instance.proxy;
  }
  const mock: Mock = new Mock(undefined, new StaticsMode(Real, instance.proxy), { answer });
  Object.assign(mock.members.target, { prototype: instance.proxy });
  mock.place.moveTo({ parent: undefined, step: undefined }, name);
  mock.invent([], () => instance);
  return mock;
}

/** An unset static method is an empty spy, and static data is the real value, except for instances. No getter is run. */
class StaticsMode implements Mode {
  readonly ownMembersOnly = true;
  readonly freezesUnsetMembers = true;
  private readonly hasInstance: (value: unknown) => boolean;
  private data: StaticData | undefined;

  constructor(
    private readonly Real: AnyClass,
    private readonly instance: object,
  ) {
    this.hasInstance = function (this: { prototype: object }, value) {
      if (this.prototype !== instance) return inherits(value, this.prototype); // a subclass inherits this method
      return value === instance || inherits(value, instance) || inherits(value, Real.prototype as object);
    };
  }

  unset(mock: Mock, key: PropertyKey): unknown {
    if (key === Symbol.hasInstance) return this.hasInstance;
    if (!this.has(mock, key) || !this.hasValue(key)) return plain.unset(mock, key);
    if (this.isMethod(key) && !isNeverSpied(key)) mock.history.miss(key);
    return this.staticOf(mock, key);
  }

  has(mock: Mock, key: PropertyKey): boolean {
    return key in this.Real && !isSpyMember(key) && !mock.members.wasDeleted(key);
  }

  describe(mock: Mock, key: PropertyKey): PropertyDescriptor | undefined {
    if (!this.has(mock, key)) return undefined;
    if (!Object.hasOwn(this.Real, key))
      return this.isMethod(key) ? asHiddenMember(this.staticOf(mock, key)) : undefined;
    const enumerable = isEnumerable(this.Real, key);
    return { value: this.staticOf(mock, key), writable: true, enumerable, configurable: true };
  }

  keys(mock: Mock): (string | symbol)[] {
    const keys = Reflect.ownKeys(this.Real).filter((key) => this.has(mock, key));
    return [...new Set([...keys, ...Reflect.ownKeys(mock.members.target)])];
  }

  /** It is not the real class or its parent, since their statics are real code. */
  prototype(): object {
    return Function.prototype;
  }

  label(): string {
    return `[Function: ${functionName(this.Real)}]`;
  }

  private staticOf(mock: Mock, key: PropertyKey): unknown {
    const value = dataValue(this.Real, key);
    if (this.isMethod(key)) return isNeverSpied(key) ? undefined : spyFor(mock, key, value as AnyClass);
    if (value === this.Real) return mock.proxy;
    const isSupplied = (real: object): boolean => membersOf(mock.members.target).some(([, each]) => each === real);
    return (this.data ??= new StaticData(this.Real, this.instance, isSupplied)).read(key);
  }

  private hasValue(key: PropertyKey): boolean {
    const owner = ownerOf(this.Real, key);
    return owner !== null && "value" in Object.getOwnPropertyDescriptor(owner, key)!;
  }

  /** A class in a static field, such as an error's, is data. So is what every function inherits. */
  private isMethod(key: PropertyKey): boolean {
    const value = dataValue(this.Real, key);
    if (typeof value !== "function" || value === this.Real || isClass(value)) return false;
    const owner = ownerOf(this.Real, key);
    return owner === this.Real || !isStandardPrototype(owner);
  }
}
