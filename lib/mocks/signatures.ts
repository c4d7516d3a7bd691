import type { Unguessed } from "../types/functions";
import type { ExportsFor, ModuleAt, ModuleFor, StubsAt } from "../types/modules";
import type { OnlyClass, OnlyModule } from "../types/slips";
import type { EndsFor, LiteralBeside, LiteralFor, Mocked, Overrides, Statics } from "../types/literals";
import type { AnyClass, InstanceOf, Untyped } from "../types/partial";

export interface MockFactory {
  /**
   * A `T` with just these members. An unset member reads `undefined`.
   *
   * @example
   * const user = mock<{ name: string; boss: { age(): number } }>({ boss: { age: returns(61) } });
   * expect(user.boss.age()).toBe(61);
   */
  <T = Untyped, Place = unknown>(partial?: LiteralFor<T, Place>): Mocked<T, Place>;

  /**
   * A mock on which an unset member throws, naming its path.
   *
   * @example
   * const config = mock.strict<{ db: { host: string; port: number } }>({ db: { host: "local" } });
   * expect(() => config.db.port).toThrow("db.port is not set");
   */
  strict<T = Untyped, Place = unknown>(this: void, partial?: LiteralFor<T, Place>): Mocked<T, Place>;

  /**
   * A mock on which an unset member is invented: callable, recorded and chainable.
   *
   * @example
   * const client = mock.deep<{ users: { remove(id: number): void } }>();
   * client.users.remove(7);
   * expect(timelineOf(client)).toStrictEqual(["users.remove(7)"]);
   */
  deep<T = Untyped, Place = unknown>(this: void, partial?: LiteralFor<T, Place>): Mocked<T, Place>;

  /**
   * An instance of the class whose unset methods are empty spies. None of the class's code runs.
   *
   * @example
   * const socket = mock.of(EventTarget);
   * socket.dispatchEvent(new Event("open"));
   * expect(callsOf(socket.dispatchEvent)).toHaveLength(1);
   */
  of<Class extends AnyClass>(this: void, Class: Class, partial?: LiteralBeside<InstanceOf<Class>>): InstanceOf<Class>;

  /**
   * A mock whose unset members are the real ones. Real methods are recorded, and overrides never change `real`.
   *
   * @example
   * const math = mock.from(Math, { random: returns(0.5) });
   * expect(math.round(math.random())).toBe(1);
   * expect(timelineOf(math)).toStrictEqual(["random()", "round(0.5)"]);
   */
  from<T extends object, Real extends object = T>(this: void, real: T | Real, overrides?: Overrides<T, Real>): T;

  /**
   * A builder: an unset member is a spy that returns the chain. The members of `ends` end the chain. If `ends` is a
   * behaviour, it says what the chain resolves to when it is awaited.
   *
   * @example
   * type Query = { where(column: string): Query; count(): number };
   * const query = mock.chain<Query>({ count: returns(2) });
   * expect(query.where("id").count()).toBe(2);
   * expect(timelineOf(query)).toStrictEqual(["where('id')", "count()"]);
   */
  chain<T = Untyped, Place = unknown>(this: void, ends?: EndsFor<T, Place>): Mocked<T, Place>;

  /**
   * Returns its argument unchanged, typed as `T` and checked like the literal of `mock`. It is not a proxy, and records
   * nothing.
   *
   * @example
   * const rows = mock.data<{ id: number; name: string }[]>([{ id: 1 }]);
   * expect(structuredClone(rows)).toEqual([{ id: 1 }]);
   */
  data<T = Untyped, Place = unknown>(this: void, partial: LiteralFor<T, Place>): Mocked<T, Place>;

  /**
   * A module for a factory of `jest.mock` or `vi.mock` to return. Each export that is not supplied is the real one.
   *
   * @example
   * const os = mock.exports(await import("node:os"), { platform: returns("win32") });
   * expect([os.platform(), typeof os.uptime()]).toStrictEqual(["win32", "number"]);
   */
  exports<M extends object, Promised = unknown, _ = object>(
    this: void,
    real: M & OnlyModule<_, M>,
    stubs: StubsAt<M, Promised>,
  ): ModuleAt<_, M, Promised>;

  /**
   * A module with just these exports. Any other is unset.
   *
   * @example
   * const os = mock.exports<typeof import("node:os")>({ platform: returns("win32") });
   * expect([os.platform(), os.uptime]).toStrictEqual(["win32", undefined]);
   */
  exports<M = Untyped, Place = unknown>(this: void, stubs?: ExportsFor<M, Place>): ModuleFor<M, Place>;

  /**
   * A class that runs none of the real one's code. `new` is recorded, and always returns the same mock, with the
   * members of `instance`. A static method is an empty spy, and static data is real except for instances, unless
   * `statics` has it.
   *
   * @example
   * const FakeUrl = mock.class(URL, { host: "a.test" }, { canParse: returns(false) });
   * expect([new FakeUrl("x").host, FakeUrl.canParse("y")]).toStrictEqual(["a.test", false]);
   * expect(callsOf(FakeUrl)).toStrictEqual([["x"]]);
   */
  class<Class extends AnyClass, _ = object>(
    this: void,
    Real: Class & OnlyClass<_, Class>,
    instance?: LiteralBeside<InstanceOf<Class>>,
    statics?: Statics<Class>,
  ): Unguessed<_, Class>;
}
