import { doubleOf } from "../history/double";
import type { NestedValue } from "../history/history";
import { currentObserver } from "../history/notify";
import type { PathLink } from "../history/place";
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
 * Sets the place of each double in a literal, at any depth. Returns a snapshot of each nested literal. Runs no getter.
 *
 * @param holder The object that has the members from now on, if that is not the literal.
 */
export function placeMembers(place: PathLink, owner: object, holder = owner): Snapshot[] | undefined {
  const keys: PropertyKey[] = Object.keys(owner);
  // In two parts, since `Reflect.ownKeys` takes twice as long.
  const symbols = Object.getOwnPropertySymbols(owner);
  if (symbols.length) keys.push(...symbols);
  let pending: Pending | undefined;
  for (let index = 0; index < keys.length; index++) {
    const value = ownValue(owner, keys[index]);
    if (!placeDouble(place, holder, keys[index], value) && isLiteral(value) && value !== owner)
      placeLiteral(place, holder, keys[index], value, (pending ??= new Map<object, PathLink>()));
  }
  return pending && placeNested(pending, owner);
}

/** The nested literals that have been found, each with its path. */
type Pending = Map<object, PathLink>;

/** Returns whether the value is a double. */
function placeDouble(parent: PathLink, holder: object, key: PropertyKey, value: unknown): boolean {
  const place = doubleOf(value)?.place;
  if (place?.moveTo(parent, key)) currentObserver()?.placed(place, holder, value);
  if (!place && typeof value === "function") currentObserver()?.supplied({ parent, step: key });
  return place !== undefined;
}

function placeLiteral(parent: PathLink, holder: object, key: PropertyKey, literal: object, pending: Pending): void {
  if (pending.has(literal)) return;
  const link = { parent, step: key };
  pending.set(literal, link);
  currentObserver()?.placed(link, holder, literal);
}

function placeNested(pending: Pending, outermost: object): Snapshot[] {
  const snapshots: Snapshot[] = [];
  let budget = BUDGET;
  for (const [literal, parent] of pending) {
    const placeMember = (key: PropertyKey, value: unknown): void => {
      if (!placeDouble(parent, literal, key, value) && isLiteral(value) && value !== outermost)
        placeLiteral(parent, literal, key, value, pending);
    };
    const isLong = Array.isArray(literal) && literal.length > budget;
    const keys = isLong ? Array.from({ length: budget + 1 }, (_, index) => String(index)) : Reflect.ownKeys(literal);
    if (isLong || keys.length > budget + 1) {
      for (const key of keys.slice(0, budget)) placeMember(key, ownValue(literal, key));
      break;
    }
    const snapshot = new Snapshot(literal, keys);
    snapshot.members.forEach((member) => placeMember(member[0], member[1].value));
    snapshots.push(snapshot);
    budget = Math.max(0, budget - keys.length);
  }
  return snapshots;
}

/** The own members that could be or hold a double. Runs no getter. */
export function membersOf(owner: object): NestedValue[] {
  const members = Reflect.ownKeys(owner).map((key): NestedValue => [key, ownValue(owner, key)]);
  return members.filter(([, value]) => isObject(value));
}
