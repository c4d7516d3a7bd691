/**
 * The same test in each library's own style. Each takes the library and gives:
 * - `build()`: a mock 3 deep whose `a`, `x.b` and `x.y.c` are spies that give 1, 2 and 3
 * - `countCalls(mock, expected)`: reads the calls of `x.y.c`, and gives how many there were
 * - `reset()`, if the library keeps its spies alive until told otherwise
 */
const literal = ({ mock, returns, callsOf }) => ({
  build: () => mock({ a: returns(1), x: mock({ b: returns(2), y: mock({ c: returns(3) }) }) }),
  countCalls: (m) => callsOf(m.x.y.c).length,
});

const byHand = (returning, callsOf, reset) => ({
  build: () => ({ a: returning(1), x: { b: returning(2), y: { c: returning(3) } } }),
  countCalls: (m) => callsOf(m.x.y.c).length,
  reset,
});

const extended = ({ mockDeep }) => ({
  build() {
    const m = mockDeep();
    m.a.mockReturnValue(1);
    m.x.b.mockReturnValue(2);
    m.x.y.c.mockReturnValue(3);
    return m;
  },
  countCalls: (m) => m.x.y.c.mock.calls.length,
});

/** This style has no way to read calls but to check them, so it throws if the count is not the `expected` one. */
const fluent = ({ Substitute, Arg }) => ({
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
});

function recorder(value) {
  const fn = (...args) => (fn.calls.push(args), value);
  fn.calls = [];
  return fn;
}

const styles = {
  literal,
  extended,
  fluent,
  runner: (runner) =>
    byHand(
      (value) => runner.fn(() => value),
      (fn) => fn.mock.calls,
    ),
  tinyspy: ({ spy, spies }) =>
    byHand(
      (value) => spy(() => value),
      (fn) => fn.calls,
      () => spies.clear(),
    ),
  sinon: (sinon) =>
    byHand(
      (value) => sinon.fake.returns(value),
      (fn) => fn.args,
      () => sinon.restore(),
    ),
  handWritten: () => byHand(recorder, (fn) => fn.calls),
};

function check(actual, expected) {
  if (actual !== expected) throw new Error(`The benchmark got ${actual} where it should have got ${expected}.`);
}

function use(m) {
  let sum = 0;
  for (let n = 0; n < 4; n++) sum += m.a(n, "a") + m.x.b(n, "b") + m.x.y.c(n, "c");
  check(sum, 24);
}

/** Builds the mock, makes 12 calls and reads one spy's calls. */
function typicalTest({ build, countCalls }) {
  const m = build();
  use(m);
  check(countCalls(m, 4), 4);
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median microseconds of `work` over batches of 100, for half a second after as long a warm-up. */
function microseconds(style, work, prepare = () => undefined) {
  const samples = [];
  for (const start = performance.now(); performance.now() - start < 1000 || samples.length < 5; style.reset?.()) {
    const inputs = Array.from({ length: 100 }, prepare);
    const before = performance.now();
    inputs.forEach(work);
    if (before - start > 500) samples.push((performance.now() - before) * 10);
  }
  return median(samples);
}

/** The typical test with async methods: two `resolves`, and a spy on an async function. Each call is awaited. */
async function asyncTest({ mock, resolves, spy, callsOf }) {
  const m = mock({ a: resolves(1), x: mock({ b: spy(async () => 2), y: mock({ c: resolves(3) }) }) });
  let sum = 0;
  for (let n = 0; n < 4; n++) sum += (await m.a(n, "a")) + (await m.x.b(n, "b")) + (await m.x.y.c(n, "c"));
  check(sum, 24);
  check(callsOf(m.x.y.c).length, 4);
}

/** As `microseconds`, for that test. */
async function timeAsyncTest(library) {
  const samples = [];
  for (const start = performance.now(); performance.now() - start < 1000 || samples.length < 5;) {
    const before = performance.now();
    for (let n = 0; n < 100; n++) await asyncTest(library);
    if (before - start > 500) samples.push((performance.now() - before) * 10);
  }
  return median(samples);
}

module.exports = {
  timeAsyncTest,
  styles,
  check,
  median,
  typicalTest,
  timeTest: (style) => microseconds(style, () => typicalTest(style)),
  /** One of a test's 12 calls, with the reads that lead to it, on a mock that was just built. */
  timeCall: (style) => microseconds(style, use, style.build) / 12,
};
