import type { Double, Nested } from "../history/double";
import { put } from "../values/reflect";
import { Mock } from "./mock-state";

/** A mock whose target holds only what was supplied or written, laid over something that is never changed. */
export abstract class Overlay extends Mock {
  /** The doubles made for the methods underneath. */
  protected methods: Map<PropertyKey, object> | undefined;

  override nested(): Nested[] {
    return [...super.nested(), ...(this.methods ?? [])];
  }

  protected override read(key: PropertyKey, receiver: unknown): unknown {
    return Object.hasOwn(this.target, key) ? Reflect.get(this.target, key, receiver) : this.underneath(key);
  }

  protected abstract underneath(key: PropertyKey): unknown;

  protected keep(key: PropertyKey, method: Double): object {
    method.moveTo(this.place, key);
    (this.methods ??= new Map()).set(key, method.proxy);
    return method.proxy;
  }

  protected override assign(key: PropertyKey, value: unknown): boolean {
    return Object.hasOwn(this.target, key) ? super.assign(key, value) : put(this.target, key, value);
  }
}
