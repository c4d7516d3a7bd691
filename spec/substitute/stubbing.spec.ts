import { callDetailsOf, callsOf, missesOf, mock, override, returns, spy, timelineOf } from "testquad";
import Default, { Arg, Argument, Substitute } from "testquad/substitute";
import { expectError, thrownBy } from "../support";

let sub;
beforeEach(() => {
  sub = Substitute.for();
});

describe("stubbing a call", () => {
  it("is there under the default import too", () => {
    expect(Default).toBe(Substitute);
  });

  it("repeats one value, and gives several in turn and then undefined", () => {
    sub.one().returns(1);
    sub.several().returns(1, 2);
    sub.none().returns();
    expect([sub.one(), sub.one(), sub.several(), sub.several(), sub.several(), sub.none()]).toStrictEqual([
      1,
      1,
      1,
      2,
      undefined,
      undefined,
    ]);
  });

  it("resolves, rejects and throws", async () => {
    sub.load().resolves(1, 2);
    sub.fail().rejects("no");
    sub.crash().throws("boom");
    const loads = [sub.load(), sub.load(), sub.load()];
    expect(await Promise.all(loads.map((load) => load.then((value) => [value])))).toStrictEqual([
      [1],
      [2],
      [undefined],
    ]);
    await expect(sub.fail()).rejects.toBe("no");
    expect(thrownBy(() => sub.crash())).toBe("boom");
  });

  it("mimicks with the caller's this and arguments", () => {
    sub.add(Arg.all()).mimicks(function (a, b) {
      return [this === sub, a + b];
    });
    sub.next().mimicks(() => 1, returns(2));
    expect([sub.add(1, 2), sub.add(2, 2), sub.next(), sub.next(), sub.next()]).toStrictEqual([
      [true, 3],
      [true, 4],
      1,
      2,
      undefined,
    ]);
  });

  it("lets the first matching stub win", () => {
    sub.add(1, 3).returns("exact");
    sub.add(Arg.all()).returns("any");
    sub
      .add(
        Arg.is((n) => n === 2),
        2,
      )
      .returns("never");
    expect([sub.add(1, 3), sub.add(2, 2), sub.add()]).toStrictEqual(["exact", "any", "any"]);
  });

  it("matches a missing argument with Arg.any(), and a custom matcher", () => {
    sub.f(Arg.any()).returns(1);
    sub.g(new Argument("even", (n) => n % 2 === 0)).returns(2);
    expect([sub.f(), sub.g(4), String(sub.g(3))]).toStrictEqual([1, 2, "[Substitute g(3)]"]);
  });

  it.each([
    ["an object", (matcher) => ({ a: [matcher] })],
    ["a map", (matcher) => new Map([[1, matcher]])],
    ["a set", (matcher) => new Set([matcher])],
  ])("runs no stub for a call with a matcher inside %s", (_, wrap) => {
    sub
      .f(
        0,
        Arg.is(() => true),
      )
      .returns(1);
    sub.f(0, wrap(Arg.any())).returns(2);
    expect(callsOf(sub.f)).toStrictEqual([]);
  });

  it("takes cyclic arguments, and runs no getter to look for matchers", () => {
    const get = spy();
    const cyclic = Object.defineProperty({}, "a", { get, enumerable: true });
    cyclic.self = cyclic;
    sub.f(cyclic);
    expect([callsOf(sub.f).length, callsOf(get)]).toStrictEqual([1, []]);
  });

  it("does not count the call that it configures, and counts an equal one before it", () => {
    sub.f(1);
    sub.f(2);
    sub.f(1).returns(1);
    expect([callsOf(sub.f), callDetailsOf(sub.f).callCount]).toStrictEqual([[[1], [2]], 2]);
  });

  it("takes back a call that was kept in a variable, however many came after", () => {
    const call = sub.f("kept");
    for (let n = 0; n < 2000; n++) sub.f(1);
    call.returns(1);
    call.returns(2);
    expect([callsOf(sub.f).length, sub.f("kept")]).toStrictEqual([2000, 2]);
  });

  it("runs andDoes callbacks before the result, on each matching call", () => {
    const log = spy();
    sub
      .f(1)
      .throws("no")
      .andDoes((n) => log("first", n))
      .andDoes(log);
    thrownBy(() => sub.f(1));
    sub.f(2);
    expect(callsOf(log)).toStrictEqual([["first", 1], [1]]);
  });

  it("gives another substitute, from returns or resolves", async () => {
    const other = Substitute.for();
    sub.get().returns(other);
    sub.load().resolves(other);
    expect([sub.get() === other, (await sub.load()) === other]).toStrictEqual([true, true]);
  });

  it("keeps destructured methods apart", () => {
    sub.a().returns(1);
    sub.b().returns(2);
    const { a, b } = sub;
    expect([a(), b()]).toStrictEqual([1, 2]);
  });

  it("stubs a bare function and a constructor", () => {
    const made = {};
    sub(1).returns("one");
    new sub.Client(Arg.any()).returns(made);
    expect([sub(1), new sub.Client(1) === made, missesOf(sub)]).toStrictEqual(["one", true, []]);
    sub.received(1)(1);
    new (sub.received(1).Client)(1);
  });

  const names = "schedule toJSON name length mock calls constructor call bind returns caller".split(" ");
  it.each([...names, Symbol("mine")])("stubs a method called %s", (key) => {
    sub[key](1).returns("mine");
    expect(sub[key](1)).toBe("mine");
    const once = sub.received(1);
    once[key](1);
  });

  it.each([
    [() => sub.f().mimicks(1), "mimicks() needs a function, but got 1. To give back a value, use returns(value)."],
    [() => sub.f().returns().andDoes(1), "andDoes() needs a function, but got 1. Write andDoes((...args) => …)."],
    [
      () => sub.f(Arg.all(), 1),
      "f() needs Arg.all() to come last, but got [Arg.all(), 1]. Use Arg.any() for a single argument.",
    ],
    [
      () => Substitute.for(1),
      "Substitute.for() needs an object with the members to set, but got 1. A primitive needs no mock: use it as it is.",
    ],
  ])("refuses bad input (%#)", (action, message) => {
    expectError(action, TypeError, message);
  });
});

