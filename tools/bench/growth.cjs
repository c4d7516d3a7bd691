// The work of the growth benchmark, and how one size of it is measured.
const { setFlagsFromString } = require("node:v8");
const { runInNewContext } = require("node:vm");

/** Each has its usual size, and takes the library and a `job` of that many rows. It gives its double, and a count. */
const WORK = {
  "calls to a hand-written recorder": [
    2000,
    (_, job) => {
      const calls = [],
        f = (...args) => calls.push(args);
      for (const row of job.rows) f(job, row.id);
      return [calls, calls.length];
    },
  ],
  "calls to a spy, then callsOf": [
    2000,
    ({ callsOf, spy }, job) => {
      const f = spy();
      for (const row of job.rows) f(job, row.id);
      return [f, callsOf(f).length];
    },
  ],
  "calls, then each of mock.calls": [
    2000,
    ({ spy }, { rows }) => {
      const f = spy();
      for (const row of rows) f(row);
      return [f, rows.filter((row, index) => f.mock.calls[index][0] === row).length];
    },
  ],
  "calls to a substitute, with one large argument": [
    2000,
    ({ callsOf, Substitute }, job) => {
      const sub = Substitute.for();
      for (const row of job.rows) sub.progress(job, row.id);
      return [sub, callsOf(sub.progress).length];
    },
  ],
  "calls to one substitute, reset after every ten": [
    2000,
    ({ callsOf, resetMocks, Substitute }, { rows }) => {
      const sub = Substitute.for();
      let seen = 0;
      for (const row of rows) {
        void sub.save(row).id;
        if (row.id % 10 !== 9) continue;
        seen += callsOf(sub.save).length;
        resetMocks(sub);
      }
      return [sub, seen];
    },
  ],
  "calls with one large argument, then timelineOf": [
    2000,
    ({ spy, timelineOf }, { rows }) => {
      const f = spy(),
        large = { ...rows };
      rows.forEach(() => f(large));
      return [f, timelineOf(f).length];
    },
  ],
  "stubs on one method of a substitute, each then used": [
    200,
    ({ Substitute }, { rows }) => {
      const sub = Substitute.for();
      for (const { id } of rows) sub.find(id).returns(id);
      return [sub, rows.filter(({ id }) => sub.find(id) === id).length];
    },
  ],
  "calls that miss a substitute's 30 stubs": [
    2000,
    ({ callsOf, Substitute }, { rows }) => {
      const sub = Substitute.for();
      for (let id = 1; id <= 30; id++) sub.find(-id).returns(id);
      for (const { id } of rows) sub.find(id);
      return [sub, callsOf(sub.find).length];
    },
  ],
  "calls that miss 30 cases, and reach the fallback": [
    2000,
    ({ cases, returns, when }, { rows }) => {
      const find = cases(...Array.from({ length: 30 }, (_, id) => when([-1 - id], returns(1))), returns(0));
      return [find, rows.filter(({ id }) => find(id) === 0).length];
    },
  ],
};

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");
const heap = () => (collect(), collect(), process.memoryUsage().heapUsed);

/** If an earlier double were let go, it might be collected late, and so be taken off the next one's memory. */
const kept = [];

/** The milliseconds that it takes, and the MiB that its double then holds. */
function cost(library, work, size) {
  const job = { rows: Array.from({ length: size }, (_, id) => ({ id })) };
  const before = heap(),
    start = performance.now();
  const result = work(library, job);
  kept.push(result, job);
  const time = performance.now() - start,
    memory = (heap() - before) / 2 ** 20;
  if (result[1] !== job.rows.length) throw new Error(`The benchmark saw ${result[1]} of ${size} calls.`);
  return { time, memory };
}

/** The cost at the usual size and at ten times that, after a warm-up. */
function costs(library, name) {
  const [size, work] = WORK[name];
  for (let round = 0; round < 3; round++) cost(library, work, size);
  return [size, 10 * size].map((each) => cost(library, work, each));
}

module.exports = { costs, heap, WORK };
