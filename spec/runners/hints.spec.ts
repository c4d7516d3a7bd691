import * as extended from "#extended";
import { inspect } from "node:util";
import {
  Arg,
  callsOf,
  cases,
  clearCalls,
  mock,
  rejects,
  resolves,
  returns,
  returnsThis,
  spy,
  throws,
  when,
} from "testquad";
import { Substitute } from "testquad/substitute";
import { isJest, runner, thrownBy } from "../support";
import { countKept } from "../garbage";
import { begin, beginWith, caught, linesOf, scenario, withoutSites } from "./scenario";

describe("the lines under a failed test", () => {
  scenario("put the likeliest cause first", async () => {
    const end = await begin();
    const app = mock({
      mailer: { send: resolves(true) },
      price: cases(when(["tea"], returns(3)), returns(0)),
      config: mock(),
      repo: { find: when([1], returns("a")) },
      sub: Substitute.for(),
    });
    app.sub.load(1).returns("a");
    app.price("air");
    void app.config.region;
    app.sub.load(2);
    caught(() => app.repo.find(2));
    expect((await end()).map(withoutSites)).toStrictEqual([
      "repo.find(2) matched no case, and the error was caught.",
      "  when(1)   argument 1: expected 1, got 2",
      "sub.load(2) matched no stub.",
      "  load(1)   argument 1: expected 1, got 2",
      "price('air') matched no case, so the fallback answered.",
      "  when('tea')   argument 1: expected 'tea', got 'air'",
      "config.region was read, but is not set.",
      "mailer.send was stubbed, but never called.",
    ]);
  });

  scenario("are none where all went as declared", async () => {
    const body = () => {
      const m = mock({
        f: cases(when([1], returns(1)), returns(0)),
        bare: spy(),
        lambda: () => 1,
        next: returns(1, 2),
      });
      void [m.f(2), m.f(1), m.f(3), m.next(), m.next(), m.next(), m.then, m.toJSON];
      m.bare.mockImplementation().mockImplementationOnce();
      mock.deep().a.b().c();
      mock.of(EventTarget).dispatchEvent();
      mock.chain().where().run();
      extended.mockDeep({ fallbackMockImplementation: () => 1 }).a.b();
      Substitute.for().log("a");
    };
    expect(await linesOf(body)).toStrictEqual([]);
  });

  scenario("show a call that threw as it was made", async () => {
    const order = { id: 2 };
    const body = () => [caught(() => when([{ id: 1 }], spy())(order)), (order.id = 1)];
    expect((await linesOf(body))[0]).toBe("spy({ id: 2 }) matched no case, and the error was caught.");
  });

  scenario("outlast a clear", async () => {
    const body = () => {
      const [m, sub] = [mock({ used: returns(1) }), Substitute.for()];
      void [m.used(), m.age, sub.size];
      clearCalls();
      runner.resetAllMocks();
    };
    expect(await linesOf(body)).toStrictEqual(["size was read, but is not set.", "age was read, but is not set."]);
  });

  scenario(
    "tell of a shared mock what this test did to it, and no more",
    async () => {
      const shared = mock({ f: cases(when([1], returns(1)), returns(0)), never: returns(1) });
      await linesOf(() => [shared.a, shared.b, shared.f(5)]);
      expect(await linesOf(() => [shared.b, shared.f(2)])).toStrictEqual([
        "f(2) matched no case, so the fallback answered.",
        "  when(1)   argument 1: expected 1, got 2",
        "b was read, but is not set.",
      ]);
    },
    2,
  );

  scenario("put the body's stubs before a hook's", async () => {
    const [end] = await beginWith(() => mock({ early: returns(1) }));
    mock({ late: returns(1) });
    expect((await end()).join().match(/^late|\bearly/g)).toStrictEqual(["late", "early"]);
  });

  scenario(
    "are ten at most, and say each thing once",
    async () => {
      const reads = (count) => () => {
        const m = mock();
        for (let n = 0; n < 3 * count; n++) void (n < count ? mock() : m)[`k${n % count}`];
      };
      expect(await linesOf(reads(5))).toHaveLength(5);
      expect((await linesOf(reads(10))).at(-1)).toBe("k0 was read, but is not set.");
      expect((await linesOf(reads(12))).slice(8)).toStrictEqual(["k3 was read, but is not set.", "… and 3 more."]);
      expect((await linesOf(reads(5000))).at(-1)).toBe("… and 191 more.");
    },
    4,
  );

  scenario("keep a caught error after any number of other misses", async () => {
    const body = () => {
      const [m, sub] = [mock(), Substitute.for()];
      sub.f(-1).returns(1);
      for (let n = 0; n < 1000; n++) void [sub.f(n), m[n]];
      caught(() => mock.strict().port);
    };
    expect((await linesOf(body))[0]).toBe("port was read, but is not set, and the error was caught.");
  });

  scenario("keep room for others after one method's misses, and after much set-up", async () => {
    const body = () => {
      const sub = Substitute.for();
      for (let n = 0; n < 300; n++) sub.f(n).returns(1);
      for (let n = 0; n < 300; n++) sub.f(n);
      const price = cases(when([-1], returns(1)), returns(0));
      for (let n = 0; n < 300; n++) price(n);
      void mock().last;
    };
    expect((await linesOf(body)).slice(4)).toStrictEqual(["last was read, but is not set."]);
  });

  scenario("show the cases nearest to the call", async () => {
    const ids = ["ada-1", "bob-1", "cy-27", "dan-9", "eve-1", "bob-7"];
    const body = () => caught(() => cases(...ids.map((id) => when([id], spy())))("bob-9"));
    expect((await linesOf(body)).slice(1, 4).map((line) => line.split("'")[1])).toStrictEqual([
      "bob-1",
      "dan-9",
      "bob-7",
    ]);
  });

  scenario("show a case that only prints as the call does", async () => {
    const keys = [1, 2, 3, Symbol("key")];
    const body = () => caught(() => cases(...keys.map((key) => when([key], spy())))(Symbol("key")));
    expect((await linesOf(body))[3]).toContain("when(Symbol(key))");
  });

  scenario(
    "say no more of a function's unused cases, once a call has missed them all",
    async () => {
      const body = () => {
        const find = cases(...[11, 12, 13, 24, 25].map((id) => when([id], spy())));
        void [find(25), find(10)];
      };
      expect(await linesOf(() => caught(body))).toHaveLength(4);
      expect(await linesOf(body)).toStrictEqual([]);
    },
    2,
  );
});

