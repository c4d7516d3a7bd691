// What failOn does to tests that run at the same time, and to a whole file, is in spec/consumers/explanations.mjs.
import { failOn } from "#set-up";
import { cases, missesOf, mock, returns, spy, unusedOf, when } from "testquad";
import { expectError, firstFrameOf } from "../support";
import { countKept } from "../garbage";
import { begin, beginWith, caught, finish, scenario } from "./scenario";

const BOTH = { caughtErrors: true, unusedStubs: true };
const swallow = () => caught(() => mock.strict().port);
const leave = () => mock({ f: returns(1) });

/** The error of a test that has these options and this body, and this `beforeEach`. */
async function faultOf(checks, body, hook = () => {}) {
  await beginWith(() => [failOn(checks), hook()]);
  body();
  return (await finish())[0];
}

describe("failOn", () => {
  scenario(
    "fails a test for each option that is on, and for no other",
    async () => {
      const body = () => [swallow(), leave(), mock().unset];
      const [error, stub] = [
        "port was read, but is not set, and the error was caught.",
        "f was stubbed, but never called.",
      ];
      const options = [{}, { caughtErrors: true }, { unusedStubs: true }, BOTH];
      const messages = [];
      for (const checks of options) messages.push((await faultOf(checks, body))?.message);
      expect(messages).toStrictEqual([
        undefined,
        `failOn({ caughtErrors: true }) failed this test:\n  ${error}`,
        `failOn({ unusedStubs: true }) failed this test:\n  ${stub}`,
        `failOn({ caughtErrors: true, unusedStubs: true }) failed this test:\n  ${error}\n  ${stub}`,
      ]);
    },
    4,
  );

  scenario(
    "lets off a bare spy, an unset read and a hook's stub",
    async () => {
      expect(await faultOf(BOTH, () => [spy(), spy.copying(), mock().a, returns(1)()])).toBeUndefined();
      expect(await faultOf(BOTH, () => {}, leave)).toBeUndefined();
    },
    2,
  );

  scenario("shows an unused case beside the call that missed it", async () => {
    const body = () => [cases(when([1], spy()), spy())(2), mock().other];
    expect((await faultOf({ unusedStubs: true }, body)).message.split("\n").slice(1)).toStrictEqual([
      "  spy(2) matched no case, so the fallback answered.",
      "    when(1)   argument 1: expected 1, got 2",
    ]);
  });

  scenario(
    "points at the line of the read, or of the stub",
    async () => {
      expect(firstFrameOf(await faultOf(BOTH, swallow))).toContain("fail-on.spec.ts");
      expect((await faultOf(BOTH, leave)).stack).toMatch(/never called\.\n +at leave /);
    },
    2,
  );

  scenario("shows that call although another of its cases was used", async () => {
    const body = () => {
      const f = cases(when([1], spy()), when([2], spy()), spy());
      void [f(1), f(3)];
    };
    expect((await faultOf({ unusedStubs: true }, body)).message).toContain("spy(3) matched no case");
  });

  scenario("points at the whole stub, and not at a part of it", async () => {
    const part = () => returns(1);
    const whole = (inner) => when([1], inner);
    const { stack } = await faultOf(BOTH, () => whole(part()));
    expect([/ at whole /.test(stack), / at part /.test(stack)]).toStrictEqual([true, false]);
  });

  scenario("takes no frame from the installed library, or from the error's message", async () => {
    const body = () => {
      const error = swallow();
      error.message += "\n  at noon";
      const files = ["/app/node_modules/testquad/a.js", "C:\\node_modules\\testquad\\a.js", "/app/a.js", "/app/b.js"];
      error.stack = [`Error: ${error.message}`, ...files].join("\n    at ");
    };
    const { message, stack } = await faultOf(BOTH, body);
    expect(stack).toBe(`Error: ${message}\n    at /app/a.js\n    at /app/b.js`);
  });

  scenario.each([
    [1, "One of the first of its thousands of stubs was never used."],
    [0, undefined],
  ])("finds %i unused stubs among thousands, though it keeps few of them", async (skipped, message) => {
    await begin();
    failOn(BOTH);
    const results = (() => {
      const all = Array.from({ length: 10_000 }, () => ({}));
      for (const stub of all.map((each) => returns(each)).slice(skipped)) void [stub(), stub()];
      return all.map((each) => new WeakRef(each));
    })();
    expect(await countKept(results)).toBeLessThan(2100);
    expect((await finish())[0]?.message.split("\n  ")[1]).toBe(message);
  });

  scenario("lets off a hook's stubs, however many", async () => {
    expect(
      await faultOf(
        BOTH,
        () => {},
        () => Array.from({ length: 3000 }, leave),
      ),
    ).toBeUndefined();
  });

  scenario("counts a stub that the test replaced", async () => {
    const { message } = await faultOf(BOTH, () => leave().f.mockReturnValue(2)());
    expect(message).toContain("f was called, but has a returns() that was never used.");
  });

  scenario.each([
    ["returns", () => returns(1)],
    ["cases", () => cases(when([], returns(1)))],
    ["a function in a spy", () => spy(() => 1)],
    ["mockReturnValue", () => spy().mockReturnValue(1)],
    ["mockImplementation", () => spy().mockImplementation(() => 1)],
  ])("takes a call through getMockImplementation() for a use: %s", async (_, make) => {
    expect(await faultOf(BOTH, () => expect(make().getMockImplementation()()).toBe(1))).toBeUndefined();
  });

  scenario.each([
    ["returns", () => returns(1)],
    ["mockReturnValue", () => spy().mockReturnValue(1)],
  ])("does not take getMockImplementation() alone for a use of %s", async (_, make) => {
    expect((await faultOf(BOTH, () => make().getMockImplementation())).message).toContain(
      "spy was stubbed, but never called.",
    );
  });

  scenario("still fails a test where errors have no stack", async () => {
    const body = () => {
      const { stackTraceLimit } = Error;
      delete Error.stackTraceLimit;
      leave();
      Error.stackTraceLimit = stackTraceLimit;
    };
    const { message, stack } = await faultOf(BOTH, body);
    expect(stack).toBe(`Error: ${message}`);
  });

  scenario("takes undefined for an option that is left out", async () => {
    const body = () => [failOn({ caughtErrors: undefined, unusedStubs: false }), swallow(), leave()];
    expect((await faultOf(BOTH, body)).message).toMatch(
      /^failOn\({ caughtErrors: true }\) failed this test:\n {2}port .*$/,
    );
  });

  scenario("leaves missesOf and unusedOf as they are", async () => {
    const m = mock({ bare: spy(), half: returns(1, 2) });
    await faultOf(BOTH, () => [m.half(), m.unset]);
    expect([missesOf(m), unusedOf(m)]).toStrictEqual([["unset"], ["bare"]]);
  });

  it.each([
    [undefined, "an object of options, but got undefined"],
    [true, "an object of options, but got true"],
    [["caughtErrors"], "an object of options, but got ['caughtErrors']"],
    [{ unusedStub: true }, "caughtErrors or unusedStubs, but got 'unusedStub'"],
    [{ caughtErrors: "yes" }, "true or false for caughtErrors, but got 'yes'"],
  ])("refuses %j", (checks, needs) => {
    const mend = "Write failOn({ caughtErrors: true, unusedStubs: true }).";
    expectError(() => failOn(checks), TypeError, `failOn() needs ${needs}. ${mend}`);
  });

  describe("in a describe", () => {
    failOn(BOTH);

    it("can let one test off, and an option that is left out stays", () => {
      failOn({ caughtErrors: false });
      failOn({ caughtErrors: undefined, unusedStubs: false });
      expect([swallow(), leave()]).toHaveLength(2);
    });
  });
});
