import type { Call } from "../history/call-log";
import { type Double, doubleOf, type Nested, type Place } from "../history/double";
import { byOrder } from "../history/history";
import { registry } from "../history/registry";
import { ExpectedCall, holdsMatcher } from "../matching/call";
import { Mock } from "../mocks/mock-state";
import { isProbe } from "../mocks/probes";
import { atCaller } from "../printing/errors";
import type { Step } from "../printing/path";
import { blankFunction, strip } from "../spies/blank";
import { invoke } from "../spies/recorder";
import { isObject } from "../values/brand";
import { type Members, put } from "../values/reflect";
import { missesAt, spiesUnder } from "./evidence";
import { asFunctionUse, reserved } from "./reserved";
import { StandIns } from "./stand-ins";
import { type Stub, verbFor } from "./stubbing";

const NO_ARGS: unknown[] = [];

/**
 * A substitute is a tree of these: one for each path that has been read or called, such as `a`, `a.b` or `a.b(1)`.
 * A member's proxy is the stand-in for its path, and the thing on which `.returns()` configures that path.
 */
export class Member extends Mock {
  override readonly kind = "substitute";
  /** What the step to here gives in place of the stand-in. */
  stub: Stub | undefined;
  /** Whether this path, or one through it, has been stubbed. */
  configured = false;
  /** The configured calls of this member, in the order in which they are tried. */
  readonly cases: Member[] = [];
  /** The calls that this case takes, if it is one. */
  expected: ExpectedCall | undefined;
  /** The order of the latest step to here, so that stubbing can take it back. */
  reachedAt = 0;
  usedAsMethod = false;
  /** What `mimick` was given. */
  real: object | undefined;
  /** Whether the target has been made ready to hold supplied and written members. Most never hold one. */
  private opened = false;
  private children: Map<PropertyKey, Member> | undefined;
  private standIns: StandIns<Member> | undefined;

  constructor(
    readonly parent?: Member,
    readonly step?: Step,
  ) {
    super(blankFunction());
    this.place.parent = parent?.place;
    this.place.step = step;
  }

  child(key: PropertyKey): Member {
    const known = this.knownChild(key);
    if (known) return known;
    const child = new Member(this, key);
    (this.children ??= new Map()).set(key, child);
    return child;
  }

  knownChild(key: PropertyKey): Member | undefined {
    return this.children?.get(key);
  }

  hasChildren(): boolean {
    return this.children !== undefined;
  }

  isMethod(): boolean {
    return this.usedAsMethod || this.cases.length > 0 || typeof this.given() === "function";
  }

  /** Whether a read of this member gives a value of the user's, so that what is done to it is out of sight. */
  isBypassed(): boolean {
    return this.stub !== undefined || (!this.configured && this.source() !== undefined);
  }

  owns(key: PropertyKey): boolean {
    return this.opened ? Object.hasOwn(this.target, key) : key === "prototype";
  }

  isSupplied(): boolean {
    return this.parent !== undefined && this.source() === this.parent.target;
  }

  /** What was supplied, written or mimicked for this member. */
  given(): unknown {
    const source = this.source();
    return source ? (source as Members)[this.step as PropertyKey] : this.real;
  }

  private source(): object | undefined {
    return Array.isArray(this.step) ? undefined : this.parent?.sourceOf(this.step!);
  }

  private sourceOf(key: PropertyKey): object | undefined {
    if (this.owns(key)) return this.target;
    const given = this.given();
    return isObject(given) && (key in given || !isProbe(key)) ? given : undefined;
  }

  // Reads and writes

  protected override read(key: PropertyKey, receiver: unknown): unknown {
    return (this.parent && verbFor(this, key)) ?? this.readMember(key, receiver);
  }

  readMember(key: PropertyKey, receiver: unknown, traced = !registry.rehearsal): unknown {
    const source = this.sourceOf(key);
    const known = this.knownChild(key);
    const unconfigured = !known?.configured;
    const builtIn = unconfigured && reserved(this, key, source !== undefined);
    if (builtIn) return builtIn.value;

    const child = known ?? this.child(key);
    if (traced) child.countRead(unconfigured && !source);
    if (child.stub) return child.take(receiver, NO_ARGS);
    if (child.configured || !source) return child.proxy;

    const supplied = source === this.target;
    const value: unknown = Reflect.get(source, key, supplied ? receiver : source);
    // A real method is called through its member, which records it. A rehearsal must not run a supplied one.
    return typeof value === "function" && !doubleOf(value) && (!supplied || registry.rehearsal) ? child.proxy : value;
  }

  private countRead(missed: boolean): void {
    const reads = (this.history.reads ??= { all: 0, missed: 0, firstMissed: 0 });
    this.reachedAt = ++registry.order;
    reads.all++;
    if (missed && reads.missed++ === 0) reads.firstMissed = this.reachedAt;
  }