describe("what the error says is not repeated", () => {
  const find = () => mock({ find: cases(when([1], returns(1)), when([3], returns(1))) }).find(2);

  scenario.each([
    ["itself", (error) => error],
    ["a cause", (error) => new Error("failed", { cause: error })],
    ["one of several", (error) => new AggregateError([error])],
    ["text", (error) => `\x1b[31m${error.message.replace("no", "\x1b[39mno")}`],
  ])("our own error, as %s", async (_, wrap) => {
    const body = () => {
      throw wrap(caught(find));
    };
    expect(await linesOf(body)).toStrictEqual([]);
  });

  scenario("an error that is its own cause, or no error at all", async () => {
    const error = new Error("loop");
    error.cause = error;
    expect(
      await linesOf(() => mock().a, Object.assign(error, { errors: [null, 1, Symbol(), { errors: 1 }] })),
    ).toStrictEqual(["a was read, but is not set."]);
  });

  scenario(
    "a check that a stub was called",
    async () => {
      const sub = Substitute.for();
      expect(await linesOf(() => expect(mock({ send: returns(1) }).send).toHaveBeenCalled())).toStrictEqual([]);
      expect(await linesOf(() => expect(returns(1)).toHaveBeenCalled())).toStrictEqual([]);
      expect(await linesOf(() => [sub.send(1).returns(1), sub.received().send(1)])).toStrictEqual([]);
      expect(await linesOf(() => [sub.put(1).returns(1), sub.received().putAll(2)])).toStrictEqual([
        "put(1) was stubbed, but never called.",
      ]);
    },
    4,
  );

  scenario("but what a check on the same spy leaves out is told", async () => {
    const body = () => {
      const { next } = mock({ next: returns(1, 2) });
      next();
      expect(next).toHaveBeenCalledTimes(2);
    };
    expect(await linesOf(body)).toStrictEqual(["next gave only 1 of its 2 results."]);
  });
});

