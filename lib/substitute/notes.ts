import type { Call } from "../history/call";
import type { History } from "../history/history";
import type { RecordedEvent } from "../history/observer";
import { type Origin, type Origins, Reads, RecordedAccess, CallsForResult } from "./origins";

/** How a stand-in had been used before the history was cleared: not at all, returned by a call, or stubbed. */
export type EarlierUse = "new" | "given" | "stubbed";

/** What a node notes about its own reads and calls. It is dropped with them. */
export class NodeNotes {
  readonly reads = new Reads();
  private results: Map<object, CallsForResult> | undefined;
  private missed: Map<Call, RecordedEvent | undefined> | undefined;
  private doubtful: Call[] | undefined;
  private merged: { version: string; calls: Call[] } | undefined;

  /**
   * Notes that a call returned the stand-in of `result`. A call with a matcher is not recorded in the `history`, so it
   * has no `call`.
   */
  addResult(
    result: object,
    past: EarlierUse,
    from: Origin | undefined,
    history: History,
    call: Call | undefined,
  ): void {
    let calls = (this.results ??= new Map<object, CallsForResult>()).get(result);
    if (!calls) this.results.set(result, (calls = new CallsForResult(past !== "new", past === "stubbed")));
    calls.add(new RecordedAccess(from, call && new CallRecord(this, history, call)));
  }

  /** The call was set-up, so it does not count as a miss. */
  withdraw(call: Call): void {
    const event = this.missed?.get(call);
    if (event) event.isWithdrawn = true;
  }

  doubt(call: Call): void {
    (this.doubtful ??= []).push(call);
  }

  hasResults(): boolean {
    return this.results !== undefined;
  }

  callsThatGave(result: object): Origins | undefined {
    return this.results?.get(result);
  }

  /** No case took this call. */
  miss(call: Call, event: RecordedEvent | undefined): void {
    (this.missed ??= new Map()).set(call, event);
  }

  wasMissed(call: Call): boolean {
    return this.missed?.has(call) === true;
  }

  /** The calls that could have been either set-up or real. */
  doubtfulCalls(): Call[] {
    return this.doubtful ?? [];
  }

  /** The same list for as long as its `version` is the same, so that it costs nothing to ask again. */
  mergedCalls(version: string, merge: () => Call[]): Call[] {
    if (this.merged?.version !== version) this.merged = { version, calls: merge() };
    return this.merged.calls;
  }
}

/** What becomes of a call's record if the call was set-up, or may have been. */
class CallRecord implements Origin {
  constructor(
    private readonly notes: NodeNotes,
    private readonly history: History,
    private readonly call: Call,
  ) {}

  takeBack(): void {
    this.history.retract(this.call);
    this.notes.withdraw(this.call);
  }

  doubt(): void {
    this.notes.doubt(this.call);
  }
}
