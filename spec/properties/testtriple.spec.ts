import fc from "fast-check";
import * as ours from "testquad";
import * as theirs from "testtriple";
import { awkwardOr } from "../pool";
import { outcomeOf } from "../support";
import { holds } from "./support";

const value = awkwardOr(0, 1, "", "a", null, undefined, false, [1], { a: 1 });
const KEYS = ["a", "b", "c"];

const { behaviour, shape } = fc.letrec((tie) => ({
  behaviour: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(fc.constantFrom("returns", "resolves", "throws", "rejects"), value),
    fc.tuple(fc.constant("spy"), fc.array(fc.oneof(tie("behaviour"), fc.constant(["echo"])), { maxLength: 3 })),
  ),
  shape: fc.dictionary(
    fc.constantFrom(...KEYS),
    fc.oneof(
      { maxDepth: 3 },
      tie("behaviour"),
      fc.tuple(fc.constant("value"), value),
      fc.tuple(fc.constant("mock"), tie("shape")),
    ),
    { minKeys: 1 },
  ),
}));

const step = fc.tuple(
  fc.constantFrom(
    "call",
    "call",
    "call",
    "read",
    "write",
    "keys",
    "callsOf",
    "callsOfAll",
    "callOrderOf",
    "callDetailsOf",
  ),
  fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
  fc.array(value, { maxLength: 3 }),
);

/** Builds the mock and takes the steps. Spies and mocks appear in the results as their numbers. */
function run(library, members, extra, steps) {
  const [spies, mocks] = [[], []];
  const keep = (list, made) => (list.push(made), made);
  function build([kind, content]) {
    if (kind === "value") return content;
    if (kind === "echo") return (...args) => args;
    if (kind === "spy") return keep(spies, library.spy(...content.map(build)));
    if (kind !== "mock") return keep(spies, library[kind](content));
    return keep(
      mocks,
      library.mock(Object.fromEntries(Object.entries(content).map(([key, member]) => [key, build(member)]))),
    );
  }
  build(["mock", members]);
  build(extra);

  const promises = [];
  function shown(result) {
    if (spies.includes(result) || mocks.includes(result)) return [spies.indexOf(result), mocks.indexOf(result)];
    if (result instanceof Promise) return promises.push(Promise.allSettled([result]));
    return Array.isArray(result) ? result.map(shown) : result;
  }
  const results = steps.map(([name, picks, args]) => {
    const chosen = picks.map((pick) => spies[pick % spies.length]);
    const [target, key] = [mocks[picks[0] % mocks.length], KEYS[picks.at(-1) % KEYS.length]];
    const actions = {
      call: () => chosen[0](...args),
      read: () => [target[key], key in target],
      write: () => (target[key] = args[0]),
      keys: () => Object.keys(target),
      callsOf: () => library.callsOf(chosen[0]),
      callDetailsOf: () => library.callDetailsOf(chosen[0]),
      callsOfAll: () => library.callsOfAll(...chosen),
      callOrderOf: () => library.callOrderOf(...chosen),
    };
    return outcomeOf(() => shown(actions[name]()));
  });
  return Promise.all(promises).then((settled) => ({ results, settled }));
}

it("random mocks, spies and calls give what they give on testtriple", async () => {
  await holds(
    fc.asyncProperty(shape, behaviour, fc.array(step, { maxLength: 30, size: "max" }), async (...program) => {
      expect(await run(ours, ...program)).toStrictEqual(await run(theirs, ...program));
    }),
  );
});
