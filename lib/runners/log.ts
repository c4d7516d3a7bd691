import type { Miss, StubNote, Witness } from "../history/witness";

/** What the log has to know of its test, at the moment of a note. */
export interface Moment {
  /** Whether the test's own body is running, and not a hook. */
  isInBody(): boolean;
  /** Whether an unused stub would fail it. The error then points at the stub's line, which is slow to find. */
  failsOnUnused(): boolean;
}

export interface Stubbed {
  readonly note: StubNote;
  readonly isInBody: boolean;
  /** Its stack starts where the stub was made. */
  readonly site: Error | undefined;
}

/** Far more than are ever shown. A test that misses in a long loop then pays for the first few only. */
const MAX_MISSES = 200;
const MAX_CALLS_OF_ONE = 5;
const MAX_SITES = 200;

const isUnused = ({ note }: Stubbed): boolean => note.used < note.total;

/** What the mocks saw during one test. */
export class Log implements Witness {
  /** Apart from the rest, so that no number of those can crowd one out. */
  private readonly thrown: Miss[] = [];
  private readonly quiet: Miss[] = [];
  private stubs: Stubbed[] = [];
  private pruneAt = 64;
  private sites = 0;

  constructor(private readonly moment: Moment) {}

  stubbed(note: StubNote): void {
    if (this.stubs.length === this.pruneAt) this.pruneAt = 64 + 2 * (this.stubs = this.unused()).length;
    const isInBody = this.moment.isInBody();
    const needsSite = isInBody && this.moment.failsOnUnused() && this.sites++ < MAX_SITES;
    this.stubs.push({ note, isInBody, site: needsSite ? new Error() : undefined });
  }

  missed(miss: Miss): void {
    const list = miss.error ? this.thrown : this.quiet;
    while (list.at(-1)?.isWithdrawn) list.pop();
    if (list.length === MAX_MISSES) return;
    const { place, step, tried } = miss;
    const alike = list.filter((each) => each.place === place && !each.isWithdrawn && (tried || each.step === step));
    if (alike.length < (tried ? MAX_CALLS_OF_ONE : 1)) list.push(miss);
  }

  /** Those that threw come first. */
  misses(): Miss[] {
    return [...this.thrown, ...this.quiet].filter(({ isWithdrawn }) => !isWithdrawn);
  }

  /** The stubs that have a result left. */
  unused(): Stubbed[] {
    return this.stubs.filter(isUnused);
  }
}
