import { Double, doubleOf } from "../history/double";
import type { NestedValue } from "../history/history";
import { currentObserver } from "../history/notify";
import { printStep, type Step } from "../printing/path";
import { functionName } from "../printing/print";
import { type Invocation, invoke } from "../spies/answers";
import { isSpyMember } from "../spies/runner-view/keys";
import { type DeclaredBehaviour, Spy } from "../spies/spy";
import { runnerSpyMember } from "../spies/spy-function";
import { kindOf } from "../values/kind";
import { enumerableKeys, isDisposal, ownValue, prototypeOf } from "../values/reflect";
import { placeMembers } from "./place-members";
import { Members } from "./members";
import type { ModeFor } from "./mode";
import { BoundMethods } from "./real-methods";
import { MockShape } from "./shape";
import { type MemberDelegate, MemberTraps } from "./traps";

export type Mode = ModeFor<Mock>;

/** The one kind of mock: its members, a mode for those that are unset and, if it can be called, a spy. */
export class Mock extends Double implements MemberDelegate {
  override readonly proxy: object;
  readonly spy: Spy | undefined;
  /** The literal, if that is itself a double. */
  private readonly inner: Double | undefined;
  private readonly methods: BoundMethods | undefined;
  /**
   * The mock of each nested literal that inherits the mode. All mocks under one root share this map, so that a shared
   * or cyclic literal gets just one mock.
   */
  private family: Map<object, Mock> | undefined;
  private inventions: Map<Step, object> | undefined;
  /** The literal, if each of its members is read just as it is. */
  private readonly plain: object | undefined;
  /** These two are created on demand. Many mocks are only ever read, and need neither. */
  private madeMembers: Members | undefined;
  private madeShape: MockShape<Mock> | undefined;

  /** A mock of the user's literal. */
  static of(literal: object, mode: Mode): Mock {
    const mock = new Mock(literal, mode);
    const literals = placeMembers(mock.place, literal);
    if (literals) mock.members.declare(literals);
    mock.inner?.place.moveTo(mock.place);
    if (mock.methods) mock.members.remember(); // its methods change it without any trap running
    return mock;
  }

  /** @param literal With none, the mock is a function that does what is `declared`. */
  constructor(
    private readonly literal: object | undefined,
    readonly mode: Mode,
    declared?: DeclaredBehaviour,
    family?: Map<object, Mock>,
  ) {
    super();
    // A proxy must return a frozen member as it is, so a frozen literal is copied with its members' mocks in place.
    const isFrozen = literal && mode.modeOf && Object.isFrozen(literal) && kindOf(literal) === "plain";
    if (isFrozen) this.madeMembers = this.membersIn(Object.create(prototypeOf(literal)) as object);
    this.proxy = new Proxy(literal && !isFrozen ? literal : this.members.target, new MemberTraps(this, this));
    if (family) this.family = family.set(literal!, this);
    if (isFrozen) this.members.copyFrozen(literal, (key, value) => this.inMode(key, value));

    if (typeof literal === "function") declared = { answer: (invocation) => invoke(literal, invocation) };
    if (declared) this.spy = new Spy(this, declared);
    if (!literal) return;
    const inner = doubleOf(literal);
    if (inner) this.inner = inner;
    else if (BoundMethods.areNeededBy(literal))
      this.methods = new BoundMethods(literal, this.proxy, () => mode.thisFor?.(this));
    else if (!mode.modeOf && !mode.ownMembersOnly) this.plain = literal;
  }

  get kind(): "mock" {
    return "mock";
  }

  get double(): this {
    return this;
  }

  get hasFaces(): boolean {
    return this.mode.hasFaces === true;
  }

  get members(): Members {
    return (this.madeMembers ??= this.membersIn(this.literal));
  }

  get shape(): MockShape<Mock> {
    return (this.madeShape ??= new MockShape<Mock>(this));
  }

  private membersIn(target: object | undefined): Members {
    return new Members(this.place, this.history, target, this.mode.keepsNameAndLength);
  }

  read(key: PropertyKey, receiver: unknown): unknown {
    const { plain } = this;
    if (!plain) return this.readInMode(key, receiver);
    const value: unknown = Reflect.get(plain, key, receiver);
    return value !== undefined || key in plain ? value : this.unset(key);
  }

