import { inspect } from "node:util";
import {
  callsOf,
  clearCalls,
  missesOf,
  mock,
  rejects,
  resetMocks,
  resolves,
  returns,
  returnsThis,
  throws,
  timelineOf,
  unusedOf,
} from "testquad";
import { expectError } from "../support";

describe("returnsThis", () => {
  it("gives the this of each call", () => {
    const [m, other] = [mock({ status: returnsThis() }), {}];
    expect([m.status(1) === m, m.status.call(other) === other, callsOf(m.status)]).toStrictEqual([
      true,
      true,
      [[1], []],
    ]);
  });

  it("refuses an argument", () => {
    expectError(
      () => returnsThis(1),
      TypeError,
      "returnsThis() needs no argument, but got 1. To give a value, use returns(value).",
    );
  });
});

describe("mock.chain", () => {
  it("gives itself from every unset member and when called, and lists the steps", () => {
    const chain = mock.chain({ run: returns(1) });
    const { where } = chain;
    expect([
      chain("users").where("a").name("n").length().run(),
      where("b") === chain,
      where === chain.where,
    ]).toStrictEqual([1, true, true]);
    expect(timelineOf(chain)).toStrictEqual([
      "mock('users')",
      "where('a')",
      "name('n')",
      "length()",
      "run()",
      "where('b')",
    ]);
    expect([callsOf(chain.limit), missesOf(chain), unusedOf(chain), Object.keys(chain)]).toStrictEqual([
      [],
      [],
      [],
      ["run"],
    ]);
    expect([chain.where.getMockName(), inspect(chain), "where" in chain, "run" in chain]).toStrictEqual([
      "where",
      "[Chain]",
      false,
      true,
    ]);
  });

  it("has steps called arguments and caller, which a function refuses", () => {
    const chain = mock.chain().arguments("<file>").caller();
    expect(timelineOf(chain)).toStrictEqual(["arguments('<file>')", "caller()"]);
  });

  it("is no promise, matcher or module unless it is told what awaiting it gives", async () => {
    const chain = mock.chain();
    expect([(await chain.a()) === chain, chain.catch() === chain, "then" in chain]).toStrictEqual([true, true, false]);
    expect([chain.asymmetricMatch, chain.__esModule, chain.toJSON, missesOf(chain)]).toStrictEqual([
      undefined,
      undefined,
      undefined,
      [],
    ]);
  });

  it("runs a behaviour each time that it is awaited, and not before", async () => {
    const chain = mock.chain(resolves(1, 2));
    chain.from("t");
    expect([unusedOf(chain), "then" in chain]).toStrictEqual([["then"], true]);
    expect([await chain.where("a"), await chain.finally(() => 0), unusedOf(chain)]).toStrictEqual([1, 2, []]);
    expect(timelineOf(chain)).toStrictEqual(["from('t')", "where('a')"]);
    clearCalls(chain);
    expect([unusedOf(chain), await chain]).toStrictEqual([["then"], 2]);
    resetMocks(chain);
    expect(await chain).toBe(1);
  });

  it.each([rejects("no"), throws("no")])("rejects when its behaviour fails (%#)", async (ends) => {
    expect(
      await mock
        .chain(ends)
        .where()
        .catch((error) => error),
    ).toBe("no");
  });

  it("takes members of any name, by the literal or a write", () => {
    const chain = mock.chain({
      name: "users",
      set size(n) {
        this.length = n;
      },
    });
    chain.size = 2;
    expect([chain.name, chain.length, { ...chain }.length, delete chain.length]).toStrictEqual(["users", 2, 2, true]);
    chain.length = 3;
    chain.length = 4;
    expect(chain.length).toBe(4);
  });

  it.each([
    [1, "1"],
    [[1], "[1]"],
    [new Date(0), "Date(1970-01-01T00:00:00.000Z)"],
  ])("refuses %p", (ends, shown) => {
    expectError(
      () => mock.chain(ends),
      TypeError,
      `mock.chain() needs a literal or a behaviour, but got ${shown}. Write mock.chain({ run: returns(rows) }), or mock.chain(resolves(rows)) for what awaiting it gives.`,
    );
  });
});
