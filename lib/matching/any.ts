import { functionName, print } from "../printing/print";
import { isObject } from "../values/brand";
import { builtInName, withoutFakeDate } from "../values/kind";
import { type AnyObject, prototypeOf } from "../values/reflect";
import type { MatchRule } from "./comparison";
import { lazyDifference } from "./difference";

export const KIND_NAMES = [
  "string",
  "number",
  "bigint",
  "boolean",
  "symbol",
  "undefined",
  "object",
  "function",
  "array",
  "any",
];

/** The rule of `Arg.any(kind)`. If `wanted` is false, the rule of `Arg.any.not(kind)`. */
export function anyRule(kind: string | object, wanted: boolean): MatchRule {
  return (actual) => {
    if (isOfKind(actual, kind) === wanted) return undefined;
    return lazyDifference(() => {
      const name = typeof kind === "string" ? kind : functionName(kind);
      const got = typeof kind === "string" && isObject(actual) ? nounFor(actual) : print(actual);
      return `expected ${wanted ? "any" : "no"} ${name === "any" ? "value" : name}, got ${got}`;
    });
  };
}

function nounFor(value: object): string {
  return typeof value === "function" ? "a function" : Array.isArray(value) ? "an array" : "an object";
}

function isOfKind(value: unknown, kind: string | object): boolean {
  if (kind === "any") return true;
  if (kind === "array") return Array.isArray(value);
  if (typeof kind === "string") return typeof value === kind;
  if (isObject(value) && value instanceof (kind as ObjectConstructor)) return true;

  // A built-in class also matches its primitives, and its instances from another realm.
  const builtIn = builtInName(withoutFakeDate((kind as AnyObject).prototype as object));
  if (!builtIn) return false;
  if (!isObject(value)) return typeof value === builtIn.toLowerCase() && value !== null;
  for (let prototype = prototypeOf(value); prototype; prototype = prototypeOf(prototype)) {
    if (builtInName(prototype) === builtIn) return true;
  }
  return false;
}
