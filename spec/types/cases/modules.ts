import * as os from "node:os";
import { callsOf, mock, type MockExports, resolves, returns, spy, when } from "testquad";
import { exactly, type User, Vault } from "./support";

declare class Client {
  private secret: string;
  constructor(url: string);
  static retries: number;
  static fromEnv(): Client;
  url: string;
  ping(): "pong" | "fake";
}
declare abstract class Shape {
  abstract area(): number;
}
interface Db {
  load(id: number): Promise<User & { role: "admin" | "guest" }>;
  all(): User[];
  readonly limit: 5;
  mode: "a" | "b";
  http: { client: { get(): User } };
  default: typeof Client;
}
type Fs = typeof import("node:fs");
declare const db: Db;
declare const fs: Fs;

// How Jest and Vitest declare theirs.
declare function jestMock<T = unknown>(path: string, factory: () => T): void;
declare function requireActual<T = unknown>(path: string): T;
declare function viMock<T>(
  module: Promise<T>,
  factory: (real: <Real extends T = T>() => Promise<Real>) => Partial<T> | PromiseLike<Partial<T>>,
): void;
declare const imported: Promise<Db>;

// mock.data
exactly<User>()(mock.data<User>({ boss: { id: 1 } }));
exactly<User[]>()(mock.data<User[]>([{ id: 1 }]));
export const rows: readonly User[] = mock.data([{ id: 1 }]);
export const row = async (): Promise<User> => mock.data({});
mock<Db>({ all: () => [mock.data({ id: 1 })], load: resolves(mock.data({ role: "admin" })) });
// @ts-expect-error a wrong member
mock.data<User>({ id: "1" });
// @ts-expect-error a misspelt member of an item
export const misspelt: User[] = mock.data([{ nmae: "a" }]);
// @ts-expect-error no value
mock.data<User>();

// mock.exports
exactly<Db>()(mock.exports(db, {}));
exactly<Db>()(mock.exports<Db>());
exactly<number>()(mock.exports({ count: returns(1) }).count());
viMock(imported, async (real) => mock.exports(await real(), { load: resolves({ role: "admin" }) }));
viMock(imported, async (real) => mock.exports(await real(), { limit: 7, default: returns({ url: "a" }) }));
viMock(imported, () => mock.exports({ all: returns([]) }));
jestMock("./db", () => mock.exports<Db>({ default: returns({ ping: returns("fake") }) }));
jestMock("./db", () => mock.exports<Db>(requireActual("./db"), { load: when([1], resolves({ role: "guest" })) }));
jestMock("./db", () => mock.exports(requireActual<Db>("./db"), { http: { client: { get: returns({ id: 1 }) } } }));
jestMock("./db", () => mock.exports(db, { default: mock.class(db.default, { ping: returns("fake") }), limit: 7 }));
jestMock("./db", () => mock.exports(JSON.parse("{}"), { anything: spy() }));
jestMock<Db>("./db", () => mock.exports({ load: spy(async (id) => ({ id })) }));
jestMock("node:os", () => mock.exports(os, { platform: returns("win32") }));
jestMock("node:fs", () => mock.exports(fs, { realpathSync: returns("a"), promises: { stat: resolves({ size: 1 }) } }));
// @ts-expect-error an export that the module lacks
viMock(imported, async (real) => mock.exports(await real(), { lod: spy() }));
// @ts-expect-error a misspelt member of a result
viMock(imported, async (real) => mock.exports(await real(), { load: resolves({ nmae: "a" }) }));
// @ts-expect-error an export that the module of the place lacks
viMock(imported, async () => mock.exports({ lod: spy() }));
// @ts-expect-error a wrong result of an instance's method
jestMock("./db", () => mock.exports<Db>({ default: returns({ ping: returns("other") }) }));
// @ts-expect-error a wrong result, deep down
jestMock("./db", () => mock.exports(db, { http: { client: { get: returns({ id: "1" }) } } }));
// @ts-expect-error a wrong literal
jestMock("node:os", () => mock.exports(os, { platform: returns("win33") }));
// @ts-expect-error a promise of the module
viMock(imported, (real) => mock.exports(real(), {}));
// @ts-expect-error a module with no type
jestMock("./db", () => mock.exports(requireActual("./db"), {}));

// MockExports
({ __esModule: true, load: async (id) => ({ id, role: "admin" }), all: () => [{ id: 1 }] }) satisfies MockExports<Db>;
({ ...fs, realpathSync: () => "a", default: { readFileSync: () => "a" } }) satisfies MockExports<Fs>;
({ default: (url) => ({ url }) }) satisfies MockExports<Db>;
({ default: class {} }) satisfies MockExports<Db>;
({
  default: class {
    static fromEnv = () => ({ url: "a" });
    constructor(readonly url: string) {}
  },
}) satisfies MockExports<Db>;
({ default: () => ({ id: 1 }) }) satisfies MockExports<() => User>;
({ Vault: { open: () => ({ read: () => "a" }) } }) satisfies MockExports<{ Vault: typeof Vault }>;
// @ts-expect-error an export that the module lacks, beside a spread
({ ...fs, gone: spy() }) satisfies MockExports<Fs>;
// @ts-expect-error the same, in a default that mirrors them
({ default: { gone: spy() } }) satisfies MockExports<Fs>;
// @ts-expect-error a result that is no promise
({ load: () => ({ id: 1 }) }) satisfies MockExports<Db>;
// @ts-expect-error a wrong member of a result
({ load: async () => ({ role: "other" }) }) satisfies MockExports<Db>;
// @ts-expect-error a result with nothing of the real one
({ all: () => [{ nmae: "a" }] }) satisfies MockExports<Db>;
// @ts-expect-error the same, with no list around it
({ http: { client: { get: () => ({ nmae: "a" }) } } }) satisfies MockExports<Db>;
// @ts-expect-error an object for a function
({ load: {} }) satisfies MockExports<Db>;
// @ts-expect-error a function for an object
({ http: () => 1 }) satisfies MockExports<Db>;
// @ts-expect-error a constant of another kind
({ limit: "5" }) satisfies MockExports<Db>;
// @ts-expect-error none of the choices
({ mode: "c" }) satisfies MockExports<Db>;
// @ts-expect-error a function that gives no instance
({ default: () => 1 }) satisfies MockExports<Db>;

// mock.class
exactly<typeof Client>()(mock.class(Client));
exactly<typeof Shape>()(mock.class(Shape, { area: returns(1) }));
exactly<typeof Vault>()(mock.class(Vault, {}, { open: returns({ read: returns("a") }) }));
exactly<[url: string][]>()(callsOf(mock.class(Client, mock<Client>())));
export const anywhere: unknown = mock.class(Client, { ping: returns("fake") }, { fromEnv: returns({ url: "a" }) });
// @ts-expect-error a wrong result
mock.class(Client, { ping: returns("other") });
// @ts-expect-error a misspelt static
mock.class(Client, {}, { retires: 1 });
// @ts-expect-error a wrong static
mock.class(Client, {}, { retries: "1" });
// @ts-expect-error a mock of another type
mock.class(Client, mock<User>());
// @ts-expect-error a function that is no class
mock.class(() => 1);
// @ts-expect-error an instance
mock.class(new Client("a"));

export function generic<C extends new () => object, M extends object>(Class: C, real: M, stubs: MockExports<M>) {
  return [mock.class(Class), mock.exports(real, stubs), mock.exports<M>(stubs), mock.data<M>(real)] satisfies [
    C,
    M,
    M,
    M,
  ];
}
