// The handlers of our proxies. Each trap only forwards the operation, and starts the stack of our errors at the user's
// line.
import type { Double } from "../history/double";
import { runWithCallerStack, withCallerStackIfOurs } from "../printing/errors";
import { STATE } from "../values/brand";
import type { Invocation } from "./answers";
import { instanceFor } from "./instances";

/** The object to which a spy's proxy forwards its operations. */
export interface ProxyDelegate<OwnShape extends Shape = Shape> {
  readonly double: Double;
  readonly shape: OwnShape;
  read(key: PropertyKey, receiver: unknown): unknown;
}

/** The object to which the proxy forwards calls. */
export interface Callee {
  run(invocation: Invocation): unknown;
}

/** What the proxy shows to reflection, such as `in` and `Object.getOwnPropertyDescriptor`. */
export interface Shape {
  has(key: PropertyKey): boolean;
  describe(key: PropertyKey): PropertyDescriptor | undefined;
}

export class Traps<S extends ProxyDelegate = ProxyDelegate> implements ProxyHandler<object> {
  constructor(
    protected readonly delegate: S,
    private readonly callee: Callee,
  ) {
    // A proxy looks its trap up at every use, with no cache. It is found sooner on the handler itself.
    const { get, apply } = this;
    this.get = get;
    this.apply = apply;
  }

  get(_: object, key: PropertyKey, receiver: unknown): unknown {
    if (key === STATE) return this.delegate.double;
    try {
      return this.delegate.read(key, receiver);
    } catch (error) {
      throw withCallerStackIfOurs(error, this.get);
    }
  }

  has(_: object, key: PropertyKey): boolean {
    return key === STATE || this.delegate.shape.has(key);
  }

  getOwnPropertyDescriptor(_: object, key: PropertyKey): PropertyDescriptor | undefined {
    return this.delegate.shape.describe(key);
  }

  apply(_: object, thisValue: unknown, args: unknown[]): unknown {
    try {
      return this.callee.run({
        thisValue,
        args,
        newTarget: undefined,
        double: undefined,
        call: undefined,
        outer: undefined,
      });
    } catch (error) {
      throw withCallerStackIfOurs(error, this.apply);
    }
  }

  construct(_: object, args: unknown[], newTarget: object): object {
    const invocation = { thisValue: instanceFor(newTarget), args, newTarget };
    return runWithCallerStack(this.construct, () => this.callee.run(invocation) as object);
  }
}

/** The traps that run when the user's code reads from a double, and when it calls one. */
export const { get: GET_TRAP, apply: APPLY_TRAP } = Traps.prototype;
