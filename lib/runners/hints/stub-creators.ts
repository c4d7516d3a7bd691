// Who made each of a test's stubs: the test itself, or a hook or helper that serves many tests.
import { userFramesOf } from "./stack-trace";
import type { StubRecord } from "./stubs";

/** A maker of more stubs than this is a builder. No one test needs all that it makes. */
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

  /** Whether it is one of many that the hooks made, or one call of a helper. */
  isDefault(stub: StubRecord): boolean {
    return this.depthOf(stub) > 1 && this.isOneOfMany(stub);
  }

  /** Whether it is that, or one of many that a loop in the test made. */
  isOneOfMany(stub: StubRecord): boolean {
    return (this.counts.get(this.creatorOf(stub)) ?? 0) > BUILDER_THRESHOLD;
  }

  /** The place in the test's body that led to it. */
  private creatorOf(stub: StubRecord): string | undefined {
    return stub.isInBody ? this.frames.get(stub)!.at(-1) : HOOK;
  }

  /** 1 for the test's own body, and 1 more for each helper in between. */
  private depthOf(stub: StubRecord): number {
    return stub.isInBody ? this.frames.get(stub)!.length || 1 : Infinity;
  }
}
