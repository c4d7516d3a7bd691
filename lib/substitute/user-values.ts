// The user's own values in a substitute: those that were supplied, written, or are in a mimicked object.
import { isProbe } from "../mocks/probes";
import { isObject } from "../values/brand";
import type { AnyObject } from "../values/reflect";
import type { SubstituteNode } from "./node";

/** The user's value at this path. */
export function valueAt(node: SubstituteNode): unknown {
  const source = sourceOf(node);
  return source ? (source as AnyObject)[node.step as PropertyKey] : node.real;
}

/** The object that has that value as a member. */
export function sourceOf({ parent, step, isResult }: SubstituteNode): object | undefined {
  return parent && !isResult ? sourceOfMember(parent, step as PropertyKey) : undefined;
}

export function sourceOfMember(node: SubstituteNode, key: PropertyKey): object | undefined {
  if (node.members.owns(key)) return node.members.target;
  const value = valueAt(node);
  return isObject(value) && (key in value || !isProbe(key)) ? value : undefined;
}

/** Whether the value was supplied or written, and is not a real object's. */
export function isSupplied(node: SubstituteNode): boolean {
  return node.parent !== undefined && sourceOf(node) === node.parent.members.target;
}

/** What `in` says. */
export function hasMember(node: SubstituteNode, key: PropertyKey): boolean {
  const source = sourceOfMember(node, key);
  return source ? key in source : node.knownChild(key)?.isConfigured === true;
}

export function hasCaseFor(node: SubstituteNode, args: unknown[]): boolean {
  return node.cases.some(({ expected }) => !expected.mismatch(args, true));
}

export function isMethod(node: SubstituteNode): boolean {
  return (
    node.isKnownMethod || node.cases.length > 0 || node.double.spy.isScripted() || typeof valueAt(node) === "function"
  );
}
