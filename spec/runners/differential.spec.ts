import "#set-up";
import fc from "fast-check";
import { spy } from "testquad";
import { holds } from "../properties/support";
import { isJest, runner } from "../support";
import { args, outcomeOfCall, stub, stubbingVerb, value, viewOf } from "./programs";

const step = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(fc.constant("call"), args) },
  { weight: 4, arbitrary: fc.tuple(fc.constant("stub"), stubbingVerb, value) },
  fc.tuple(fc.constant("verb"), fc.constantFrom("mockClear", "mockReset", "mockRestore", "mockReturnThis")),
  fc.tuple(fc.constant("runner"), fc.constantFrom("clearAllMocks", "resetAllMocks", "restoreAllMocks")),
  fc.tuple(fc.constant("meanwhile"), value, args),
  fc.tuple(fc.constant("implementation")),
  ...(isJest ? [{ weight: 2, arbitrary: fc.tuple(fc.constant("branch"), args, stubbingVerb, value) }] : []),
);

const ACTIONS = {
  call: (fn, given) => outcomeOfCall(() => fn.apply("self", given)),
  stub: (fn, verb, given) => stub(fn, verb, given) === fn,
  verb: (fn, verb) => fn[verb]() === fn,
  branch: (fn, expected, verb, given) => stub(fn.whenCalledWith(...expected), verb, given) === fn,
  implementation: (fn) => outcomeOfCall(() => fn.getMockImplementation()?.call("self", 1)),
  meanwhile(fn, result, given) {
    let seen;
    const gave = fn.withImplementation(
      () => result,
      () => void (seen = fn(...given)),
    );
    return [seen, gave === fn];
  },
};

it("random verbs, calls, clears and resets give what they give on the runner's own spy", async () => {
  await holds(
    fc.asyncProperty(fc.array(step, { maxLength: 14, size: "max" }), async (steps) => {
      const [ours, theirs] = [spy(), runner.fn()];
      for (const [name, ...rest] of steps) {
        if (name === "runner") runner[rest[0]]();
        else expect(await ACTIONS[name](ours, ...rest)).toStrictEqual(await ACTIONS[name](theirs, ...rest));
      }
      expect(viewOf(ours)).toStrictEqual(viewOf(theirs));
      // Each of ours was made just before theirs.
      const order = [ours, theirs].flatMap((fn, which) => fn.mock.invocationCallOrder.map((at) => [at, which]));
      expect(order.sort(([a], [b]) => a - b).map(([, which]) => which)).toStrictEqual(
        order.map((_, index) => index % 2),
      );
    }),
    150,
  );
}, 120_000);
