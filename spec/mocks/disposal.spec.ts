import * as extended from "#extended";
import { callsOf, mock, returns } from "testquad";
import { Substitute } from "testquad/substitute";

class Connection {
  query() {}
  [Symbol.dispose]() {}
  async [Symbol.asyncDispose]() {}
}

describe.each([
  ["mock.of", () => mock.of(Connection)],
  ["mock.from", () => mock.from(new Connection())],
  [
    "mock.from of a function",
    () => mock.from(Object.assign(() => 1, { query() {}, [Symbol.dispose]() {}, [Symbol.asyncDispose]() {} })),
  ],
  ["mock.deep", () => mock.deep()],
  ["a member of mock.deep", () => mock.deep().connection],
  ["a result of mock.deep", () => mock.deep().connect()],
  ["mock.chain", () => mock.chain()],
  ["a substitute", () => Substitute.for()],
  ["a substitute's result", () => Substitute.for().connect()],
  ["an extended mock", () => extended.mock()],
  ["a member of a deep extended mock", () => extended.mockDeep().connection],
])("%s", (_, make) => {
  it("records its disposal, and keeps its stubs and calls", async () => {
    const connection = make();
    connection.query.mockReturnValue("rows");
    if (typeof connection === "function") connection.mockReturnValue("own")();
    {
      using held = connection;
      await using awaited = connection;
      void [held.query(), awaited];
    }
    expect([callsOf(connection[Symbol.dispose]), callsOf(connection[Symbol.asyncDispose])]).toStrictEqual([[[]], [[]]]);
    expect([callsOf(connection.query), connection.query()]).toStrictEqual([[[]], "rows"]);
    if (typeof connection === "function") expect([callsOf(connection).length, connection()]).toStrictEqual([1, "own"]);
  });
});

it("a substitute's disposal can be checked", () => {
  const sub = Substitute.for();
  sub.didNotReceive()[Symbol.dispose]();
  sub[Symbol.dispose]();
  expect(() => sub.didNotReceive()[Symbol.dispose]()).toThrow("1 of 1 call matched");
});

it.each([() => returns(1), () => extended.mock().f])(
  "to dispose of a spy restores it, as with the runner's own (%#)",
  (make) => {
    const fn = make();
    {
      using stubbed = fn.mockReturnValue(2);
      stubbed();
    }
    expect([callsOf(fn), fn() === 2]).toStrictEqual([[], false]);
  },
);
