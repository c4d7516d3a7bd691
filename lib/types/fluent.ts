import type { Answer, Decided } from "./decided";
import type { Calls } from "./fluent-calls";
import type { Resolved } from "./functions";
import type { AnyFunction } from "./overloads";
import type { Defined, Member, Whole } from "./partial";
import type { AsyncNote, ResolvesSlip } from "./slips";

/** A `T` that can also be configured and checked. */
export type SubstituteOf<T> = Configuring<OmitProxyMethods<T>> & Controls<T> & Calls<T, "stub"> & T;

/** `T` without the members whose names a substitute takes for itself. */
export type OmitProxyMethods<T> = Omit<T, "mimick" | "received" | "didNotReceive">;

/** The fluent side of a substitute: the members of `T` to configure, and those of `K` to check. */
export type ObjectSubstitute<T, K = T> = Configuring<T> & Controls<K> & Calls<K, "stub"> & T;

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
export type Configurable<S> = Configuring<Substituted<S>> & Calls<Substituted<S>, "stub"> & Substituted<S>;

interface Stubbed<Args extends unknown[]> {
  /** Also runs `callback` with the arguments of each matching call, before the result is returned. */
  andDoes(callback: (...args: Args) => unknown): Stubbed<Args>;
}

/** At least one value, unless the result may be `undefined`. */
type Given<Value, Slip = never> = undefined extends Value
  ? Member<Value>[]
  : [first: Member<Value> | Slip, ...more: Member<Value>[]];

/** One value or function repeats for ever. Several are used in turn, and then `undefined`. */
export interface Verbs<Args extends unknown[], Result> {
  /** Returns these values. */
  returns(...values: Given<Result> & AsyncNote<Result>): Stubbed<Args>;
  /** Returns a promise of these values. */
  resolves(...values: Given<Resolved<Result>, Decided<Result, ResolvesSlip<Resolved<Result>>>>): Stubbed<Args>;
  /** Returns a promise rejected with these errors. */
  rejects(...errors: unknown[]): Stubbed<Args>;
  /** Throws these errors. */
  throws(...errors: unknown[]): Stubbed<Args>;
  /** Runs these functions with the arguments of the call. */
  mimicks(fn: (...args: Args) => Result, ...more: ((...args: Args) => Result)[]): Stubbed<Args>;
}

/**
 * The stub methods are optional, or `sub.count = 1` would not compile. They also exclude `undefined`, or
 * `sub.count.returns(1)` would not compile. The plain member of the union is what is left of `sub.count.returns!`.
 */
type OptionalVerbs<Args extends unknown[], Result> = {
  [K in keyof Partial<Verbs<Args, Result>>]: Verbs<Args, Result>[K] | Defined<Verbs<Args, Result>[K]>;
};

/** `undefined & Verbs` would be `never`. */
type Solid<T> = [NonNullable<T>] extends [never] ? unknown : T;

/**
 * It comes before `T` in the intersection, so that its overloads are tried first. That means that it is also tried
 * first when a substitute is assigned to a `T`, member by member and at every depth. Its members are optional so that
 * this comparison fails at the first one, and `T` makes them required again. A member that may be `undefined` in `T`,
 * or can only be `null`, is made required here instead.
 */
type Configuring<T> = { [K in keyof T]?: MemberOf<T[K], IsOptional<T, K>> } & {
  [K in keyof T as Decided<keyof T, IfAbsent<T[K], K>>]-?: MemberOf<T[K], IsOptional<T, K>>;
} & Present<T>;
type IfAbsent<T, Key> = undefined extends T ? Answer<Key> : [T] extends [null] ? Answer<Key> : never;

/**
 * Where a member's type is a user's type parameter `F`, the compiler keeps `undefined & F` from the optional members
 * above, and the member could not be called. It drops `undefined & {}` at once. `as K` keeps a list from being mapped.
 * Without `strictNullChecks` there is no need, and a member that is only `null` would make the whole type `never`.
 */
type Present<T> = undefined extends 1 ? unknown : { [K in keyof T as K]: {} };

/**
 * A function that may be absent is often a handler that gets assigned, so it is typed as a property. This type does not
 * take the owner as a parameter, or the same generic member of two similar types would not be assignable.
 */
type MemberOf<T, Optional> = 0 extends 1 & T
  ? any
  : [T] extends [AnyFunction]
    ? Optional extends true
      ? Property<T>
      : Calls<T, "stub"> & Onward<T>
    : Property<T>;

/** With `strictNullChecks`, an optional function has `undefined` in its type, so this test is not needed. */
type IsOptional<Owner, K extends keyof Owner> = undefined extends 1
  ? {} extends Pick<Owner, K>
    ? true
    : false
  : false;

/** A plain `T` must stay assignable to this, at any depth. */
type Property<T, Present = NonNullable<T>> = [Present] extends [never]
  ? never
  : Calls<Present, "assignable"> & Onward<Present> & T & OptionalVerbs<[], T>;

/** The members of a member, for `sub.a.b.returns(1)`. They are optional for the same reason as in `Configuring`. */
type Onward<T> = keyof T extends never
  ? unknown
  : [T] extends [Whole | readonly unknown[]]
    ? unknown
    : Nested<T, keyof T>;
type Nested<T, Keys extends keyof T> = {
  [K in Keys]?: NestedMember<T[K]>;
};
type NestedMember<T> = unknown extends T ? T : keyof T extends never ? Keyless<T> : Property<T>;

/** A method, which most members are, or something that may be absent. */
type Keyless<T> = [T] extends [AnyFunction]
  ? Calls<T, "assignable"> & T & OptionalVerbs<[], T>
  : Property<T> | Extract<T, null | undefined>;

type Checking<T> = Calls<T, "check"> & { [K in keyof T]-?: Checked<T[K]> };
type Checked<T> = 0 extends 1 & T ? any : [T] extends [AnyFunction] ? Calls<T, "check"> & Pick<T, keyof T> : T;

export type Outcome<Args extends unknown[], Result, Mode> = Mode extends "check"
  ? void
  : Mode extends "stub"
    ? Onward<NonNullable<Result>> & Solid<Result> & Verbs<Args, Result>
    : [Result] extends [{}]
      ? Result & OptionalVerbs<Args, Result>
      : any; // the only type that has stub methods and yet accepts a function that returns nothing
