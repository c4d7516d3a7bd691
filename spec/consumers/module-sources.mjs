// The modules that the module consumers mock, the code that uses them, and what must hold once they are mocked.

export const SOURCES = {
  "client.ts": `export default class Client {
      static retries = 3;
      constructor(readonly url: string) { throw new Error("The real client was made."); }
      ping(): "pong" | "fake" { return "pong"; }
    }`,
  "pool.ts": `export default class Pool { size(): number { throw new Error("The real pool ran."); } }`,
  "services.ts": `import "reflect-metadata";
    import { Dependencies, Injectable } from "@nestjs/common";
    export function now(): number { return Date.now(); }
    @Injectable() export class Repo { find() { return "row"; } }
    @Injectable() @Dependencies(Repo) export class Service { repo: Repo; constructor(repo: Repo) { this.repo = repo; } }`,
  "counter.ts": `export let count = 0;
    export function bump() { count++; }
    export function label(): string { return "real"; }
    export const open = () => ({ state: (): "on" | "off" => "on" });`,
  "ping.ts": `import { pong } from "./pong";
    export function log(line: string): void { throw new Error("The real log got " + line); }
    export const name = "ping";
    export const ping = () => pong();`,
  "pong.ts": `import { log, name } from "./ping";
    export function pong() { log("pong"); return name; }`,
  "db.ts": `export async function load(id: number) { return { id, name: "real", age: 1 }; }
    export function save(): void {}`,
  "app.ts": `import Ajv, { ValidationError } from "ajv";
    import _ from "lodash";
    import colors from "picocolors";
    import dgram from "node:dgram";
    import fs, { readFileSync } from "node:fs";
    import * as wholeFs from "node:fs";
    import Client from "./client";
    import { count } from "./counter";
    import * as db from "./db";
    import Pool from "./pool";
    export const defaults = { _, Ajv, colors };
    export const isValid = (value: unknown) => new Ajv({ strict: true }).validate({ type: "string" }, value);
    export const invalid = () => new ValidationError([]);
    export function listFourWays(object: object): string[][] {
      const looped: string[] = [];
      for (const key in object) looped.push(key);
      return [Object.keys(object), looped, Object.keys({ ...object }), Object.entries(object).map(([key]) => key)];
    }
    export const connect = () => new Client("a.test");
    export class Retrying extends Client { twice() { return this.ping() + this.ping(); } }
    export const poolSize = () => new Pool().size();
    export const readCount = () => count;
    export const readThreeWays = () => [fs, wholeFs, { readFileSync }].map((each) => each.readFileSync("none", "utf8"));
    export const makeSocket = () => dgram.createSocket;
    export const exists = () => fs.existsSync("package.json");
    export const greet = async () => (await db.load(1)).name;
    export const saveOrFail = () => { try { db.save(); return "saved"; } catch { return "failed"; } };`,
};

/** Each module, and its mock. `REAL` is the real one, and a mock without it names the module's type. */
export const MOCKS = {
  "./client": `mock.exports(REAL, { default: mock.class(REAL.default, { ping: returns("fake") }) })`,
  "./pool": `mock.exports<typeof import("./pool")>({ default: returns({ size: returns(2) }) })`,
  "./services": `mock.exports(REAL, { now: returns(5) })`,
  "./counter": `mock.exports(REAL, { label: returns("fake"), open: returns({ state: returns("off") }) })`,
  "./ping": `mock.exports(REAL, { log: returns() })`,
  "./db": `mock.exports<typeof import("./db")>({ load: resolves({ name: "Ann" }) })`,
  "node:dgram": `mock.exports<typeof import("node:dgram")>({ createSocket: returns({}) })`,
  "node:fs": `mock.exports(REAL, { readFileSync: returns("fake") })`,
  ajv: `mock.exports(REAL, { default: mock.class(REAL.default, { validate: returns(true) }) })`,
  lodash: `mock.exports(REAL, { uniqueId: returns("fake") })`,
  picocolors: `mock.exports(REAL, { red: returns("fake") })`,
};

