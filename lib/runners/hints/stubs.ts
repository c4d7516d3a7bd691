// The stubs that were made during one test, for as long as they have a result left.
import type { StubDefinition, StubNote } from "../../history/observer";
import type { StackTrace } from "./stack-trace";

export interface StubRecord {
  readonly note: StubNote;
  /** When it was made, by the log's clock. */
  readonly at: number;
  /** Whether the test's own body made it, and not a hook or a fixture. */
  isInBody: boolean;
  readonly trace: StackTrace | undefined;
}

const MAX_UNUSED = 1000;

const isUnused = ({ note }: StubRecord): boolean => note.used < note.total;

export function noteOf({ place, verb, args, total = 1, isRead = false }: StubDefinition): StubNote {
  return { place, verb, args, total, isRead, used: 0, outer: undefined, tally: undefined };
}

export class Stubs {
  private kept: StubRecord[] = [];
  private pruneAt = 64;
  /** Counts the unused stubs from the test's body that there was no room to keep. */
  private tally = { unused: 0 };

  add(stub: StubRecord): void {
    if (this.kept.length === this.pruneAt) this.prune();
    this.kept.push(stub);
  }

  /** The latest stubs, used or not. */
  recent(): readonly StubRecord[] {
    return this.kept;
  }

  find(note: StubNote): StubRecord | undefined {
    return this.kept.find((each) => each.note === note);
  }

  unused(): StubRecord[] {
    return this.kept.filter(isUnused);
  }

  /** Whether the body left a stub unused that `unused()` does not list. */
  hasMoreUnused(): boolean {
    return this.tally.unused > 0;
  }

  /** Call it when the stubs so far turn out not to come from the test's body. */
  markAsNotInBody(): void {
    for (const stub of this.kept) stub.isInBody = false;
    this.tally = { unused: 0 };
  }

  private prune(): void {
    this.kept = this.unused();
    for (const { note, isInBody } of this.kept.splice(0, Math.max(0, this.kept.length - MAX_UNUSED))) {
      if (isInBody) (note.tally = this.tally).unused++;
    }
    this.pruneAt = 64 + 2 * this.kept.length;
  }
}
