import type { Hidden } from "./decided";
import type { IsUnion, Unguessed } from "./functions";
import type { Mocked, Places, Wanted } from "./literals";
import type { Few, Loose } from "./stand-ins";

/**
 * What a factory for the module `M` may return: some of its exports, each in part.
 *
 * @example
 * type Db = { load(id: number): { name: string; age: number }; close(): void };
 * const factory = () => ({ load: () => ({ name: "Ann" }) }) satisfies MockExports<Db>;
 * expect(factory().load().name).toBe("Ann");
 */
export type MockExports<M> = Exports<M> & {
  __esModule?: boolean;
  default?: "default" extends keyof M ? unknown : M extends Function ? Loose<M> : M | Few<M> | Exports<M>;
};
type Exports<M> = { [K in keyof M]?: Loose<M[K]> | Widened<M[K]> };

/** `export const limit = 5` has the type `5`, but the reason to mock it is to give it another value. */
type Widened<T> = true extends IsUnion<T> ? never : T extends string | number | bigint | boolean ? Kind<T> : never;
type Kind<T> = T extends object
  ? never
  : T extends string
    ? string
    : T extends number
      ? number
      : T extends bigint
        ? bigint
        : boolean;

/** The stubs for a module whose type is inferred from the real one. */
type StubsFor<M> = Unguessed<M, MockExports<M>> | Places<"default" extends keyof M ? M : M & { default: M }>;

/**
 * Once the real module comes from a generic call, as `await real()` is, a behaviour inside another no longer learns
 * `M`. So the contextual type of an async factory's result, which has the module's type too, is tried first.
 */
export type StubsAt<M, Promised> = [keyof Promised] extends [never]
  ? StubsFor<M>
  : Hidden<Promised, MockExports<Required<Promised>>>;

/** It is `M`. The first branch is never taken: it is there to infer `Promised`. */
export type ModuleAt<Wait, M, Promised> = [Wait] extends [never] ? PromiseLike<Promised> : Unguessed<Wait, M>;

/**
 * With no real module, its type may come from the contextual type of the factory's result, which accepts a promise of
 * it too.
 */
export type ExportsFor<M, Place> = unknown extends Place
  ? M | Unguessed<M, MockExports<M>>
  : PlacedExports<Wanted<Settled<Place>>>;
export type ModuleFor<M, Place> = Mocked<M, Settled<Place>>;
type Settled<Place> = Place extends PromiseLike<unknown> ? never : Place;
type PlacedExports<M> = M extends infer Known
  ? keyof Known extends never
    ? Record<string, any>
    : MockExports<Known>
  : never;
