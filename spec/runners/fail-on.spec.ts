import { failOn } from "#set-up";
import { cases, missesOf, mock, returns, spy, unusedOf, when } from "testquad";
import { hold, logOf } from "../../lib/runners/attempt";
import { expectError, firstFrameOf } from "../support";
import { caught, during, newAttempt } from "./attempts";

const BOTH = { caughtErrors: true, unusedStubs: true };
const swallow = () => caught(() => mock.strict().port);
const leave = () => mock({ f: returns(1) });

function faultOf(checks, body, test) {
  const attempt = newAttempt(checks, test);
  during([attempt], body);
  return attempt.passed();
}

describe("failOn", () => {
  it("fails a test for each option that is on, and for no other", () => {
    const body = () => [swallow(), leave(), mock().unset];
    const [error, stub] = [
      "port was read, but is not set, and the error was caught.",
      "f was stubbed, but never called.",
    ];
    const options = [{}, { caughtErrors: true }, { unusedStubs: true }, BOTH];
    expect(options.map((checks) => faultOf(checks, body)?.message)).toStrictEqual([
      undefined,
      `failOn({ caughtErrors: true }) failed this test:\n  ${error}`,
      `failOn({ unusedStubs: true }) failed this test:\n  ${stub}`,
      `failOn({ caughtErrors: true, unusedStubs: true }) failed this test:\n  ${error}\n  ${stub}`,
    ]);
  });

  it("lets off a bare spy, an unset read, a hook's stub, and a test that is meant to fail", () => {
    expect(faultOf(BOTH, () => [spy(), spy.copying(), mock().a, returns(1)()])).toBeUndefined();
    expect(faultOf(BOTH, leave, { isInBody: () => false })).toBeUndefined();
    expect(faultOf(BOTH, swallow, { isInverted: true })).toBeUndefined();
  });

  it("shows an unused case beside the call that missed it", () => {
    const body = () => [cases(when([1], spy()), spy())(2), mock().other];
    expect(faultOf({ unusedStubs: true }, body).message.split("\n").slice(1)).toStrictEqual([
      "  spy(2) matched no case, so the fallback answered.",
      "    when(1)   argument 1: expected 1, got 2",
    ]);
  });

  it("points at the line of the read, or of the stub", () => {
    expect(firstFrameOf(faultOf(BOTH, swallow))).toContain("fail-on.spec.ts");
    expect(faultOf(BOTH, leave).stack).toMatch(/never called\.\n +at leave /);
  });

  it("shows that call although another of its cases was used", () => {
    const body = () => {
      const f = cases(when([1], spy()), when([2], spy()), spy());
      void [f(1), f(3)];
    };
    expect(faultOf({ unusedStubs: true }, body).message).toContain("spy(3) matched no case");
  });

  it("points at the whole stub, and not at a part of it", () => {
    const part = () => returns(1);
    const whole = (inner) => when([1], inner);
    const { stack } = faultOf(BOTH, () => whole(part()));
    expect([/ at whole /.test(stack), / at part /.test(stack)]).toStrictEqual([true, false]);
  });

  it("takes no frame from the installed library, or from the error's message", () => {
    const body = () => {
      const error = swallow();
      error.message += "\n  at noon";
      const files = ["/app/node_modules/testquad/a.js", "C:\\node_modules\\testquad\\a.js", "/app/a.js", "/app/b.js"];
      error.stack = [`Error: ${error.message}`, ...files].join("\n    at ");
    };
    const { message, stack } = faultOf(BOTH, body);
    expect(stack).toBe(`Error: ${message}\n    at /app/a.js\n    at /app/b.js`);
  });

  it("fails a test for one unused stub among thousands, though it keeps few of them", () => {
    const [wrong, right] = [1, 0].map((skipped) => {
      const attempt = newAttempt(BOTH);
      during([attempt], () => {
        const stubs = Array.from({ length: 10_000 }, () => returns(1));
        for (const stub of stubs.slice(skipped)) void [stub(), stub()];
      });
      expect(attempt.log.stubs.recent().length).toBeLessThan(2100);
      return attempt.passed();
    });
    expect(wrong.message).toContain("One of the first of its thousands of stubs was never used.");
    expect(right).toBeUndefined();
  });

  it("lets off the stubs that turn out to be a fixture's, however many", () => {
    const attempt = newAttempt(BOTH);
    during([attempt], () => Array.from({ length: 3000 }, leave));
    attempt.disownStubs();
    expect(attempt.passed()).toBeUndefined();
  });

  it("lets off a hook's stubs, however many", () => {
    expect(faultOf(BOTH, () => Array.from({ length: 3000 }, leave), { isInBody: () => false })).toBeUndefined();
  });

  it("counts a stub that the test replaced", () => {
    const { message } = faultOf(BOTH, () => leave().f.mockReturnValue(2)());
    expect(message).toContain("f was called, but has a returns() that was never used.");
  });

  it.each([
    ["returns", () => returns(1)],
    ["cases", () => cases(when([], returns(1)))],
    ["a function in a spy", () => spy(() => 1)],
    ["mockReturnValue", () => spy().mockReturnValue(1)],
    ["mockImplementation", () => spy().mockImplementation(() => 1)],
  ])("takes a call through getMockImplementation() for a use: %s", (_, make) => {
    expect(faultOf(BOTH, () => expect(make().getMockImplementation()()).toBe(1))).toBeUndefined();
  });

  it.each([
    ["returns", () => returns(1)],
    ["mockReturnValue", () => spy().mockReturnValue(1)],
  ])("does not take getMockImplementation() alone for a use of %s", (_, make) => {
    expect(faultOf(BOTH, () => make().getMockImplementation()).message).toContain("spy was stubbed, but never called.");
  });

  it("still fails a test where errors have no stack", () => {
    const body = () => {
      const { stackTraceLimit } = Error;
      delete Error.stackTraceLimit;
      leave();
      Error.stackTraceLimit = stackTraceLimit;
    };
    const { message, stack } = faultOf(BOTH, body);
    expect(stack).toBe(`Error: ${message}`);
  });

  it("takes undefined for an option that is left out", () => {
    const attempt = newAttempt(BOTH);
    expect(during([attempt], () => failOn({ caughtErrors: undefined, unusedStubs: false }))).toStrictEqual([]);
    expect(attempt.checks).toStrictEqual({ caughtErrors: true, unusedStubs: false });
  });

  it("refuses to guess which of several tests called it", () => {
    const message =
      "failOn() cannot tell which test called it, as several are running. Call it at the top of the file or of a describe.";
    const isRefused = () => expectError(() => failOn(BOTH), Error, message);
    expect(during([newAttempt(), newAttempt()], isRefused)).toStrictEqual([]);
  });

  it("has nothing to do between tests, or for one that was skipped", () => {
    const attempt = newAttempt(BOTH);
    during([attempt], swallow);
    attempt.skipped();
    expect([logOf([], false), attempt.fileErrors]).toStrictEqual([undefined, []]);
  });

  it("leaves missesOf and unusedOf as they are", () => {
    const m = mock({ bare: spy(), half: returns(1, 2) });
    faultOf(BOTH, () => [m.half(), m.unset]);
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

  it("holds for the one running test, or else for the scope", () => {
    const [scopes, scope, a, b] = [new WeakMap(), {}, newAttempt(), newAttempt()];
    expect([
      hold({ caughtErrors: true }, [], scopes, scope),
      hold({ unusedStubs: true }, [], scopes, scope),
    ]).toStrictEqual([undefined, undefined]);
    expect(hold({ caughtErrors: false }, [a], scopes, scope)).toBeUndefined();
    expect(hold(BOTH, [a, b], scopes, scope)).toContain("cannot tell which test called it");
    expect([scopes.get(scope), a.checks, b.checks]).toStrictEqual([BOTH, { caughtErrors: false }, {}]);
  });
});

describe("tests that run at the same time", () => {
  const CANNOT_TELL = /^Other tests ran at the same time, so testquad cannot tell/m;
  const pair = (checks) => ["a", "b"].map((name) => newAttempt(checks, { name }));

  it("are told only what happened while each was alone", () => {
    const [a, b] = pair();
    during([a], () => mock().mine);
    during([a, b], swallow);
    const [first, second] = [a.failed([1]), b.failed([1])];
    expect(first).toMatch(/^In this test:\n {2}mine was read, but is not set.*\nOther/);
    expect([first.includes("port"), second.includes("port"), CANNOT_TELL.test(second)]).toStrictEqual([
      false,
      false,
      true,
    ]);
    expect([a.fileErrors, b.fileErrors]).toStrictEqual([[], []]);
  });

  it("are told nothing where there is nothing, or where an error has said it", () => {
    const [a, b] = pair(BOTH);
    const errors = during([a, b], () => [returns(1)(), mock.strict().port]);
    expect([a.failed(errors), b.failed([1]), b.fileErrors]).toStrictEqual(["", "", []]);
  });

  it.each([
    [{ caughtErrors: true }, swallow],
    [{ unusedStubs: true }, leave],
  ])("leave a fault to the file, once all have ended: %j", (checks, body) => {
    const [a, b, c] = [...pair(), newAttempt(checks, { name: "c" })];
    during([a, b], () => spy());
    during([a, b], body);
    expect(a.passed()).toBeUndefined();
    during([b, c], () => mock().x);
    expect([c.passed(), c.fileErrors, b.skipped()]).toStrictEqual([undefined, [], undefined]);
    expect(b.fileErrors[0].message).toContain(
      `failed the file. It cannot tell whose fault this is, as tests ran at the same time ("a", "b", "c"):`,
    );
  });

  it("do not answer for what their hooks alone did, or for a test that is meant to fail", () => {
    const hooked = [0, 1].map(() => newAttempt(BOTH, { isInBody: () => false }));
    const inverted = [0, 1].map(() => newAttempt(BOTH, { isInverted: true }));
    during(hooked, leave);
    during(inverted, swallow);
    expect([...hooked, ...inverted].flatMap((each) => [each.passed() ?? [], each.fileErrors].flat())).toStrictEqual([]);
  });

  it("answer for a stub, at its line, if all are in their bodies and any one asks", () => {
    const crowd = [newAttempt({}), newAttempt(BOTH)];
    during(crowd, leave);
    expect(crowd.flatMap((each) => (each.passed(), each.fileErrors))[0].stack).toMatch(/ at leave /);
  });

  it.each([
    ["one of them is in a hook", { isInBody: () => false }, false, leave],
    ["a hook for a whole block runs", {}, true, leave],
    ["one of them is meant to fail", { isInverted: true }, false, () => [leave(), swallow()]],
  ])("do not answer for what happens while %s", (_, test, isBesideHook, body) => {
    const crowd = [newAttempt(BOTH), newAttempt(BOTH, test)];
    during(crowd, body, isBesideHook);
    expect(crowd.flatMap((each) => [each.passed() ?? [], each.fileErrors].flat())).toStrictEqual([]);
  });

  it("are told that there may be more, where a stub was left", () => {
    const [a, b] = pair();
    during([a, b], leave);
    expect(a.failed([1])).toMatch(CANNOT_TELL);
  });

  it("count a hook for a whole block as one of them", () => {
    const alone = newAttempt();
    during([alone], swallow, true);
    expect(alone.failed([1])).toMatch(CANNOT_TELL);
  });

  it.each([
    ["abcde", `("a", "b", "c", "d", "e")`],
    ["abcdef", `("a", "b", "c", "d" and 2 more)`],
  ])("are named, up to five: %s", (names, list) => {
    const many = [...names].map((name) => newAttempt(BOTH, { name }));
    during(many, swallow);
    expect(many.flatMap((each) => (each.passed(), each.fileErrors))[0].message).toContain(list);
  });
});
