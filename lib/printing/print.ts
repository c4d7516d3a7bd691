import { isObject, stateOf } from "../values/brand";
import { apparentKindOf, bytesOf, entriesOf, isLiteral, type Kind, kindOf, primitiveOf } from "../values/kind";
import {
  type AsymmetricMatcher,
  dataValue,
  enumerableKeys,
  isEnumerable,
  isMatcher,
  ownValue,
  prototypeOf,
  RULE,
} from "../values/reflect";

/** The method that Node, Bun and Deno ask before they print an object. */
export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** It is written as an escape, since Node loads a file that is all ASCII half a millisecond sooner. */
export const ELLIPSIS = "\u2026";

export const MAX_TEXT = 80;
const MAX_DEPTH = 4;
/** Characters after which the rest of a value becomes "…". */
const MAX_LENGTH = 160;
const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "'": "\\'", "\\": "\\\\" };
// eslint-disable-next-line no-control-regex
const COLOUR = /\x1b\[[\d;]*m/g;

// These are created when first needed. As literals, their Unicode classes would add a millisecond to every load.
let identifier: RegExp | undefined;
let unseen: RegExp | undefined;

/** Any value as one bounded line. Runs no getter, records nothing and never throws. */
export function print(value: unknown): string {
  return new Printer().print(value);
}

export function printList(values: unknown[]): string {
  return new Printer().values(values);
}

/** Prints a thrown value. An assertion's message gets more room than a value does, and its colours are dropped. */
export function printThrown(error: unknown): string {
  const message = isObject(error) && kindOf(error) === "error" && dataValue(error, "message");
  if (typeof message !== "string") return print(error);
  return `${className(error as Error)}(${truncate(message.slice(0, 10 * MAX_LENGTH).replace(COLOUR, ""), 2 * MAX_LENGTH)})`;
}

/** Free text as one bounded line. */
export function truncate(text: string, length = MAX_TEXT): string {
  return text.slice(0, length).replace(/\s+/g, " ") + (text.length > length ? ELLIPSIS : "");
}

export function isIdentifier(key: PropertyKey): key is string {
  if (typeof key !== "string" || key.length > MAX_TEXT) return false;
  return (identifier ??= new RegExp("^[\\p{ID_Start}$_][\\p{ID_Continue}$]*$", "u")).test(key);
}

export function className(value: object): string {
  const prototype = prototypeOf(value);
  return prototype ? functionName(dataValue(prototype, "constructor")) : "[no prototype]";
}

export function functionName(fn: unknown): string {
  const name = isObject(fn) && ownValue(fn, "name");
  return typeof name === "string" && name ? truncate(name) : "(anonymous)";
}

function printPrimitive(value: unknown): string {
  if (typeof value === "bigint") return `${truncate(String(value))}n`;
  if (typeof value !== "string") return Object.is(value, -0) ? "-0" : truncate(String(value));
  // Escapes what cannot be seen, so that different strings never look alike.
  const shown = value
    .slice(0, MAX_TEXT)
    .replace(
      (unseen ??= new RegExp("(?! )[\\p{C}\\p{Z}'\\\\]", "gu")),
      (char) => ESCAPES[char] ?? `\\u{${char.codePointAt(0)!.toString(16)}}`,
    );
  return value.length > MAX_TEXT ? `'${shown}${ELLIPSIS}' (${value.length} characters)` : `'${shown}'`;
}

class Printer {
  private used = 0;
  private readonly ancestors: object[] = [];

  print(value: unknown): string {
    const before = this.used;
    const text = isObject(value) ? this.guarded(value) : printPrimitive(value);
    this.used = before + text.length + 2;
    return text;
  }

  private list<T>(items: Iterable<T>, printItem: (item: T) => string): string {
    const shown: string[] = [];
    for (const item of items) {
      if (this.used > MAX_LENGTH) return [...shown, ELLIPSIS].join(", ");
      const before = this.used;
      const text = printItem(item);
      this.used = before + text.length + 2;
      shown.push(text);
    }
    return shown.join(", ");
  }

  private guarded(value: object): string {
    if (this.ancestors.includes(value)) return "[Circular]";
    if (this.ancestors.length > MAX_DEPTH) return ELLIPSIS;
    this.ancestors.push(value);
    try {
      return this.object(value);
    } catch {
      return "[unprintable]";
    } finally {
      this.ancestors.pop();
    }
  }

  private object(value: object): string {
    const label = stateOf(value)?.label((args) => this.values(args));
    if (label) return label.length > 2 * MAX_LENGTH ? `${label.slice(0, 2 * MAX_LENGTH)}${ELLIPSIS}]` : label;
    if (typeof value === "function") return `[Function ${functionName(value)}]`;
    if (isMatcher(value)) return this.matcher(value);

    const name = className(value);
    const contents = this.contents(value, Array.isArray(value) ? "array" : apparentKindOf(value));
    return name === "Object" || name === "Array" ? contents : name + (/^[[{]/.test(contents) ? " " : "") + contents;
  }

  private contents(value: object, kind: Kind): string {
    switch (kind) {
      case "array":
        return `[${this.list(Array.prototype.keys.call(value), (index) => this.member(value, index))}]`;
      case "bytes":
        return `[${this.values(Symbol.iterator in value ? Uint8Array.prototype.values.call(value) : bytesOf(value))}]`;
      case "set":
        return braces(this.values(Set.prototype.values.call(value)));
      case "map":
        return this.pairs(Map.prototype.entries.call(value));
      case "entries":
        return this.pairs(entriesOf(value));
      case "date":
        return `(${new Date(primitiveOf(value, kind) as number).toJSON() ?? "invalid"})`;
      case "regexp":
        return `(${truncate(primitiveOf(value, kind) as string)})`;
      case "text":
      case "boxed":
        return `(${this.print(primitiveOf(value, kind))})`;
      case "error":
        return `(${this.print(dataValue(value, "message") ?? "")})`;
      default:
        return braces(
          this.list(dataFirst(value, firstKeysOf(value)), (key) => `${printKey(key)}: ${this.member(value, key)}`),
        );
    }
  }

  private pairs(pairs: Iterable<[unknown, unknown]>): string {
    return braces(this.list(pairs, ([key, item]) => `${this.print(key)} => ${this.print(item)}`));
  }

  values(items: Iterable<unknown>): string {
    return this.list(items, (item) => this.print(item));
  }

  private member(owner: object, key: PropertyKey): string {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (!descriptor) return "<empty>";
    return "value" in descriptor ? this.print(descriptor.value) : "[Getter]";
  }

  private matcher(matcher: AsymmetricMatcher): string {
    if (RULE in matcher) return truncate(matcher.toString(), 2 * MAX_LENGTH);
    if (matcher.toAsymmetricMatcher) return truncate(matcher.toAsymmetricMatcher(), 2 * MAX_LENGTH);
    return `${truncate(matcher.toString())}(${"sample" in matcher ? this.print(matcher.sample) : ""})`;
  }
}

const firstKeys = new WeakMap<object, PropertyKey[]>();

/**
 * Returns at least as many keys as can be printed. They are cached for a large object, since listing them takes longer
 * the more there are.
 */
function firstKeysOf(value: object): PropertyKey[] {
  const known = firstKeys.get(value);
  if (known?.every((key) => isEnumerable(value, key))) return known;
  const keys = enumerableKeys(value);
  if (keys.length > MAX_LENGTH) firstKeys.set(value, keys.slice(0, MAX_LENGTH / 4));
  return keys;
}

/** There is little room, so it goes to data first, then to members that hold functions, and to functions last. */
function dataFirst(owner: object, keys: PropertyKey[]): PropertyKey[] {
  const ranked = keys.map((key) => ({ key, share: shareOfFunctions(ownValue(owner, key)) }));
  return ranked.sort((a, b) => a.share - b.share).map(({ key }) => key);
}

function shareOfFunctions(value: unknown): number {
  if (!isLiteral(value)) return Number(typeof value === "function");
  const keys = Array.isArray(value) ? [...Array(Math.min(value.length, MAX_LENGTH)).keys()] : firstKeysOf(value);
  return keys.filter((key) => typeof ownValue(value, key) === "function").length / (keys.length || 1);
}

function printKey(key: PropertyKey): string {
  if (isIdentifier(key)) return key;
  return typeof key === "symbol" ? `[${printPrimitive(key)}]` : printPrimitive(key);
}

function braces(text: string): string {
  return text ? `{ ${text} }` : "{}";
}
