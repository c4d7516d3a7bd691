// What may stand for a real value, besides a partial literal. examples/libraries has the libraries that have these shapes.
import type { ChildProcess } from "node:child_process";
import { EventEmitter } from "node:events";
import * as os from "node:os";
import { PassThrough } from "node:stream";
import { Arg, Argument, cases, mock, override, resolves, returns, spy, when } from "testquad";
import { Substitute } from "testquad/substitute";
import { exactly, type User } from "./support";

// A literal beside a real value has its places at any depth, wherever the call stands.
declare class App {
  db: { users: { first(): User; state(): "on" | "off" } };
  cache?: { get(): User };
  plugins: { load(): User }[];
  extra: unknown;
}
declare const app: App;
export const anywhere: unknown = mock.from(os, { platform: returns("win32") });
export const factory: () => object = () => mock.from(app, { db: { users: { first: returns({ id: 1 }) } } });
export const record: Record<string, unknown> = mock.from({ one: (): 1 => 1 }, { one: returns(1) });
export const placed: App = mock.from(app, { db: { users: mock({ state: returns("on") }) } });
export const kept: { mode: "a" } = mock.from({ mode: "a" });
mock.of(App, { db: { users: { state: returns("on") } } });
override(app, { cache: { get: returns({ id: 1 }) }, plugins: [{ load: returns({}) }], extra: { f: returns(1) } });
export const helper = (more: Parameters<typeof override<App>>[1]) => mock<App>(more);
// @ts-expect-error a wrong literal
export const wrong: unknown = mock.from(os, { platform: returns("win33") });
// @ts-expect-error a misspelt member of a result
override(app, { db: { users: { first: returns({ nmae: "a" }) } } });

// A string enum's own value.
enum State {
  Done = "done",
  Open = "open",
}
interface Job {
  state: State;
  past: State[];
  next(): State | null;
}
mock<Job>({ state: "done", past: ["open"], next: returns("done") });
mock.data<Job>({ state: State.Done });
// @ts-expect-error no value of the enum
mock<Job>({ state: "dnoe" });
// @ts-expect-error its key
mock<Job>({ next: returns("Done") });

// A function with members, and a class with statics.
type Fs = typeof import("node:fs");
declare class Client {
  private secret: string;
  constructor(url: string);
  constructor(port: number, host: string);
  static fromEnv(): Client;
  ping(): string;
  close(): void;
}
type Sdk = { Client: typeof Client };
class Small {
  constructor(readonly url: string) {}
  ping = () => "a";
}
class WrongResult {
  ping = () => 1;
}
class WrongParameter {
  constructor(readonly at: Date) {}
  ping = () => "a";
}
interface Again {
  (): Again;
  depth: number;
}
mock<Fs>({ realpathSync: (path) => String(path) });
mock<Fs>({ realpathSync: Object.assign(() => "a", { native: () => "b" }) });
mock<Fs>({ statSync: () => ({ size: 1 }), lstatSync: () => ({}) });
mock<Sdk>({ Client: Small });
mock<Sdk>({ Client: spy(Small) });
mock<Sdk>({ Client: returns({ ping: returns("a") }) });
mock<Sdk>({ Client: Object.assign(spy(), { fromEnv: returns({ ping: () => "a" }) }) });
mock<{ again: Again }>({ again: () => ({ depth: 1 }) });
// @ts-expect-error a wrong result
mock<Fs>({ realpathSync: () => 1 });
// @ts-expect-error a promise from a function that gives none
mock<Fs>({ statSync: async () => ({ size: 1 }) });
// @ts-expect-error a result with none of the members
mock<Fs>({ statSync: () => ({ sise: 1 }) });
// @ts-expect-error a class with none of the members
mock<Sdk>({ Client: EventEmitter });
// @ts-expect-error a function that gives none of them
mock<Sdk>({ Client: () => ({ other: 1 }) });
// @ts-expect-error a wrong member of the function
mock<Fs>({ realpathSync: Object.assign(() => "a", { native: () => 1 }) });
// @ts-expect-error a wrong result of a method
mock<Sdk>({ Client: WrongResult });
// @ts-expect-error a parameter that no constructor has
mock<Sdk>({ Client: spy(WrongParameter) });
// @ts-expect-error a wrong result, by a behaviour
mock<Sdk>({ Client: returns({ ping: returns(1) }) });
// @ts-expect-error a wrong static
mock<Sdk>({ Client: Object.assign(spy(), { fromEnv: returns(1) }) });

