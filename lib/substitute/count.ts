import { badInput, type EntryFunction } from "../printing/errors";
import { pluralize } from "../printing/table";
import { isObject } from "../values/brand";

/** How often a check wants something to have happened. */
export class Count {
  constructor(
    readonly atLeast: number,
    readonly atMost: number,
  ) {}

  allows(times: number): boolean {
    return times >= this.atLeast && times <= this.atMost;
  }

  toString(): string {
    if (this.atLeast === this.atMost) return pluralize(this.atLeast, "time");
    if (this.atMost === Infinity) return `at least ${pluralize(this.atLeast, "time")}`;
    return `${this.atLeast ? `${this.atLeast} to` : "at most"} ${pluralize(this.atMost, "time")}`;
  }
}

export function countOf(amount: unknown, entry: EntryFunction): Count {
  if (amount === undefined || amount === null) return new Count(1, Infinity);
  const bad = (needs: string): TypeError =>
    badInput(entry, "received", needs, amount, "Write received(2) or received({ atLeast: 1, atMost: 3 }).");
  const range: { atLeast?: unknown; atMost?: unknown } = isObject(amount)
    ? amount
    : { atLeast: amount, atMost: amount };
  const { atLeast = 0, atMost = Infinity, ...others } = range;
  if (!isWhole(atLeast) || !(isWhole(atMost) || atMost === Infinity)) throw bad("a whole count from 0");
  if (Object.keys(others).length) throw bad("only atLeast and atMost");
  if (atLeast > atMost) throw bad("atLeast to be no more than atMost");
  if (atLeast === 0 && atMost === Infinity) throw bad("a range that can fail");
  return new Count(atLeast, atMost);
}

function isWhole(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}
