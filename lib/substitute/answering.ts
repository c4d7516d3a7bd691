// What a real read or call of a node returns, as opposed to one that is part of a check or of `Substitute.configure`.
import { doubleOf } from "../history/double";
import { currentObserver } from "../history/notify";
import type { UnmatchedCase } from "../history/observer";
import { invokeReal } from "../mocks/real-methods";
import { type Invocation, invoke } from "../spies/answers";
import { APPLY_TRAP } from "../spies/traps";
import { interceptor } from "./interceptor";
import type { SubstituteNode } from "./node";
import type { Origin, Origins } from "./origins";
import { hasCaseFor, isSupplied, sourceOf, valueAt } from "./user-values";

/** Reads a member of the node's parent. The read is recorded only if `from` is given. */
export function read(child: SubstituteNode, receiver: unknown, from: Origins | undefined): unknown {
  const { isConfigured } = child;
  const source = isConfigured ? undefined : sourceOf(child);
  const isMissed = !isConfigured && !source;
  if (from) child.notes.reads.add(isMissed, from.next(child.isProbed ? "probe" : "other"));
  if (from && isMissed) child.missRead();
  if (child.stub) return runStub(child, { thisValue: receiver, args: [] });
  if (!source) return child.double.proxy;

  const node = child.parent!;
  const supplied = source === node.members.target;
  const value: unknown = Reflect.get(source, child.step as PropertyKey, supplied ? receiver : source);
  // A real method is called through its node, which records it. An `inOrder` block must not run a supplied one.
  if (typeof value === "function" && !doubleOf(value) && (!supplied || interceptor.block)) return child.double.proxy;
  return value === source && !supplied ? node.double.proxy : interceptor.given(child.place, value);
}

/** Records a call of the stand-in, and answers it. `from` leads to the read or call that returned the stand-in. */
export function call(node: SubstituteNode, invocation: Invocation, from: Origin | undefined): unknown {
  const { spy } = node.double;
  // A supplied spy keeps the record of the calls that reach it.
  const value = valueAt(node);
  const supplied = value !== undefined && doubleOf(value)?.recorder();
  if (supplied && !spy.isScripted() && !hasCaseFor(node, invocation.args))
    return interceptor.given(node.place, invoke(supplied.proxy, invocation));
  return spy.run(invocation, (recorded) => answer(node, recorded, from));
}

export function answer(node: SubstituteNode, invocation: Invocation, from?: Origin): unknown {
  const { args, call } = invocation;
  const { place, cases } = node;
  const observer = currentObserver();
  const tried: UnmatchedCase[] | undefined = observer && [];
  for (let index = 0; index < cases.length; index++) {
    const { expected, node: chosen } = cases[index];
    const mismatch = expected.mismatch(args);
    if (!mismatch && !chosen.stub) return returnStandIn(chosen, from, invocation);
    if (!mismatch) return (observer?.answered(place, chosen.stub!.note), runStub(chosen, invocation));
    tried?.push({ args: expected.args, note: chosen.stub?.note, mismatch });
  }

  const fn = valueAt(node);
  const miss = cases.length
    ? observer?.missed({ place, step: args, entry: APPLY_TRAP, tried: tried!, hasFallback: typeof fn === "function" })
    : observer?.calledWithNoStub(place);
  if (typeof fn === "function") {
    const real = isSupplied(node) ? undefined : sourceOf(node);
    const result = real
      ? invokeReal(fn, { ...invocation, thisValue: real }, real, node.parent!.double.proxy)
      : invoke(fn, invocation);
    return interceptor.given(node.place, result);
  }
  if (node.step === "toString" || node.step === "valueOf") return node.parent!.double.label();
  const error = interceptor.errorForLateVerb(node.place);
  if (error) throw error;
  if (call) node.notes.miss(call, miss);
  return returnStandIn(node.resultFor(args), from, invocation);
}

/**
 * Returns the stand-in for a call's `result`, and remembers which call that was, in case `.returns()` or the like
 * follows.
 */
export function returnStandIn(result: SubstituteNode, from: Origin | undefined, { call }: Invocation): object {
  const method = result.parent!;
  if (!method.notes.hasResults()) method.dropIdleResults(); // a global clear does not notify nodes
  method.notes.addResult(result, result.markGiven(), from, method.history, call);
  return result.double.proxy;
}

function runStub(node: SubstituteNode, invocation: Invocation): unknown {
  node.history.match(node.stub!);
  return node.stub!.answer(invocation, node.place);
}
