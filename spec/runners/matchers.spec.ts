import { Arg, mock, returns, spy, throws } from "testquad";
import { Substitute } from "testquad/substitute";
import { mismatch, thrownBy } from "../support";

describe.each([
  ["a spy", () => mock({ add: spy(returns(3), throws("no")) }).add],
  ["a real method", () => mock.from({ add: spy(returns(3), throws("no")) }).add],
  [
    "a substitute's method",
    () => {
      const sub = Substitute.for();
      sub.add(Arg.all()).mimicks(spy(returns(3), throws("no")));
      return sub.add;
    },
  ],
])("%s in the runner's spy matchers", (_, make) => {
  function used() {
    const add = make();
    add(1, 2);
    thrownBy(() => add(4, 5));
    return add;
  }

  it.each([
    ["toHaveBeenCalledTimes", [2], [1]],
    ["toHaveBeenCalledWith", [1, Arg.any("number")], [1, 5]],
    ["toHaveBeenLastCalledWith", [4, 5], [1, 2]],
    ["toHaveBeenNthCalledWith", [1, 1, 2], [2, 1, 2]],
    ["toHaveReturnedTimes", [1], [2]],
    ["toHaveReturnedWith", [3], ["no"]],
    ["toHaveNthReturnedWith", [1, 3], [2, "no"]],
  ])("%s passes when it should, and otherwise fails with the spy's name", (name, right, wrong) => {
    expect(used())[name](...right);
    expect(() => expect(used())[name](...wrong)).toThrow(/add/);
  });

  it("toHaveBeenCalled and toHaveReturned fail before a call", () => {
    expect(() => expect(make()).toHaveBeenCalled()).toThrow(/add/);
    expect(() => expect(make()).toHaveReturned()).toThrow(/add/);
    expect(() => expect(used()).not.toHaveBeenCalled()).toThrow(/add/);
  });
});

it("a spy shows its calls as the runner's own do", () => {
  const owner = { run: spy(returns(1), throws(2), () => structuredClone(owner.run.mock.results)) };
  expect(owner.run.mock.lastCall).toBeUndefined();
  owner.run("a");
  thrownBy(() => owner.run("b"));
  const during = owner.run("c");
  const state = owner.run.mock;
  expect(during[2]).toEqual({ type: "incomplete", value: undefined });
  const [first] = state.invocationCallOrder;
  expect(state).toStrictEqual({
    calls: [["a"], ["b"], ["c"]],
    lastCall: ["c"],
    results: [
      { type: "return", value: 1 },
      { type: "throw", value: 2 },
      { type: "return", value: during },
    ],
    settledResults: [
      { type: "fulfilled", value: 1 },
      { type: "rejected", value: 2 },
      { type: "fulfilled", value: during },
    ],
    contexts: [owner, owner, owner],
    instances: [owner, owner, owner],
    invocationCallOrder: [first, Arg.is((n) => n > first), Arg.is((n) => n > first + 1)],
  });
});

describe("matchers in both directions", () => {
  it("ours work in expect, at any depth, and print as written", () => {
    expect({ a: [{ id: 1, more: 2 }] }).toStrictEqual({ a: [Arg.like({ id: 1 })] });
    const error = thrownBy(() => expect({ id: 1 }).toStrictEqual({ id: Arg.any("string") }));
    expect(error.message).toContain("Arg.any('string')");
  });

  it("theirs work in when, at any depth", () => {
    const expected = {
      id: expect.any(Number),
      user: expect.objectContaining({ name: Arg.oneOf("Ada") }),
      tags: expect.not.arrayContaining(["x"]),
    };
    expect(mismatch(expected, { id: 1, user: { name: "Ada", age: 36 }, tags: [] })).toBeUndefined();
    expect(mismatch(expected, { id: "1" })).toBe("at id: expected Any<Number>, got '1'");
    expect(mismatch(expected, { id: 1, user: { name: "Bo" } })).toMatch(/^at user: expected ObjectContaining/);
  });
});
