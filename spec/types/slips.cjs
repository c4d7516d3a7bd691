// The compiler's message for each ordinary slip. A spec checks them on the source, and the consumers on each compiler.
const assert = require("node:assert");

const HEAD = `import { Arg, cases, mock, resolves, returns, when } from "testquad"; import { Substitute } from "testquad/substitute";
interface User { id: number } interface Repo { count(): number; me(): User; total(): Promise<number>; find(id: number): Promise<User>; add(a: number, b: string): number; name(id: number): string }
const sub = Substitute.for<Repo>(), loose = JSON.parse("1");`;

const NOT_ASYNC = `parameter of type '"This does not return a promise. Write returns(value), not resolves(value)."'`;
const ASYNC = `"This returns a promise. Write resolves(value), not returns(value)."`;
const BRACKETS = `"when() takes the arguments in brackets, and then one behaviour: when([a, b], returns(c))."`;
const COUNT = `"when() takes just these arguments, or the first of them and then Arg.all()."`;

/** A line, with `^` where its one error starts, and the texts that the error has. A line with no `^` compiles. */
const SLIPS = [
  ["mock<Repo>({ count: resolves(^1) })", NOT_ASYNC],
  ["mock<Repo>({ me: resolves(^{ id: 1 }) })", NOT_ASYNC],
  ["mock<Repo>({ name: when([1], resolves(^'a')) })", NOT_ASYNC],
  ["sub.count().resolves(^1)", NOT_ASYNC],
  ["mock<Repo>({ count: resolves(^loose) })", "Argument of type 'any' is not assignable"],
  ["mock<Repo>({ total: returns(^1) })", `parameter of type '${ASYNC}'`],
  ["mock<Repo>({ find: returns(^{ id: 1 }) })", `parameter of type '${ASYNC}'`],
  ["sub.total().returns(^1)", "Promise<number>", ASYNC],
  ["sub.find(1).returns(^{ id: 1 })", "Promise<User>", ASYNC],
  ["mock<Repo>({ total: returns(Promise.resolve(1), ^2) })", "parameter of type 'Promise<number>'"],
  ["mock<Repo>({ add: when(^[1], returns(1)) })", COUNT, "readonly [a: number, b: string]"],
  ["mock<Repo>({ add: cases(when(^[], returns(1)), returns(2)) })", COUNT, "readonly [a: number, b: string]"],
  ["mock<Repo>({ name: when(^[1, 2], returns('a')) })", COUNT, "readonly [id: number]"],
  ["mock<Repo>({ name: when(^1, returns('a')) })", BRACKETS],
  ["mock<Repo>({ add: when(^1, 'b', returns(1)) })", BRACKETS],
  [
    "mock<Repo>({ add: when([1, ^2], returns(1)) })",
    "Type 'number' is not assignable to type 'string | Argument<string>'.",
  ],
  [
    "mock.exports(^Promise.resolve({ a: 1 }), {})",
    "This is a promise of the module. Write mock.exports(await real(), stubs).",
  ],
  ["mock.exports(^loose as unknown, {})", "This module has no type. Name it"],
  ["mock.exports(^loose as Record<string, unknown>, { lod: 1 })", "This module has no type. Name it"],
  ["mock.exports(loose as Record<string, () => number>, { one: returns(1) })"],
  ["mock.class(^() => 1)", "This is a function, and no class. Use spy() for it."],
  ["const call = sub.total(), back = (x: Parameters<typeof call.returns>[0]): Promise<number> => x"],
  ["mock<Repo>({ total: returns(loose), count: resolves(1 as never), find: returns(Promise.reject()) })"],
  ["mock<Repo>({ add: cases(when([1, Arg.all()], returns(1)), when([loose], returns(1)), when(loose, returns(1))) })"],
  ["mock<Repo>({ add: when(loose as [number, string] | [ReturnType<typeof Arg.all<never>>], returns(1)) })"],
];

exports.source = [HEAD, ...SLIPS.map(([code]) => `${code.replace("^", "")};`)].join("\n");

/** Takes a compiler's errors for that source, each as its line and column, from 1, and its text. */
exports.check = (errors) => {
  const expected = SLIPS.flatMap(([code, ...texts], index) =>
    texts.length ? { at: [HEAD.split("\n").length + index + 1, code.indexOf("^") + 1], texts } : [],
  );
  const report = errors.map(({ at, text }) => `${at}: ${text}`).join("\n");
  assert.strictEqual(errors.map(({ at }) => at).join(" "), expected.map(({ at }) => at).join(" "), report);
  for (const [index, { text }] of errors.entries()) {
    for (const part of expected[index].texts) assert(text.includes(part), `${part} is not in: ${text}`);
    assert(!/AllArguments|Slots|Slip|Decided|Member</.test(text), text);
  }
};
