import { type Double, doubleOf } from "../history/double";
import type { Nested } from "../history/place";
import { surface } from "../printing/errors";
import { functionName } from "../printing/print";
import { type Answer, invoke, type Trail } from "../spies/answers";
import { isSpyMember } from "../spies/runner-view";
import { asRunnerSees } from "../spies/spy-state";
import { STATE } from "../values/brand";
import { hasPrivateFields, isRoot } from "../values/kind";
import { prototypeOf } from "../values/reflect";
import { invokeCovered } from "./escape";
import { Holder } from "./holder";
import { isProbe, isProbeOfShape } from "./probes";

/** A mock's state, and the handler of its proxy. This one reads `undefined` where unset; each mode is a subclass. */
export class Mock extends Holder {
  readonly kind = "mock";
  override readonly proxy: object = new Proxy(this.target, this);
  /** The partial, if it is itself a double. */
  private readonly inner = doubleOf(this.target);
  /** For an instance, whose `#private` fields and internal slots a proxy lacks: its methods, bound to it. */
  private bindings: Map<object, object> | null | undefined;

  constructor(target: object) {
    super(target);
    // A proxy looks its trap up at every use, with no cache. It is found sooner on the handler itself.
    const { get } = this;
    this.get = get;
  }

  private get bound(): Map<object, object> | null {
    return this.bindings === undefined ? (this.bindings = this.needsBinding() ? new Map() : null) : this.bindings;
  }

  override declare(partial?: object): this {
    super.declare(partial);
    this.inner?.moveTo(this.place);
    if (this.bound) this.remember(); // its own methods change it unseen
    return this;
  }

  answer(thisValue: unknown, args: unknown[], newTarget?: object): unknown {
    return invoke(this.target, thisValue, args, newTarget);
  }

  get(_target: object, key: PropertyKey, receiver: unknown): unknown {
    if (key === STATE) return this;
    try {
      return this.read(key, this.bound ? this.self() : receiver);
    } catch (error) {
      throw surface(error, this.get);
    }
  }

  has(_target: object, key: PropertyKey): boolean {
    return key === STATE || this.supplies(key) || this.showsRunner(key);
  }

  override nested(): Nested[] {
    return this.inner ? [[undefined, this.target], ...super.nested()] : super.nested();
  }

  override recorder(): Double | undefined {
    return typeof this.target === "function" ? (this.inner?.recorder() ?? this) : undefined;
  }

  override run(thisValue: unknown, args: unknown[], newTarget?: object, outer?: Trail, answer?: Answer): unknown {
    // A spy that is the partial keeps the record itself.
    return this.inner ? this.answer(thisValue, args, newTarget) : super.run(thisValue, args, newTarget, outer, answer);
  }

  override label(): string | undefined {
    if (typeof this.target !== "function") return undefined;
    return `[Function: ${this.place.parent ? this.name() : functionName(this.target)}]`;
  }

  protected needsBinding(): boolean {
    const { target } = this;
    if (typeof target !== "object" || this.inner) return false;
    return Array.isArray(target) ? hasPrivateFields(target) : !isRoot(prototypeOf(target));
  }

  /** What an instance's methods and getters get as `this`. */
  protected self(): object {
    return this.target;
  }

  protected callMethod(fn: object, args: unknown[]): unknown {
    return invokeCovered({ real: this.target, proxy: this.proxy }, fn, this.target, args);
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
    if (this.showsRunner(key)) return asRunnerSees(this, key);
    if (this.ignores(key)) return undefined;
    this.history.miss(key);
    return this.missing(key);
  }

  protected showsRunner(key: PropertyKey): boolean {
    return typeof this.target === "function" && isSpyMember(key);
  }

  /** Whether a read of this unset member is only a probe. */
  protected ignores(key: PropertyKey): boolean {
    return isProbe(key) || isProbeOfShape(key, (other) => this.supplies(other));
  }

  /** What an unset member gives. */
  protected missing(_key: PropertyKey): unknown {
    return undefined;
  }

  protected assign(key: PropertyKey, value: unknown): boolean {
    if (this.bound) this.retire(key); // any other comes back through `defineProperty`
    return Reflect.set(this.target, key, value, this.bound ? this.target : this.proxy);
  }

  private method(key: PropertyKey, fn: object, bound: Map<object, object>): object {
    if (key === "constructor" || Object.hasOwn(this.target, key) || doubleOf(fn)) return fn;
    if (!bound.has(fn)) {
      const apply = (_: object, __: unknown, args: unknown[]): unknown => this.callMethod(fn, args);
      bound.set(fn, new Proxy(fn, { apply }));
    }
    return bound.get(fn)!;
  }
}
