import type { Answer, Decided } from "./decided";
import type { Outcome, Verbs } from "./fluent";
import type { ExactSlots, OpenSlots, Slots } from "./matchers";
import type { AnyFunction, Overloads, SameLists, Signature } from "./overloads";

/** Each overload of `F`, made to take matchers and to return what the `Mode` needs. */
export type Calls<F, Mode> = [F] extends [AnyFunction]
  ? 0 extends 1 & F
    ? unknown
    : F extends Function | { (...args: infer A1): unknown; (...args: infer A2 extends unknown[]): unknown }
      ? true extends SameLists<Mode, A1, A2>
        ? Only<F, Mode, A2>
        : Several<F, Mode>
      : never
  : [F] extends [abstract new (...args: infer Args) => infer Instance]
    ? Mode extends "stub"
      ? new (...args: Slots<Args> | OpenSlots<Args>) => Instance & Verbs<Args, Instance>
      : unknown
    : unknown;

// The exact lists come first, so that a wrong argument is reported against one of those.
type Only<F, Mode, Args extends unknown[]> =
  true extends HasLiteral<Mode, Args> ? Single<F, Mode> & Hoisted<F, 0, Mode> : Single<F, Mode>;
type Several<F, Mode> = AllExact<F, Mode> &
  AllOpen<F, Mode> &
  (Mode extends "stub" ? AllHoisted<F, Mode> : IfAssignable<F, Mode>);

/** A plain `F` must fit the hoisted overloads too, which it cannot if it always takes a fourth argument. */
type IfAssignable<F, Mode> = [Mode, F] extends ["assignable", (a: any, b: any, c?: any, d?: "") => unknown]
  ? AllHoisted<F, Mode>
  : unknown;

// The types below are interfaces because the compiler works out the type of every member of a substitute at once, but
// looks into an interface only when it is called.

interface Single<F, Mode> extends Exact<F, 0, Mode>, Open<F, 0, Mode> {}
// prettier-ignore
interface AllExact<F, M> extends
  Exact<F, 0, M>, Exact<F, 1, M>, Exact<F, 2, M>, Exact<F, 3, M>, Exact<F, 4, M>,
  Exact<F, 5, M>, Exact<F, 6, M>, Exact<F, 7, M>, Exact<F, 8, M>, Exact<F, 9, M>,
  Exact<F, 10, M>, Exact<F, 11, M>, Exact<F, 12, M>, Exact<F, 13, M>, Exact<F, 14, M>,
  Exact<F, 15, M>, Exact<F, 16, M>, Exact<F, 17, M>, Exact<F, 18, M>, Exact<F, 19, M> {}
// prettier-ignore
interface AllOpen<F, M> extends
  Open<F, 0, M>, Open<F, 1, M>, Open<F, 2, M>, Open<F, 3, M>, Open<F, 4, M>,
  Open<F, 5, M>, Open<F, 6, M>, Open<F, 7, M>, Open<F, 8, M>, Open<F, 9, M>,
  Open<F, 10, M>, Open<F, 11, M>, Open<F, 12, M>, Open<F, 13, M>, Open<F, 14, M>,
  Open<F, 15, M>, Open<F, 16, M>, Open<F, 17, M>, Open<F, 18, M>, Open<F, 19, M> {}
// prettier-ignore
interface AllHoisted<F, M> extends
  Hoisted<F, 0, M>, Hoisted<F, 1, M>, Hoisted<F, 2, M>, Hoisted<F, 3, M>, Hoisted<F, 4, M>,
  Hoisted<F, 5, M>, Hoisted<F, 6, M>, Hoisted<F, 7, M>, Hoisted<F, 8, M>, Hoisted<F, 9, M>,
  Hoisted<F, 10, M>, Hoisted<F, 11, M>, Hoisted<F, 12, M>, Hoisted<F, 13, M>, Hoisted<F, 14, M>,
  Hoisted<F, 15, M>, Hoisted<F, 16, M>, Hoisted<F, 17, M>, Hoisted<F, 18, M>, Hoisted<F, 19, M> {}

interface Exact<F, N, Mode> {
  (...args: Mode extends "assignable" ? ArgsAt<F, N> : ExactSlots<F, ArgsAt<F, N>, false>): OutcomeAt<F, N, Mode>;
}
interface Open<F, N, Mode> {
  (...args: Mode extends "assignable" ? never[] : OpenSlots<ArgsAt<F, N>>): OutcomeAt<F, N, Mode>;
}

/**
 * The compiler tries overloads that declare a literal parameter, such as `on("data", …)`, before all others. Ours must
 * declare one too, or `T`'s own would win and its result would have no `returns` or other stub method.
 */
interface Hoisted<F, N, Mode> extends TakingTwo<Hoisting<F, N, Mode, true>>, TakingOne<Hoisting<F, N, Mode, false>> {}
interface TakingTwo<H extends Unwanted<unknown>> {
  (this: H["this"], first: H["args"][0], second: H["args"][1], third?: H["args"][2], unused?: ""): H["result"];
}
interface TakingOne<H extends Unwanted<unknown>> {
  (this: H["this"], first: H["args"][0], second?: H["args"][1], third?: H["args"][2], unused?: ""): H["result"];
}
type Hoisting<F, N, Mode, TakesTwo, Args extends unknown[] = ArgsAt<F, N>> =
  true extends HasLiteral<Mode, Args>
    ? TakesTwo extends (Args extends [unknown, unknown, ...unknown[]] ? true : false)
      ? { this: unknown; args: Args; result: OutcomeAt<F, N, Mode> }
      : Unwanted
    : Unwanted;

/** An overload that is never chosen. No call has its `this`, and any function is assignable to the rest of it. */
interface Unwanted<This = never> extends Signature<any[], any> {
  this: This;
}
type HasLiteral<Wait, Args extends unknown[]> = Decided<Wait, IsLiteral<Args[0]> | IsLiteral<Args[1]>>;
type IsLiteral<T, All = T> = string extends T
  ? never
  : T extends string
    ? [All] extends [T]
      ? Answer<true>
      : never
    : never;

type SignatureAt<F, N> = Overloads<F>[N & keyof Overloads<F>];

// With `object |`, a list that is a user's type parameter, as in `(...args: A)`, does not defer the match.
type ArgsAt<F, N> = SignatureAt<F, N> extends object | Signature<infer Args extends unknown[], unknown> ? Args : never;
type OutcomeAt<F, N, Mode> =
  SignatureAt<F, N> extends object | Signature<infer Args extends unknown[], infer Result>
    ? Outcome<Args, Result, Mode>
    : never;
