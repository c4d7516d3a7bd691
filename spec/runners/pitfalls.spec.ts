import "reflect-metadata";
import { Test } from "@nestjs/testing";
import { inspect } from "node:util";
import { of } from "rxjs";
import { callsOf, missesOf, mock, rejects, resolves, spy } from "testquad";
import { modes, runner, thrownBy } from "../support";

/** The runner's own failure, and not an error of ours from inside its printer. */
function expectFailure(assertion) {
  const error = thrownBy(assertion);
  expect("matcherResult" in error || error.name === "AssertionError").toBe(true);
}

describe.each(modes)("%s among runners and frameworks", (mode, make) => {
  let m;
  beforeEach(() => {
    m = make({ a: 1, inner: { b: 2 }, child: make({}) });
  });
  afterEach(() => expect(missesOf(m)).toStrictEqual([]));
  const everyDepth = () => [m, m.inner, m.child];

  it("is not taken for a promise", async () => {
    for (const value of everyDepth()) expect(await (async () => value)()).toBe(value);
    expect(await resolves(m)()).toBe(m);
  });

  it("is a promise if then is supplied", async () => {
    expect(await make({ then: (resolve) => resolve(1) })).toBe(1);
  });

  it("is not taken for a matcher", () => {
    for (const fn of [spy(), runner.fn()]) {
      fn(m);
      fn("x", "y");
      expectFailure(() => expect(fn).toHaveBeenCalledWith("x"));
      expectFailure(() => expect(fn).toHaveBeenCalledWith(m, m));
    }
  });

  it("lets the runner print its own diff", () => {
    for (const value of everyDepth()) {
      expectFailure(() => expect([value]).toStrictEqual([1]));
      expectFailure(() => expect(value).toEqual({ other: 1 }));
      expectFailure(() => expect({ other: 1 }).toStrictEqual(value));
      expectFailure(() => expect(value).toBe(1));
      expectFailure(() => expect(new Set([value])).toContainEqual(1));
    }
  });

  it("is not taken for a spy", () => {
    expect(() => expect(m).not.toHaveBeenCalled()).toThrow(/spy/);
  });

  it("is not taken for an RxJS scheduler", () => {
    const next = spy();
    of(m).subscribe(next);
    expect(callsOf(next)[0][0]).toBe(m);
  });

  it("starts and stops as a NestJS provider", async () => {
    const module = await Test.createTestingModule({
      providers: [
        { provide: "value", useValue: m },
        { provide: "factory", useFactory: () => m.child },
      ],
    }).compile();
    await module.init();
    expect([module.get("value") === m, module.get("factory") === m.child]).toStrictEqual([true, true]);
    await module.close();
  });

  it("answers undefined to Angular's hooks and to any symbol", () => {
    const hooks =
      "OnChanges OnInit DoCheck OnDestroy AfterContentInit AfterContentChecked AfterViewInit AfterViewChecked";
    const keys = [...hooks.split(" ").map((hook) => `ng${hook}`), Symbol(), "@@observable", "getMockName", "mock"];
    expect(keys.filter((key) => m[key] !== undefined)).toStrictEqual([]);
  });

  it("gives supplied values back as they went in", () => {
    const cyclic = [];
    cyclic.push(cyclic);
    const values = {
      at: new Date(),
      n: 0,
      off: false,
      none: undefined,
      nil: null,
      text: "",
      map: new Map(),
      cyclic,
      fn: runner.fn(),
    };
    const made = make(values);
    for (const [key, value] of Object.entries(values)) expect(made[key]).toBe(value);
  });

  it.each(["name", "length", "calls", "mock", "toString", "constructor", "schedule", "get", "proxy", "history"])(
    "takes %s as an ordinary member",
    (key) => {
      const made = make({ [key]: spy(() => "mine") });
      expect([made[key](1), callsOf(made[key]), Object.keys(made)]).toStrictEqual(["mine", [[1]], [key]]);
    },
  );

  it("is an ordinary object", () => {
    const plain = { a: 1, inner: { b: 2 }, child: {} };
    expect({ ...m }).toEqual(plain);
    expect([JSON.stringify(m), `${m}`, inspect(m)]).toStrictEqual([
      JSON.stringify(plain),
      "[object Object]",
      inspect(plain),
    ]);
    if (mode !== "mock.of") expect(m).toStrictEqual(plain);
  });

  it("leaves a foreign function as it is", () => {
    function helper() {}
    expect([make({ run: helper }).run === helper, helper.name]).toStrictEqual([true, "helper"]);
  });

  it("lets the runner spy on a member", () => {
    const made = make({ run: () => 1 });
    const theirs = runner.spyOn(made, "run").mockReturnValue(2);
    expect(made.run()).toBe(2);
    theirs.mockRestore();
    expect(made.run()).toBe(1);
  });
});

describe("what mock.deep invents", () => {
  it("is taken for no promise, matcher or scheduler", async () => {
    const m = mock.deep();
    for (const value of [m.a.b, m.a.b()]) {
      const next = spy();
      of(value).subscribe(next);
      expect([(await value) === value, callsOf(next)[0][0] === value]).toStrictEqual([true, true]);
      expectFailure(() => expect("x").toEqual(value));
      expectFailure(() => expect([value]).toStrictEqual([1]));
    }
    expect(missesOf(m)).toStrictEqual(["a", "a.b"]);
  });
});

it("a strict mock's error is still in missesOf after the code under test caught it", () => {
  const m = mock.strict();
  thrownBy(() => m.secret);
  expect(missesOf(m)).toStrictEqual(["secret"]);
});

it("rejects makes no promise at set-up", () => {
  const reject = runner.spyOn(Promise, "reject");
  const fn = rejects(new Error("never"));
  const atSetUp = reject.mock.calls.length;
  fn().catch(() => undefined);
  const atCall = reject.mock.calls.length;
  reject.mockRestore();
  expect([atSetUp, atCall]).toStrictEqual([0, 1]);
});