describe("an unused stub", () => {
  const UNCALLED = ["f was stubbed, but never called."];

  scenario.each([
    ["returns", () => returns()],
    ["resolves", () => resolves(1, 2)],
    ["rejects", () => rejects(1)],
    ["throws", () => throws(1)],
    ["returnsThis", () => returnsThis()],
    ["spy", () => spy(() => 1)],
    ["a sequence", () => spy(throws(1), returns(1, 2))],
    ["cases", () => cases(when([1], returns(1)), returns(0))],
    ["a verb", () => spy().mockReturnValue(1)],
    ["a queue", () => spy().mockReturnValueOnce(1).mockReturnValueOnce(2)],
    ["mockReturnThis", () => spy().mockReturnThis()],
    ["a behaviour in a verb", () => spy().mockImplementation(returns(1))],
  ])("is told once: %s", async (_, make) => {
    expect(await linesOf(() => mock({ f: make() }))).toStrictEqual(UNCALLED);
  });

  scenario.each([
    ["returns", () => returns(1, 2, 3), 2, "f gave only 2 of its 3 results."],
    ["a sequence", () => spy(returns(1), throws(1)), 1, "f gave only 1 of its 2 results."],
    ["an inner sequence", () => when([0], resolves(1, 2)), 1, "f(0) gave only 1 of its 2 results."],
    [
      "a case",
      () => cases(when([0], spy()), when([1], returns(1))),
      1,
      "f(1) was stubbed, but other stubs took the calls.",
    ],
    [
      "a fallback",
      () => cases(when([0], spy()), throws(1)),
      1,
      "f was called, but has a throws() that was never used.",
    ],
    [
      "a queue",
      () => spy().mockReturnValueOnce(1).mockResolvedValueOnce(2),
      1,
      "f was called, but has a mockResolvedValueOnce() that was never used.",
    ],
  ])("is told where others were used: %s", async (_, make, calls, line) => {
    const body = () => {
      const m = mock({ f: make() });
      for (let n = 0; n < calls; n++) m.f(0);
    };
    expect(await linesOf(body)).toStrictEqual([line]);
  });

  scenario("counts a sequence that was begun again as far as it got", async () => {
    const body = () => {
      const next = returns(1, 2, 3);
      void [next(), next(), next.mockReset(), next()];
    };
    expect(await linesOf(body)).toStrictEqual(["spy gave only 2 of its 3 results."]);
  });

  scenario("is one that was made after the last call, too", async () => {
    const body = () => {
      const { f } = mock({ f: spy() });
      f();
      f.mockReturnValue(1);
    };
    expect(await linesOf(body)).toStrictEqual(["f was stubbed, but never called after that."]);
  });

  scenario("is the end of a chain that nothing awaited", async () => {
    expect(await linesOf(() => mock({ query: mock.chain(resolves([])) }).query.where())).toStrictEqual([
      "query.then was stubbed, but never called: nothing awaited it.",
    ]);
  });

  scenario("is found among thousands that were used, which are not kept", async () => {
    const end = await begin();
    mock({ f: returns(1) });
    const used = Array.from({ length: 5000 }, (_, n) => new WeakRef(returns({ n })()));
    expect(await countKept(used)).toBeLessThan(100);
    expect((await end()).map(withoutSites)).toStrictEqual(UNCALLED);
  });
});

describe("a substitute", () => {
  const linesOfSub = (body) => linesOf(() => body(Substitute.for()));

  scenario("tells of its stubs", async () => {
    const body = (sub) => {
      sub.name.returns("a");
      sub.next().returns(1, 2);
      Substitute.configure(sub).user(1).save(Arg.any()).mimicks(resolves(1));
      sub.next();
    };
    expect(await linesOfSub(body)).toStrictEqual([
      "user(1).save(Arg.any()) was stubbed, but never called.",
      "next() gave only 1 of its 2 results.",
      "name was stubbed, but never read.",
    ]);
  });

  scenario("shows a call of the substitute itself", async () => {
    expect((await linesOfSub((sub) => [sub(1).returns(1), sub(2)]))[1]).toBe(
      "  spy(1)   argument 1: expected 1, got 2",
    );
  });

  scenario("takes no set-up, check or query for a miss", async () => {
    const body = (sub) => {
      sub.f(1).returns(1);
      sub.f(2).returns(2);
      sub.a.b.returns(1);
      sub.g.mockReturnValue(1);
      void [sub.f(1), sub.f(2), sub.a.b, sub.g(), sub.f, callsOf(sub.h), sub.received().f(1), (sub.c.d = 1)];
      expect(sub.i).not.toHaveBeenCalled();
    };
    expect(await linesOfSub(body)).toStrictEqual([]);
  });

  scenario("tells of the end of a path that was read, and not of what a printer reads", async () => {
    const body = (sub) => {
      sub.user(1).age.returns(3);
      void [sub.config.region, sub.config.region, sub.user(1).age, sub.user(1).name, sub.constructor.name];
      inspect(sub.user(1));
      thrownBy(() => expect([sub.user(1), sub.other(2)]).toStrictEqual(1));
    };
    expect(await linesOfSub(body)).toStrictEqual([
      "user(1).name was read, but is not set.",
      "config.region was read, but is not set.",
    ]);
  });

  scenario(
    "shows a call beside a stub that leads further, or that a real object stands behind",
    async () => {
      expect(await linesOfSub((sub) => [sub.user(1).age.returns(3), sub.user(2)])).toStrictEqual([
        "user(2) matched no stub.",
        "  user(1)   argument 1: expected 1, got 2",
      ]);
      const mimicking = (calls) => (sub) => {
        sub.mimick({ f: () => 0 });
        Substitute.configure(sub).f(1).returns(1);
        for (const n of calls) sub.f(n);
      };
      expect((await linesOfSub(mimicking([2])))[0]).toBe("f(2) matched no stub, so the fallback answered.");
      expect(await linesOfSub(mimicking([2, 1]))).toStrictEqual([]);
      const leadingFurther = (sub) => [
        sub.mimick({ f: () => 0 }),
        Substitute.configure(sub).f(1).g.returns(1),
        sub.f(2),
      ];
      expect((await linesOfSub(leadingFurther))[0]).toBe("f(2) matched no stub, so the fallback answered.");
    },
    4,
  );
});

