import { isDisguise } from "../mocks/probes";
import { mockState, RUNNER_VIEW } from "../spies/runner-view";
import type { Member } from "./member";

export const FUNCTION_USES = ["call", "apply", "bind"] as const;
type FunctionUse = (typeof FUNCTION_USES)[number];

const MOCK_STATE = ["calls", "lastCall", "results", "contexts", "instances", "invocationCallOrder"];
const HIDDEN = { value: undefined };

function isFunctionUse(key: unknown): key is FunctionUse {
  return FUNCTION_USES.includes(key as FunctionUse);
}

/** A symbol of the user's own can name an ordinary method. */
export function isHidden(key: PropertyKey): boolean {
  if (typeof key !== "symbol") return isDisguise(key);
  return Symbol.keyFor(key) !== undefined || key.description?.startsWith("Symbol.") === true;
}

/** The few unconfigured members for which a substitute invents no stand-in. `given` is whether there is a value. */
export function reserved(member: Member, key: PropertyKey, given: boolean): { value: unknown } | undefined {
  if (isFunctionUse(key) && !member.owns(key) && member.isMethod()) return { value: Function.prototype[key] };
  if (given) return undefined;
  if (key === Symbol.toPrimitive) return { value: () => toPrimitive(member) };
  if (isHidden(key)) return HIDDEN;
  // So that `if (sub.list().length)` takes an unconfigured list for an empty one.
  if (key === "length" && Array.isArray(member.step)) return HIDDEN;

  // How Jest and Vitest know a spy. `mock` and `calls` may be ordinary members, so the answer comes one step later.
  if (key === "_isMockFunction" || key === "getMockName") return { value: RUNNER_VIEW.get(key)!(member) };
  if (member.step === "mock" && MOCK_STATE.includes(key as string))
    return { value: mockState(member.parent!)[key as string] };
  return member.step === "calls" && key === "all" ? HIDDEN : undefined;
}

/** To put a substitute in a string is no call of it, unless it has a `toString` to run. */
function toPrimitive(member: Member): unknown {
  return member.peek("toString") ? (member.proxy as { toString(): string }).toString() : member.label();
}

/**
 * `sub.a.bind(x)` may bind the method `a`, or call the method `bind` of the object `a`.
 * While nothing else is known about `a`, it is the first if `x` is the owner of `a`, or nothing.
 */
export function asFunctionUse(
  member: Member,
  thisValue: unknown,
  args: unknown[],
): ((...args: never[]) => unknown) | undefined {
  const { step, parent } = member;
  if (!isFunctionUse(step) || member.configured || !parent?.parent || thisValue !== parent.proxy) return undefined;
  return args.length && (args[0] ?? parent.parent.proxy) === parent.parent.proxy ? Function.prototype[step] : undefined;
}
