import { isObject } from "../values/brand";
import { registry } from "./registry";

export type Outcome = "returned" | "threw" | "running";

export interface Call {
  order: number;
  args: unknown[];
  thisValue: unknown;
  outcome: Outcome;
  value: unknown;
}

/** What a call does. `newTarget` is there when the call was made with `new`. */
export type Answer = (thisValue: unknown, args: unknown[], newTarget?: object) => unknown;

// A call is these slots of a page, followed by its arguments.
const ORDER = 0;
const THIS = 1;
const OUTCOME = 2;
const VALUE = 3;
const ARITY = 4;
const ARGS = 5;

const PAGE_SLOTS = 4096;
const RETRACTED = undefined;

/**
 * The calls of one function. They lie flat in pages: an object per call would
 * double the memory, and the collector's work on them would outweigh the call.
 */
export class CallLog {
  count = 0;
  private page: unknown[] = [];
  private readonly pages = [this.page];

  /** Records a call around running it. `recorded` stands in the log for `args`. */
  record(
    answer: Answer,
    thisValue: unknown,
    args: unknown[],
    newTarget: object | undefined,
    recorded: unknown[],
  ): unknown {
    if (this.page.length > PAGE_SLOTS) this.pages.push((this.page = []));
    const page = this.page;
    const at = page.length;
    page.push(++registry.order, thisValue, "running", undefined, recorded.length);
    for (const arg of recorded) page.push(arg);
    this.count++;

    try {
      let value = answer(thisValue, args, newTarget);
      if (newTarget) page[at + THIS] = value = isObject(value) ? value : thisValue;
      page[at + OUTCOME] = "returned";
      return (page[at + VALUE] = value);
    } catch (error) {
      page[at + VALUE] = error;
      page[at + OUTCOME] = "threw";
      throw error;
    }
  }

  /** Forgets the latest call that returned `value`. */
  retract(value: unknown): void {
    for (let index = this.pages.length - 1; index >= 0; index--) {
      const page = this.pages[index];
      let latest = -1;
      forEachCall(page, (at) => {
        if (page[at + VALUE] === value) latest = at;
      });
      if (latest < 0) continue;
      page[latest + OUTCOME] = RETRACTED;
      this.count--;
      return;
    }
  }

  /** Reads each call, oldest first, as a fresh object. */
  map<T>(read: (call: Call) => T): T[] {
    const results = new Array<T>(this.count);
    let index = 0;
    for (const page of this.pages) {
      forEachCall(page, (at, end) => {
        results[index++] = read({
          order: page[at + ORDER] as number,
          args: page.slice(at + ARGS, end),
          thisValue: page[at + THIS],
          outcome: page[at + OUTCOME] as Outcome,
          value: page[at + VALUE],
        });
      });
    }
    return results;
  }
}

function forEachCall(page: unknown[], visit: (at: number, end: number) => void): void {
  for (let at = 0, end; at < page.length; at = end) {
    end = at + ARGS + (page[at + ARITY] as number);
    if (page[at + OUTCOME] !== RETRACTED) visit(at, end);
  }
}
