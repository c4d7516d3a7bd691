import { availableParallelism } from "node:os";

/** Starts the jobs in order, as many at a time as there are cores. */
export async function inParallel(jobs, run) {
  const waiting = [...jobs];
  async function work() {
    while (waiting.length) await run(waiting.shift());
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}
