import "testquad/jest-mock-extended";

it("an entry that is loaded again adds nothing more to expect, and still follows the runner", () => {
  const testers = () => expect.anything().getMatcherContext().customTesters.length;
  const [before, serializers] = [testers(), jest.spyOn(expect, "addSnapshotSerializer")];
  jest.resetModules();
  const m = jest.requireActual("testquad/jest-mock-extended").mock();
  expect([before, testers(), serializers.mock.calls]).toStrictEqual([1, 1, []]);
  m.save();
  jest.clearAllMocks();
  expect(m.save.mock.calls).toStrictEqual([]);
});
