// The simpler things that may stand for a function, a class, an emitter or an iterator.
import type { Answer, Decided } from "./decided";
import type { Nowhere } from "./matchers";
import type { AnyFunction, ParametersOf, Remembering, ResultOf } from "./overloads";
import type {
  ByName,
  Draft,
  Inherited,
  InstanceKey,
  InstanceOf,
  IsNamedTuple,
  IsWhole,
  Marked,
  Member,
  NoPrimitive,
  PartOf,
  RunnersSpy,
  Some,
  Whole,
} from "./partial";

/**
 * A `Member` in which a plain function may return a partial too, at any depth. A module's factory is written that way.
 */
export type Loose<T> = T | LoosePartOf<T>;
type LoosePartOf<T> = T extends Function
  ? StandIn<T> | (keyof T extends never ? never : Few<T>)
  : T extends PromiseLike<infer Value>
    ? (Promise<Loose<Value>> & Marked) | (IsWhole<T> extends true ? never : Few<T>)
    : IsWhole<T> extends true
      ? PartOf<T>
      : T extends readonly (infer Item)[]
        ? Item[] extends T
          ? readonly Loose<Item>[] & Draft
          : PartOf<T> | (IsNamedTuple<T> extends true ? Few<ByName<T>> : never)
        : T extends object
          ? Few<T> | (keyof T & InstanceKey extends never ? never : Instance<T>)
          : never;
type FewOf<T> = { [K in keyof T]?: Loose<T[K]> | Inherited<T, K> };
export type Few<T> = FewOf<T> & Draft & ("valueOf" extends keyof T ? object : NoBox);

/** It keeps a primitive out. With `object`, the compiler would accept an object that has none of the members. */
interface NoBox {
  valueOf?(): object;
}

/**
 * A function for a function, and a function or a small class for a class. It needs none of `F`'s own members.
 * A behaviour in its place still takes its types from `F`.
 */
export type StandIn<F> = keyof F extends never
  ? Guiding<F> | ForCall<F> | ForNew<F>
  : (Guiding<F> & FewOf<RestOf<F, keyof Function | `mock${string}`>>) | ((ForCall<F> | ForNew<F>) & FewOf<F>);

/**
 * The named members of `T` that a stand-in does not have already. They are added to it as optional, since a helper can
 * read a member of a `MockLiteral` only if every form of it has that member.
 */
type RestOf<T, Keys> = { [K in keyof T as K extends Keys ? never : {} extends Record<K, 0> ? never : K]: T[K] };

/**
 * The runner's `fn()` with no type, which takes any result. If the contextual type includes a function with members,
 * Vitest 4's `fn()` infers a type that fits no function. So each such place needs this beside it.
 */
export interface UntypedSpy extends RunnersSpy {
  /** A property, or a `fn()` that only throws would fit too, whatever its parameters. */
  mockReturnValue: (value: Nowhere) => unknown;
}

/**
 * Jest's `fn(() => ({ role: "admin" }))` widens `"admin"` to `string`, unless it can infer a result from its place. The
 * result here is the widest on offer, or else the order of the place's types would decide which is used. Vitest's
 * `fn()` infers nothing.
 */
interface Guiding<F> extends UntypedSpy {
  mockImplementation(fn: (...args: any[]) => Loose<ResultOf<F> | Awaited<ResultOf<F>>> | AnyValue): unknown;
}

/** It has the mark so that a nested `mock()` does not infer it as the type to mock. */
type AnyValue = (Marked & { toString: unknown }) | null | undefined;

/**
 * An `any` fits every result but `never`, so without this the runner's `fn()` would not fit `process.exit`. The first
 * test visits every overload, which slows completion for ioredis. Inferring the last result instead is faster there, but
 * adds about a tenth to the instantiations of ordinary literals.
 */
export type SpyForNever<F> = AnyFunction extends F
  ? never
  : F extends (...args: any) => never
    ? [ResultOf<F>] extends [never]
      ? UntypedSpy
      : never
    : never;

type ForCall<F> = F extends AnyFunction ? Call<F, { result: LooseResult<F, ResultOf<F>> }> : never;
type Call<F, Gives extends Boxed, A = ParametersOf<F>> = A extends unknown[] ? Calling<F, A, Gives> : never;

/** It is one interface, since in an intersection the compiler accepts a result that has none of the members. */
interface Calling<F, A extends unknown[], Gives extends Boxed> extends Method<A, Gives>, Remembering<F>, Marked {}
type Method<A extends unknown[], Gives extends Boxed> = Taking<A, Gives>["call"];
interface Boxed {
  result: unknown;
}

