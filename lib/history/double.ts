import { printPath, type Step } from "../printing/path";
import { type Branded, stateOf } from "../values/brand";
import type { Members } from "../values/reflect";
import type { Call } from "./call";
import { History } from "./history";
import { type Nested, type Place, stepsTo } from "./place";
import { registry } from "./registry";

/**
 * The state of a spy, mock or substitute.
 * Another copy of the library may hold one, so it is never tested with `instanceof`.
 */
export abstract class Double implements Branded {
  abstract readonly proxy: object;
  abstract readonly kind: "spy" | "mock" | "substitute";
  readonly place: Place = { parent: undefined, step: undefined };
  protected watchers: Set<() => void> | undefined;
  private kept: History | undefined;

  get history(): History {
    registry.runner?.poll();
    if (this.kept?.clears !== registry.clears) this.kept = new History();
    return this.kept;
  }

  /** Keeps Vue from making this state reactive along with the mock. */
  get __v_skip(): boolean {
    return true;
  }

  clear(): void {
    this.kept = undefined;
  }

  /** Goes back to how it was declared. Gives a key that it could not put back, if there is one. */
  abstract restore(): PropertyKey | undefined;

  /** The double that records the calls to this one, if it can be called. */
  recorder(): Double | undefined {
    return this;
  }

  /** The calls that it recorded itself, oldest first. */
  ownCalls(): readonly Call[] {
    return this.history.calls;
  }

  /** Those, and any that another double recorded for it. */
  calls(): readonly Call[] {
    return this.ownCalls();
  }

  /** Tells `watcher` after each call. Gives the way to stop. */
  watch(watcher: () => void): () => void {
    const watchers = (this.watchers ??= new Set()).add(watcher);
    return () => watchers.delete(watcher);
  }

  /** What a target takes in with this double. */
  abstract nested(): Nested[];

  /** Each printed step from here that found nothing, with the order of its first time. */
  misses(): [string, number][] {
    return [...(this.history.misses ?? [])];
  }

  /** The printed steps from here to what was set up and never used. "" is this double itself. */
  unused(): string[] {
    return [];
  }

  /** Reads a member without leaving a trace. */
  peek(key: PropertyKey): unknown {
    return key in this.proxy ? (this.proxy as Members)[key] : undefined;
  }

  /** Whether it is a literal that took the mode of a mock around it, and not a mock that the test made. */
  isNested(): boolean {
    return false;
  }

  /** Whether it was made from this very object, and so equals it whatever has been invented since. */
  standsFor(_value: unknown): boolean {
    return false;
  }

  /** Whether no other value equals it, not even an empty object. */
  equalsOnlyItself(): boolean {
    return false;
  }

  label(): string | undefined {
    return undefined;
  }

  /** Gets ready for a printer that skips a proxy's traps, as Node's does. */
  showName(): void {}

  moveTo(parent: Place, step?: Step): void {
    for (let above: Place | undefined = parent; above; above = above.parent) {
      if (above === this.place) return; // a mock that holds itself keeps its shorter path
    }
    this.place.parent = parent;
    this.place.step = step;
  }

  /** The path from the outermost mock, with `more` steps after it. */
  path(...more: Step[]): string {
    const path = printPath([...stepsTo(this.place), ...more]);
    return path === "" || path.startsWith("(") ? this.kind + path : path;
  }

  /** The key that this double was placed under. */
  name(): string {
    const key = stepsTo(this.place)
      .filter((step) => !Array.isArray(step))
      .pop();
    return typeof key === "symbol" ? `[${key.description}]` : String(key ?? this.kind);
  }
}

export const doubleOf = stateOf as (value: unknown) => Double | undefined;
