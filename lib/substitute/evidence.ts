import { type Double, doubleOf } from "../history/double";
import { isProbe } from "../mocks/probes";
import { ours } from "../printing/errors";
import { printStep } from "../printing/path";
import type { Member } from "./member";
import { FUNCTION_USES } from "./reserved";

/**
 * The spies that are or were the value of this member, whose calls count as its own.
 * Throws if there may be calls that nothing recorded, since "no calls" would then pass a wrong check.
 */
export function spiesUnder(member: Member): Double[] {
  const { parent, step } = member;
  const given = member.given();
  const former = parent?.history.former?.filter(([key]) => key === step).map(([, value]) => value) ?? [];
  if (given === undefined && !former.length && !member.stub && !member.hasChildren()) return [];

  const handedOut = member.isSupplied() && !member.configured ? [...former, given] : former;
  if (member.stub || handedOut.some((value) => typeof value === "function" && !doubleOf(value))) {
    const mend = `Set it to a spy() and use callsOf(), or stub the call: ${member.path([])}.mimicks(fn).`;
    throw ours(new TypeError(`Calls to ${member.path()} are not recorded, since it was set to a value. ${mend}`));
  }

  for (const key of parent ? FUNCTION_USES : []) {
    const use = member.knownChild(key);
    if (!use?.history.calls.count || use.configured) continue;
    const mend = `Stub it first: ${member.path()}(Arg.all()).returns(…).`;
    throw ours(new TypeError(`${use.path([])} was called before ${member.path()} was known to be a method. ${mend}`));
  }
  return [...new Set([...former, given])].flatMap((value) => doubleOf(value)?.recorder() ?? []);
}

/** The reads and calls of this member that gave a stand-in. They are found here, so that no call pays to print itself. */
export function missesAt(member: Member): [string, number][] {
  const { calls, reads } = member.history;
  const misses: [string, number][] = [];
  if (reads?.missed && !member.usedAsMethod && !isProbe(member.step as PropertyKey)) {
    misses.push(["", reads.firstMissed]);
  }
  for (const { args, order, value } of calls.map((call) => call)) {
    const result = doubleOf(value) as Member | undefined;
    // One that has a stub by now had none then, or the call would not have given it.
    if (result?.parent === member && (!result.configured || result.stub)) misses.push([printStep(args), order]);
  }
  return misses;
}
