import { badInput, type EntryFunction } from "../printing/errors";
import { isObject } from "../values/brand";
import { isThenable } from "../values/reflect";
import { placeMembers } from "./place-members";
import type { Mock } from "./mock";

export function requirePartial(partial: unknown, entry: EntryFunction, name: string): object {
  if (isObject(partial)) return partial;
  throw badInput(
    entry,
    name,
    "an object with the members to set",
    partial,
    "A primitive needs no mock: use it as it is.",
  );
}

/** Whether an `await` may be missing. A module or a literal may have a `then` of its own. */
export function isPromise(value: unknown): boolean {
  return isObject(value) && "then" in value && !Object.hasOwn(value, "then") && isThenable(value);
}

/** Copies the literal's members to a mock whose target is not the literal itself. */
export function declareMembers(
  { members, place, proxy }: Pick<Mock, "members" | "place" | "proxy">,
  literal: object,
): object {
  members.supply(literal, proxy);
  members.declare(placeMembers(place, members.target));
  return proxy;
}
