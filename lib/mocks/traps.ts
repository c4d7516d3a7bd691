import { doubleOf } from "../history/double";
import { entered } from "../printing/errors";
import { type Shape, type Subject, Traps } from "../spies/traps";

/** What stands behind the proxy of a mock or substitute, whose members can be changed. */
export interface MemberSubject extends Subject {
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

export class MemberTraps extends Traps<MemberSubject, MemberShape> {
  set(target: object, key: PropertyKey, value: unknown, receiver: unknown): boolean {
    if (doubleOf(receiver) !== this.double) return Reflect.set(target, key, value, receiver); // it only inherits from ours
    return entered(this.set, () => this.subject.write(key, value));
  }

  defineProperty(_: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    return this.shape.define(key, descriptor);
  }

  deleteProperty(_: object, key: PropertyKey): boolean {
    return this.shape.delete(key);
  }

  ownKeys(): (string | symbol)[] {
    return this.shape.keys();
  }

  getPrototypeOf(target: object): object | null {
    return this.shape.prototype ? this.shape.prototype() : Reflect.getPrototypeOf(target);
  }

  preventExtensions(target: object): boolean {
    return this.shape.close?.() ?? Reflect.preventExtensions(target);
  }
}