// A tuple that has its items as members too.
type Pair = [user: User, ready: boolean] & { user: User; ready: boolean };
type Hooks = { usePair(): Pair; usePlain(): [User, boolean] };
mock<Hooks>({ usePair: returns({ user: { id: 1 } }, [{ id: 1 }, true]) });
mock.exports<Hooks>({ usePair: () => ({ user: { greet: () => "a" } }) });
// @ts-expect-error a wrong member
mock<Hooks>({ usePair: returns({ ready: 1 }) });
// @ts-expect-error none of the members
mock.exports<Hooks>({ usePair: () => ({ redy: true }) });
// @ts-expect-error too few items
mock<Hooks>({ usePair: returns([{ id: 1 }]) });
// @ts-expect-error a tuple with no such members
mock<Hooks>({ usePlain: returns({}) });

// An instance as a partial.
interface Pages<T> {
  next(): Promise<IteratorResult<T>>;
  [Symbol.asyncIterator](): Pages<T>;
  byPage(): AsyncIterableIterator<T[]>;
}
interface Cursor<T> extends IterableIterator<T> {
  close(): void;
}
interface Source {
  list(): Pages<User>;
  open(): Cursor<User>;
  spawn(): ChildProcess;
  bus: {
    on(event: "a", listener: () => void): Source["bus"];
    emit(event: "a"): boolean;
    eventNames(): "a"[];
    end(): void;
  };
}
async function* users() {
  yield { id: 1 };
}
async function* numbers() {
  yield { id: "1" };
}
declare const cursor: Generator<{ id: number }>;
declare const wrongCursor: Generator<{ id: string }>;
mock<Source>({ list: returns(users()), open: returns(cursor), bus: new EventEmitter() });
mock<Source>({ list: spy(users) });
mock<Source>({ spawn: returns(new EventEmitter(), Object.assign(new EventEmitter(), { stdout: new PassThrough() })) });
mock<Source>({ spawn: returns(mock(new EventEmitter())) });
mock<ChildProcess>(new EventEmitter());
// @ts-expect-error wrong items
mock<Source>({ list: returns(numbers()) });
// @ts-expect-error wrong items, from a generator function
mock<Source>({ list: spy(numbers) });
// @ts-expect-error wrong items, with no promise
mock<Source>({ open: returns(wrongCursor) });
// @ts-expect-error a wrong member beside the emitter's
mock<ChildProcess>(Object.assign(new EventEmitter(), { pid: "1" }));
// @ts-expect-error a value with none of its members
mock<Source>({ spawn: returns(app) });
// @ts-expect-error a method that does not give its owner
mock<ChildProcess>({ on: () => ({}) });

// A real value as an expected argument.
declare class Command<Input> {
  input: Input;
  stack: { use: (step: (input: Input) => Input) => void };
  run: (input: Input) => Input;
}
declare class Get extends Command<{ key: string }> {}
declare class Count extends Command<number> {}
interface Sender {
  send<I extends { key?: string; size?: number }>(command: Command<I>): number;
  plain(command: Command<{ key?: string }>): number;
}
mock<Sender>({ send: when([new Get()], returns(1)) });
mock<Sender>({ send: when([Arg.like<Get>({ input: { key: "a" } })], returns(1)) });
mock<Sender>({ send: when([Arg.is((command) => command.run({}).size === 1)], returns(1)) });
Substitute.for<{ echo<I extends object>(command: Command<I>): I }>().echo(new Get()).key.trim();
Substitute.for<{ echo<I extends object>(command: Command<I>): I }>().echo(Arg.same<Get>(new Get())).returns({});
const checks = Substitute.for<Sender>().didNotReceive();
checks.send(Arg.like<Get>({ input: { key: "a" } }));
// @ts-expect-error a fresh command in a check, which might equal no other
checks.send(new Get());
// @ts-expect-error a command with other data
mock<Sender>({ send: when([new Count()], returns(1)) });
// @ts-expect-error a matcher of one
mock<Sender>({ send: when([Arg.like<Count>({ input: 1 })], returns(1)) });
// @ts-expect-error only its data
mock<Sender>({ send: when([{ input: { key: "a" } }], returns(1)) });
// @ts-expect-error a function that is not generic takes no such command
mock<Sender>({ plain: when([new Get()], returns(1)) });
// @ts-expect-error a substitute of a command with other data
mock<Sender>({ send: when([Substitute.for<Count>()], returns(1)) });

