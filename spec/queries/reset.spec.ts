import { callsOf, clearCalls, missesOf, mock, override, resetMocks, returns, spy, timelineOf } from "testquad";
import { Substitute } from "testquad/substitute";
import { expectError, modes } from "../support";

describe.each([...modes, ["Substitute.for", Substitute.for]])("resetMocks on %s", (_, make) => {
  it("undoes overrides, writes, deletions and stubs, again and again", () => {
    const m = make({ a: 1, b: 2, next: returns(1, 2), inner: mock({ c: 3 }) });
    const { next, inner } = m;
    for (let round = 0; round < 2; round++) {
      m.next();
      next.mockReturnValue(9);
      inner.c = 4;
      delete m.a;
      m.a = m.extra = 5;
      override(m, { b: 6, next: spy(), inner: null });
      resetMocks(m);
      expect(timelineOf(m)).toStrictEqual([]);
      expect(Object.entries(m)).toStrictEqual([
        ["a", 1],
        ["b", 2],
        ["next", next],
        ["inner", inner],
      ]);
      expect([inner.c, next()]).toStrictEqual([3, 1]);
    }
  });

  it("puts back nested literals and arrays, which stay the same objects", () => {
    const m = make({ db: { port: 1, tags: ["a"] } });
    const { db } = m;
    db.port = db.added = 2;
    db.tags.push("b");
    m.db = {};
    resetMocks(m);
    expect([m.db === db, { ...db }]).toStrictEqual([true, { port: 1, tags: ["a"] }]);
  });
});

describe("resetMocks", () => {
  it("takes several targets, spies too, and leaves others alone", () => {
    const [a, b, c] = [returns(1, 2), returns(1, 2), returns(1, 2)];
    void [a(), b(), c()];
    resetMocks(a, b);
    expect([a(), b(), c()]).toStrictEqual([1, 1, 2]);
  });

  it("reaches a member that was replaced before the history was cleared", () => {
    const m = mock({ next: returns(1, 2) });
    m.next();
    m.next = null;
    clearCalls(m);
    resetMocks(m);
    expect(m.next()).toBe(1);
  });

  it("leaves a spy of another mock that it only wraps", () => {
    const other = mock({ next: returns(1, 2) });
    other.next();
    resetMocks(spy(other.next));
    expect(other.next()).toBe(2);
  });

  it("keeps what mock.deep invented connected", () => {
    const m = mock.deep();
    const { users } = m;
    users.find.mockReturnValue(1);
    users.name = "set";
    resetMocks(m);
    expect([missesOf(m), m.users === users, users.name, typeof users.find(2), callsOf(m.users.find)]).toStrictEqual([
      [],
      true,
      "users",
      "function",
      [[2]],
    ]);
  });

  it("brings back what was deleted from mock.from, and an instance's own changes", () => {
    class Counter {
      count = 0;
      add() {
        this.count++;
      }
    }
    const [from, instance, list] = [mock.from({ a: 1 }), mock(new Counter()), mock([1])];
    delete from.a;
    instance.add();
    list.push(2);
    resetMocks(from, instance, list);
    expect([from.a, instance.count, [...list]]).toStrictEqual([1, 0, [1]]);
  });

  it("drops a substitute's stubs and what it was told to mimick, and keeps what it was made from", () => {
    const [sub, map] = [Substitute.for(), Substitute.for(new Map([[1, 2]]))];
    const { find } = sub;
    sub.find(1).returns("stubbed");
    sub.port.returns(1);
    sub.mimick({ real: 1 });
    map.mimick({ get: () => 0 });
    resetMocks(sub, map);
    expect([`${find(1)}`, `${sub.port}`, `${sub.real}`, "find" in sub, map.get(1)]).toStrictEqual([
      "[Substitute find(1)]",
      "[Substitute port]",
      "[Substitute real]",
      false,
      2,
    ]);
    sub.find(1).returns("again");
    expect(find(1)).toBe("again");
  });

  it("puts back the values of a mock that was sealed since, and takes one that was always frozen", () => {
    const literal = {
      a: 1,
      get b() {
        return 2;
      },
    };
    const [m, frozen] = [mock(literal), mock.strict(Object.freeze({ db: Object.freeze({ open: spy() }) }))];
    m.a = 2;
    Object.seal(m);
    resetMocks(m, frozen);
    expect([m.a, m.b, frozen.db.open.name]).toStrictEqual([1, 2, "open"]);
  });

  it.each(["a", "added"])("says when it cannot put %s back", (key) => {
    const m = mock({ a: 1 });
    m[key] = 2;
    Object.freeze(m);
    expectError(
      () => resetMocks(m),
      TypeError,
      `resetMocks() cannot put ${key} back: it was frozen or sealed after it was changed.`,
    );
  });

  it("does not look into a literal past the first 10,000 nested values", () => {
    const large = Object.fromEntries(Array.from({ length: 10_002 }, (_, n) => [`k${n}`, n ? n : spy()]));
    const m = mock({ small: { a: 1 }, large });
    m.small.a = m.large.k1 = 0;
    resetMocks(m);
    expect([m.small.a, m.large.k1, m.large.k0.name]).toStrictEqual([1, 0, "k0"]);
  });

  it.each([
    [[], "undefined"],
    [[mock(), { a: 1 }], "{ a: 1 }"],
  ])("refuses what is no target (%#)", (targets, shown) => {
    expectError(
      () => resetMocks(...targets),
      TypeError,
      `resetMocks() needs a spy, mock or substitute, but got ${shown}. Make it with spy() or mock(), or pass the mock that holds it.`,
    );
  });
});
