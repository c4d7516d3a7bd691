import { withCallerStack, type EntryFunction } from "../printing/errors";
import type { Step } from "../printing/path";
import { type Branded, FIRST_STATE, isObject, STATE, stateOf } from "../values/brand";
import type { AnyObject } from "../values/reflect";
import type { Call } from "./call";
import { History, type NestedValue } from "./history";
import { PlaceInMock } from "./place";

/** Copies of the library use each other's doubles. Raise this, and the registry's number, when their shape changes. */
const FORMAT = 4;

const STATE_KEYS = [STATE, FIRST_STATE];

/**
 * A test double: what the queries see of a spy, mock or substitute. It may come from another copy of the library, so
 * `instanceof` does not find it.
 */
export abstract class Double implements Branded {
  abstract readonly proxy: object;
  abstract readonly kind: "spy" | "mock" | "substitute";

  constructor(
    readonly place = new PlaceInMock(),
    readonly history = new History(),
  ) {}

  get format(): number {
    return FORMAT;
  }

  /** Keeps Vue from making this state reactive along with the mock. */
  get __v_skip(): boolean {
    return true;
  }

  abstract label(): string | undefined;
  /** The double that records the calls to this one, if it can be called. */
  abstract recorder(): Double | undefined;
  /** The values inside it. A query of this double covers them too. */
  abstract nested(withReplaced: boolean): NestedValue[];
  /** The printed steps from here to what was set up and never used. "" is this double itself. */
  abstract unused(): string[];
  /** Forgets its history. */
  abstract clear(): void;
  /** Clears it, drops the stubs from `mockReturnValue` and the like, and restarts its declared behaviour. */
  abstract reset(): void;
  /** Resets it, and puts its members back as they were declared. Returns a key that it could not restore, if any. */
  abstract restore(): PropertyKey | undefined;

  /** The calls that it recorded itself, oldest first. */
  ownCalls(): readonly Call[] {
    return this.history.events.calls;
  }

  /** Its own calls, and any that another double recorded for it. */
  calls(): readonly Call[] {
    return this.ownCalls();
  }

  /** Runs `watcher` after each call that `calls()` lists. Returns a function that stops watching. */
  watch(watcher: () => void): () => void {
    return this.history.watch(watcher);
  }

  /** Each read or call from here that found nothing, as a printed step, with the order of its first occurrence. */
  misses(): [string, number][] {
    return [...(this.history.events.misses ?? [])];
  }

  /** Reads a member without leaving a trace. */
  peek(key: PropertyKey): unknown {
    return key in this.proxy ? (this.proxy as AnyObject)[key] : undefined;
  }

  path(...more: Step[]): string {
    return this.place.path(this.kind, more);
  }
}

export function doubleOf(value: unknown): Double | undefined {
  const state = stateOf(value) as Double | undefined;
  return state?.format === FORMAT ? state : undefined;
}

/** Whether it is a double of another version, whose history we cannot read: a query would find no calls in it. */
export function isOtherVersion(value: unknown): boolean {
  const states = value as Record<symbol, Partial<Double> | undefined>;
  return isObject(value) && STATE_KEYS.some((key) => key in states && states[key]?.format !== FORMAT);
}

export const OTHER_VERSION =
  "This spy, mock or substitute was made by another version of testquad, whose records differ. " +
  "Install just one version: npm ls testquad shows them all.";

export function throwIfOtherVersion(value: unknown, entry: EntryFunction): void {
  if (isOtherVersion(value)) throw otherVersionError(entry);
}

export function otherVersionError(entry: EntryFunction): TypeError {
  return withCallerStack(new TypeError(OTHER_VERSION), entry);
}
