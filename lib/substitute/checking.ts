import { ExpectedCall, type Mismatch } from "../matching/call";
import { Comparison } from "../matching/comparison";
import { describeDifference } from "../matching/difference";
import { withCallerStack, type EntryFunction, markAsOurs } from "../printing/errors";
import { print } from "../printing/print";
import { pluralize, printTable } from "../printing/table";
import { failUnlessWithdrawn } from "../runners/set-up/late-failure";
import { nothing } from "../spies/answers";
import { PASSED } from "../values/reflect";
import { Count, countOf } from "./count";
import { possibleCalls, throwIfDoubtful, throwIfSetToValue } from "./checkable-calls";
import { SubstituteException } from "./exception";
import { throwIfInsideInOrder } from "./in-order";
import type { SubstituteNode } from "./node";
import { isHidden } from "./reserved";
import { fluentProxy } from "./fluent-proxy";
import { isMethod, valueAt } from "./user-values";

/**
 * What a passing check returns. It is truthy for `assert`. It is a promise because that is the only value that Jest
 * lets a test return.
 */
const PASS = Object.defineProperty(Promise.resolve(), PASSED, {});

/** `received` or `didNotReceive`. */
export function checkMethodFor(root: SubstituteNode, name: string): object {
  return function check(amount?: unknown) {
    throwIfInsideInOrder(name, check);
    return checking(root, name === "received" ? countOf(amount, check) : new Count(0, 0));
  };
}

/**
 * @param proceed Cancels the pending failure of this node's check on reads. It is called when the check continues past
 * the read.
 */
function checking(node: SubstituteNode, count: Count, proceed: () => void = nothing): object {
  return fluentProxy({
    get(key, entry) {
      if (key === Symbol.toPrimitive) return () => `[Check on ${node.path()}]`;
      if (isHidden(key) && !node.double.peek(key)) return undefined;
      proceed();
      throwIfSetToValue(node, key);
      const child = node.child(key);
      return checking(child, count, checkReads(child, count, entry));
    },
    call(args) {
      proceed();
      const expected = new ExpectedCall(args).checked(() => node.path());
      throwIfDoubtful(node, (call) => !expected.mismatch(call.args, true));
      const calls = possibleCalls(node).map((call) => call.args);
      const mismatches = calls.map((actual) => expected.mismatch(actual));
      check(count, "call", args, calls, mismatches, (actual) => node.path(actual));
      return PASS;
    },
    set(key, value) {
      proceed();
      throwIfSetToValue(node, key);
      const writes = node.history.writesTo(key);
      const mismatches = writes.map((actual) => mismatchOfValue(value, actual));
      check(count, "write", value, writes, mismatches, (actual) => `${node.path(key)} = ${print(actual)}`);
    },
  });
}

/**
 * Checks the number of reads. A failure is thrown at once, unless the read could be the start of a longer check that
 * passes. Then it is deferred, and the returned function cancels it.
 */
function checkReads(node: SubstituteNode, count: Count, entry: EntryFunction): (() => void) | undefined {
  const reads = node.notes.reads.real().length;
  if (count.allows(reads)) return undefined;

  const callCouldPass =
    count.atLeast === 0 || node.history.events.calls.length > 0 || typeof valueAt(node) === "function";
  const undecided = isMethod(node) ? callCouldPass : node.knownChildren().length > 0;
  const found = reads ? `it was read ${pluralize(reads, "time")}` : "it was never read or called";
  const failure = new SubstituteException(`Expected ${node.path()} ${count.toString()}, but ${found}.`);
  if (!undecided) throw markAsOurs(failure);
  return failUnlessWithdrawn(withCallerStack(failure, entry));
}

function mismatchOfValue(expected: unknown, actual: unknown): Mismatch | undefined {
  const comparison = new Comparison();
  const difference = comparison.compare(expected, actual);
  if (!difference) comparison.runEffects();
  return difference && (() => describeDifference("value", difference));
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
  const found = events.length ? `${matched} of ${pluralize(events.length, noun)} matched:` : `there were no ${noun}s.`;
  const table = printTable(events, (event, index) => [printEvent(event), mismatches[index]?.() ?? "matched"]);
  throw markAsOurs(
    new SubstituteException(`Expected ${printEvent(expected)} ${count.toString()}, but ${found}${table}`),
  );
}
