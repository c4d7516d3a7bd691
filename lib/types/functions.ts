import type { Answer, Decided } from "./decided";
import type { AnyFunction, ResultOf } from "./overloads";
import type { IsWhole, Marked, Member } from "./partial";

export type Callable = AnyFunction | (abstract new (...args: any[]) => any);

export type Functions<Place> = Place extends Function ? Place : never;

/**
 * The type of a behaviour, such as `returns(1)`. `Place` is the contextual type: the type that is expected where the
 * call is written. Throughout this folder, "place" means that. Where any function would do (there is no place, or it is
 * `unknown`, `object` or `Function`), the type comes from the behaviour's own arguments, and that is `Free`. A place
 * that accepts no function still gets a function type, so that the compiler reports an error.
 */
export type Behaviour<Place, Free> = Callable extends Place ? Unguessed<Place, Free> : Fitting<Functions<Place>>;

/**
 * In a literal for the results of several overloads, the place is a union with one function from each, and the
 * behaviour must fit all of them. A `StandIn` is left out. It shares no member with any other function, which is how
 * the test for `Marked` finds it.
 */
type Fitting<Fns, All = Fns> = Fns | All extends never
  ? AnyFunction
  : Fns extends Marked
    ? never
    : All | Fns extends Fns
      ? Fns
      : Every<All>;
type Every<T> = (T extends unknown ? (one: T) => void : never) extends (every: infer All) => void ? All : never;

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/**
 * The type of several behaviours together, when there is no place: the parameters of the first and the result of any.
 */
export type Merged<Fns extends Callable[]> = Fns extends [infer Only]
  ? Only
  : Fns extends [(...args: infer Args) => unknown, ...Callable[]]
    ? (...args: Args) => ResultOf<Fns[number]>
    : AnyFunction;

/**
 * What a promise in place of this result may resolve to. A caller that expects nothing ignores a promise.
 * `Promise` is tried first only because it is much quicker to recognise.
 */
export type Resolved<Result> = unknown extends Result
  ? Result
  : Result extends Promise<infer Value>
    ? Value
    : Result extends PromiseLike<infer Value>
      ? Value
      : void extends Result
        ? void
        : never;

export type Values<Place, Value, Given extends unknown[], Slip> = Callable extends Place
  ? Given
  : [Decided<Place, Slip>] extends [never]
    ? Member<Unguessed<Place, Value>>[]
    : Unguessed<Place, Decided<Place, Slip>>[];

/**
 * `T`, with nothing inferred through it. Without this, `returns(value)` of a conditional type such as `Awaited<U>`
 * takes `U` for its `Place`. `NoInfer` will not do: our replacement for it in TypeScript 5.0 hides a user's type
 * parameter.
 */
export type Unguessed<Place, T> = [T][Place extends unknown ? 0 : never];

/** The result of `returns` or `resolves` with no place. */
export type OneOf<Given extends unknown[]> = Given extends [] ? undefined : Given[number];

/** If a value is needed and none is given, the behaviour's type is `Empty`, which its place rejects. */
export type UnlessNeeded<Value, Empty, Otherwise> = undefined extends Value
  ? Otherwise
  : [Value] extends [never]
    ? Otherwise
    : Empty;

/** The type of `returnsThis()`. It is rejected where the function's result cannot be a mock. */
export type ReturningThis<Place> = Callable extends Place
  ? <This>(this: This, ...args: any[]) => This
  : true extends MayBeMock<ResultOf<Place>>
    ? Fitting<Functions<Place>>
    : () => TheMockItself;
type MayBeMock<T> = void extends T
  ? true
  : T extends readonly unknown[]
    ? false
    : IsWhole<T> extends true
      ? false
      : true;
interface TheMockItself {
  readonly mock: unique symbol;
}

/**
 * One of the runner's mocks. What `spyOn` returns may have no call signature, so it is recognised by its `mock.calls`.
 */
export interface RunnersMock<Args = unknown> {
  mock: { calls: Args[] };
  mockClear(): unknown;
}

/**
 * The arguments of a recorded call: as `Parameters` gives them, or a constructor's. For the runner's mock they are read
 * from `mock.calls`, since its signatures may be missing or disagree. An `any`, or Jest's `fn()` with no type, would
 * otherwise give `unknown[]`, whose items cannot be used.
 */
export type ArgumentsOf<F> = unknown extends F
  ? any[]
  : F extends RunnersMock<infer Args extends unknown[]>
    ? true extends Decided<F, IfUntyped<Args, ResultOf<F>>>
      ? any[]
      : Args
    : F extends ((...args: infer Args) => unknown) | (abstract new (...args: infer Args) => unknown)
      ? Args
      : F extends Function
        ? any[]
        : never;
type IfUntyped<Args, Result> = [unknown[], unknown] extends [Args, Result] ? Answer<true> : never;
