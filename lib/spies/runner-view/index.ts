// How Jest and Vitest see a double. Only this folder knows the names that they use.
import type { Call } from "../../history/call";
import { runWithCallerStack } from "../../printing/errors";
import { INSPECT } from "../../printing/print";
import { isEnumerable } from "../../values/reflect";
import { nothing } from "../answers";
import type { Spy } from "../spy";
import { IS_SPY, SPY_ON_KEYS, STATE_KEY } from "./keys";
import { LIST_NAMES, MockLists } from "./mock-lists";
import { MOCK_METHODS } from "./mock-methods";

/** Our version of a member of `jest.fn()` or `vi.fn()`. `createSpy` creates an empty spy. */
export function spyMember(spy: Spy, key: PropertyKey, createSpy: () => Spy): unknown {
  if (key === IS_SPY) return true;
  if (key === STATE_KEY) return mockStateOf(spy);
  if (key === SPY_ON_KEYS.original) return { getOriginal: () => spy.double.proxy };
  const method = MOCK_METHODS.get(key) ?? MOCK_METHODS.get("mockRestore")!; // for `using`
  return function entry(...args: never[]): unknown {
    const outcome = runWithCallerStack(entry, () => method({ spy, name: String(key), entry, createSpy }, ...args));
    return outcome ? outcome.result : spy.double.proxy;
  };
}

/** Whether `fn.mock` has this member. */
export function isInMockState(spy: Spy, key: PropertyKey): boolean {
  return isEnumerable(mockStateOf(spy), key);
}

const states = new WeakMap<Spy, object>();

/** `fn.mock`. It is one object for the life of the spy, and its lists are new after a clear. */
function mockStateOf(spy: Spy): object {
  if (!states.has(spy)) {
    // Without this, Node would print `[Getter]` in place of each list.
    const state: object = Object.defineProperty({}, INSPECT, { value: () => ({ ...state }) });
    Object.defineProperty(state, SPY_ON_KEYS.stubs, { value: nothing });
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

function listsOf({ double }: Spy): MockLists {
  const calls = double.calls();
  if (calls === double.history.events.calls) return double.history.mirror(MockLists);
  if (!merged.has(calls)) merged.set(calls, new MockLists(calls));
  return merged.get(calls)!;
}
