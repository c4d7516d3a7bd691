import { registry } from "./registry";
import type { StubNote, MockObserver } from "./observer";

/** Who to tell, if a set-up entry is listening. Write `witness()?.tell(…)`, so that nothing is made if none is. */
export function currentObserver(): MockObserver | undefined {
  return registry.runner?.witness();
}

/** Notes that a stub has given its `nth` result. */
export function noteUse(note: StubNote | undefined, nth = 1): void {
  if (!note || note.used >= nth || note.used >= note.total) return;
  note.used = nth;
  if (note.tally && nth >= note.total) note.tally.unused--;
}