// Such a method's parameter still gives its type to a matcher, at any depth.
interface Options {
  meta: any;
  log: { level(): number };
  done(code: number): void;
}
interface Runner {
  all<X>(tasks: Record<string, () => number>, x: X): number;
  keyed<X>(tasks: Record<PropertyKey, () => number>, x: X): number;
  start(options: Options): number;
  start(options: Options, at: Date): number;
  run<X>(options: Options, x: X): number;
  keep<X>(value: Object, x: X): number;
}
const runner = Substitute.for<Runner>();
mock<Runner>({ all: when([Arg.is((tasks) => tasks.k!() === 1), Arg.any()], returns(1)) });
mock<Runner>({ all: cases(when([{ k: Arg.is((task) => task() === 1) }, 1], returns(1)), returns(2)) });
mock<Runner>({ keyed: when([Arg.do((tasks) => exactly<number>()(tasks.k!())), Arg.any()], returns(1)) });
mock<Runner>({ keep: when([Arg.is((value) => value.toString() === "a"), Arg.any()], returns(1)) });
mock<Runner>({ run: when([Substitute.for(), 1], returns(1)) });
mock<Runner>({
  start: when(
    [{ meta: Arg.is((meta) => meta.id === 1), log: Arg.is((log) => log.level() > 0), done: Arg.do((done) => done(1)) }],
    returns(1),
  ),
});
runner.all({ k: Arg.is((task) => task() === 1) }, Arg.any()).returns(1);
runner.run(new Argument("quiet", (options) => options.log.level() === 0), Arg.any()).returns(1);
runner.received().run({ meta: 1, log: mock({ level: returns(1) }), done: Arg.do((done) => done(1)) }, Arg.any());
// @ts-expect-error a wrong use of the argument
mock<Runner>({ all: when([Arg.is((tasks) => tasks.k!() === "1"), Arg.any()], returns(1)) });
// @ts-expect-error a wrong use of its member
mock<Runner>({ run: when([{ meta: 1, log: Arg.any(), done: Arg.do((done) => done("1")) }, 1], returns(1)) });
// @ts-expect-error the same, on a substitute
runner.all({ k: Arg.is((task) => task() === "1") }, Arg.any()).returns(1);

// The rows of a generic finder.
declare const ENTITY: unique symbol;
type Loaded<T, Fields extends string> = { [K in keyof T as Fields extends K ? K : never]: T[K] } & { [ENTITY]?: T };
interface Finder {
  find<Fields extends string>(): Promise<Loaded<User, Fields>[]>;
  findAny<T extends object, Fields extends string>(): Promise<Loaded<T, Fields> | null>;
}
declare class Model {
  static findByPk<M extends Model>(this: new () => M, id: number): Promise<M | null>;
  static findAndCount<M extends Model>(this: new () => M): Promise<{ rows: M[]; count: number }>;
  save(): Promise<this>;
}
declare class Person extends Model {
  name: string;
}
mock<Finder>({ find: resolves([{ id: 1 }]), findAny: resolves({ id: 1 }) });
mock<typeof Person>({ findByPk: resolves({ name: "a", save: resolves({}) }, null) });
mock<{ Person: typeof Person }>({ Person: { findAndCount: resolves({ rows: [{ name: "a" }] }) } });
mock.class(Person, {}, { findByPk: when([1], resolves({ name: "a" })) });
// @ts-expect-error a wrong member of the entity
mock<Finder>({ find: resolves([{ id: "1" }]) });
// @ts-expect-error a misspelt one
mock<Finder>({ find: resolves([{ nmae: "a" }]) });
// @ts-expect-error no row
mock<Finder>({ findAny: resolves("a") });
// @ts-expect-error a wrong member of the model
mock<typeof Person>({ findByPk: resolves({ name: 1 }) });
// @ts-expect-error a misspelt one
mock.class(Person, {}, { findByPk: resolves({ nmae: "a" }) });
