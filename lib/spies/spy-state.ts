import { doubleOf } from "../history/double";
import type { Nested } from "../history/place";
import { badInput, type Entry } from "../printing/errors";
import type { AnyFunction } from "../types/overloads";
import { STATE } from "../values/brand";
import { isConstructor, type Members, ownValue } from "../values/reflect";
import { type Answer, invoke, nothing } from "./answers";
import { blankFunction, tidy } from "./blank";
import { Recorder } from "./recorder";
import { isSpyMember, spyMember } from "./runner-view";
import { copyStatics } from "./statics";

/** A spy's state, and the handler of its proxy. */
export class Spy extends Recorder {
  readonly kind = "spy";
  private readonly target = blankFunction();
  override readonly proxy: object = new Proxy(this.target, this);
  /** The name that we last gave the function. Any other is the user's, and stays. */
  private givenName = "spy";
  /** Whether it was first placed inside another spy, rather than under a key. */
  private wrapped = false;

  /**
   * @param fns The functions that `answer` may run. Those that are spies share this one's path.
   * @param arity Its `length`, where that is not the longest of theirs.
   */
  constructor(
    readonly answer: Answer,
    protected readonly fns: object[] = [],
    private readonly arity?: number,
  ) {
    super();
    // A proxy looks its trap up at every use, with no cache. It is found sooner on the handler itself.
    const { apply } = this;
    this.apply = apply;
    for (const fn of fns) {
      const inner = spyOf(fn);
      inner?.wrapIn(this);
      copyStatics(inner?.target ?? fn, this.target, this);
    }
  }

  get(target: object, key: PropertyKey, receiver: unknown): unknown {
    if (key === STATE) return this;
    this.refresh(key);
    if (key in target) return Reflect.get(target, key, receiver);
    return isSpyMember(key) ? asRunnerSees(this, key) : undefined;
  }

  has(target: object, key: PropertyKey): boolean {
    return key === STATE || key in target || isSpyMember(key);
  }

  getOwnPropertyDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
    this.refresh(key);
    return Reflect.getOwnPropertyDescriptor(tidy(target), key);
  }

  /** With several functions, only a real call shows which is to run. */
  override isStubbed(args: unknown[]): boolean {
    return super.isStubbed(args) || this.fns.length > 1;
  }

  override label(): string {
    return `[Function: ${this.name()}]`;
  }

  override showName(): void {
    this.refresh("name");
    tidy(this.target);
  }

  override behaviour(): AnyFunction | undefined {
    return this.answer === nothing ? undefined : super.behaviour();
  }

  nested(): Nested[] {
    return [];
  }

  override clear(): void {
    super.clear();
    for (const part of partsAmong(this.fns)) part.clear();
  }

  override reset(): void {
    super.reset();
    for (const part of partsAmong(this.fns)) part.reset();
  }

  override unused(): string[] {
    return this.calls().length ? this.unmatched(this.history.matched) : [""];
  }

  /** The cases inside this spy that are not among the `matched`. */
  unmatched(matched: Set<object> | undefined): string[] {
    return this.fns.flatMap((fn) => spyOf(fn)?.unmatched(matched) ?? []);
  }

  /** Whether it lives inside other spies and has no place of its own, so that it is cleared and reset with them. */
  isPart(): boolean {
    return this.wrapped && this.place.step === undefined;
  }

  private wrapIn(outer: Spy): void {
    if (this.place.parent) return;
    this.moveTo(outer.place);
    this.wrapped = true;
  }

  /** Sets the function's own members when they are asked for. To set them up front would cost more than all the rest. */
  private refresh(key: PropertyKey): void {
    const { target } = this;
    if (key === "name" && ownValue(target, key) === this.givenName) {
      Reflect.defineProperty(target, key, { value: (this.givenName = this.name()) });
    } else if (key === "length" && ownValue(target, key) === 0) {
      const longest = this.fns.reduce((most: number, fn) => Math.max(most, Number(ownValue(fn, key)) || 0), 0);
      Reflect.defineProperty(target, key, { value: this.arity ?? longest });
    } else if (key === "prototype" && (target as { prototype?: object }).prototype?.constructor === target) {
      const Class = this.fns.find(isConstructor) as Members | undefined;
      const blank = Object.defineProperty({}, "constructor", { value: this.proxy, writable: true, configurable: true });
      Reflect.set(target, key, Class?.prototype ?? blank);
    }
  }
}

export function spyOf(value: unknown): Spy | undefined {
  const double = doubleOf(value);
  return double?.kind === "spy" ? (double as Spy) : undefined;
}

function partsAmong(fns: object[]): Spy[] {
  return fns.map(spyOf).filter((inner): inner is Spy => inner?.isPart() === true);
}

/** A member of the runner's own spies, for any double that can be called. */
export function asRunnerSees(recorder: Recorder, key: PropertyKey): unknown {
  return spyMember(recorder, key, () => new Spy(nothing));
}

/** Checks that a behaviour is a function, and gives the way to run it. */
export function answerOf(fn: unknown, entry: Entry, name: string): Answer {
  if (typeof fn !== "function") {
    throw badInput(entry, name, "a function", fn, "To give back a value, use returns(value).");
  }
  const inner = spyOf(fn);
  if (inner) return (thisValue, args, newTarget, trail) => inner.run(thisValue, args, newTarget, trail);
  return (thisValue, args, newTarget) => invoke(fn, thisValue, args, newTarget);
}
