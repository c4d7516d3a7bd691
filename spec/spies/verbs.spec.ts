import { inspect } from "node:util";
import { Arg, callsOf, cases, mock, returns, spy, timelineOf, unusedOf, when } from "testquad";
import { Substitute } from "testquad/substitute";
import { expectError, isJest, runner, thrownBy } from "../support";

class Service {
  #result = "declared";
  run() {
    return this.#result;
  }
}

const stubbed = () => {
  const sub = Substitute.for();
  sub.run(Arg.all()).returns("declared");
  return sub;
};

describe.each([
  ["a spy", () => mock({ run: returns("declared") })],
  ["a mocked function", () => mock({ run: mock(() => "declared") })],
  ["a mocked spy", () => mock({ run: mock(returns("declared")) })],
  ["a method of mock.deep", () => mock.deep()],
  ["a method of mock.of", () => mock.of(Service)],
  ["a method of mock.from", () => mock.from(new Service())],
  ["a step of mock.chain", () => mock.chain()],
  ["a substitute's method", stubbed],
])("%s", (kind, make) => {
  it("has every member of the runner's own spy", () => {
    const { run } = make();
    const theirs = runner.fn();
    const keys = Reflect.ownKeys(theirs).filter((key) => !["arguments", "caller", "prototype"].includes(key));
    expect(keys).toContain("mockReturnValue");
    // A substitute invents what it lacks, and a verb that it invented would have no effect.
    expect(
      keys.filter((key) => typeof run[key] !== typeof theirs[key] && !["name", "length"].includes(key)),
    ).toStrictEqual([]);
    expect(keys.filter((key) => !(key in run) && !["name", "length", "mock"].includes(key))).toStrictEqual([]);
  });

  it("puts a verb ahead of the declared behaviour, keeps the history, and goes back on a reset", () => {
    const m = make();
    const declared = m.run(0);
    runner.mocked(m.run).mockReturnValue("always").mockReturnValueOnce("once");
    expect([m.run(1), m.run(2), callsOf(m.run)]).toStrictEqual(["once", "always", [[0], [1], [2]]]);
    m.run.mockReset();
    expect([callsOf(m.run), m.run(0) === declared]).toStrictEqual([[], true]);
  });

  it("gives its declared behaviour as an implementation that records nothing", () => {
    const m = make();
    const implementation = m.run.getMockImplementation();
    expect([implementation?.call(m) === m.run(), implementation === m.run.getMockImplementation()]).toStrictEqual([
      true,
      true,
    ]);
    expect(callsOf(m.run)).toHaveLength(1);
  });

  if (isJest || !/deep|chain/.test(kind)) {
    it("is what the runner's spyOn gives", async () => {
      const m = make();
      runner.spyOn(m, "run").mockRejectedValue("no");
      await expect(m.run(1)).rejects.toBe("no");
      expect(timelineOf(m)).toStrictEqual(["run(1)"]);
    });
  }

  it("has live lists that are the same each time", () => {
    const { run } = make();
    const { calls, results } = run.mock;
    run(1);
    expect([calls, results.length, run.mock.calls === calls, run.mock === run.mock]).toStrictEqual([
      [[1]],
      1,
      true,
      true,
    ]);
    run.mockClear();
    expect([run.mock.calls, calls]).toStrictEqual([[], [[1]]]);
  });
});

