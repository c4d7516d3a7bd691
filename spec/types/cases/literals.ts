import type { NextFunction, Request, RequestHandler, Response } from "express";
import type { ChildProcess } from "node:child_process";
import type { IncomingMessage, Server } from "node:http";
import type { Socket } from "node:net";
import {
  callDetailsOf,
  callOrderOf,
  callsOf,
  callsOfAll,
  cases,
  clearCalls,
  missesOf,
  mock,
  override,
  recordsOf,
  rejects,
  resolves,
  returns,
  spy,
  throws,
  timelineOf,
  unusedOf,
  waitForCall,
  when,
  writesOf,
} from "testquad";
import { exactly, type Repo, type User, Vault } from "./support";

// A mock is plain T, in generic code too.
exactly<Repo>()(mock<Repo>());
exactly<Repo>()(mock.strict<Repo>({ size: 1 }));
exactly<Repo>()(mock.deep<Repo>({ config: { db: { port: 1 } } }));
exactly<Vault>()(mock.of(Vault, { read: returns("x") }));
exactly<Date>()(mock.from(new Date(), { getTime: returns(1) }));
exactly<{ a: number }>()(mock({ a: 1 }));
export function fake<T>(): T {
  return mock<T>();
}
export function fakeWith<T extends object>(partial: Partial<T>): T {
  return mock<T>(partial);
}
export function fakeUser(partial: Partial<User> = {}): User {
  return mock({ name: "x", ...partial });
}
export const annotated: Repo = mock({ find: resolves(mock({ boss: mock({ greet: returns("hi") }) })) });
export const later = async (): Promise<User> => mock({ name: "x" });
export const list: User[] = [mock({ id: 1 }), mock()];
mock<typeof Vault>({ open: returns(mock({ read: returns("x") })) });

// Every mode infers from its place.
mock<Repo>({ config: mock.strict({ db: mock.deep({ ping: resolves(true) }) }) });
mock<{ vault: Vault }>({ vault: mock.of(Vault) });
override(mock<User>(), { id: 2, boss: { greet: returns("hi") } });
abstract class Shape {
  abstract area(): number;
}
exactly<Shape>()(mock.of(Shape, { area: returns(1) }));

// Shapes that break a naive deep partial.
type Tree = [value: number, children: Tree[]];
type Chain = [head: string, tail: Chain | null];
interface Money {
  cents: number;
  valueOf(): number;
  toString(): string;
}
interface Http {
  (url: string): Promise<string>;
  get(url: string): Promise<string>;
}
interface Odd {
  tree: Tree;
  chain: Chain;
  pair: [User, number];
  money: Money;
  http: Http;
  byName: Record<string, User>;
  frozen: readonly User[];
  users: Iterable<User>;
  anything: any;
  unknown: unknown;
  object: object;
  callback: Function;
  guard(value: unknown): value is User;
  self(): this;
  bound(this: User, n: number): string;
}
mock<Odd>({ tree: [1, [[2, []]]], chain: ["a", ["b", null]], pair: [{ name: "x" }, 1], money: { cents: 1 } });
mock<Odd>({ pair: [mock({ name: "x" }), 1], money: mock({ valueOf: returns(1) }) });
mock<Odd>({ http: { get: resolves("x") } });
mock<Odd>({ http: mock({ get: resolves("x") }) });
mock<Odd>({ http: spy(async (url) => url.trim()) });
mock<Odd>({ byName: { a: { name: "x" }, b: mock({ id: 1 }) }, frozen: [{ id: 1 }], users: [{ id: 1 }] });
mock<Odd>({ anything: mock({ a: returns(1) }), unknown: spy(), object: mock({ a: 1 }), callback: returns(1) });
mock<Odd>({ guard: returns(true), self: returns(mock()) });
mock<Odd>({
  bound: spy(function (n) {
    return this.name + n.toFixed();
  }),
});
mock<User[]>([{ name: "x" }]);
mock<(n: number) => string>((n) => n.toFixed());
mock<User>({
  get name() {
    return "x";
  },
});

