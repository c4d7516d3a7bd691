import { callDetailsOf, callsOf, clearCalls, mock, spy, waitForCall } from "testquad";
import { Arg, Substitute, SubstituteException } from "testquad/substitute";
import { expectError, firstFrameOf, outcomeOf, runner, thrownBy } from "../support";

let sub;
beforeEach(() => {
  sub = Substitute.for();
});

const expectFailure = (check, ...lines) => expectError(check, SubstituteException, lines.join("\n"));

describe("checking calls", () => {
  beforeEach(() => {
    sub.add(1, 2);
    sub.add(1, 3);
  });

  it.each([undefined, null, 2, { atLeast: 2 }, { atMost: 2 }, { atLeast: 1, atMost: 3 }])(
    "received(%p) passes for two calls",
    (count) => {
      expect(sub.received(count).add(1, Arg.any())).toBeTruthy();
    },
  );

  it.each([
    [0, "0 times"],
    [1, "1 time"],
    [3, "3 times"],
    [{ atLeast: 3 }, "at least 3 times"],
    [{ atMost: 1 }, "at most 1 time"],
    [{ atLeast: 3, atMost: 4 }, "3 to 4 times"],
  ])("received(%p) fails for two calls", (count, words) => {
    expectFailure(
      () => sub.received(count).add(Arg.all()),
      `Expected add(Arg.all()) ${words}, but 2 of 2 calls matched:`,
      "  add(1, 2)   matched",
      "  add(1, 3)   matched",
    );
  });

  it("marks the calls that matched, and where the others differ", () => {
    sub.didNotReceive().add(2, 2);
    expectFailure(
      () => sub.didNotReceive().add(1, 2),
      "Expected add(1, 2) 0 times, but 1 of 2 calls matched:",
      "  add(1, 2)   matched",
      "  add(1, 3)   argument 2: expected 2, got 3",
    );
    expect(thrownBy(() => sub.received().add()).name).toBe("SubstituteException");
  });

  it("is not changed by checking, and a kept check can be used again", () => {
    const once = sub.received(1);
    once.add(1, 2);
    once.add(1, 3);
    expect(callsOf(sub.add)).toHaveLength(2);
  });

  it("tells two dates or maps apart", () => {
    sub.at(new Date(0), new Map([[1, 1]]));
    sub.received().at(new Date(0), new Map([[1, 1]]));
    expect(() => sub.received().at(new Date(1e12), Arg.any())).toThrow("argument 1: expected Date(2001");
    expect(() => sub.received().at(Arg.any(), new Map([[1, 2]]))).toThrow("argument 2 at get(1)");
  });

  it("takes another member of the substitute as an argument", () => {
    expect(() => sub.received().add(sub.value)).toThrow("Expected add([Substitute value]) at least 1 time");
    sub.add(sub.value);
    sub.received(1).add(sub.value);
  });

  it("runs Arg.do for each call that matched", () => {
    const seen = spy();
    sub.received().add(Arg.do(seen), 3);
    expect(callsOf(seen)).toStrictEqual([[1]]);
  });

  it("follows a path", () => {
    sub.db.open("a");
    void sub.db.name;
    sub.received(1).db.open("a");
    sub.didNotReceive().db.close();
    expect(() => sub.received().db.open("b")).toThrow("Expected db.open('b') at least 1 time");
  });

  it("checks a substitute for a bare function", () => {
    expectFailure(() => sub.received()(1), "Expected substitute(1) at least 1 time, but there were no calls.");
  });

  it("can be awaited or returned from a test", async () => {
    const check = sub.received().add;
    expect((await check) === check).toBe(true);
  });

  it.each([
    [-1, "a whole count from 0, but got -1"],
    [1.5, "a whole count from 0, but got 1.5"],
    ["1", "a whole count from 0, but got '1'"],
    [{ atMost: NaN }, "a whole count from 0, but got { atMost: NaN }"],
    [{ atLeast: 2, atMost: 1 }, "atLeast to be no more than atMost, but got { atLeast: 2, atMost: 1 }"],
    [{ atLeast: 1, atmost: 1 }, "only atLeast and atMost, but got { atLeast: 1, atmost: 1 }"],
    [{}, "a range that can fail, but got {}"],
  ])("refuses the count %p", (count, rest) => {
    expectError(
      () => sub.received(count),
      TypeError,
      `received() needs ${rest}. Write received(2) or received({ atLeast: 1, atMost: 3 }).`,
    );
  });

  it("refuses an argument after Arg.all()", () => {
    expect(() => sub.received().add(Arg.all(), 9)).toThrow("add() needs Arg.all() to come last");
  });
});

