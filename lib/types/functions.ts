import type { Signatures } from "./overloads";
import type { Member } from "./partial";

export type AnyFunction = (...args: any[]) => any;
export type Callable = AnyFunction | (abstract new (...args: any[]) => any);

declare const ORIGINAL: unique symbol;

/** Inside a behaviour, an overloaded function appears as its `Mimic`, which remembers it. */
type SignaturesOf<F> = F extends Function
  ? Signatures<typeof ORIGINAL extends keyof F ? F[typeof ORIGINAL] : F>
  : never;

export type ParametersOf<F> = SignaturesOf<F>["args"];
export type ResultOf<F> = SignaturesOf<F>["result"];

type Functions<Place> = Place extends Function ? Place : never;

/**
 * The type of a behaviour. It infers `Place` from where the call stands. Where any function would do (there is no
 * place, or it is `unknown`, `object` or `Function`), its type comes from its own arguments: that is `Free`.
 * A place that takes no function gets one all the same, so that it refuses it.
 */
export type Behaviour<Place, Free> = Callable extends Place
  ? NoInfer<Free>
  : Functions<Place> extends never
    ? AnyFunction
    : Functions<Place>;

/** A function that can run in place of `F`. It needs none of `F`'s properties, and only one of its overloads. */
export type Mimic<F, Args = ParametersOf<F>> = [Args] extends [never]
  ? Callable
  : | Exclude<Functions<F>, AnyFunction>
    | (true extends IsUnion<Args>
        ? AnyOverload<F, ParametersOf<F>>["run"] & { [ORIGINAL]?: Functions<F> }
        : (this: ThisParameterType<Functions<F>>, ...args: ParametersOf<F>) => ResultOf<F>);

export type Mimics<Place, Given> = Callable extends Place ? Given : NoInfer<Mimic<Place>>[];

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** A method, so that a parameter may be narrower. By position, since a lambda cannot take its types from a union. */
interface AnyOverload<F, A extends unknown[]> {
  run(a: A[0], b: A[1], c: A[2], d: A[3], ...more: any[]): ResultOf<F>;
}

/** One function for several with no place: the parameters of the first and the result of any. */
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

export type Values<Place, Value, Given extends unknown[]> = Callable extends Place ? Given : Member<Value>[];

/** The result of `returns` or `resolves` with no place. */
export type OneOf<Given extends unknown[]> = Given extends [] ? undefined : Given[number];

/**
 * With no value given where one is needed, the behaviour is `Empty`, which its place refuses.
 * A required first parameter would say the same, but it would refuse `returns(...list)`.
 */
export type UnlessEmpty<Given, Value, Empty, Otherwise> = Given extends []
  ? undefined extends Value
    ? Otherwise
    : [Value] extends [never]
      ? Otherwise
      : Empty
  : Otherwise;

/**
 * The arguments of a recorded call: as `Parameters` gives them, or a constructor's.
 * An `any` would otherwise give `unknown[]`, whose items cannot be used.
 */
export type ArgumentsOf<F> = unknown extends F
  ? any[]
  : F extends ((...args: infer Args) => unknown) | (abstract new (...args: infer Args) => unknown)
    ? Args
    : F extends Function
      ? any[]
      : never;
