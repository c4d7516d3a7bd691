import * as ours from "#extended";
import * as theirs from "#original";
import { ref } from "@vue/reactivity";
import Bluebird from "bluebird";
import { ObjectId } from "bson";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual, promisify } from "node:util";
import { of } from "rxjs";
import * as root from "testquad";
import { Substitute } from "testquad/substitute";
import { expectError, isJest, outcomeOf, runner } from "../support";

const configurationOf = (lib) => (isJest ? lib.JestMockExtended : lib.VitestMockExtended);

describe.each([
  ["ours", ours],
  ["the original", theirs],
])("%s", (_, lib) => {
  const { mock, mockDeep } = lib;
  afterEach(() => configurationOf(lib).resetConfig());

  it("invents a member for any name that a type may have, and keeps it", () => {
    const m = mock();
    const keys = [
      "save",
      "toJSON",
      "schedule",
      "onModuleInit",
      "hasAttribute",
      "mock",
      "calls",
      "__esModule",
      "myTagName",
      "nodeTypes",
      Symbol("a.Symbol.b"),
      Symbol.for("mine"),
      Symbol(),
      Symbol.asyncIterator,
      Symbol.toPrimitive,
      Symbol.dispose,
      Symbol.asyncDispose,
    ];
    expect(keys.map((key) => [key in m, m[key].mockReturnValue(key) && m[key]() === key, key in m])).toStrictEqual(
      keys.map(() => [false, true, true]),
    );
    expect([
      { ...m }.save(),
      m.then,
      m[Symbol.iterator],
      m.save.other,
      "calledWith" in m.save,
      "other" in m.save,
    ]).toStrictEqual(["save", undefined, undefined, undefined, true, false]);
  });

  it("invents a member again once it is deleted, and lets one be assigned", () => {
    const [m, plain] = [mockDeep(), {}];
    m.f.mockReturnValue(1);
    delete m.f;
    m.plain = m.a.b = plain;
    expect([m.f(), m.plain === plain, m.a.b === plain, m.plain.other]).toStrictEqual([
      undefined,
      true,
      true,
      undefined,
    ]);
  });

  it("runs an instance's methods on the mock, and invents members on a supplied one", () => {
    class Service {
      run() {
        return this.helper();
      }
    }
    const m = mock({ service: new Service() });
    m.service.helper.mockReturnValue(1);
    expect([m.service.run(), m.service instanceof Service]).toStrictEqual([1, true]);
  });

  it("is not taken for one of Jasmine's spies", () => {
    expect([mockDeep().a.calls.all, typeof mockDeep().a.other.all]).toStrictEqual([undefined, "function"]);
  });

  it("is equal to itself and to no other bare mock, as an argument", () => {
    const [a, b, fn] = [mock(), mockDeep(), runner.fn()];
    fn(a, { b });
    expect(fn).toHaveBeenCalledWith(a, { b });
    expect(fn).not.toHaveBeenCalledWith(mock(), { b });
    expect(fn).not.toHaveBeenCalledWith(a, { b: mockDeep() });
  });

  it.each([() => mock(), () => mockDeep()])("is equal to no empty object while it is bare (%#)", (make) => {
    const [tx, fn] = [make(), runner.fn()];
    fn({});
    expect(fn).not.toHaveBeenCalledWith(tx);
    expect(make()).not.toEqual({});
    expect({ db: {} }).not.toMatchObject({ db: make() });
    expect({ db: { other: 1 } }).not.toMatchObject({ db: make() });
    expect({ db: tx, more: 1 }).toMatchObject({ db: tx });
  });

  if (isJest) {
    it("is told from another bare mock by jest-when", () => {
      const [a, b, fn] = [mock(), mock(), jest.fn()];
      jest.requireActual("jest-when").when(fn).calledWith(a).mockReturnValue("a");
      expect([fn(a), fn(b), fn({})]).toStrictEqual(["a", undefined, undefined]);
    });
  }

  it("equals what it was made from, whatever has been read from it", () => {
    const data = { user: { id: 1 } };
    const [m, fn] = [mock(data), lib.mockFn()];
    void [m.user.nickname, m.optional];
    fn.calledWith(data.user).mockReturnValue(true);
    expect(fn(m.user)).toBe(true);
    expect(fn).toHaveBeenCalledWith(data.user);
    expect([m, data]).toEqual([data, m]);
    expect({ ...mock(), id: 1 }).toEqual({ ...mock(), id: 1 });
  });

  it("invents what an entity lacks, and what the methods of the instance that it is made from lack", () => {
    class Order {
      toJSON() {}
      toString() {}
      ship() {
        return this.log.info("shipped");
      }
    }
    const [nested, order] = [mockDeep({ order: new Order() }).order, mockDeep(new Order())];
    nested.save.mockReturnValue(1);
    order.ship();
    expect([nested.save(), order.log.info.mock.calls]).toStrictEqual([1, [["shipped"]]]);
  });

  it("has the same text in a string and in JSON", () => {
    const m = mockDeep();
    expect([`${m.id}`, JSON.stringify({ m })]).toStrictEqual(["undefined", "{}"]);
  });

  it("takes the keys to ignore from its configuration", () => {
    const { configure, resetConfig, DEFAULT_CONFIG } = configurationOf(lib);
    configure({ ignoreProps: ["skip"] });
    expect([mock().skip, typeof mock().then]).toStrictEqual([undefined, "function"]);
    configure({});
    expect(mock().then).toBeUndefined();
    configure({ ignoreProps: undefined });
    expect(typeof mock().then).toBe("function");
    resetConfig();
    expect([mock().then, DEFAULT_CONFIG]).toStrictEqual([undefined, { ignoreProps: ["then"] }]);
  });

  it("has a stub whose every read is a new spy", () => {
    const s = lib.stub();
    s.kept = 1;
    expect([s.f(), s.f === s.f, s.kept, runner.isMockFunction(s.f)]).toStrictEqual([undefined, false, 1, true]);
  });

  it("clears the runner's own spy, and one mock inside another", () => {
    const [fn, m] = [runner.fn(), mock({ nothing: null })];
    m.child = mock();
    fn();
    m.child.f();
    expect([lib.mockClear(fn) === fn, lib.mockClear(m), fn.mock.calls, m.child.f.mock.calls]).toStrictEqual([
      true,
      undefined,
      [],
      [],
    ]);
  });

  it("captures in calledWith and in expect, and takes the runner's matchers", () => {
    const [m, captor] = [mock(), lib.captor()];
    m.f.calledWith(captor, expect.any(Number)).mockReturnValue("hit");
    expect([m.f("a", 1), m.f("b", "x"), captor.values]).toStrictEqual(["hit", undefined, ["a", "b"]]);
    expect(m.f).toHaveBeenLastCalledWith(new lib.Matcher((given) => given === "b", "b"), captor);
    expect(captor.value).toBe("x");
  });

  it("matches a supplied literal, as it is read from the mock", () => {
    const members = { user: { id: 1 } };
    const m = mock(members);
    m.save.calledWith(members.user).mockReturnValue(true);
    expect([m.save(m.user), m.save(mock({ id: 2 })), m.save()]).toStrictEqual([true, undefined, undefined]);
  });

  it("is left as it is by Vue", () => {
    const m = mock({ inner: {} });
    expect([ref(m).value === m, ref(m.inner).value === m.inner]).toStrictEqual([true, true]);
  });

  it("constructs", () => {
    const { Class } = mockDeep();
    expect([new Class(1) instanceof Class, Class.mock.calls]).toStrictEqual([true, [[1]]]);
  });

  if (isJest) return;

  it("adds calledWith to a spy that exists, which keeps its implementation for other calls", () => {
    const fn = vi.fn(() => "own");
    expect(lib.mockFn(fn) === fn && lib.mockFn(fn).calledWith === fn.calledWith).toBe(true);
    fn.calledWith(1).mockReturnValue("one");
    fn.calledWith(2).mockReturnValue("two");
    const other = lib.calledWithFn({ mock: vi.fn(() => "own"), fallbackMockImplementation: () => "fallback" });
    other.calledWith(1);
    expect([fn(1), fn(2), fn(3), other(1), other(2)]).toStrictEqual(["one", "two", "own", "fallback", "fallback"]);
  });

  it("says what is a mock, and gives one back as it is", () => {
    const m = mock({ inner: {} });
    expect([m, mockDeep().a, m.f, m.inner, {}, null, 1].map(lib.isMockObject)).toStrictEqual([
      true,
      true,
      false,
      false,
      false,
      false,
      false,
    ]);
    expect([lib.mocked(m) === m, lib.mockedFn(m.f) === m.f, m._isMockObject, m.inner._isMockObject]).toStrictEqual([
      true,
      true,
      true,
      undefined,
    ]);
  });

  it("leaves a frozen value as it is, and toJSON alone if asked", () => {
    const frozen = Object.freeze({ a: 1 });
    const m = mock({ frozen }, { useActualToJSON: true });
    expect([m.frozen === frozen, JSON.parse(JSON.stringify(m)).frozen, m.f()]).toStrictEqual([
      true,
      { a: 1 },
      undefined,
    ]);
  });
});

