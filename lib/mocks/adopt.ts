import { doubleOf } from "../history/double";
import type { Nested } from "../history/history";
import { witness } from "../history/notes";
import type { Link } from "../history/place";
import { isObject } from "../values/brand";
import { isLiteral } from "../values/kind";
import { ownValue } from "../values/reflect";
import { Snapshot } from "./snapshot";

/**
 * How many values inside nested literals are looked at. A large fixture then costs little to put in a mock.
 * A spy past the limit works and is found by every query, but its name is "spy"; a literal past it is not reset.
 */
const BUDGET = 10_000;

/**
 * Gives each double in a literal its place, at any depth, and a snapshot of each nested literal. Runs no getter.
 *
 * @param holder The object that has the members from now on, if that is not the literal.
 */
export function adoptMembers(place: Link, owner: object, holder = owner): Snapshot[] | undefined {
  const seen = witness();
  let pending: Map<object, Link> | undefined;
  const adopt = (parent: Link, holder: object, key: PropertyKey, value: unknown): void => {
    const double = doubleOf(value);
    if (double) double.place.moveTo(parent, key);
    else if (isLiteral(value) && value !== owner && !pending?.has(value))
      (pending ??= new Map()).set(value, { parent, step: key });
    else return;
    const link = seen && (double?.place ?? pending!.get(value as object));
    if (link?.parent === parent) seen!.placed(link, holder, value);
  };

  // In two parts, since `Reflect.ownKeys` takes twice as long.
  for (const key of Object.keys(owner)) adopt(place, holder, key, ownValue(owner, key));
  for (const key of Object.getOwnPropertySymbols(owner)) adopt(place, holder, key, ownValue(owner, key));
  if (!pending) return undefined;

  const snapshots: Snapshot[] = [];
  let budget = BUDGET;
  for (const [literal, parent] of pending) {
    const isLong = Array.isArray(literal) && literal.length > budget;
    const keys = isLong ? Array.from({ length: budget + 1 }, (_, index) => String(index)) : Reflect.ownKeys(literal);
    if (isLong || keys.length > budget + 1) {
      for (const key of keys.slice(0, budget)) adopt(parent, literal, key, ownValue(literal, key));
      break;
    }
    const snapshot = new Snapshot(literal, keys);
    for (const [key, { value }] of snapshot.members) adopt(parent, literal, key, value);
    snapshots.push(snapshot);
    budget = Math.max(0, budget - keys.length);
  }
  return snapshots;
}

/** The own members that could be or hold a double. Runs no getter. */
export function membersOf(owner: object): Nested[] {
  const members = Reflect.ownKeys(owner).map((key): Nested => [key, ownValue(owner, key)]);
  return members.filter(([, value]) => isObject(value));
}
