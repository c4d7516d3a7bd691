import { nothing } from "../spies/answers";
import { Spy } from "../spies/spy-state";
import { isRoot } from "../values/kind";
import { dataValue, prototypeOf } from "../values/reflect";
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
    if (isDisguise(key) || key === "toJSON") return undefined;
    let owner: object | null = this.prototype;
    while (owner && !Object.hasOwn(owner, key)) owner = prototypeOf(owner);
    if (owner && isRoot(owner) && key in Object.prototype) return Reflect.get(owner, key, this.proxy);

    const member = dataValue(this.prototype, key);
    if (member === undefined) return this.unset(key);
    if (typeof member !== "function" || key === "constructor") return member;
    this.history.miss(key);
    return this.methods?.get(key) ?? this.keep(key, new Spy(nothing));
  }
}
