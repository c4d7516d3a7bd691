import { doubleOf } from "../history/double";
import { runWithCallerStack } from "../printing/errors";
import { type Shape, type ProxyDelegate, Traps } from "../spies/traps";

/**
 * The object to which the proxy of a mock or substitute forwards its operations. Unlike a spy's, it handles changes to
 * members.
 */
export interface MemberDelegate extends ProxyDelegate<MemberShape> {
  write(key: PropertyKey, value: unknown): boolean;
}

export interface MemberShape extends Shape {
  define(key: PropertyKey, descriptor: PropertyDescriptor): boolean;
  delete(key: PropertyKey): boolean;
  keys(): (string | symbol)[];
  /** If the shape lacks these two, the target's own behaviour applies. */
  prototype?(): object | null;
  close?(): boolean;
}

export class MemberTraps extends Traps<MemberDelegate> {
  set(target: object, key: PropertyKey, value: unknown, receiver: unknown): boolean {
    if (doubleOf(receiver) !== this.delegate.double) return Reflect.set(target, key, value, receiver); // it only inherits from ours
    return runWithCallerStack(this.set, () => this.delegate.write(key, value));
  }

  defineProperty(_: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    return this.delegate.shape.define(key, descriptor);
  }

  deleteProperty(_: object, key: PropertyKey): boolean {
    return this.delegate.shape.delete(key);
  }

  ownKeys(): (string | symbol)[] {
    return this.delegate.shape.keys();
  }

  getPrototypeOf(target: object): object | null {
    const { shape } = this.delegate;
    return shape.prototype ? shape.prototype() : Reflect.getPrototypeOf(target);
  }

  preventExtensions(target: object): boolean {
    return this.delegate.shape.close?.() ?? Reflect.preventExtensions(target);
  }
}
