import { print } from "../printing/print";
import { pluralize } from "../printing/table";
import type { Rule } from "./comparison";
import { because, type Difference, within } from "./difference";
import { compareCounts, unreadable } from "./structure";

/** An iterator and what it has given, so that a one-shot iterator can be matched more than once. */
class Reading {
  readonly items: unknown[] = [];
  failure: Difference["explain"] | undefined;
  private done = false;

  constructor(private readonly iterator: Iterator<unknown>) {}

  /** Reads up to `index`, and no further. */
  has(index: number): boolean {
    try {
      while (!this.done && this.items.length <= index) {
        const next = this.iterator.next();
        if (next.done) this.done = true;
        else this.items.push(next.value);
      }
    } catch (error) {
      this.done = true;
      this.failure = unreadable(error).explain;
    }
    return index < this.items.length;
  }

  compareLength(length: number): Difference | undefined {
    if (this.has(length)) return because(() => `expected ${pluralize(length, "item")}, got more`);
    return this.failure ? because(this.failure) : compareCounts(length, this.items.length);
  }
}

const readings = new WeakMap<object, Reading>();

export function itemsRule(expected: unknown[], ordered: boolean): Rule {
  return (actual, comparison) => {
    let reading: Reading;
    try {
      const iterator = (actual as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator]?.();
      if (!iterator) return because(() => `expected an iterable, got ${print(actual)}`);
      reading = readings.get(iterator) ?? new Reading(iterator);
      readings.set(iterator, reading);
    } catch (error) {
      return unreadable(error);
    }

    if (!ordered) return reading.compareLength(expected.length) ?? comparison.compareUnordered(expected, reading.items);
    for (let index = 0; index < expected.length && reading.has(index); index++) {
      const difference = comparison.compare(expected[index], reading.items[index]);
      if (difference) return within(index, difference);
    }
    return reading.compareLength(expected.length);
  };
}
