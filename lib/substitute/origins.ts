// A read or call is recorded when it is made. Only a verb, later, shows that it was set-up. So each knows the read or
// call that it was made on, and a verb takes back just that chain.
import type { Call } from "../history/call";
import type { History } from "../history/history";
import { registry } from "../history/registry";

/** The recorded step that gave a stand-in. */
export interface Origin {
  /** It was set-up, and so were the steps that led to it. */
  takeBack(): void;
  /** It may have been. */
  doubt(): void;
}

/** Where a stand-in finds the step that gave it. */
export interface Origins {
  next(): Origin | undefined;
}

class Read implements Origin {
  readonly order = ++registry.order;
  real = true;

  constructor(
    readonly missed: boolean,
    private readonly from: Origin | undefined,
  ) {}

  takeBack(): void {
    if (this.real) this.from?.takeBack();
    this.real = false;
  }

  doubt(): void {
    if (this.real) this.from?.doubt();
  }
}

/**
 * The reads of one member. They all give the same stand-in, since a method has to equal itself.
 * So each use of it belongs to the latest read that has had no use yet.
 */
export class Reads implements Origins {
  private all: Read[] = [];
  private readonly unused: Read[] = [];

  constructor(readonly history: History) {}

  add(missed: boolean, from: Origin | undefined): void {
    const read = new Read(missed, from);
    this.all.push(read);
    this.unused.push(read);
  }

  /** With none left, the stand-in was kept in a variable, and the first read is the one that filled that. */
  next(): Origin | undefined {
    return this.unused.pop() ?? this.kept();
  }

  /** Forgets reads that only a printer made. */
  forgetUnused(): void {
    const unused = new Set(this.unused.splice(0));
    this.all = this.all.filter((read) => !unused.has(read));
  }

  real(): { order: number; missed: boolean }[] {
    return this.all.filter((read) => read.real);
  }

  private kept(): Origin {
    const unclaimed = (): Read | undefined => (this.all.every((read) => read.real) ? this.all[0] : undefined);
    return { takeBack: () => unclaimed()?.takeBack(), doubt: () => unclaimed()?.doubt() };
  }
}

interface Made {
  history: History;
  call: Call;
  from: Origin | undefined;
}

const doubtful = new WeakMap<History, Call[]>();

/** The calls of which nothing tells whether they were set-up or real. */
export function doubtfulIn(history: History): Call[] {
  return doubtful.get(history) ?? [];
}

/**
 * The calls that gave one stand-in. Calls with the same arguments share it until a verb is used through it. After that
 * they get another, so that the next verb on a kept one cannot be taken for theirs.
 */
export class Results implements Origin, Origins {
  private readonly made: Made[] = [];
  private claimed = false;

  /** Whether a call in this history may share it. After a clear, a verb on it must not reach a later call. */
  isOpenTo(history: History): boolean {
    return !this.claimed && (this.made[0]?.history ?? history) === history;
  }

  add(made: Made): void {
    this.made.push(made);
  }

  next(): Origin {
    return this;
  }

  /** A second verb may have come through the variable that the first did, or through another. */
  takeBack(): void {
    if (this.claimed) return this.doubt();
    this.claimed = true;
    const latest = this.made.pop();
    latest?.history.retract(latest.call);
    latest?.from?.takeBack();
  }

  doubt(): void {
    const latest = this.made.pop();
    if (latest) doubtful.set(latest.history, [...doubtfulIn(latest.history), latest.call]);
    latest?.from?.doubt();
  }
}
