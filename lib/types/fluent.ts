import type { AnyFunction, IsUnion, Resolved } from "./functions";
import type { OpenSlots, Slots } from "./matchers";
import type { Overloads, Signature } from "./overloads";
import type { Defined, Member, Whole } from "./partial";

/** A `T` that can also be configured and checked. */
export type SubstituteOf<T> = ObjectSubstitute<OmitProxyMethods<T>, T> & T;

/** `T` without the members whose names a substitute takes for itself. */
export type OmitProxyMethods<T> = Omit<T, "mimick" | "received" | "didNotReceive">;

/** The fluent side of a substitute: the members of `T` to configure, and those of `K` to check. */
export type ObjectSubstitute<T, K = T> = Configuring<T> & Controls<K> & Calls<K, "stub">;

interface Controls<T> {
  /**
   * Checks the call, read or write that follows: at least once, exactly `count` times, or within a range.
   *
   * @example
   * const bell = Substitute.for<{ ring(times: number): void }>();
   * bell.ring(2);
   * bell.received({ atLeast: 1, atMost: 3 }).ring(Arg.any("number"));
   */
  received(count?: number | { atLeast?: number | undefined; atMost?: number | undefined }): Checking<T>;

  /**
   * Checks that the call, read or write that follows never happened.
   *
   * @example
   * const bell = Substitute.for<{ ring(times: number): void }>();
   * bell.ring(2);
   * bell.didNotReceive().ring(3);
   */
  didNotReceive(): Checking<T>;

  /**
   * Sends unconfigured members to a real object.
   *
   * @example
   * const math = Substitute.for<Math>();
   * math.mimick(Math);
   * expect(math.abs(-2)).toBe(2);
   */
  mimick(real: OmitProxyMethods<T> | T): void;
}

type Substituted<S> = S extends Controls<infer T> ? T : S;
export type Disabled<S> = Configuring<Substituted<S>> & Substituted<S>;
export type Configurable<S> = Configuring<Substituted<S>> & Calls<Substituted<S>, "stub">;

interface Stubbed<Args extends unknown[]> {
  /** Also runs `callback` with the arguments of each matching call, before the result is given. */
  andDoes(callback: (...args: Args) => unknown): Stubbed<Args>;
}

/** At least one value, unless none will do. */
type Given<Value> = undefined extends Value ? Member<Value>[] : [first: Member<Value>, ...more: Member<Value>[]];

/** One value or function repeats for ever. Several are given in turn, and then `undefined`. */
interface Verbs<Args extends unknown[], Result> {
  /** Gives these values. */
  returns(...values: Given<Result>): Stubbed<Args>;
  /** Gives a promise of these values. */
  resolves(...values: Given<Resolved<Result>>): Stubbed<Args>;
  /** Gives a promise rejected with these errors. */
  rejects(...errors: unknown[]): Stubbed<Args>;
  /** Throws these errors. */
  throws(...errors: unknown[]): Stubbed<Args>;
  /** Runs these functions with the arguments of the call. */
  mimicks(fn: (...args: Args) => Result, ...more: ((...args: Args) => Result)[]): Stubbed<Args>;
}

/** Optional, or `sub.count = 1` would not compile; and defined, or `sub.count.returns(1)` would not. */
type OptionalVerbs<Args extends unknown[], Result> = {
  [K in keyof Partial<Verbs<Args, Result>>]: Defined<Verbs<Args, Result>[K]>;
};

/** `undefined & Verbs` would be `never`. */
type Solid<T> = [NonNullable<T>] extends [never] ? unknown : T;

type Configuring<T> = { [K in keyof T]-?: MemberOf<T[K], {} extends Pick<T, K> ? true : false> };

/** A function that may be absent is often a handler that gets assigned, so it is typed as a property. */
type MemberOf<T, Optional> = 0 extends 1 & T
  ? any
  : [T, Optional] extends [AnyFunction, false]
    ? Calls<T, "stub"> & Onward<T>
    : Property<T>;

/** A plain `T` must stay assignable to this, at any depth. */
type Property<T> = Calls<NonNullable<T>, "assignable"> & Onward<NonNullable<T>> & Solid<T> & OptionalVerbs<[], T>;

/** The members of a member, for `sub.a.b.returns(1)`. */
type Onward<T> = [T] extends [Whole | readonly unknown[]]
  ? unknown
  : [keyof T] extends [never]
    ? unknown
    : Nested<T, keyof T>;
type Nested<T, Keys extends keyof T> = {
  [K in Keys]: unknown extends T[K] ? T[K] : Property<T[K]> | Extract<T[K], null | undefined>;
};

type Checking<T> = Calls<T, "check"> & { [K in keyof T]-?: Checked<T[K]> };
type Checked<T> = 0 extends 1 & T ? any : [T] extends [AnyFunction] ? Calls<T, "check"> & Pick<T, keyof T> : T;

/** Each overload of `F`, made to take matchers and to give what the `Mode` needs. */
type Calls<F, Mode> = [F] extends [AnyFunction]
  ? 0 extends 1 & F
    ? unknown
    : Each<Overloads<F>, Mode>
  : [F] extends [abstract new (...args: infer Args) => infer Instance]
    ? Mode extends "stub"
      ? new (...args: Slots<Args> | OpenSlots<Args>) => Instance & Verbs<Args, Instance>
      : unknown
    : unknown;

/** The exact lists come first, so that a wrong argument is reported against one of those. */
type Each<Signatures, Mode, Exact = unknown, Open = unknown> = Signatures extends [
  Signature<infer Args extends unknown[], infer Result>,
  ...infer Rest,
]
  ? Each<
      Rest,
      Mode,
      Exact &
        Call<Mode extends "assignable" ? Args : Slots<Args>, Outcome<Args, Result, Mode>> &
        Hoisted<Args, Outcome<Args, Result, Mode>>,
      Open & Call<Mode extends "assignable" ? never[] : OpenSlots<Args>, Outcome<Args, Result, Mode>>
    >
  : Exact & Open;

type Call<Args extends unknown[], Result> = (...args: Args) => Result;

/**
 * The compiler tries overloads that declare a literal parameter, such as `on("data", …)`, before all others.
 * Ours must declare one too, or `T`'s own would win and give no verbs.
 */
type Hoisted<A extends unknown[], Result> = true extends IsLiteral<A[0]> | IsLiteral<A[1]>
  ? A extends [unknown, unknown, ...unknown[]]
    ? (first: A[0], second: A[1], third?: A[2], unused?: "") => Result
    : (first: A[0], second?: A[1], third?: A[2], unused?: "") => Result
  : unknown;
type IsLiteral<T> = [T] extends [undefined]
  ? false
  : [T] extends [string]
    ? string extends T
      ? false
      : true extends IsUnion<T>
        ? false
        : true
    : false;

type Outcome<Args extends unknown[], Result, Mode> = Mode extends "check"
  ? void
  : Mode extends "stub"
    ? Onward<NonNullable<Result>> & Solid<Result> & Verbs<Args, Result>
    : [Result] extends [{}]
      ? Result & OptionalVerbs<Args, Result>
      : any; // the only type that has verbs and yet accepts a function that returns nothing
