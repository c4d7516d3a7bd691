import { byOrder, type Call } from "../history/call";
import { type Double, doubleOf } from "../history/double";
import type { History } from "../history/history";
import type { Nested } from "../history/place";
import { registry } from "../history/registry";
import { invokeCovered } from "../mocks/escape";
import { givenBy, refuseLateVerb } from "../mocks/late-verb";
import { isProbe } from "../mocks/probes";
import { printStep, type Step } from "../printing/path";
import { invoke, type Trail } from "../spies/answers";
import { ownValue } from "../values/reflect";
import { ByArguments } from "./by-arguments";
import { refuseDoubtful, spiesUnder } from "./evidence";
import { Event, type Origin, type Origins, Reads, Results } from "./origins";
import { Path } from "./path";

/** Makes a stand-in for a member. It is handed in, since a stand-in leads back here. */
export type MakeStandIn = (member: Member, origins: Origins) => object;

/** What a member knows about its own history. It is dropped with that. */
class Notes {
  readonly reads = new Reads();
  /** For each member that a call gave, the calls that did. */
  readonly results = new Map<Member, Results>();
  /** The calls that no case took. */
  readonly missed = new Set<Call>();
  readonly doubtful: Call[] = [];
  merged: Call[] | undefined;
}

const notes = new WeakMap<History, Notes>();

/** A path, with the reads and calls that were made of it. */
export class Member extends Path {
  private standIn: object | undefined;
  /** What the calls with each list of arguments give, while no stub takes them. */
  private byArguments: ByArguments<Member> | undefined;
  /** Those of its calls' results that a query or a reset has to reach. The rest can be collected. */
  private inUse: Set<Member> | undefined;
  private resets = 0;
  /** How often its parent had been reset when a call last gave it. */
  private givenAfter = -1;
  private isChanged = false;
  private knownAsMethod = false;

  constructor(
    private readonly makeStandIn: MakeStandIn,
    parent?: Member,
    step?: Step,
  ) {
    super(parent, step);
  }

  extend(step: Step): this {
    return new Member(this.makeStandIn, this, step) as this;
  }

  get proxy(): object {
    return (this.standIn ??= this.makeStandIn(this, { next: (purpose) => this.origins()?.next(purpose) }));
  }

  private origins(): Origins | undefined {
    return Array.isArray(this.step) ? this.parent!.notes.results.get(this) : this.reads;
  }

  private get notes(): Notes {
    const { history } = this;
    if (!notes.has(history)) notes.set(history, new Notes());
    return notes.get(history)!;
  }

  get reads(): Reads {
    return this.notes.reads;
  }

  /** The calls of which nothing tells whether they were set-up or real. */
  doubtfulCalls(): Call[] {
    return this.notes.doubtful;
  }

