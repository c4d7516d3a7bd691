import Bluebird from "bluebird";
import { readFile } from "node:fs/promises";
import { mock, rejects, resolves, returns, spy } from "testquad";
import { expectError, flush, isJest, thrownBy } from "../support";

const settled = (fn) => fn.mock.settledResults.map((result) => ({ ...result }));
const UNKNOWN =
  "Cannot tell how a spy's promise settled without running its then(): only a native promise can be looked into, and only in Node. Write await expect(fn.mock.results[0].value).resolves instead, or stub it with resolves().";

describe("a promise that passes through a spy", () => {
  it("can be frozen and awaited", async () => {
    expect(await Object.freeze(spy(async () => 1)())).toBe(1);
  });

  it("gains no member, whether or not a test asks how it settled", () => {
    const promise = Promise.resolve(1);
    const [before, fn] = [Reflect.ownKeys(promise), returns(promise)];
    expect([fn() === promise, Reflect.ownKeys(promise)]).toStrictEqual([true, before]);
    expect([settled(fn), Reflect.ownKeys(promise)]).toStrictEqual([[{ type: "fulfilled", value: 1 }], before]);
  });
});

describe("mock.settledResults", () => {
  it.each([
    ["resolves", () => resolves(1)],
    ["resolves of a promise", () => resolves(Promise.resolve(1))],
    ["an inner spy", () => spy(resolves(1))],
    ["a verb", () => spy().mockResolvedValue(1)],
    ["an async function", () => spy(async () => 1)],
    ["a promise that is given", () => returns(Promise.resolve(1))],
    ["a frozen promise", () => returns(Object.freeze(Promise.resolve(1)))],
  ])("follows %s, awaited or not", async (_, make) => {
    const fn = make();
    fn();
    await flush();
    expect(settled(fn)).toStrictEqual([{ type: "fulfilled", value: 1 }]);
  });

  it("is incomplete until the promise settles, and complete as soon as it is awaited", async () => {
    let finish;
    const [fn, own] = [spy(() => new Promise((resolve) => (finish = resolve))), resolves(1)];
    const promise = fn();
    own();
    expect(settled(own)).toStrictEqual([{ type: "incomplete", value: undefined }]);
    await flush();
    expect(settled(fn)).toStrictEqual([{ type: "incomplete", value: undefined }]);
    setTimeout(() => finish(2));
    await promise;
    expect(settled(fn)).toStrictEqual([{ type: "fulfilled", value: 2 }]);
  });

  it.each([() => rejects("no"), () => spy(() => Promise.reject("no"))])("follows a rejection (%#)", async (make) => {
    const fn = make();
    await fn().catch(() => undefined);
    expect(settled(fn)).toStrictEqual([{ type: "rejected", value: "no" }]);
  });

  it("leaves a promise's own constructor alone", async () => {
    const promise = Object.assign(Promise.resolve(1), { constructor: Promise });
    returns(promise)();
    await flush();
    expect(Object.getOwnPropertyDescriptor(promise, "constructor").value).toBe(Promise);
  });

  it("runs no code of a foreign thenable, a subclass or a mock", async () => {
    const ran = spy();
    class Lazy extends Promise {
      constructor(executor) {
        super(executor);
        ran();
      }
      then() {
        ran();
      }
    }
    const values = [
      { then: ran },
      new Lazy((resolve) => resolve(1)),
      mock.of(Promise),
      Object.create(Promise.prototype),
    ];
    ran.mockClear();
    const fn = returns(...values);
    values.forEach(() => fn());
    await flush();
    expect(ran).not.toHaveBeenCalled();
    expect(settled(fn).map(({ value }) => values.indexOf(value))).toStrictEqual([0, -1, 2, 3]);
  });

  it("takes a revoked proxy for a plain value", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const fn = returns(proxy);
    expect([fn() === proxy, fn.mock.settledResults[0].type]).toStrictEqual([true, "fulfilled"]);
    expect(Object.keys(fn.mock.settledResults[0])).toStrictEqual(["type", "value"]);
  });

  it("is incomplete while the call runs, and rejected if that throws, even a thenable", () => {
    const thenable = { then() {} };
    let during;
    const fn = spy(() => {
      during = settled(fn);
      throw thenable;
    });
    thrownBy(fn);
    expect([during, settled(fn)]).toStrictEqual([
      [{ type: "incomplete", value: undefined }],
      [{ type: "rejected", value: thenable }],
    ]);
  });

  it("knows what resolves made where a library has replaced the global Promise", async () => {
    const [Native, fn] = [Promise, resolves(1)];
    globalThis.Promise = Bluebird;
    const promise = fn();
    globalThis.Promise = Native;
    await promise;
    expect([promise instanceof Bluebird, settled(fn)]).toStrictEqual([true, [{ type: "fulfilled", value: 1 }]]);
  });

  it.each([
    [undefined],
    [null],
    [-0],
    [NaN],
    [1n],
    ["\ud800 text"],
    [false],
    [Symbol("own")],
    [{}],
    [() => 1],
    [mock()],
  ])("has the very value of a promise that settled later, and that nothing awaited (%#)", async (value) => {
    const fn = spy(() => flush().then(() => value));
    fn();
    await flush();
    await flush();
    const [result] = settled(fn);
    expect([result.type, Object.is(result.value, value)]).toStrictEqual(["fulfilled", true]);
    if (!isJest) expect(fn).toHaveResolvedWith(value);
  });

  it("knows a rejection that was handled before the call, and one from outside a sandbox", async () => {
    const promise = Promise.reject("no");
    promise.catch(() => undefined);
    const fn = spy(returns(promise), readFile);
    fn();
    const error = await fn(`${__filename}.absent`).catch((error) => error);
    expect(settled(fn)).toStrictEqual([
      { type: "rejected", value: "no" },
      { type: "rejected", value: error },
    ]);
  });

  class Lazy extends Promise {
    then(_, onRejected) {
      onRejected("no");
    }
  }
  it.each([
    ["Bluebird's promise", () => Bluebird.reject(new Error("no"))],
    ["a thenable", () => ({ then: (_, onRejected) => onRejected("no") })],
    ["a subclass with its own then", () => new Lazy((resolve) => resolve(1))],
    ["a mock of a promise", () => mock(Promise.reject("no"))],
    ["a chain", () => mock.chain(rejects("no"))],
  ])("never takes %s for fulfilled, and can still be printed", async (_, make) => {
    for (const isWatched of [false, true]) {
      const fn = spy(make);
      if (isWatched) fn.mock.settledResults;
      await new Promise((resolve) => fn().then(undefined, resolve));
      expectError(() => fn.mock.settledResults[0].type, TypeError, UNKNOWN);
      expect(Object.keys(settled(fn)[0])).toStrictEqual(["value"]);
      if (!isJest) expect(() => expect(fn).not.toHaveResolved()).toThrow(UNKNOWN);
    }
  });

  it("knows only its own promises where the runtime has no inspector", async () => {
    const fn = spy(resolves(1), rejects(2), async () => 3);
    await Promise.allSettled([fn(), fn(), fn()]);
    const types = fn.mock.settledResults.map((result) => () => result.type);
    const { getBuiltinModule } = process;
    process.getBuiltinModule = undefined;
    try {
      expect(types.slice(0, 2).map((type) => type())).toStrictEqual(["fulfilled", "rejected"]);
      expect(types[2]).toThrow(UNKNOWN);
    } finally {
      process.getBuiltinModule = getBuiltinModule;
    }
  });
});