describe("verbs", () => {
  it("mockReset starts every declared sequence again, and mockClear does not", () => {
    const fn = spy(returns(1, 2), cases(when([], returns(3, 4))));
    expect([fn(), fn.mockClear()(), fn()]).toStrictEqual([1, 3, 4]);
    expect([fn.mockReset()(), fn()]).toStrictEqual([1, 3]);
  });

  it("a Once takes no turn from the declared sequence", () => {
    const fn = returns(1, 2).mockReturnValueOnce(0);
    expect([fn(), fn(), fn()]).toStrictEqual([0, 1, 2]);
  });

  it("mockThrow throws, and mockReturnThis gives the call's this", () => {
    const owner = { fn: spy().mockReturnThis().mockThrowOnce("once") };
    expect([thrownBy(owner.fn), owner.fn() === owner, thrownBy(owner.fn.mockThrow("always"))]).toStrictEqual([
      "once",
      true,
      "always",
    ]);
  });

  it("mockImplementation() with nothing silences the declared behaviour", () => {
    const fn = returns(1).mockImplementation();
    expect([fn(), fn.getMockImplementation(), fn.mockImplementation(null)()]).toStrictEqual([
      undefined,
      undefined,
      undefined,
    ]);
    returns(1).withImplementation(undefined, () => undefined);
    const other = returns(1);
    other.withImplementation(undefined, () => expect(other()).toBeUndefined());
  });

  it("the implementation of one function is that function, and of several it runs them in turn", () => {
    const one = () => 1;
    const several = spy(one, () => 2).getMockImplementation();
    expect([spy(one).getMockImplementation(), spy().getMockImplementation(), several(), several()]).toStrictEqual([
      one,
      undefined,
      1,
      2,
    ]);
    const inner = returns(1);
    expect(spy(inner).getMockImplementation()).not.toBe(inner);
  });

  it("the implementation of cases chooses, and notes its misses", () => {
    const m = mock({ find: cases(when([1], returns("a"))) });
    const find = m.find.getMockImplementation();
    expect([find(1), thrownBy(() => find(2)).message.split("\n")[0]]).toStrictEqual(["a", "find(2) matches no case."]);
  });

  it("mockName names it until a reset", () => {
    const { save } = mock({ save: spy() });
    expect([save.mockName("mine").getMockName(), save.mockName("").mockName(1).getMockName()]).toStrictEqual([
      "mine",
      "mine",
    ]);
    expect([save.mockRestore(), save.getMockName()]).toStrictEqual([undefined, "save"]);
  });

  it("withImplementation waits for an async callback", async () => {
    const fn = returns("declared").mockReturnValueOnce("once");
    const done = fn.withImplementation(
      () => "meanwhile",
      async () => undefined,
    );
    expect(fn()).toBe("meanwhile");
    expect(await done).toBe(isJest ? undefined : fn);
    expect([fn(), fn()]).toStrictEqual(["once", "declared"]);
  });

  it("whenCalledWith takes the earliest Once, then the latest stub, then the spy's own", () => {
    const { find } = mock({ find: returns("declared") });
    const first = find.whenCalledWith(expect.any(Number)).mockReturnValue("number").mockReturnValueOnce("once");
    find.whenCalledWith(1).mockReturnValue("one");
    find.whenCalledWith(1);
    find.whenCalledWith(new Set([1]), { a: undefined }).mockReturnValue("set");
    expect([find(1), find(1), find(2), find(1, 2), find(new Set([1]), {}), find(new Set([2]), {})]).toStrictEqual([
      "once",
      "one",
      "number",
      "declared",
      "set",
      "declared",
    ]);
    expect([callsOf(first), first.getMockName()]).toStrictEqual([[[1], [2]], "find"]);
    expect([find.mockReset()(1), callsOf(first)]).toStrictEqual(["declared", []]);
  });

  it("whenCalledWith has the runner's equality where there is no global expect", () => {
    const fn = returns("declared");
    fn.whenCalledWith({ id: 1 }).mockReturnValue("one");
    const saved = globalThis.expect;
    globalThis.expect = undefined;
    const results = [fn({ id: 1 }), fn({ id: 2 }), fn({ id: 1, name: undefined })];
    globalThis.expect = saved;
    expect(results).toStrictEqual(["one", "declared", "one"]);
  });

  it("what a stubbed class constructs is an instance of both", () => {
    class Fake {
      hello() {}
    }
    const Class = spy().mockImplementation(Fake);
    const made = new Class();
    expect([made instanceof Class, made instanceof Fake, Class.mock.instances[0] === made]).toStrictEqual([
      true,
      true,
      true,
    ]);
    expect(new (spy().mockReturnValue(made))()).toBe(made);
  });

  it("each stubbed class keeps its own methods, and none is left after a reset", () => {
    const classOf = (name) =>
      class {
        who() {
          return name;
        }
      };
    const [First, Second] = [classOf("first"), classOf("second")];
    const Class = spy();
    Class.prototype.shared = () => "shared";
    const plain = new Class();
    Class.mockImplementationOnce(First).mockImplementation(Second);
    const [first, second, third] = [new Class(), new Class(), new Class()];
    Class.mockReset();
    const all = [plain, first, second, new Class()];
    expect(all.map((made) => made.who?.())).toStrictEqual([undefined, "first", "second", undefined]);
    expect(all.map((made) => [made instanceof Class, made.constructor === Class, made.shared()])).toStrictEqual(
      all.map(() => [true, true, "shared"]),
    );
    expect([
      first instanceof First,
      first instanceof Second,
      new First() instanceof Class,
      1 instanceof Class,
    ]).toStrictEqual([true, false, false, false]);
    expect(Object.getPrototypeOf(third)).toBe(Object.getPrototypeOf(second));
  });

  it("a spy's prototype stays the same object under one stub, and keeps a parent that the test gave it", () => {
    class Base {}
    const [Stubbed, Derived] = [spy().mockImplementation(class {}), spy()];
    const { prototype } = Stubbed;
    Object.setPrototypeOf(Derived.prototype, Base.prototype);
    new (Derived.mockImplementationOnce(class {}))();
    expect([Object.getPrototypeOf(new Stubbed()) === prototype, new Derived() instanceof Base]).toStrictEqual([
      true,
      true,
    ]);
  });

  it("stubbing a spy of a class leaves the class as it is", () => {
    class Real {}
    class Fake {}
    expect(new (spy(Real).mockImplementation(Fake))()).toBeInstanceOf(Fake);
    expect(new Real()).not.toBeInstanceOf(Fake);
  });

  it("a supplied member of a verb's name wins", () => {
    const fn = Object.assign(spy(), { mockClear: "mine" });
    expect([fn.mockClear, mock.deep({ a: { mockReset: 1 } }).a.mockReset]).toStrictEqual(["mine", 1]);
  });

  it("a list can be replaced or emptied, as tests do to clear one", () => {
    const fn = spy();
    fn(1);
    fn.mock.calls = [];
    fn.mock.results.length = 0;
    fn(2);
    expect(fn.mock.calls).toStrictEqual([[2]]);
  });

  it("a call that clears its own spy ends unrecorded, whether or not the lists are read", () => {
    const fn = spy(
      () => void fn.mockClear(),
      () => fn.mockClear().mock.results.length,
    );
    expect([fn(), fn(), fn.mock.results]).toStrictEqual([undefined, 0, []]);
  });

  it("Node prints the lists of mock", () => {
    expect(inspect(spy().mock)).toContain("calls: []");
  });

  it("a call that a verb took counts as a use", () => {
    const m = mock({ save: spy() });
    m.save.mockReturnValue(1)();
    expect(unusedOf(m)).toStrictEqual([]);
  });

  it.each([
    [
      () => spy().mockImplementation(1),
      "mockImplementation() needs a function, but got 1. To give back a value, use mockReturnValue(value).",
    ],
    [
      () => spy().mockImplementationOnce("a"),
      "mockImplementationOnce() needs a function, but got 'a'. To give back a value, use mockReturnValue(value).",
    ],
    [
      () => spy().withImplementation(() => 1),
      "withImplementation() needs a callback, but got undefined. Write withImplementation(fn, () => { … }).",
    ],
  ])("refuse bad input (%#)", (action, message) => {
    expectError(action, TypeError, message);
  });
});

describe("a spy's length", () => {
  const handler = (error, request, response, next) => next;

  it("is that of the longest function that it may run", () => {
    const spies = [
      spy(handler),
      spy.copying(handler),
      spy(returns(), handler, (a) => a),
      cases(when([], spy(handler))),
    ];
    expect(spies.map((fn) => fn.length)).toStrictEqual([4, 4, 4, 4]);
    expect([spy().length, Object.getOwnPropertyDescriptor(spy(handler), "length").value]).toStrictEqual([0, 4]);
  });

  it("is the method's in mock.of, and stays as the user set it", () => {
    expect([mock.of(Map).set.length, Object.defineProperty(spy(handler), "length", { value: 1 }).length]).toStrictEqual(
      [2, 1],
    );
  });
});
