import type { Argument } from "../matching/argument";
import type { Answer, Decided } from "./decided";
import type { OriginalOf, ParametersOf } from "./overloads";
import type { InstanceOf, IsPlain, Like, Marked, Whole } from "./partial";
import type { Unless, WhenSlip } from "./slips";

/** A matcher that passes for a `T`, so that it can stand at any depth of an argument. */
export type Matcher<T> = Argument<NoInfer<T>> & T;

/** What `Arg.all()` returns. */
export interface AllArguments extends Argument<any> {
  readonly type: "AllArguments";
}

/** The type that a matcher tests: its contextual type, without the matchers and lookalikes in that type. */
export type Subject<Place> = Place extends { asymmetricMatch(actual: unknown): boolean }
  ? never
  : typeof ALIKE extends keyof Place
    ? UnlessAlike<Place>
    : Place;

export declare const ALIKE: unique symbol;

/** The mark of what is accepted only because it looks like the real type. */
interface Lookalike {
  readonly [ALIKE]?: never;
}

/** The exact test, since an index signature may have every key. */
type UnlessAlike<T> = Required<T> extends Required<Lookalike> ? never : T;

export type ItemOf<List> = unknown extends List ? unknown : List extends Iterable<infer Item> ? Item : never;

/** An argument list with a custom matcher allowed for any argument. */
export type Slots<Args> = { [K in keyof Args]: Args[K] | Argument<Args[K]> };

/** The `Slots` of one of `F`'s argument lists. `Extract` only says that they are a list; it would hide a generic one. */
export type ExactSlots<F, Args extends unknown[], TakesAlike = true> =
  true extends Decided<F, HasClosed<F, Args>> ? Extract<Reopened<F, Args, TakesAlike>, unknown[]> : [...Slots<Args>];

/** The argument lists that end in `Arg.all()`. */
export type OpenSlots<Args extends unknown[]> = Args extends []
  ? [AllArguments]
  : Args[number][] extends Args
    ? [...Slots<Args>, AllArguments]
    : Args extends [(infer First)?, ...infer Rest]
      ? [AllArguments] | [First | Argument<First>, ...OpenSlots<Rest>]
      : [AllArguments];

/** What `when` takes as the arguments of any of `F`'s overloads. */
export type Expected<F, Given> = [ParametersOf<F>] extends [never]
  ? readonly unknown[]
  : Unless<
      Decided<F, WhenSlip<F, ParametersOf<F>, Given>>,
      Readonly<ExactSlots<F, ParametersOf<F>> | OpenSlots<ParametersOf<F>>>
    >;

/**
 * A parameter such as `I extends unknown[] ? I : never` reads as `never`, since `I` reads as `unknown`. So it is
 * widened to the kinds of value that the function itself accepts in that position.
 */
type Reopened<F, Args, TakesAlike> = {
  [K in keyof Args]: [Args[K]] extends [undefined]
    ? Slot<Args[K] | Accepted<OriginalOf<F>, Args, K>>
    : Slot<Args[K]> | Alike<F, Args[K], TakesAlike>;
};
type Slot<T> = T | Argument<T>;
type HasClosed<F, Args> = {
  [K in keyof Args]: [Args[K]] extends [undefined] ? Answer<true> : IfAlike<F, Args[K]>;
}[number & keyof Args];

/**
 * In a generic function, a `Command<Input>` reads as a `Command` of the constraint. No real command is assignable to
 * that if its methods take an `Input`. So an instance also fits if it has all the members, and its data members have
 * the right types. A substitute accepts only a matcher of such an instance, for two reasons. A real call must keep the
 * result type of the real signature. And a negative check with a new command, which equals no other, could never fail.
 */
type Alike<F, T, TakesAlike> = T extends unknown
  ? Answer<true> extends IfAlike<F, T>
    ? MatcherOf<DataOf<T>> | (TakesAlike extends true ? DataOf<T & Lookalike, Lookalike> : never)
    : never
  : never;

/**
 * It has only methods, so that a matcher of a narrower type fits. Its `T` has no mark: an optional member would make a
 * substitute's own overload the better fit.
 */
interface MatcherOf<T> {
  asymmetricMatch(actual: unknown): boolean;
  matches(value: T): boolean;
  /** `new Argument` infers from the last overload, and must not infer `T` as the type that it tests. */
  matches(value: never): boolean;
}
type IfAlike<F, T> = T extends Whole | Function | readonly unknown[]
  ? never
  : HasMethods<T> extends false
    ? never
    : true extends IsPlain<OriginalOf<F>>
      ? never
      : Answer<true>;
