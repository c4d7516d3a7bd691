// The few reads and calls that are not the substitute's own, but the language's, a runner's or a printer's.
import { doubleOf } from "../history/double";
import { isTypeMarker } from "../mocks/probes";
import type { Invocation } from "../spies/answers";
import { isInMockState } from "../spies/runner-view";
import {
  IS_SPY,
  isCustomElementCheck,
  isSpyMember,
  JASMINE_PATH,
  RUNNER_PROBES,
  STATE_KEY,
} from "../spies/runner-view/keys";
import { runnerSpyMember } from "../spies/spy-function";
import { PROMISIFIED, promisified } from "../spies/statics";
import { isDisposal, type AnyObject } from "../values/reflect";
import { FUNCTION_METHODS } from "./checkable-calls";
import type { SubstituteNode } from "./node";
import { hasCaseFor, isMethod, sourceOfMember, valueAt } from "./user-values";

type ReservedValue = { value: unknown } | undefined;

const HIDDEN = { value: undefined };

function isFunctionMethod(key: unknown): key is (typeof FUNCTION_METHODS)[number] {
  return FUNCTION_METHODS.includes(key as never);
}

/** A symbol of the user's own can name an ordinary method. */
export function isHidden(key: PropertyKey): boolean {
  if (typeof key !== "symbol") return isTypeMarker(key);
  return !isDisposal(key) && (Symbol.keyFor(key) !== undefined || key.description?.startsWith("Symbol.") === true);
}

/**
 * What a read of an unconfigured member returns, if that is not a stand-in.
 *
 * @param byRunner Whether a runner has just asked if it is a spy.
 */
export function reservedRead(node: SubstituteNode, key: PropertyKey, byRunner: boolean): ReservedValue {
  const { members, parent, step } = node;
  if (isDisposal(key) || members.owns(key)) return undefined;
  if (isFunctionMethod(key) && isMethod(node)) return { value: Function.prototype[key] };
  const real = key === PROMISIFIED && valueAt(node);
  if (typeof real === "function" && key in real)
    return { value: promisified(node.double.spy, real, (args) => hasCaseFor(node, args)) };
  // A real method knows nothing of the calls that were recorded for it.
  if (sourceOfMember(node, key) && !(isSpyMember(key) && isMethod(node))) return undefined;
  if (isSpyMember(key)) return key !== STATE_KEY || byRunner || isMethod(node) ? askedByRunner(node, key) : undefined;
  if (key === Symbol.toPrimitive) return { value: () => toPrimitive(node) };

  // `mock` and `calls` may be ordinary members. So the runner gets its answer one step later, at `mock.calls` or
  // `calls.all`.
  if (step === STATE_KEY && isInMockState(parent!.double.spy, key))
    return { value: (askedByRunner(parent!, STATE_KEY).value as AnyObject)[key] };
  if (step === JASMINE_PATH[0] && key === JASMINE_PATH[1]) return HIDDEN;
  // With no `length`, `if (sub.list().length)` treats an unconfigured list as empty.
  return isHidden(key) || (key === "length" && Array.isArray(step)) ? HIDDEN : undefined;
}

/**
 * Asking for its calls makes it a method. The substitute itself is an exception, since any snapshot asks for its calls.
 */
function askedByRunner(node: SubstituteNode, key: PropertyKey): { value: unknown } {
  if (key === STATE_KEY && node.parent) node.treatAsMethod();
  if (key !== IS_SPY) node.withdrawRead(); // a printer asks that of any function
  return { value: runnerSpyMember(node.double.spy, key) };
}

/** Converting a substitute to a string does not count as a call, unless it has a `toString` to run. */
function toPrimitive({ double }: SubstituteNode): unknown {
  return double.peek("toString") ? (double.proxy as { toString(): string }).toString() : double.label();
}

/**
 * The result of a call on an unconfigured node, if it should not count as a call of that node: a use of `call`, `apply`
 * or `bind`, or a printer's probe.
 */
export function reservedCall({ step, parent }: SubstituteNode, { thisValue, args }: Invocation): ReservedValue {
  if (!parent) return undefined;
  const isOnParent = (): boolean => doubleOf(thisValue) === parent.double;

  // `sub.a.bind(x)` may bind the method `a`, or call the method `bind` of the object `a`.
  // While nothing else is known about `a`, it is the first if `x` is the owner of `a`, or nothing.
  const owner = isFunctionMethod(step) && args.length && isOnParent() && parent.parent?.double;
  if (owner && doubleOf(args[0] ?? owner.proxy) === owner)
    return { value: Reflect.apply(Function.prototype[step], thisValue, args) };

  if (!isCustomElementCheck(step, args, (key) => parent.knownChild(key) !== undefined) || !isOnParent())
    return undefined;
  for (const key of RUNNER_PROBES) parent.knownChild(key)?.notes.reads.forgetUnused();
  return { value: false };
}
