import { Bench } from "tinybench";

export function check(actual, expected) {
  if (actual !== expected) throw new Error(`The benchmark got ${actual} where it should have got ${expected}.`);
}

/** A task's `mean` and median (`p50`) milliseconds. `options` are tinybench's, and `hooks` run outside the timing. */
export function time(task, options, hooks) {
  const bench = new Bench({ throws: true, ...options }).add("task", task, { async: false, ...hooks });
  return bench.runSync()[0].result.latency;
}

export function heapUsed() {
  for (let pass = 0; pass < 3; pass++) globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The bytes that stay in use for as long as what `make` gives is held. */
export function bytesHeldBy(make) {
  const before = heapUsed();
  const held = [make()];
  const bytes = heapUsed() - before;
  held.pop();
  return bytes;
}
