import {
  Arg,
  callsOf,
  cases,
  clearCalls,
  missesOf,
  mock,
  override,
  resetMocks,
  returns,
  spy,
  timelineOf,
  unusedOf,
  when,
  writesOf,
} from "testquad";
import { expectError, nest, thrownBy } from "../support";

describe("writesOf", () => {
  it("gives the values assigned to one member, in order", () => {
    const key = Symbol();
    const m = mock({ a: 0 });
    m.a = 1;
    m.b = 1;
    m.a = undefined;
    m[key] = 2;
    expect([writesOf(m, "a"), writesOf(m, key), writesOf(m, "c"), writesOf(mock(), "a")]).toStrictEqual([
      [1, undefined],
      [2],
      [],
      [],
    ]);
  });

  it.each([
    [() => writesOf({}, "a"), "a mock, but got {}. Wrap a nested plain literal in mock() to see its writes."],
    [
      () => writesOf(spy(), "a"),
      "a mock, but got [Function: spy]. Wrap a nested plain literal in mock() to see its writes.",
    ],
    [() => writesOf(mock()), "a member's key, but got undefined. Write writesOf(target, 'member')."],
  ])("refuses bad input (%#)", (query, rest) => {
    expectError(query, TypeError, `writesOf() needs ${rest}`);
  });
});

describe("timelineOf", () => {
  it("lists calls and writes in order, through mocks, literals and arrays", () => {
    const app = mock({ db: mock({ open: spy() }), plugins: [{ start: spy() }], "on-exit": spy() });
    app.db.open("a");
    app.ready = true;
    app.plugins[0].start();
    app["on-exit"](0);
    app.db.name = "b";
    expect(timelineOf(app)).toStrictEqual([
      "db.open('a')",
      "ready = true",
      "plugins[0].start()",
      "['on-exit'](0)",
      "db.name = 'b'",
    ]);
  });

  it("starts each path at the target, and names a target that is itself called", () => {
    const app = mock({ db: mock({ open: spy() }) });
    const loose = spy();
    app.db.open("a");
    loose(1);
    expect([timelineOf(app.db), timelineOf(loose, app.db.open)]).toStrictEqual([
      ["open('a')"],
      ["open('a')", "spy(1)"],
    ]);
  });

  it("lists a call once, however many ways lead to it", () => {
    const run = spy(spy());
    const m = mock({ far: { run }, near: run });
    run();
    expect(timelineOf(m, m, run)).toStrictEqual(["near()"]);
  });

  it("keeps the calls of a member that was written over, overridden or deleted", () => {
    const m = mock({ a: spy(), b: spy(), c: { d: spy() } });
    m.a();
    m.b();
    m.c.d();
    m.a = spy();
    override(m, { b: spy() });
    delete m.c;
    m.a(2);
    expect(timelineOf(m)).toStrictEqual(["a()", "b()", "c.d()", "a = [Function: a]", "a(2)"]);
  });

  it("does not look into instances or run getters", () => {
    const [run, get] = [spy(), spy()];
    const m = mock(
      Object.defineProperty({ service: Object.assign(new (class Service {})(), { run }) }, "lazy", { get }),
    );
    run();
    expect([timelineOf(m), callsOf(get)]).toStrictEqual([[], []]);
  });

  it("reaches a spy 20,000 levels down", () => {
    const run = spy();
    const m = mock(nest(20_000, undefined, { run }));
    run();
    expect(timelineOf(m)).toStrictEqual([expect.stringMatching(/^inner\..* … .*\.run\(\)$/)]);
  });

  it.each([30, 100])("keeps the first and last steps of a path %i deep", (depth) => {
    const [run, keys] = [spy(), Array.from({ length: depth }, (_, n) => `k${n}`)];
    const m = keys.reduceRight((inner, key) => mock({ [key]: inner }), run);
    run();
    expect(timelineOf(m)).toStrictEqual([`${keys.slice(0, 12).join(".")} … ${keys.slice(-12).join(".")}()`]);
  });

  it("needs a target, since with none it would always be empty", () => {
    expect(() => timelineOf()).toThrow("timelineOf() needs a spy, mock or substitute, but got undefined.");
  });
});

