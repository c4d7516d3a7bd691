import { ExpectedCall, type Mismatch } from "../matching/call";
import { Comparison } from "../matching/comparison";
import { describe } from "../matching/difference";
import { atCaller, type Entry, ours } from "../printing/errors";
import { print } from "../printing/print";
import { counted, printTable } from "../printing/table";
import { nothing } from "../spies/answers";
import { PASSED } from "../values/reflect";
import type { Count } from "./count";
import { refuseDoubtful, requireInSight } from "./evidence";
import { SubstituteException } from "./exception";
import { failUnlessWithdrawn } from "./late-failure";
import type { Member } from "./member";
import { isHidden } from "./reserved";
import { route } from "./route";

/** What a check that passes gives. It is truthy for `assert`, and a promise because Jest lets a test return nothing else. */
const PASS = Object.defineProperty(Promise.resolve(), PASSED, {});

/**
 * `received()` and `didNotReceive()`.
 *
 * @param proceed Withdraws the failure of this member's check on reads, since the check has gone on.
 */
export function checking(member: Member, count: Count, proceed: () => void = nothing): object {
  return route({
    get(key, entry) {
      if (key === Symbol.toPrimitive) return () => `[Check on ${member.path()}]`;
      if (isHidden(key) && !member.peek(key)) return undefined;
      proceed();
      requireInSight(member, key);
      const child = member.child(key);
      return checking(child, count, checkReads(child, count, entry));
    },
    call(args, entry) {
      proceed();
      const expected = new ExpectedCall(args).checked(entry, () => member.path());
      refuseDoubtful(member, (call) => !expected.mismatch(call.args, true));
      const calls = member.possibleCalls().map((call) => call.args);
      const mismatches = calls.map((actual) => expected.mismatch(actual));
      check(count, "call", args, calls, mismatches, (actual) => member.path(actual));
      return PASS;
    },
    set(key, value) {
      proceed();
      requireInSight(member, key);
      const writes = member.history.writesTo(key);
      const mismatches = writes.map((actual) => mismatchOfValue(value, actual));
      check(count, "write", value, writes, mismatches, (actual) => `${member.path(key)} = ${print(actual)}`);
    },
  });
}

/** Throws at once, unless what follows could make this the start of a check that passes. */
function checkReads(member: Member, count: Count, entry: Entry): (() => void) | undefined {
  const reads = member.reads.real().length;
  if (count.allows(reads)) return undefined;

  const callCouldPass = count.atLeast === 0 || member.history.calls.length > 0 || typeof member.given() === "function";
  const undecided = member.isMethod() ? callCouldPass : member.hasChildren();
  const found = reads ? `it was read ${counted(reads, "time")}` : "it was never read or called";
  const failure = new SubstituteException(`Expected ${member.path()} ${count.toString()}, but ${found}.`);
  if (!undecided) throw ours(failure);
  return failUnlessWithdrawn(atCaller(failure, entry));
}

function mismatchOfValue(expected: unknown, actual: unknown): Mismatch | undefined {
  const comparison = new Comparison();
  const difference = comparison.compare(expected, actual);
  if (!difference) comparison.runEffects();
  return difference && (() => describe("value", difference));
}

function check<T>(
  count: Count,
  noun: string,
  expected: T,
  events: T[],
  mismatches: (Mismatch | undefined)[],
  printEvent: (event: T) => string,
): void {
  const matched = mismatches.filter((found) => !found).length;
  if (count.allows(matched)) return;
  const found = events.length ? `${matched} of ${counted(events.length, noun)} matched:` : `there were no ${noun}s.`;
  const table = printTable(events, (event, index) => [printEvent(event), mismatches[index]?.() ?? "matched"]);
  throw ours(new SubstituteException(`Expected ${printEvent(expected)} ${count.toString()}, but ${found}${table}`));
}
