import type { Step } from "../printing/path";

/**
 * Where a double sits. It points at its parent's place and not at the parent,
 * so a spy that outlives a test keeps no mock alive. With no step, it shares its parent's path.
 */
export interface Place {
  parent: Place | undefined;
  step: Step | undefined;
  /** The place in a substitute that last gave it as a value. */
  giver?: Place | undefined;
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
