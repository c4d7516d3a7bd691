// Test helpers that are generic themselves. In them the compiler puts off every conditional type that looks at `T`.
import {
  Arg,
  Argument,
  callsOf,
  cases,
  mock,
  override,
  recordsOf,
  rejects,
  resolves,
  returns,
  spy,
  throws,
  when,
  writesOf,
} from "testquad";
import { type ObjectSubstitute, Substitute, type SubstituteOf } from "testquad/substitute";

interface Store<T> {
  size: number;
  get(): T;
  put(value: T): number;
  swap(value: T): T;
  set(key: string, value: T): void;
  add(key: string, value?: T): boolean;
  push(...values: T[]): number;
  all(): T[];
  load(id: number): Promise<T | null>;
  save(value: T): Promise<void>;
  sort(by: keyof T): void;
  patch(changes: Partial<T>): Partial<T>;
  each(visit: (value: T) => void): void;
  emit(event: "changed", value: T): boolean;
  remove(value: T): boolean;
  remove(id: number): string;
  peek?(): T;
  inner: { get(): T; put(value: T): number };
}

declare class Box<T> {
  value: T;
  get(): T;
}

/** A promise with members of its own, as Prisma's queries are. */
interface Query<T> extends Promise<T> {
  sql: string;
}

export function stubs<T>(value: T, key: keyof T, part: Partial<T>) {
  const take = (taken: T) => [taken].length;
  const sub = Substitute.for<Store<T>>();
  Substitute.for<{ put(value: T): number }>().put(value).returns(1);
  Substitute.for<(value: T) => T>()(value).returns(value);
  Substitute.for<Map<string, T>>().set("a", value).throws("x");
  Substitute.configure(sub).put(value).returns(1);
  Substitute.disableFor(sub).put(value).returns(1);
  sub.size.returns(1);
  sub.get().returns(value, value);
  sub.put(value).returns(1).andDoes(take);
  sub.put(Arg.any()).mimicks((given) => take(given));
  sub.put(Arg.is((given) => given === value)).throws("x");
  sub.put(new Argument<T>("anything", () => true)).returns(1);
  sub.swap(value).mimicks((given) => given);
  sub.set("a", value).returns();
  sub.set("a", Arg.all()).throws("x");
  sub.add("a").returns(true);
  sub.add("a", value).returns(true);
  sub.push(value, value).returns(2);
  sub.all().returns([value]);
  sub.load(1).resolves(value, null);
  sub.save(value).rejects("x");
  sub.sort(key).returns();
  sub.patch(part).returns(part);
  sub.each(Arg.any()).mimicks((visit) => visit(value));
  sub.emit("changed", value).returns(true);
  sub.remove(value).returns(true);
  sub.remove(1).returns("a");
  sub.inner.put(value).returns(1);

  // @ts-expect-error a wrong argument
  sub.put(1);
  // @ts-expect-error too few arguments
  sub.set("a");
  // @ts-expect-error too many arguments
  sub.remove(value, "a");
  // @ts-expect-error a wrong rest argument
  sub.push(value, 1);
  // @ts-expect-error not a key
  sub.sort("a");
  // @ts-expect-error a wrong literal
  sub.emit("other", value);
  // @ts-expect-error a wrong result
  sub.put(value).returns(value);
  // @ts-expect-error a result that need not be a T
  sub.get().returns(1);
  // @ts-expect-error a wrong resolved value
  sub.load(1).resolves(1);
  // @ts-expect-error the result of the other overload
  sub.remove(value).returns("a");
  // @ts-expect-error a mimic with a wrong result
  sub.swap(value).mimicks(() => 1);
}

export function checks<T>(sub: SubstituteOf<Store<T>>, value: T): Store<T> {
  Substitute.for<{ put(value: T): number }>().received().put(value);
  (sub satisfies ObjectSubstitute<Store<T>>).received().save(value);
  sub.received(1).set(Arg.any("string"), value);
  sub.received().push(value, Arg.all());
  sub.received().emit("changed", value);
  sub.received().remove(value);
  sub.didNotReceive().put(Arg.is((given) => given === value));
  sub.didNotReceive().add("a", value);
  Substitute.for<Box<T>>() satisfies ObjectSubstitute<Box<T>>;
  callsOf(sub.put) satisfies [T][];

  // @ts-expect-error a wrong argument
  sub.received().put(1);
  // @ts-expect-error a wrong optional argument
  sub.didNotReceive().add("a", 1);
  return sub;
}

