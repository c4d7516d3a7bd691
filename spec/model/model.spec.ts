// Random programs run on the real thing and on a plain model that is told which steps are real.
import fc from "fast-check";
import { callDetailsOf, callsOf, clearCalls, mock, override, returns, spy, timelineOf, writesOf } from "testquad";
import { Arg, Substitute, SubstituteException } from "testquad/substitute";
import { awkwardOr } from "../pool";
import { holds } from "../properties/support";

const KEYS = ["f", "g"];
const NUMBERS = [1, 2];
const [key, number, index] = [fc.constantFrom(...KEYS), awkwardOr(...NUMBERS), fc.nat(3)];
const steps = (shapes) =>
  fc.array(fc.oneof(...Object.entries(shapes).map(([name, parts]) => fc.tuple(fc.constant(name), ...parts))), {
    maxLength: 14,
    size: "max",
  });

function shown(value) {
  const fn = spy();
  fn(value);
  return timelineOf(fn)[0].slice("spy(".length, -1);
}

/** The real events since the last clear. */
class Model {
  events = [];
  add = (event) => this.events.push(event);
  clear = () => (this.events = []);
  of = (kind, key) => this.events.filter((event) => event.kind === kind && event.key === key).map(({ n }) => n);
  timeline = () =>
    this.events.flatMap(
      ({ kind, key, n }) => ({ call: `${key}(${shown(n)})`, write: `${key} = ${shown(n)}` })[kind] ?? [],
    );
}

/** A query has to give what the model has, or say that it cannot know. */
function agrees(query, expected) {
  let actual;
  try {
    actual = query();
  } catch (error) {
    if (error instanceof TypeError && error.message.startsWith("Cannot tell whether")) return;
    throw error;
  }
  expect(actual).toStrictEqual(expected);
}

function passes(check) {
  try {
    check();
    return true;
  } catch (error) {
    if (error instanceof SubstituteException) return false;
    throw error;
  }
}

/** @param arrange Calls with equal arguments share a stand-in, so the order among them is not always known. */
function queriesAgree(m, model, arrange = (list) => list) {
  for (const key of KEYS) {
    const calls = model.of("call", key).map((n) => [n]);
    agrees(() => arrange(callsOf(m[key])), arrange(calls));
    agrees(() => arrange([...m[key].mock.calls]), arrange(calls));
    agrees(() => callDetailsOf(m[key]).callCount, calls.length);
  }
  agrees(() => writesOf(m, "w"), model.of("write", "w"));
  agrees(() => arrange(timelineOf(m)), arrange(model.timeline()));
}

const COMMON = { call: [key, number], callThrough: [key, number], write: [number], clear: [], query: [] };

function commonActions(m, model) {
  const real = (run) => (key, n) => (run(key, n), model.add({ kind: "call", key, n }));
  return {
    call: real((key, n) => m[key](n)),
    callThrough: real((key, n) => m[key].call(m, n)),
    write: (n) => ((m.w = n), model.add({ kind: "write", key: "w", n })),
    clear: () => (clearCalls(m), model.clear()),
  };
}

it("a substitute's checks and queries agree with the model, or refuse", () => {
  const shapes = {
    ...COMMON,
    read: [],
    callAndUse: [key, number],
    keep: [key, number],
    keep2: [key, number],
    stubKept: [index],
    stubKept2: [index],
    stub: [key, number],
    stubAny: [key],
    configure: [key, number],
  };
  holds(
    fc.property(steps(shapes), (program) => {
      const [sub, model, kept, idle] = [Substitute.for(), new Model(), [], new Set()];
      let fresh = 0;
      // Once a stand-in is stubbed or its calls are cleared, only a verb straight after a call takes that back.
      const [given, held] = [new Set(), new Set()];
      const call = (key, n) => [sub[key](n)].map((standIn) => (given.add(standIn), standIn))[0];
      const stubOn = (standIn) => (held.add(standIn), standIn[`p${fresh++}`]).returns(0);
      function keep(key, n) {
        const one = kept[kept.push({ standIn: call(key, n) }) - 1];
        if (held.has(one.standIn)) stubOn(one.standIn);
        else idle.add(one);
      }
      const stubKept = (at) =>
        kept.length && [kept[at % kept.length]].forEach((one) => (sub.other, stubOn(one.standIn), idle.delete(one)));
      const query = () => {
        // A kept stand-in is known to be set-up only once it has been stubbed.
        for (const one of idle) stubKept(kept.indexOf(one));
        queriesAgree(sub, model, kept.length ? (list) => list.map(shown).sort() : undefined);
        for (const key of KEYS) {
          for (const n of new Set([...NUMBERS, ...program.flatMap((step) => step.slice(2))])) {
            const count = model.of("call", key).filter((each) => each === n).length;
            agrees(() => passes(() => sub.received(count)[key](n)), true);
            agrees(() => passes(() => sub.received(count + 1)[key](n)), false);
            agrees(() => passes(() => sub.didNotReceive()[key](n)), count === 0);
          }
        }
        agrees(() => passes(() => sub.received(model.of("read", "r").length).r), true);
      };
      const actions = {
        ...commonActions(sub, model),
        call: (key, n) => (call(key, n), model.add({ kind: "call", key, n })),
        callThrough: (key, n) => (given.add(sub[key].call(sub, n)), model.add({ kind: "call", key, n })),
        callAndUse: (key, n) => (call(key, n).state, model.add({ kind: "call", key, n })),
        clear: () => (given.forEach((standIn) => held.add(standIn)), clearCalls(sub), model.clear()),
        read: () => (sub.r, model.add({ kind: "read", key: "r" })),
        keep,
        keep2: keep,
        stubKept,
        stubKept2: stubKept,
        stub: (key, n) => stubOn(sub[key](n)),
        stubAny: (key) => stubOn(sub[key](Arg.any())),
        configure: (key, n) => Substitute.configure(sub)[key](n)[`p${fresh++}`].returns(0),
        query,
      };
      for (const [name, ...rest] of program) actions[name](...rest);
      query();
    }),
  );
}, 120_000);

class Real {
  f() {
    return this;
  }
  g() {
    return this;
  }
}
const spies = () => ({ f: spy(), g: returns(1, 2) });

it.each([
  ["mock", () => mock(spies())],
  ["mock.strict", () => mock.strict(spies())],
  ["mock.deep", () => mock.deep()],
  ["mock.of", () => mock.of(Real)],
  ["mock.from", () => mock.from(new Real())],
  ["mock.chain", () => mock.chain()],
])("the queries on %s agree with the model", (name, make) => {
  const shapes = {
    ...COMMON,
    verb: [key],
    override: [number],
    read: [key],
    callKept: [key, number],
    callOnResult: [key, number],
  };
  holds(
    fc.property(steps(shapes), (program) => {
      const [m, model] = [make(), new Model()];
      const kept = { f: m.f, g: m.g };
      const common = commonActions(m, model);
      const actions = {
        ...common,
        verb: (key) => m[key].mockImplementationOnce(() => m),
        override: (n) => override(m, { w: n }),
        read: (key) => m[key],
        callKept: (key, n) => (kept[key](n), model.add({ kind: "call", key, n })),
        callOnResult(key, n) {
          if (!/from|chain/.test(name)) return common.call(key, n);
          m.f(1)[key](n);
          model.events.push({ kind: "call", key: "f", n: 1 }, { kind: "call", key, n });
        },
        query: () => queriesAgree(m, model),
      };
      for (const [name, ...rest] of program) actions[name](...rest);
      actions.query();
    }),
    100,
  );
});
