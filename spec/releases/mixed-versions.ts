// This runs among a release's specs, where `released` is the source of that release.
import { callsOf, clearCalls, mock, override, spy, timelineOf, when, writesOf } from "testquad";
import { Substitute } from "testquad/substitute";
import * as released from "../released";
import { Substitute as ReleasedSubstitute } from "../released/substitute";

const doubles = () => [released.spy(), released.mock({}), ReleasedSubstitute.for(), ReleasedSubstitute.for().find(1)];

const formatOf = (double) => double[Symbol.for("testquad.state.2")]?.format;
const isSameFormat = formatOf(released.spy()) === formatOf(spy());
/** A release whose records are today's works as a second copy does. Any other is refused. */
const itIfRefused = isSameFormat ? () => {} : it;

if (isSameFormat) {
  it("the queries of each version read the other's doubles", () => {
    const [old, current, sub] = [released.spy(), spy(), ReleasedSubstitute.for()];
    old(1);
    current(sub.find(2));
    expect(timelineOf(old, sub, current)).toStrictEqual(["spy(1)", "find(2)", "spy([Substitute find(2)])"]);
    expect(released.callOrderOf(current, old)).toStrictEqual([old, current]);
  });
}

itIfRefused("a double of the release is refused wherever its history would be needed", () => {
  for (const old of doubles()) {
    const uses = [
      callsOf,
      timelineOf,
      clearCalls,
      writesOf,
      override,
      Substitute.configure,
      (each) => timelineOf(mock({ each })),
    ];
    for (const use of uses) expect(() => use(old)).toThrow("made by another version of testquad");
  }
  expect(() => spy(released.returns(1))).toThrow("made by another version of testquad");
});

it("a double of the release is a value like any other, and both kinds go on working", () => {
  for (const old of doubles()) expect(when([old], () => 1)(old)).toBe(1);
  const [old, current] = [released.returns(1), spy()];
  current(mock({ old }).old());
  expect([released.callsOf(old), callsOf(current)]).toStrictEqual([[[]], [[1]]]);
});

it("a mock of the release matches itself alone", () => {
  const [sub, old] = [Substitute.for(), released.mock({ id: 1 })];
  sub.save(old);
  sub.received(1).save(old);
  expect(() => sub.received().save(released.mock({ id: 1 }))).toThrow("mocks compare by identity");
});

itIfRefused("an inOrder block refuses a double of the release, and a global clear reaches one", () => {
  const [old, current] = [released.spy(), spy()];
  current();
  expect(() => Substitute.inOrder(() => [old(), current()])).toThrow("made by another version of testquad");
  clearCalls();
  expect(released.callsOf(old)).toStrictEqual([]);
});
