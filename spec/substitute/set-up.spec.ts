import { ok } from "node:assert";
import { EventEmitter } from "node:events";
import { callsOf, clearCalls, missesOf, mock, resetMocks, returns, spy, timelineOf, unusedOf, when } from "testquad";
import { Arg, Substitute, SubstituteException } from "testquad/substitute";
import { expectError, mismatch, thrownBy } from "../support";

let sub;
beforeEach(() => {
  sub = Substitute.for();
});

describe("set-up through a kept stand-in", () => {
  it("counts as no call or read", () => {
    const [a, b, db, cache] = [sub.user(1), sub.user(2), sub.db, sub.cache];
    a.name.returns("A");
    b.name.returns("B");
    db.port.returns(1);
    cache.port.returns(2);
    expect([timelineOf(sub), missesOf(sub)]).toStrictEqual([[], []]);
    expect(() => sub.received().user(1)).toThrow(SubstituteException);
    for (const key of ["user", "db", "cache"]) sub.didNotReceive()[key];
  });

  it("erases no real call", () => {
    const user = sub.user(1);
    user.name.returns("A");
    sub.log(sub.user(1));
    user.age.returns(3);
    expect(() => sub.didNotReceive().user(1)).toThrow(SubstituteException);
    sub.user(1).email.returns("a@example.com");
    sub.received(1).user(1);
  });

  it("erases no real read", () => {
    const { find } = sub;
    find(0);
    sub.find(1);
    find(2).returns("a");
    find(3).returns("b");
    sub.received(1).find;
    expect(callsOf(sub.find)).toStrictEqual([[0], [1]]);
  });

  it("erases no call that a broad stub took, unless it comes straight after", () => {
    const user = sub.user(Arg.any());
    user.name.returns("A");
    sub.user(1);
    sub.user(2).save();
    user.age.returns(3);
    sub.user(3).email.returns("a@example.com");
    expect(timelineOf(sub)).toStrictEqual(["user(1)", "user(2)", "user(Arg.any()).save()"]);
  });

  it("is taken for inline set-up straight after a real call, where Substitute.configure is not", () => {
    const user = sub.user(1);
    user.name.returns("A");
    sub.user(1);
    Substitute.configure(sub).user(1).age.returns(3);
    sub.received(1).user(1);
    sub.user(1);
    user.email.returns(sub.domain());
    sub.received(1).user(1);
    expect([user.name, user.age]).toStrictEqual(["A", 3]);
  });

  it.each([
    ["a call", (c) => c.ping()],
    ["a read", (c) => c.state],
    ["a write", (c) => (c.timeout = 5)],
    ["a call of itself", (c) => c()],
    ["a kept method", ({ ping }) => [ping(), ping(1).returns(1)]],
  ])("erases no call or read whose stand-in had a real use: %s", (_, use) => {
    for (const c of [sub.open(), sub.db, sub.pool.take()]) {
      use(c);
      c.query().returns(1);
      c.close().returns(2);
    }
    sub.received(1).open();
    sub.received(1).db;
    sub.received(1).pool.take();
  });

  it("takes back the call that had no use, and one whose uses all turn out to be set-up or a printer's", () => {
    const kept = sub.open();
    sub.open().ping();
    kept.query().returns(1);
    for (const c of [sub.connect(), sub.db]) {
      void [c.toJSON, c.nodeType];
      const [first, second] = [c.first(), c.second()];
      second.returns(2);
      first.returns(1);
    }
    expect(timelineOf(sub)).toStrictEqual(["open()", "open().ping()"]);
    sub.didNotReceive().db;
  });

  it.each([
    ["a check", () => void sub.received(1).user(1)],
    ["a query", () => void callsOf(sub.user)],
    ["a pause", () => Promise.resolve()],
  ])("is no longer straight after a real call once there has been %s", async (_, between) => {
    for (const prepare of [(user) => user.name.returns("A"), () => clearCalls(sub)]) {
      sub = Substitute.for();
      const user = sub.user(1);
      prepare(user);
      sub.user(1);
      const pause = between();
      if (pause) await pause;
      user.age.returns(3);
      user.email.returns("a@example.com");
      sub.user(1).phone.returns("1");
      sub.received(1).user(1);
    }
  });

  it("takes back a kept call that is given a value, after a clear too", () => {
    sub.user(1);
    clearCalls(sub);
    const [a, b] = [sub.user(1), sub.user(2)];
    a.returns("A");
    b.returns("B");
    expect(timelineOf(sub)).toStrictEqual([]);
  });

  it("takes back no other call if its own was cleared before the verb ran", () => {
    const { returns } = sub.f(1);
    clearCalls(sub);
    sub.f(2);
    returns("A");
    expect([callsOf(sub.f), sub.f(1)]).toStrictEqual([[[2]], "A"]);
  });

  it("starts afresh after resetMocks", () => {
    for (let round = 0; round < 2; round++) {
      const [a, b] = [sub.user(1), sub.user(2)];
      a.name.returns("A");
      b.name.returns("B");
      expect(timelineOf(sub)).toStrictEqual([]);
      resetMocks(sub);
    }
  });

  it("leaves later calls a stand-in that matches the kept one", () => {
    const connection = sub.connect();
    connection.query().returns(1);
    const later = sub.connect();
    expect([later === sub.connect(), later.query === connection.query]).toStrictEqual([true, true]);
    expect([connection, Arg.same(connection)].map((expected) => mismatch(expected, later))).toStrictEqual([
      undefined,
      undefined,
    ]);
    expect(mismatch(new Set([connection]), new Set([later]))).toBeUndefined();
  });

  it("shows in the runner's lists that it was taken back", () => {
    const { calls, results } = sub.f.mock.calls && sub.f.mock;
    sub.f(1);
    const kept = sub.f(2);
    sub.f(3);
    kept.returns(0);
    expect([calls, results.length]).toStrictEqual([[[1], [3]], 2]);
  });

  it("refuses to guess when two calls gave one stand-in and it was stubbed twice", () => {
    const [a, b] = [sub.db().user(1), sub.db().user(1)];
    a.name.returns("A");
    b.age.returns(3);
    const message =
      "Cannot tell whether db() was set-up or a real call: it gave the same stand-in as another, and that was stubbed twice. Set it up with Substitute.configure(), which records nothing.";
    for (const query of [
      () => sub.received({ atMost: 1 }).db(),
      () => callsOf(sub.db),
      () => timelineOf(sub),
      () => missesOf(sub),
    ]) {
      expectError(query, TypeError, message);
    }
    sub.didNotReceive().db("other");
    clearCalls(sub);
    expect(timelineOf(sub)).toStrictEqual([]);
  });
});

