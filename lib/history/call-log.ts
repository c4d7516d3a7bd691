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

export interface Responder {
  answer: Answer;
}

// A call is these slots of a page, followed by its arguments.
const ORDER = 0;
const THIS = 1;
const OUTCOME = 2;
const VALUE = 3;
const ARITY = 4;
const ARGS = 5;

/** Each page is twice the size of the last, up to the limit. */
const FIRST_PAGE = 32;
const LAST_PAGE = 4096;
const NO_PAGE: unknown[] = [];
const RETRACTED = undefined;

/**
 * The calls of one function. They lie flat in pages: an object per call would
 * double the memory, and the collector's work on them would outweigh the call.
 */
export class CallLog {
  count = 0;
  private page = NO_PAGE;
  private used = 0;
  private full: unknown[][] | undefined;

  /** Records a call around running it. `recorded` stands in the log for `args`. */
  record(
    responder: Responder,
    thisValue: unknown,
    args: unknown[],
    newTarget: object | undefined,
    recorded: unknown[],
  ): unknown {
    const size = ARGS + recorded.length;
    if (this.used + size > this.page.length) this.turnPage(size);
    const { page, used: at } = this;
    this.used += size;
    this.count++;
    page[at + ORDER] = ++registry.order;
    page[at + THIS] = thisValue;
    page[at + OUTCOME] = "running";
    page[at + ARITY] = recorded.length;
    for (let index = 0; index < recorded.length; index++) page[at + ARGS + index] = recorded[index];

    try {
      let value = responder.answer(thisValue, args, newTarget);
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
    for (let page = this.page, earlier = this.full?.length ?? 0; page; page = this.full?.[--earlier] as unknown[]) {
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
    for (const page of this.full ? [...this.full, this.page] : [this.page]) {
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

  private turnPage(needed: number): void {
    if (this.used) (this.full ??= []).push(this.page);
    this.page = new Array(Math.max(needed, FIRST_PAGE, Math.min(2 * this.page.length, LAST_PAGE)));
    this.used = 0;
  }
}

function forEachCall(page: unknown[], visit: (at: number, end: number) => void): void {
  for (let at = 0, end; page[at + ORDER]; at = end) {
    end = at + ARGS + (page[at + ARITY] as number);
    if (page[at + OUTCOME] !== RETRACTED) visit(at, end);
  }
}
