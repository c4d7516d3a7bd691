import { join } from "node:path";
import { diagnosticsOf, serviceFor } from "./compiler";
import { HEADS, literals, queries, results } from "./runners-fn.cjs";

it.each([
  ["Vitest", `import { type MockedObject as Mocked, vi as runner } from "vitest";`],
  ["Jest", `import { jest as runner } from "@jest/globals"; type Mocked<T extends object> = runner.Mocked<T>;`],
])("a literal of %s's Mocked<T> takes its fn() for any method, and refuses a wrong one", (_, head) => {
  const path = join(__dirname, "cases/mocked.ts");
  const code = `${head} import { mock, resolves, returns, spy } from "testquad";
    interface Config { get<T>(key: string): T; log(a: 1): void; log(a: 1, b: 2): void; size(): number; warn: { (): void; level: number } }
    mock<Mocked<Config>>({ get: runner.fn(), log: runner.fn(), size: runner.fn(() => 1), warn: { level: 1, mock: { calls: [] } } });
    // @ts-expect-error a wrong result
    mock<Mocked<Config>>({ size: runner.fn(() => "a") });
    // @ts-expect-error a wrong member
    mock<Mocked<Config>>({ warn: { level: "a" } });
    mock<Mocked<Config>>({ size: returns(1), get: returns(1) });
    // @ts-expect-error a wrong behaviour
    mock<Mocked<Config>>({ size: returns("a") });
    // @ts-expect-error a wrong behaviour
    mock<Mocked<Config>>({ size: spy(() => "a") });
    // @ts-expect-error a wrong behaviour, for a method with overloads
    mock<Mocked<Config>>({ log: resolves("a") });
    // @ts-expect-error it needs an argument
    mock<Mocked<Config>>({ size: runner.fn((a: number) => a) });
    // @ts-expect-error no spy
    mock<Mocked<Config>>({ size: () => 1 });`;
  expect(diagnosticsOf(serviceFor([], { [path]: code }), path)).toStrictEqual([]);
});

describe.each([
  ["vitest", "vitest"],
  ["@jest/globals", "jest"],
  ["@types/jest", "global", "jest"],
])("with %s", (name, head, from = name) => {
  const cases = {
    "fn() stands for a shorter method, a class or a function with members": literals,
    "fn() stands for process.exit": `import { mock } from "testquad";
      mock<NodeJS.Process>({ exit: runner.fn() });
      mock.from(process, { exit: runner.fn() });
      // @ts-expect-error it never gives a result
      mock<NodeJS.Process>({ exit: runner.fn(() => 1) });`,
    "a factory's fn() may give a part of a result, with literal types": results(head),
    "the queries take the runner's mocks, typed by the real function": queries,
  };
  const files = Object.entries(cases).map(([title, code], index) => [
    title,
    join(__dirname, `cases/runners-fn-${index}.ts`),
    HEADS[head](from) + code,
  ]);
  const service = serviceFor([], Object.fromEntries(files.map(([, path, code]) => [path, code])));

  it.each(files)("%s", (_, path) => expect(diagnosticsOf(service, path)).toStrictEqual([]));
});

it("Vitest's fn() fits a method of an emitter, a static method and a finder", () => {
  const path = join(__dirname, "cases/any-method.ts");
  const code = `import { vi } from "vitest"; import { mock } from "testquad";
    declare class Bus { emit(name: string): boolean; on(name: string): this; listeners(): Function[] }
    declare class Model { id: 1; static log(): void; static db: { close(): void }; static find<M extends Model>(this: new () => M): M }
    mock<Bus>({ on: vi.fn(), listeners: vi.fn() });
    mock<typeof Model>({ find: vi.fn() });
    mock<{ Model: typeof Model }>({ Model: { log: vi.fn(), db: { close: vi.fn() } } });
    // @ts-expect-error a wrong result
    mock<Bus>({ on: vi.fn(() => 1) });
    // @ts-expect-error no such member
    mock<{ Model: typeof Model }>({ Model: { lgo: vi.fn() } });`;
  expect(diagnosticsOf(serviceFor([], { [path]: code }), path)).toStrictEqual([]);
});
