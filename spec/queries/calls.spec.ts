import { deepStrictEqual } from "node:assert";
import {
  callDetailsOf,
  callOrderOf,
  callsOf,
  callsOfAll,
  mock,
  recordsOf,
  returns,
  spy,
  throws,
  waitForCall,
} from "testquad";
import { expectError } from "../support";

describe("reading calls", () => {
  function calculator() {
    const [add, multiply] = [spy(), spy()];
    add(1, 2);
    multiply(2, 2);
    add(3, 8);
    return { add, multiply };
  }

  it("callsOf gives each call's arguments, as the references that were passed", () => {
    const [fn, arg] = [spy(), {}];
    fn(arg);
    expect(callsOf(fn)[0][0]).toBe(arg);
    deepStrictEqual(callsOf(calculator().add), [
      [1, 2],
      [3, 8],
    ]);
  });

  it("callsOfAll and callOrderOf follow the order of the calls", () => {
    const { add, multiply } = calculator();
    deepStrictEqual(callsOfAll(multiply, add), [
      [add, 1, 2],
      [multiply, 2, 2],
      [add, 3, 8],
    ]);
    deepStrictEqual(callOrderOf(multiply, add), [add, multiply, add]);
    expect(callOrderOf(multiply, add)).not.toStrictEqual([add, add, multiply]);
  });

  it("callOrderOf gives spies that node:assert prints by name", () => {
    const m = mock({ open: spy() });
    m.open();
    expect(() => deepStrictEqual(callOrderOf(m.open), [])).toThrow(/\[Function: open\]\S*\n/);
  });

  it("callDetailsOf gives exactly called and callCount", () => {
    deepStrictEqual(callDetailsOf(calculator().add), { called: true, callCount: 2 });
    deepStrictEqual(callDetailsOf(spy()), { called: false, callCount: 0 });
  });

  it("recordsOf tells a call that returned from one that threw or is running", () => {
    const owner = { fn: spy(returns(1), throws("no"), () => recordsOf(owner.fn)) };
    owner.fn("a");
    expect(() => owner.fn("b")).toThrow();
    deepStrictEqual(owner.fn("c"), [
      { args: ["a"], thisValue: owner, outcome: "returned", value: 1 },
      { args: ["b"], thisValue: owner, outcome: "threw", value: "no" },
      { args: ["c"], thisValue: owner, outcome: "running", value: undefined },
    ]);
  });

  it("gives fresh results that neither change nor are changed", () => {
    const { add } = calculator();
    const before = callsOf(add);
    callsOf(add).pop().pop();
    recordsOf(add)[0].args.pop();
    add(0, 0);
    expect([before.length, callsOf(add)]).toStrictEqual([
      2,
      [
        [1, 2],
        [3, 8],
        [0, 0],
      ],
    ]);
  });

  describe.each(Object.entries({ callsOf, callsOfAll, callOrderOf, callDetailsOf, recordsOf, waitForCall }))(
    "%s",
    (name, query) => {
      it.each([
        [undefined, "undefined. If it is a member of a mock, set it in the literal: { member: spy() }."],
        [function helper() {}, "[Function helper]. Wrap it where it is set up: spy(fn)."],
        [mock({ a: 1 }), "{ a: 1 }. Pass one of its methods, or use timelineOf() for the whole mock."],
        [3, "3. Pass a spy, or a method of a mock that was set to one."],
      ])("refuses what is no spy (%#)", (value, rest) => {
        expectError(() => query(value), TypeError, `${name}() needs a spy, but got ${rest}`);
      });
    },
  );
});
