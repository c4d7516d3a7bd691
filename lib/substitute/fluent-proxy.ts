import { runWithCallerStack, type EntryFunction } from "../printing/errors";

/**
 * What `received()`, `Substitute.configure()` or `Substitute.disableFor()` does with a read, a call and a write.
 * `entry` is the trap that the user's code triggered.
 */
interface FluentOperations {
  get(key: PropertyKey, entry: EntryFunction): unknown;
  call(args: unknown[]): unknown;
  set(key: PropertyKey, value: unknown): void;
}

class FluentHandler implements ProxyHandler<object> {
  constructor(private readonly operations: FluentOperations) {}

  get(_target: object, key: PropertyKey): unknown {
    return runWithCallerStack(this.get, () => this.operations.get(key, this.get));
  }

  apply(_target: object, _this: unknown, args: unknown[]): unknown {
    return runWithCallerStack(this.apply, () => this.operations.call(args));
  }

  construct(_target: object, args: unknown[]): object {
    return runWithCallerStack(this.construct, () => this.operations.call(args)) ?? {};
  }

  set(_target: object, key: PropertyKey, value: unknown): boolean {
    runWithCallerStack(this.set, () => this.operations.set(key, value));
    return true;
  }
}

/**
 * The proxy that those functions return. Each proxy knows its own position on a path, so there is no shared "last
 * member" to get mixed up.
 */
export function fluentProxy(operations: FluentOperations): object {
  return new Proxy(function substitute() {}, new FluentHandler(operations));
}
