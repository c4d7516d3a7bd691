import { printStep, type Step } from "../printing/path";
import { CallLog } from "./call-log";
import type { Nested } from "./double";
import { registry } from "./registry";

export interface Write {
  order: number;
  key: PropertyKey;
  value: unknown;
}

/** All that has happened to one double. To clear it is to drop it. */
export class History {
  readonly epoch = registry.epoch;
  readonly calls = new CallLog();
  writes: Write[] | undefined;
  /** Each printed step that found nothing (`.age`, `(2)`), with the order of its first time. */
  misses: Map<string, number> | undefined;
  /** Whether this case or stub has been chosen. */
  matched = false;
  /** Members that have been replaced. Their calls stay in the timeline. */
  former: Nested[] | undefined;
  /** For a member of a substitute: its reads, those that found nothing, and the order of the first of those. */
  reads: { all: number; missed: number; firstMissed: number } | undefined;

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
}

export function byOrder(a: { order: number }, b: { order: number }): number {
  return a.order - b.order;
}
