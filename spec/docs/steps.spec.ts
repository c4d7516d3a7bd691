// The reference's table of compiler steps: each text is the compiler's own, and each step mends it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { diagnosticsOf, ROOT, serviceFor } from "../types/compiler";

const HEAD = `import { callsOf, mock, resolves, returns, returnsThis, spy } from "testquad";
  interface User { id: number; name: string; age: number }
  interface Box<T> { get(): T }
  interface Table<T> { add: (row: T) => T }
  interface Pages { next(): Promise<IteratorResult<User>>; [Symbol.asyncIterator](): Pages; byPage(): void }
  interface Store {
    table<T extends object>(): Table<T>; list(): Pages; run(work: () => void): void; run(user: User, work: () => void): void;
    find(id: number): User; load(): Promise<User>; box<T>(name: string): Box<T>; self(): Store;
    get(key: string): string; get(key: number): string; error(message: string, meta: object): void; error(error: Error): void;
    on(name: "data", listener: (chunk: string) => void): void; on(name: "end", listener: () => void): void;
    once(name: "data", listener: (chunk: string) => void): void; once(name: "size", listener: (size: number) => void): void;
  }
  declare const store: Store;`;

const onData = (method) =>
  `callsOf<(name: "data", listener: (chunk: string) => void) => void>(store.${method})[0][1]("a")`;

/** The text, the code that gives it, and that code mended. */
const STEPS = [
  [
    "is missing in type",
    "mock<Store>({ find: (id) => ({ id, age: 1 }) })",
    "mock<Store>({ find: (id) => mock({ id }) })",
  ],
  [
    "is missing the following properties",
    "const load = resolves({ id: 1 }); mock<Store>({ load })",
    `const load: Store["load"] = resolves({ id: 1 }); mock<Store>({ load })`,
  ],
  [
    "could be instantiated with an arbitrary type",
    "mock<Store>({ box: () => mock<Box<number>>() })",
    "mock<Store>({ box: spy(() => mock<Box<number>>({ get: returns(1) })) })",
  ],
  [
    "Object literal may only specify known properties",
    "mock<Store>({ load: resolves({ posts: [] }) })",
    "mock<Store>({ load: resolves(mock<User & { posts: [] }>({ posts: [] })) })",
  ],
  [
    "Types of property",
    "mock<Store>({ table: returns(mock<Table<User>>()) })",
    "const users = mock<Table<User>>(); mock<Store>({ table: spy(() => users) })",
  ],
  [
    "is missing in type",
    "mock<Store>({ list: async function* () { yield mock<User>() } })",
    "mock<Store>({ list: spy(async function* () { yield { id: 1 } }) })",
  ],
  ["implicitly has type 'any'", "const me = mock<Store>({ self: () => me })", "mock<Store>({ self: returnsThis() })"],
  [
    "does not exist on type",
    "mock<Store>({ get: spy((key) => key.trim()) })",
    "mock<Store>({ get: spy((key: string) => key.trim()) })",
  ],
  [
    "This expression is not callable",
    "mock<Store>({ run: spy((work) => work()) })",
    "mock<Store>({ run: spy((work: () => void) => work()) })",
  ],
  [
    "has no element at index",
    "callsOf(store.error)[0][1]",
    "callsOf<(message: string, meta: object) => void>(store.error)[0][1]",
  ],
  ["Expected 0 arguments", `callsOf(store.on)[0][1]("a")`, onData("on")],
  ["is not assignable to parameter", `callsOf(store.once)[0][1]("a")`, onData("once")],
  ["Type 'undefined' is not assignable", "mock<Store>({ find: returns() })", "mock<Store>({ find: spy() })"],
];

function errorsIn(code) {
  const path = join(ROOT, "examples/step.ts");
  const service = serviceFor([], { [path]: HEAD + code }, { types: [], lib: ["lib.es2022.d.ts"] });
  return diagnosticsOf(service, path)
    .map(({ message }) => message)
    .join("\n");
}

it.each(STEPS)("the compiler says %s, until the step is taken", (text, wrong, right) => {
  expect([errorsIn(wrong), errorsIn(right)]).toStrictEqual([expect.stringContaining(text), ""]);
});

it("those are all the texts in the table", () => {
  const [, section] = readFileSync(join(ROOT, "docs/api.md"), "utf8").split(/^## (?:When the compiler|Probes)/m);
  const texts = [...section.matchAll(/^\| (`.*?`) +\|/gm)].flatMap(([, cell]) => cell.slice(1, -1).split("`, `"));
  expect([...new Set(texts)]).toStrictEqual([...new Set(STEPS.map(([text]) => text))]);
});
