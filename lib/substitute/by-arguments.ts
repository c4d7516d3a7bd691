import { isObject } from "../values/brand";

/** One value for each list of arguments, by identity. It keeps no object argument alive, even through its value. */
export class ByArguments<T> {
  private value: T | undefined;
  private byPrimitive: Map<unknown, ByArguments<T>> | undefined;
  private byObject: WeakMap<object, ByArguments<T>> | undefined;

  for(args: unknown[], make: () => T): T {
    const end = args.reduce((branch: ByArguments<T>, arg) => branch.next(arg), this);
    return (end.value ??= make());
  }

  private next(arg: unknown): ByArguments<T> {
    const branches = isObject(arg) ? (this.byObject ??= new WeakMap()) : (this.byPrimitive ??= new Map());
    const key = (Object.is(arg, -0) ? MINUS_ZERO : arg) as object;
    if (!branches.has(key)) branches.set(key, new ByArguments());
    return branches.get(key) as ByArguments<T>;
  }
}

/** A `Map` treats -0 as 0, and matching does not. */
const MINUS_ZERO = Symbol();
