import { printStep, type Step } from "../printing/path";
import type { Call } from "./call";
import { registry } from "./registry";
import { knownPromiseOf } from "./settlement";

/** A value inside a double, and the step that leads to it, if there is one. */
export type NestedValue = [step: Step | undefined, value: unknown];

/** A second view of a list of calls, such as the lists in `fn.mock`. It is notified of each change. */
export interface Mirror {
  began(call: Call): void;
  ended(call: Call): void;
  dropped(index: number): void;
}

/** All that has happened since the last clear. */
class Events {
  readonly clears = registry.clears;
  readonly calls: Call[] = [];
  writes: { order: number; key: PropertyKey; value: unknown }[] | undefined;
  /** Each printed step that found nothing (`.age`, `(2)`), with the order of its first occurrence. */
  misses: Map<string, number> | undefined;
  /** The cases and stubs that have been chosen. */
  matched: object[] | undefined;
  /** Members that have been replaced. Their calls stay in the timeline. */
  replaced: NestedValue[] | undefined;
  mirror: Mirror | undefined;
  notes: object | undefined;
}

/** What has happened to one double. */
export class History {
  private current: Events | undefined;
  private watchers: Set<() => void> | undefined;

  get events(): Readonly<Events> {
    return this.now();
  }

  clear(): void {
    this.current = undefined;
  }

  begin(thisValue: unknown, args: unknown[]): Call {
    const { calls, mirror } = this.now();
    const call: Call = {
      order: ++registry.order,
      runnerOrder: undefined,
      args,
      thisValue,
      outcome: "running",
      value: undefined,
      foreseen: undefined,
    };
    if (registry.runner) call.runnerOrder = registry.runner.nextCall();
    calls.push(call);
    mirror?.began(call);
    return call;
  }

  end(call: Call, outcome: "returned" | "threw", value: unknown): void {
    call.outcome = outcome;
    call.value = value;
    if (typeof value === "object") call.foreseen = knownPromiseOf(value);
    this.current?.mirror?.ended(call);
    if (this.watchers) for (const watcher of this.watchers) watcher();
  }

  /** Forgets one call. */
  retract(call: Call): void {
    const { calls, mirror } = this.now();
    const index = calls.lastIndexOf(call);
    if (index < 0) return;
    calls.splice(index, 1);
    mirror?.dropped(index);
  }

  write(key: PropertyKey, value: unknown): void {
    (this.now().writes ??= []).push({ order: ++registry.order, key, value });
  }

  writesTo(key: PropertyKey): unknown[] {
    return (this.now().writes ?? []).filter((write) => write.key === key).map((write) => write.value);
  }

  miss(step: Step): void {
    const [misses, text] = [(this.now().misses ??= new Map<string, number>()), printStep(step)];
    if (!misses.has(text)) misses.set(text, ++registry.order);
  }

  match(chosen: object): void {
    const events = this.now();
    if (!events.matched) events.matched = [chosen];
    else if (!events.matched.includes(chosen)) events.matched.push(chosen);
  }

  replace(key: PropertyKey, oldValue: object): void {
    (this.now().replaced ??= []).push([key, oldValue]);
  }

  /** The one mirror of the calls, which is kept up to date once it has been made. */
  mirror<M extends Mirror>(Mirror: new (calls: Call[]) => M): M {
    const events = this.now();
    return (events.mirror ??= new Mirror(events.calls)) as M;
  }

  /** Extra data that the double keeps about these events. It is dropped when they are cleared. */
  notes<N extends object>(Notes: new () => N): N {
    return (this.now().notes ??= new Notes()) as N;
  }

  /** Runs `watcher` after each call. Returns a function that stops watching. */
  watch(watcher: () => void): () => void {
    const watchers = (this.watchers ??= new Set()).add(watcher);
    return () => watchers.delete(watcher);
  }

  private now(): Events {
    registry.runner?.poll();
    const { current } = this;
    return current?.clears === registry.clears ? current : (this.current = new Events());
  }
}