describe("received().member, which may be a whole check or the start of one", () => {
  /** The failures that a check leaves as unhandled rejections. */
  function leftUnhandled(check) {
    const unhandled = new Set();
    const reject = runner.spyOn(Promise, "reject").mockImplementation((error) => {
      unhandled.add(error);
      return { catch: () => unhandled.delete(error) };
    });
    try {
      const results = [check()].flat();
      const left = [...unhandled];
      // A call withdraws what is left, so that it does not fail this run.
      if (left.length) for (const result of results) outcomeOf(result);
      return left;
    } finally {
      reject.mockRestore();
    }
  }

  it("neither read nor called: every positive check throws at once", () => {
    sub.stubbed().returns(1);
    for (const key of ["member", "stubbed"]) {
      expectFailure(() => sub.received()[key], `Expected ${key} at least 1 time, but it was never read or called.`);
      expect(() => sub.received()[key]()).toThrow(SubstituteException);
      expect(leftUnhandled(() => [sub.didNotReceive()[key], sub.didNotReceive()[key]()])).toStrictEqual([]);
    }
  });

  it("read only: the check on reads is decided at once, and a check on calls fails", () => {
    void [sub.member, sub.member];
    expect(leftUnhandled(() => sub.received(2).member)).toStrictEqual([]);
    expectFailure(() => sub.received(1).member, "Expected member 1 time, but it was read 2 times.");
    expectFailure(() => sub.didNotReceive().member, "Expected member 0 times, but it was read 2 times.");
    expectFailure(() => sub.received().member(), "Expected member() at least 1 time, but there were no calls.");
  });

  it("called only: a call is a read too, and a wrong count with no call after it is left as a rejection", () => {
    sub.member(1);
    expect(leftUnhandled(() => [sub.received(1).member, sub.didNotReceive().member(2)])).toStrictEqual([]);
    const [failure] = leftUnhandled(() => sub.didNotReceive().member);
    expect([failure.constructor, failure.message]).toStrictEqual([
      SubstituteException,
      "Expected member 0 times, but it was read 1 time.",
    ]);
    expect(firstFrameOf(failure)).toMatch(/checking\.spec\.ts/);
  });

  it("read and called: each form counts its own kind", () => {
    void sub.member;
    sub.member();
    expect(leftUnhandled(() => [sub.received(2).member, sub.received(1).member()])).toStrictEqual([]);
    expect(leftUnhandled(() => sub.received(1).member)).toHaveLength(1);
    expect(() => sub.received(2).member()).toThrow(SubstituteException);
  });

  it("a stubbed method that was read but not called was not received", () => {
    sub.handler().returns(1);
    void sub.handler;
    expect(leftUnhandled(() => sub.didNotReceive().handler())).toStrictEqual([]);
  });

  it("a path that goes on, by a member or a write, settles the doubt", () => {
    sub.db.port = sub.db.host;
    expect(leftUnhandled(() => [sub.received(1).db.host, (sub.received(1).db.port = Arg.any())])).toStrictEqual([]);
    expect(leftUnhandled(() => sub.received(1).db)).toHaveLength(1);
  });
});

describe("checking writes", () => {
  it("counts each property's own", () => {
    sub.a = 1;
    sub.b = 1;
    sub.b = { n: 2 };
    sub.received(1).b = 1;
    sub.received(2).b = Arg.any();
    sub.didNotReceive().c = 1;
    expectFailure(
      () => (sub.received().b = { n: 3 }),
      "Expected b = { n: 3 } at least 1 time, but 0 of 2 writes matched:",
      "  b = 1          value: expected { n: 3 }, got 1",
      "  b = { n: 2 }   value at n: expected 3, got 2",
    );
    expect(sub.b).toStrictEqual({ n: 2 });
  });

  it("runs Arg.do for each write that matched", () => {
    const seen = spy();
    sub.pair = [1, "a"];
    sub.pair = [2, "b"];
    sub.received(1).pair = [Arg.do(seen), "b"];
    expect(callsOf(seen)).toStrictEqual([[2]]);
  });
});

