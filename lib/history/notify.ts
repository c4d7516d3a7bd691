import { registry } from "./registry";
import type { StubNote, MockObserver } from "./observer";

/**
 * The observer of the running test, if a set-up entry is loaded. Write `currentObserver()?.missed(…)`, so that the
 * arguments are not built when there is none.
 */
export function currentObserver(): MockObserver | undefined {
  return registry.runner?.witness();
}

/** Notes that a stub has returned its `nth` result. */
export function noteUse(note: StubNote | undefined, nth = 1): void {
  if (!note || note.used >= nth || note.used >= note.total) return;
  note.used = nth;
  if (note.tally && nth >= note.total) note.tally.unused--;
}
