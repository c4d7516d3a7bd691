import { isObject, stateOf } from "./brand";
import { ownValue, prototypeOf } from "./reflect";

/**
 * Where an object keeps its state, which decides how it is compared, copied and
 * printed. "opaque" is state that cannot be seen, so only identity is left.
 */
export type Kind =
  "plain" | "array" | "instance" | "date" | "regexp" | "url" | "boxed" | "error" | "map" | "set" | "bytes" | "opaque";

const BUILT_IN: [name: RegExp, kind: Kind][] = [
  [/^Date$/, "date"],
  [/^RegExp$/, "regexp"],
  [/^Map$/, "map"],
  [/^Set$/, "set"],
  [/ArrayBuffer$/, "bytes"],
  [/Error$|^DOMException$/, "error"],
  [/^(Number|String|Boolean|BigInt|Symbol)$/, "boxed"],
];

/** `this.#field`, as written or as TypeScript, Babel, SWC and esbuild compile it. A `#method()` holds no state. */
const PRIVATE_FIELD = /\.#[\w$]+(?![\w$(])|private_?(field_?)?(get|set|add|init)\w*\)?\(|_\w+\.set\(this,/i;

const kindsByPrototype = new WeakMap<object, Kind | "tagged">();

export function kindOf(value: object): Kind {
  try {
    if (typeof value === "function" || stateOf(value)) return "opaque";
    if (Array.isArray(value)) return "array";
    const prototype = prototypeOf(value);
    if (isRoot(prototype)) return "plain";
    if (ArrayBuffer.isView(value)) return "bytes";

    const kind = kindsByPrototype.get(prototype!) ?? kindOfClass(prototype!);
    kindsByPrototype.set(prototype!, kind);
    // Platform objects (Headers, iterators, DOM nodes) have a tag and show no members.
    if (kind === "tagged") return Object.keys(value).length ? "instance" : "opaque";
    return kind;
  } catch {
    return "opaque"; // a revoked proxy
  }
}

/** An object literal or an array, from any realm: the containers that are searched for nested doubles. */
export function isLiteral(value: unknown): value is object {
  const kind = isObject(value) && kindOf(value);
  return kind === "plain" || kind === "array";
}

/** Whether this is what an object literal inherits from, in any realm. */
export function isRoot(prototype: object | null): boolean {
  return prototype === Object.prototype || prototype === null || prototypeOf(prototype) === null;
}

function kindOfClass(first: object): Kind | "tagged" {
  let tagged = false;
  for (let prototype = first; !isRoot(prototype); prototype = prototypeOf(prototype)!) {
    const tag = ownValue(prototype, Symbol.toStringTag);
    if (tag === "URL" || tag === "URLSearchParams") return "url";
    const builtIn = builtInName(prototype);
    if (builtIn) return BUILT_IN.find(([name]) => name.test(builtIn))?.[1] ?? "opaque";
    if (PRIVATE_FIELD.test(sourceOfClass(prototype))) return "opaque";
    tagged ||= Object.hasOwn(prototype, Symbol.toStringTag);
  }
  return tagged ? "tagged" : "instance";
}

function sourceOfClass(prototype: object): string {
  const constructor = ownValue(prototype, "constructor");
  return typeof constructor === "function" ? Function.prototype.toString.call(constructor) : "";
}

/** The name of the engine's own class that has this prototype. Built-ins are known across realms by name. */
export function builtInName(prototype: object | null): string | undefined {
  return prototype ? /^\s*function (\w+)\(\) \{\s*\[native code\]/.exec(sourceOfClass(prototype))?.[1] : undefined;
}

/** The one primitive that holds the state of a date, regular expression, URL or boxed value. */
export function primitiveOf(value: object, kind: Kind): unknown {
  if (kind === "date") return Date.prototype.getTime.call(value);
  if (kind === "regexp") return RegExp.prototype.toString.call(value);
  if (kind === "url") return (value as { toString(): string }).toString();
  return kind === "boxed" ? value.valueOf() : undefined;
}

export function bytesOf(value: object): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}
