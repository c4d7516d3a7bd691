import { isObject, stateOf } from "../values/brand";

interface Runtime {
  process?: { getBuiltinModule?(name: string): { inspect(value: unknown, options: object): string } };
}

type State = "incomplete" | "fulfilled" | "rejected";

/** The engine's own kind of promise, even where a library has replaced the global one. */
// eslint-disable-next-line @typescript-eslint/require-await
const NOW = (async () => undefined)();

const settlements = new WeakMap<object, Settlement>();

/**
 * What became of a promise that a spy gave. To subscribe to a promise marks it as handled, which would hide a
 * rejection that the code under test forgot. So we subscribe only where that is harmless: when someone else does,
 * or when it is known to be fulfilled.
 */
export class Settlement {
  private settled: { state: State; value: unknown } | undefined;
  /** A promise that we did not make, and that has not been heard from. */
  private foreign: Promise<unknown> | undefined;
  private subscribed = false;
  /** The state that it was last seen in. Its value cannot be had by looking. */
  private seen: State = "incomplete";

  get state(): State {
    if (this.foreign && !this.subscribed && !this.look()) unknowable();
    return this.settled?.state ?? this.seen;
  }

  get value(): unknown {
    if (this.state === "incomplete") return undefined;
    return (this.settled ?? unknowable()).value;
  }

  settle(state: State, value: unknown): void {
    this.settled = { state, value };
    this.foreign = undefined;
  }

  /** Every way to subscribe, `await` included, first reads the promise's `constructor`. */
  follow(promise: Promise<unknown>): void {
    this.foreign = promise;
    const get = (): unknown => (this.subscribe(promise), promise.constructor);
    if (!Object.hasOwn(promise, "constructor"))
      Reflect.defineProperty(promise, "constructor", { get, configurable: true });
    void NOW.then(() => this.subscribed || this.look());
  }

  private subscribe(promise: Promise<unknown>): void {
    this.subscribed = true;
    // With no constructor, `then` runs none of a subclass's code.
    const hooked = Object.getOwnPropertyDescriptor(promise, "constructor")?.get !== undefined;
    if (hooked) Reflect.defineProperty(promise, "constructor", { value: undefined });
    try {
      const settling = (state: State) => (value: unknown) => this.settle(state, value);
      void NOW.then.call(promise, settling("fulfilled"), settling("rejected"));
    } catch {
      this.settle("fulfilled", promise); // it only looks like a promise
    }
    if (hooked) Reflect.deleteProperty(promise, "constructor");
  }

  /** Looks at a promise that has no subscriber. Gives whether the runtime can show its state. */
  private look(): boolean {
    const util = (globalThis as Runtime).process?.getBuiltinModule?.("node:util");
    if (!util) return false;
    const text = util.inspect(this.foreign, { depth: 0, customInspect: false, maxStringLength: 0 });
    const mark = /^[^{]*\{\s*<(pending|rejected)>/.exec(text)?.[1];
    if (mark !== "pending") this.seen = mark ? "rejected" : "fulfilled";
    if (!mark) this.subscribe(this.foreign!);
    return true;
  }
}

function unknowable(): never {
  throw new TypeError(
    "Cannot tell how a spy's promise settled, since nothing has awaited it. Write await fn.mock.results[0].value first.",
  );
}

/** The settlement of a call's result, if that is a promise. A foreign thenable is none: its `then` may run a query. */
export function settlementOf(result: unknown): Settlement | undefined {
  if (typeof result !== "object" || result === null) return undefined;
  const known = settlements.get(result);
  if (known || !isPromise(result)) return known;
  const settlement = new Settlement();
  settlements.set(result, settlement);
  settlement.follow(result);
  return settlement;
}

function isPromise(value: unknown): value is Promise<unknown> {
  try {
    return value instanceof NOW.constructor && !stateOf(value);
  } catch {
    return false; // a revoked proxy
  }
}

/** A promise whose settlement is known without subscribing. It shows a moment later, as any promise's does. */
function foreseen(promise: Promise<unknown>, state: State, value: unknown): Promise<unknown> {
  const settlement = new Settlement();
  settlements.set(promise, settlement);
  void NOW.then(() => settlement.settle(state, value));
  return promise;
}

export function resolved(value: unknown): Promise<unknown> {
  const promise = Promise.resolve(value);
  return isObject(value) && "then" in value ? promise : foreseen(promise, "fulfilled", value);
}

export function rejected(error: unknown): Promise<unknown> {
  return foreseen(Promise.reject(error), "rejected", error);
}
