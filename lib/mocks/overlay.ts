import type { Double } from "../history/double";
import type { Nested } from "../history/place";
import { put } from "../values/reflect";
import { Mock } from "./mock-state";

/** A mock whose target holds only what was supplied or written, laid over something that is never changed. */
export abstract class Overlay extends Mock {
  /** The doubles made for the methods underneath. */
  protected methods: Map<PropertyKey, object> | undefined;

  override nested(): Nested[] {
    return [...super.nested(), ...(this.methods ?? [])];
  }

  /**
   * A method that the class has shows as a hidden member of the mock's own. Vitest's `spyOn` looks for a descriptor,
   * and would otherwise find the real method on the prototype and run that.
   */
  getOwnPropertyDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
    const own = Reflect.getOwnPropertyDescriptor(target, key);
    const value = own || !Object.isExtensible(target) ? undefined : this.inheritedMethod(key);
    return value ? { value, writable: true, enumerable: false, configurable: true } : own;
  }

  protected override read(key: PropertyKey, receiver: unknown): unknown {
    return Object.hasOwn(this.target, key) ? Reflect.get(this.target, key, receiver) : this.underneath(key);
  }

  protected abstract underneath(key: PropertyKey): unknown;

  /** The double for a method of the class, if this key names one. It leaves no trace. */
  protected abstract inheritedMethod(key: PropertyKey): object | undefined;

  protected keep(key: PropertyKey, method: Double): object {
    method.moveTo(this.place, key);
    (this.methods ??= new Map()).set(key, method.proxy);
    return method.proxy;
  }

  protected override assign(key: PropertyKey, value: unknown): boolean {
    this.remember();
    return Object.hasOwn(this.target, key) ? super.assign(key, value) : put(this.target, key, value);
  }
}
