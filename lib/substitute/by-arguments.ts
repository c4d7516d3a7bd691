/** One value for each list of arguments, by identity. */
export class ByArguments<T> {
  readonly all: T[] = [];
  private readonly root: Branch<T> = {};

  for(args: unknown[], make: () => T): T {
    let branch = this.root;
    for (const arg of args) {
      const key = Object.is(arg, -0) ? MINUS_ZERO : arg;
      const next = (branch.next ??= new Map<unknown, Branch<T>>());
      if (!next.has(key)) next.set(key, {});
      branch = next.get(key)!;
    }
    if (!branch.value) this.all.push((branch.value = make()));
    return branch.value;
  }
}

interface Branch<T> {
  value?: T;
  next?: Map<unknown, Branch<T>>;
}

/** A map takes -0 for 0, and matching does not. */
const MINUS_ZERO = Symbol();
