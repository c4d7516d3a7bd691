import { Double, doubleOf, throwIfOtherVersion } from "../history/double";
import type { NestedValue } from "../history/history";
import { currentObserver } from "../history/notify";
import type { ExpectedCall } from "../matching/call";
import { badInput, type EntryFunction } from "../printing/errors";
import { printStep } from "../printing/path";
import { isConstructor, type AnyObject, ownValue } from "../values/reflect";
import { type Answer, type Invocation, invoke, nothing, throwing } from "./answers";
import { createFunctionTarget, hideInspectMethod } from "./function-target";
import { spyMember } from "./runner-view";
import { isShownSpyMember, isSpyMember } from "./runner-view/keys";
import { type DeclaredBehaviour, linkToOuterStub, Spy } from "./spy";
import { copyStatics } from "./statics";
import { type Shape, type ProxyDelegate, Traps } from "./traps";

export interface SpyDeclaration extends DeclaredBehaviour {
  /** The functions that it may run. It has their members, and those that are spies share its path. */
  readonly fns?: object[];
  /** The public function that `verb` names. */
  readonly entry?: EntryFunction;
  /** How many results it returns in turn. */
  readonly turns?: number;
  /** Those results, if they are values. */
  readonly results?: unknown[];
  /** Its `length`, if that is not the greatest `length` among `fns`. */
  readonly arity?: number;
  /** For `when`: the arguments that it takes, and its answer to a call that is known to have them. */
  readonly only?: { expected: ExpectedCall; answer: Answer };
  /** What to record in place of the arguments. */
  readonly record?: ((args: unknown[]) => unknown[]) | undefined;
}

/** What `spy()`, `returns()` and the like create: a function that is a spy and nothing more. */
export class SpyFunction extends Double implements ProxyDelegate, Shape {
  readonly spy: Spy;
  private readonly target = createFunctionTarget();
  override readonly proxy: object;
  /** The name that we last gave the function. Any other is the user's, and stays. */
  private givenName: string | undefined;
  /** Whether it was first placed inside another spy, rather than under a key. */
  private isWrapped: boolean | undefined;

  constructor(readonly declared: SpyDeclaration) {
    super();
    this.spy = new Spy(this, declared);
    this.proxy = new Proxy(this.target, new Traps<ProxyDelegate>(this, declared.record ? this : this.spy));
    const observer = declared.verb && currentObserver();
    if (observer) {
      const { verb, entry, turns: total, results, only } = declared;
      this.spy.note = observer.stubbed({
        place: this.place,
        verb: verb!,
        entry: entry!,
        total,
        results,
        args: only?.expected.args,
      });
    }
    declared.fns?.forEach((fn) => this.wrap(fn));
  }

  get kind(): "spy" {
    return "spy";
  }

  get double(): this {
    return this;
  }

  get shape(): this {
    return this;
  }

  private wrap(fn: object): void {
    const { declared, spy } = this;
    const inner = spyFunctionOf(fn);
    if (spy.note) linkToOuterStub(fn, spy.note);
    if (inner && !inner.place.parent) {
      inner.place.moveTo(this.place);
      inner.isWrapped = true;
    }
    // If there are several functions, or a `when`, only a real call shows which function is to run.
    copyStatics(inner?.target ?? fn, this.target, spy, declared.fns!.length > 1 || "only" in declared);
  }

  run(invocation: Invocation): unknown {
    const { record } = this.declared;
    if (!record) return this.spy.run(invocation);
    let copy: unknown[];
    try {
      copy = record(invocation.args);
    } catch (error) {
      return this.spy.run(invocation, throwing(error)); // the call still happened
    }
    return this.spy.run(invocation, undefined, copy);
  }

  read(key: PropertyKey, receiver: unknown): unknown {
    this.refresh(key);
    if (key in this.target) return Reflect.get(this.target, key, receiver);
    return isSpyMember(key) ? runnerSpyMember(this.spy, key) : undefined;
  }

  has(key: PropertyKey): boolean {
    return key in this.target || isShownSpyMember(key);
  }

  describe(key: PropertyKey): PropertyDescriptor | undefined {
    this.refresh(key);
    return Reflect.getOwnPropertyDescriptor(hideInspectMethod(this.target), key);
  }

  label(): string {
    return `[Function: ${this.place.name("spy")}]`;
  }

  recorder(): Double {
    return this;
  }

  nested(): NestedValue[] {
    return [];
  }

  unused(): string[] {
    if (this.declared.isInvented) return [];
    const { calls, matched } = this.history.events;
    return calls.length ? this.unmatched(matched) : [""];
  }

  clear(): void {
    this.history.clear();
    for (const part of this.parts()) part.clear();
  }

  reset(): void {
    this.history.clear();
    this.spy.rewind();
    for (const part of this.parts()) part.reset();
  }

  restore(): undefined {
    this.reset();
  }

  private innerSpies(): SpyFunction[] {
    return (this.declared.fns ?? []).flatMap((fn) => spyFunctionOf(fn) ?? []);
  }

  /** The spies inside it that have no place of their own. */
  private parts(): SpyFunction[] {
    return this.innerSpies().filter((inner) => inner.isWrapped && inner.place.step === undefined);
  }

  /** The cases in it that are not among the `matched`. */
  private unmatched(matched: object[] | undefined): string[] {
    const expected = this.declared.only?.expected;
    if (expected && !matched?.includes(expected)) return [printStep(expected.args)];
    return this.innerSpies().flatMap((inner) => inner.unmatched(matched));
  }

  /**
   * Sets the function's own members when they are asked for. Setting them in advance would cost more than all the rest
   * of creating a spy.
   */
  private refresh(key: PropertyKey): void {
    const { target } = this;
    const { fns = [], arity } = this.declared;
    if (key === "name" && ownValue(target, key) === (this.givenName ?? "spy")) {
      Reflect.defineProperty(target, key, { value: (this.givenName = this.place.name("spy")) });
    } else if (key === "length" && ownValue(target, key) === 0) {
      const longest = fns.reduce((most: number, fn) => Math.max(most, Number(ownValue(fn, key)) || 0), 0);
      Reflect.defineProperty(target, key, { value: arity ?? longest });
    } else if (key === "prototype" && (target as { prototype?: object }).prototype?.constructor === target) {
      const Class = fns.find(isConstructor) as AnyObject | undefined;
      const blank = Object.defineProperty({}, "constructor", { value: this.proxy, writable: true, configurable: true });
      Reflect.set(target, key, Class?.prototype ?? blank);
    }
  }
}

export function spyFunctionOf(value: unknown): SpyFunction | undefined {
  const double = doubleOf(value);
  return double?.kind === "spy" ? (double as SpyFunction) : undefined;
}

export const NO_BEHAVIOUR: SpyDeclaration = { answer: nothing, implementation: nothing };

/** Our version of a member of `jest.fn()` or `vi.fn()`. */
export function runnerSpyMember(spy: Spy, key: PropertyKey): unknown {
  return spyMember(spy, key, () => new SpyFunction(NO_BEHAVIOUR).spy);
}

/** Checks that a behaviour is a function, and returns the `Answer` that runs it. */
export function answerOf(fn: unknown, entry: EntryFunction, name: string): Answer {
  if (typeof fn !== "function") {
    throw badInput(entry, name, "a function", fn, "To give back a value, use returns(value).");
  }
  const inner = spyFunctionOf(fn);
  if (inner) return (invocation) => inner.run(invocation);
  throwIfOtherVersion(fn, entry);
  return (invocation) => invoke(fn, invocation);
}
