import { runWithCallerStack, type EntryFunction } from "../printing/errors";

/** What a fluent mode does with a read, a call and a write. `entry` is the trap that the user's code set off. */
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

/** The proxy for a fluent mode. It holds its own place on a path, so there is no "last member" to get mixed up. */
export function fluentProxy(operations: FluentOperations): object {
  return new Proxy(function substitute() {}, new FluentHandler(operations));
}
