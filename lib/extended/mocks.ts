import { doubleOf } from "../history/double";
import type { Nested } from "../history/place";
import { type Family, InheritedMode } from "../mocks/inherited-mode";
import { refuseLateVerb } from "../mocks/late-verb";
import type { Mock } from "../mocks/mock-state";
import { isProbe } from "../mocks/probes";
import { invoke } from "../spies/answers";
import { blankFunction, tidy } from "../spies/blank";
import type { AnyFunction } from "../types/overloads";
import { isObject } from "../values/brand";
import { kindOf } from "../values/kind";
import { enumerableKeys, isDisposal, isEnumerable, ownValue, put, redefined } from "../values/reflect";
import { calledWithFor, type Stubbable } from "./called-with";
import type { Flavour, Options } from "./flavour";
import { isValue, withStubs } from "./instances";

/** How the originals mark a mock whose members `mockClear` and `mockReset` reach. */
export const MARK = "_isMockObject";

/** The one member of a mock that has no other. Its value is unique, so that no equality takes the mock for `{}`. */
export const IDENTITY = Symbol.for("testquad.mock");

/** The mocks under one root share its settings. */
class Settings extends Map<object, Mock> {
  constructor(
    readonly flavour: Flavour,
    readonly options: Options,
  ) {
    super();
  }
}

/** Members that would make a mock a matcher, a DOM node, a collection or a spy, or that only a tool asks for. */
const NEVER_INVENTED = /^(asymmetricMatch|\$\$typeof|nodeType|tagName|_isMockFunction|@@__IMMUTABLE.*|__v_.*)$/;
const NEVER_INVENTED_SYMBOL =
  /^(Symbol\.(?!toPrimitive|asyncIterator|(async)?dispose)|nodejs\.(?!(async)?dispose)|(\$\$)?jest|chai|vitest)/i;

/** Whether only a tool is likely to have read it, so that it stays out of the keys. */
function isHidden(key: PropertyKey): boolean {
  return isProbe(key) || key === "__esModule";
}

/** An object on which an unset member becomes a spy when it is first read. So do the objects supplied inside it. */
export class ExtendedMock extends InheritedMode {
  /** They are kept here, since the target may be the user's. The traps show them as its members. */
  private invented: Map<PropertyKey, object> | undefined;
  /** The keys that were invented or added since the first was, in the order in which an object would list them. */
  private added: Set<string | symbol> | undefined;
  /** The mocks that it made for its members, invented or supplied. */
  private made: ExtendedMock[] | undefined;
  private stubbedSelf: object | undefined;
  private identity: symbol | undefined;

  static for(flavour: Flavour, options: Options, partial: object): ExtendedMock {
    return new ExtendedMock(partial, new Settings(flavour, options), true).declare();
  }

  constructor(
    partial: object,
    settings: Family,
    readonly marked: boolean,
  ) {
    super(partial, settings);
  }

  get settings(): Settings {
    return this.family as Settings;
  }

  /** What `mockClear` and `mockReset` look at. Runs no getter and invents nothing. */
  members(): unknown[] {
    const keys = Reflect.ownKeys(this.target).filter((key) => isObject(ownValue(this.target, key)));
    const invented = [...(this.invented ?? [])].filter(([key]) => !Object.hasOwn(this.target, key));
    return [...keys.map((key) => super.read(key, this.proxy)), ...invented.map(([, member]) => member)];
  }

  override nested(): Nested[] {
    return [...super.nested(), ...(this.invented ?? [])];
  }

  override deleteProperty(target: object, key: PropertyKey): boolean {
    const invented = this.invented?.get(key);
    if (invented) this.history.retire(key, invented);
    this.invented?.delete(key);
    this.added?.delete(key as string);
    return super.deleteProperty(target, key);
  }

  override defineProperty(target: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    if (Object.hasOwn(target, key)) return super.defineProperty(target, key, descriptor);
    this.added?.add(key as string);
    return super.defineProperty(target, key, redefined(this.getOwnPropertyDescriptor(target, key), descriptor));
  }

