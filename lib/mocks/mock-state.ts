import { type Double, doubleOf, type Nested } from "../history/double";
import { surface } from "../printing/errors";
import { functionName } from "../printing/print";
import { invoke, Recorder } from "../spies/recorder";
import { RUNNER_VIEW } from "../spies/runner-view";
import { isObject, STATE } from "../values/brand";
import { isRoot } from "../values/kind";
import { ownValue, prototypeOf } from "../values/reflect";
import { adoptMembers, membersOf } from "./adopt";
import { isProbe } from "./probes";

/** A mock's state, and the handler of its proxy. This one reads `undefined` where unset; each mode is a subclass. */
export class Mock extends Recorder {
  readonly kind: Double["kind"] = "mock";
  override readonly proxy: object;
  /** The partial, if it is itself a double. */
  readonly inner: Double | undefined;
  /** For an instance, whose `#private` fields and internal slots a proxy lacks: its methods, bound to it. */
  private readonly bound: Map<object, object> | undefined;

  constructor(readonly target: object) {
    super();
    this.proxy = new Proxy(target, this);
    this.inner = doubleOf(target);
    if (typeof target === "object" && !this.inner && !Array.isArray(target) && !isRoot(prototypeOf(target)))
      this.bound = new Map();
  }

  answer(thisValue: unknown, args: unknown[], newTarget?: object): unknown {
    return invoke(this.target, thisValue, args, newTarget);
  }

  get(target: object, key: PropertyKey, receiver: unknown): unknown {
    if (key === STATE) return this;
    try {
      return this.read(key, this.bound ? target : receiver);
    } catch (error) {
      throw surface(error, this.get);
    }
  }

  has(_target: object, key: PropertyKey): boolean {
    return key === STATE || this.supplies(key) || (key === "_isMockFunction" && this.showsRunner(key));
  }

  set(target: object, key: PropertyKey, value: unknown, receiver: unknown): boolean {
    if (receiver !== this.proxy) return Reflect.set(target, key, value, receiver); // a write to something that inherits
    this.history.write(key, value);
    const double = doubleOf(value);
    if (double && !double.place.parent) double.moveTo(this.place, key);
    return this.assign(key, value);
  }

  defineProperty(target: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    this.retire(key);
    return Reflect.defineProperty(target, key, descriptor);
  }

  deleteProperty(target: object, key: PropertyKey): boolean {
    this.retire(key);
    return Reflect.deleteProperty(target, key);
  }

  /** Sets these members as though they had been in the literal. Gives the first key that cannot be set. */
  supply(partial: object): PropertyKey | undefined {
    adoptMembers(this.place, partial);
    return Reflect.ownKeys(partial).find((key) => {
      const descriptor = Object.getOwnPropertyDescriptor(partial, key)!;
      if (!descriptor.enumerable) return false;
      const configurable = Object.getOwnPropertyDescriptor(this.target, key)?.configurable ?? true;
      const writable = "value" in descriptor && { writable: true };
      return !this.defineProperty(this.target, key, { ...descriptor, configurable, ...writable });
    });
  }

  nested(): Nested[] {
    const members = membersOf(this.target);
    return this.inner ? [[undefined, this.target], ...members] : members;
  }

  override recorder(): Double | undefined {
    return typeof this.target === "function" ? (this.inner?.recorder() ?? this) : undefined;
  }

  override run(thisValue: unknown, args: unknown[], newTarget?: object): unknown {
    // A spy that is the partial keeps the record itself.
    return this.inner ? this.answer(thisValue, args, newTarget) : super.run(thisValue, args, newTarget);
  }

  override label(): string | undefined {
    if (typeof this.target !== "function") return undefined;
    return `[Function: ${this.place.parent ? this.name() : functionName(this.target)}]`;
  }

  protected supplies(key: PropertyKey): boolean {
    return key in this.target;
  }

  protected read(key: PropertyKey, receiver: unknown): unknown {
    const value: unknown = Reflect.get(this.target, key, receiver);
    if (value === undefined && !(key in this.target)) return this.unset(key);
    return this.bound && typeof value === "function" ? this.method(key, value, this.bound) : value;
  }

  protected unset(key: PropertyKey): unknown {
    if (this.showsRunner(key)) return RUNNER_VIEW.get(key)!(this);
    if (isProbe(key)) return undefined;
    this.history.miss(key);
    return this.missing(key);
  }

  protected showsRunner(key: PropertyKey): boolean {
    return typeof this.target === "function" && RUNNER_VIEW.has(key);
  }

  /** What an unset member gives. */
  protected missing(_key: PropertyKey): unknown {
    return undefined;
  }

  protected assign(key: PropertyKey, value: unknown): boolean {
    if (this.bound) this.retire(key); // any other comes back through `defineProperty`
    return Reflect.set(this.target, key, value, this.bound ? this.target : this.proxy);
  }

  /** Remembers a member that is about to be replaced. */
  protected retire(key: PropertyKey): void {
    const value = ownValue(this.target, key);
    if (isObject(value)) (this.history.former ??= []).push([key, value]);
  }

  private method(key: PropertyKey, fn: object, bound: Map<object, object>): object {
    if (key === "constructor" || Object.hasOwn(this.target, key) || doubleOf(fn)) return fn;
    if (!bound.has(fn)) bound.set(fn, Function.prototype.bind.call(fn as () => void, this.target) as object);
    return bound.get(fn)!;
  }
}
