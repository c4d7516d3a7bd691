import * as theirs from "@fluffy-spoon/substitute";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as ours from "testquad/substitute";
import { POOL } from "../pool";
import { outcomeOf } from "../support";
import { holds } from "./support";

const USUAL = [0, 1, "a", null, undefined, [1], { a: 1 }];

/** "Values compare in full": theirs takes some different values for equal, so a program has just one of those. */
function isConfused(a, b) {
  const sub = theirs.Substitute.for();
  sub.f(a);
  return "gave" in outcomeOf(() => sub.received().f(b));
}
const distinct = POOL.reduce(
  (kept, next) =>
    [...USUAL, ...kept].some((each) => isConfused(each, next) || isConfused(next, each)) ? kept : [...kept, next],
  [],
);
const value = fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...USUAL) }, fc.constantFrom(...distinct));
const matcher = fc.constantFrom(["any"], ["any", "number"], ["any", "array"], ["not", "string"], ["is"], ["isNot"]);
const pattern = fc.oneof(
  { weight: 4, arbitrary: fc.array(fc.oneof(fc.tuple(fc.constant("value"), value), matcher), { maxLength: 2 }) },
  fc.constant([["all"]]),
);
const method = fc.constantFrom("f", "g");
const property = fc.constantFrom("p", "q");
const verb = fc.constantFrom("returns", "resolves", "rejects", "throws", "mimicks");
const values = fc.array(value, { minLength: 1, maxLength: 3 });
const count = fc.constantFrom("some", "none", 0, 1, 2);

const step = fc.oneof(
  fc.tuple(fc.constant("stub"), method, pattern, verb, values),
  { weight: 3, arbitrary: fc.tuple(fc.constant("call"), method, fc.array(value, { maxLength: 2 })) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("checkCall"), method, pattern, count) },
  fc.tuple(fc.constant("stubProperty"), property, values),
  fc.tuple(fc.constant("read"), property),
  fc.tuple(fc.constant("checkRead"), property, count),
  fc.tuple(fc.constant("write"), value),
  fc.tuple(fc.constant("checkWrite"), value, count),
);

/** Takes the steps on one substitute, and gives what the last one did. */
async function run({ Substitute, Arg }, steps) {
  const sub = Substitute.for();
  const isOne = (v) => v === 1;
  const matchers = {
    value: (v) => v,
    any: Arg.any,
    not: Arg.any.not,
    all: Arg.all,
    is: () => Arg.is(isOne),
    isNot: () => Arg.is.not(isOne),
  };
  const argsOf = (items) => items.map(([kind, ...rest]) => matchers[kind](...rest));
  const check = (times) =>
    times === "none" ? sub.didNotReceive() : sub.received(times === "some" ? undefined : times);
  const handled = (result) => (result instanceof Promise && result.catch(() => undefined), result);
  const actions = {
    stub: (key, items, name, given) =>
      void handled(sub[key](...argsOf(items)))[name](
        ...(name === "mimicks" ? given.map((v) => (...args) => [v, args]) : given),
      ),
    call: (key, args) => handled(sub[key](...args)),
    checkCall: (key, items, times) => void check(times)[key](...argsOf(items)),
    stubProperty: (key, given) => void sub[key].returns(...given),
    read: (key) => sub[key],
    checkRead: (key, times) => void check(times)[key],
    write: (v) => void (sub.w = v),
    checkWrite: (v, times) => void (check(times).w = v),
  };
  const outcome = steps.map(([name, ...rest]) => outcomeOf(() => actions[name](...rest))).at(-1);
  if (outcome.gave instanceof Promise) return Promise.allSettled([outcome.gave]);
  return typeof outcome.gave === "function" ? "a stand-in" : outcome;
}

it("random programs of stubbing, calling and checking give what they give on substitute.js", async () => {
  await holds(
    fc.asyncProperty(fc.array(step, { maxLength: 16, size: "max" }), async (steps) => {
      const taken = [];
      for (const next of steps) {
        // "A check changes nothing": theirs is spared the earlier checks, and ours is not.
        const expected = await run(theirs, [...taken.filter(([name]) => !name.startsWith("check")), next]);
        // "A call with a matcher never triggers an earlier stub": theirs ran one, and so cannot add this one.
        if (next[0] === "stub" && next[2].some(([kind]) => kind !== "value") && "threw" in expected) continue;
        // "`mimicks` returns `undefined` after its last function": theirs has run out, and throws.
        const sequenced = taken.some(
          (earlier) => earlier[1] === next[1] && earlier[3] === "mimicks" && earlier[4].length > 1,
        );
        if (next[0] === "call" && sequenced && expected.threw === "an error") continue;
        taken.push(next);
        expect(await run(ours, taken)).toStrictEqual(expected);
      }
    }),
  );
});

const passes = (check) => "gave" in outcomeOf(check);

/** A name, a program, what it gives on substitute.js, and what it gives here. */
const DIFFERENCES = [
  [
    "A call with a matcher never triggers an earlier stub",
    (sub, Arg) => (sub.f().returns(1), passes(() => sub.f(Arg.all()).returns(2))),
    false,
    true,
  ],
  ["A check changes nothing", (sub) => (passes(() => sub.received().p), passes(() => (sub.w = 1))), false, true],
  ["Values compare in full", (sub) => (sub.f(new Date(0)), passes(() => sub.received().f(new Date(1)))), true, false],
  ["Zero has a sign", (sub) => (sub.f(-0), passes(() => sub.received().f(0))), true, false],
  [
    "Arguments before `Arg.all()` count",
    (sub, Arg) => (sub.f(1, 2), passes(() => sub.received().f(9, Arg.all()))),
    true,
    false,
  ],
  [
    "Destructured methods stay apart",
    (sub) => {
      sub.a().returns(1);
      sub.b().returns(2);
      const { a, b } = sub;
      return [a(), b()];
    },
    [2, 2],
    [1, 2],
  ],
  ["Each path has its own stand-in", (sub) => sub.f(1) === sub.f(2), true, false],
  [
    "Assignments are counted for each property",
    (sub) => ((sub.a = 1), (sub.b = 1), passes(() => (sub.received(1).b = 1))),
    false,
    true,
  ],
  ["A write is what the next read gives", (sub) => ((sub.a = 1), sub.a === 1), false, true],
  ["A property's `length` is a member", (sub) => sub.items.length === undefined, true, false],
  [
    "`mimicks` returns `undefined` after its last function",
    (sub) => (sub.f().mimicks(Date, Date), passes(() => [sub.f(), sub.f(), sub.f()])),
    false,
    true,
  ],
  ["`mimick` works", (sub) => (sub.mimick({ f: () => 1 }), sub.f() === 1), false, true],
  [
    "`mimicks` gets the caller's `this`",
    (sub) => (
      sub.f().mimicks(function () {
        return this === sub;
      }),
      sub.f()
    ),
    false,
    true,
  ],
];

it.each(DIFFERENCES)("differs from substitute.js: %s", (_, program, onTheirs, onOurs) => {
  expect([theirs, ours].map(({ Substitute, Arg }) => program(Substitute.for(), Arg))).toStrictEqual([onTheirs, onOurs]);
});

it("the migration page lists just these differences", () => {
  const page = readFileSync(join(__dirname, "../../docs/migrating.md"), "utf8");
  const section = page.split(/^## /m).find((text) => text.startsWith("substitute.js"));
  const listed = [...section.matchAll(/^\| \*\*(.+?)\*\*/gm)].map(([, name]) => name);
  expect(listed).toStrictEqual(DIFFERENCES.map(([name]) => name));
});
