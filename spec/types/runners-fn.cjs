// The runner's own mocks, in our literals and queries. A spec checks this on the source, and the consumers on each compiler.

const JEST_TYPES = `type Mocked<T extends object> = jest.Mocked<T>; type MockedObject<T extends object> = Mocked<T>;
  type Spied<F extends (...args: any[]) => any> = jest.Spied<F>;`;

/** Each gives the same names to what its package has. `typed` is `fn<F>()`, which @types/jest spells in its own way. */
exports.HEADS = {
  vitest: (from) => `import { type Mocked, type MockedObject, type MockInstance as Spied, vi as runner } from "${from}";
    const typed = runner.fn<(id: number) => string>();`,
  jest: (from) => `import { jest } from "${from}"; const runner = jest; ${JEST_TYPES}
    const typed = runner.fn<(id: number) => string>();`,
  global: (from) => `/// <reference types="${from}" />
    const runner = jest; ${JEST_TYPES}
    const typed = runner.fn<string, [id: number]>();`,
};

exports.literals = `import { mock, type MockExports } from "testquad";
  interface Queue { cancel(id: string, force?: boolean): void; size(name: string): number; fail(why: string): never }
  declare class Client { private secret: string; constructor(url: string); static fromEnv(): Client; ping(): string }
  interface Sdk { Client: typeof Client; path: { (name: string): string; native(): string }; load(id: number): Promise<{ id: number; name: string }> }
  const early = runner.fn();

  mock<Mocked<Queue>>({ cancel: runner.fn(() => {}), size: runner.fn(() => 1) });
  mock<MockedObject<Queue>>({ cancel: runner.fn(() => {}), size: runner.fn(() => 1) });
  mock<Sdk>({ path: runner.fn(), Client: runner.fn() });
  mock<Sdk>({ path: runner.fn(() => "a"), Client: early });
  ({ path: early, load: early, Client: early }) satisfies MockExports<Sdk>;
  ({ load: runner.fn(async () => ({ id: 1 })), Client: runner.fn(() => ({ ping: () => "a" })) }) satisfies MockExports<Sdk>;
  mock<{ tool: { (): void; name: "tool"; bind(port: number): void } }>({ tool: early });
  mock<{ tags: { (): void; [tag: string]: () => string } }>({ tags: early });
  mock<Queue>({ fail: runner.fn() });
  mock<{ queue: Queue }>({ queue: { fail: early } });
  mock<Mocked<Queue>>({ fail: runner.fn() });
  // @ts-expect-error a result, where there is never one
  mock<Queue>({ fail: runner.fn(() => 1) });
  // @ts-expect-error a wrong parameter of a function that throws
  mock<Queue>({ fail: runner.fn((why: number) => { throw why; }) });
  // @ts-expect-error a wrong result of a shorter lambda
  mock<Mocked<Queue>>({ size: runner.fn(() => "a") });
  // @ts-expect-error a wrong parameter
  mock<Mocked<Queue>>({ size: runner.fn((name: number) => name) });
  // @ts-expect-error a wrong result, for a function with members
  mock<Sdk>({ path: runner.fn(() => 1) });
  // @ts-expect-error a result that is no promise
  ({ load: runner.fn(() => ({ id: 1 })) }) satisfies MockExports<Sdk>;
  // @ts-expect-error a wrong member of a result
  ({ load: runner.fn(async () => ({ id: "1" })) }) satisfies MockExports<Sdk>;
  // @ts-expect-error a wrong instance
  ({ Client: runner.fn(() => ({ ping: () => 1 })) }) satisfies MockExports<Sdk>;
  // @ts-expect-error an export that the module lacks
  ({ gone: runner.fn() }) satisfies MockExports<Sdk>;`;

