import { Bench } from "tinybench";

export function check(actual, expected) {
  if (actual !== expected) throw new Error(`The benchmark got ${actual} where it should have got ${expected}.`);
}

/** A task's mean milliseconds. A median would leave out the collector's pauses. `hooks` run outside the timing. */
export function meanTime(task, hooks) {
  const bench = new Bench({ throws: true, time: 1500, iterations: 3, warmupTime: 300, warmupIterations: 1 });
  return bench.add("task", task, { async: false, ...hooks }).runSync()[0].result.latency.mean;
}

export function heapUsed() {
  for (let pass = 0; pass < 3; pass++) globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The bytes that stay in use for as long as what `make` gives is held. `inspect` then gets that value. */
export function bytesHeldBy(make, inspect = () => undefined) {
  const before = heapUsed();
  const held = [make()];
  const bytes = heapUsed() - before;
  inspect(held.pop());
  return bytes;
}
