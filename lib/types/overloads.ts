import type { Answer, Decided } from "./decided";

export interface Signature<Args, Result> {
  args: Args;
  result: Result;
}

/**
 * A `Signature` for each overload. `Parameters` and `ReturnType` see only the last, and the usual recursive trick
 * stops at a generic one. Most functions have just one, and the first test keeps those cheap.
 *
 * A generic signature is read with its constraints in place of its type parameters, and need not fit what was read:
 * one with a conditional result does not. `Function |` makes the test pass all the same, and sooner.
 */
export type Overloads<F> = F extends Function | { (...args: infer A1): infer R1; (...args: infer A2): infer R2 }
  ? true extends SameLists<F, A1, A2>
    ? [Signature<A2, R1 | R2>]
    : LastTwenty<F>
  : never;

/** Whether two overloads are known to take the same arguments. A plain test cannot say for `(T)` and `(number)`. */
export type SameLists<Wait, A1, A2> = Decided<Wait, A1 | A2 extends A1 & A2 ? Answer<true> : never>;

export type AnyFunction = (...args: any[]) => any;

declare const ORIGINAL: unique symbol;

/** Inside a behaviour, an overloaded function appears as its `Mimic`, which remembers it with this. */
export interface Remembering<F> {
  [ORIGINAL]?: F;
}
export type OriginalOf<F> = F extends Function ? (typeof ORIGINAL extends keyof F ? F[typeof ORIGINAL] : F) : never;

/** The argument lists of every overload, or of a constructor. */
export type ParametersOf<F> =
  OriginalOf<F> extends infer Original
    ? Original extends AnyFunction
      ? Overloads<Original>[number]["args"]
      : Original extends abstract new (...args: infer Args) => unknown
        ? Args
        : never
    : never;

/**
 * The results of every overload. Most behaviours need nothing else, so this repeats the tests above, which is cheaper
 * than using those types.
 */
export type ResultOf<F> = F extends AnyFunction
  ? typeof ORIGINAL extends keyof F
    ? Overloads<Extract<F[typeof ORIGINAL], AnyFunction>>[number]["result"]
    : F extends Function | { (...args: infer A1): infer R1; (...args: infer A2): infer R2 }
      ? A1 | A2 extends A1 & A2
        ? R1 | R2
        : LastTwenty<F>[number]["result"]
      : never
  : OriginalOf<F> extends infer Original
    ? Original extends abstract new (...args: any) => infer Instance
      ? Instance
      : never
    : never;

/** Where there are fewer than twenty overloads, the compiler repeats the first. */
// prettier-ignore
type LastTwenty<F> = F extends Function | {
  (...args: infer A1): infer R1; (...args: infer A2): infer R2;
  (...args: infer A3): infer R3; (...args: infer A4): infer R4;
  (...args: infer A5): infer R5; (...args: infer A6): infer R6;
  (...args: infer A7): infer R7; (...args: infer A8): infer R8;
  (...args: infer A9): infer R9; (...args: infer A10): infer R10;
  (...args: infer A11): infer R11; (...args: infer A12): infer R12;
  (...args: infer A13): infer R13; (...args: infer A14): infer R14;
  (...args: infer A15): infer R15; (...args: infer A16): infer R16;
  (...args: infer A17): infer R17; (...args: infer A18): infer R18;
  (...args: infer A19): infer R19; (...args: infer A20): infer R20;
} ? [
  Signature<A1, R1>, Signature<A2, R2>, Signature<A3, R3>, Signature<A4, R4>, Signature<A5, R5>,
  Signature<A6, R6>, Signature<A7, R7>, Signature<A8, R8>, Signature<A9, R9>, Signature<A10, R10>,
  Signature<A11, R11>, Signature<A12, R12>, Signature<A13, R13>, Signature<A14, R14>, Signature<A15, R15>,
  Signature<A16, R16>, Signature<A17, R17>, Signature<A18, R18>, Signature<A19, R19>, Signature<A20, R20>,
] : never;
