import { runner } from "../support";

const { setTimeout } = globalThis;
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A fresh copy of the library, loaded while this stands for the global timer. */
async function loadedUnder(fake) {
  runner.resetModules();
  globalThis.setTimeout = fake;
  try {
    return await import("testquad");
  } finally {
    globalThis.setTimeout = setTimeout;
    runner.resetModules();
  }
}

/** They pass a call on while the library loads, since the runner may need one then. */
describe.each([
  ["a spy", (timer) => runner.fn(timer)],
  ["a bound method", (timer) => timer.bind(undefined)],
])("where the timer is %s from the start, real time", (_, disguise) => {
  async function load() {
    let isLoaded = false;
    const { spy, waitForCall } = await loadedUnder(disguise((...args) => isLoaded || setTimeout(...args)));
    isLoaded = true;
    return (timeout, fn = spy()) => Object.assign(waitForCall(fn, { timeout }), { fn });
  }

  /** Starts a wait while this is the global `MessageChannel`. */
  function withChannel(Channel, start) {
    const { MessageChannel } = globalThis;
    globalThis.MessageChannel = Channel;
    const waiting = start();
    globalThis.MessageChannel = MessageChannel;
    return waiting;
  }

  const channelWith = (port1) =>
    class {
      port1 = port1;
    };

  it("still passes", async () => {
    await expect((await load())(1)).rejects.toThrow("did not get call 1 within 1 ms");
  });

  it("can be called off", async () => {
    const [wait, port] = [await load(), { close: runner.fn() }];
    const waiting = withChannel(channelWith(port), () => wait(60_000));
    waiting.fn("called");
    await pause(30);
    expect([await waiting, port.close.mock.calls.length]).toStrictEqual([["called"], 1]);
  });

  it("keeps the process alive by a port until then, where there are ports", async () => {
    const [wait, port] = [await load(), { close: runner.fn() }];
    for (const Channel of [undefined, channelWith(port)])
      await Promise.all([expect(withChannel(Channel, () => wait(1))).rejects.toThrow("within 1 ms"), pause(20)]);
    expect([typeof port.onmessage, port.close.mock.calls.length]).toStrictEqual(["function", 1]);
  });
});
