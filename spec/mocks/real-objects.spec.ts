import * as fs from "node:fs";
import { promisify } from "node:util";
import { runInNewContext } from "node:vm";
import { Arg, callsOf, mock, override, returns, spy, timelineOf, when } from "testquad";
import { Substitute } from "testquad/substitute";

class Query {
  #deleted = false;
  self = this;
  where() {
    return this;
  }
  async reload() {
    return this;
  }
  async count() {
    return 1;
  }
  delete() {
    return (this.#deleted ||= true);
  }
  deleteAll() {
    return this.delete();
  }
}

const mimicking = (real, members) => {
  const sub = Substitute.for(members);
  sub.mimick(real);
  return sub;
};

describe.each([
  ["mock.from", mock.from],
  ["mimick", mimicking],
])("the real object behind %s", (_, make) => {
  it("is not handed out by a method, a promise or a member", async () => {
    const m = make(new Query(), { delete: returns("stubbed") });
    expect([m.where().delete(), (await m.reload()).delete(), m.self.delete(), await m.count()]).toStrictEqual([
      "stubbed",
      "stubbed",
      "stubbed",
      1,
    ]);
  });

  it("gives the promise of a method that is not async as it is", () => {
    const promise = Promise.resolve();
    expect(make({ load: () => promise }, {}).load()).toBe(promise);
  });
});

it("a mock of an instance gives itself for the instance, and its methods reach an override", () => {
  const m = mock(new Query());
  override(m, { delete: returns("stubbed") });
  expect([m.where() === m, m.deleteAll()]).toStrictEqual([true, "stubbed"]);
});

it("a mock of a real function gives itself for the function", () => {
  const real = () => real;
  const m = mock.from(real);
  expect(m()).toBe(m);
});

describe("mock.from", () => {
  it("takes a value over a getter, and a getter over a value", () => {
    const [getter, value] = [
      () => ({
        get port() {
          return 80;
        },
      }),
      () => ({ port: 1 }),
    ];
    expect([mock.from(getter(), value()).port, mock.from(value(), getter()).port]).toStrictEqual([1, 80]);
    expect({ ...Object.defineProperty(mock.from(value()), "port", { set: spy() }) }).toStrictEqual({ port: undefined });
    expect({ ...Object.defineProperty(mock.from(getter()), "port", { writable: false }) }).toStrictEqual({
      port: undefined,
    });
  });

  it("keeps a member's value when only its flags are defined", () => {
    expect(Object.defineProperty(mock.from({ port: 1 }), "port", { enumerable: false }).port).toBe(1);
  });

  it("lets a constructor fill in an instance of a subclass, and not the module", () => {
    const real = {
      Base: function (n) {
        this.n = n;
      },
    };
    const { Base } = mock.from(real);
    const made = Object.create(Base.prototype);
    Base.call(made, 1);
    expect([made.n, Object.keys(real)]).toStrictEqual([1, ["Base"]]);
  });

  it("takes a real module", () => {
    const m = mock.from(fs, { promises: mock({ readFile: returns("text") }) });
    expect([m.promises.readFile(), m.existsSync(__filename)]).toStrictEqual(["text", true]);
  });

  it("can be left on the global object, which Jest takes apart at the end", () => {
    globalThis.leftBehind = mock.from({
      a: 1,
      get b() {
        return 2;
      },
    });
    expect(globalThis.leftBehind.a).toBe(1);
  });

  it("keeps its own record when the real method is a spy", () => {
    const real = { run: spy() };
    real.run("before");
    const m = mock.from(real);
    m.run.mockReturnValue(1);
    expect([
      m.run(),
      callsOf(m.run),
      callsOf(real.run),
      Object.getOwnPropertyDescriptor(m.run, "mockClear"),
    ]).toStrictEqual([1, [[]], [["before"]], undefined]);
  });
});

it.each([() => mock.of(Query), () => mock.from(new Query())])(
  "a method's descriptor has its double, and leaves no trace (%#)",
  (make) => {
    const m = make();
    const descriptor = Object.getOwnPropertyDescriptor(m, "where");
    expect([timelineOf(m), Object.getOwnPropertyDescriptor(m, "constructor")]).toStrictEqual([[], undefined]);
    expect(descriptor).toStrictEqual({ value: m.where, writable: true, enumerable: false, configurable: true });
    expect(Object.getOwnPropertyDescriptor(Object.freeze(m), "where")).toBeUndefined();
  },
);

describe("a stub on a real function", () => {
  /** As Node's `execFile` is: from another realm, with a promise form that cannot be replaced. */
  function realModule() {
    const ran = [];
    const run = runInNewContext("(ran) => (name, done) => { ran.push(name); done(null, 'real'); }")(ran);
    Object.defineProperty(run, promisify.custom, { value: async (name) => (ran.push(name), { stdout: "real" }) });
    return { ran, run };
  }
  const stub = (name, done) => (name === "bad" ? done("failed") : done(null, "stubbed"));

  describe.each([
    ["mock.from", (real) => mock.from(real).run],
    ["mock.from of the function", (real) => mock.from(real.run)],
    ["mock", (real) => mock(real.run)],
    ["spy", (real) => spy(real.run)],
    ["mimick", (real) => mimicking(real).run],
  ])("by %s", (_, make) => {
    it("is run by promisify, whichever came first, and the call is recorded", async () => {
      const real = realModule();
      const run = make(real);
      const early = promisify(run);
      expect(await early("before")).toStrictEqual({ stdout: "real" });
      run.mockImplementation(stub);
      expect([await early("a"), await promisify(run)("bad").catch((error) => error)]).toStrictEqual([
        "stubbed",
        "failed",
      ]);
      expect([real.ran, callsOf(run).map(([name]) => name)]).toStrictEqual([["before"], ["before", "a", "bad"]]);
    });

    it("is run by call, apply and bind", () => {
      const real = realModule();
      const run = make(real).mockReturnValue("stubbed");
      expect([run.call(null), run.apply(null, []), run.bind(null)(), real.ran]).toStrictEqual([
        ...Array(3).fill("stubbed"),
        [],
      ]);
    });
  });

  it("is run by promisify if it is fluent, or comes before the real one in a spy", async () => {
    const real = realModule();
    const sub = mimicking(real);
    sub.run(Arg.all()).mimicks(stub);
    const doubles = [sub.run, spy(stub, real.run), spy(spy(real.run).mockImplementation(stub))];
    expect(await Promise.all(doubles.map((run) => promisify(run)("a")))).toStrictEqual(Array(3).fill("stubbed"));
    await expect(promisify(when(["other"], real.run))("a")).rejects.toThrow("matches no case");
    expect(real.ran).toStrictEqual([]);
  });

  it("leaves a call that it does not take to the real promise form", async () => {
    const [m, sub] = [mock.from(realModule()), mimicking(realModule())];
    m.run.whenCalledWith("mine", Arg.any()).mockImplementation(stub);
    sub.run("mine", Arg.any()).mimicks(stub);
    for (const run of [m.run, sub.run].map(promisify))
      expect([await run("mine"), await run("other")]).toStrictEqual(["stubbed", { stdout: "real" }]);
  });

  it("starts no process", async () => {
    const m = mock.from(await import("node:child_process"));
    m.execFile.mockImplementation(stub);
    expect([await promisify(m.execFile)("no-such-program"), callsOf(m.execFile).length]).toStrictEqual(["stubbed", 1]);
  });
});