describe("missesOf", () => {
  it("lists unset members and unmatched calls in order, once each", () => {
    const m = mock({ father: mock(), find: when([1], returns()) });
    void m.father.age;
    thrownBy(() => m.find(2));
    void m.name;
    void m.father.age;
    thrownBy(() => m.find(2));
    m.find(1);
    expect([missesOf(m), missesOf(m.find)]).toStrictEqual([["father.age", "find(2)", "name"], ["find(2)"]]);
  });

  it("does not blame a spy for the misses of a member that it wraps", () => {
    const m = mock({ find: when([1], returns()) });
    const wrapper = spy(m.find);
    thrownBy(() => m.find(2));
    expect(missesOf(wrapper)).toStrictEqual([]);
  });
});

describe("unusedOf", () => {
  it("lists spies never called and cases never matched", () => {
    const m = mock({
      save: spy(),
      find: cases(when([1], returns()), when([2], returns()), () => 0),
      db: { open: when(["a"], returns()) },
      plain: () => 1,
    });
    m.find(2);
    expect([unusedOf(m), unusedOf(m.save)]).toStrictEqual([["save", "find(1)", "db.open"], ["save"]]);
    m.save();
    m.find(1);
    m.db.open("a");
    expect(unusedOf(m)).toStrictEqual([]);
  });

  it("lists a case inside a case that matched", () => {
    const fn = when([1, Arg.any()], cases(when([1, 1], returns()), when([1, 2], returns())));
    fn(1, 1);
    expect(unusedOf(fn)).toStrictEqual(["spy(1, 2)"]);
  });

  it("leaves out a spy that was replaced", () => {
    const m = mock({ save: spy() });
    override(m, { save: () => 1 });
    expect(unusedOf(m)).toStrictEqual([]);
  });
});

describe("clearCalls", () => {
  function used() {
    const m = mock({ db: { next: returns(1, 2, 3) }, find: cases(when([1], returns()), when([2], returns())) });
    m.db.next();
    m.find(1);
    m.written = m.unset;
    return m;
  }

  it.each([
    ["a target", (m) => clearCalls(m)],
    ["everything", () => clearCalls()],
  ])("forgets the history of %s, but not its place in a sequence", (_, clear) => {
    const m = used();
    clear(m);
    expect([timelineOf(m), missesOf(m), writesOf(m, "written")]).toStrictEqual([[], [], []]);
    m.find(2);
    expect([m.db.next(), timelineOf(m), unusedOf(m)]).toStrictEqual([2, ["find(2)", "db.next()"], ["find(1)"]]);
  });

  it("leaves other targets alone", () => {
    const [m, other] = [used(), used()];
    clearCalls(m.find, spy(m.db.next));
    expect([timelineOf(m).length, timelineOf(other).length]).toStrictEqual([2, 3]);
  });

  it("clears a member that was replaced", () => {
    const m = used();
    const { find } = m;
    m.find = null;
    clearCalls(m);
    expect(callsOf(find)).toStrictEqual([]);
  });

  it("lets a call that is running finish", () => {
    const fn = spy(() => (clearCalls(), 1));
    expect([fn(), callsOf(fn)]).toStrictEqual([1, []]);
  });
});

it.each(Object.entries({ timelineOf, missesOf, unusedOf, clearCalls }))(
  "%s refuses what is no target",
  (name, query) => {
    const mend = "Make it with spy() or mock(), or pass the mock that holds it.";
    expectError(
      () => query({ a: 1 }),
      TypeError,
      `${name}() needs a spy, mock or substitute, but got { a: 1 }. ${mend}`,
    );
    expectError(
      () => query(undefined),
      TypeError,
      `${name}() needs a spy, mock or substitute, but got undefined. ${mend}`,
    );
  },
);

it.each([23, 24, 25, 47, 48, 49, 90])(
  "a path of %i steps is shown whole, or by its first and last twelve",
  (length) => {
    const keys = Array.from({ length }, (_, index) => `k${index}`);
    const leaf = spy();
    const m = mock(keys.reduceRight((inner, key) => ({ [key]: inner }), leaf));
    const shown = length > 24 ? `${keys.slice(0, 12).join(".")} … ${keys.slice(-12).join(".")}` : keys.join(".");
    expect(unusedOf(m)).toStrictEqual([shown]);
  },
);

it("a member that was replaced keeps its misses, and is reset with the rest", () => {
  const old = mock({ next: returns(1, 2) });
  const m = mock({});
  m.part = old;
  void [old.unset, old.next()];
  m.part = 1;
  expect(missesOf(m)).toStrictEqual(["part.unset"]);
  resetMocks(m);
  expect(old.next()).toBe(1);
});