describe("calledWith", () => {
  scenario("shows a call beside each case, and runs no matcher again", async () => {
    const predicate = spy(() => false);
    const body = () => {
      const repo = extended.mock();
      repo.find.calledWith(1, { a: [1] }).mockReturnValue(1);
      repo.find.calledWith(extended.any(), Arg.is(predicate)).mockReturnValue(1);
      repo.find(1, { a: [2] });
    };
    const [head, second, first, ...rest] = (await linesOf(body)).filter((line) => !line.startsWith("spy "));
    expect([head, rest, callsOf(predicate).length]).toStrictEqual(["find(1, { a: [2] }) matched no stub.", [], 1]);
    expect(second).toMatch(/ argument 2: expected Arg\.is\(.*, got { a: \[2\] }$/);
    expect(first).toMatch(/^ {2}calledWith\(1, { a: \[1\] }\) +argument 2 at a\[0\]: expected 1, got 2$/);
  });

  scenario("says so where an equal object was not the same one", async () => {
    const body = () => {
      const repo = extended.mock();
      repo.find.calledWith({ id: 1 }).mockReturnValue(1);
      repo.find({ id: 1 });
    };
    expect((await linesOf(body)).join().includes("compared by identity")).toBe(!isJest);
  });

  scenario("names an unused case by its arguments, once", async () => {
    const body = () => {
      const repo = extended.mock({}, { fallbackMockImplementation: () => 0 });
      repo.find.calledWith(1).mockReturnValue(1);
      repo.load.calledWith(1).mockReturnValueOnce(1).mockResolvedValueOnce(2);
      void [repo.load(1), repo.load(2), repo.other];
    };
    expect(await linesOf(body)).toStrictEqual([
      "load(1) was called, but has a mockResolvedValueOnce() that was never used.",
      "find(1) was stubbed, but never called.",
    ]);
  });

  scenario("gives a reason for a first argument, and none where only a matcher knows it", async () => {
    const body = () => {
      const f = spy();
      f.whenCalledWith(1).mockReturnValue(1);
      f.whenCalledWith(Arg.any("string")).mockReturnValue(1);
      f(2);
    };
    expect((await linesOf(body)).map((line) => line.replace(/ +/g, " ").trim())).toStrictEqual([
      "spy(2) matched no stub.",
      "whenCalledWith(1) argument 1: expected 1, got 2",
      "whenCalledWith(Arg.any('string'))",
    ]);
  });

  scenario(
    "and whenCalledWith do the same",
    async () => {
      const body = (f) => () => {
        const m = mock({ f: f() });
        m.f.whenCalledWith(1, "a").mockReturnValue(1);
        m.f.whenCalledWith(Arg.any("string")).mockReturnValue(1);
        void [m.f("a"), m.f(1, "b")];
      };
      expect(await linesOf(body(spy))).toStrictEqual([
        "f(1, 'b') matched no stub.",
        "  whenCalledWith(1, 'a')              argument 2: expected 'a', got 'b'",
        "  whenCalledWith(Arg.any('string'))   argument 2: expected undefined, got 'b'",
      ]);
      for (const f of [returns, () => spy().mockReturnValue(0)])
        expect((await linesOf(body(f)))[0]).toBe("f(1, 'b') matched no stub, so the fallback answered.");
    },
    3,
  );
});
