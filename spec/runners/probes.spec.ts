import { reactive, ref } from "@vue/reactivity";
import { callsOf, missesOf, mock, rejects, spy, writesOf } from "testquad";
import { Substitute } from "testquad/substitute";
import { mismatch, modes, runner, thrownBy } from "../support";

describe.each([...modes, ["Substitute.for", Substitute.for]])("%s inside Vue", (_, make) => {
  it("is called, written to and matched as itself, with no misses", () => {
    const m = make({ save: spy(), count: 0 });
    const held = ref(m);
    held.value.save([1]);
    reactive({ m }).m.count = 1;
    expect([callsOf(m.save), writesOf(held.value, "count"), missesOf(m), mismatch(m, held.value)]).toStrictEqual([
      [[[1]]],
      [1],
      [],
      undefined,
    ]);
  });
});

describe("a mock as a whole module", () => {
  it.each(modes.filter(([name]) => name !== "mock.deep"))("%s is asked for __esModule without a trace", (_, make) => {
    const m = make({});
    expect([m.__esModule, missesOf(m)]).toStrictEqual([undefined, []]);
  });

  it("mock.deep says that it is one", () => {
    expect(mock.deep().__esModule).toBeTruthy();
  });
});

describe("a strict mock that a runner reads", () => {
  const iterable = (item) => mock.strict({ [Symbol.iterator]: () => [item].values() });

  it("gets the test's own verdict as an error", async () => {
    const fail = rejects(mock.strict({ message: "boom" }));
    await expect(fail()).rejects.toMatchObject({ message: "boom" });
    await expect(expect(fail()).rejects.toThrow("other")).rejects.toThrow(/other/);
  });

  it("gets the test's own verdict as an iterable", () => {
    const fn = runner.fn();
    fn(iterable(1));
    expect(fn).not.toHaveBeenCalledWith(iterable(2));
    expect(fn).toHaveBeenCalledWith(fn.mock.calls[0][0]);
  });

  it("lets the runner ask for any member, which is then no miss", () => {
    const m = mock.strict({ a: 1 });
    expect(thrownBy(() => expect(m).toHaveLength(1)).message).not.toContain("strict mock");
    expect(missesOf(m)).toStrictEqual([]);
  });

  it("has no stack if it has a message, and no size if it is iterable; any other still throws", () => {
    expect([mock.strict({ message: "" }).stack, iterable(1).size]).toStrictEqual([undefined, undefined]);
    const reads = [
      () => iterable(1).stack,
      () => mock.strict({ message: "" }).size,
      () => mock.strict({ message: "" }).code,
    ];
    for (const read of reads) expect(read).toThrow("is not set on this strict mock");
  });
});
