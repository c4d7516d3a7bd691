// Writes small suites with casts in many places, converts them, and finds each verdict the same.
import fc from "fast-check";
import { project } from "./project";

const SEED = Number(process.env.SEED ?? 1);
const [FILES, TESTS] = [4, 100];

const WORLD = `export interface Meta { tags: string[]; note: string }
export interface Thing { id: number; meta: Meta; inner: Thing; all: Thing[]; run(n?: number): Meta; load(): Promise<Meta> }
export const take = (thing: Thing): Thing => thing;
export const copy = (thing: Thing): Thing => ({ ...thing });
export const real = (): number => 1;
`;

const pick = fc.constantFrom;
const meta = pick("{}", "{} as Meta", "{ note: 'a' }", "{ note: 'a' } as Meta", "{ tags: [] } as any", "{ wrong: 1 }");
const member = fc.oneof(
  pick(
    "id: 1",
    "id: 2",
    "id: 'wrong'",
    "get id() { return 1; }",
    "run: shared",
    "...base",
    "all: [{ id: 1 } as Thing]",
  ),
  pick(
    "run: vi.fn()",
    "run() { return { note: String(this.id) }; }",
    "inner: { run: vi.fn() } as any",
    "inner: {} as Thing",
  ),
  pick("[Symbol.iterator]: vi.fn()", "load: async () => ({})", "inner: { id: 1, inner: { run: () => ({}) } }"),
  meta.map((each) => `meta: ${each}`),
  meta.map((each) => `run: () => (${each})`),
  meta.map((each) => `run: vi.fn(() => (${each}))`),
);
const literal = fc
  .uniqueArray(member, { maxLength: 3, selector: (each) => /\w+(?=[:(\]]|$)/.exec(each)[0] })
  .map((all) => `{ ${all.join(", ")} }`);
/** The body of a function that makes a fake. */
const making = fc
  .tuple(
    literal,
    pick(
      "return $ as unknown as Thing;",
      "return take($ as any);",
      "return take($ as never);",
      "return <Thing>(<any>$);",
      "const fake = $; return fake as unknown as Thing;",
      "return ([$] as unknown as Thing[])[0];",
      "return ({ inner: $ as any } as unknown as Thing).inner;",
      "return ({ get: () => ($) } as unknown as { get(): Thing; more: 1 }).get();",
    ),
  )
  .map(([text, body]) => body.replace("$", text));

/** `a` and `b` come from one function. Each of these passes for some fakes, and fails for others. */
const CHECKS = [
  "expect(a).toEqual(b)",
  "expect(a).toStrictEqual(b)",
  "expect(a).not.toEqual(copy(a))",
  "expect(copy(a)).toStrictEqual(a)",
  "expect(a).toMatchObject({ id: 1 })",
  "expect(a.meta).toEqual(b.meta)",
  "expect(a.run()).toStrictEqual(b.run())",
  "expect(await a.load()).toEqual({})",
  "const fn = vi.fn(); fn(a); expect(fn).not.toHaveBeenCalledWith(b)",
  "const fn = vi.fn(); fn(a.run()); expect(fn).toHaveBeenCalledWith({})",
  "expect(structuredClone(a)).toEqual(a)",
  "expect(structuredClone(a.inner)).toEqual({})",
  "expect(JSON.stringify(a)).toBe('{}')",
  "expect(Object.keys(a)).toHaveLength(1)",
  "expect(inspect(a)).toBe(inspect(copy(a)))",
  "expect(isDeepStrictEqual(a, b)).toBe(true)",
  "a.id = 5; expect(a.run().note).toBe('5')",
  "expect(Object.freeze(a).inner).toBe(a.inner)",
  "expect(await Promise.resolve(a)).toBe(a)",
  "expect(new Set([a, b, a]).size).toBe(a.id)",
  "vi.spyOn(a, 'run'); a.run(1); expect(a.run).toHaveBeenCalledWith(1)",
  "vi.restoreAllMocks(); vi.resetAllMocks(); expect(a.run()).toBeUndefined()",
  "expect(real()).toBe(a.id)",
];
/** These are in a file that uses testquad already. */
const OUR_CHECKS = [
  "expect(mock.deep<Thing>({ inner: a }).inner.load).toBeDefined()",
  "expect(() => mock.strict<Thing>({ inner: a }).inner.id).toThrow()",
  "expect(cases(when([a], () => 1), () => 2)(copy(a))).toBe(1)",
  "expect(cases(when([a], () => 1), () => 2)(b)).toBe(1)",
];

function suite(index) {
  const isOurs = index === 0;
  const check = isOurs ? fc.oneof(pick(...CHECKS), pick(...OUR_CHECKS)) : pick(...CHECKS);
  const tests = fc.sample(fc.tuple(making, check), { seed: SEED + index, numRuns: TESTS, unbiased: true });
  return `import { inspect, isDeepStrictEqual } from "node:util";
import { expect, it, vi } from "vitest";
${isOurs ? 'import { cases, mock, when } from "testquad";' : ""}
import { copy, type Meta, real, take, type Thing } from "./world";
${index % 2 ? 'vi.mock("./world", async (get) => ({ ...(await get<object>()), real: () => 2 }));' : ""}
const shared = vi.fn(), base = { id: 1 };
${tests
  .map(
    ([body, check], n) =>
      `it("${n}", async () => {\n  const make = (): Thing => { ${body} };\n  const a = make(), b = make();\n  ${check};\n});`,
  )
  .join("\n")}
`;
}

it("no verdict changes, and no type error is added", async () => {
  const suites = Object.fromEntries(Array.from({ length: FILES }, (_, index) => [`${index}.test.ts`, suite(index)]));
  const { spawn, convert, read, errors } = project(
    { "world.ts": WORLD, ...suites },
    { packages: ["vitest", "@types"], options: { types: ["node"] } },
  );
  function verdicts() {
    spawn(process.execPath, ["node_modules/vitest/vitest.mjs", "run", "--reporter=json", "--outputFile=run.json"]);
    const files = JSON.parse(read("run.json")).testResults;
    return files
      .flatMap(({ name, assertionResults }) =>
        assertionResults.map(({ title, status }) => `${name} ${title} ${status}`),
      )
      .sort();
  }

  const [before, errorsBefore] = [verdicts(), errors()];
  const { summary } = await convert();
  expect(verdicts()).toStrictEqual(before);
  for (const error of errors()) expect(errorsBefore.splice(errorsBefore.indexOf(error), 1)).toStrictEqual([error]);
  expect((await convert()).changed).toStrictEqual([]);

  // So that the comparison means something.
  for (const status of ["passed", "failed"])
    expect(before.filter((each) => each.endsWith(status)).length).toBeGreaterThan((FILES * TESTS) / 4);
  expect(summary.casts.converted).toBeGreaterThan((FILES * TESTS) / 2);
  expect(summary.factories.converted).toBe(FILES / 2);
  expect(read("1.test.ts").split("mock<Thing>(").length).toBeGreaterThan(10);
}, 240_000);
