// The parameters and results of `mock` and its variants.
import type { Hidden } from "./decided";
import type { Callable } from "./functions";
import type { ALIKE, Subject } from "./matchers";
import type { Mimic } from "./mimic";
import type { DRAFT, InstanceKey, Primitive, Some, SomeOf } from "./partial";
import type { Finders, FindersOf } from "./rows";
import type { Instance } from "./stand-ins";

/**
 * What `mock<T>()` takes: some of `T`'s members at any depth or, if it can be called, a function.
 *
 * @example
 * type User = { id: number; address: { city: string; zip: string } };
 * const aUser = (more: MockLiteral<User> = {}) => mock<User>({ id: 1, ...more });
 * expect(aUser({ address: { city: "Oslo" } }).address.city).toBe("Oslo");
 */
export type MockLiteral<T> = T | NoInfer<Some<T>> | Other<T>["literal"];

/** It is read by key, since the compiler then uses a type parameter's constraint. `mock<T>({ id })` needs that. */
type Other<T> = T extends Function
  ? Literally<Hidden<T, FunctionLiteral<T>>>
  : Literally<keyof T & InstanceKey extends never ? Some<T> : Some<T> | Hidden<T, Instance<T>>>;
type FunctionLiteral<T> = T extends unknown ? Mimic<T> | Finders<T> : never;
interface Literally<T> {
  literal: T;
}

/** The real object types among those that a place accepts. With none it is `object`, which the place then rejects. */
export type Wanted<Place> = RealObject<Place> extends never ? object : RealObject<Place>;
type RealObject<T> = T extends Primitive
  ? never
  : keyof T & (typeof DRAFT | typeof ALIKE | "asymmetricMatch") extends never
    ? T
    : IfNoDraft<T>;

/** The slower, exact test, for a type whose index signature has every key. */
type IfNoDraft<T> = typeof DRAFT extends keyof T ? (symbol extends keyof T ? Subject<T> : never) : Subject<T>;

/**
 * The type of a mock. `Place` is inferred from the contextual type. It is `unknown` in two cases. If `T` is given, the
 * result is plain `T`, in generic code too. If there is no contextual type, `T` is the type of the literal.
 */
export type Mocked<T, Place> = unknown extends Place ? T : Wanted<Place>;
export type LiteralFor<T, Place> = unknown extends Place ? MockLiteral<T> : PlacedLiteral<Wanted<Place>>;

/**
 * `MockLiteral`, without the parts that only generic code needs. Nested mocks are most of what a compiler has to check.
 */
type PlacedLiteral<T> = T extends infer Known
  ? Known extends Function
    ? Hidden<Known, OtherLiteral<Known>>
    : keyof Known & InstanceKey extends never
      ? SomeOf<Known>
      : Hidden<Known, OtherLiteral<Known>>
  : never;
type OtherLiteral<T> = T extends Function ? MockLiteral<T> : SomeOf<T> | Instance<T>;

/** What ends a chain: some members, or a behaviour for what it resolves to. */
export type EndsFor<T, Place> = unknown extends Place ? Ends<T> : Ends<Wanted<Place>>;

/** `infer` keeps `T` from being inferred here. With `NoInfer`, TypeScript 5.4 would see none of the members. */
type Ends<T> = 0 extends 1 & T
  ? any
  : T extends infer Known
    ? Some<Known> | (Known extends PromiseLike<infer Value> ? () => Value | Promise<Value> : Callable)
    : never;

/** The literal for a `T` that is inferred from another argument. */
export type LiteralBeside<T> = NoInfer<MockLiteral<T>> | Places<T>;

/**
 * Both are the type of the real object. `T` is known sooner, from the contextual type, and so serves a nested `mock()`
 * better. But that type may be `unknown`, `object` or a `Record`, which name no member.
 */
export type Overrides<T, Real> = [keyof T] extends [never]
  ? LiteralBeside<Real>
  : string extends keyof T
    ? LiteralBeside<Real>
    : LiteralBeside<T>;

/** Some of a class's statics. */
export type Statics<Class> = FindersOf<Class> | Places<Class>;

/**
 * It is `never` once `T` is known. While the compiler is still inferring `T`, only a bare mapped type at each depth can
 * give a behaviour its contextual type.
 */
export type Places<T> = [T] extends [unknown]
  ? never
  : { [K in PropertyKey & keyof T]: PlaceAt<T, K> | Places<PlaceAt<T, K>> };
type PlaceAt<T, K, Found = FoundAt<T, K>> = [Found] extends [never] ? unknown : Found;
type FoundAt<T, K> = T extends unknown
  ? K extends keyof T
    ? T[K]
    : T extends readonly (infer Item)[]
      ? Item
      : never
  : never;
