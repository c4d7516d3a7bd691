// How Jest and Vitest see a double. No other file knows the names that they use.
import type { Call } from "../../history/call";
import { entered } from "../../printing/errors";
import { INSPECT } from "../../printing/print";
import { isEnumerable } from "../../values/reflect";
import type { Recorder } from "../recorder";
import { LIST_NAMES, MockLists } from "./mock-lists";
import { VERBS } from "./verbs";

const IS_SPY = "_isMockFunction";
const STATE_KEY = "mock";

/** Members that make a value a matcher or a React element to a runner. */
export const RUNNER_DISGUISES = ["asymmetricMatch", "$$typeof"];

/** What a runner tries on any object: is it a DOM node, or a spy of its own or Jasmine's kind? */
export const RUNNER_PROBES = ["nodeType", "tagName", "hasAttribute", IS_SPY, STATE_KEY, "getMockName", "calls"];

/** Whether the runner's own spies have this member. */
export function isSpyMember(key: PropertyKey): boolean {
  return key === IS_SPY || key === STATE_KEY || VERBS.has(key);
}

/** That member, for one of ours. */
export function spyMember(spy: Recorder, key: PropertyKey, blank: () => Recorder): unknown {
  if (key === IS_SPY) return true;
  if (key === STATE_KEY) return mockStateOf(spy);
  const verb = VERBS.get(key)!;
  return function entry(...args: never[]): unknown {
    const outcome = entered(entry, () => verb({ spy, name: String(key), entry, blank }, ...args));
    return outcome ? outcome.result : spy.proxy;
  };
}

const states = new WeakMap<Recorder, object>();

/** `fn.mock`. It is one object for the life of the spy, and its lists are new after a clear. */
function mockStateOf(spy: Recorder): object {
  if (!states.has(spy)) {
    // Node would print its getters as such.
    const state: object = Object.defineProperty({}, INSPECT, { value: () => ({ ...state }) });
    for (const name of LIST_NAMES) {
      const set = (list: unknown): void => void Object.assign(listsOf(spy), { [name]: list });
      Object.defineProperty(state, name, { get: () => listsOf(spy)[name], set, enumerable: true });
    }
    Object.defineProperty(state, "lastCall", { get: () => listsOf(spy).calls.at(-1), enumerable: true });
    states.set(spy, state);
  }
  return states.get(spy)!;
}

const merged = new WeakMap<readonly Call[], MockLists>();

function listsOf(spy: Recorder): MockLists {
  const calls = spy.calls();
  if (calls === spy.history.calls) return spy.history.mirroredBy(MockLists);
  if (!merged.has(calls)) merged.set(calls, new MockLists(calls));
  return merged.get(calls)!;
}

/**
 * For a double on which any name may be an ordinary member, as on a substitute. `mock` and `calls` are such names,
 * so the runner gets its answer one step later: this says what `owner[step][key]` is.
 */
export function secondStep(owner: Recorder, step: unknown, key: PropertyKey): { value: unknown } | undefined {
  if (step === STATE_KEY && isEnumerable(mockStateOf(owner), key))
    return { value: Reflect.get(mockStateOf(owner), key) };
  return step === "calls" && key === "all" ? { value: undefined } : undefined;
}

/** Whether a spy's member could also be one of a user's type. */
export function isOrdinaryName(key: PropertyKey): boolean {
  return key === STATE_KEY;
}

/** Whether this is the key by which a runner first asks if it has a spy. */
export function asksIfSpy(key: PropertyKey): boolean {
  return key === IS_SPY;
}

/** Whether a call is a printer's test for a custom element, given which keys of the same object have been read. */
export function isPrintersCall(step: unknown, args: unknown[], wasRead: (key: string) => boolean): boolean {
  return step === "hasAttribute" && args.length === 1 && args[0] === "is" && wasRead("nodeType") && wasRead("tagName");
}

/** Whether this line of a stack is in a runner, its `expect` or its printer. */
export function isRunnersFrame(frame: string): boolean {
  const packages =
    /node_modules[\\/](@jest|jest-[\w-]+|expect|pretty-format|@vitest|vitest|chai|loupe|mocha|jasmine[\w-]*|ava)[\\/]/;
  return packages.test(frame) || /node:internal\/(test_runner|util\/inspect|error_serdes)/.test(frame);
}

/** Whether this is a spy to the runner: one of its own, or one of ours. */
export function isRunnersSpy(value: unknown): value is Record<"mockClear" | "mockReset", () => unknown> {
  return typeof value === "function" && IS_SPY in value && value[IS_SPY] === true;
}