  /** Something is being done to it, which a query of the substitute has to find. */
  markInUse(): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let path: Member = this; path.parent; path = path.parent) {
      if (!Array.isArray(path.step)) continue;
      if (path.parent.inUse?.has(path)) return;
      (path.parent.inUse ??= new Set()).add(path);
    }
  }

  private dropIdleResults(): void {
    for (const result of this.inUse ?? []) {
      const inside = [result];
      for (const each of inside) inside.push(...each.knownChildren(), ...(each.inUse ?? []));
      if (!inside.every((each) => each.isIdle())) continue;
      this.inUse!.delete(result);
      for (const each of inside) each.inUse = undefined;
    }
  }

  private isIdle(): boolean {
    const { calls, writes } = this.history;
    const wasRead = notes.get(this.history)?.reads.real().length;
    return !calls.length && !writes && !wasRead && !this.isChanged && !this.isScripted();
  }

  protected override remember(): void {
    this.isChanged = true;
    this.markInUse();
    super.remember();
  }

  override restore(): PropertyKey | undefined {
    this.resets++;
    this.isChanged = false;
    return super.restore();
  }

  isMethod(): boolean {
    return this.knownAsMethod || this.cases.length > 0 || this.isScripted() || typeof this.given() === "function";
  }

  override isStubbed(args: unknown[]): boolean {
    return super.isStubbed(args) || this.cases.some(({ expected }) => !expected.mismatch(args, true));
  }

  /** It was called, or its calls were asked for. */
  treatAsMethod(): void {
    this.knownAsMethod = true;
  }

  override peek(key: PropertyKey): unknown {
    return this.supplies(key) ? this.read(key, this.proxy, undefined) : undefined;
  }

  /** What a read of one of its members gives. It is recorded if it comes `from` somewhere. */
  read(key: PropertyKey, receiver: unknown, from: Origins | undefined): unknown {
    const source = this.sourceOf(key);
    const child = this.child(key);
    if (from) child.reads.add(!child.configured && !source, from.next(isProbe(key) ? "probe" : "other"));
    if (child.stub) return child.runStub(receiver, []);
    if (source && !child.configured) {
      const supplied = source === this.target;
      const value: unknown = Reflect.get(source, key, supplied ? receiver : source);
      // A real method is called through its member, which records it. A rehearsal must not run a supplied one.
      const isReal = typeof value === "function" && !doubleOf(value) && (!supplied || registry.rehearsal);
      if (!isReal) return value === source && !supplied ? this.proxy : givenBy(child.place, value);
    }
    return child.proxy;
  }

  /** What its stub gives. */
  private runStub(thisValue: unknown, args: unknown[], newTarget?: object, trail?: Trail): unknown {
    return givenBy(this.place, this.stub!.answer(this.history, thisValue, args, newTarget, trail));
  }

  /** A real call, made on the stand-in that came `from` there. */
  call(thisValue: unknown, args: unknown[], newTarget: object | undefined, from: Origin | undefined): unknown {
    // A supplied spy keeps the record of the calls that reach it.
    const spy = doubleOf(this.given())?.recorder();
    const takenHere = (): boolean =>
      this.isScripted() || this.cases.some(({ expected }) => !expected.mismatch(args, true));
    if (spy && !registry.rehearsal && !takenHere())
      return givenBy(this.place, invoke(spy.proxy, thisValue, args, newTarget));
    return this.run(thisValue, args, newTarget, undefined, (_, __, ___, trail) =>
      this.answer(thisValue, args, newTarget, trail, from),
    );
  }

  answer(thisValue: unknown, args: unknown[], newTarget?: object, trail?: Trail, from?: Origin): unknown {
    const chosen = this.cases.find(({ expected }) => !expected.mismatch(args))?.path;
    if (chosen?.stub) return chosen.runStub(thisValue, args, newTarget, trail);
    if (chosen) return this.handOut(chosen, from, trail);

    const given = this.given();
    if (typeof given === "function") {
      const real = this.isSupplied() ? undefined : this.source();
      const result = real
        ? invokeCovered({ real, proxy: this.parent!.proxy }, given, real, args, newTarget)
        : invoke(given, thisValue, args, newTarget);
      return givenBy(this.place, result);
    }
    if (this.step === "toString" || this.step === "valueOf") return this.parent!.label();
    refuseLateVerb(this.parent?.place, this.step);
    if (trail) this.notes.missed.add(trail.call);
    return this.handOut(this.resultFor(args), from, trail);
  }

  /** The member that calls with these arguments give, while no stub takes them. */
  resultFor(args: unknown[]): Member {
    return (this.byArguments ??= new ByArguments()).for(args, () => this.extend(args));
  }

  /** Gives the stand-in for a call's `result`. A call with a matcher has no `trail`, since it is not recorded. */
  handOut(result: Member, from: Origin | undefined, trail?: Trail): object {
    const { results, doubtful } = this.notes;
    if (!results.size) this.dropIdleResults(); // a global clear tells nobody
    const event = new Event(
      from,
      trail && {
        takeBack: () => trail.history.retract(trail.call),
        doubt: () => doubtful.push(trail.call),
      },
    );
    const wasGiven = result.givenAfter === this.resets;
    if (!results.has(result)) results.set(result, new Results(wasGiven, wasGiven && result.configured));
    results.get(result)!.add(event);
    result.givenAfter = this.resets;
    return result.proxy;
  }

  // What the queries see

  override recorder(): Double {
    this.treatAsMethod();
    this.calls();
    return this;
  }

  override ownCalls(): readonly Call[] {
    refuseDoubtful(this);
    return this.history.calls;
  }

  override calls(): readonly Call[] {
    this.ownCalls();
    return this.possibleCalls();
  }

  /** Its calls, with any that may have been set-up. */
  possibleCalls(): readonly Call[] {
    registry.order++; // a call that has been checked is no longer the start of inline set-up
    const spies = spiesUnder(this);
    if (!spies.length) return this.history.calls;
    // The same list for as long as nothing changes, so that it costs nothing to ask again.
    const lists = [this.history.calls, ...spies.map((spy) => spy.calls())];
    const known = this.notes.merged;
    const latest = Math.max(...lists.map((list) => list.at(-1)?.order ?? 0));
    const count = lists.reduce((sum, list) => sum + list.length, 0);
    if (known?.length !== count || (known.at(-1)?.order ?? 0) !== latest)
      this.notes.merged = lists.flat().sort(byOrder);
    return this.notes.merged!;
  }

  override clear(): void {
    super.clear();
    this.dropIdleResults();
    const supplied = this.isSupplied() && doubleOf(ownValue(this.parent!.target, this.step as PropertyKey));
    if (supplied && supplied.kind === "spy") supplied.clear();
  }

  /** A call may yet be taken back by `.returns()`, so a watcher hears of it once the running code is done. */
  override watch(watcher: () => void): () => void {
    const stops = [
      super.watch(() => void Promise.resolve().then(watcher)),
      ...spiesUnder(this).map((spy) => spy.watch(watcher)),
    ];
    return () => stops.forEach((stop) => stop());
  }

  override nested(): Nested[] {
    return [...super.nested(), ...[...(this.inUse ?? [])].map((result): Nested => [result.step, result.proxy])];
  }

  /** They are printed here, so that no call pays to print itself. */
  override misses(): [string, number][] {
    const isProperty = !this.knownAsMethod && !this.isScripted() && !this.isProbed();
    const read = isProperty ? this.reads.real().find(({ missed }) => missed) : undefined;
    const calls = this.ownCalls().filter((call) => this.notes.missed.has(call));
    return [
      ...super.misses(),
      ...(read ? [["", read.order] as [string, number]] : []),
      ...calls.map(({ args, order }): [string, number] => [printStep(args), order]),
    ];
  }

  /** Printers ask any object for `constructor.name`. */
  private isProbed(): boolean {
    return isProbe(this.step as PropertyKey) || this.parent?.step === "constructor";
  }
}
