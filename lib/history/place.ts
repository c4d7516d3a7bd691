import { printPath, type Step } from "../printing/path";

/** One link of a path. With no step, it has the same path as its parent. */
export interface Link {
  readonly parent: Link | undefined;
  readonly step: Step | undefined;
}

/** The steps from the outermost link, or just the `last` so many. */
export function stepsTo(end: Link, last = Infinity): Step[] {
  const steps: Step[] = [];
  for (let link: Link | undefined = end; link && steps.length < last; link = link.parent) {
    if (link.step !== undefined) steps.push(link.step);
  }
  return steps.reverse();
}

/** Where a double sits. It points at its parent's place and not at the parent, so a shared spy keeps no mock alive. */
export class Place implements Link {
  /** Whether its double has been called since it was last stubbed. */
  wasCalled = false;

  constructor(
    public parent: Link | undefined = undefined,
    public step: Step | undefined = undefined,
    private readonly isFixed = false,
  ) {}

  moveTo(parent: Link, step?: Step): void {
    if (this.isFixed) return;
    for (let above: Link | undefined = parent; above; above = above.parent) {
      if (above === this) return; // a mock that holds itself keeps its shorter path
    }
    this.parent = parent;
    this.step = step;
  }

  /** The path from the outermost mock, with `more` steps after it. One that starts with no key starts with `noun`. */
  path(noun: string, more: Step[]): string {
    const path = printPath([...stepsTo(this), ...more]);
    return path === "" || path.startsWith("(") ? noun + path : path;
  }

  /** The last key on its path. */
  name(noun: string): string {
    const key = stepsTo(this).findLast((step) => !Array.isArray(step));
    return typeof key === "symbol" ? `[${key.description}]` : String(key ?? noun);
  }
}
