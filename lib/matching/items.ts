import { print } from "../printing/print";
import { pluralize } from "../printing/table";
import type { MatchRule } from "./comparison";
import { lazyDifference, type Difference, atStep } from "./difference";
import { compareCounts, unreadable } from "./structure";

/** An iterator and the items that it has yielded, so that a one-shot iterator can be matched more than once. */
class BufferedIterator {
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
    if (this.has(length)) return lazyDifference(() => `expected ${pluralize(length, "item")}, got more`);
    return this.failure ? lazyDifference(this.failure) : compareCounts(length, this.items.length);
  }
}

const buffers = new WeakMap<object, BufferedIterator>();

export function itemsRule(expected: unknown[], ordered: boolean): MatchRule {
  return (actual, comparison) => {
    let buffer: BufferedIterator;
    try {
      const iterator = (actual as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator]?.();
      if (!iterator) return lazyDifference(() => `expected an iterable, got ${print(actual)}`);
      buffer = buffers.get(iterator) ?? new BufferedIterator(iterator);
      buffers.set(iterator, buffer);
    } catch (error) {
      return unreadable(error);
    }

    if (!ordered) return buffer.compareLength(expected.length) ?? comparison.compareUnordered(expected, buffer.items);
    for (let index = 0; index < expected.length && buffer.has(index); index++) {
      const difference = comparison.compare(expected[index], buffer.items[index]);
      if (difference) return atStep(index, difference);
    }
    return buffer.compareLength(expected.length);
  };
}
