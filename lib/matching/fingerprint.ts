import { isObject, stateOf } from "../values/brand";
import { bytesOf, entriesOf, kindOf, primitiveOf } from "../values/kind";
import { enumerableKeys, isMatcher, type AnyObject } from "../values/reflect";

/** Levels that count towards a fingerprint. The limit also ends cycles. */
const DEPTH = 8;
/** A prime whose square is still an exact number. */
const MODULUS = 67108859;

function mix(a: number, b: number): number {
  return ((a * 92821 + b) % MODULUS) ** 2 % MODULUS;
}

/**
 * Hashes that are equal for values that match, so that unordered items find their partners without trying every pair. A
 * value that contains a matcher has no hash, and gets NaN.
 */
export class Fingerprints {
  private readonly ids = new Map<unknown, number>();
  private readonly known: Map<object, number>[] = [];

  of(value: unknown, depth = DEPTH): number {
    if (isMatcher(value)) return NaN;
    if (!isObject(value) || kindOf(value) === "opaque") return this.id(stateOf(value) ?? value);
    if (depth === 0) return 0;

    const known = (this.known[depth] ??= new Map());
    if (!known.has(value)) known.set(value, this.ofContents(value, depth - 1));
    return known.get(value) as number;
  }

  private id(value: unknown): number {
    if (!this.ids.has(value)) this.ids.set(value, this.ids.size + 1);
    return this.ids.get(value)!;
  }

  private ofContents(value: object, depth: number): number {
    try {
      const kind = kindOf(value);
      if (kind === "bytes") return bytesOf(value).reduce(mix, 0);
      if (kind === "entries") return this.of(entriesOf(value), depth);
      let sum = this.id(kind === "error" ? (value as Error).message : primitiveOf(value, kind));
      const add = (item: unknown, key: unknown): void => {
        sum = (sum + mix(this.of(key, depth), this.of(item, depth))) % MODULUS;
      };
      if (kind === "map" || kind === "set") (value as Map<unknown, unknown>).forEach(add);
      for (const key of enumerableKeys(value)) add((value as AnyObject)[key], key);
      return sum;
    } catch {
      return 0; // it cannot be read, so it matches only itself
    }
  }
}
