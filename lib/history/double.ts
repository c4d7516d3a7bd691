import { printPath, type Step } from "../printing/path";
import { type Branded, stateOf } from "../values/brand";
import type { Members } from "../values/reflect";
import type { Call } from "./call-log";
import { History } from "./history";
import { registry } from "./registry";

/**
 * Where a double sits. It points at its parent's place and not at the parent,
 * so a spy that outlives a test keeps no mock alive. With no step, it shares its parent's path.
 */
export interface Place {
  parent: Place | undefined;
  step: Step | undefined;
}

/** The steps from the outermost place, or just the `last` so many. */
export function stepsTo(end: Place, last = Infinity): Step[] {
  const steps: Step[] = [];
  for (let place: Place | undefined = end; place && steps.length < last; place = place.parent) {
    if (place.step !== undefined) steps.push(place.step);
  }
  return steps.reverse();
}

/** A value inside a double, and the step that leads to it, if there is one. */
export type Nested = [step: Step | undefined, value: unknown];

/**
 * The state of a spy, mock or substitute, and the handler of its proxy.
 * Another copy of the library may hold one, so it is never tested with `instanceof`.
 */
export abstract class Double implements Branded {
  abstract readonly proxy: object;
  abstract readonly kind: "spy" | "mock" | "substitute";
  readonly place: Place = { parent: undefined, step: undefined };
  protected watchers: Set<() => void> | undefined;
  private kept: History | undefined;

  get history(): History {
    if (this.kept?.epoch !== registry.epoch) this.kept = new History();
    return this.kept;
  }

  clear(): void {
    this.kept = undefined;
  }

  /** The double that records the calls to this one, if it can be called. */
  recorder(): Double | undefined {
    return this;
  }

  /** Reads each call, oldest first. */
  calls<T>(read: (call: Call) => T): T[] {
    return this.history.calls.map(read);
  }

  callCount(): number {
    return this.history.calls.count;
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

  label(): string | undefined {
    return undefined;
  }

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