type Accepted<F, Args, Position, Trial = Trials> = Trial extends [infer Sample, infer Kind]
  ? { [K in keyof Args]-?: K extends Position ? Sample : never } extends infer Tried extends unknown[]
    ? F extends (...args: Tried) => unknown
      ? Kind
      : never
    : never
  : never;
type Trials = [Nowhere, object] | [Nowhere[], readonly unknown[]] | [string, string] | [number, number];

interface Kinds {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  symbol: symbol;
  undefined: undefined;
  object: object;
  function: Function;
  array: any[];
}

/** A type that no value has. The mark keeps a nested `mock()` from inferring it as the type to mock. */
export interface Nowhere extends Marked {
  readonly nowhere: unique symbol;
}

/**
 * With a contextual type it is `never`, which fits every overload and, unlike `any`, is not "unsafe" to a linter. When
 * it is stored in a variable, it is `Kept`.
 */
type Anything<Place, Kept = any> = [Place] extends [Nowhere] ? Kept : Extract<Place, never>;

/** The types of this kind that the place accepts. With none it is the kind itself, which the place then rejects. */
type OfKind<Place, Kind> = Matcher<
  [Extract<Subject<Place>, Kind>] extends [never] ? Kind : Extract<Subject<Place>, Kind>
>;

/**
 * `instanceof` cannot see type arguments, and a place's may be only the constraints of a generic method. So a class
 * also fits a place whose members it all has, if they agree in their data.
 */
type OfClass<Place, Instance> = [Instance] extends [Place]
  ? OfKind<Place, Instance>
  : [Kin<Subject<Place>, Instance>] extends [never]
    ? OfKind<Place, Instance>
    : Matcher<Kin<Subject<Place>, Instance>>;
type Kin<T, Instance> = T extends Whole | Function ? never : Instance extends DataOf<T> ? T : never;
type DataOf<T, Mark = unknown> = {
  [K in keyof T]: T[K] extends Whole
    ? T[K]
    : HasMethods<T[K]> extends true
      ? (T[K] extends Function ? Function : object) & Mark
      : T[K];
};
type HasMethods<T> = [Extract<T | T[keyof T], Function>] extends [never] ? false : true;

type ValueOf<Class> = Class extends typeof String | typeof Number | typeof Boolean | typeof Symbol | BigIntClass
  ? ReturnType<Class>
  : InstanceOf<Class>;

/** A project's `lib` may be too old to have `BigInt`. */
type BigIntClass = typeof globalThis extends { BigInt: infer Class extends (value: 1) => bigint } ? Class : never;

export interface AnyMatcher {
  <Place = Nowhere>(kind?: "any"): Anything<Place>;
  <Kind extends keyof Kinds, Place = unknown>(kind: Kind): OfKind<Place, Kinds[Kind]>;
  <Class extends Function, Place = unknown>(kind: Class): OfClass<Place, ValueOf<Class>>;
  not<Place = Nowhere>(this: void, kind?: keyof Kinds | "any" | Function): Anything<Place>;
}

export type AllMatcher = <Place = Nowhere>() => Anything<Place, AllArguments>;

export type IsMatcher = <T = unknown>(predicate: (value: Subject<T>) => boolean) => Matcher<Subject<T>>;

export type ItemsMatcher = <T = unknown>(list: Iterable<NoInfer<ItemOf<Subject<T>>>>) => Matcher<Subject<T>>;

/**
 * A matcher takes its contextual type from the first overload that is tried. Where that takes a list and a later one an
 * item, as `save` often does, `Arg.like` of an item is a matcher of the item, which only the later one accepts. The
 * first branch is never taken: it is there to infer `Given`.
 */
export type LikeFor<Place, Given> = [Place] extends [Nowhere[][]]
  ? Given
  : NoInfer<Like<Subject<Place>> | (Listed<Place> extends infer Item extends object ? Like<Item> : never)>;
export type LikeMatcher<Place, Given> = [Listed<Place>] extends [never]
  ? Matcher<Subject<Place>>
  : [Given] extends [readonly unknown[]]
    ? Matcher<Subject<Place>>
    : Matcher<NoInfer<Listed<Place>>>;
type Listed<Place> = [NonNullable<Subject<Place>>] extends [readonly (infer Item extends object)[]] ? Item : never;