mock<Odd>({ byName: mock({ a: mock({ name: "x" }) }), object: mock() });
mock<NodeJS.Process>({ env: mock({ HOME: "x" }), stdout: mock({ write: returns(true) }) });
mock<{ bag: Record<PropertyKey, number>; loose: { [key: string]: any } }>({
  bag: mock({ a: 1 }),
  loose: mock({ a: spy() }),
});
mock<{ who: string | User; id: string & { brand: "id" }; both: User & { admin: true } }>({
  who: mock({ id: 1 }),
  both: mock({ admin: true, id: 1 }),
});
mock<Partial<Repo>>({ find: resolves(mock({ id: 1 })), config: mock({ note: null }) });
mock<{ a: any; run(): any; load(): Promise<any> }>({
  a: mock(),
  run: returns(mock({ x: 1 })),
  load: resolves(mock({ x: 1 })),
});
mock<{ at: Date; list: User[]; ready: Promise<User> }>({
  at: mock({ getTime: returns(1) }),
  list: mock([{ id: 1 }]),
  ready: mock({ then: spy() }),
});
export class Service {
  constructor(
    readonly repo: Repo,
    readonly user?: User,
  ) {}
}
new Service(mock({ find: rejects(new Error()) }), mock());
export let assigned: Repo | undefined = undefined;
assigned = mock({ size: 1 });
export function generic<T>(value: T): { get(): T } {
  return mock<{ get(): T }>({ get: () => value });
}
export function genericBehaviour<T>(value: T): { get(): T; load(): Promise<T>; set(value: T): void } {
  return mock<{ get(): T; load(): Promise<T>; set(value: T): void }>({
    get: returns(value),
    load: resolves(value),
    set: spy(),
  });
}

// A client the size of Prisma's: 100 models that all refer to each other.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Model = `model${Digit}${Digit}`;
type Row = { id: number } & { [M in Model]: Row[] };
type Where = { id?: number; AND?: Where[] } & { [M in Model]?: { some?: Where } };
type Client = {
  [M in Model]: {
    findFirst<A extends { where?: Where }>(args?: A): Promise<Row | null> & { [R in Model]: () => Promise<Row[]> };
    count(args?: { where?: Where }): Promise<number>;
  };
} & { $transaction<R>(run: (client: Client) => Promise<R>): Promise<R> };
mock.deep<Client>({
  model42: {
    findFirst: resolves({ id: 1, model07: [{ model99: [{ id: 2 }] }] }),
    count: when([{ where: { id: 1 } }], resolves(1)),
  },
});

// Real types.
mock<Request>({ params: { id: "1" }, body: { any: "thing" }, get: returns("x"), socket: { remoteAddress: "::1" } });
mock<Response>({ status: returns(mock({ json: spy(), send: returns(mock()) })), locals: { user: 1 } });
export const next: NextFunction = spy();
export const handler: RequestHandler = spy((request, response) => void response.json(request.params));
mock<IncomingMessage>({ headers: { host: "x" }, on: returns(mock()), socket: mock({ destroy: spy() }) });
mock<Server>({ listen: spy(), address: returns({ port: 1 }), on: when(["close", () => undefined], returns(mock())) });
mock<Socket>({ write: cases(when(["ping"], returns(true)), throws(new Error())) });
mock<ChildProcess>({ stdout: { on: spy() }, stdio: [null, mock(), null, null, null], kill: returns(true) });
mock<Window>({
  location: { href: "x" },
  fetch: resolves({ ok: true, json: resolves({ a: 1 }) }),
  localStorage: { getItem: returns(null) },
});
mock<HTMLCanvasElement>({ getContext: returns(mock<CanvasRenderingContext2D>({ fillRect: spy() })) });
mock<typeof import("node:fs")>({
  readFileSync: returns("x"),
  statSync: returns({ isFile: returns(true) }),
  promises: { stat: rejects(new Error()) },
});
mock<typeof import("vscode")>({
  workspace: { getConfiguration: returns({ get: returns(1) }), workspaceFolders: [{ uri: { fsPath: "x" } }] },
});
mock<Console>({ log: spy() });

