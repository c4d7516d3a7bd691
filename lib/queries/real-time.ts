interface Timers {
  setTimeout: ((callback: () => void, delay: number) => unknown) & { clock?: FakeClock };
  clearTimeout: (timer: unknown) => void;
  MessageChannel?: new () => { port1: { onmessage: unknown; close(): void } };
}

/** Jest's, Vitest's and Sinon's fake timers keep the real ones on their clock. */
interface FakeClock {
  _setTimeout?: Timers["setTimeout"];
  _clearTimeout?: Timers["clearTimeout"];
}

// Taken at load, which is before most tests fake them.
const { setTimeout, clearTimeout } = globalThis as unknown as Timers;

/** Runs `callback` after this much real time, whether or not timers are faked. Returns a function that cancels it. */
export function afterRealTime(milliseconds: number, callback: () => void): () => void {
  if (hidesRealTimers()) return withoutTimers(milliseconds, callback);
  const timer = (setTimeout.clock?._setTimeout ?? setTimeout)(callback, milliseconds);
  return () => (setTimeout.clock?._clearTimeout ?? clearTimeout)(timer);
}

/** Jest's legacy fake timers are spies, and node:test's are bound methods. Both keep the real ones out of reach. */
function hidesRealTimers(): boolean {
  return !setTimeout.clock && ("mock" in setTimeout || setTimeout.name.startsWith("bound "));
}

/** A wait on shared memory is a timer that no library can fake. An open port keeps the process alive meanwhile. */
function withoutTimers(milliseconds: number, callback: () => void): () => void {
  const cell = new Int32Array(new SharedArrayBuffer(4));
  const atomics = Atomics as unknown as { waitAsync(...args: unknown[]): { value: unknown } };
  const { MessageChannel } = globalThis as unknown as Timers;
  const port = MessageChannel && new MessageChannel().port1;
  if (port) port.onmessage = () => undefined;
  void Promise.resolve(atomics.waitAsync(cell, 0, 0, milliseconds).value).then(() => {
    port?.close();
    if (!cell[0]) callback();
  });
  return () => {
    cell[0] = 1;
    Atomics.notify(cell, 0);
  };
}
