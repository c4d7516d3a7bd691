// The rows that an ORM's generic finder returns. When the finder is read with its constraints, its result has none of
// the entity's members.
import type { AnyFunction, ParametersOf, ResultOf } from "./overloads";
import type { Draft, InstanceOf, Marked, Member, Whole } from "./partial";
import type { UntypedSpy } from "./stand-ins";

/** The entity that a row names in an optional member with a symbol for a key, as MikroORM's `Loaded` does. */
export type NamedEntity<Row> = {
  [K in keyof Row & symbol]: undefined extends Row[K] ? EntityOf<Row, Row[K]> : never;
}[keyof Row & symbol];
type EntityOf<Row, Entity> = Entity extends Function
  ? never
  : Entity extends object
    ? keyof Row & string extends keyof Entity
      ? Member<Entity>
      : never
    : never;

/** The statics of a model, where a finder returns instances of whatever class it is called on, as Sequelize's do. */
export type Finders<Class> = Class extends abstract new (...args: any) => unknown ? FindersOf<Class> & Draft : never;
export type FindersOf<Class> = { [K in keyof Class]?: Member<Class[K]> | Finder<Class[K], InstanceOf<Class>> };
type Finder<F, Instance> = F extends AnyFunction
  ? ThisParameterType<F> extends abstract new (...args: any) => infer Base
    ? Instance extends Base
      ? UntypedSpy | (Giving<ParametersOf<F>, Swapped<ResultOf<F>, Base, Extended<Base, Instance>>> & Marked)
      : never
    : never
  : never;

/** Each member that the base has keeps its type there, so that a behaviour for it fits both. */
type Extended<Base, Instance> = { [K in keyof Instance]: K extends keyof Base ? Base[K] : Instance[K] };

/** The second, generic overload keeps a lambda from taking its types here. */
interface Giving<Args extends unknown[], Result> {
  (...args: Args): Result;
  <_>(...args: Args): Result;
}
type Swapped<T, Base, Instance> = [T, Base] extends [Base, T]
  ? Instance
  : T extends Promise<infer Value>
    ? Promise<Swapped<Value, Base, Instance>>
    : T extends Whole | Function
      ? T
      : T extends Base
        ? Instance
        : { [K in keyof T]: Swapped<T[K], Base, Instance> };
