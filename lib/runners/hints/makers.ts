// Who made each of a test's stubs: the test itself, or a hook or helper that serves many tests.
import { usersFramesOf } from "./site";
import type { Stubbed } from "./stubs";

/** A maker of more stubs than this is a builder. No one test needs all that it makes. */
const MAX_FEW = 3;

const HOOK = "a hook";

export class Makers {
  private readonly frames = new Map<Stubbed, string[]>();
  private readonly counts = new Map<string | undefined, number>();
  private readonly shallowest: number;

  constructor(stubs: readonly Stubbed[]) {
    for (const stubbed of stubs) {
      this.frames.set(stubbed, stubbed.isInBody ? usersFramesOf(stubbed.site) : []);
      const maker = this.makerOf(stubbed);
      if (!stubbed.note.outer) this.counts.set(maker, (this.counts.get(maker) ?? 0) + 1);
    }
    this.shallowest = Math.min(...stubs.map((stubbed) => this.depthOf(stubbed)));
  }

  /** Whether a hook made it, or a helper further from the test than its other stubs are. */
  isShared(stubbed: Stubbed): boolean {
    return !stubbed.isInBody || this.depthOf(stubbed) > this.shallowest;
  }

  /** Whether it is one of many that the hooks made, or one call of a helper. */
  isDefault(stubbed: Stubbed): boolean {
    return this.depthOf(stubbed) > 1 && this.isOneOfMany(stubbed);
  }

  /** Whether it is that, or one of many that a loop in the test made. */
  isOneOfMany(stubbed: Stubbed): boolean {
    return (this.counts.get(this.makerOf(stubbed)) ?? 0) > MAX_FEW;
  }

  /** The place in the test's body that led to it. */
  private makerOf(stubbed: Stubbed): string | undefined {
    return stubbed.isInBody ? this.frames.get(stubbed)!.at(-1) : HOOK;
  }

  /** 1 for the test's own body, and 1 more for each helper in between. */
  private depthOf(stubbed: Stubbed): number {
    return stubbed.isInBody ? this.frames.get(stubbed)!.length || 1 : Infinity;
  }
}
