// "No calls" would pass a wrong check wherever calls can go unrecorded. These refuse to answer there.
import type { Call } from "../history/call";
import { type Double, doubleOf } from "../history/double";
import { ours } from "../printing/errors";
import { isObject } from "../values/brand";
import type { Path } from "./path";

export const FUNCTION_USES = ["call", "apply", "bind"] as const;

/** The spies that are or were the value of this path, whose calls count as its own. */
export function spiesUnder(path: Path): Double[] {
  const { parent, step } = path;
  const given = path.given();
  const former = parent?.history.former?.filter(([key]) => key === step).map(([, value]) => value) ?? [];

  const handedOut = path.isSupplied() && !path.configured ? [...former, given] : former;
  if (path.stub || handedOut.some((value) => typeof value === "function" && !doubleOf(value))) {
    const mend = `Set it to a spy() and use callsOf(), or stub the call: ${path.path([])}.mimicks(fn).`;
    throw ours(new TypeError(`Calls to ${path.path()} are not recorded, since it was set to a value. ${mend}`));
  }

  for (const key of FUNCTION_USES) {
    const use = path.knownChild(key);
    if (!use || use.configured || !wasCalled(use)) continue;
    const mend = `Stub it first: ${path.path()}(Arg.all()).returns(…).`;
    throw ours(new TypeError(`${use.path([])} was called before ${path.path()} was known to be a method. ${mend}`));
  }
  return [...new Set([...former, given])].flatMap((value) => doubleOf(value)?.recorder() ?? []);
}

/** What `bind` gave may be called long after that call was cleared. */
function wasCalled(use: Path): boolean {
  const results = use.nested().filter(([step]) => Array.isArray(step));
  return [use, ...results.map(([, result]) => doubleOf(result)!)].some((double) => double.history.calls.length > 0);
}

/** Throws if a call that `matters` may have been set-up. */
export function refuseDoubtful(
  path: Path & { doubtfulCalls(): Call[] },
  matters: (call: Call) => boolean = () => true,
): void {
  const call = path.doubtfulCalls().find(matters);
  if (!call) return;
  throw ours(
    new TypeError(
      `Cannot tell whether ${path.path(call.args)} was set-up or a real call: it gave the same stand-in as another, ` +
        `and that was stubbed twice. Set it up with Substitute.configure(), which records nothing.`,
    ),
  );
}

export function requireInSight(path: Path, key: PropertyKey): void {
  if (!path.isBypassed()) return;
  const message = `${path.path(key)} cannot be checked, since ${path.path()} was set to a value. Check that value itself.`;
  throw ours(new TypeError(message));
}

function isCountLike(value: unknown): boolean {
  return isObject(value) ? "atLeast" in value || "atMost" in value : typeof (value ?? 0) === "number";
}

/** Below the substitute itself, `received` is an ordinary member. What follows it would be taken for a real call. */
export function refuseNestedCheck(result: Path): void {
  const method = result.parent;
  const isCheck = method?.step === "received" || method?.step === "didNotReceive";
  if (!isCheck || !Array.isArray(result.step) || !method.parent?.parent || method.configured) return;
  if (result.step.length > 1 || !isCountLike(result.step[0])) return;
  const [name, owner] = [method.step, method.parent.path()];
  throw ours(
    new TypeError(
      `${owner}.${name}() checks nothing: only the substitute itself has ${name}(). Write substitute.${name}().${owner}…, ` +
        `or use callsOf(). If ${name} is a member of your type, stub it with Substitute.configure().`,
    ),
  );
}
