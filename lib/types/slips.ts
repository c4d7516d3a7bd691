// Messages for common mistakes ("slips"). Where a call is sure to fail, its parameter's type becomes a sentence, which
// the compiler then quotes in its error.
import type { Answer, Decided } from "./decided";
import type { AllArguments, ExactSlots } from "./matchers";
import type { AnyFunction } from "./overloads";

type NotAsync = "This does not return a promise. Write returns(value), not resolves(value).";
type Async = "This returns a promise. Write resolves(value), not returns(value).";
type NoBrackets = "when() takes the arguments in brackets, and then one behaviour: when([a, b], returns(c)).";
type WrongCount = "when() takes just these arguments, or the first of them and then Arg.all().";
type NotAwaited = "This is a promise of the module. Write mock.exports(await real(), stubs).";
type NoType = "This module has no type. Name it: mock.exports<typeof import('./db')>(real, stubs).";
type NoClass = "This is a function, and no class. Use spy() for it.";

/**
 * It adds no constraint to a typed module. A module with no type is inferred as `object` or, from `vi.importActual`, as
 * a `Record`.
 */
export type OnlyModule<Wait, M> = Unless<Decided<Wait, ModuleSlip<M>>, unknown>;
type ModuleSlip<M> = unknown extends M
  ? never
  : M extends Promise<unknown>
    ? Answer<NotAwaited>
    : true extends IsUntyped<M>
      ? Answer<{ [_ in NoType]: never }>
      : never;
type IsUntyped<M> = [keyof M, object] extends [never, M]
  ? true
  : [string, unknown] extends [keyof M, M[keyof M]]
    ? true
    : never;

/** It adds no constraint to a class, and rejects a plain function. */
export type OnlyClass<Wait, Class> = Unless<
  Decided<
    Wait,
    Class extends abstract new (...args: any) => unknown
      ? never
      : unknown extends Class
        ? never
        : Class extends AnyFunction
          ? Answer<NoClass>
          : never
  >,
  unknown
>;

/**
 * The message for a `resolves` where no promise is expected. An `any` is assignable to the sentence, so it gets no
 * message.
 */
export type ResolvesSlip<Value, Got = unknown> = [Value] extends [never]
  ? 0 extends 1 & Got
    ? never
    : Answer<NotAsync>
  : never;

/** The message for a `returns` where the result must be a promise, and none of the values that it `Got` is one. */
export type ReturnsSlip<Result, Got> = [Result] extends [Promise<infer Value>]
  ? unknown extends Result | Got
    ? never
    : [Promise<Value>, Extract<Got, { then: unknown }>] extends [Result, never]
      ? [Got] extends [never]
        ? never
        : Answer<Async>
      : never
  : never;

/**
 * The same message for a substitute's `.returns()`, which cannot see its values' types. It adds no constraint, and is
 * only there to be quoted.
 */
export type AsyncNote<Result> = [Decided<Result, ReturnsSlip<Result, 0>>] extends [never]
  ? unknown
  : { [_ in Async]?: never };

/**
 * The type that `when` checks its `Given` list against. If the list does not end in `Arg.all()`, the error mentions no
 * list that does.
 */
export type WhenSlip<F, Args extends unknown[], Given, All = Given> = unknown extends Given
  ? never
  : Given extends readonly unknown[]
    ? Given extends readonly [] | readonly [...unknown[], unknown]
      ? [Extract<All, readonly [...unknown[], AllArguments]>] extends [never]
        ? Answer<Given["length"] extends Args["length"] ? Readonly<ExactSlots<F, Args>> : Readonly<Args> | WrongCount>
        : never
      : never
    : Answer<NoBrackets>;

/** Arguments past the last. They are typed as functions, so that a behaviour among them adds no error of its own. */
export type Surplus = (AnyFunction & { [_ in NoBrackets]: never })[];

/** The `Slip` if there is one, and otherwise what is `Right`. */
export type Unless<Slip, Right> = [Slip] extends [never] ? Right : Slip;