describe("a check on what the substitute cannot see", () => {
  const unrecorded = (key) =>
    `Calls to ${key} are not recorded, since it was set to a value. Set it to a spy() and use callsOf(), or stub the call: ${key}().mimicks(fn).`;

  it("refuses calls to a plain function that was supplied, written or returned", () => {
    sub = Substitute.for({ supplied: () => 1 });
    sub.written = () => 1;
    sub.replaced = () => 1;
    sub.returned.returns(() => 1);
    sub.replaced = null;
    for (const key of ["supplied", "written", "replaced", "returned"])
      expectError(() => sub.didNotReceive()[key](), TypeError, unrecorded(key));
  });

  it("sees the calls of spies that were written, replaced or not", () => {
    sub.other = spy();
    sub.other(1);
    for (const fn of [spy(), spy()]) (sub.handler = fn)(1);
    sub.received(2).handler(1);
    sub.empty = undefined;
    expect(sub.didNotReceive().empty()).toBeTruthy();
  });

  it("refuses a path through a value", () => {
    sub = Substitute.for({ supplied: {} });
    sub.child.returns(Substitute.for());
    const message = (key) => `${key}.x cannot be checked, since ${key} was set to a value. Check that value itself.`;
    expectError(() => sub.didNotReceive().child.x(), TypeError, message("child"));
    expectError(() => (sub.didNotReceive().supplied.x = 1), TypeError, message("supplied"));
  });

  it("refuses a method that may have been called through call, apply or bind", () => {
    sub.f.call({}, 1);
    const message = "f.call() was called before f was known to be a method. Stub it first: f(Arg.all()).returns(…).";
    expectError(() => sub.didNotReceive().f(1), TypeError, message);
    expectError(() => callDetailsOf(sub.f), TypeError, message);
    expectError(() => callsOf(sub.f), TypeError, message);
    expectError(() => waitForCall(sub.f), TypeError, message);
  });
});

describe("a check on a nested stand-in", () => {
  const message = (owner, name) =>
    `${owner}.${name}() checks nothing: only the substitute itself has ${name}(). Write substitute.${name}().${owner}…, or use callsOf(). If ${name} is a member of your type, stub it with Substitute.configure().`;

  it("is refused, whatever follows it", () => {
    expectError(() => sub.users.received().save(1), TypeError, message("users", "received"));
    expectError(() => sub.find(1).didNotReceive().name, TypeError, message("find(1)", "didNotReceive"));
    expectError(() => (sub.a.b.received(1).name = 1), TypeError, message("a.b", "received"));
    expectError(() => sub.save.received()(1), TypeError, message("save", "received"));
  });

  it("is an ordinary call, which can be printed, stubbed and checked, if nothing follows it", () => {
    expect(sub.inbox.received(7).toJSON).toBeDefined();
    for (const args of [["a"], [{ id: 1 }], [1, 2]]) sub.metrics.received(...args).count();
    for (const range of [{ atLeast: 1 }, { atMost: 1 }])
      expect(() => sub.metrics.received(range).count()).toThrow("checks nothing");
    sub.received(1).inbox.received(7);
    sub.inbox.received(1).returns({ id: 1 });
    Substitute.configure(sub).mail.received().count.returns(2);
    sub.post.received.count.returns(3);
    sub.box.received = () => ({ id: 4 });
    Substitute.disableFor(sub).received().id.returns(5);
    expect([
      sub.inbox.received(1).id,
      sub.mail.received().count,
      sub.post.received.count,
      sub.box.received().id,
      Substitute.disableFor(sub).received().id,
    ]).toStrictEqual([1, 2, 3, 4, 5]);
  });
});