  /** Invented members count, as in the originals: a spread keeps its stubs, and Vitest finds them in a module's factory. */
  ownKeys(target: object): (string | symbol)[] {
    const own = Reflect.ownKeys(target);
    if (!Object.isExtensible(target)) return own;
    const added = [...(this.added ?? [])].filter((key) => Object.hasOwn(target, key) || this.invented!.has(key));
    return [...own.filter((key) => !this.added?.has(key)), ...added, ...(this.equalsOnlyItself() ? [IDENTITY] : [])];
  }

  getOwnPropertyDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
    const own = Reflect.getOwnPropertyDescriptor(target, key);
    if (own || !Object.isExtensible(target)) return own;
    const value = key === IDENTITY ? this.unset(key) : this.invented?.get(key);
    return value ? { value, writable: true, enumerable: key === IDENTITY || !isHidden(key), configurable: true } : own;
  }

  override standsFor(value: unknown): boolean {
    return value === this.target;
  }

  override equalsOnlyItself(): boolean {
    const isRoot = !this.isNested() && kindOf(this.target) === "plain";
    return isRoot && !enumerableKeys(this.target).length && [...(this.invented?.keys() ?? [])].every(isHidden);
  }

  override label(): string | undefined {
    return this.equalsOnlyItself() ? "{}" : super.label();
  }

  protected inMode(literal: object, family: Family): Mock {
    const nested = new ExtendedMock(literal, family, this.settings.flavour.reachesLiterals);
    (this.made ??= []).push(nested);
    return nested;
  }

  protected override passesModeTo(value: unknown): value is object {
    if (typeof value !== "object" || value === null) return false;
    const kind = kindOf(value);
    return Object.isExtensible(value) && (kind === "instance" ? !isValue(value) : kind === "plain" || kind === "array");
  }

  /** The methods of an instance that the test asked to mock get the mock as `this`, as in the originals. */
  protected override needsBinding(): boolean {
    return super.needsBinding() && (kindOf(this.target) !== "instance" || this.isNested() || isValue(this.target));
  }

  protected override self(): object {
    if (kindOf(this.target) !== "instance" || !this.hasStubs()) return this.target;
    return (this.stubbedSelf ??= withStubs(this.target, (key, value) => {
      const member = key in this.target ? this.family.get(value as object) : doubleOf(this.invented?.get(key));
      return (member as ExtendedMock | undefined)?.hasStubs() ? member!.proxy : undefined;
    }));
  }

  protected override callMethod(fn: object, args: unknown[]): unknown {
    if (kindOf(this.target) !== "instance") return super.callMethod(fn, args);
    const self = this.self();
    const result = invoke(fn, self, args);
    return result === self ? this.proxy : result;
  }

  /** Whether the test has stubbed it, or a mock that it made. */
  protected hasStubs(): boolean {
    return this.isScripted() || this.made?.some((member) => member.hasStubs()) === true;
  }

  protected override supplies(key: PropertyKey): boolean {
    return super.supplies(key) || this.invented?.has(key) === true || (key === MARK && this.marked);
  }

  protected override unset(key: PropertyKey): unknown {
    if (key === MARK) return this.marked || undefined;
    if (key === IDENTITY) return this.equalsOnlyItself() ? (this.identity ??= Symbol(IDENTITY.description)) : undefined;
    if (key === "__v_skip") return true; // Vue leaves the originals as they are
    if (this.showsRunner(key) && !(isDisposal(key) && this.marked)) return super.unset(key);
    if (this.invented?.has(key)) return this.invented.get(key);
    if (!this.invents(key)) return undefined;
    if (!isHidden(key)) this.history.miss(key);
    return this.invent(key);
  }

  protected invents(key: PropertyKey): boolean {
    const { flavour, options } = this.settings;
    if (flavour.ignored?.includes(key) || (key === "toJSON" && options.useActualToJSON)) return false;
    if (this.isNested() && isHidden(key) && kindOf(this.target) === "instance") return false;
    if (key === Symbol.asyncIterator && Symbol.iterator in this.target) return false;
    return typeof key === "symbol"
      ? !NEVER_INVENTED_SYMBOL.test(key.description ?? "")
      : !NEVER_INVENTED.test(String(key));
  }

  protected invent(key: PropertyKey): object {
    const { flavour, options } = this.settings;
    // Jest takes whatever has `calls.all` for one of Jasmine's spies.
    const method = new Method(flavour, key === "calls" ? { ...options, deep: false } : options);
    method.moveTo(this.place, key);
    (this.invented ??= new Map()).set(key, method.proxy);
    (this.added ??= new Set()).add(key as string);
    (this.made ??= []).push(method);
    return method.proxy;
  }
}

