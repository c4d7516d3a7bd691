import { type Entry, surface } from "../printing/errors";
import { bareFunction } from "../spies/blank";

/** What a fluent mode does with a read, a call and a write. */
interface Route {
  get(key: PropertyKey, entry: Entry): unknown;
  call(args: unknown[], entry: Entry): unknown;
  set(key: PropertyKey, value: unknown): void;
}

/** The proxy for a fluent mode. It holds its own place on a path, so there is no "last member" to get mixed up. */
export function route(steps: Route): object {
  const attempt = <T>(entry: Entry, step: () => T): T => {
    try {
      return step();
    } catch (error) {
      throw surface(error, entry);
    }
  };
  const get = (_: object, key: PropertyKey): unknown => attempt(get, () => steps.get(key, get));
  const apply = (_: object, _this: unknown, args: unknown[]): unknown => attempt(apply, () => steps.call(args, apply));
  const construct = (_: object, args: unknown[]): object => attempt(construct, () => steps.call(args, construct)) ?? {};
  const set = (_: object, key: PropertyKey, value: unknown): boolean => (
    attempt(set, () => steps.set(key, value)),
    true
  );
  return new Proxy(bareFunction(), { get, apply, construct, set });
}
