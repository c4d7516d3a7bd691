import { run } from "./tester";

/** A method that gives this type, failed with the verb in a literal and on a substitute. */
const failing = (verb, result) => `
  type Result = ${result}; interface Maker { make(): Result }
  mock<Maker>({ make: ${verb}(1) }); Substitute.for<Maker>().make().${verb}(1);`;

// examples/libraries has the same cases on the real types of Fastify and Knex.
const BUILDERS = [
  "{ code(status: number): Result; then(done: () => void, failed: (error: Error) => void): void }",
  "Pick<Promise<number>, 'then' | 'catch' | 'finally'> & { [Symbol.toStringTag]: string; where(): Result }",
  "Promise<number> & { set(header: string): Result }",
  "PromiseLike<number> & { toSQL(): string }",
  "Promise<number> | (PromiseLike<number> & { where(): Result })",
];

const PROMISES = [
  "Promise<number>",
  "PromiseLike<number>",
  "Promise<number> | PromiseLike<string>",
  "Promise<number> & { [Symbol.toStringTag]: 'PrismaPromise' }",
];

run(
  "prefer-rejects",
  [
    ...BUILDERS.flatMap((result) => [failing("throws", result), failing("rejects", result)]),
    ...PROMISES.map((result) => failing("rejects", result)),
    failing("throws", "{ catch(): void }"),
    ...["object", "{}", "never"].map((result) => `mock<{ make(): ${result} }>({ make: rejects(1) });`),
  ],
  [
    ...PROMISES.map((result) => [failing("throws", result), "rejects", "rejects"]),
    [failing("rejects", "{ where(): Result }"), "throws", "throws"],
  ],
);