/** A spy with `calledWith`. A deep one invents members too. */
export class Method extends ExtendedMock {
  private calledWith: AnyFunction | undefined;

  constructor(flavour: Flavour, options: Options) {
    super(blankFunction(), new Settings(flavour, options), options.deep === true);
    const fallback = options.fallbackMockImplementation;
    if (fallback && !flavour.keepsFallback) (this.proxy as Stubbable).mockImplementation(fallback);
  }

  override answer(thisValue: unknown, args: unknown[], newTarget?: object): unknown {
    refuseLateVerb(this.place.parent, this.place.step);
    const fallback = this.behaviour();
    return fallback && invoke(fallback, thisValue, args, newTarget);
  }

  override behaviour(): AnyFunction | undefined {
    const { flavour, options } = this.settings;
    return flavour.keepsFallback ? options.fallbackMockImplementation : undefined;
  }

  override getOwnPropertyDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
    return super.getOwnPropertyDescriptor(tidy(target), key);
  }

  protected override hasStubs(): boolean {
    return super.hasStubs() || Object.keys(tidy(this.target)).length > 0;
  }

  override mockName(): string {
    return this.settings.flavour.spyName;
  }

  protected override supplies(key: PropertyKey): boolean {
    return key === "calledWith" || super.supplies(key);
  }

  protected override unset(key: PropertyKey): unknown {
    if (key !== "calledWith") return super.unset(key);
    const { flavour, options } = this.settings;
    const fallback = options.fallbackMockImplementation;
    const branch = (): AnyFunction =>
      new Method(flavour, { fallbackMockImplementation: fallback }).proxy as AnyFunction;
    return (this.calledWith ??= calledWithFor(
      flavour,
      this.proxy as Stubbable,
      branch,
      fallback,
      (fn) => fn === fallback,
    ));
  }

  protected override remember(): void {
    tidy(this.target);
    super.remember();
  }

  protected override invents(key: PropertyKey): boolean {
    return this.marked && super.invents(key);
  }

  /** A deep member may stand for an object, and that may have a `name` or a `length`. */
  protected override assign(key: PropertyKey, value: unknown): boolean {
    this.remember();
    if (this.isFunctionsOwn(key)) put(this.target, key, undefined);
    return super.assign(key, value);
  }

  protected override read(key: PropertyKey, receiver: unknown): unknown {
    const throws = (key === "caller" || key === "arguments") && this.isFunctionsOwn(key);
    return throws ? this.unset(key) : super.read(key, receiver);
  }

  private isFunctionsOwn(key: PropertyKey): boolean {
    return ["name", "length", "caller", "arguments"].includes(key as string) && !isEnumerable(this.target, key);
  }
}

/** `stub()`: every read gives a new spy, so nothing that is done to it can be seen. */
export class Stub extends ExtendedMock {
  constructor(flavour: Flavour) {
    super({}, new Settings(flavour, {}), true);
  }

  protected override unset(key: PropertyKey): unknown {
    if (key === IDENTITY) return super.unset(key);
    return this.invents(key) ? new Method(this.settings.flavour, {}).proxy : undefined;
  }
}
