import { mock, spy, throws, waitForCall } from "testquad";
import { expectError, firstFrameOf, runner, thrownBy } from "../support";

const activeTimers = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;

describe("waitForCall", () => {
  afterEach(() => runner.useRealTimers());

  it("gives a call that has happened", async () => {
    const fn = spy();
    fn(1);
    fn(2);
    expect([await waitForCall(fn), await waitForCall(fn, { count: 2, timeout: 0 })]).toStrictEqual([[1], [2]]);
  });

  it("waits for a later call, for several waiters at once", async () => {
    const fn = spy();
    const waits = [waitForCall(fn, { count: 2 }), waitForCall(fn, { timeout: 2 ** 31 - 1 })];
    setTimeout(() => fn("a"), 1);
    setTimeout(() => fn("b"), 2);
    expect(await Promise.all(waits)).toStrictEqual([["b"], ["a"]]);
  });

  it("counts a call that throws", async () => {
    const fn = throws("no");
    const wait = waitForCall(fn);
    thrownBy(() => fn(1));
    expect(await wait).toStrictEqual([1]);
  });

  it("leaves no timer behind", async () => {
    const fn = spy();
    const before = activeTimers();
    const wait = waitForCall(fn);
    const during = activeTimers();
    fn();
    expect([during, activeTimers()]).toStrictEqual([before + 1, before]);
    await wait;
  });

  it("rejects on time-out, naming the spy, with the stack at the user's line", async () => {
    const app = mock({ db: { open: spy() } });
    app.db.open();
    const error = await waitForCall(app.db.open, { count: 2, timeout: 5 }).catch((reason) => reason);
    expect(error.message).toBe("db.open did not get call 2 within 5 ms.");
    expect(firstFrameOf(error)).toMatch(/wait\.spec\.ts/);
  });

  it("times out in real time under fake timers, and sets none of theirs", async () => {
    runner.useFakeTimers();
    const wait = waitForCall(spy(), { timeout: 5 });
    expect(runner.getTimerCount()).toBe(0);
    await expect(wait).rejects.toThrow("within 5 ms");
  });

  it("does not time out when fake time passes", async () => {
    runner.useFakeTimers();
    const fn = spy();
    const wait = waitForCall(fn);
    setTimeout(() => fn("late"), 60_000);
    runner.advanceTimersByTime(60_000);
    expect(await wait).toStrictEqual(["late"]);
  });

  it.each([
    [500, "an object of options, but got 500"],
    [null, "an object of options, but got null"],
    [{ count: 0 }, "a whole count from 1, but got 0"],
    [{ count: 1.5 }, "a whole count from 1, but got 1.5"],
    [{ timeout: -1 }, "a timeout from 0 to 2147483647, but got -1"],
    [{ timeout: "5" }, "a timeout from 0 to 2147483647, but got '5'"],
    [{ timeout: Infinity }, "a timeout from 0 to 2147483647, but got Infinity"],
  ])("refuses the options %p", (options, rest) => {
    expectError(
      () => waitForCall(spy(), options),
      TypeError,
      `waitForCall() needs ${rest}. Write waitForCall(fn, { count: 2, timeout: 500 }).`,
    );
  });
});
