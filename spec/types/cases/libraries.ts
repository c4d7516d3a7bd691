// The shapes that real libraries have, each at its smallest. examples/libraries has the libraries themselves.
import {
  Arg,
  callsOf,
  cases,
  mock,
  type MockLiteral,
  rejects,
  resetMocks,
  resolves,
  returns,
  returnsThis,
  spy,
  when,
} from "testquad";
import { Substitute } from "testquad/substitute";
import { exactly, type Repo, type User } from "./support";

interface Query extends Promise<string> {
  exec(): Promise<string>;
}
interface Cache extends Map<string, number> {
  prune(): number;
}
interface Logger<Level extends string = never> {
  child<Own extends string = never>(): Logger<Own>;
  level: Level;
  setLevel: (level: Level) => void;
}
declare class Command<Input> {
  input: Input;
  stack: { use(step: (input: Input) => Input): void; all: (step: Input) => void };
}
declare class Get extends Command<{ key: string }> {}
declare class Count extends Command<number> {}
interface Db {
  count<T extends { all?: true }>(args?: T): Promise<T extends { all: true } ? object : number>;
  find(): Query;
  row(): Promise<User> & { boss(): Promise<User> };
  cache: Cache;
  plain: Map<string, number>;
  http: { (url: string): string; a: { b: { c(): void; d(): void } } };
  tx(work: (n: number) => void): void;
  tx(level: "serial", work: (n: number) => void): void;
  batch(jobs: Promise<number>[]): unknown;
  batch(work: () => number): unknown;
  query<I = any[]>(sql: string, values?: I extends unknown[] ? I : never): number;
  send<I extends { key?: string; size?: number }>(command: Command<I>): number;
  save(users: User[]): User[];
  save(user: User): User;
  select(): { from(): { a: 1 } };
  select(columns: string): { from(): { a: 2 } };
  log(message: string, meta: { id: number }): void;
  log(info: object): void;
}

// A generic method with a conditional result.
mock<Db>({ count: resolves(2) });
mock<Db>({
  count: cases(
    when([{ all: true }], resolves(2)),
    spy(async (args) => (args?.all ? 1 : 2)),
  ),
});
Substitute.for<Db>().count().resolves(2);
// @ts-expect-error a wrong result
mock<Db>({ count: when([], resolves("2")) });
// @ts-expect-error a misspelt argument
mock<Db>({ count: when([{ al: true }], resolves(2)) });

// Subtypes of built-ins.
mock<Db>({ find: returns({ exec: resolves("a") }), cache: { prune: returns(1) } });
mock<Db>({ find: spy(async () => "a"), row: spy(async () => ({ id: 1, boss: { name: "a" } })) });
// @ts-expect-error a built-in itself takes no partial
mock<Db>({ plain: { get: returns(1) } });
// @ts-expect-error a misspelt key in a plain promise
mock<Db>({ row: spy(async () => ({ id: 1, boss: { id: 2, nmae: "a" } })) });

// A callable type with members.
mock<Db["http"]>({ a: { b: { c: spy() } } });
mock<Db>({ http: { a: { b: { c: spy() } } } });

// Overloads.
mock<Db>({ tx: spy((work) => work(1)), batch: spy((work) => work()), select: returns({ from: returns({}) }) });
mock<Db>({ tx: spy((level, work) => level === "serial" && work(1)) });
mock<Db>({ tx: spy((level: "serial", work: (n: number) => void) => work(level.length)) });
mock<Db>({ batch: spy((jobs) => (typeof jobs === "function" ? jobs() : jobs.map((job) => job.then(String)))) });
mock<Db>({ batch: spy((jobs) => (Array.isArray(jobs) ? Promise.all(jobs) : jobs())) });
Substitute.for<Db>()
  .received()
  .save(Arg.like({ id: 1 }));
Substitute.for<Db>()
  .save(Arg.like({ id: 1 }))
  .returns({ id: 1 });
Substitute.for<Db>()
  .save(Arg.like([{ id: 1 }]))
  .returns([]);
exactly<[info: object][]>()(callsOf(mock<Db>().log));
exactly<number>()(callsOf<(message: string, meta: { id: number }) => void>(mock<Db>().log)[0]![1].id);
// @ts-expect-error a wrong argument to the callback
mock<Db>({ tx: spy((work) => work("1")) });
const checks = Substitute.for<Db>().received();
// @ts-expect-error a misspelt key in an item
checks.save(Arg.like({ id: 1, nmae: "a" }));
// @ts-expect-error an item where only a list will do
mock<{ save(users: User[]): void }>({ save: when([Arg.like({ id: 1 })], returns()) });

// Type parameters.
mock<Db>({ query: when(["x", [1]], returns(1)), send: when([Arg.any(Get)], returns(1)) });
export const logger: Logger = mock({ child: spy(() => logger) });
export function anEntity<T extends { id: number }>(id: number): T {
  // @ts-expect-error a wrong member of the constraint
  mock<T>({ id: "1" });
  return mock<T>({ id });
}
// @ts-expect-error what the parameter could never be
mock<Db>({ query: when(["x", 1], returns(1)) });
// @ts-expect-error a class with other data
mock<Db>({ send: when([Arg.any(Count)], returns(1)) });
// @ts-expect-error less than the result
mock<Logger>({ child: spy(() => ({})) });

// MockLiteral, returnsThis, mock.chain and resetMocks.
const aUser = (more: MockLiteral<User> = {}) => mock<User>({ id: 1, ...more });
exactly<User>()(aUser({ boss: { greet: returns("hi") } }));
interface Builder {
  where(column: string): this;
  end(): void;
  rows(): Promise<User[]>;
  size(): number;
}
mock<Builder>({ where: returnsThis(), end: returnsThis() });
exactly<Builder>()(mock.chain<Builder>({ rows: resolves([{ id: 1 }]) }));
mock<{ build(): Builder }>({ build: returns(mock.chain({ size: returns(1) }), mock.chain(resolves(1)), mock.chain()) });
mock<Db>({
  find: returns(mock.chain(resolves("a")), mock.chain(rejects(new Error())), mock.chain({ exec: resolves("a") })),
});
mock.chain(resolves(1)).anything();
resetMocks(aUser(), mock<Repo>().find);
// @ts-expect-error a misspelt member
aUser({ nmae: "a" });
// @ts-expect-error a result that is no object
mock<Builder>({ size: returnsThis() });
// @ts-expect-error a result that is a promise
mock<Builder>({ rows: returnsThis() });
// @ts-expect-error a wrong end
mock<{ build(): Builder }>({ build: returns(mock.chain({ size: returns("1") })) });
// @ts-expect-error a wrong result of awaiting
mock<Db>({ find: returns(mock.chain(resolves(1))) });
// @ts-expect-error no target
resetMocks();

// The spelling that substitute.js needs under `strict`.
Substitute.for<Repo>().size.returns!(1);