describe("a verb on what a stub already gives", () => {
  const message = (verb, path) =>
    `.${verb}() was called on the value that ${path} already gives, so it would stub nothing there. Start from Substitute.configure(substitute) to stub it again.`;

  it.each([
    ["a substitute", () => Substitute.for()],
    ["a deep mock", () => mock.deep()],
    ["a chain", () => mock.chain()],
  ])("is refused by %s", (_, make) => {
    sub.user(Arg.any()).returns(make());
    sub.owner.returns(make());
    expectError(() => sub.user(1).returns(1), TypeError, message("returns", "user(Arg.any())"));
    expectError(() => sub.owner.throws(1), TypeError, message("throws", "owner"));
  });

  it("is refused for a value that was supplied, or that a supplied spy or a real method gave", () => {
    sub = Substitute.for({ child: Substitute.for(), make: returns(Substitute.for()) });
    sub.mimick({ real: () => Substitute.for() });
    expectError(() => sub.child.resolves(1), TypeError, message("resolves", "child"));
    expectError(() => sub.make().rejects(1), TypeError, message("rejects", "make"));
    expectError(() => sub.real().mimicks(spy()), TypeError, message("mimicks", "real"));
  });

  it("stubs a stand-in that was given, since the test may hold that", () => {
    const other = Substitute.for();
    const [size, result] = [other.size, other.find(1)];
    sub.get().returns(size, result);
    void [sub.get(), sub.get()];
    size.returns(3);
    result.returns(4);
    expect([other.size, other.find(1)]).toStrictEqual([3, 4]);
  });

  it("is no bar to that value's own stubs and members", () => {
    const [other, deep] = [Substitute.for(), mock.deep()];
    sub.all().returns(other, other.member, other.call(1), deep);
    void [sub.all(), sub.all(), sub.all(), sub.all()];
    other.f().returns(1);
    other.member.returns(2);
    other.call(1).returns(3);
    Substitute.configure(other).returns().returns(4);
    deep.returns.list();
    expect([other.f(), other.member, other.call(1), other.returns()]).toStrictEqual([1, 2, 3, 4]);
  });
});

