import { isObject, stateOf } from "./brand";
import { hiddenStateIn } from "./private-state";
import { isConstructor, ownValue, prototypeOf } from "./reflect";

/**
 * Where an object keeps its state, which decides how it is compared, copied and printed. "text" is all in its string
 * form, and "entries" in what it iterates. "opaque" is state that cannot be seen, so only identity is left.
 */
// prettier-ignore
export type Kind =
  | "plain" | "array" | "instance" | "date" | "regexp" | "text" | "entries" | "boxed" | "error" | "map" | "set" | "bytes"
  | "opaque";

const BY_TAG: [tag: RegExp, kind: Kind][] = [
  [/^(URL|URLSearchParams|Intl\.Locale|Temporal\.\w+)$/, "text"],
  [/^(Headers|FormData)$/, "entries"],
];

const BUILT_IN: [name: RegExp, kind: Kind][] = [
  [/^Date$/, "date"],
  [/^RegExp$/, "regexp"],
  [/^Map$/, "map"],
  [/^Set$/, "set"],
  [/ArrayBuffer$/, "bytes"],
  [/Error$|^DOMException$/, "error"],
  [/^(Number|String|Boolean|BigInt|Symbol)$/, "boxed"],
];

/** "hidden" has `#private` fields. "tagged" is opaque unless the instance shows data. */
type ClassKind = Kind | "hidden" | "tagged";

const kindsByPrototype = new WeakMap<object, ClassKind>();

export function kindOf(value: object): Kind {
  const kind = apparentKindOf(value);
  try {
    // These throw for what only looks like a built-in, such as a proxy of one.
    if (kind === "map" || kind === "set") (value as Set<unknown>).entries();
    else if (kind === "date") primitiveOf(value, kind);
    return kind;
  } catch {
    return "opaque";
  }
}

/** The kind that its class suggests. Unlike `kindOf`, it does not check that a map, set or date is a real one. */
export function apparentKindOf(value: object): Kind {
  try {
    if (typeof value === "function" || stateOf(value)) return "opaque";
    const prototype = prototypeOf(value);
    if (isRootPrototype(prototype)) return Array.isArray(value) ? "array" : "plain";

    const kind = kindOfPrototype(prototype!);
    if (kind === "hidden") return "opaque";
    if (Array.isArray(value)) return "array";
    if (ArrayBuffer.isView(value)) return "bytes";
    if (kind === "tagged") return isPlatformObject(value) ? "opaque" : "instance";
    return kind;
  } catch {
    return "opaque"; // a revoked proxy
  }
}

/**
 * Whether a value with a `Symbol.toStringTag` shows no data, like an iterator, an event or a DOM node. jsdom's objects
 * keep their data behind a symbol.
 */
function isPlatformObject(value: object): boolean {
  const showsData = Object.keys(value).some((key) => "value" in Object.getOwnPropertyDescriptor(value, key)!);
  return !showsData || Object.getOwnPropertySymbols(value).some((key) => key.description === "impl");
}

/** Whether its class, or one that it extends, has `#private` fields. */
export function hasPrivateFields(value: object): boolean {
  const prototype = prototypeOf(value);
  return !isRootPrototype(prototype) && kindOfPrototype(prototype!) === "hidden";
}

function kindOfPrototype(prototype: object): ClassKind {
  if (!kindsByPrototype.has(prototype)) kindsByPrototype.set(prototype, kindOfClass(prototype));
  return kindsByPrototype.get(prototype)!;
}

/** An object literal or an array, from any realm: the containers that are searched for nested doubles. */
export function isLiteral(value: unknown): value is object {
  const kind = isObject(value) && apparentKindOf(value);
  return kind === "plain" || kind === "array";
}

/** Whether this is what an object literal inherits from, in any realm. */
export function isRootPrototype(prototype: object | null): boolean {
  return prototype === Object.prototype || prototype === null || prototypeOf(prototype) === null;
}

/** Whether this is what every object or every function of some kind inherits from, in any realm. */
export function isStandardPrototype(prototype: object | null): boolean {
  if (prototype === Function.prototype || isRootPrototype(prototype)) return true;
  if (!standard.has(prototype!)) standard.set(prototype!, /Function$/.test(builtInName(prototype) ?? ""));
  return standard.get(prototype!)!;
}

const standard = new WeakMap<object, boolean>();

function kindOfClass(first: object): ClassKind {
  let tagged = false;
  for (let prototype = first; !isRootPrototype(prototype); prototype = prototypeOf(prototype)!) {
    const tag = ownValue(prototype, Symbol.toStringTag);
    const byTag = typeof tag === "string" && BY_TAG.find(([name]) => name.test(tag));
    if (byTag) return byTag[1];
    const builtIn = builtInName(prototype);
    if (builtIn) return BUILT_IN.find(([name]) => name.test(builtIn))?.[1] ?? "opaque";
    const hidden = hiddenStateIn(sourceOfClass(prototype));
    if (hidden === "yes") return "hidden";
    tagged ||= hidden === "unless shown" || Object.hasOwn(prototype, Symbol.toStringTag);
  }
  return tagged ? "tagged" : "instance";
}

export function isWrittenAsClass(fn: object): boolean {
  return Object.hasOwn(fn, "prototype") && /^class\b/.test(Function.prototype.toString.call(fn));
}

/**
 * Whether it is written as a class, or is a function whose instances inherit something. Having a prototype is not
 * enough, since every plain `function` has one.
 */
export function isClass(fn: object): boolean {
  const prototype = ownValue(fn, "prototype");
  if (!isObject(prototype) || !isConstructor(fn)) return false;
  return isWrittenAsClass(fn) || !isRootPrototype(prototypeOf(prototype)) || Reflect.ownKeys(prototype).length > 1;
}

function sourceOfClass(prototype: object): string {
  const constructor = ownValue(prototype, "constructor");
  return typeof constructor === "function" ? Function.prototype.toString.call(constructor) : "";
}

/** The name of the built-in class that has this prototype. Built-ins are recognised across realms by name. */
export function builtInName(prototype: object | null): string | undefined {
  return prototype ? /^\s*function (\w+)\(\) \{\s*\[native code\]/.exec(sourceOfClass(prototype))?.[1] : undefined;
}

/**
 * Fake timers replace `Date` with a subclass that has its own `now`. For that subclass's prototype this returns the
 * real `Date.prototype`. It returns any other as it is.
 */
export function withoutFakeDate(prototype: object | null): object | null {
  const constructor = prototype && ownValue(prototype, "constructor");
  if (typeof constructor !== "function" || !Object.hasOwn(constructor, "now")) return prototype;
  const parent = withoutFakeDate(prototypeOf(prototype!));
  return builtInName(parent) === "Date" && /^(Mock|Clock)?Date$/.test(constructor.name) ? parent : prototype;
}

/** The one primitive that holds the state of a date, regular expression, URL or boxed value. */
export function primitiveOf(value: object, kind: Kind): unknown {
  if (kind === "date") return Date.prototype.getTime.call(value);
  if (kind === "regexp") return RegExp.prototype.toString.call(value);
  if (kind === "text") return (value as { toString(): string }).toString();
  return kind === "boxed" ? value.valueOf() : undefined;
}

export function entriesOf(value: object): [unknown, unknown][] {
  return [...(value as Iterable<[unknown, unknown]>)];
}

export function bytesOf(value: object): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}
