import type { AnyClass, EndsFor, InstanceOf, MockLiteral, LiteralFor, Mocked, Untyped } from "../types/partial";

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
  of<Class extends AnyClass>(
    this: void,
    Class: Class,
    partial?: MockLiteral<NoInfer<InstanceOf<Class>>>,
  ): InstanceOf<Class>;

  /**
   * A mock whose unset members are the real ones. Real methods are recorded, and overrides never change `real`.
   *
   * @example
   * const math = mock.from(Math, { random: returns(0.5) });
   * expect(math.round(math.random())).toBe(1);
   * expect(timelineOf(math)).toStrictEqual(["random()", "round(0.5)"]);
   */
  from<T extends object>(this: void, real: T, overrides?: NoInfer<MockLiteral<T>>): T;

  /**
   * A builder: an unset member is a spy that gives the chain back. The members of `ends` end the chain.
   * If `ends` is a behaviour, it says what awaiting the chain gives.
   *
   * @example
   * type Query = { where(column: string): Query; count(): number };
   * const query = mock.chain<Query>({ count: returns(2) });
   * expect(query.where("id").count()).toBe(2);
   * expect(timelineOf(query)).toStrictEqual(["where('id')", "count()"]);
   */
  chain<T = Untyped, Place = unknown>(this: void, ends?: EndsFor<T, Place>): Mocked<T, Place>;
}
