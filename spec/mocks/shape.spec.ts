import * as extended from "#extended";
import { callbackify } from "node:util";
import { mock, override, returns, spy, timelineOf, unusedOf, when } from "testquad";
import { Substitute } from "testquad/substitute";

class Service {
  run() {}
  stop() {}
}

it("a method that is supplied to mock.of is unused only until it is called", () => {
  const m = mock.of(Service, { run: spy() });
  override(m, { stop: () => undefined });
  expect(unusedOf(m)).toStrictEqual(["run"]);
  m.run();
  expect(unusedOf(m)).toStrictEqual([]);
});

it.each([
  ["mock.deep", () => mock.deep().load, "load"],
  ["an extended mock", () => extended.mock().load, "mine"],
])("a method that %s invents has a function's own name and length", (_, make, name) => {
  const load = make();
  expect(callbackify(load)).toHaveLength(1);
  for (const value of [1, 2]) Object.defineProperty(load, "length", { value });
  Object.defineProperty(load, "name", { value: "mine" });
  expect([load.length, load.name, Object.keys(load)]).toStrictEqual([2, name, []]);
  load.name = "set";
  expect([load.name, Object.keys(load)]).toStrictEqual(["set", ["name"]]);
});

it("a substitute can be the literal of another double", () => {
  const literal = () => Substitute.for({ id: 1 });
  const doubles = [Substitute.for(literal()), mock.of(Service, literal()), mock.from({}, literal())];
  expect([doubles.map(({ id }) => id), typeof Substitute.for(Substitute.for())]).toStrictEqual([[1, 1, 1], "function"]);
});

it("mock.from lists its keys as the real object would, closed or not", () => {
  const real = { a: 1, b: 2, c: 3 };
  const [frozen, changed] = [Object.freeze(mock.from(real, { c: 9 })), mock.from({ a: 1, b: 2 })];
  real.d = 4;
  delete changed.a;
  changed.a = 5;
  expect([frozen, changed].map((m) => JSON.stringify(m))).toStrictEqual(['{"a":1,"b":2,"c":9}', '{"b":2,"a":5}']);
});

it.each([mock, mock.strict])("a call of a mocked spy is in the timeline once (%#)", (make) => {
  const m = make(when([1], returns(1)));
  m(1);
  expect(timelineOf(m)).toStrictEqual(["mock(1)"]);
});
