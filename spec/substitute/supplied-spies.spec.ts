import { callsOf, clearCalls, spy } from "testquad";
import { Substitute } from "testquad/substitute";

describe("a check on a member that is a spy", () => {
  it("sees each call that was made since the last check", () => {
    const sub = Substitute.for({ run: spy() });
    sub.didNotReceive().run(1);
    sub.run(1);
    expect(() => sub.didNotReceive().run(1)).toThrow("run(1)");
  });

  it("sees a new call that took the place of a cleared one", () => {
    const run = spy();
    const sub = Substitute.for({ run });
    sub.run(1);
    sub.didNotReceive().run(2);
    clearCalls(run);
    sub.run(2);
    expect(() => sub.didNotReceive().run(2)).toThrow("run(2)");
  });

  it("forgets the calls of an earlier spy that was cleared", () => {
    const first = spy();
    const sub = Substitute.for({ run: first });
    sub.run(1);
    sub.run = spy();
    sub.run(2);
    sub.received().run(1);
    clearCalls(first);
    expect(() => sub.received().run(1)).toThrow("run(1)");
  });

  it("does not count the spy that another member had", () => {
    const sub = Substitute.for({ run: spy(), stop: spy() });
    sub.stop(1);
    sub.stop = spy();
    expect([callsOf(sub.stop), callsOf(sub.run)]).toStrictEqual([[], []]);
    expect(() => sub.received().run(1)).toThrow("run(1)");
    sub.received().stop(1);
  });
});
