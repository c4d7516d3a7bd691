import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/**
 * The same test in each library's own style. Each gives:
 * - `build()`: a mock 3 deep whose `a`, `x.b` and `x.y.c` are spies that give 1, 2 and 3
 * - `countCalls(mock)`: reads the calls of `x.y.c`, and gives how many there were
 * - `single()`: one spy that gives 1, and a way to count its calls
 * - `reset()`, if the library keeps its spies alive until told otherwise
 */
export const libraries = {
  testquad: async () => literalStyle(await import("../dist/index.mjs")),
  testtriple: () => literalStyle(require("testtriple")),

  "jest.fn"() {
    const { ModuleMocker } = require("jest-mock");
    const mocker = new ModuleMocker(globalThis);
    return handNested(
      (value) => mocker.fn(() => value),
      (fn) => fn.mock.calls,
    );
  },
  async "vi.fn"() {
    const { fn } = await import("@vitest/spy");
    return handNested(
      (value) => fn(() => value),
      (spy) => spy.mock.calls,
    );
  },
  async tinyspy() {
    const { spy, spies } = await import("tinyspy");
    return {
      ...handNested(
        (value) => spy(() => value),
        (fn) => fn.calls,
      ),
      reset: () => spies.clear(),
    };
  },
  sinon() {
    const sinon = require("sinon");
    return {
      ...handNested(
        (value) => sinon.fake.returns(value),
        (fn) => fn.args,
      ),
      reset: () => sinon.restore(),
    };
  },
  "jest-mock-extended"() {
    const { ModuleMocker } = require("jest-mock");
    const mocker = new ModuleMocker(globalThis);
    // It takes `jest` from a module that only Jest's runtime provides.
    const id = require.resolve("@jest/globals");
    const jest = (globalThis.jest = { fn: (...args) => mocker.fn(...args) });
    require.cache[id] = { id, loaded: true, exports: { jest } };
    const { mock, mockDeep } = require("jest-mock-extended");
    return {
      build() {
        const m = mockDeep();
        m.a.mockReturnValue(1);
        m.x.b.mockReturnValue(2);
        m.x.y.c.mockReturnValue(3);
        return m;
      },
      countCalls: (m) => m.x.y.c.mock.calls.length,
      single() {
        const m = mock();
        m.f.mockReturnValue(1);
        return [m, () => m.f.mock.calls.length];
      },
    };
  },
  "hand-written": () =>
    handNested(
      (value) => {
        const fn = (...args) => (fn.calls.push(args), value);
        fn.calls = [];
        return fn;
      },
      (fn) => fn.calls,
    ),

  "testquad/substitute": async () => fluentStyle(await import("../dist/substitute.mjs")),
  "substitute.js": () => fluentStyle(require("@fluffy-spoon/substitute")),
};

function literalStyle({ mock, returns, callsOf }) {
  return {
    build: () => mock({ a: returns(1), x: mock({ b: returns(2), y: mock({ c: returns(3) }) }) }),
    countCalls: (m) => callsOf(m.x.y.c).length,
    single() {
      const f = returns(1);
      return [{ f }, () => callsOf(f).length];
    },
  };
}

function handNested(returning, callsOf) {
  return {
    build: () => ({ a: returning(1), x: { b: returning(2), y: { c: returning(3) } } }),
    countCalls: (m) => callsOf(m.x.y.c).length,
    single() {
      const f = returning(1);
      return [{ f }, () => callsOf(f).length];
    },
  };
}

/** This style has no way to read calls but to check them, so it throws if the count is not the `expected` one. */
function fluentStyle({ Substitute, Arg }) {
  return {
    build() {
      const [m, x, y] = [Substitute.for(), Substitute.for(), Substitute.for()];
      m.a(Arg.all()).returns(1);
      x.b(Arg.all()).returns(2);
      y.c(Arg.all()).returns(3);
      m.x.returns(x);
      x.y.returns(y);
      return m;
    },
    countCalls: (m, expected) => (m.x.y.received(expected).c(Arg.all()), expected),
    single() {
      const m = Substitute.for();
      m.f(Arg.all()).returns(1);
      return [m, (expected) => (m.received(expected).f(Arg.all()), expected)];
    },
  };
}
