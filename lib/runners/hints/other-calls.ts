// What was called instead of a function whose stub went unused.
import type { PathLink } from "../../history/place";
import type { TestLog } from "./log";
import { sharedEndsLength } from "./missed-call";
import { functionAt, printSteps } from "./paths";
import type { StubRecord } from "./stubs";

/** A function of the same object that was called, and has no stub. */
export interface Sibling {
  readonly path: string;
  /** Whether one name might be written for the other. */
  readonly isAlike: boolean;
  /** Whether no mock was called after it. */
  readonly isLast: boolean;
}

export class OtherCalls {
  /** The functions that were called, the latest first. */
  private readonly called: PathLink[];
  private readonly paths: Set<string>;

  constructor(private readonly log: TestLog) {
    const calledAt = (fn: PathLink): number => log.activityOf(fn).calledAt;
    this.called = [...new Set(log.called)].filter(calledAt).sort((a, b) => calledAt(b) - calledAt(a));
    this.paths = new Set(this.called.map((fn) => this.pathOf(fn)));
  }

  /** Whether it was not called, but another mock's function of the same path was. */
  wasCalledOnAnotherMock({ note }: StubRecord): boolean {
    const fn = functionAt(note.place);
    return fn.step !== undefined && !this.log.activityOf(fn).calledAt && this.paths.has(this.pathOf(fn));
  }

  /** Whether the test's body made a mock that has a plain function at the same path. That may have been called. */
  hasPlainFunctionAtSamePath({ note }: StubRecord): boolean {
    const path = this.pathOf(note.place);
    return this.log.plainFunctions.some((link) => this.pathOf(link) === path);
  }

  /**
   * Pairs each function that was called with no stub with the one of these stubs whose name is most like its own. Names
   * that are not alike are paired only if neither has another candidate.
   */
  siblingsOf(stubs: StubRecord[]): Map<StubRecord, Sibling> {
    const { log } = this;
    const waiting = stubs.filter(({ note }) => !note.isRead && !log.activityOf(functionAt(note.place)).calledAt);
    const pairs = this.called
      .filter((fn) => log.activityOf(fn).calledWithNoStubAt && !log.activityOf(fn).hasStub)
      .flatMap((fn) => waiting.map((stub) => ({ fn, stub, own: functionAt(stub.note.place) })))
      .filter(({ fn, own }) => haveSameOwner(fn, own))
      .map(({ fn, stub, own }) => ({ fn, stub: stub, names: [String(fn.step), String(own.step)] as const }))
      .map((pair) => ({ ...pair, score: sharedLetterPairs(...pair.names) }));

    const [siblings, taken] = [new Map<StubRecord, Sibling>(), new Set<PathLink>()];
    for (const { fn, stub, names } of pairs.sort((a, b) => b.score - a.score)) {
      if (taken.has(fn) || siblings.has(stub)) continue;
      const isAlike = areAlike(...names);
      if (!isAlike && pairs.filter((pair) => pair.fn === fn || pair.stub === stub).length > 1) continue;
      taken.add(fn);
      siblings.set(stub, {
        path: this.pathOf(fn),
        isAlike,
        isLast: fn === this.called[0],
      });
    }
    return siblings;
  }

  pathOf(place: PathLink): string {
    return printSteps(this.log.paths.stepsTo(place));
  }
}

/**
 * Two names are alike if they start or end the same, as `update` and `upsert` do, or have much in common. A shared
 * `get` or `set` is not enough, and no one mistakes a getter for a setter.
 */
function areAlike(a: string, b: string): boolean {
  if (["get", "set"].every((prefix) => a.startsWith(prefix) || b.startsWith(prefix))) return false;
  const stemOf = (name: string): string => name.replace(/^[gs]et/, "");
  return sharedEndsLength(stemOf(a), stemOf(b)) >= 2 || sharedLetterPairs(a, b) >= (a.length + b.length) / 6;
}

/** How many pairs of neighbouring letters two names share. */
function sharedLetterPairs(a: string, b: string): number {
  const pairs = new Set([...a].slice(1).map((_, index) => a.slice(index, index + 2)));
  return [...pairs].filter((pair) => b.includes(pair)).length;
}

/**
 * Whether they are members of one object. A nested literal and its mock have separate links, so the steps are compared
 * too.
 */
function haveSameOwner({ parent: a, step }: PathLink, { parent: b, step: other }: PathLink): boolean {
  if (!a || !b || Array.isArray(step) || Array.isArray(other)) return false;
  return a === b || (a.step === b.step && haveSameOwner(a, b));
}
