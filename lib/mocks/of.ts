import { nothing } from "../spies/answers";
import { Spy } from "../spies/spy-state";
import { isRoot } from "../values/kind";
import { dataValue, isDisposal, ownerOf } from "../values/reflect";
import { Overlay } from "./overlay";
import { isDisguise } from "./probes";

/**
 * `mock.of`: an unset method of the class is an empty spy.
 * The target stays a plain object, because Node would run the class's code to print one that inherits from it.
 */
export class ClassMock extends Overlay {
  constructor(private readonly prototype: object) {
    super({});
  }

  getPrototypeOf(): object {
    return this.prototype;
  }

  /** Once its target is closed, a proxy must report the target's own prototype. */
  preventExtensions(target: object): boolean {
    return Reflect.setPrototypeOf(target, this.prototype) && Reflect.preventExtensions(target);
  }

  protected underneath(key: PropertyKey): unknown {
    const method = this.inheritedMethod(key);
    if (method) this.history.miss(key);
    if (method || isNeverSpied(key)) return method;
    if (this.isObjectsOwn(key)) return Reflect.get(this.prototype, key, this.proxy);
    const member = dataValue(this.prototype, key);
    return member === undefined ? this.unset(key) : member;
  }

  protected inheritedMethod(key: PropertyKey): object | undefined {
    const member = dataValue(this.prototype, key);
    if (typeof member !== "function" || key === "constructor" || isNeverSpied(key) || this.isObjectsOwn(key))
      return undefined;
    return this.methods?.get(key) ?? this.keep(key, new Spy(nothing, [], member.length));
  }

  /** Whether it is one of the members that every object has, and the class has none of its own by that name. */
  private isObjectsOwn(key: PropertyKey): boolean {
    const owner = ownerOf(this.prototype, key);
    return owner !== null && isRoot(owner) && key in Object.prototype;
  }
}

function isNeverSpied(key: PropertyKey): boolean {
  return (isDisguise(key) && !isDisposal(key)) || key === "toJSON";
}
