import { clearCalls, override, resetMocks, timelineOf } from "testquad";
import { Arg, Substitute } from "testquad/substitute";
import { collectGarbage, collectNow } from "../garbage";

describe.each([
  ["resetMocks", resetMocks],
  ["clearCalls", clearCalls],
  ["a global clear and the next call", (sub) => (clearCalls(), sub.save(0), sub.find(0).then)],
])("a shared substitute, after %s,", (_, clear) => {
  it("lets go of the arguments that nothing else holds", async () => {
    const sub = Substitute.for();
    sub.find(Arg.any()).name.returns("A");
    const dropped = Array.from({ length: 3 }, (_, n) => {
      const order = {};
      if (n === 0) sub.save(1, order);
      else if (n === 1) sub.save(order).then;
      else sub.save(order).lines.add(sub.find(order)).total;
      return new WeakRef(order);
    });
    clear(sub);
    await collectGarbage();
    expect([dropped.map((order) => order.deref()), typeof sub]).toStrictEqual([
      [undefined, undefined, undefined],
      "function",
    ]);
  });

  it("still shows what is done to a kept stand-in", () => {
    const sub = Substitute.for();
    const { add } = sub.save({}).lines.first();
    clear(sub);
    add(1);
    expect(timelineOf(sub)).toContain("save({}).lines.first().add(1)");
  });
});

it("resetMocks reaches what was written or stubbed on a result before a clear", () => {
  const sub = Substitute.for();
  const [written, overridden, stubbed] = [sub.f(1), sub.f(2), sub.f(3).g()];
  written.a = 1;
  override(overridden, { a: 1 });
  stubbed.run.mockReturnValue(1);
  clearCalls(sub);
  resetMocks(sub);
  expect([written.a, overridden.a, stubbed.run()].map((value) => typeof value)).toStrictEqual(
    Array(3).fill("function"),
  );
});

it("mockClear on a method keeps what was done to its results", () => {
  const sub = Substitute.for();
  sub.f(1).g();
  sub.f(2).h;
  sub.f.mockClear();
  expect(timelineOf(sub)).toStrictEqual(["f(1).g()"]);
});

describe("what a substitute holds grows with its stubs plus its calls, and not with their product", () => {
  const heap = () => (collectNow(), process.memoryUsage().heapUsed);

  it.each([
    ["many stubs on one method", 1000, 0],
    ["many calls that miss its stubs", 300, 2000],
  ])("%s", (_, stubs, calls) => {
    const [before, sub] = [heap(), Substitute.for()];
    for (let n = 0; n < stubs; n++) sub.find(n).returns(n);
    for (let n = 0; n < calls; n++) sub.find(-1 - n);
    // About 2 kB each. To hold something for each pair would take over 100 kB.
    expect((heap() - before) / (stubs + calls)).toBeLessThan(20_000);
    expect(sub.find(7)).toBe(7);
  });
});
