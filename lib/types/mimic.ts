import type { Answer, Decided } from "./decided";
import type { Callable, Functions, IsUnion } from "./functions";
import type { AnyFunction, OriginalOf, ParametersOf, Remembering, ResultOf } from "./overloads";
import type { Nowhere } from "./matchers";
import type { Iterating } from "./stand-ins";
import type { Marked, Member, Primitive, Whole } from "./partial";

/**
 * A function that can run in place of `F`. It needs none of `F`'s properties, and only one of its overloads.
 * `Given` is the function that the user wrote, once the compiler knows it.
 */
export type Mimic<F, Given = never, Args = ParametersOf<F>> = [Args] extends [never]
  ? Callable
  : | AsItIs<F>
    | (true extends IsUnion<Args>
        ? AnyOverload<ParametersOf<F>, Gives<F, Given>>["guide" | "accept"] & Remembering<OriginalOf<F>>
        : (this: ThisParameterType<Functions<F>>, ...args: ParametersOf<F>) => Gives<F, Given>);

/** The forms of `F` that are accepted unchanged: a class, and anything else that a literal accepts for the function. */
type AsItIs<F> = F extends AnyFunction ? Extract<F, Marked> : Functions<F>;

export type Mimics<Place, Given extends unknown[]> = Callable extends Place
  ? Given
  : NoInfer<Mimic<Place, Given[number]>>[];

/** What a mimic may return. */
type Gives<F, Given, Result = ResultOf<F>, Got = ResultOf<Given>> =
  | Result
  | Decided<
      F,
      PlainPromise<F, Result, Awaited<Got>> | (Got extends { next: Function } ? Answer<Iterating<Result>> : never)
    >
  | (true extends IsUnion<ParametersOf<F>> ? never : Instantiated<OriginalOf<F>, Result, Got>);

/**
 * A test cannot create a promise that has extra members, such as Prisma's, so a plain promise of a partial value is
 * accepted. The compiler does not look for misspelt keys in a function's result, so this type does.
 */
type PlainPromise<F, Result, Got> =
  Result extends PromiseLike<infer Value>
    ? Promise<Value> extends Result
      ? never
      : Answer<Promise<Value | Spelt<F, Value, Got>>>
    : never;
type Spelt<F, Value, Got> = [Decided<F, Misspelt<Value, Got>>] extends [never] ? Member<Value> : never;
type Misspelt<Value, Got, Depth extends 0[] = []> = Depth["length"] extends 4
  ? never
  : Got extends Value | Primitive | Function
    ? never
    : Got extends readonly (infer Item)[]
      ? Misspelt<MemberAt<Value, number>, Item, [0, ...Depth]>
      : {
          [K in keyof Got & string]: [MemberAt<Value, K>] extends [never]
            ? Answer<K>
            : Misspelt<MemberAt<Value, K>, Got[K], [0, ...Depth]>;
        }[keyof Got & string];
type MemberAt<T, K> = T extends unknown ? (K extends keyof T ? T[K] : never) : never;

/**
 * A generic function may return what its constraints do not allow: `child<L extends string>(): Logger<L>` can return a
 * `Logger<never>`. A mere supertype of the result, such as `{}`, does not count. Overloaded functions are not tested,
 * since the compiler treats their type parameters as `any`.
 */
type Instantiated<F, Result, Got> = Got extends Whole | Iterable<unknown>
  ? never
  : [Result] extends [Got]
    ? never
    : F extends (...args: any) => Nowhere
      ? never // it could be made to return anything at all
      : F extends (...args: any) => Got
        ? Got
        : never;

/** The parameters are typed by position, since a lambda cannot take its types from a union of lists. */
interface AnyOverload<A extends unknown[], Result> {
  /** What a lambda with no annotations takes its types from. */
  guide(a: At<A, 0>, b: At<A, 1>, c: At<A, 2>, d: At<A, 3>, ...more: any[]): Result;
  /**
   * A method, so that an annotation may be narrower. The second, generic overload keeps a lambda from taking its types
   * here.
   */
  accept(a: A[0], b: A[1], c: A[2], d: A[3], ...more: any[]): Result;
  accept<_>(a: A[0], b: A[1], c: A[2], d: A[3], ...more: any[]): Result;
}

/** The parameter in this position, in the overloads that have one. */
type At<A extends unknown[], N extends number> = Calling<
  A extends unknown ? (`${N}` extends keyof A ? A[N] : number extends A["length"] ? A[N] : never) : never,
  A[N]
>;

/**
 * Where one overload has a callback and another a primitive or a list, as in `transaction(work)` and
 * `transaction(level, work)`, the parameter can be called without narrowing. A `typeof` test must still find the other
 * types. It narrows an intersection by the primitive in it, so a list is intersected with a primitive too.
 */
type Calling<P, Otherwise, Callback = Extract<P, AnyFunction>> = [Callback] extends [never]
  ? Otherwise
  : [P] extends [AnyFunction | Primitive | readonly unknown[]]
    ? AlsoCallable<P, Callback>
    : Otherwise;
type AlsoCallable<P, Callback> = P extends AnyFunction | null | undefined
  ? P
  : P & Callback & (P extends Primitive ? unknown : bigint);
