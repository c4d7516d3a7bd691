import { doubleOf, type Nested, type Place } from "../history/double";
import { isObject } from "../values/brand";
import { isLiteral } from "../values/kind";
import { ownValue } from "../values/reflect";

/**
 * How many values inside nested literals are looked at for doubles to name. A large fixture then costs little
 * to put in a mock. A spy past the limit works and is found by every query, but its name is "spy".
 */
const BUDGET = 10_000;

/** Gives each double in a literal its place, at any depth. Runs no getter. */
export function adoptMembers(place: Place, owner: object): void {
  let pending: Map<object, Place> | undefined;
  const adopt = (parent: Place, key: PropertyKey, value: unknown): void => {
    if (!isObject(value)) return;
    const double = doubleOf(value);
    if (double) double.moveTo(parent, key);
    else if (isLiteral(value) && value !== owner && !pending?.has(value))
      (pending ??= new Map()).set(value, { parent, step: key });
  };

  // In two parts, since `Reflect.ownKeys` takes twice as long.
  for (const key of Object.keys(owner)) adopt(place, key, ownValue(owner, key));
  for (const key of Object.getOwnPropertySymbols(owner)) adopt(place, key, ownValue(owner, key));
  if (!pending) return;
  let budget = BUDGET;
  for (const [literal, parent] of pending) {
    for (const key of Array.isArray(literal) ? literal.keys() : Reflect.ownKeys(literal)) {
      if (budget-- === 0) return;
      adopt(parent, key, ownValue(literal, key));
    }
  }
}

/** The own members that could be or hold a double. Runs no getter. */
export function membersOf(owner: object): Nested[] {
  const members: Nested[] = [];
  for (const key of Reflect.ownKeys(owner)) {
    const value = ownValue(owner, key);
    if (isObject(value)) members.push([key, value]);
  }
  return members;
}
