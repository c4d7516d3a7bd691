import type { Argument } from "../matching/argument";
import type { ParametersOf } from "./functions";
import type { InstanceOf } from "./partial";

/** A matcher that passes for a `T`, so that it can stand at any depth of an argument. */
export type Matcher<T> = Argument<NoInfer<T>> & T;

/** What `Arg.all()` gives. */
export interface AllArguments extends Argument<any> {
  readonly type: "AllArguments";
}

/** The type that a matcher tests: what its place accepts, less the matchers that it accepts too. */
export type Subject<Place> = Place extends { asymmetricMatch(actual: unknown): boolean } ? never : Place;

export type ItemOf<List> = unknown extends List ? unknown : List extends Iterable<infer Item> ? Item : never;

/** An argument list with a custom matcher allowed for any argument. */
export type Slots<Args> = { [K in keyof Args]: Args[K] | Argument<Args[K]> };

/** The argument lists that end in `Arg.all()`. */
export type OpenSlots<Args extends unknown[]> = Args extends []
  ? [AllArguments]
  : Args[number][] extends Args
    ? [...Slots<Args>, AllArguments]
    : Args extends [(infer First)?, ...infer Rest]
      ? [AllArguments] | [First | Argument<First>, ...OpenSlots<Rest>]
      : [AllArguments];

/** What `when` takes as the arguments of any of `F`'s overloads. */
export type Expected<F> = [ParametersOf<F>] extends [never]
  ? readonly unknown[]
  : Readonly<Slots<ParametersOf<F>> | OpenSlots<ParametersOf<F>>>;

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

interface Nowhere {
  readonly nowhere: unique symbol;
}

/**
 * In a place it is `never`, which fits every overload and, unlike `any`, is not "unsafe" to a linter.
 * Kept in a variable, it is `Kept`.
 */
type Anything<Place, Kept = any> = [Place] extends [Nowhere] ? Kept : Extract<Place, never>;

/** The types of this kind that the place accepts. With none it is the kind itself, which the place then refuses. */
type OfKind<Place, Kind> = Matcher<
  [Extract<Subject<Place>, Kind>] extends [never] ? Kind : Extract<Subject<Place>, Kind>
>;

type ValueOf<Class> = Class extends typeof String | typeof Number | typeof Boolean | typeof BigInt | typeof Symbol
  ? ReturnType<Class>
  : InstanceOf<Class>;

export interface AnyMatcher {
  <Place = Nowhere>(kind?: "any"): Anything<Place>;
  <Kind extends keyof Kinds, Place = unknown>(kind: Kind): OfKind<Place, Kinds[Kind]>;
  <Class extends Function, Place = unknown>(kind: Class): OfKind<Place, ValueOf<Class>>;
  not<Place = Nowhere>(this: void, kind?: keyof Kinds | "any" | Function): Anything<Place>;
}

export type AllMatcher = <Place = Nowhere>() => Anything<Place, AllArguments>;

export type IsMatcher = <T = unknown>(predicate: (value: Subject<T>) => boolean) => Matcher<Subject<T>>;

export type ItemsMatcher = <T = unknown>(list: Iterable<NoInfer<ItemOf<Subject<T>>>>) => Matcher<Subject<T>>;
