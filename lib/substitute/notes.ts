import type { Call } from "../history/call";
import type { History } from "../history/history";
import type { Told } from "../history/witness";
import { type Origin, type Origins, Reads, Recorded, Results } from "./origins";

/** What had happened to a stand-in before the history was cleared. */
export type Past = "new" | "given" | "stubbed";

/** What a node notes about its own reads and calls. It is dropped with them. */
export class Notes {
  readonly reads = new Reads();
  private results: Map<object, Results> | undefined;
  private missed: Map<Call, Told | undefined> | undefined;
  private doubtful: Call[] | undefined;
  private merged: { version: string; calls: Call[] } | undefined;

  /** A call gave the stand-in of `result`. One with a matcher has no `record`. */
  addResult(result: object, past: Past, from?: Origin, record?: { call: Call; history: History }): void {
    const undo = record && {
      takeBack: () => {
        record.history.retract(record.call);
        const miss = this.missed?.get(record.call);
        if (miss) miss.isWithdrawn = true;
      },
      doubt: () => (this.doubtful ??= []).push(record.call),
    };
    this.results ??= new Map();
    if (!this.results.has(result)) this.results.set(result, new Results(past !== "new", past === "stubbed"));
    this.results.get(result)!.add(new Recorded(from, undo));
  }

  hasResults(): boolean {
    return this.results !== undefined;
  }

  callsThatGave(result: object): Origins | undefined {
    return this.results?.get(result);
  }

  /** No case took this call. */
  miss(call: Call, told: Told | undefined): void {
    (this.missed ??= new Map()).set(call, told);
  }

  wasMissed(call: Call): boolean {
    return this.missed?.has(call) === true;
  }

  /** The calls of which nothing tells whether they were set-up or real. */
  doubtfulCalls(): Call[] {
    return this.doubtful ?? [];
  }

  /** The same list for as long as its `version` is the same, so that it costs nothing to ask again. */
  mergedCalls(version: string, merge: () => Call[]): Call[] {
    if (this.merged?.version !== version) this.merged = { version, calls: merge() };
    return this.merged.calls;
  }
}
