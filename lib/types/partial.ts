import type { Argument } from "../matching/argument";
import type { Hidden } from "./decided";
import type { Callable } from "./functions";
import type { Mimic } from "./mimic";
import type { AnyFunction } from "./overloads";
import type { Subject } from "./matchers";
import type { Finders, FindersOf, NamedEntity } from "./rows";
import type { Instance, StandIn } from "./stand-ins";

export type Primitive = string | number | bigint | boolean | symbol | null | undefined | void;

/** Values that a literal cannot stand for, because their state is not in their members. */
export type Whole =
  | Primitive
  | Date
  | RegExp
  | Promise<unknown>
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ArrayBuffer
  | ArrayBufferView;

declare const DRAFT: unique symbol;

/**
 * Tells a partial from the real type beside it, so that a nested `mock()` infers `Human` and not a partial of it.
 * Every function has `Symbol.hasInstance`, so a function of the wrong type cannot pass for a partial.
 */
export interface Draft {
  readonly [DRAFT]?: never;
  readonly [Symbol.hasInstance]?: never;
}

/** The same mark, for a partial that may be a function. */
export interface Marked {
  readonly [DRAFT]?: never;
}

/** A `T`, or a literal with some of its members, at any depth. `T` comes first so that a real one is not walked. */
export type Member<T> = T | PartOf<T>;

/** Most types have none of the `Telling` keys, and that test is far cheaper than those in `SpecialPartOf`. */
export type PartOf<T> = T extends object
  ? keyof T extends never
    ? KeepGeneric<T>
    : keyof T & Telling extends never
      ? T extends Function
        ? Special<T>
        : Some<T>
      : Special<T>
  : T extends string
    ? `${T}` // an enum's own value
    : never;

type Special<T> = T extends Function ? Hidden<T, FunctionPartOf<T>> : Hidden<T, SpecialPartOf<T>>;

/** The keys of built-ins, and those of primitives: a string would pass for a partial of a type with a `length`. */
type Telling = keyof string | keyof number | symbol | "exec" | "byteLength";

type FunctionPartOf<T> = T extends { mockClear: Function; mock: infer Record } & AnyFunction
  ? Recording<Record> | Implementing<T> | (SomeOfSpy<T> & Draft)
  : Some<T> | StandIn<T> | Finders<T>;

type SpecialPartOf<T> =
  IsWhole<T> extends true
    ? never
    : T extends Iterable<infer Item>
      ? Item[] extends T
        ? ListOf<Item>
        : T extends readonly unknown[]
          ? TupleOf<T>
          : (Some<T> & object) | Instance<T>
      : (Some<T> & object) | Instance<T> | NamedEntity<T>;

/**
 * The runner's `fn()` has one plain signature, so it does not fit a generic or overloaded method of its `Mocked<T>`.
 * There it is enough that its record has the right arguments and results.
 * This has no signature, or a behaviour in its place would take its type from that.
 */
export interface Recording<Record> {
  readonly [DRAFT]?: never;
  [Symbol.hasInstance]: unknown;
  mock: Record;
}

/** Vitest 3 types `fn(() => 1)` by the lambda, and then refuses it for a method that has a parameter. */
interface Implementing<F extends AnyFunction> extends Recording<unknown> {
  getMockImplementation(): ((...args: Parameters<F>) => ReturnType<F>) | undefined;
}

/** With the types of the runner's members in it, each `fn()` would infer from them all, at a fifth of a suite's check. */
type SomeOfSpy<T> = {
  [K in keyof T]?: K extends `${"mock" | "getMock"}${string}` | "withImplementation" ? unknown : Member<T[K]>;
};

/** A subtype with members of its own, such as a query that is a promise too, is mocked for those members. */
export type IsWhole<T, Keys = keyof T> = T extends Primitive | ArrayBuffer | ArrayBufferView
  ? true
  : T extends Whole
    ? true extends HasAll<Date | RegExp | Promise<any> | Map<any, any> | Set<any>, Keys>
      ? true
      : false
    : false;
type HasAll<T, Keys> = T extends unknown ? ([Keys] extends [keyof T] ? true : false) : never;

/**
 * Where a place takes nothing but one generic function, the compiler hands its type parameters on to `returns(1)`,
 * which then cannot be a `T`. A second choice, which nothing fits, prevents that.
 */
type KeepGeneric<F> = HasSecondChoice extends true ? never : false extends IsPlain<F> ? Generic : never;

/** Whether a function has just one signature, with no type parameters. */
export type IsPlain<F> = F extends (...args: infer Args) => infer Result ? Same<F, (...args: Args) => Result> : never;
/** Under plain `strict`, an optional member has `undefined` for that already. */
type HasSecondChoice = undefined extends 1 ? false : { a: undefined } extends { a?: 1 } ? true : false;
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
interface Generic {
  readonly [DRAFT]: never;
}

type SomeOf<T> = { [K in keyof T]?: T[K] | PartOf<T[K]> | Inherited<T, K> };
export type Some<T> = SomeOf<T> & Draft;

