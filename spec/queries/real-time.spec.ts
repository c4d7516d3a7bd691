import { runner } from "../support";

const { setTimeout } = globalThis;
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A fresh copy of the library, loaded while this stands for the global timer. */
async function loadedUnder(fake) {
  runner.resetModules();
  globalThis.setTimeout = fake;
  try {
    return await import("../../lib/queries/real-time");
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
    const { afterRealTime } = await loadedUnder(disguise((...args) => isLoaded || setTimeout(...args)));
    isLoaded = true;
    return afterRealTime;
  }

  it("still passes", async () => {
    const afterRealTime = await load();
    await expect(new Promise((resolve) => afterRealTime(1, () => resolve("passed")))).resolves.toBe("passed");
  });

  it("can be called off", async () => {
    const callback = runner.fn();
    (await load())(5, callback)();
    await pause(30);
    expect(callback).not.toHaveBeenCalled();
  });

  it("keeps the process alive by a port until then, where there are ports", async () => {
    const [afterRealTime, { MessageChannel }, port1] = [await load(), globalThis, { close: runner.fn() }];
    const wait = (Channel) => {
      globalThis.MessageChannel = Channel;
      const waiting = new Promise((resolve) => afterRealTime(1, resolve));
      globalThis.MessageChannel = MessageChannel;
      return Promise.all([waiting, pause(20)]);
    };
    await wait(undefined);
    await wait(
      class {
        port1 = port1;
      },
    );
    expect([typeof port1.onmessage, port1.close.mock.calls.length]).toStrictEqual(["function", 1]);
  });
});