export function literals<T>(value: T, key: keyof T, box: Box<T>) {
  mock<{ get(): T }>({ get: spy(returns(value)) });
  const store = mock<Store<T>>({
    get: spy(throws("x"), returns(value)),
    put: cases(when([value], returns(1)), when([Arg.is((given) => given === value)], returns(2)), returns(0)),
    swap: when([value], (given) => given),
    set: when(["a", value], returns()),
    add: cases(when(["a"], returns(true)), when(["a", value], returns(false))),
    push: when([value, value], returns(2)),
    all: spy.copying(returns([value])),
    load: cases(when([1], resolves(value)), rejects("x")),
    save: when([value], resolves()),
    sort: when([key], returns()),
    patch: returns(mock()),
    each: spy((visit) => visit(value)),
    peek: spy(returns(value)),
    inner: mock({ get: spy(returns(value)) }),
  });
  mock.strict<Store<T>>({ get: spy(returns(value)) });
  mock.deep<Store<T>>({ inner: { put: when([value], returns(1)) } });
  mock.chain<Store<T>>({ get: spy(returns(value)) });
  mock.of(Box<T>, { get: spy(returns(value)) });
  mock.from(box, { get: spy(returns(value)) });
  mock<{ find(by: T): Query<T> }>({ find: cases(when([value], resolves(value)), async (by) => by) });
  Substitute.for<Store<T>>({ get: spy(returns(value)) });
  override(store, { swap: when([value], returns(value)) });
  recordsOf(store.put)[0].args satisfies [T];
  writesOf(box, "value") satisfies T[];

  // @ts-expect-error a result that need not be a T
  mock<Store<T>>({ get: spy(returns(1)) });
  // @ts-expect-error a mimic with a wrong result
  mock<Store<T>>({ get: spy(() => 1) });
  // @ts-expect-error a wrong argument
  mock<Store<T>>({ put: when([1], returns(1)) });
  // @ts-expect-error a wrong result
  mock<Store<T>>({ put: when([value], returns(value)) });
  // @ts-expect-error a wrong resolved value
  mock<Store<T>>({ load: spy(resolves(1)) });
  // @ts-expect-error a wrong value for a promise with members
  mock<{ find(): Query<T> }>({ find: spy(async () => 1) });
  // @ts-expect-error a wrong override
  override(store, { get: spy(returns(key)) });
}

export function constrained<T extends { id: number }, Name extends string>(
  value: T,
  other: { id: number },
  name: Name,
) {
  const sub = Substitute.for<{ put(value: T): T["id"]; find(name: Name): T; add(fresh: Omit<T, "id">): T }>();
  sub.put(value).returns(value.id);
  sub.find(name).returns(value);
  sub.add(value).returns(value);
  sub.received().put(Arg.is((given) => given.id > 0));
  mock<Store<T>>({ swap: when([Arg.is((given) => given.id > 0)], returns(value)), put: spy((given) => given.id) });

  // @ts-expect-error the constraint is not a T
  sub.received().put(other);
  // @ts-expect-error nor is a string a Name
  sub.find("a");
  // @ts-expect-error nor will the constraint do as a result
  mock<Store<T>>({ get: spy(returns(other)) });
}

export function conditional<T, F extends () => unknown>(settled: Awaited<T>, result: ReturnType<F>) {
  mock<Store<Awaited<T>>>({ get: returns(settled), swap: when([settled], returns(settled)) });
  mock<Store<ReturnType<F>>>({ get: spy(returns(result)), load: resolves(result) });
  const free = returns(settled);
  free() satisfies Awaited<T>;

  // @ts-expect-error another conditional type
  mock<Store<Awaited<T>>>({ get: returns(result) });
}

export function anyFunction<F extends (id: number) => string>() {
  const sub = Substitute.for<{ format: F }>();
  sub.format(1) satisfies string;
  // @ts-expect-error a wrong argument
  sub.format("a");
}

export function anyArguments<Args extends unknown[], Result>(args: Args, result: Result) {
  const sub = Substitute.for<{ run(...args: Args): Result; log(level: string, ...args: Args): void }>();
  sub.run(...args).returns(result);
  sub.received().run(...args);
  sub.received().log("info", ...args);

  // @ts-expect-error not those arguments
  sub.received().run(1);
  // @ts-expect-error a wrong result
  sub.run(...args).returns(1);
}

export class Fixture<T, K extends keyof T> {
  readonly sub = Substitute.for<{ read(key: K): T[K]; write(key: K, value: T[K]): void }>();

  holding(key: K, value: T[K]): () => T[K] {
    this.sub.read(key).returns(value);
    this.sub.didNotReceive().write(key, value);
    // @ts-expect-error the arguments in the wrong order
    this.sub.received().write(value, key);
    return spy(returns(value));
  }
}

// What a helper made is typed like any other once `T` is known.
new Fixture<{ id: number }, "id">().sub.read("id").returns(1);
// @ts-expect-error a wrong result
new Fixture<{ id: number }, "id">().sub.read("id").returns("1");