/** Every literal inherits `valueOf` and its kin. Without this, none would fit a type with `valueOf(): number`. */
export type Inherited<T, K extends keyof T> = K extends keyof Object
  ? Object[K] extends T[K]
    ? never
    : Object[K]
  : never;

// A plain mapped type is expanded at once for an array, which never ends for a recursive one. These two are lazy.
type ListOf<Item> = readonly Member<Item>[] & Draft;
type TupleOf<T extends readonly unknown[]> = ListOf<T[number]> & {
  [K in keyof T as K extends `${number}` | "length" ? K : never]: Member<T[K]>;
};

/**
 * What `mock<T>()` takes: some of `T`'s members at any depth or, if it can be called, a function.
 *
 * @example
 * type User = { id: number; address: { city: string; zip: string } };
 * const aUser = (more: MockLiteral<User> = {}) => mock<User>({ id: 1, ...more });
 * expect(aUser({ address: { city: "Oslo" } }).address.city).toBe("Oslo");
 */
export type MockLiteral<T> = T | NoInfer<Some<T>> | Other<T>["literal"];

/** Read by key, since for a type parameter the compiler then goes by its constraint: `mock<T>({ id })` needs that. */
type Other<T> = T extends Function
  ? Literally<Hidden<T, FunctionLiteral<T>>>
  : Literally<keyof T & symbol extends never ? Some<T> : Some<T> | Hidden<T, Instance<T>>>;
type FunctionLiteral<T> = T extends unknown ? Mimic<T> | Finders<T> : never;
interface Literally<T> {
  literal: T;
}

/** The real object types among those that a place accepts. With none it is `object`, which the place then refuses. */
export type Wanted<Place> = RealObject<Place> extends never ? object : RealObject<Place>;
type RealObject<T> = T extends Primitive
  ? never
  : keyof T & (typeof DRAFT | "asymmetricMatch" | "isPrototypeOf") extends never
    ? T
    : IfNoDraft<T>;

/** The slower, exact test, for a type whose index signature has every key. */
type IfNoDraft<T> = typeof DRAFT extends keyof T ? (symbol extends keyof T ? T : never) : Subject<T>;

/**
 * The type of a mock. `Place` is inferred from where the call stands. It is `unknown` when `T` is given,
 * and then the result is plain `T`, in generic code too; or when there is no place, and then `T` is the literal's.
 */
export type Mocked<T, Place> = unknown extends Place ? T : Wanted<Place>;
export type LiteralFor<T, Place> = unknown extends Place ? MockLiteral<T> : PlacedLiteral<Wanted<Place>>;

/** `MockLiteral`, less what only generic code needs. Nested mocks are most of what a compiler has to check. */
type PlacedLiteral<T> = T extends infer Known
  ? Known extends Function
    ? Hidden<Known, OtherLiteral<Known>>
    : keyof Known & symbol extends never
      ? SomeOf<Known>
      : Hidden<Known, OtherLiteral<Known>>
  : never;
type OtherLiteral<T> = T extends Function ? MockLiteral<T> : SomeOf<T> | Instance<T>;

/** What ends a chain: some members, or a behaviour for what awaiting it gives. */
export type EndsFor<T, Place> = unknown extends Place ? Ends<T> : Ends<Wanted<Place>>;

/** `infer` keeps `T` from being inferred here. With `NoInfer`, TypeScript 5.4 would see none of the members. */
type Ends<T> = 0 extends 1 & T
  ? any
  : T extends infer Known
    ? Some<Known> | (Known extends PromiseLike<infer Value> ? () => Value | Promise<Value> : Callable)
    : never;

/** Where nothing gives a type: a mock with no type, literal or place, or the mixed rows of `callsOfAll`. */
export type Untyped = any;

/** A constructor type would refuse a class whose constructor is private. */
export type AnyClass = Function;

/** By `prototype`, which an abstract class and one with a private constructor have too. */
export type InstanceOf<Class> = Class extends { prototype: infer Instance } ? Instance : never;

/**
 * Keeps `undefined` out of an optional member: the compiler adds none to a member that takes its `?` from
 * another type and mentions `void`.
 */
export type Defined<T> = T & void;

/** What `Arg.like` takes: a partial, with a custom matcher allowed for any member. */
export type Like<T> = unknown extends T
  ? object
  : T extends Whole
    ? Exclude<T, Primitive> | (T extends Primitive ? never : Partial<T>)
    : T extends readonly (infer Item)[]
      ? readonly LikeMember<Item>[]
      : { [K in keyof Partial<T>]: LikeMember<T[K]> | Inherited<T, K> | Defined<Argument> };
type LikeMember<T> = T | Argument<T> | Like<T>;

/**
 * The literal for a `T` that is inferred from another argument. While it infers, the compiler can give a behaviour its
 * place only by way of a bare mapped type.
 */
export type LiteralBeside<T> = SomeOf<T> | NoInfer<MockLiteral<T>>;

/** Some of a class's statics. */
export type Statics<Class> = SomeOf<Class> | FindersOf<Class>;
