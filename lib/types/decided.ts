/** One answer of a conditional type, marked so that `Decided` can find it. */
export interface Answer<T> {
  answer: T;
}

/**
 * The answers that the compiler can work out now. Inside a user's `function f<T>()` it defers every conditional type on
 * `T`, and no value is assignable to a deferred type. Without this, a test for some rare case would make
 * `put(value: T)` reject a `T`. `infer` finds nothing in a deferred type, and `object` lets the match succeed all the
 * same.
 *
 * It waits until `Wait` is known, so pass one of the caller's own type parameters, one that seldom varies. Otherwise
 * those would count as a user's, and every answer would be dropped where the caller is declared.
 */
export type Decided<Wait, Answers> =
  Answer<Answers | Answer<never>> extends Wait | object | Answer<Answer<infer Known>> ? Known : never;

/**
 * `T`, once `Wait` is known. Until then the compiler treats it as `never`. Otherwise it would work out every branch of
 * `T` for each of our generic signatures, which is slow, and is wasted on a rare case.
 */
export type Hidden<Wait, T> = Box<T>[[Wait, "content"] extends [unknown, infer Key extends string] ? Key : never];
type Box<T> = Content<T> & Record<string, never>;
interface Content<T> {
  content: T;
}
