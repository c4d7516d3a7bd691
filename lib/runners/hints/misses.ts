// The reads and calls that found nothing during one test. The number kept is limited, though it is far more than are
// ever shown.
import { type PathLink, stepsTo } from "../../history/place";
import type { Miss, StubNote, RecordedEvent } from "../../history/observer";
import { containsForeignProxy } from "../../matching/search";
import { printPath } from "../../printing/path";
import { ELLIPSIS } from "../../printing/print";
import { nearestCases, printCases } from "./missed-call";
import { countKeys, functionAt, isNameless, type Paths, printSteps, printLocations } from "./paths";
import { type StackTrace, captureTrace } from "./stack-trace";
import type { Stubs } from "./stubs";

export interface MissRecord extends RecordedEvent {
  /** The function that was called, or the mock that was read. */
  readonly place: PathLink;
  /** The member that was read. A call has none. */
  readonly key: PropertyKey | undefined;
  /** The steps from the outermost mock as they were printed then, and how many of them are keys. */
  readonly steps: string;
  readonly keys: number;
  /** What it found, such as "matched no case". */
  readonly finding: string;
  /** The rows for the nearest cases, and their notes. */
  readonly table: string;
  readonly cases: (StubNote | undefined)[];
  readonly error: Error | undefined;
  readonly hasFallback: boolean;
  readonly trace: StackTrace | undefined;
  isInBody: boolean;
}

const MAX_KEPT = 200;
const MAX_CALLS_PER_FUNCTION = 5;
const MAX_TRACES = 1000;

const isLive = ({ isWithdrawn }: MissRecord): boolean => !isWithdrawn;

export class Misses {
  /** Each kind has its own list, so that many misses of one kind cannot push out those of another. */
  private readonly thrown: MissRecord[] = [];
  private readonly calls: MissRecord[] = [];
  private readonly reads: MissRecord[] = [];
  private tracesLeft = MAX_TRACES;

  /** Records a miss and returns the record, unless there are already enough like it. */
  add(miss: Miss, isInBody: boolean): MissRecord | undefined {
    const list = miss.error ? this.thrown : miss.tried ? this.calls : this.reads;
    while (list.at(-1)?.isWithdrawn) list.pop();
    if (list === this.reads) return this.addRead(miss, isInBody);
    const place = miss.tried ? functionAt(miss.place) : miss.place;
    const alike = list.filter((each) => each.place === place && isLive(each) && (miss.tried || each.key === miss.step));
    if (list.length === MAX_KEPT || alike.length === (miss.tried ? MAX_CALLS_PER_FUNCTION : 1)) return undefined;
    return list[list.push(this.recordOf(miss, isInBody)) - 1];
  }

  /**
   * The misses that threw come first, and then the other calls, each in order. The reads come last, the latest first.
   */
  all(): MissRecord[] {
    const reads = this.reads.toReversed().sort((a, b) => Number(b.isInBody) - Number(a.isInBody));
    return [...this.thrown, ...this.calls, ...reads].filter(isLive);
  }

  /** A member that is read again counts as read now. */
  private addRead(miss: Miss, isInBody: boolean): MissRecord {
    const { reads } = this;
    const index = reads.findLastIndex((each) => each.key === miss.step && each.place === miss.place && isLive(each));
    const read = index < 0 ? this.recordOf(miss, isInBody) : reads.splice(index, 1)[0];
    read.isInBody ||= isInBody;
    if (reads.push(read) > MAX_KEPT) reads.shift();
    return read;
  }

  private recordOf(miss: Miss, isInBody: boolean): MissRecord {
    return recordOf(miss, isInBody, this.tracesLeft-- > 0 ? captureTrace(miss.entry) : undefined);
  }
}

export function recordOf(miss: Miss, isInBody: boolean, trace: StackTrace | undefined): MissRecord {
  const { place, step, verb, tried, error, hasFallback = false } = miss;
  const record = {
    place: tried ? functionAt(place) : place,
    key: tried ? undefined : (step as PropertyKey),
    steps: `(${ELLIPSIS})`,
    keys: 0,
    finding: tried ? `matched no ${verb === "when" ? "case" : "stub"}` : "was read, but is not set",
    table: "",
    cases: [] as MissRecord["cases"],
    error,
    hasFallback,
    trace,
    isInBody,
    isWithdrawn: false,
  };
  try {
    // Printing a proxy would trigger its traps. If we threw an error for this call, its message has done that already.
    const isHidden = tried && !error && containsForeignProxy(step as unknown[]);
    const steps = isHidden ? stepsTo(place) : [...stepsTo(place), step];
    record.steps = printPath(steps) + (isHidden ? record.steps : "");
    record.keys = countKeys(steps);
    if (!tried) return record;
    const candidates = hasFallback ? tried.filter(({ note }) => !note?.used) : tried;
    const cases = nearestCases(isHidden ? [] : (step as unknown[]), candidates);
    record.cases = cases.map(({ note }) => note);
    record.table = printCases(miss, isHidden ? cases.map((each) => ({ ...each, mismatch: () => "" })) : cases);
  } catch {
    // This runs inside the code under test, which must not get an error from our printing.
  }
  return record;
}

/** @param ending What follows its finding, to the end of the line. */
export function printMissed({ place, steps, finding, table }: MissRecord, paths: Paths, ending: string): string {
  const before = paths.stepsToRoot(place);
  const start = before.length || steps.startsWith("(") ? printSteps(before) : "";
  const subject = start + (start && !/^[([]/.test(steps) ? "." : "") + steps;
  return `${subject} ${finding}${ending}${table}`;
}

/**
 * The line where it happened, if its path has at most one key. If the path starts with no name, also the line of the
 * stub at its start.
 */
export function whereMissed({ place, steps, keys, key, trace, cases }: MissRecord, paths: Paths, stubs: Stubs): string {
  const before = paths.stepsToRoot(place);
  const hasName = before.length ? !isNameless(before) : !steps.startsWith("(");
  const stub = hasName ? undefined : (paths.sourceStubOf(place)?.note ?? cases[0]);
  return printLocations({
    [key === undefined ? "called" : "read"]: keys + countKeys(before) < 2 ? trace : undefined,
    stubbed: stub && stubs.find(stub)?.trace,
  });
}

/** The end of the sentence, which says what happened after the miss. */
export function sentenceEndOf({ error, hasFallback }: MissRecord): string {
  return error ? ", and the error was caught." : hasFallback ? ", so the fallback answered." : ".";
}
