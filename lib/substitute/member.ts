import { byOrder, type Call } from "../history/call";
import { type Double, doubleOf } from "../history/double";
import type { Nested } from "../history/place";
import { registry } from "../history/registry";
import { invokeCovered } from "../mocks/escape";
import { givenBy, refuseLateVerb, ungiven } from "../mocks/late-verb";
import { isProbe } from "../mocks/probes";
import { printStep, type Step } from "../printing/path";
import { invoke, type Trail } from "../spies/answers";
import { ownValue } from "../values/reflect";
import { ByArguments } from "./by-arguments";
import { refuseDoubtful, spiesUnder } from "./evidence";
import { type Origin, type Origins, Reads, Results } from "./origins";
import { Path } from "./path";

/** Makes a stand-in for a member. It is handed in, since a stand-in leads back here. */
export type MakeStandIn = (member: Member, origins: Origins) => object;

/** What the calls with one list of arguments give, while no stub answers them. */
interface Slot {
  own: Member | undefined;
  given: { member: Member; results: Results; standIn: object } | undefined;
}

/** A path, with the reads and calls that were made of it. */
export class Member extends Path {
  private main: object | undefined;
  private others: Set<object> | undefined;
  private slots: ByArguments<Slot> | undefined;
  private currentReads: Reads | undefined;
  /** The calls that no case took. */
  private missed: WeakSet<Call> | undefined;
  private knownAsMethod = false;
  private merged: Call[] | undefined;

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

  /** The stand-in that a read gives. */
  get proxy(): object {
    return (this.main ??= this.makeStandIn(this, { next: () => (this.parent ? this.reads.next() : undefined) }));
  }

  /** A stand-in that a call gives. */
  standInFrom(origins: Origins): object {
    const standIn = this.makeStandIn(this, origins);
    (this.others ??= new Set()).add(standIn);
    return standIn;
  }

  override isFace(value: object): boolean {
    return value === this.main || this.others?.has(value) === true;
  }

  get reads(): Reads {
    const { history } = this;
    if (this.currentReads?.history !== history) this.currentReads = new Reads(history);
    return this.currentReads;
  }

  isMethod(): boolean {
    return this.knownAsMethod || this.cases.length > 0 || this.isScripted() || typeof this.given() === "function";
  }

  override isStubbed(): boolean {
    return this.cases.length > 0 || this.isScripted();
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
    if (from) child.reads.add(!child.configured && !source, from.next());
    if (child.stub) return child.runStub(receiver, []);
    if (source && !child.configured) {
      const supplied = source === this.target;
      const value: unknown = Reflect.get(source, key, supplied ? receiver : source);
      // A real method is called through its member, which records it. A rehearsal must not run a supplied one.
      const isReal = typeof value === "function" && !doubleOf(value) && (!supplied || registry.rehearsal);
      if (!isReal) return value === source && !supplied ? this.proxy : givenBy(child.place, value);
    }
    ungiven(child.place);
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
    if (chosen) return this.handOut(chosen, args, trail, from);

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
    if (trail) (this.missed ??= new WeakSet()).add(trail.call);
    return this.handOut(undefined, args, trail, from);
  }

  private handOut(
    chosen: Member | undefined,
    args: unknown[],
    trail: Trail | undefined,
    from: Origin | undefined,
  ): object {
    const slot = (this.slots ??= new ByArguments()).for(args, () => ({ own: undefined, given: undefined }));
    const member = chosen ?? (slot.own ??= this.extend(args));
    if (slot.given?.member !== member || !slot.given.results.isOpenTo(this.history)) {
      const results = new Results();
      slot.given = { member, results, standIn: member.standInFrom(results) };
    }
    if (trail) slot.given.results.add({ history: trail.history, call: trail.call, from });
    ungiven(member.place);
    return slot.given.standIn;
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
    const spies = spiesUnder(this);
    if (!spies.length) return this.history.calls;
    // The same list for as long as nothing changes, so that it costs nothing to ask again.
    const lists = [this.history.calls, ...spies.map((spy) => spy.calls())];
    const known = this.merged;
    const latest = Math.max(...lists.map((list) => list.at(-1)?.order ?? 0));
    const count = lists.reduce((sum, list) => sum + list.length, 0);
    if (known?.length !== count || (known.at(-1)?.order ?? 0) !== latest) this.merged = lists.flat().sort(byOrder);
    return this.merged!;
  }

  override clear(): void {
    super.clear();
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
    const results = (this.slots?.all ?? []).flatMap(({ own, given }) => [own ?? [], given?.member ?? []].flat());
    return [...super.nested(), ...results.map((result): Nested => [result.step, result.proxy])];
  }

  /** They are printed here, so that no call pays to print itself. */
  override misses(): [string, number][] {
    const isProperty = !this.knownAsMethod && !this.isScripted() && !this.isProbed();
    const read = isProperty ? this.reads.real().find(({ missed }) => missed) : undefined;
    const calls = this.ownCalls().filter((call) => this.missed?.has(call));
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
