import { mock, rejects, resolves, returns, spy } from "testquad";
import { flush } from "../support";

const settled = (fn) => fn.mock.settledResults.map((result) => ({ ...result }));
const UNKNOWN =
  "Cannot tell how a spy's promise settled, since nothing has awaited it. Write await fn.mock.results[0].value first.";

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

  it("gives the very promise, with nothing left on it once it is awaited", async () => {
    const promise = Promise.resolve(1);
    const before = Object.getOwnPropertyNames(promise);
    expect(returns(promise)()).toBe(promise);
    expect([await promise, Object.getOwnPropertyNames(promise), promise.constructor]).toStrictEqual([
      1,
      before,
      Promise,
    ]);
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
  });

  it("says so when nothing has awaited a promise that settled later, and knows a moment after", async () => {
    const fn = spy(() => flush().then(() => 1));
    fn();
    await flush();
    await flush();
    expect(() => fn.mock.settledResults[0].value).toThrow(UNKNOWN);
    expect(fn.mock.settledResults[0].type).toBe("fulfilled");
    await flush();
    expect(settled(fn)).toStrictEqual([{ type: "fulfilled", value: 1 }]);
  });

  it("knows that a promise was rejected, though not with what, if it was handled before we saw it", () => {
    const promise = Promise.reject("no");
    promise.catch(() => undefined);
    const fn = returns(promise);
    fn();
    expect(fn.mock.settledResults[0].type).toBe("rejected");
    expect(() => fn.mock.settledResults[0].value).toThrow(UNKNOWN);
  });

  it("says so where the runtime cannot show a promise's state", () => {
    const fn = spy(async () => 1);
    const { getBuiltinModule } = process;
    fn();
    process.getBuiltinModule = undefined;
    try {
      expect(() => fn.mock.settledResults[0].type).toThrow(UNKNOWN);
    } finally {
      process.getBuiltinModule = getBuiltinModule;
    }
  });
});