const passes = (check) => "gave" in outcomeOf(check);

/** A name, a program, and what it gives here. On the original it gives something else. */
const DIFFERENCES = [
  [
    "Collections and cycles can be supplied",
    ({ mock }) => {
      const cyclic = { self: null, map: new Map([[1, 2]]), set: new Set([1]), at: new Date(5) };
      cyclic.self = cyclic;
      const m = mock(cyclic);
      return [m.self.map.get(1), m.set.size, m.at === cyclic.at, mock(new Map([[1, 3]])).get(1)];
    },
    [2, 1, true, 3],
  ],
  [
    "What you supply is left alone",
    ({ mock }) => {
      const [data, log] = [{ ticks: of(4) }, root.spy()];
      const m = mock(data);
      m.ticks.subscribe((n) => log(n));
      m.load();
      return [log.mock.calls, Object.keys(data)];
    },
    [[[4]], ["ticks"]],
  ],
  [
    "A nested literal is wrapped, and your data is unchanged",
    ({ mock }) => [{ user: {} }].map((data) => mock(data).user === data.user),
    [false],
  ],
  [
    "`using` does not reset a deep member",
    ({ mockDeep }) => [mockDeep().f.mockReturnValue(1)].map((f) => (f[Symbol.dispose](), f())),
    [1],
  ],
  ["An unset member has no keys", ({ mock }) => Object.keys(mock().load), []],
  [
    "A mock is compared by its members alone",
    ({ mock }) => [{ a: 1 }, mock({ a: 1 })].map((other) => passes(() => expect(mock({ a: 1 })).toEqual(other))),
    [true, true],
  ],
  [
    "A mock is not taken for a matcher",
    ({ mockDeep }) =>
      [
        "asymmetricMatch",
        "$$typeof",
        "nodeType",
        "tagName",
        "@@__IMMUTABLE_LIST__@@",
        "__v_isRef",
        "_isMockFunction",
        Symbol.toStringTag,
        promisify.custom,
      ].filter((key) => mockDeep()[key]),
    [],
  ],
  [
    "Reading a probe adds no key",
    ({ mock }) => {
      const m = mock({ list: [1] });
      void [m.toJSON, m.__esModule, m.schedule];
      return [Object.keys(m), typeof m.list[Symbol.asyncIterator]];
    },
    [["list"], "undefined"],
  ],
  [
    "`name` and `length` can be assigned",
    ({ mockDeep }) => ["name", "length"].map((key) => Object.assign(mockDeep().user, { [key]: 5 })[key]),
    [5, 5],
  ],
  ["`stub()` is not a thenable", ({ stub }) => typeof stub().then, "undefined"],
  [
    "Bad input is an error",
    (lib) => [passes(() => lib.mockDeep({}, { a: 1 })), passes(() => lib.matches(1))],
    [false, false],
  ],
];
const IN_JEST = [
  [
    "`calledWith` looks inside",
    ({ mock }) => {
      const [m, cyclic] = [mock(), () => ((value) => (value.self = value))({})];
      const pairs = [
        [new Set([1]), new Set([2])],
        [new Map([[1, 1]]), new Map([[1, 2]])],
        [new Headers({ a: "1" }), new Headers({ a: "2" })],
        [mock(), mock()],
        [mock({ a: 1 }), mock({ a: 1 })],
        [cyclic(), cyclic()],
        [{ a: root.Arg.do(m.seen) }, { a: 1 }],
      ];
      return [
        ...pairs.map(([wanted, actual], n) => (m[n].calledWith(wanted).mockReturnValue(true), m[n](actual) === true)),
        m.seen.mock.calls,
      ];
    },
    [false, false, false, false, true, true, true, [[1]]],
  ],
];

