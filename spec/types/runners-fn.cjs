// The runner's own fn() in our literals. A spec checks this on the source, and the consumers on each compiler.

exports.HEADS = {
  vitest: (from) => `import { type Mocked, type MockedObject, vi as runner } from "${from}";`,
  jest: (from) => `import { jest as runner } from "${from}";
    type Mocked<T extends object> = runner.Mocked<T>; type MockedObject<T extends object> = Mocked<T>;`,
};

exports.source = `import { mock, type MockExports } from "testquad";
  interface Queue { cancel(id: string, force?: boolean): void; size(name: string): number }
  declare class Client { private secret: string; constructor(url: string); static fromEnv(): Client; ping(): string }
  interface Sdk { Client: typeof Client; path: { (name: string): string; native(): string }; load(id: number): Promise<{ id: number; name: string }> }
  const early = runner.fn();

  mock<Mocked<Queue>>({ cancel: runner.fn(() => {}), size: runner.fn(() => 1) });
  mock<MockedObject<Queue>>({ cancel: runner.fn(() => {}), size: runner.fn(() => 1) });
  mock<Sdk>({ path: runner.fn(), Client: runner.fn() });
  mock<Sdk>({ path: runner.fn(() => "a"), Client: early });
  ({ path: early, load: early, Client: early }) satisfies MockExports<Sdk>;
  ({ load: runner.fn(async () => ({ id: 1 })), Client: runner.fn(() => ({ ping: () => "a" })) }) satisfies MockExports<Sdk>;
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