/** A caller that expects nothing ignores what it gets. */
type LooseResult<F, Result> = [Result, void] extends [void, Result]
  ? unknown
  : keyof F extends never
    ? Loose<Result>
    : Akin<Result>;

/**
 * In an intersection, the compiler would accept a result that has none of `T`'s members. So this requires at least one.
 */
type Akin<T> = T extends Whole | Function | PromiseLike<unknown> | readonly unknown[]
  ? Loose<T>
  : T | (LoosePartOf<T> & OneKeyOf<T>);
type OneKeyOf<T> = Record<string, never> | { [K in keyof T]-?: Record<K, unknown> }[keyof T];

/** A function for a class may fill in `this`, and return nothing. */
type ForNew<F> = Constructors<F> & Remembering<F> & Marked;
type Constructors<F> = F extends abstract new (...args: any) => infer Made
  ? SmallClass<ConstructorLists<F>, Made> | (F extends AnyFunction ? never : Maker<ConstructorLists<F>, Made>)
  : F extends AnyFunction
    ? never
    : SmallClass<any[], InstanceOf<F>> | Maker<any[], InstanceOf<F>>; // its constructor is private
type Maker<A extends unknown[], Made> = Taking<A, { result: Akin<Made> | void }>["make"];

/**
 * It is not abstract, or its place would seem to accept any function. The second form is for a class with no members.
 * Only the compiler's own test on `prototype` can tell that from a class with the wrong members.
 */
type SmallClass<A extends unknown[], Made> = A extends unknown
  ? | ((new (...args: any[]) => Akin<Made>) & typeof Constructing<A>)
    | { new (a: A[0], b: A[1], c: A[2], d: A[3], ...more: any[]): Loose<Made>; prototype: Loose<Made> }
  : never;

type ConstructorLists<F> = F extends
  | Function
  | {
      new (...args: infer A1 extends unknown[]): unknown;
      new (...args: infer A2 extends unknown[]): unknown;
      new (...args: infer A3 extends unknown[]): unknown;
    }
  ? IfKnown<A1> | IfKnown<A2> | A3
  : any[];

/** Where there are fewer overloads, TypeScript 5.0 leaves the first lists unknown. */
type IfKnown<Args> = unknown[] extends Args ? never : Args;

// These are methods and a constructor, so that an annotation may be narrower. The result is read by key, since
// evaluating it at once never ends for a function that returns itself.
interface Taking<A extends unknown[], Gives extends Boxed> {
  /** The second, generic overload keeps a lambda from taking its types here. It takes them from the real function. */
  call(a: A[0], b: A[1], c: A[2], d: A[3], ...more: any[]): Gives["result"];
  call<_>(a: A[0], b: A[1], c: A[2], d: A[3], ...more: any[]): Gives["result"];
  make(a: A[0], b: A[1], c: A[2], d: A[3], ...more: any[]): Gives["result"];
}
export declare class Constructing<A extends unknown[]> {
  constructor(a: A[0], b: A[1], c: A[2], d: A[3], ...more: any[]);
}

/** A real emitter, stream or generator, for a type that has more members than it. */
export type Instance<T> = T extends readonly unknown[] ? never : Iterating<T> | Chaining<T>;

/** A generator of partial items, for something that is iterated, such as a paginator. */
export type Iterating<T> =
  T extends AsyncIterable<infer Item>
    ? WithRestOf<T, AsyncGenerator<Member<Item>, any, any>>
    : T extends IterableIterator<infer Item>
      ? WithRestOf<T, Generator<Member<Item>, any, any>>
      : never;
type WithRestOf<T, Form> = Form & Some<RestOf<T, keyof Form>>;

/** A method that returns its owner may return the partial that it is in, as `new EventEmitter().on` does. */
type Chaining<T> = {
  [K in keyof T]?: Member<T[K]> | Inherited<T, K> | Chained<T[K], T, K> | Listing<T[K], K>;
} & Draft &
  NoPrimitive<T>;

/** A typed emitter declares narrower events and listeners than the real emitter behind it has. */
type Listing<F, K> = K extends "listeners" | "rawListeners" | "eventNames" ? CallOrSpy<F, unknown[]> : never;
type Chained<F, Owner, K extends keyof Owner> =
  true extends Decided<K, IfGives<F, Owner>> ? CallOrSpy<F, Chaining<Owner> & Record<K, unknown>> : never;

type CallOrSpy<F, Result> = UntypedSpy | Call<F, { result: Result }>;

/**
 * It tests only the last overload, and rules out a promise first. Otherwise, completion in a literal for ioredis takes
 * a second.
 */
type IfGives<F, Owner> = F extends Function | (() => infer Result)
  ? Result extends Promise<unknown>
    ? never
    : Result extends Owner
      ? Answer<true>
      : never
  : never;
