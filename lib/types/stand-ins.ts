// The simpler things that may stand for a function, a class, an emitter or an iterator.
import type { Answer, Decided } from "./decided";
import type { Nowhere } from "./matchers";
import type { AnyFunction, ParametersOf, Remembering, ResultOf } from "./overloads";
import type { Draft, Inherited, InstanceOf, IsWhole, Marked, Member, PartOf, Recording } from "./partial";

/** A `Member` in which a plain function may give a partial too, at any depth. A module's factory is written that way. */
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
          : PartOf<T>
        : T extends object
          ? Few<T> | Instance<T>
          : never;
type FewOf<T> = { [K in keyof T]?: Loose<T[K]> | Inherited<T, K> };
export type Few<T> = FewOf<T> & Draft & object;

/**
 * A function for a function, and a function or a small class for a class. It needs none of `F`'s own members.
 * A behaviour in its place still takes its types from `F`.
 */
export type StandIn<F> = UntypedSpy | ((ForCall<F> | ForNew<F>) & FewOf<F> & Remembering<F> & Marked);

/** The runner's `fn()` with no type, which takes any result. */
interface UntypedSpy extends Recording<unknown> {
  mockReturnValue(value: Nowhere): unknown;
}

type ForCall<F> = F extends AnyFunction ? Call<ParametersOf<F>, { result: LooseResult<ResultOf<F>> }> : never;
type Call<A extends unknown[], Gives extends { result: unknown }> = A extends unknown
  ? Taking<A, Gives>["call"]
  : never;

/** A caller that expects nothing ignores what it gets. */
type LooseResult<Result> = [Result, void] extends [void, Result] ? unknown : Loose<Result>;

/** A function for a class may fill in `this`, and give nothing. */
type ForNew<F> = F extends abstract new (...args: any) => infer Made
  ? SmallClass<ConstructorLists<F>, Made> | (F extends AnyFunction ? never : Maker<ConstructorLists<F>, Made>)
  : F extends AnyFunction
    ? never
    : SmallClass<any[], InstanceOf<F>> | Maker<any[], InstanceOf<F>>; // its constructor is private
type Maker<A extends unknown[], Made> = Taking<A, { result: Loose<Made> | void }>["make"];

/** Not abstract, or its place would pass for one that takes any function. */
type SmallClass<A extends unknown[], Made> = A extends unknown
  ? (new (...args: any[]) => Loose<Made>) & typeof Constructing<A>
  : never;

type ConstructorLists<F> = F extends {
  new (...args: infer A1 extends unknown[]): unknown;
  new (...args: infer A2 extends unknown[]): unknown;
  new (...args: infer A3 extends unknown[]): unknown;
}
  ? A1 | A2 | A3
  : any[];

// These are methods and a constructor, so that an annotation may be narrower.
// The result is read by key, since to work it out at once never ends for a function that gives itself.
interface Taking<A extends unknown[], Gives extends { result: unknown }> {
  /** The generic twin keeps a lambda from taking its types here. It takes them from the real function. */
  call(a: A[0], b: A[1], c: A[2], d: A[3], ...more: any[]): Gives["result"];
  call<_>(a: A[0], b: A[1], c: A[2], d: A[3], ...more: any[]): Gives["result"];
  make(a: A[0], b: A[1], c: A[2], d: A[3], ...more: any[]): Gives["result"];
}
declare class Constructing<A extends unknown[]> {
  constructor(a: A[0], b: A[1], c: A[2], d: A[3], ...more: any[]);
}

/** A real emitter, stream or generator, for a type that has more members than it. */
export type Instance<T> = T extends readonly unknown[] ? never : Iterating<T> | Chaining<T>;

/** A generator of partial items, for something that is iterated, such as a paginator. */
export type Iterating<T> =
  T extends AsyncIterable<infer Item>
    ? AsyncGenerator<Member<Item>, any, any> & Draft
    : T extends IterableIterator<infer Item>
      ? Generator<Member<Item>, any, any> & Draft
      : never;

/** A method that gives its owner may give the partial that it is in, as `new EventEmitter().on` does. */
type Chaining<T> = {
  [K in keyof T]?: Member<T[K]> | Inherited<T, K> | Decided<keyof T, IfChained<T[K], T, K>>;
} & Draft &
  object;
type IfChained<F, Owner, K extends keyof Owner> = F extends (...args: any) => Owner
  ? Answer<Call<ParametersOf<F>, { result: Chaining<Owner> & Record<K, unknown> }> & Remembering<F> & Marked>
  : never;