  getOwnPropertyDescriptor(_target: object, key: PropertyKey): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.open(), key);
  }

  override defineProperty(_target: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    return super.defineProperty(this.open(), key, descriptor);
  }

  protected override assign(key: PropertyKey, value: unknown): boolean {
    return Object.hasOwn(this.open(), key) ? super.assign(key, value) : put(this.target, key, value);
  }

  private open(): object {
    if (!this.opened) strip(this.target);
    this.opened = true;
    return this.target;
  }

  override peek(key: PropertyKey): unknown {
    return this.supplies(key) ? this.readMember(key, this.proxy, false) : undefined;
  }

  protected override supplies(key: PropertyKey): boolean {
    const source = this.sourceOf(key);
    return source ? key in source : this.knownChild(key)?.configured === true;
  }

  override set(target: object, key: PropertyKey, value: unknown, receiver: unknown): boolean {
    if (!registry.rehearsal) return super.set(target, key, value, receiver);
    const message = `Substitute.inOrder() checks calls, but the block assigns ${this.path(key)}. Use timelineOf() for writes.`;
    throw atCaller(new TypeError(message), this.set);
  }

  // Calls

  override run(thisValue: unknown, args: unknown[], newTarget?: object): unknown {
    const functionUse = asFunctionUse(this, thisValue, args);
    if (functionUse) return Reflect.apply(functionUse, thisValue, args);
    this.usedAsMethod = true;
    if (!registry.rehearsal && holdsMatcher(args)) return this.pattern(args).proxy;

    // A supplied spy keeps the record of the calls that reach it.
    const spy = doubleOf(this.given())?.recorder();
    if (spy && !registry.rehearsal && this.cases.every((stubbed) => stubbed.expected!.mismatch(args, true))) {
      return invoke(spy.proxy, thisValue, args, newTarget);
    }
    return super.run(thisValue, args, newTarget);
  }

  /** A call that is only there to be configured: it is not recorded and runs no stub. */
  pattern(args: unknown[], entry: object = this.apply): Member {
    const pattern = new Member(this, args);
    pattern.reachedAt = ++registry.order;
    pattern.expected = new ExpectedCall(args).checked(entry, () => this.path());
    return pattern;
  }

  override answer(thisValue: unknown, args: unknown[], newTarget?: object): unknown {
    for (const stubbed of this.cases)
      if (!stubbed.expected!.mismatch(args)) return stubbed.take(thisValue, args, newTarget);

    const given = this.given();
    if (typeof given === "function") {
      return invoke(given, this.isSupplied() ? thisValue : (this.source() ?? thisValue), args, newTarget);
    }
    if (this.step === "toString" || this.step === "valueOf") return this.parent!.label();
    return (this.standIns ??= new StandIns()).for(args, () => new Member(this, args)).take(thisValue, args);
  }

  /** What the step to here gives. */
  private take(thisValue: unknown, args: unknown[], newTarget?: object): unknown {
    this.reachedAt = registry.order;
    if (!this.stub) return this.proxy;
    this.history.matched = true;
    return this.stub.answer(thisValue, args, newTarget);
  }

  // What the queries see

  override recorder(): Double {
    this.spies();
    return this;
  }

  override calls<T>(read: (call: Call) => T): T[] {
    const spies = this.spies();
    if (!spies.length) return super.calls(read);
    const all = [super.calls((call) => call), ...spies.map((spy) => spy.calls((call) => call))];
    return all.flat().sort(byOrder).map(read);
  }

  override callCount(): number {
    return this.spies().reduce((count, spy) => count + spy.callCount(), super.callCount());
  }

  /** A call may yet be taken back by `.returns()`, so a watcher hears of it once the running code is done. */
  override watch(watcher: () => void): () => void {
    const stops = [
      super.watch(() => void Promise.resolve().then(watcher)),
      ...this.spies().map((spy) => spy.watch(watcher)),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** To ask for a member's calls is to say that it is a method. */
  private spies(): Double[] {
    this.usedAsMethod = true;
    return spiesUnder(this);
  }

  override nested(): Nested[] {
    const members = [...(this.children?.values() ?? []), ...this.cases, ...(this.standIns?.all ?? [])];
    return [...super.nested(), ...members.map((member): Nested => [member.step, member.proxy])];
  }

  override misses(): [string, number][] {
    return missesAt(this);
  }

  override unused(): string[] {
    return this.stub && !this.history.matched ? [""] : [];
  }

  override label(): string {
    return this.parent || this.place.parent ? `[Substitute ${this.path()}]` : "[Substitute]";
  }

  override moveTo(parent: Place, step?: Step): void {
    if (!this.parent) super.moveTo(parent, step);
  }
}
