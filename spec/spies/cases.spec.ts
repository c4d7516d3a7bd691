import { Arg, callsOf, cases, missesOf, mock, returns, spy, throws, unusedOf, when } from "testquad";
import { expectError, thrownBy } from "../support";

describe("when", () => {
  it("runs its behaviour with the caller's this and arguments", () => {
    const owner = {
      run: when([1, Arg.any()], function (a, b) {
        return [this, a + b];
      }),
    };
    expect(owner.run(1, 2)).toStrictEqual([owner, 3]);
  });

  it("counts a missing argument as undefined", () => {
    expect(when([1, undefined], returns("ok"))(1)).toBe("ok");
    expect(when([1], returns("ok"))(1, undefined)).toBe("ok");
    expect(when([Arg.any()], returns("ok"))()).toBe("ok");
    expect(() => when([1], returns())()).toThrow("argument 1: expected 1, got undefined");
  });

  it("refuses an extra argument", () => {
    expectError(
      () => when([1], returns())(1, null),
      Error,
      "spy(1, null) matches no case.\n  when(1)   argument 2: expected nothing, got null",
    );
  });

  it("is not changed by a later change to its list", () => {
    const args = [1];
    const fn = when(args, returns("ok"));
    args[0] = 2;
    expect(fn(1)).toBe("ok");
  });

  it("starts the stack at the user's line under new too", () => {
    expectError(
      () => new (when([1], returns()))(2),
      Error,
      "spy(2) matches no case.\n  when(1)   argument 1: expected 1, got 2",
    );
  });

  it.each([
    [() => when(1, returns()), "when() needs an array of arguments, but got 1. Write when([a, b], then)."],
    [() => when([1], 3), "when() needs a function, but got 3. To give back a value, use returns(value)."],
    [() => cases(null), "cases() needs a function, but got null. To give back a value, use returns(value)."],
    [
      () => when([Arg.all(), 1], returns()),
      "when() needs Arg.all() to come last, but got [Arg.all(), 1]. Use Arg.any() for a single argument.",
    ],
  ])("refuses bad input (%#)", (make, message) => {
    expectError(make, TypeError, message);
  });
});

describe("cases", () => {
  it("runs the first case that matches", () => {
    const fn = cases(
      when([1], returns("one")),
      when([Arg.any("number")], returns("number")),
      returns("other"),
      when(["x"], returns("never")),
    );
    expect([fn(1), fn(2), fn("x")]).toStrictEqual(["one", "number", "other"]);
  });

  it("gives each case a sequence and calls of its own", () => {
    const first = when([1], returns("a", "b"));
    const fn = cases(first, returns("x", "y"));
    expect([fn(1), fn(2), fn(1), fn(2)]).toStrictEqual(["a", "x", "b", "y"]);
    expect(callsOf(first)).toStrictEqual([[1], [1]]);
  });

  it("runs a predicate once a call", () => {
    const predicate = returns(true);
    cases(when([Arg.is(predicate)], returns()))(1);
    expect(callsOf(predicate)).toStrictEqual([[1]]);
  });

  it("does not fall through when the chosen case throws", () => {
    expect(thrownBy(() => cases(when([1], throws("mine")), returns(0))(1))).toBe("mine");
  });

  it("shows the call, each case and the first difference", () => {
    const app = mock({
      repo: { find: cases(when([{ id: 1, tags: ["a", "b"] }], returns()), when([Arg.any("number")], returns())) },
    });
    expectError(
      () => app.repo.find({ id: 1, tags: ["a", "c"] }),
      Error,
      [
        "repo.find({ id: 1, tags: ['a', 'c'] }) matches no case.",
        "  when({ id: 1, tags: ['a', 'b'] })   argument 1 at tags[1]: expected 'b', got 'c'",
        "  when(Arg.any('number'))             argument 1: expected any number, got an object",
      ].join("\n"),
    );
  });

  it("lists 20 cases at most", () => {
    const lines = (count) =>
      thrownBy(() => cases(...Array.from({ length: count }, (_, n) => when([n], returns())))(-1)).message.split("\n");
    expect(lines(20).at(-1)).toBe("  when(19)   argument 1: expected 19, got -1");
    expect(lines(25).slice(20)).toStrictEqual(["  when(19)   argument 1: expected 19, got -1", "  … and 5 more"]);
  });

  it("matches nothing when it has no case", () => {
    expectError(() => cases()(1), Error, "spy(1) matches no case.");
  });

  it("keeps a call that missed, under the name of the member that holds it", () => {
    const repo = mock({ find: spy(cases(when([1], returns()))) });
    expect(() => repo.find(2)).toThrow("find(2) matches no case.");
    expect([callsOf(repo.find), missesOf(repo), unusedOf(repo)]).toStrictEqual([[[2]], ["find(2)"], ["find(1)"]]);
  });
});

describe("a behaviour that several mocks share", () => {
  const shared = cases(when([1], returns()), when([2], returns()));

  it.each([
    ["find", 1, 2],
    ["load", 2, 1],
    ["fetch", 1, 2],
  ])("tells %s of its own misses and unused cases", (key, used, unused) => {
    const m = mock({ [key]: spy(shared) });
    m[key](used);
    expect(() => m[key](3)).toThrow(`${key}(3) matches no case.`);
    expect([missesOf(m), unusedOf(m)]).toStrictEqual([[`${key}(3)`], [`${key}(${unused})`]]);
  });
});
