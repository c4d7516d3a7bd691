import * as first from "testquad";
import { Substitute } from "testquad/substitute";
import { expectError } from "../support";

function reloaded() {
  jest.resetModules();
  return jest.requireActual("testquad");
}

describe("a copy loaded after jest.resetModules()", () => {
  it("knows the first copy's spies and shares its order", () => {
    const second = reloaded();
    const [a, b] = [first.spy(), second.spy()];
    b();
    a();
    b();
    expect(second.spy).not.toBe(first.spy);
    expect([first.callOrderOf(a, b), second.callOrderOf(a, b)]).toStrictEqual([
      [b, a, b],
      [b, a, b],
    ]);
    second.clearCalls();
    expect(first.callsOf(a)).toStrictEqual([]);
  });

  it("takes the first copy's cases, matchers and substitutes", () => {
    const second = reloaded();
    const sub = Substitute.for();
    const m = second.mock({
      sub,
      find: second.cases(first.when([second.Arg.all()], first.returns(1)), first.when([2], first.returns(2))),
    });
    sub.run();
    expect([m.find(2), second.unusedOf(m), second.timelineOf(m)]).toStrictEqual([
      1,
      ["find(2)"],
      ["sub.run()", "find(2)"],
    ]);
  });

  it("does not take the first copy's error for a mismatch", () => {
    const second = reloaded();
    const { Substitute } = jest.requireActual("testquad/substitute");
    const [sub, careless] = [Substitute.for(), first.Arg.is(() => Promise.resolve(true))];
    sub.save({ id: 1 });
    expect(() => sub.didNotReceive().save(second.Arg.like({ id: careless }))).toThrow("gave a promise");
    expect(() => sub.didNotReceive().save({ id: careless })).toThrow("gave a promise");
  });

  it("starts an error of the first copy's at the user's line", () => {
    reloaded();
    const { Substitute } = jest.requireActual("testquad/substitute");
    const sub = Substitute.for();
    sub.owner.returns(Substitute.for());
    const message =
      ".throws() was called on the value that owner already gives, so it would stub nothing there. Start from Substitute.configure(substitute) to stub it again.";
    expectError(() => sub.owner.throws(1), TypeError, message);
  });

  it("loads with a spy on the global object, which Jest then clears", () => {
    globalThis.probe = first.spy();
    globalThis.probe();
    reloaded();
    expect(first.callsOf(globalThis.probe)).toStrictEqual([]);
    delete globalThis.probe;
  });
});

describe.each([
  ["modern", {}],
  ["legacy", { legacyFakeTimers: true }],
])("waitForCall, loaded under %s fake timers", (_, options) => {
  beforeEach(() => jest.useFakeTimers(options));
  afterEach(() => jest.useRealTimers());

  it("times out in real time", async () => {
    const { spy, waitForCall } = reloaded();
    await expect(waitForCall(spy(), { timeout: 5 })).rejects.toThrow("within 5 ms");
    expect(jest.getTimerCount()).toBe(0);
  });

  it("gives a later call", async () => {
    const { spy, waitForCall } = reloaded();
    const fn = spy();
    const wait = waitForCall(fn);
    fn(1);
    expect([await wait, jest.getTimerCount()]).toStrictEqual([[1], 0]);
  });
});

it("exports the contract and nothing else", () => {
  expect(Object.keys(first).sort().join(" ")).toBe(
    "Arg Argument callDetailsOf callOrderOf callsOf callsOfAll cases clearCalls missesOf mock override recordsOf " +
      "rejects resetMocks resolves returns returnsThis spy throws timelineOf unusedOf waitForCall when writesOf",
  );
});
