import { doubleOf } from "../history/double";
import { isDisguise } from "../mocks/probes";
import { isOrdinaryName, isPrintersCall, isSpyMember, RUNNER_PROBES, secondStep } from "../spies/runner-view";
import { asRunnerSees } from "../spies/spy-state";
import { PROMISIFIED, promisified } from "../spies/statics";
import { isDisposal } from "../values/reflect";
import { FUNCTION_USES } from "./evidence";
import type { Member } from "./member";

type FunctionUse = (typeof FUNCTION_USES)[number];

const HIDDEN = { value: undefined };

function isFunctionUse(key: unknown): key is FunctionUse {
  return FUNCTION_USES.includes(key as FunctionUse);
}

/** A symbol of the user's own can name an ordinary method. */
export function isHidden(key: PropertyKey): boolean {
  if (typeof key !== "symbol") return isDisguise(key);
  if (isDisposal(key)) return false;
  return Symbol.keyFor(key) !== undefined || key.description?.startsWith("Symbol.") === true;
}

/**
 * The few unconfigured members for which a substitute invents no stand-in.
 *
 * @param byRunner Whether a runner has just asked if it is a spy.
 */
export function reserved(member: Member, key: PropertyKey, byRunner: boolean): { value: unknown } | undefined {
  if (isDisposal(key)) return undefined;
  if (isFunctionUse(key) && !member.owns(key) && member.isMethod()) return { value: Function.prototype[key] };
  const real = key === PROMISIFIED && member.given();
  if (typeof real === "function" && key in real) return { value: promisified(member, real) };
  // A real method knows nothing of the calls that were recorded for it.
  if (member.sourceOf(key) && (member.owns(key) || !isSpyMember(key) || !member.isMethod())) return undefined;
  if (key === Symbol.toPrimitive) return { value: () => toPrimitive(member) };
  if (isHidden(key) && !isSpyMember(key)) return HIDDEN;
  // So that `if (sub.list().length)` takes an unconfigured list for an empty one.
  if (key === "length" && Array.isArray(member.step)) return HIDDEN;

  if (!isSpyMember(key)) {
    const answer = member.parent && secondStep(member.parent, member.step, key);
    if (answer && isOrdinaryName(member.step as PropertyKey)) askedForCalls(member.parent);
    return answer;
  }
  if (isOrdinaryName(key) && !byRunner && !member.isMethod()) return undefined;
  if (isOrdinaryName(key)) askedForCalls(member);
  return { value: asRunnerSees(member, key) };
}

/** That makes it a method, unless it is the substitute itself, whose calls any snapshot asks for. */
function askedForCalls(member: Member): void {
  if (member.parent) member.treatAsMethod();
}

/** To put a substitute in a string is no call of it, unless it has a `toString` to run. */
function toPrimitive(member: Member): unknown {
  return member.peek("toString") ? (member.proxy as { toString(): string }).toString() : member.label();
}

/** What a call gives that is none of this member's: a use of `call`, `apply` or `bind`, or a printer's question. */
export function reservedCall(member: Member, thisValue: unknown, args: unknown[]): { value: unknown } | undefined {
  const { step, parent } = member;
  if (member.configured || !parent || doubleOf(thisValue) !== parent) return undefined;

  // `sub.a.bind(x)` may bind the method `a`, or call the method `bind` of the object `a`.
  // While nothing else is known about `a`, it is the first if `x` is the owner of `a`, or nothing.
  if (
    isFunctionUse(step) &&
    args.length &&
    parent.parent &&
    doubleOf(args[0] ?? parent.parent.proxy) === parent.parent
  ) {
    return { value: Reflect.apply(Function.prototype[step], thisValue, args) };
  }

  if (!isPrintersCall(step, args, (key) => parent.knownChild(key) !== undefined)) return undefined;
  for (const key of RUNNER_PROBES) parent.knownChild(key)?.reads.forgetUnused();
  return { value: false };
}
