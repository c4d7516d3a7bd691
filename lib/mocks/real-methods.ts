import { doubleOf } from "../history/double";
import { type Invocation, invoke } from "../spies/answers";
import { hasPrivateFields, isRootPrototype, kindOf } from "../values/kind";
import { type AnyObject, isAsyncFunction, prototypeOf } from "../values/reflect";

/**
 * Runs a real function. If it returns the `real` object, the caller gets the `mock`: otherwise `where()` would hand out
 * the real builder, and the rest of a chain would skip every stub. A promise's value is swapped only for an async
 * function. Any other promise may be shared, or handled already, so it has to stay the same object.
 */
export function invokeReal(fn: object, invocation: Invocation, real: unknown, mock: object): unknown {
  const swap = (value: unknown): unknown => (value === real ? mock : value);
  const result = invoke(fn, invocation);
  return isAsyncFunction(fn) && !doubleOf(fn) ? (result as Promise<unknown>).then(swap) : swap(result);
}

/** The methods of a mocked instance. They run on the instance, whose `#private` fields and internal slots a proxy lacks. */
export class BoundMethods {
  private readonly bound = new Map<object, object>();

  static areNeededBy(target: object): boolean {
    if (typeof target === "function") return false;
    return Array.isArray(target) ? hasPrivateFields(target) : !isRootPrototype(prototypeOf(target));
  }

  /** @param other Returns a `this` to use in place of the instance, if there is one. */
  constructor(
    private readonly instance: object,
    private readonly mock: object,
    private readonly other: () => object | undefined,
  ) {}

  read(key: PropertyKey): unknown {
    const value: unknown = Reflect.get(this.instance, key, this.other() ?? this.instance);
    const isMethod = typeof value === "function" && key !== "constructor" && !Object.hasOwn(this.instance, key);
    if (!isMethod || doubleOf(value)) return value;
    if (!this.bound.has(value)) this.bound.set(value, new Proxy(value, { apply: (fn, _, args) => this.run(fn, args) }));
    return this.bound.get(value);
  }

  private run(fn: object, args: unknown[]): unknown {
    const thisValue = this.other();
    if (!thisValue) return invokeReal(fn, { thisValue: this.instance, args }, this.instance, this.mock);
    const result = invoke(fn, { thisValue, args });
    return result === thisValue ? this.mock : result;
  }
}

/**
 * Returns a reader of `real`'s members. It binds the methods that would fail on the `mock` because that lacks the
 * hidden state.
 */
export function readerOf(real: object, mock: object): (key: PropertyKey) => unknown {
  if (!BoundMethods.areNeededBy(real) || kindOf(real) === "instance") return (key) => (real as AnyObject)[key];
  const methods = new BoundMethods(real, mock, () => undefined);
  return (key) => methods.read(key);
}
