import { libraries } from "./libraries.mjs";
import { bytesHeldBy, check, meanTime } from "./measure.mjs";

const CALLS = 100_000;
const BATCH = 200;

/** Microseconds to build a mock 3 deep with 3 spies, make 12 calls and read one spy's calls. */
export async function typical(name) {
  const { build, countCalls, reset } = await libraries[name]();
  function batch() {
    for (let test = 0; test < BATCH; test++) {
      const m = build();
      let sum = 0;
      for (let n = 0; n < 4; n++) sum += m.a(n, "a") + m.x.b(n, "b") + m.x.y.c(n, "c");
      check(sum, 24);
      check(countCalls(m, 4), 4);
    }
  }
  return (meanTime(batch, { afterEach: reset }) * 1000) / BATCH;
}

/** Nanoseconds and bytes for one recorded call, over 100,000. */
export async function recorded(name) {
  const { single, reset } = await libraries[name]();
  function record() {
    const [owner, count] = single();
    let sum = 0;
    for (let n = 0; n < CALLS; n++) sum += owner.f(n, "a");
    check(sum, CALLS);
    return count;
  }
  const bytes = bytesHeldBy(record, (count) => check(count(CALLS), CALLS));
  return { nanoseconds: (meanTime(record, { afterEach: reset }) * 1e6) / CALLS, bytes: bytes / CALLS };
}