/** Only Jest's `fn()` can take a result's type from its place. Vitest's needs `as const`. */
exports.results = (head) => {
  const kept = head === "vitest" ? " as const" : "";
  return `import { mock, type MockExports } from "testquad";
  interface User { id: number; role: "admin" | "guest" }
  interface Db { get(id: number): User; load(): Promise<User>; all(): User[]; has(): Promise<boolean>; language(): Promise<"en" | "pl">; Model: new () => User }
  declare const db: Db;

  ({ get: runner.fn(() => ({ role: "admin"${kept} })) }) satisfies MockExports<Db>;
  ({ load: runner.fn(async () => ({ role: "admin"${kept} })) }) satisfies MockExports<Db>;
  ({ all: runner.fn(() => [{ role: "admin"${kept} }]) }) satisfies MockExports<Db>;
  // With @types/jest 29, what the compiler learns from the first must not change its verdict on the second.
  ({ has: runner.fn(() => Promise.resolve(true)) }) satisfies MockExports<Db>;
  ({ language: runner.fn(() => Promise.resolve("en"${kept})) }) satisfies MockExports<Db>;
  ({ Model: runner.fn(() => ({ role: "admin"${kept} })) }) satisfies MockExports<Db>;
  ({ get: runner.fn(() => mock({ role: "admin"${kept} })) }) satisfies MockExports<Db>;
  mock.exports<Db>(db, { get: runner.fn((id: number) => ({ id, role: "admin"${kept} })) });
  (({ get: runner.fn() }) satisfies MockExports<Db>).get.mockReturnValue(undefined);
  // @ts-expect-error none of the choices
  ({ get: runner.fn(() => ({ role: "other"${kept} })) }) satisfies MockExports<Db>;
  // @ts-expect-error the same, in a promise
  ({ language: runner.fn(() => Promise.resolve("de"${kept})) }) satisfies MockExports<Db>;
  // @ts-expect-error no promise
  ({ load: runner.fn(() => ({ role: "admin"${kept} })) }) satisfies MockExports<Db>;
  // @ts-expect-error a misspelt member of a nested mock
  ({ get: runner.fn(() => mock({ rol: "admin" })) }) satisfies MockExports<Db>;
  // @ts-expect-error a wrong parameter
  ({ get: runner.fn((id: string) => ({ role: "admin"${kept} })) }) satisfies MockExports<Db>;`;
};

exports.queries = `import { callDetailsOf, callOrderOf, callsOf, callsOfAll, spy } from "testquad";
  import { exactly } from "./support";
  declare function load(id: number, fresh?: boolean): Promise<string>;
  declare class Client { constructor(url: string); static open(name: string): Client; ping(times: number): string; size: number }
  interface Store { get<T>(key: string): T; parse(text: string): number; parse(bytes: number[], at: number): string; log(...parts: unknown[]): void }
  declare const sdk: { load: typeof load; Client: typeof Client }, client: Client, store: Store;
  declare const mocked: Mocked<Client>, mockedStore: Mocked<Store>, spied: Spied<typeof load>;
  type Loads = [id: number, fresh?: boolean][];

  exactly<[id: number][]>()(callsOf(runner.fn((id: number) => id)));
  exactly<[][]>()(callsOf(runner.fn(() => 1)));
  exactly<[id: number][]>()(callsOf(typed));
  exactly<any[][]>()(callsOf(runner.fn()));
  exactly<Loads>()(callsOf(runner.mocked(load)));
  exactly<Loads>()(callsOf(runner.mocked(sdk).load));
  exactly<[url: string][]>()(callsOf(runner.mocked(Client)));
  exactly<[name: string][]>()(callsOf(runner.mocked(Client).open));
  exactly<[key: string][]>()(callsOf(runner.mocked(store.get)));
  exactly<[bytes: number[], at: number][]>()(callsOf(runner.mocked(store.parse)));
  exactly<[times: number][]>()(callsOf(mocked.ping));
  exactly<[key: string][]>()(callsOf(mockedStore.get));
  exactly<unknown[][]>()(callsOf(mockedStore.log));
  exactly<Loads>()(callsOf(spied));
  exactly<Loads>()(callsOf(runner.spyOn(sdk, "load")));
  exactly<Loads>()(callsOf(runner.spyOn(sdk, "load").mockImplementation(async () => "a")));
  exactly<unknown[][]>()(callsOf(runner.spyOn(store, "log")));
  exactly<[url: string][]>()(callsOf(runner.spyOn(sdk, "Client")));
  exactly<[][]>()(callsOf(runner.spyOn(client, "size", "get")));
  exactly<[size: number][]>()(callsOf(runner.spyOn(client, "size", "set")));
  export function inGenericCode<T, F extends (id: number) => void, Any>(put: (value: T) => void, find: F, other: Any) {
    callsOf(runner.fn(put)) satisfies [T][];
    callsOf(runner.fn(find)).map(([first]) => first);
    callsOf(other) satisfies unknown[][];
  }

  const all = [
    spy(), runner.fn(), typed, runner.mocked(load), runner.mocked(Client), mocked.ping, spied, runner.spyOn(sdk, "load"),
    runner.spyOn(sdk, "Client"), runner.spyOn(client, "size", "get"), runner.spyOn(client, "size", "set"),
  ] as const;
  callsOfAll(...all);
  callOrderOf(...all);
  all.map((each) => callDetailsOf(each));
  // @ts-expect-error the object, and not its method
  callDetailsOf(mocked);
  // @ts-expect-error a value
  callsOfAll(spied, mocked.size);
  // @ts-expect-error the record, and not the spy
  callOrderOf(spied, spied.mock);
  // @ts-expect-error data with a member of that name
  callDetailsOf({ mock: { calls: [] } });`;
