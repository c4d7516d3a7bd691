// The ordinary slips. Where a call is sure to fail, its parameter becomes a sentence, which the compiler then quotes.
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

/** It asks nothing of a module. One that has no type is inferred as `object` or, from `vi.importActual`, as a `Record`. */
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

/** It asks nothing of a class. */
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

/** For a `resolves` that can take no value. An `any` would pass for a sentence, so it gets none. */
export type ResolvesSlip<Value, Got = unknown> = [Value] extends [never]
  ? 0 extends 1 & Got
    ? never
    : Answer<NotAsync>
  : never;

/** For a `returns` of a result that nothing but a promise can be, where no value that it `Got` is one. */
export type ReturnsSlip<Result, Got> = [Result] extends [Promise<infer Value>]
  ? unknown extends Result | Got
    ? never
    : [Promise<Value>, Extract<Got, { then: unknown }>] extends [Result, never]
      ? [Got] extends [never]
        ? never
        : Answer<Async>
      : never
  : never;

/** The same, for a verb that cannot see its values. It asks nothing of them, and is only there to be quoted. */
export type AsyncNote<Result> = [Decided<Result, ReturnsSlip<Result, 0>>] extends [never]
  ? unknown
  : { [_ in Async]?: never };

/** What `when` is to hold its `Given` list against. A list that does not end in `Arg.all()` is told of no list that does. */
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
