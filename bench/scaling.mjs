import {
  callDetailsOf,
  callOrderOf,
  callsOf,
  callsOfAll,
  cases,
  clearCalls,
  missesOf,
  mock,
  recordsOf,
  returns,
  spy,
  timelineOf,
  unusedOf,
  when,
  writesOf,
} from "../dist/index.mjs";
import { Substitute } from "../dist/substitute.mjs";
import { bytesHeldBy, check, meanTime } from "./measure.mjs";

const sized = (result, length) => (check(result.length, length), result);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Queries on a mock of `size` spies, of which half were called, and on which half as many unset members were read. */
const onMock = {
  timelineOf: (m, size) => sized(timelineOf(m), size / 2),
  missesOf: (m, size) => sized(missesOf(m), size / 2),
  unusedOf: (m, size) => sized(unusedOf(m), size / 2),
  clearCalls: (m) => (clearCalls(m), check(callsOf(m.f0 ?? m.f).length, 0)),
};

/** For each thing that grows: the smaller size, the way to record that much, and the queries on it. */
export const GROWTH = {
  calls: {
    size: 100_000,
    record(size) {
      const m = mock({ f: returns(1) });
      for (let n = 0; n < size; n++) m.f(n, "a");
      return m;
    },
    queries: {
      callsOf: (m, size) => sized(callsOf(m.f), size),
      callsOfAll: (m, size) => sized(callsOfAll(m.f), size),
      callOrderOf: (m, size) => sized(callOrderOf(m.f), size),
      callDetailsOf: (m, size) => check(callDetailsOf(m.f).callCount, size),
      recordsOf: (m, size) => sized(recordsOf(m.f), size),
      timelineOf: (m, size) => sized(timelineOf(m), size),
    },
  },
  // No library at all: what the collector alone does to the ratio.
  "calls to a hand-written recorder": {
    size: 100_000,
    control: true,
    record(size) {
      const calls = [];
      const f = (...args) => calls.push(args);
      for (let n = 0; n < size; n++) f(n, "a");
      return sized(calls, size);
    },
    queries: {},
  },
  writes: {
    size: 100_000,
    record(size) {
      const m = mock({ a: 0 });
      for (let n = 0; n < size; n++) m.a = n;
      return m;
    },
    queries: { writesOf: (m, size) => sized(writesOf(m, "a"), size) },
  },
  cases: {
    size: 10_000,
    record(size) {
      const f = cases(...times(size, (n) => when([n], returns(n))));
      check(f(size - 1), size - 1);
      return f;
    },
    queries: {
      unusedOf: (f, size) => sized(unusedOf(f), size - 1),
      missesOf: (f) => check(missesOf(f).length, 0),
    },
  },
  members: {
    size: 10_000,
    record(size) {
      const m = mock(Object.fromEntries(times(size, (n) => [`f${n}`, spy()])));
      for (let n = 0; n < size; n += 2) m[`f${n}`](m[`unset${n}`]);
      return m;
    },
    queries: onMock,
  },
  "nested mocks": {
    size: 10_000,
    record(size) {
      let m = mock();
      for (let n = 0; n < size; n++) {
        m = mock({ inner: m, f: spy() });
        if (n % 2) m.f(m[`unset${n}`]);
      }
      return m;
    },
    queries: onMock,
  },
};

/** Milliseconds and bytes at one size: `grow("calls/callsOf/10")`. A query's bytes are those of its result, if that grows. */
export function grow(task) {
  const [what, query, factor] = task.split("/");
  const { record, queries } = GROWTH[what];
  const size = GROWTH[what].size * Number(factor);
  if (query === "recording") return { bytes: bytesHeldBy(() => record(size)), time: meanTime(() => void record(size)) };

  let target = record(size);
  let grows;
  const bytes = bytesHeldBy(
    () => queries[query](target, size),
    (result) => (grows = result !== undefined),
  );
  const beforeEach = query === "clearCalls" ? () => void (target = record(size)) : undefined;
  return { bytes: grows ? bytes : undefined, time: meanTime(() => void queries[query](target, size), { beforeEach }) };
}

/** The bytes that stay in use after 200,000 mocks and as many substitutes were made, used and dropped. */
export function kept() {
  function churn(count) {
    for (let n = 0; n < count; n++) {
      const [m, sub] = [mock({ a: mock({ f: returns(1) }) }), Substitute.for()];
      sub.f(n).returns(2);
      check(m.a.f({ n }) + sub.f(n), 3);
    }
  }
  churn(1);
  return bytesHeldBy(() => churn(200_000));
}
