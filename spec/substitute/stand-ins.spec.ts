import { inspect } from "node:util";
import {
  Arg as RootArg,
  callOrderOf,
  callsOf,
  clearCalls,
  missesOf,
  mock,
  recordsOf,
  timelineOf,
  unusedOf,
  waitForCall,
  writesOf,
} from "testquad";
import { Arg, Substitute } from "testquad/substitute";
import { mismatch, thrownBy } from "../support";

let sub;
beforeEach(() => {
  sub = Substitute.for();
});

describe("what was never configured", () => {
  it("can be read, called, chained and constructed", () => {
    new sub.a.B(1).c().d = 2;
    expect(timelineOf(sub)).toStrictEqual(["a.B(1)", "a.B(1).c()", "a.B(1).c().d = 2"]);
  });

  it("is the same stand-in for the same path", () => {
    expect([
      sub.a === sub.a,
      sub.f(1, 2) === sub.f(1, 2),
      sub.f(1) === sub.f(1, 2),
      sub.f(0) === sub.f(-0),
      sub.f(1) === sub.f(2),
    ]).toStrictEqual([true, true, false, false, false]);
  });

  it("is taken for no promise, matcher or iterable", async () => {
    for (const value of [sub, sub.a, sub.f()]) {
      expect((await value) === value).toBe(true);
      expect(thrownBy(() => expect("x").toEqual(value)).message).toMatch(/expected/i);
      expect([value[Symbol.iterator], value[Symbol.for("mine")], value.$$typeof]).toStrictEqual([
        undefined,
        undefined,
        undefined,
      ]);
    }
  });

  it("converts to a readable string, without a trace", () => {
    const result = sub.db.find(1);
    expect([`${sub}`, "" + result, inspect({ result })]).toStrictEqual([
      "[Substitute]",
      "[Substitute db.find(1)]",
      "{ result: [Substitute db.find(1)] }",
    ]);
    expect(timelineOf(sub)).toStrictEqual(["db.find(1)"]);
    expect([result.toString(), result.valueOf()]).toStrictEqual(["[Substitute db.find(1)]", "[Substitute db.find(1)]"]);
  });

  it("has no length when it is a call's result", () => {
    sub.items.length.returns(2);
    expect([sub.list().length, sub.items.length]).toStrictEqual([undefined, 2]);
  });

  it("hides only calls.all from a member called calls", () => {
    sub.calls.count().returns(1);
    sub.db.all().returns(2);
    sub.mock.other.returns(3);
    sub.db.results.returns(4);
    expect([sub.calls.all, sub.calls.count(), sub.db.all(), sub.mock.other, sub.db.results]).toStrictEqual([
      undefined,
      1,
      2,
      3,
      4,
    ]);
  });

  it("is in the substitute only once it is configured or written", () => {
    void sub.read;
    sub.stubbed.returns(1);
    sub.written = 1;
    expect(["read" in sub, "stubbed" in sub, "written" in sub, Object.keys(sub)]).toStrictEqual([
      false,
      true,
      true,
      ["written"],
    ]);
  });
});

describe("call, apply and bind", () => {
  it("work on a known method, with any this", () => {
    const self = {};
    sub.add(Arg.all()).mimicks((a, b) => a + b);
    expect([sub.add.call(self, 1, 2), sub.add.apply(self, [2, 2]), sub.add.bind(self, 2)(3)]).toStrictEqual([3, 4, 5]);
    expect(recordsOf(sub.add).map((call) => call.thisValue)).toStrictEqual([self, self, self]);
  });

  it("work on an unknown member, with its owner or nothing as this", () => {
    const bound = sub.a.bind(sub);
    sub.a(1).returns("late");
    sub.b.call(null, 2);
    expect([bound(1), timelineOf(sub)]).toStrictEqual(["late", ["b(2)", "a(1)"]]);
  });

  it("are otherwise ordinary methods", () => {
    sub.rpc.call("ping").returns("pong");
    sub.changes.apply().returns("done");
    sub.bind(null).returns("root");
    sub.rpc.call(null);
    expect([sub.rpc.call("ping"), sub.changes.apply(), sub.bind(null), callsOf(sub.rpc.call)]).toStrictEqual([
      "pong",
      "done",
      "root",
      [[null], ["ping"]],
    ]);
  });
});

describe("the root entry's queries", () => {
  it("share one Arg", () => {
    expect(Arg).toBe(RootArg);
  });

  it("read calls, writes and order", () => {
    sub.add(1, 2);
    sub.mode = "hex";
    sub.clear();
    expect([callsOf(sub.add), writesOf(sub, "mode"), callOrderOf(sub.clear, sub.add)]).toStrictEqual([
      [[1, 2]],
      ["hex"],
      [sub.add, sub.clear],
    ]);
    expect(timelineOf(sub)).toStrictEqual(["add(1, 2)", "mode = 'hex'", "clear()"]);
  });

  it("list unconfigured reads and calls as misses", () => {
    sub.find(1).returns(Substitute.for().other());
    sub.known.returns(1);
    sub.open().close().returns(1);
    void [
      sub.first,
      sub.known,
      sub.find(1),
      sub.find(2),
      sub.open(),
      sub.a.b,
      sub.find(2),
      sub.first,
      sub.toJSON,
      sub.late(1),
      sub.lateToo,
    ];
    sub.late(1).returns(1);
    sub.lateToo.returns(1);
    callsOf(sub.asked);
    expect(missesOf(sub)).toStrictEqual(["first", "find(2)", "a", "a.b", "late(1)", "lateToo"]);
  });

  it("list stubs never used", () => {
    sub.find(1).returns(1);
    sub.find(Arg.any()).returns(2);
    sub.db.port.returns(1);
    sub.name.returns("a");
    void [sub.find(2), sub.name];
    expect(unusedOf(sub)).toStrictEqual(["find(1)", "db.port"]);
  });

  it("clear calls, reads and writes, and keep stubs", () => {
    sub.next().returns(1, 2);
    sub.a = [sub.next(), sub.b, sub.f().g()];
    clearCalls(sub);
    sub.didNotReceive().b;
    expect([timelineOf(sub), missesOf(sub), sub.next()]).toStrictEqual([[], [], 2]);
  });

  it("wait for a call, but not for the one that configures", async () => {
    const wait = waitForCall(sub.f);
    sub.f("configuring").returns(1);
    setTimeout(() => sub.f("real"), 1);
    expect(await wait).toStrictEqual(["real"]);
  });

  it("wait for a call to a supplied spy under a stub", async () => {
    sub = Substitute.for({ f: mock(() => 1) });
    Substitute.configure(sub).f(0).returns(0);
    const wait = waitForCall(sub.f);
    sub.f(1);
    expect(await wait).toStrictEqual([1]);
  });

  it("reach a substitute inside a mock, which then has its path", () => {
    const app = mock({ repo: sub, alias: Substitute.for().member });
    sub.save(1);
    expect([timelineOf(app), `${sub}`, `${app.alias}`]).toStrictEqual([
      ["repo.save(1)"],
      "[Substitute repo]",
      "[Substitute member]",
    ]);
  });

  it("Arg.like looks into a substitute without a trace", () => {
    sub.id.returns(1);
    expect([mismatch(Arg.like({ id: 1, other: undefined }), sub), missesOf(sub)]).toStrictEqual([undefined, []]);
    sub.didNotReceive().id;
  });
});