describe("stubbing a property or a path", () => {
  it("gives a value a read", async () => {
    sub.one.returns(0);
    sub.several.returns(1, 2);
    sub.computed.mimicks(() => 3);
    sub.ready.resolves(4);
    sub.broken.throws("no");
    expect([sub.one, sub.one, sub.several, sub.several, sub.several, sub.computed, await sub.ready]).toStrictEqual([
      0,
      0,
      1,
      2,
      undefined,
      3,
      4,
    ]);
    expect(thrownBy(() => sub.broken)).toBe("no");
  });

  it("gives the latest write, unless the property is stubbed", () => {
    sub.stubbed.returns(1);
    sub.stubbed = sub.name = sub.a.b = 2;
    expect([sub.stubbed, sub.name, sub.a.b]).toStrictEqual([1, 2, 2]);
  });

  it("configures a whole path, and records none of it", () => {
    sub.a.b.returns(1);
    sub.a.c.returns(2);
    sub.open(Arg.any()).query("x").rows.returns(3);
    sub.open("db").close().returns(4);
    expect([timelineOf(sub), missesOf(sub)]).toStrictEqual([[], []]);
    sub.didNotReceive().a;
    expect([sub.a.b, sub.a.c, sub.open("any").query("x").rows, sub.open().close()]).toStrictEqual([1, 2, 3, 4]);
  });

  it("does not take back the code's own call when a kept stand-in is configured later", () => {
    const connection = sub.connect();
    connection.query().returns(1);
    sub.connect().query();
    connection.close().returns(2);
    sub.received(1).connect();
    expect(timelineOf(sub)).toStrictEqual(["connect()", "connect().query()"]);
  });
});

describe("Substitute.configure", () => {
  it("runs no stub and goes ahead of earlier ones", () => {
    sub.add(Arg.all()).returns(0, 1);
    Substitute.configure(sub).add(1, 3).returns(4);
    expect([callsOf(sub.add), sub.add(1, 3), sub.add(2, 2)]).toStrictEqual([[], 4, 0]);
  });

  it("stubs a property again, without forgetting a read", () => {
    sub.a.returns(1);
    expect(sub.a).toBe(1);
    Substitute.configure(sub).a.returns(2);
    expect(sub.a).toBe(2);
    sub.received(2).a;
    Substitute.configure(sub).a.b.returns(3);
    expect(sub.a.b).toBe(3);
  });

  it("stubs hidden members, which can then be checked", async () => {
    Substitute.configure(sub)
      .then(Arg.all())
      .mimicks((resolve) => resolve(1));
    const iterate = Substitute.configure(sub)[Symbol.iterator];
    iterate().mimicks(() => [2].values());
    Substitute.configure(sub).toString().returns("mine");
    Substitute.configure(sub).returns().returns(3);
    expect([await sub, [...sub], `${sub}`, sub.returns()]).toStrictEqual([1, [2], "mine", 3]);
    sub.received(1).then(Arg.all());
  });

  it("refuses a write", () => {
    expectError(
      () => (Substitute.configure(sub).a = 1),
      TypeError,
      "Substitute.configure() cannot take a write. Write a.returns(value).",
    );
  });

  it.each(["configure", "disableFor"])("%s refuses what is no substitute", (name) => {
    expectError(
      () => Substitute[name]({}),
      TypeError,
      `Substitute.${name}() needs a substitute, but got {}. Make one with Substitute.for<T>().`,
    );
    expectError(
      () => Substitute[name](mock()),
      TypeError,
      `Substitute.${name}() needs a substitute, but got {}. For a mock(), use override().`,
    );
  });
});