  private readInMode(key: PropertyKey, receiver: unknown): unknown {
    const { members, mode } = this;
    if (mode.ownMembersOnly ? !members.owns(key) : members.isFunctionKey(key)) return this.unset(key);
    const value: unknown = this.methods ? this.methods.read(key) : Reflect.get(members.target, key, receiver);
    if (value === undefined && !(key in members.target)) return this.unset(key);
    return mode.modeOf && members.canStandFor(key, value) ? this.inMode(key, value) : value;
  }

  private unset(key: PropertyKey): unknown {
    const { spy, mode } = this;
    if (spy && mode.keepsNameAndLength && !this.literal && (key === "name" || key === "length"))
      return key === "name" && mode.functionName ? mode.functionName(this) : ownValue(this.members.target, key);
    if (!spy || !isSpyMember(key)) return mode.unset(this, key);
    // Disposing of a spy resets it. But this mock may stand for a disposable resource, so the mode is asked first.
    return (isDisposal(key) && mode.unset(this, key)) || runnerSpyMember(spy, key);
  }

  /** The mock of a supplied member, if that member inherits the mode. Otherwise the member itself. */
  private inMode(key: PropertyKey, value: object): object {
    const family = (this.family ??= new Map<object, Mock>([[this.literal ?? this.members.target, this]]));
    const mode = family.has(value) ? undefined : this.mode.modeOf!(value);
    if (mode) new Mock(value, mode, undefined, family).place.moveTo(this.place, key);
    return family.get(value)?.proxy ?? value;
  }

  run(invocation: Invocation): unknown {
    // If the literal is itself a spy, that spy records the call.
    return this.inner ? invoke(this.inner.proxy, invocation) : this.spy!.run(invocation);
  }

  /** The doubles that its mode has made for unset members. */
  get invented(): ReadonlyMap<Step, object> {
    return (this.inventions ??= new Map());
  }

  /** The double for an unset member. It is made the first time, and is part of the mock from then on. */
  invent(step: Step, make: () => Double): object {
    if (!this.invented.has(step)) {
      const { place, proxy } = make();
      place.moveTo(this.place, step);
      if (!Array.isArray(step)) currentObserver()?.placed(place, this.members.target, undefined);
      this.inventions!.set(step, proxy);
    }
    return this.invented.get(step)!;
  }

  /** Drops an invented member, so that the next read invents another. The dropped one's calls stay in the timeline. */
  forget(key: PropertyKey): void {
    if (this.invented.has(key)) this.history.replace(key, this.invented.get(key)!);
    this.inventions!.delete(key);
  }

  /** Whether it is a literal that inherited the mode of a mock around it, and not a mock that the test made. */
  isNested(): boolean {
    return this.family !== undefined && this.family.values().next().value !== this;
  }

  /** Whether the test made it, and it has no member of its own. */
  isBare(): boolean {
    const { target } = this.members;
    return kindOf(target) === "plain" && !enumerableKeys(target).length && !this.isNested();
  }

  write(key: PropertyKey, value: unknown): boolean {
    const { members, methods } = this;
    if (methods) return members.write(key, value, members.target);
    const isOrdinary =
      (members.literal && !this.mode.ownMembersOnly) || (members.owns(key) && !members.isFunctionKey(key));
    return members.write(key, value, isOrdinary ? this.proxy : undefined);
  }

  label(): string | undefined {
    const label = this.mode.label?.(this);
    if (label || !this.spy) return label;
    const { literal } = this;
    return `[Function: ${this.place.parent ? this.place.name("mock") : literal ? functionName(literal) : "spy"}]`;
  }

  recorder(): Double | undefined {
    return this.spy && (this.inner?.recorder() ?? this);
  }

  nested(withReplaced: boolean): NestedValue[] {
    const own = this.members
      .nested(withReplaced)
      .map(([key, value]): NestedValue => [key, this.family?.get(value as object)?.proxy ?? value]);
    return [...(this.inner ? [[undefined, this.inner.proxy] as NestedValue] : []), ...own, ...(this.inventions ?? [])];
  }

  unused(): string[] {
    const { extra } = this.mode;
    return extra && !extra.calls().length ? [printStep(extra.place.step!)] : [];
  }

  clear(): void {
    this.history.clear();
    this.mode.extra?.clear();
  }

  reset(): void {
    this.history.clear();
    this.spy?.rewind();
    this.mode.extra?.reset();
  }

  restore(): PropertyKey | undefined {
    this.reset();
    return this.members.restore();
  }
}

export function mockOf(value: unknown): Mock | undefined {
  const double = doubleOf(value);
  return double?.kind === "mock" ? (double as Mock) : undefined;
}
