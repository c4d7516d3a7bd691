/** Stricter than `extends` both ways, which `any` always passes. */
export type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/**
 * A `[parameters, result]` for each overload. `Parameters` and `ReturnType` see only the last, and the usual
 * recursive trick stops at a generic one. Most functions have one signature, and the first test keeps those cheap.
 */
export type Overloads<F> = F extends { (...args: infer A1): infer R1; (...args: infer A2): infer R2 }
  ? Same<[A1, R1], [A2, R2]> extends true
    ? [[A2, R2]]
    : LastTwenty<F>
  : never;

/** Where there are fewer, the compiler repeats the first. */
// prettier-ignore
type LastTwenty<F> = F extends {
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
  [A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5],
  [A6, R6], [A7, R7], [A8, R8], [A9, R9], [A10, R10],
  [A11, R11], [A12, R12], [A13, R13], [A14, R14], [A15, R15],
  [A16, R16], [A17, R17], [A18, R18], [A19, R19], [A20, R20],
] : never;