describe("Substitute.inOrder", () => {
  let other;
  beforeEach(() => {
    other = Substitute.for();
    sub.open("db");
    other.run(1);
    sub.unnamed();
    sub.close();
  });

  it("passes for the calls to the members named, across substitutes, and records nothing", () => {
    Substitute.inOrder(() => {
      sub.open("db");
      other.run(Arg.any());
      sub.close();
    });
    sub.received(1).open;
    expect([callsOf(sub.open), callsOf(other.run)]).toStrictEqual([[["db"]], [[1]]]);
  });

  it.each([
    [
      () => [other.run(1), sub.open("db")],
      "2 calls in order, but call 1",
      "  1. open('db')   expected run(1)",
      "  2. run(1)",
    ],
    [
      () => [sub.open("db"), other.run(2)],
      "2 calls in order, but call 2",
      "  1. open('db')   matched",
      "  2. run(1)       argument 1: expected 2, got 1",
    ],
    [
      () => [sub.close(), sub.close()],
      "2 calls in order, but call 2",
      "  1. close()     matched",
      "  2. (no call)   expected close()",
    ],
    [
      () => [other.close(), sub.close()],
      "2 calls in order, but call 1",
      "  1. close()   expected close() on another substitute",
    ],
  ])("points at the first call that differs (%#)", (block, head, ...rows) => {
    expectFailure(() => Substitute.inOrder(block), `Expected ${head} differs:`, ...rows);
  });

  it("fails on a further call to a member that is named, and shows the calls near it", () => {
    for (let n = 0; n < 31; n++) sub.tick(n);
    const lines = thrownBy(() =>
      Substitute.inOrder(() => Array.from({ length: 30 }, (_, n) => sub.tick(n))),
    ).message.split("\n");
    expect([lines[1], lines.at(-1)]).toStrictEqual([
      "  21. tick(20)   matched",
      "  31. tick(30)   expected no more calls",
    ]);
  });

  it.each([
    ["a stand-in", () => Substitute.for()],
    ["a stubbed substitute", () => Substitute.for({ table: spy(() => Substitute.for()) })],
    ["a literal", () => mock({ table: spy(() => ({ insert: spy() })) })],
    ["a deep mock", () => mock.deep()],
    ["a chain that can be awaited", () => mock.chain(spy())],
  ])("follows a call to %s that it gave", (_, make) => {
    const db = make();
    db.table("a").insert(1);
    Substitute.inOrder(() => db.table(Arg.any()).insert(1));
    expect(() => Substitute.inOrder(() => db.table("a").insert(2))).toThrow("argument 1: expected 2, got 1");
    expect(() => Substitute.inOrder(() => db.table("b").other(1))).toThrow("expected 'b', got 'a'");
    expect(() => Substitute.inOrder(() => [db.table("a").insert(1), db.table("a").insert(1)])).toThrow("(no call)");
  });

  it("takes a construction, and a call that gave a promise", () => {
    const m = mock({ Client: spy(), load: spy(async () => 1) });
    void [new m.Client(1), m.load()];
    Substitute.inOrder(() => (new m.Client(1), m.load()));
    expect(() => Substitute.inOrder(() => new m.Client(2))).toThrow(SubstituteException);
  });

  it("takes spies too, and runs no behaviour", () => {
    const [ran, m] = [spy(), mock({ log: spy(() => ran()) })];
    m.log();
    clearCalls(ran);
    Substitute.inOrder(() => [sub.close(), m.log()]);
    expect([callsOf(m.log).length, callsOf(ran)]).toStrictEqual([1, []]);
  });

  it.each([
    [1, /needs a function, but got 1\. Write Substitute\.inOrder/],
    [() => undefined, /^Substitute\.inOrder\(\) needs a block that names a call, .* Call the substitutes in it/],
    [
      async () => {
        await 1;
        sub.close();
      },
      /needs a synchronous block, .* Await the code under test first/,
    ],
    [() => (sub.close(), Promise.reject(new Error("late"))), /needs a synchronous block/],
    [
      () => sub.received().close(),
      /^received\(\) cannot be used inside Substitute\.inOrder\(\)\. Write just the calls/,
    ],
    [() => sub.didNotReceive().close(), /^didNotReceive\(\) cannot be used inside/],
    [() => Substitute.inOrder(() => sub.close()), /^Substitute\.inOrder\(\) cannot be used inside/],
    [
      () => (sub.a = 1),
      /^Substitute\.inOrder\(\) checks calls, but the block assigns a\. Use timelineOf\(\) for writes\.$/,
    ],
    [() => sub.open(Arg.all(), 1), /^open\(\) needs Arg\.all\(\) to come last/],
    [() => [sub.close(), Substitute.for({ plain() {} }).plain()], /^Calls to plain are not recorded/],
  ])("refuses a bad block, and leaves no mode on (%#)", async (block, message) => {
    const error = thrownBy(() => Substitute.inOrder(block));
    expect([error.constructor, error.message, firstFrameOf(error)]).toStrictEqual([
      TypeError,
      expect.stringMatching(message),
      expect.stringMatching(/checking\.spec\.ts/),
    ]);
    await Promise.resolve();
    sub.close();
    sub.received(2).close();
  });
});
