import type { Call } from "../history/call";
import { Double, doubleOf } from "../history/double";
import type { NestedValue } from "../history/history";
import { pathOf, stepsTo } from "../history/place";
import type { Members } from "../mocks/members";
import { MemberTraps } from "../mocks/traps";
import { printStep } from "../printing/path";
import type { Invocation } from "../spies/answers";
import { Spy } from "../spies/spy";
import { ownValue } from "../values/reflect";
import { answer, read } from "./answering";
import { possibleCalls, throwIfDoubtful, spiesUnder } from "./checkable-calls";
import { SubstituteNode } from "./node";
import { StandIn } from "./stand-in";
import { hasMember, isSupplied } from "./user-values";

export function newSubstitute(): SubstituteNode {
  return new SubstituteNode(NodeDouble);
}

const DECLARED = {
  answer: (invocation: Invocation): unknown => answer((invocation.double as NodeDouble).node, invocation),
  isQuiet: true,
};

/** A node as the queries see it. */
export class NodeDouble extends Double {
  override readonly proxy: object;
  private madeSpy: Spy | undefined;

  constructor(readonly node: SubstituteNode) {
    super(node.place, node.history);
    const standIn = new StandIn(node);
    this.proxy = new Proxy(node.members.target, new MemberTraps(standIn, standIn));
  }

  get kind(): "substitute" {
    return "substitute";
  }

  get members(): Members {
    return this.node.members;
  }

  /** Most paths are never called. */
  get spy(): Spy {
    return (this.madeSpy ??= new Spy(this, DECLARED));
  }

  label(printArguments?: (args: unknown[]) => string): string {
    return this.place.parent
      ? `[Substitute ${pathOf(this.kind, stepsTo(this.place), printArguments)}]`
      : "[Substitute]";
  }

  override peek(key: PropertyKey): unknown {
    return hasMember(this.node, key) ? read(this.node.child(key), this.proxy, undefined) : undefined;
  }

  /** Asking for its calls implies that it is a method. */
  recorder(): Double {
    this.node.treatAsMethod();
    this.calls();
    return this;
  }

  override ownCalls(): readonly Call[] {
    throwIfDoubtful(this.node);
    return this.history.events.calls;
  }

  override calls(): readonly Call[] {
    throwIfDoubtful(this.node);
    return possibleCalls(this.node);
  }

  /** A `.returns()` may still turn a call into set-up, so a watcher is notified only once the running code is done. */
  override watch(watcher: () => void): () => void {
    const stops = spiesUnder(this.node).map((spy) => spy.watch(watcher));
    stops.push(this.history.watch(() => void Promise.resolve().then(watcher)));
    return () => stops.forEach((stop) => stop());
  }

  nested(withReplaced: boolean): NestedValue[] {
    const nodes = this.node.next().map((node): NestedValue => [node.step, node.double.proxy]);
    return [...this.members.nested(withReplaced), ...nodes];
  }

  /**
   * Missed calls are printed here and not when they are made, to keep calls fast. A read of `constructor.name` is no
   * miss, since printers make it on any object.
   */
  override misses(): [string, number][] {
    const { notes, isProbed, parent, isKnownMethod } = this.node;
    const isProperty = !isKnownMethod && !this.spy.isScripted() && !isProbed && parent?.step !== "constructor";
    const reads = isProperty ? notes.reads.real().filter(({ missed }) => missed) : [];
    const calls = this.ownCalls().filter((call) => notes.wasMissed(call));
    return [
      ...(this.history.events.misses ?? []),
      ...reads.slice(0, 1).map(({ order }): [string, number] => ["", order]),
      ...calls.map(({ args, order }): [string, number] => [printStep(args), order]),
    ];
  }

  unused(): string[] {
    const { stub } = this.node;
    return stub && !this.history.events.matched?.includes(stub) ? [""] : [];
  }

  clear(): void {
    const { node } = this;
    this.history.clear();
    node.dropIdleResults();
    const supplied = isSupplied(node) && doubleOf(ownValue(node.parent!.members.target, node.step as PropertyKey));
    if (supplied && supplied.kind === "spy") supplied.clear();
  }

  reset(): void {
    this.clear();
    this.spy.rewind();
  }

  restore(): PropertyKey | undefined {
    this.reset();
    return this.node.restore();
  }
}
