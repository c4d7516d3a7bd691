import { doubleOf } from "../history/double";
import { functionName } from "../printing/print";
import { blankFunction, strip } from "../spies/blank";
import { PROMISIFIED, promisified } from "../spies/statics";
import { isObject } from "../values/brand";
import { isStandardPrototype } from "../values/kind";
import { dataValue, isDisposal, type Members, ownerOf, prototypeOf, redefined } from "../values/reflect";
import { type Cover, invokeCovered } from "./escape";
import { Overlay } from "./overlay";

/** `mock.from`: an unset member is the real one. A real method is one of these too, so it keeps its own members. */
export class RealMock extends Overlay {
  private deleted: Set<PropertyKey> | undefined;
  private promisified: object | undefined;

  /** @param owner The real object that `real` is a method of, and the mock of that. */
  constructor(
    readonly real: object,
    private readonly owner?: Cover,
  ) {
    super(
      typeof real === "function" ? Object.assign(strip(blankFunction()), { prototype: real.prototype as unknown }) : {},
    );
  }

  override answer(thisValue: unknown, args: unknown[], newTarget?: object): unknown {
    // `Base.call(this)` fills in an instance, as a constructor without `class` does.
    const { prototype } = this.real as Members;
    const isInstance = isObject(prototype) && Object.prototype.isPrototypeOf.call(prototype, thisValue as object);
    return invokeCovered(
      this.owner ?? this,
      this.real,
      isInstance ? thisValue : (this.owner?.real ?? thisValue),
      args,
      newTarget,
    );
  }

  override restore(): PropertyKey | undefined {
    this.deleted = undefined;
    return super.restore();
  }

  getPrototypeOf(): object | null {
    return prototypeOf(this.real);
  }

  ownKeys(target: object): (string | symbol)[] {
    const keys = Reflect.ownKeys(this.real).filter((key) => this.shows(key));
    return [...new Set([...keys, ...Reflect.ownKeys(target)])];
  }

  override getOwnPropertyDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
    if (Object.hasOwn(target, key) || !this.shows(key)) return Reflect.getOwnPropertyDescriptor(target, key);
    const real = Reflect.getOwnPropertyDescriptor(this.real, key);
    if (!real) return super.getOwnPropertyDescriptor(target, key);
    const member =
      "value" in real ? { value: this.underneath(key), writable: true } : { get: () => this.underneath(key) };
    return { ...member, enumerable: real.enumerable!, configurable: true };
  }

  override defineProperty(target: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    return super.defineProperty(target, key, redefined(this.getOwnPropertyDescriptor(target, key), descriptor));
  }

  override deleteProperty(target: object, key: PropertyKey): boolean {
    if (Object.hasOwn(this.real, key)) (this.deleted ??= new Set()).add(key);
    return super.deleteProperty(target, key);
  }

  /** Once its target is closed, a proxy must report just what the target has. */
  preventExtensions(target: object): boolean {
    for (const key of this.ownKeys(target))
      Reflect.defineProperty(target, key, this.getOwnPropertyDescriptor(target, key)!);
    return Reflect.setPrototypeOf(target, this.getPrototypeOf()) && Reflect.preventExtensions(target);
  }

  override label(): string | undefined {
    return typeof this.real === "function" ? `[Function: ${functionName(this.real)}]` : undefined;
  }

  protected override supplies(key: PropertyKey): boolean {
    return Object.hasOwn(this.target, key) || this.shows(key);
  }

  protected underneath(key: PropertyKey): unknown {
    // The runner must see our record, even if the real function is a spy with one of its own.
    if (!this.shows(key) || (this.showsRunner(key) && !isDisposal(key))) return this.unset(key);
    if (key === PROMISIFIED && typeof this.real === "function")
      return (this.promisified ??= promisified(this, this.real));
    const value = (this.real as Members)[key];
    if (value === this.real) return this.proxy;
    if (typeof value !== "function" || this.isStandard(key)) return value;

    const known = this.methods?.get(key);
    if ((doubleOf(known) as RealMock | undefined)?.real === value) return known;
    if (known) this.history.retire(key, known);
    return this.keep(key, new RealMock(value, this));
  }

  protected inheritedMethod(key: PropertyKey): object | undefined {
    const value = dataValue(this.real, key);
    const isMethod =
      typeof value === "function" && key !== PROMISIFIED && !this.isStandard(key) && !this.showsRunner(key);
    return isMethod ? (this.underneath(key) as object) : undefined;
  }

  private shows(key: PropertyKey): boolean {
    return key in this.real && !this.deleted?.has(key);
  }

  /** What all objects or all functions inherit works on the mock itself: `mock.method.call(…)` is a call of the mock. */
  private isStandard(key: PropertyKey): boolean {
    const owner = ownerOf(this.real, key);
    return (
      key === "constructor" ||
      (owner !== this.real && owner !== null && key in Function.prototype && isStandardPrototype(owner))
    );
  }
}
