// The queries on the runner's own mocks, with no set-up.
import { callDetailsOf, callOrderOf, callsOf, callsOfAll, spy } from "testquad";
import { runner } from "../support";

it("gives their calls, in the order in which they were made", () => {
  const [open, close, unused] = [runner.fn(), runner.fn(), runner.fn()];
  open("a");
  close();
  open("b");
  expect(callsOf(open)).toStrictEqual([["a"], ["b"]]);
  expect(callsOfAll(close, open, unused)).toStrictEqual([[open, "a"], [close], [open, "b"]]);
  expect(callOrderOf(close, open)).toStrictEqual([open, close, open]);
  expect(callDetailsOf(open)).toStrictEqual({ called: true, callCount: 2 });
});

it("does not guess the order of calls whose list was changed by hand", () => {
  const open = runner.fn();
  open();
  open.mock.calls.length = 0;
  expect(() => callOrderOf(open)).toThrow(/^callOrderOf\(\) cannot tell the order .* was changed by hand/);
});

it("does not guess where a spy's calls go among theirs", () => {
  const [open, close] = [runner.fn(), spy()];
  open();
  expect(callOrderOf(open, close)).toStrictEqual([open]);
  close();
  expect(() => callOrderOf(open, close)).toThrow('Add "testquad/jest" to Jest\'s setupFilesAfterEnv');
});