// Behaviours.
declare const numbers: number[];
mock<Repo>({
  parse: returns(...numbers),
  fail: throws("x"),
  nothing: returns(),
  onChange: spy((user) => user.id),
  onError: spy(),
});
mock<Repo>({
  find: spy(rejects("x"), async (id) => mock({ id }), resolves(null)),
  save: spy.copying((user) => user.name),
});
mock<Repo>({
  parse: spy(
    returns(1),
    (text: string) => text.length,
    (input) => input.length,
  ),
});
mock<Repo>({
  parse: cases(when(["a"], returns(1)), when([new Uint8Array(), 0], returns("x"))),
  get: spy((key) => key.length),
});
mock<{ Class: new (n: number) => Date }>({ Class: spy(Date, (n) => new Date(n), returns(mock())) });
exactly<(n: number) => string>()(spy((n: number) => n.toFixed()));
exactly<(n: number) => string>()(spy<(n: number) => string>((n) => n.toFixed()));
exactly<() => number>()(returns<() => number>(1));
exactly<() => Promise<number>>()(resolves<() => Promise<number>>(1));
exactly<number>()(returns(1, 2)());
exactly<Promise<string>>()(resolves("a")());
exactly<string | number>()(spy(returns(1), throws("x"), returns("a"))());
exactly<string | null>()(cases(when([1], returns("a")), () => null)(1));

// Queries.
const repo = mock<Repo>();
exactly<[id: number][]>()(callsOf(repo.find));
exactly<[user: User][]>()(callsOf(repo.onChange));
exactly<[n: number][]>()(callsOf(mock<{ Class: new (n: number) => Date }>().Class));
exactly<Promise<[user: User]>>()(waitForCall(repo.save, { count: 2 }));
exactly<number[]>()(writesOf(repo, "size"));
exactly<{ called: boolean; callCount: number }>()(callDetailsOf(repo.onChange));
exactly<string[][]>()([timelineOf(repo, repo.find), missesOf(repo), unusedOf(repo)]);
for (const call of recordsOf(repo.filter)) if (call.outcome === "returned") exactly<User[]>()(call.value);
callsOfAll(repo.find, repo.save)[0]?.[1];
callOrderOf(repo.find, repo.save)[0]?.();
clearCalls(repo, repo.find);

// @ts-expect-error a member of another type
mock<{ user: User }>({ user: repo });
// @ts-expect-error a spy where an object belongs
mock<Repo>({ config: spy() });
// @ts-expect-error a string, which has a toString of its own
mock<Odd>({ money: "1.00" });
// @ts-expect-error a tuple in the wrong order
mock<Odd>({ pair: [1, { name: "x" }] });
// @ts-expect-error a short tuple
mock<Odd>({ pair: [{ name: "x" }] });
// @ts-expect-error a wrong member of a record
mock<Odd>({ byName: { a: { name: 1 } } });
// @ts-expect-error a wrong member of a mocked record
mock<Odd>({ byName: mock({ a: { name: 1 } }) });
// @ts-expect-error a wrong function as the partial
mock<() => number>(() => "x");
// @ts-expect-error a wrong function for a type with members
mock<Odd>({ http: () => 1 });
// @ts-expect-error a wrong member in a mode
mock<Repo>({ config: mock.strict({ db: { port: "x" } }) });
// @ts-expect-error a wrong member of a class
mock.of(Vault, { read: returns(1) });
// @ts-expect-error a wrong override of a real object
mock.from(new Date(), { getTime: returns("x") });
// @ts-expect-error a wrong later override
override(repo, { size: "x" });
// @ts-expect-error a promise of nothing
mock<Repo>({ config: { db: { ping: resolves() } } });
// @ts-expect-error a result that no overload has
mock<Repo>({ parse: spy(() => true) });
// @ts-expect-error a behaviour made earlier, with the wrong result
mock<User>({ greet: [returns(1)][0]! });
// @ts-expect-error a key that the type lacks
writesOf(repo, "other");