describe("Substitute.disableFor", () => {
  it("reaches members that are really called received, didNotReceive or mimick", () => {
    const plain = Substitute.disableFor(sub);
    plain.received(1).returns("mine");
    plain.mimick = 2;
    plain(3);
    expect([plain.received(1), plain.mimick, callsOf(sub)]).toStrictEqual(["mine", 2, [[3]]]);
    sub.received(1).received(1);
  });
});

describe("mimick", () => {
  class Counter {
    #count = 0;
    label = "real";
    add(n) {
      return (this.#count += n);
    }
    get count() {
      return this.#count;
    }
  }

  it("sends unconfigured members to the real object, and records them", () => {
    sub.add(0).returns("stubbed");
    sub.mimick(new Counter());
    const { add } = sub;
    expect([add(2), sub.add(0), sub.count, sub.label, sub.absent, "label" in sub, "absent" in sub]).toStrictEqual([
      2,
      "stubbed",
      2,
      "real",
      undefined,
      true,
      false,
    ]);
    sub.received(1).add(2);
    sub.received(1).label;
    expect(sub.add).toHaveBeenCalledTimes(2);
    expect(missesOf(sub)).toStrictEqual([]);
  });

  it("keeps writes from the real object, and sends the rest of a configured path to it", () => {
    const real = { label: "real", db: { host: "h", port: 1 } };
    sub.mimick(real);
    sub.label = "mine";
    Substitute.configure(sub).db.port.returns(2);
    expect([sub.label, real.label, sub.db.host, sub.db.port]).toStrictEqual(["mine", "real", "h", 2]);
  });

  it("refuses what is no real object", () => {
    expectError(
      () => sub.mimick(),
      TypeError,
      "mimick() needs a real object, but got undefined. Write sub.mimick(new Real()).",
    );
    expect(() => sub.mimick(sub)).toThrow("but got [Substitute]");
  });
});

describe("a literal given to Substitute.for", () => {
  it("supplies members as mock() does, and the rest is fluent", () => {
    const helper = () => 1;
    sub = Substitute.for({
      name: "Ada",
      db: { open: returns(2) },
      helper,
      get upper() {
        return this.name.toUpperCase();
      },
    });
    sub.other().returns(3);
    override(sub, { later: 4 });
    expect([sub.upper, sub.db.open(), sub.helper === helper, sub.other(), sub.later]).toStrictEqual([
      "ADA",
      2,
      true,
      3,
      4,
    ]);
    expect([Object.keys(sub), timelineOf(sub)]).toStrictEqual([
      ["name", "db", "helper", "upper", "later"],
      ["db.open()", "other()"],
    ]);
  });

  it("lets a supplied spy be checked and stubbed over, with each call counted once", () => {
    sub = Substitute.for({ find: returns("supplied") });
    sub.find(1);
    sub.received(1).find(1);
    Substitute.configure(sub).find(2).returns("stubbed");
    expect([sub.find(2), sub.find(3)]).toStrictEqual(["stubbed", "supplied"]);
    expect([callsOf(sub.find), callDetailsOf(sub.find).callCount, timelineOf(sub)]).toStrictEqual([
      [[1], [2], [3]],
      3,
      ["find(1)", "find(2)", "find(3)"],
    ]);
  });

  it("tries every stub over a supplied spy, and runs Arg.do once", () => {
    const seen = spy();
    sub = Substitute.for({ find: returns("supplied") });
    Substitute.configure(sub).find(Arg.do(seen), "a").returns("a");
    Substitute.configure(sub).find(1, "b").returns("b");
    expect([sub.find(1, "a"), callsOf(seen)]).toStrictEqual(["a", [[1]]]);
  });

  it("runs a supplied function under a stub with the substitute as this", () => {
    sub = Substitute.for({
      self() {
        return this;
      },
    });
    Substitute.configure(sub).self(1).returns(0);
    expect(sub.self() === sub).toBe(true);
    sub.received(1).self();
  });

  it("may be a function or an instance", () => {
    const double = Substitute.for((n) => n * 2);
    expect([double(2), Substitute.for(new Map([[1, 2]])).get(1)]).toStrictEqual([4, 2]);
    double.received(1)(2);
  });
});