/** What the tests import, in order, each as a namespace. */
export const IMPORTS = {
  nest: "@nestjs/testing",
  ping: "./ping",
  app: "./app",
  client: "./client",
  counter: "./counter",
  db: "./db",
  services: "./services",
  fs: "node:fs",
};

/** `RUNNER` is `jest` or `vi`. */
export const TESTS = {
  "a default class": `const made = app.connect();
    expect([made.ping(), made instanceof client.default, client.default.retries]).toStrictEqual(["fake", true, 3]);
    expect(callsOf(client.default)).toStrictEqual([["a.test"]]);`,
  "a class that extends it": `expect(new app.Retrying("b").twice()).toBe("fakefake");`,
  "a default class with no real module": `expect(app.poolSize()).toBe(2);`,
  "decorated classes": `const module = await nest.Test.createTestingModule({ providers: [services.Repo, services.Service] }).compile();
    expect([module.get(services.Service).repo.find(), services.now()]).toStrictEqual(["row", 5]);`,
  "node:fs": `expect([app.readThreeWays(), app.exists()]).toStrictEqual([["fake", "fake", "fake"], true]);
    expect(callsOf(fs.readFileSync)).toHaveLength(3);`,
  "a default import of one of Node's, with no real module": `expect(callsOf(app.makeSocket())).toStrictEqual([]);`,
  "the keys of a CommonJS function": `const { _ } = app.defaults;
    const keys = Object.keys(_.runInContext());
    expect(keys).toContain("map");
    for (const listed of app.listFourWays(_)) expect(listed.filter((key) => key !== "_")).toStrictEqual(keys);
    expect([{ ..._ }.uniqueId(), { ..._ }.sum([1, 2])]).toStrictEqual(["fake", 3]);`,
  "the keys of a CommonJS object": `const { colors } = app.defaults;
    const keys = [...Object.keys(colors.createColors()), "createColors"];
    expect(app.listFourWays(colors)).toStrictEqual([keys, keys, keys, keys]);
    expect({ ...colors }.red("a")).toBe("fake");`,
  "a CommonJS class that is marked as an ES module": `expect([app.isValid(1), app.invalid().message]).toStrictEqual([true, "validation failed"]);
    expect(callsOf(app.defaults.Ajv)).toStrictEqual([[{ strict: true }]]);`,
  "a stub in a later test": `RUNNER.mocked(db.load).mockImplementationOnce(resolves({ name: "Bob" }));
    expect([await app.greet(), await app.greet()]).toStrictEqual(["Bob", "Ann"]);`,
  "a live binding": `counter.bump();
    expect([app.readCount(), counter.label()]).toStrictEqual([1, "fake"]);`,
  "two modules that import each other": `expect(ping.ping()).toBe("ping");
    expect(callsOf(ping.log)).toStrictEqual([["pong"]]);`,
  "override, a query and a reset of the namespace": `override(db, { load: resolves({ name: "Cy" }) });
    expect(await app.greet()).toBe("Cy");
    expect(timelineOf(db).at(-1)).toBe("load(1)");
    resetMocks(db);
    expect(timelineOf(db)).toStrictEqual([]);
    expect(await app.greet()).toBe("Ann");`,
  "a write to a class's instance, and the resets": `Object.assign(app.connect(), { url: "b.test" });
    RUNNER.resetAllMocks();
    expect(app.connect().url).toBe("b.test");
    resetMocks(client.default);
    expect("url" in app.connect()).toBe(false);`,
  "a write to a class's instance, and a reset of the namespace": `Object.assign(app.connect(), { url: "b.test" });
    resetMocks(client);
    expect("url" in app.connect()).toBe(false);`,
  "a failure that a hint explains": `expect(app.saveOrFail()).toBe("saved");`,
};