describe("a call through call, apply or bind, before the member is known to be a method", () => {
  it("is not missed on the substitute itself", () => {
    new EventEmitter().on("x", sub).emit("x");
    expect(() => sub.didNotReceive()(Arg.all())).toThrow(
      "apply() was called before substitute was known to be a method",
    );
  });

  it("is not missed after a clear", () => {
    const bound = sub.f.bind({});
    clearCalls(sub);
    bound(1);
    expect(() => sub.didNotReceive().f(1)).toThrow();
    expect(() => callsOf(sub.f)).toThrow("f.bind() was called before f was known to be a method");
  });
});

describe("a check that passes", () => {
  beforeEach(() => void sub.f(1));

  it("is truthy, printable and awaitable", async () => {
    ok(sub.received().f(1));
    expect([`${sub.received().f(1)}`, `${sub.received().f}`, await sub.received().f(1)]).toStrictEqual([
      "[object Promise]",
      "[Check on f]",
      undefined,
    ]);
  });

  it("can be returned from a test", () => sub.received().f(1));

  it("can be the assertion or predicate of a matcher", () => {
    for (const matcher of [Arg.passing((n) => sub.received().f(n)), Arg.is((n) => sub.received().f(n))]) {
      expect([mismatch(matcher, 1), mismatch(matcher, 2)]).toStrictEqual([undefined, expect.stringContaining("threw")]);
    }
    expect(
      mismatch(
        Arg.is.not((n) => sub.received().f(n)),
        1,
      ),
    ).toMatch(/^expected/);
  });
});

describe("a substitute and the runner's verbs", () => {
  it("takes a verb on a member that it knew nothing of, which is then a method", () => {
    sub.load.mockReturnValueOnce(1);
    sub.once.mockReturnValue(2);
    sub.branch.whenCalledWith(1);
    expect([missesOf(sub), sub.load.call({}), sub.once.apply({})]).toStrictEqual([[], 1, 2]);
    sub.received(1).load();
  });

  it("takes a verb over a real method, and over a supplied spy", () => {
    sub = Substitute.for({ supplied: returns("supplied") });
    sub.mimick({ real: () => "real" });
    Substitute.configure(sub).supplied(0).returns("stubbed");
    sub.supplied(1);
    expect([sub.real.mockReturnValueOnce(1)(), sub.real(), sub.supplied.mockReturnValueOnce(2)(1)]).toStrictEqual([
      1,
      "real",
      2,
    ]);
    const { calls } = sub.supplied.mock;
    expect([calls, sub.supplied.mock.calls === calls]).toStrictEqual([[[1], [1]], true]);
    sub.supplied.mockClear();
    void [sub.supplied(3), sub.supplied(0)];
    expect(sub.supplied.mock.calls).toStrictEqual([[3], [0]]);
  });

  it("has mock as an ordinary member of what is no method", () => {
    sub.config.mock.returns(true);
    sub.api.mock("/a").returns(1);
    expect([sub.config.mock, sub.api.mock("/a"), "mock" in sub.other]).toStrictEqual([true, 1, false]);
  });

  it("takes a member that the runner was asked about for a method", () => {
    expect(sub.save).not.toHaveBeenCalled();
    expect(sub).not.toHaveBeenCalled();
    sub.didNotReceive().save();
    sub.apply("change").returns(1);
    expect([missesOf(sub), sub.apply("change")]).toStrictEqual([[], 1]);
  });

  it("records hasAttribute unless a printer asks it", () => {
    sub.hasAttribute("is");
    void [sub.nodeType, sub.tagName];
    void [sub.hasAttribute("id"), sub.hasAttribute("is", 1), sub.other("is")];
    expect([sub.hasAttribute("is"), timelineOf(sub).length]).toStrictEqual([false, 4]);
  });

  it("lists the misses and unused stubs of a behaviour that it mimicks", () => {
    sub.find(Arg.all()).mimicks(when([1], returns()));
    thrownBy(() => sub.find(2));
    expect([missesOf(sub), unusedOf(sub)]).toStrictEqual([["find(2)"], []]);
  });
});

