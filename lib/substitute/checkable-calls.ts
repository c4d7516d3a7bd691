// The calls that a check or query can rely on. Where calls may go unrecorded, answering "no calls" would let a wrong
// check pass, so these functions throw instead.
import { byOrder, type Call } from "../history/call";
import { type Double, doubleOf, isOtherVersion, OTHER_VERSION } from "../history/double";
import { registry } from "../history/registry";
import { isProbe } from "../mocks/probes";
import { markAsOurs } from "../printing/errors";
import { isObject } from "../values/brand";
import type { SubstituteNode } from "./node";
import { isSupplied, sourceOf, valueAt } from "./user-values";

export const FUNCTION_METHODS = ["call", "apply", "bind"] as const;

function refuse(message: string): never {
  throw markAsOurs(new TypeError(message));
}

/** The node's calls and those of the spies under it, with any that may have been set-up. */
export function possibleCalls(node: SubstituteNode): readonly Call[] {
  registry.order++; // a call that has been checked is no longer the start of inline set-up
  const spies = spiesUnder(node);
  const { calls } = node.history.events;
  if (!spies.length) return calls;
  const lists = [calls, ...spies.map((spy) => spy.calls())];
  const latest = Math.max(...lists.map((list) => list.at(-1)?.order ?? 0));
  const count = lists.reduce((sum, list) => sum + list.length, 0);
  return node.notes.mergedCalls(`${count} ${latest}`, () => lists.flat().sort(byOrder));
}

/** The spies that are or were the value of this path, whose calls count as its own. */
export function spiesUnder(node: SubstituteNode): Double[] {
  const value = valueAt(node);
  const replaced =
    node.parent?.history.events.replaced?.filter(([key]) => key === node.step).map(([, old]) => old) ?? [];

  const handedOut = isSupplied(node) && !node.isConfigured ? [...replaced, value] : replaced;
  if (node.stub || handedOut.some((each) => typeof each === "function" && !doubleOf(each))) {
    if (handedOut.some(isOtherVersion)) refuse(OTHER_VERSION);
    const advice = `Set it to a spy() and use callsOf(), or stub the call: ${node.path([])}.mimicks(fn).`;
    refuse(`Calls to ${node.path()} are not recorded, since it was set to a value. ${advice}`);
  }

  for (const key of FUNCTION_METHODS) {
    const use = node.knownChild(key);
    if (!use || use.isConfigured || !wasCalled(use)) continue;
    const advice = `Stub it first: ${node.path()}(Arg.all()).returns(…).`;
    refuse(`${use.path([])} was called before ${node.path()} was known to be a method. ${advice}`);
  }
  if (value === undefined && !replaced.length) return [];
  return [...new Set([...replaced, value])].flatMap((each) => doubleOf(each)?.recorder() ?? []);
}

/** The function that `bind` returned may be called long after the call of `bind` was cleared. */
function wasCalled(use: SubstituteNode): boolean {
  const results = use.next().filter(({ step }) => Array.isArray(step));
  return [use, ...results].some(({ history }) => history.events.calls.length > 0);
}

/** Throws if a call that `matters` may have been set-up. */
export function throwIfDoubtful(node: SubstituteNode, matters: (call: Call) => boolean = () => true): void {
  const call = node.notes.doubtfulCalls().find(matters);
  if (!call) return;
  refuse(
    `Cannot tell whether ${node.path(call.args)} was set-up or a real call: it gave the same stand-in as another, ` +
      `and that was stubbed twice. Set it up with Substitute.configure(), which records nothing.`,
  );
}

/** Throws if a read of the node returns one of the user's values, since what is done to that value is not recorded. */
export function throwIfSetToValue(node: SubstituteNode, key: PropertyKey): void {
  if (!node.stub && (node.isConfigured || !sourceOf(node))) return;
  refuse(`${node.path(key)} cannot be checked, since ${node.path()} was set to a value. Check that value itself.`);
}

function isCountLike(value: unknown): boolean {
  return isObject(value) ? "atLeast" in value || "atMost" in value : typeof (value ?? 0) === "number";
}

/** Below the substitute itself, `received` is an ordinary member. What follows it would be taken for a real call. */
export function throwIfNestedCheck({ parent: method, step }: SubstituteNode, key?: PropertyKey): void {
  const isCheck = method?.step === "received" || method?.step === "didNotReceive";
  if (!isCheck || !Array.isArray(step) || !method.parent?.parent || method.isConfigured) return;
  if ((key !== undefined && isProbe(key)) || step.length > 1 || !isCountLike(step[0])) return;
  const [name, owner] = [method.step, method.parent.path()];
  refuse(
    `${owner}.${name}() checks nothing: only the substitute itself has ${name}(). Write substitute.${name}().${owner}…, ` +
      `or use callsOf(). If ${name} is a member of your type, stub it with Substitute.configure().`,
  );
}
