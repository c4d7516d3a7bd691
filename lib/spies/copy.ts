import { MAX_NESTING, tooDeep } from "../printing/errors";
import { isObject } from "../values/brand";
import { type Kind, kindOf } from "../values/kind";
import { enumerableKeys, type AnyObject, prototypeOf, defineValue } from "../values/reflect";

/** Copies plain objects, arrays, maps, sets, dates and typed arrays, cycles included. All else stays a reference. */
export function copyOf<T>(value: T, copies = new Map<object, object>(), depth = 0): T {
  if (!isObject(value)) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const kind = kindOf(value);
  const copy = emptyCopyOf(value, kind);
  if (!copy) return value;
  if (depth > MAX_NESTING) throw tooDeep("copy", "Use spy() for it.");
  copies.set(value, copy);

  if (kind === "map" || kind === "set") {
    for (const [key, item] of (value as unknown as Map<unknown, unknown>).entries()) {
      if (kind === "set") (copy as Set<unknown>).add(copyOf(key, copies, depth + 1));
      else (copy as Map<unknown, unknown>).set(copyOf(key, copies, depth + 1), copyOf(item, copies, depth + 1));
    }
  }
  for (const key of kind === "bytes" ? [] : enumerableKeys(value)) {
    let member: unknown;
    try {
      member = (value as AnyObject)[key];
    } catch {
      Object.defineProperty(copy, key, Object.getOwnPropertyDescriptor(value, key)!); // a getter that throws stays one
      continue;
    }
    defineValue(copy, key, copyOf(member, copies, depth + 1));
  }
  return Object.setPrototypeOf(copy, prototypeOf(value)) as T;
}

function emptyCopyOf(value: object, kind: Kind): object | undefined {
  if (kind === "plain") return {};
  if (kind === "array") return new Array<unknown>((value as unknown[]).length);
  if (kind === "map") return new Map();
  if (kind === "set") return new Set();
  if (kind === "date") return new Date(value as Date);
  // Not `value.slice()`: a Buffer's shares its memory.
  return kind === "bytes" && "length" in value ? Uint8Array.prototype.slice.call(value) : undefined;
}