describe("what a substitute is", () => {
  it("is not something that inherits from it or from one of its stand-ins", () => {
    for (const standIn of [sub, sub.f()])
      expect(() => timelineOf(Object.create(standIn))).toThrow("needs a spy, mock or substitute");
  });

  it("has a supplied member of any name that it would otherwise reserve", () => {
    const members = { then: 1, mockClear: 2, mock: 3 };
    const [supplied, mimicking] = [Substitute.for(members), Substitute.for()];
    mimicking.mimick(members);
    for (const each of [supplied, mimicking]) expect([each.then, each.mockClear, each.mock]).toStrictEqual([1, 2, 3]);
    supplied(0);
    expect([supplied.mockClear, mimicking.toJSON().toString()]).toStrictEqual([2, "[Substitute toJSON()]"]);
  });

  it("leaves a stand-in that was kept over a clear out of later calls", () => {
    const kept = sub.f(1);
    clearCalls(sub);
    sub.log(sub.f(1));
    kept.name.returns("A");
    sub.received(1).f(1);
  });

  it("counts no read for set-up with a matcher, and checks a construction", () => {
    sub.f(Arg.any()).returns(1);
    sub.didNotReceive().f;
    new sub.Client(1);
    expect(() => new (sub.received().Client)(2)).toThrow(SubstituteException);
  });

  it("keeps the calls on a path that a reset has taken the stubs from", () => {
    sub.user(Arg.any()).name.returns("A");
    const user = sub.user(1);
    resetMocks(sub);
    user.save();
    expect(timelineOf(sub)).toStrictEqual(["user(Arg.any()).save()"]);
  });
});

describe("a stand-in is one value", () => {
  const key = {};
  it.each([
    ["stubbed", () => sub.user(1, key).name.returns("A")],
    ["configured", () => Substitute.configure(sub).user(1, key).name.returns("A")],
    ["cleared", () => clearCalls(sub)],
    ["cleared with all history", () => clearCalls()],
    ["stubbed and reset", () => (sub.user(1, key).name.returns("A"), resetMocks(sub))],
  ])("after it is %s", (_, change) => {
    const kept = sub.user(1, key);
    change();
    expect(sub.user(1, key)).toBe(kept);
  });

  it("for all the calls that one pattern takes", () => {
    const pattern = sub.user(Arg.any());
    pattern.name.returns("A");
    expect([sub.user(1) === pattern, sub.user({}) === pattern]).toStrictEqual([true, true]);
  });

  it("and Substitute.configure moves its call ahead of the others", () => {
    sub.user(1).name.returns("one");
    Substitute.configure(sub).user(Arg.any()).name.returns("any");
    Substitute.configure(sub).user(1).age.returns(3);
    expect([sub.user(1).name, sub.user(1).age, sub.user(2).name, unusedOf(sub)]).toStrictEqual(["one", 3, "any", []]);
  });
});
