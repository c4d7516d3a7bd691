import type { Place } from "./place";
import { registry } from "./registry";
import type { StubNote, Witness } from "./witness";

/** Who to tell of a miss, if anyone is listening. */
export function witness(): Witness | undefined {
  return registry.runner?.witness();
}

/** Notes a new stub of the function or member at `place`. */
export function noteStub(place: Place, verb: string, total = 1, args?: unknown[]): StubNote {
  const note: StubNote = {
    place,
    verb,
    args,
    total,
    used: 0,
    isLate: place.wasCalled,
    isRead: false,
    outer: undefined,
  };
  place.wasCalled = false;
  witness()?.stubbed(note);
  return note;
}

/** Notes that a stub has given its `nth` result. */
export function noteUse(note: StubNote | undefined, nth = 1): void {
  if (note && note.used < nth) note.used = nth;
}
