import * as ours from "#extended";
import * as theirs from "#original";
import fc from "fast-check";
import { holds } from "../properties/support";
import { args, outcomeOfCall, stub, stubbingVerb, value, viewOf } from "../runners/programs";
import { outcomeOf, runner } from "../support";

const fallback = { fallbackMockImplementation: (...given) => ["fallback", given] };
const members = () => ({ n: 1, own: runner.fn(() => "own"), inner: { n: 2 }, list: [{ n: 3 }] });
const SHALLOW = [["f"], ["g"]];
const SUPPLIED = [["f"], ["inner", "f"], ["list", 0, "f"]];
const DEEP = [["f"], ["f", "g"], ["a", "b", "c"]];

/** Each way to make a mock, and the paths to some of its spies. */
const KINDS = [
  [(lib) => lib.mock(), SHALLOW],
  [(lib) => lib.mock({}, fallback), SHALLOW],
  [(lib) => lib.mock(members()), SUPPLIED],
  [(lib) => lib.mock(members(), { deep: true, ...fallback }), [...SUPPLIED, ["inner", "a", "b"]]],
  [(lib) => lib.mockDeep(), DEEP],
  [(lib) => lib.mockDeep(members()), [...SUPPLIED, ["a", "b"]]],
  [(lib) => lib.mockDeep(fallback), DEEP],
  [(lib) => lib.mockDeep({ funcPropSupport: true }, members()), DEEP],
  [
    (lib) => lib.mock({ f: lib.mockFn(), g: lib.calledWithFn(fallback), child: lib.mock() }),
    [...SHALLOW, ["child", "f"]],
  ],
];

const at = fc.nat(3);
const expected = fc.array(fc.oneof(value, fc.constantFrom("any", "anyNumber", "anyString", "notEmpty")), {
  maxLength: 2,
});
const step = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(fc.constant("call"), at, args) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("stub"), at, stubbingVerb, value) },
  { weight: 4, arbitrary: fc.tuple(fc.constant("calledWith"), at, expected, stubbingVerb, value) },
  fc.tuple(fc.constant("verb"), at, fc.constantFrom("mockClear", "mockReset")),
  fc.tuple(fc.constant("whole"), at, fc.constantFrom("mockClear", "mockReset"), fc.nat(3)),
  fc.tuple(fc.constant("runner"), at, fc.constantFrom("clearAllMocks", "resetAllMocks")),
  fc.tuple(fc.constant("assign"), at, value),
  fc.tuple(fc.constant("own"), at),
);

async function run(lib, [make, paths], steps) {
  const m = make(lib);
  const follow = (path) => path.reduce((owner, key) => owner[key], m);
  const actions = {
    call: (path, given) => outcomeOfCall(() => follow(path.slice(0, -1))[path.at(-1)](...given)),
    stub: (path, verb, given) => stub(follow(path), verb, given).mock.calls === follow(path).mock.calls,
    calledWith(path, items, verb, given) {
      const matchers = items.map((item) => (typeof item === "string" && item in lib ? lib[item]() : item));
      stub(follow(path).calledWith(...matchers), verb, given);
    },
    verb: (path, verb) => void follow(path)[verb](),
    // The original takes a supplied literal for a spy, and crashes.
    whole: (path, verb, depth) => typeof lib[verb](/inner|list/.test(path[0]) ? m : follow(path.slice(0, depth))),
    runner: (_, name) => void runner[name](),
    assign: (_, given) => [(m.n = given), m.n],
    own: () => outcomeOf(() => [m.own(), m.own.mock.calls.length]),
  };
  const seen = [];
  for (const [name, index, ...rest] of steps) seen.push(await actions[name](paths[index % paths.length], ...rest));
  const views = paths.map((path) => [viewOf(follow(path)), follow(path).getMockName()]);
  return [seen, views, Object.keys(m).filter((key) => !key.startsWith("_isMock"))];
}

it("random programs give what they give on the original", async () => {
  await holds(
    fc.asyncProperty(fc.constantFrom(...KINDS), fc.array(step, { maxLength: 14, size: "max" }), async (kind, steps) => {
      const onTheirs = await run(theirs, kind, steps);
      expect(await run(ours, kind, steps)).toStrictEqual(onTheirs);
    }),
    120,
  );
}, 120_000);

it("the exports are the original's", () => {
  expect(Object.keys(ours).sort()).toStrictEqual(Object.keys(theirs).sort());
});

class Point {
  #hidden = Math.random();
  constructor(x) {
    this.x = x;
  }
  luck() {
    return this.#hidden;
  }
}
class Money {
  constructor(cents) {
    Object.defineProperty(this, "cents", { value: cents });
  }
  valueOf() {
    return this.cents;
  }
}
const valuesOf = () => [
  ...[undefined, null, 0, -0, 1, NaN, "", "a", true, Symbol.for("a"), Math.abs, Math.max, () => 1],
  ...[
    [],
    [1],
    [1, 2],
    [0],
    [-0],
    [NaN],
    Array(1),
    [undefined],
    {},
    { a: 1 },
    { a: 2 },
    { b: 1 },
    { a: undefined },
    { b: undefined },
    { a: { b: [0] } },
    { a: { b: [-0] } },
  ],
  ...[
    new Date(0),
    new Date(1),
    /a/,
    /b/,
    new Error("a"),
    new Error("b"),
    new Point(1),
    new Point(2),
    { x: 1 },
    new Money(1),
    new Money(2),
    new Map([[1, 1]]),
    new Set([1]),
  ],
];

it("calledWith compares values as the original does", () => {
  const verdicts = (lib) =>
    valuesOf().map((wanted) => {
      const fn = lib.mockFn();
      fn.calledWith(wanted).mockReturnValue(true);
      return [wanted, ...valuesOf()].map((actual) => (fn(actual) ? "x" : ".")).join("");
    });
  expect(verdicts(ours)).toStrictEqual(verdicts(theirs));
});

it.each([
  ...Object.keys(theirs)
    .filter((name) => /^(any|not)/.test(name))
    .map((name) => [name]),
  ...["arrayIncludes", "setHas", "mapHas", "objectContainsValue"].flatMap((name) => [
    [name, 1],
    [name, 2],
  ]),
  ["objectContainsKey", "a"],
  ["objectContainsKey", "length"],
  ["isA", Date],
  ["matches", Number.isInteger],
  ["captor"],
])("%s matches and prints as the original's", (name, ...given) => {
  const seen = (lib) => {
    const matcher = lib[name](...given);
    const verdicts = valuesOf().map((actual) => matcher.asymmetricMatch(actual));
    return [
      verdicts,
      `${matcher}`,
      matcher.toAsymmetricMatcher(),
      matcher.getExpectedType(),
      matcher.values?.length,
      matcher.value,
    ];
  };
  expect(seen(ours)).toStrictEqual(seen(theirs));
});
