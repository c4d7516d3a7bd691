import { printStep, type Step } from "../printing/path";
import type { Call } from "./call";
import type { Nested } from "./place";
import { registry } from "./registry";
import { foreseenOf } from "./settlement";

export interface Write {
  order: number;
  key: PropertyKey;
  value: unknown;
}

/** Something that mirrors a list of calls. */
export interface Mirror {
  began(call: Call): void;
  ended(call: Call): void;
  dropped(index: number): void;
}

/** All that has happened to one double. To clear it is to drop it. */
export class History {
  readonly clears = registry.clears;
  readonly calls: Call[] = [];
  writes: Write[] | undefined;
  /** Each printed step that found nothing (`.age`, `(2)`), with the order of its first time. */
  misses: Map<string, number> | undefined;
  /** The cases that have been chosen. */
  matched: Set<object> | undefined;
  /** Members that have been replaced. Their calls stay in the timeline. */
  former: Nested[] | undefined;
  private mirror: Mirror | undefined;

  begin(thisValue: unknown, args: unknown[]): Call {
    const call: Call = {
      order: ++registry.order,
      runnerOrder: registry.runner?.nextCall(),
      args,
      thisValue,
      outcome: "running",
      value: undefined,
      foreseen: undefined,
    };
    this.calls.push(call);
    this.mirror?.began(call);
    return call;
  }

  end(call: Call, outcome: "returned" | "threw", value: unknown): void {
    call.outcome = outcome;
    call.value = value;
    call.foreseen = foreseenOf(value);
    this.mirror?.ended(call);
  }

  /** Forgets a call that turned out to be set-up. */
  retract(call: Call): void {
    const index = this.calls.lastIndexOf(call);
    this.calls.splice(index, 1);
    this.mirror?.dropped(index);
  }

  /** The one mirror of these calls, which is kept up to date once it has been made. */
  mirroredBy<M extends Mirror>(Mirror: new (calls: Call[]) => M): M {
    return (this.mirror ??= new Mirror(this.calls)) as M;
  }

  write(key: PropertyKey, value: unknown): void {
    (this.writes ??= []).push({ order: ++registry.order, key, value });
  }

  writesTo(key: PropertyKey): unknown[] {
    return (this.writes ?? []).filter((write) => write.key === key).map((write) => write.value);
  }

  miss(step: Step): void {
    const text = printStep(step);
    this.misses ??= new Map();
    if (!this.misses.has(text)) this.misses.set(text, ++registry.order);
  }

  match(chosen: object): void {
    (this.matched ??= new Set()).add(chosen);
  }

  retire(key: PropertyKey, value: object): void {
    (this.former ??= []).push([key, value]);
  }
}
