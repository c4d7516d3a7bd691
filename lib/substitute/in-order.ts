import { byOrder, type Call } from "../history/call";
import { type Double, doubleOf, otherVersionError } from "../history/double";
import { olderVersionEventCount } from "../history/registry";
import { ExpectedCall } from "../matching/call";
import { withCallerStack, badInput, type EntryFunction, markAsOurs } from "../printing/errors";
import { pluralize, MAX_ROWS, printTable } from "../printing/table";
import { nothing } from "../spies/answers";
import { isObject } from "../values/brand";
import { isLiteral } from "../values/kind";
import { isAsyncFunction, isStillRunning } from "../values/reflect";
import { SubstituteException } from "./exception";
import { interceptor } from "./interceptor";

interface CallOnDouble {
  double: Double;
  args: unknown[];
}

/** Checks that the calls to the members that `block` calls were just these, in this order. */
export function checkOrder(block: () => unknown, entry: EntryFunction, createSubstitute: () => object): void {
  const expected = collectExpectedCalls(block, entry, createSubstitute);
  const doubles = [...new Set(expected.map((call) => call.double))];
  const actual = doubles
    .flatMap((double) => double.calls().map(({ args, order }) => ({ double, args, order })))
    .sort(byOrder);

  for (let index = 0; index < expected.length || index < actual.length; index++) {
    const remark = differenceOf(expected.at(index), actual.at(index));
    if (!remark) continue;
    const from = Math.max(0, index - MAX_ROWS / 2);
    const rows = [...actual.slice(from), ...(index < actual.length ? [] : [undefined])];
    const table = printTable(rows, (call, row) => [
      `${from + row + 1}. ${call ? call.double.path(call.args) : "(no call)"}`,
      from + row === index ? remark : from + row < index ? "matched" : "",
    ]);
    throw markAsOurs(
      new SubstituteException(
        `Expected ${pluralize(expected.length, "call")} in order, but call ${index + 1} differs:${table}`,
      ),
    );
  }
}

function differenceOf(expected: CallOnDouble | undefined, actual: CallOnDouble | undefined): string | undefined {
  if (!expected) return "expected no more calls";
  if (expected.double !== actual?.double) {
    const elsewhere = actual?.double.path() === expected.double.path() ? " on another substitute" : "";
    return `expected ${expected.double.path(expected.args)}${elsewhere}`;
  }
  return new ExpectedCall(expected.args).mismatch(actual.args)?.();
}

/** Runs the block with its calls collected, not made. */
function collectExpectedCalls(
  block: () => unknown,
  entry: EntryFunction,
  createSubstitute: () => object,
): CallOnDouble[] {
  const bad = (needs: string, advice: string): TypeError => badInput(entry, "Substitute.inOrder", needs, block, advice);
  const notAsync = (): TypeError => bad("a synchronous block", "Await the code under test first, and remove `async`.");
  if (typeof block !== "function") throw bad("a function", "Write Substitute.inOrder(() => { a.open(); b.run(); }).");
  if (isAsyncFunction(block)) throw notAsync();
  throwIfInsideInOrder("Substitute.inOrder", entry);

  const expected: CallOnDouble[] = [];
  const counts = new Map<object, number>();
  const before = olderVersionEventCount();
  const result = interceptor.during((double, args) => {
    const earlier = counts.get(double) ?? 0;
    counts.set(double, earlier + 1);
    expected.push({ double, args });
    return resultOf(double.calls()[earlier], args, createSubstitute);
  }, block);
  if (olderVersionEventCount() !== before) throw otherVersionError(entry); // that call was made, not collected
  if (!doubleOf(result) && isStillRunning(result)) {
    result.then(undefined, nothing);
    throw notAsync();
  }
  if (!expected.length)
    throw bad("a block that names a call", "Call the substitutes in it as they should have been called.");
  for (const { double, args } of expected) new ExpectedCall(args).checked(() => double.path());
  return expected;
}

/**
 * What a call in the block returns, so that the block can continue: the doubles that the real call returned. If it
 * returned another object, or there was no such call, a new substitute accepts whatever follows.
 */
function resultOf(real: Call | undefined, args: unknown[], createSubstitute: () => object): unknown {
  if (!real || new ExpectedCall(args).mismatch(real.args, true)) return createSubstitute();
  if (doubleOf(real.value) || isLiteral(real.value)) return real.value;
  return isObject(real.value) ? createSubstitute() : undefined;
}

export function throwIfInsideInOrder(name: string, entry: EntryFunction): void {
  if (!interceptor.block) return;
  throw withCallerStack(
    new TypeError(`${name}() cannot be used inside Substitute.inOrder(). Write just the calls: a.open().`),
    entry,
  );
}
