import * as fs from "node:fs";
import { callsOf, mock, override, returns, spy, timelineOf } from "testquad";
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
