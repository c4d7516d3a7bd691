// What may be written for a member of type `T`, at any depth.
import type { Argument } from "../matching/argument";
import type { Hidden } from "./decided";
import type { Nowhere } from "./matchers";
import type { AnyFunction } from "./overloads";
import type { Finders, NamedEntity } from "./rows";
import type { Few, Instance, SpyForNever, StandIn } from "./stand-ins";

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

export declare const DRAFT: unique symbol;

/**
 * A mark that distinguishes a partial from the real type beside it, so that a nested `mock()` infers `Human` and not a
 * partial of it. Every function has `Symbol.hasInstance`, so a function of the wrong type cannot pass for a partial.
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
    ? KeepGeneric<T> | SpyForNever<T>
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
type Telling = keyof string | keyof number | "exec" | "byteLength" | InstanceKey;

/** An emitter, a stream or an iterator has one of these. */
export type InstanceKey = symbol | "emit";

/**
 * It adds `object` only where that is needed, since the compiler then accepts an object that has none of `T`'s members.
 */
export type NoPrimitive<T> = keyof T & (keyof string | keyof number) extends never ? unknown : object;

type FunctionPartOf<T> = T extends { mockClear: Function; mock: unknown } & AnyFunction
  ? Implementing<T> | (SomeOfSpy<T> & Draft)
  : Some<T> | Few<T> | StandIn<T> | Finders<T>;

type SpecialPartOf<T> =
  IsWhole<T> extends true
    ? never
    : T extends Iterable<infer Item>
      ? Item[] extends T
        ? ListOf<Item>
        : T extends readonly unknown[]
          ? TupleOf<T> | (IsNamedTuple<T> extends true ? Some<ByName<T>> : never)
          : (Some<T> & NoPrimitive<T>) | Instance<T>
      : (Some<T> & NoPrimitive<T>) | Instance<T> | NamedEntity<T>;

/**
 * A `jest.fn()` or `vi.fn()`. It has no call signature, or a behaviour in the same place would take its type from that.
 */
export interface RunnersSpy {
  readonly [DRAFT]?: never;
  [Symbol.hasInstance]: unknown;
  mock: unknown;
}

/**
 * The runner's `fn()` has one plain signature, so it does not fit a generic or overloaded method of its `Mocked<T>`.
 * Nor, in Vitest 3, does `fn(() => 1)` fit one that has a parameter. It is enough that its implementation could run.
 * With `Nowhere`, an `any` fits a result that is `never`.
 */
interface Implementing<F extends AnyFunction> extends RunnersSpy {
  getMockImplementation(): { run(...args: Parameters<F>): ReturnType<F> | Nowhere }["run"] | undefined;
}

/**
 * The runner's own members are `unknown` here. With their real types, each `fn()` would infer from them all, which
 * takes a fifth of the time to type-check a suite.
 */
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
 * Where the contextual type is just one generic function, the compiler passes its type parameters on to `returns(1)`,
 * whose value then cannot be a `T`. A second member of the union, which nothing fits, prevents that.
 */
type KeepGeneric<F> = HasSecondChoice extends true ? never : false extends IsPlain<F> ? Generic : never;

/** Whether a function has just one signature, with no type parameters. */
export type IsPlain<F> = F extends (...args: infer Args) => infer Result ? Same<F, (...args: Args) => Result> : never;

/** Under plain `strict`, an optional member already has `undefined` as that second member. */
type HasSecondChoice = undefined extends 1 ? false : { a: undefined } extends { a?: 1 } ? true : false;
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
interface Generic {
  readonly [DRAFT]: never;
}

export type SomeOf<T> = { [K in keyof T]?: T[K] | PartOf<T[K]> | Inherited<T, K> };
export type Some<T> = SomeOf<T> & Draft;

/** Every literal inherits `valueOf` and the like. Without this, none would fit a type with `valueOf(): number`. */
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

/** A tuple that has its items as members too, as a hook's result may, can be written by those names. */
export type IsNamedTuple<T extends readonly unknown[]> = number extends T["length"]
  ? false
  : keyof T extends keyof unknown[] | `${number}`
    ? false
    : true;

/** Its `length` keeps out a string, and a list that is too short. */
export type ByName<T> = Omit<T, Exclude<keyof unknown[], "length">>;

/** Where nothing gives a type: a mock with no type, literal or place, or the mixed rows of `callsOfAll`. */
export type Untyped = any;

/** A constructor type would reject a class whose constructor is private. */
export type AnyClass = Function;

/** It is read from `prototype`, which an abstract class and one with a private constructor have too. */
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
