// Who made each of a test's stubs: the test itself, or a hook or helper that serves many tests.
import { userFramesOf } from "./stack-trace";
import type { StubRecord } from "./stubs";

/** Code that creates more stubs than this is a builder. No single test needs all the stubs that a builder creates. */
const BUILDER_THRESHOLD = 3;

const HOOK = "a hook";

export class StubCreators {
  private readonly frames = new Map<StubRecord, string[]>();
  private readonly counts = new Map<string | undefined, number>();
  private readonly shallowest: number;

  constructor(stubs: readonly StubRecord[]) {
    for (const stub of stubs) {
      this.frames.set(stub, stub.isInBody ? userFramesOf(stub.trace) : []);
      const creator = this.creatorOf(stub);
      if (!stub.note.outer) this.counts.set(creator, (this.counts.get(creator) ?? 0) + 1);
    }
    this.shallowest = Math.min(...stubs.map((stub) => this.depthOf(stub)));
  }

  /** Whether a hook made it, or a helper further from the test than its other stubs are. */
  isShared(stub: StubRecord): boolean {
    return !stub.isInBody || this.depthOf(stub) > this.shallowest;
  }

  /** Whether it is one of many stubs that the hooks created, or that a single call of a helper created. */
  isDefault(stub: StubRecord): boolean {
    return this.depthOf(stub) > 1 && this.isOneOfMany(stub);
  }

  /** Whether its creator made many stubs. The creator may be the hooks, a helper, or a loop in the test. */
  isOneOfMany(stub: StubRecord): boolean {
    return (this.counts.get(this.creatorOf(stub)) ?? 0) > BUILDER_THRESHOLD;
  }

  /** The line in the test's body that led to it. */
  private creatorOf(stub: StubRecord): string | undefined {
    return stub.isInBody ? this.frames.get(stub)!.at(-1) : HOOK;
  }

  /** 1 for the test's own body, and 1 more for each helper in between. */
  private depthOf(stub: StubRecord): number {
    return stub.isInBody ? this.frames.get(stub)!.length || 1 : Infinity;
  }
}
