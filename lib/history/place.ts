import { printPath, type Step } from "../printing/path";

/** One link of a path. With no step, it has the same path as its parent. */
export interface PathLink {
  readonly parent: PathLink | undefined;
  readonly step: Step | undefined;
}

/** The steps from the outermost link to `end`. `last` limits them to that many final steps. */
export function stepsTo(end: PathLink, last = Infinity): Step[] {
  const steps: Step[] = [];
  for (let link: PathLink | undefined = end; link && steps.length < last; link = link.parent) {
    if (link.step !== undefined) steps.push(link.step);
  }
  return steps.reverse();
}

/** These steps as text. A path that starts with no key starts with `noun`. */
export function pathOf(noun: string, steps: Step[], printArguments?: (args: unknown[]) => string): string {
  const path = printPath(steps, printArguments);
  return path === "" || path.startsWith("(") ? noun + path : path;
}

/**
 * Where a double is inside its mock, such as `db.users`. It refers to its parent's place and not to the parent itself,
 * so that a shared spy keeps no mock alive.
 */
export class PlaceInMock implements PathLink {
  parent: PathLink | undefined;
  step: Step | undefined;
  private readonly isFixed: true | undefined;

  /** A place that is created with a parent can never be moved. */
  constructor(parent?: PathLink, step?: Step) {
    if (!parent) return;
    this.parent = parent;
    this.step = step;
    this.isFixed = true;
  }

  /** Returns whether it moved. */
  moveTo(parent: PathLink, step?: Step): boolean {
    if (this.isFixed) return false;
    for (let above: PathLink | undefined = parent; above; above = above.parent) {
      if (above === this) return false; // a mock that holds itself keeps its shorter path
    }
    this.parent = parent;
    this.step = step;
    return true;
  }

  /** The path from the outermost mock, with `more` steps after it. */
  path(noun: string, more: Step[]): string {
    return pathOf(noun, [...stepsTo(this), ...more]);
  }

  /** The last key on its path. */
  name(noun: string): string {
    const key = stepsTo(this).findLast((step) => !Array.isArray(step));
    return typeof key === "symbol" ? `[${key.description}]` : String(key ?? noun);
  }
}
