import type { Answer } from "../history/call-log";
import { doubleOf, type Nested } from "../history/double";
import { STATE } from "../values/brand";
import { isConstructor, type Members, ownValue } from "../values/reflect";
import { blankFunction, tidy } from "./blank";
import { Recorder } from "./recorder";
import { RUNNER_VIEW } from "./runner-view";

const NONE: never[] = [];

/** A spy's state, and the handler of its proxy. */
export class Spy extends Recorder {
  readonly kind = "spy";
  override readonly proxy: object = new Proxy(blankFunction(), this);
  /** The name that we last gave the function. Any other is the user's, and stays. */
  private givenName = "spy";

  /** @param fns The functions that `answer` may run. Those that are spies share this one's path. */
  constructor(
    readonly answer: Answer,
    private readonly fns: object[] = NONE,
  ) {
    super();
    for (const fn of fns) {
      const inner = spyOf(fn);
      if (inner && !inner.place.parent) inner.moveTo(this.place);
    }
  }

  get(target: object, key: PropertyKey, receiver: unknown): unknown {
    if (key === STATE) return this;
    this.refresh(target, key);
    return key in target ? Reflect.get(target, key, receiver) : RUNNER_VIEW.get(key)?.(this);
  }

  has(target: object, key: PropertyKey): boolean {
    return key === STATE || key in target || RUNNER_VIEW.has(key);
  }

  getOwnPropertyDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
    this.refresh(target, key);
    return Reflect.getOwnPropertyDescriptor(tidy(target), key);
  }

  override label(): string {
    return `[Function: ${this.name()}]`;
  }

  nested(): Nested[] {
    return NONE;
  }

  override clear(): void {
    super.clear();
    for (const part of this.parts()) part.clear();
  }

  override misses(): [string, number][] {
    return [...super.misses(), ...this.parts().flatMap((part) => part.misses())];
  }

  override unused(): string[] {
    return this.callCount() ? this.unmatched() : [""];
  }

  /** The cases inside this spy that no call has matched. */
  unmatched(): string[] {
    return this.fns.flatMap((fn) => spyOf(fn)?.unmatched() ?? []);
  }

  /** The spies inside this one that have no place of their own. */
  private parts(): Spy[] {
    return this.fns.map(spyOf).filter((inner): inner is Spy => inner?.place.parent === this.place);
  }

  /** Sets `name` and `prototype` when they are asked for. To set them up front would cost more than all the rest. */
  private refresh(target: object, key: PropertyKey): void {
    if (key === "name" && ownValue(target, key) === this.givenName) {
      Reflect.defineProperty(target, key, { value: (this.givenName = this.name()) });
    } else if (key === "prototype" && (target as { prototype?: object }).prototype?.constructor === target) {
      const Class = this.fns.find(isConstructor) as Members | undefined;
      Reflect.set(
        target,
        key,
        Class?.prototype ??
          Object.defineProperty({}, "constructor", { value: this.proxy, writable: true, configurable: true }),
      );
    }
  }
}

export function spyOf(value: unknown): Spy | undefined {
  const double = doubleOf(value);
  return double?.kind === "spy" ? (double as Spy) : undefined;
}
