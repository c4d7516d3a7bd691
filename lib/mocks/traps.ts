import { doubleOf } from "../history/double";
import { runWithCallerStack } from "../printing/errors";
import { type Shape, type Subject, Traps } from "../spies/traps";

/** What stands behind the proxy of a mock or substitute, whose members can be changed. */
export interface MemberSubject extends Subject<MemberShape> {
  write(key: PropertyKey, value: unknown): boolean;
}

export interface MemberShape extends Shape {
  define(key: PropertyKey, descriptor: PropertyDescriptor): boolean;
  delete(key: PropertyKey): boolean;
  keys(): (string | symbol)[];
  /** These two are the target's own, unless the shape has them. */
  prototype?(): object | null;
  close?(): boolean;
}

export class MemberTraps extends Traps<MemberSubject> {
  set(target: object, key: PropertyKey, value: unknown, receiver: unknown): boolean {
    if (doubleOf(receiver) !== this.subject.double) return Reflect.set(target, key, value, receiver); // it only inherits from ours
    return runWithCallerStack(this.set, () => this.subject.write(key, value));
  }

  defineProperty(_: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    return this.subject.shape.define(key, descriptor);
  }

  deleteProperty(_: object, key: PropertyKey): boolean {
    return this.subject.shape.delete(key);
  }

  ownKeys(): (string | symbol)[] {
    return this.subject.shape.keys();
  }

  getPrototypeOf(target: object): object | null {
    const { shape } = this.subject;
    return shape.prototype ? shape.prototype() : Reflect.getPrototypeOf(target);
  }

  preventExtensions(target: object): boolean {
    return this.subject.shape.close?.() ?? Reflect.preventExtensions(target);
  }
}
