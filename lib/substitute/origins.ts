// A read or call is recorded when it is made. Only a later stub method, such as `.returns()`, shows that it was set-up.
// So each read or call knows the one whose result it was made on. The stub method takes back (removes from the record)
// that chain, up to the first link that was also used for something else.
import { registry } from "../history/registry";

/** One use of a stand-in, which leads back to the read or call that returned it. */
export interface Origin {
  /** Call it when the use turns out to be set-up. */
  takeBack(): void;
  /** Call it when the use may have been set-up, but we cannot tell. */
  doubt(): void;
}

/**
 * What a stand-in is used for. "verb" is a stub method, such as `.returns()`. "probe" is a printer's read, which does
 * not make the earlier read or call real.
 */
export type Purpose = "verb" | "probe" | "other";

/** Finds the read or call that a use of a stand-in leads back to. */
export interface Origins {
  next(purpose: Purpose): Origin | undefined;
}

/** A recorded read or call. */
export class RecordedAccess {
  readonly order = registry.order;
  state: "real" | "set-up" | "doubtful" = "real";
  /** How many reads and calls were made on its result, and have not been taken back. */
  uses = 0;
  /** Whether a stub method was reached through it. It still stays real for as long as it has other uses. */
  private isClaimed = false;

  /** @param record Updates the history when this is taken back or doubted. */
  constructor(
    private readonly from: Origin | undefined,
    private readonly record?: Origin,
  ) {}

  use(purpose: Purpose, rest: Origin): Origin {
    const weight = purpose === "probe" ? 0 : 1;
    this.uses += weight;
    return new Use(this, weight, rest);
  }

  endUse(weight: number): void {
    this.uses -= weight;
    if (this.isClaimed) this.takeBack();
  }

  takeBack(despiteUses = false): void {
    this.isClaimed = true;
    if (this.state !== "real" || (this.uses && !despiteUses)) return;
    this.state = "set-up";
    this.record?.takeBack();
    this.from?.takeBack();
  }

  doubt(): void {
    if (this.state !== "real" || this.uses) return;
    this.state = "doubtful";
    this.record?.doubt();
    this.from?.doubt();
  }
}

/**
 * One use of a read or call, which keeps that real. When the use is taken back or doubted, it passes that on to `rest`.
 */
class Use implements Origin {
  constructor(
    private recorded: RecordedAccess | undefined,
    private readonly weight: number,
    private readonly rest: Origin,
  ) {}

  takeBack(): void {
    if (this.end()) this.rest.takeBack();
  }

  doubt(): void {
    if (this.end()) this.rest.doubt();
  }

  private end(): boolean {
    const { recorded } = this;
    this.recorded = undefined;
    recorded?.endUse(this.weight);
    return recorded !== undefined;
  }
}

class Read extends RecordedAccess {
  /**
   * @param missed Whether nothing was set up for it.
   * @param earlier The read before it, of those that have had no use.
   */
  constructor(
    from: Origin | undefined,
    readonly missed: boolean,
    readonly earlier: Read | undefined,
  ) {
    super(from);
  }
}

/**
 * The reads of one member. They all return the same stand-in, since a method has to equal itself. So each use of it
 * belongs to the latest read that has had no use yet.
 */
export class Reads implements Origins {
  private all: Read[] | undefined = undefined;
  /** The latest read that has had no use. */
  private unused: Read | undefined = undefined;
  private lastUsed: RecordedAccess | undefined = undefined;

  add(missed: boolean, from: Origin | undefined): void {
    registry.order++;
    this.unused = new Read(from, missed, this.unused);
    if (this.all) this.all.push(this.unused);
    else this.all = [this.unused];
  }

  next(purpose: Purpose): Origin | undefined {
    const read = this.unused;
    this.unused = read?.earlier;
    if (read) return (this.lastUsed = read).use(purpose, read);
    return this.lastUsed?.use(purpose, this.keptRead());
  }

  /**
   * For a stand-in that was kept in a variable. The first read is the one that filled the variable. But that read has
   * had another use, which may have been real. So it is taken back only if another read is left to show that use.
   */
  private keptRead(): Origin {
    const takeBack = (): void => {
      const all = this.all!;
      if (all.every(({ state }) => state === "real")) all[0]?.takeBack(all.length > 1);
    };
    return { takeBack, doubt: () => undefined };
  }

  /** Forgets reads that only a printer made. */
  forgetUnused(): void {
    for (; this.unused; this.unused = this.unused.earlier) this.all!.splice(this.all!.lastIndexOf(this.unused), 1);
  }

  real(): Read[] {
    return this.all?.filter((read) => read.state !== "set-up") ?? [];
  }
}

/** The calls that returned one stand-in. */
export class CallsForResult implements Origins {
  private latest: RecordedAccess | undefined;
  /** Whether the code that made the latest call is still running, as it is during inline set-up. */
  private isRunning = true;
  /** The calls from before it was stubbed. Any of them may be the one that the test kept. */
  private early: RecordedAccess[] = [];

  /**
   * @param wasGiven Whether a call returned it before the history was cleared, so that the test may hold it from then.
   * @param wasStubbed Whether it was stubbed then, too.
   */
  constructor(
    private readonly wasGiven: boolean,
    private wasStubbed: boolean,
  ) {}

  add(call: RecordedAccess): void {
    this.latest = call;
    this.isRunning = true;
    // `push` allocates room for many items, and most of these lists have just one.
    if (!this.wasStubbed && this.early.length) this.early.push(call);
    else if (!this.wasStubbed) this.early = [call];
    if (this.wasStubbed || this.wasGiven) void this.notePause();
  }

  next(purpose: Purpose): Origin | undefined {
    const { latest } = this;
    const isInline = this.isRunning && latest?.order === registry.order;
    const kept = (): RecordedAccess | undefined => this.early.findLast(({ state, uses }) => state === "real" && !uses);
    const doubt = (): void => (isInline ? latest : kept())?.doubt();
    const takeBack = (): void => {
      // A second stub method on a kept stand-in may have been called through the same variable as the first, or through
      // another.
      if (!isInline && this.wasStubbed) return doubt();
      this.wasStubbed = true;
      // A test that keeps a stand-in across a clear does so to use its members, and hardly ever to replace it with a
      // value.
      if (this.wasGiven && purpose !== "verb") this.early = [];
      (isInline ? latest : (kept() ?? this.early.at(-1)))?.takeBack();
    };
    return latest?.use(purpose, { takeBack, doubt });
  }

  /** Notes when the running code yields. It uses `await`, which no library can fake. */
  private async notePause(): Promise<void> {
    await (undefined as unknown);
    this.isRunning = false;
  }
}