it.each([...DIFFERENCES, ...(isJest ? IN_JEST : [])])("differs from the original: %s", (_, program, onOurs) => {
  expect(program(ours)).toStrictEqual(onOurs);
  expect(outcomeOf(() => program(theirs))).not.toStrictEqual({ gave: onOurs });
});

it("the page on moving lists just these differences", () => {
  const page = readFileSync(join(__dirname, "../../docs/migrating.md"), "utf8");
  const section = page.split(/^## /m).find((text) => text.startsWith("jest-mock-extended"));
  const listed = [...section.matchAll(/^\| \*\*(.+?)\*\*/gm)].map(([, name]) => name);
  expect(listed).toStrictEqual([...[...DIFFERENCES, ...IN_JEST].map(([name]) => name), "Jest can print a mock"]);
});

it("has the original's text in a snapshot", () => {
  const shown = [ours, theirs].flatMap(({ mock, mockDeep }) => [
    mockDeep({ inner: {} }).inner,
    mockDeep().a.b,
    mock().f,
  ]);
  if (isJest) {
    expect(shown).toMatchInlineSnapshot(`
      [
        [MockFunction undefined],
        [MockFunction],
        [MockFunction],
        [MockFunction undefined],
        [MockFunction],
        [MockFunction],
      ]
    `);
  } else {
    expect(shown).toMatchInlineSnapshot(`
      [
        undefined,
        [MockFunction],
        [MockFunction],
        undefined,
        [MockFunction],
        [MockFunction],
      ]
    `);
  }
});

if (isJest) {
  it("Jest can print a mock", () => {
    const members = { a: 1, list: [1] };
    members.self = members;
    expect(ours.mock(members)).toMatchInlineSnapshot(`
      {
        "a": 1,
        "list": [
          1,
        ],
        "self": [Circular],
      }
    `);
  });
}

describe("the root entry with these mocks", () => {
  it("queries them", () => {
    const m = ours.mockDeep({ db: {} });
    m.db.open("a");
    m.ready = m.toJSON && true;
    expect([root.callsOf(m.db.open), root.timelineOf(m), root.missesOf(m)]).toStrictEqual([
      [["a"]],
      ["db.open('a')", "ready = true"],
      ["db.open"],
    ]);
  });

  it("resets them, and what was read from them stays connected", () => {
    const m = ours.mock({ n: 1 });
    m.n = 2;
    const { f } = m;
    root.resetMocks(m);
    f.mockReturnValue(1);
    root.resetMocks(m);
    expect([m.n, f(), m.f === f]).toStrictEqual([1, undefined, true]);
  });

  it("puts its behaviours, matchers and mocks in them", () => {
    const m = ours.mock({ next: root.returns(1, 2), inner: root.mock({ next: root.returns(1, 2) }) });
    m.self = m;
    m.f.calledWith(root.Arg.like({ id: 1 })).mockReturnValue("one");
    expect([m.f({ id: 1, more: 2 }), m.next(), m.inner.next()]).toStrictEqual(["one", 1, 1]);
    ours.mockClear(m);
    expect([root.timelineOf(m), m.next(), m.inner.next()]).toStrictEqual([[], 2, 2]);
    ours.mockReset(m);
    expect([m.next(), m.inner.next()]).toStrictEqual([1, 1]);
  });

  it("refuses a fluent verb that lands on one", () => {
    const sub = Substitute.for();
    sub.user().returns(ours.mock());
    expect(() => sub.user().returns(1)).toThrow("Substitute.configure");
  });
});

it.each(["arguments", "caller"])("a deep member can have a member called %s", (key) => {
  const m = ours.mockDeep();
  m.command[key]("x");
  m.other[key] = 1;
  expect([m.command[key].mock.calls, m.other[key]]).toStrictEqual([[["x"]], 1]);
});

it("a bare mock has a mark in place of members, which goes when it has one and is not printed", () => {
  const [m, log] = [ours.mock(), root.spy()];
  log(m);
  expect([root.timelineOf(log), Reflect.ownKeys(m).length, isDeepStrictEqual(ours.stub(), ours.stub())]).toStrictEqual([
    ["spy({})"],
    1,
    false,
  ]);
  if (isJest) expect(ours.mock()).toMatchInlineSnapshot(`{}`);
  m.id = 1;
  expect({ ...m }).toStrictEqual({ id: 1 });
  expect(ours.mock({ id: 1, meta: {} })).toStrictEqual(ours.mock({ id: 1, meta: {} }));
});

if (isJest) {
  class Self {
    constructor(n) {
      this.n = n;
    }
    valueOf() {
      return this;
    }
  }
  class Page extends Array {
    #number = 1;
    number() {
      return this.#number;
    }
  }
  const matches = (wanted, actual) => {
    const fn = ours.mockFn();
    fn.calledWith(wanted).mockReturnValue(true);
    return fn(actual) === true;
  };

  it.each([
    ["a Buffer", (n) => Buffer.from(`password ${n}`)],
    ["a URL", (n) => new URL(`https://example.com/${n}`)],
    ["a clone", (n) => structuredClone({ list: [{ n }] })],
    ["an ArrayBuffer", (n) => new Uint8Array([n]).buffer],
    ["a DataView", (n) => new DataView(new Uint8Array([n]).buffer)],
    ["one whose valueOf is itself", (n) => new Self(n)],
    ["a mock with an empty literal", (n) => ours.mock({ n, meta: {} })],
  ])("calledWith compares %s by its contents", (_, make) => {
    expect([matches({ a: make(1) }, { a: make(1) }), matches(make(1), make(2))]).toStrictEqual([true, false]);
  });

  it.each([
    ["a Blob", () => new Blob(["a"])],
    ["a signal", () => new AbortController().signal],
    ["a promise", () => Promise.resolve()],
    ["a subclass of Array with #private fields", () => new Page()],
    ["an empty literal of a mock", () => ours.mock({ db: {} }).db],
  ])("calledWith compares %s by identity", (_, make) => {
    const value = make();
    expect([matches(value, value), matches(value, make())]).toStrictEqual([true, false]);
  });

  it("calledWith takes no empty object for a bare mock", () => {
    expect([matches(ours.mock(), {}), matches({}, ours.mock()), matches({}, root.mock())]).toStrictEqual([
      false,
      false,
      true,
    ]);
  });
}

describe("what is supplied", () => {
  it("gains no member, so that mocks of one fixture share no stub", () => {
    const fixture = { id: 1, inner: {}, list: [], service: new (class Service {})() };
    const m = ours.mockDeep(fixture);
    for (const each of [m, m.inner, m.list, m.service]) each.load.mockReturnValue(1);
    void [m.toJSON, m.list[3]];
    expect(Object.values({ fixture, ...fixture }).flatMap((each) => Reflect.ownKeys(Object(each)))).toStrictEqual([
      ...["id", "inner", "list", "service"],
      "length",
    ]);
    expect([m.load(), ours.mock(fixture).load()]).toStrictEqual([1, undefined]);
  });

  it.each([
    ["an Observable", () => of(4)],
    ["an id", () => new ObjectId()],
    ["a date", () => dayjs(0)],
    ["a decimal", () => new Decimal(1)],
    ["a library's promise", () => Bluebird.resolve(1)],
  ])("comes back as it is if it is %s", (_, make) => {
    const value = make();
    expect([ours.mock({ value }).value === value, ours.mockDeep({ a: { value } }).a.value === value]).toStrictEqual([
      true,
      true,
    ]);
  });

  it("runs an instance's code on what it has and what the test stubbed, and on nothing else", () => {
    class Job {
      options = {};
      run() {
        return [this.operator, this.helper?.(), this.config?.port, this.options.retries?.(), this.options.other];
      }
      get state() {
        return this.helper?.();
      }
      self() {
        return this;
      }
    }
    for (const job of [ours.mockDeep({ job: new Job() }).job, ours.mockDeep({ all: [new Job()] }).all[0]]) {
      void [job.operator, job.options.other];
      expect([job.run(), job.state, job.self() === job]).toStrictEqual([[...Array(5)], undefined, true]);
      job.helper.mockReturnValue(1);
      job.config.port = 2;
      expect([job.run(), job.state, job.self() === job]).toStrictEqual([
        [undefined, 1, 2, undefined, undefined],
        1,
        true,
      ]);
      job.options.retries.mockReturnValue(3);
      expect(job.run()[3]).toBe(3);
    }
  });

  it("emits from an Observable that is the mock's own members, and prints an instance as itself", () => {
    const [log, m] = [root.spy(), ours.mock({ point: Object.assign(new (class Point {})(), { x: 1 }) })];
    ours.mock(of(4)).subscribe((n) => log(n));
    expect([log.mock.calls, JSON.stringify(m.point), `${m.point}`]).toStrictEqual([
      [[4]],
      '{"x":1}',
      "[object Object]",
    ]);
  });

  it("lists invented and assigned members in the order in which they came, as members like any other", () => {
    const m = ours.mock({ first: 1 });
    void [m.second, (m.third = 3), m.fourth(4), m.gone()];
    m.second = 2;
    delete m.gone;
    expect([Object.keys(m), Object.getOwnPropertyDescriptor(m, "second"), root.timelineOf(m)]).toStrictEqual([
      ["first", "second", "third", "fourth"],
      { value: 2, writable: true, enumerable: true, configurable: true },
      ["third = 3", "fourth(4)", "gone()", "second = 2"],
    ]);
    Object.defineProperty(m, "fourth", { get: () => 4 });
    root.resetMocks(m);
    expect(Object.keys(m)).toStrictEqual(["first", "second", "fourth"]);
    expect([Object.keys(Object.freeze(m)), m.fourth.mock.calls]).toStrictEqual([["first"], []]);
  });
});

it("takes a frozen literal, a mock as its members, and null for no options", () => {
  const [frozen, deep] = [ours.mock(Object.freeze({ inner: { a: 1 } }), null), ours.mockDeep(ours.mock({ a: 1 }))];
  frozen.f.mockReturnValue(2);
  expect([frozen.inner.a, frozen.f(), frozen.inner.g(), deep.a, Object.keys(deep)]).toStrictEqual([
    1,
    2,
    undefined,
    1,
    ["a"],
  ]);
});

const PRIMITIVE = "A primitive needs no mock: use it as it is.";
const OPTIONS = "Write { fallbackMockImplementation: () => … }.";
it.each([
  [() => ours.mock(null), `mock() needs an object with the members to set, but got null. ${PRIMITIVE}`],
  [() => ours.mockDeep(1), `mockDeep() needs an object with the members to set, but got 1. ${PRIMITIVE}`],
  [
    () => ours.mockDeep({ funcPropSupport: true }, 1),
    `mockDeep() needs an object with the members to set, but got 1. ${PRIMITIVE}`,
  ],
  [
    () => ours.mockDeep({}, {}),
    "mockDeep() needs funcPropSupport or a fallbackMockImplementation before the members, but got {}. With no options, pass the members alone.",
  ],
  [() => ours.mock({}, true), `mock() needs an object of options, but got true. ${OPTIONS}`],
  [
    () => ours.calledWithFn({ fallbackMockImplementation: 1 }),
    `calledWithFn() needs a function to fall back on, but got 1. ${OPTIONS}`,
  ],
  [
    () => ours.mockFn(1),
    isJest
      ? "mockFn() needs no function, but got 1. Write mockFn().mockImplementation(fn)."
      : "mockFn() needs a spy, but got 1. Write mockFn(vi.fn(fn)).",
  ],
  [
    () => ours.calledWithFn({ mock: 1 }),
    isJest
      ? "calledWithFn() needs no function, but got 1. Write calledWithFn().mockImplementation(fn)."
      : "calledWithFn() needs a spy, but got 1. Write calledWithFn(vi.fn(fn)).",
  ],
  [
    () => ours.mockClear({}),
    "mockClear() needs a mock or a spy, but got {}. Make it with mock(), mockDeep() or mockFn().",
  ],
  [
    () => ours.mockReset(Math.abs),
    "mockReset() needs a mock or a spy, but got [Function abs]. Make it with mock(), mockDeep() or mockFn().",
  ],
  [
    () => configurationOf(ours).configure({ ignoreProps: "then" }),
    `configure() needs a list of ignoreProps, but got { ignoreProps: 'then' }. Write configure({ ignoreProps: ["then"] }).`,
  ],
  [
    () => configurationOf(ours).configure(),
    `configure() needs a list of ignoreProps, but got undefined. Write configure({ ignoreProps: ["then"] }).`,
  ],
  [() => ours.isA("Date"), "isA() needs a class, but got 'Date'. Write isA(Date)."],
  [() => ours.matches(1), "matches() needs a function, but got 1. Write matches((value) => …)."],
  [
    () => new ours.Matcher(1),
    "new Matcher() needs a predicate, but got 1. Write new Matcher((n) => n > 0, 'positive').",
  ],
])("refuses bad input (%#)", (action, message) => {
  expectError(action, TypeError, message);
});

it("the spreads of two bare mocks are equal, though other symbols stay unequal", () => {
  const mark = { ...ours.mock() }[Symbol.for("testquad.mock")];
  expect({ ...ours.mock() }).toEqual({ ...ours.mock() });
  expect(typeof mark).toBe("symbol");
  expect(mark).not.toEqual(Symbol("a"));
  expect(Symbol("a")).not.toEqual(Symbol("a"));
});
