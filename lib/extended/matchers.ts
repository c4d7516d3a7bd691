import { badInput } from "../printing/errors";
import type { MatcherFn, MatcherLike } from "./types";

const ASYMMETRIC_MATCHER = Symbol.for("jest.asymmetricMatcher");

/** A matcher for `calledWith` and for the runner's `expect`. */
export class Matcher<T> implements MatcherLike<T> {
  $$typeof: symbol = ASYMMETRIC_MATCHER;
  declare inverse?: boolean;

  constructor(
    readonly asymmetricMatch: MatcherFn<T>,
    private readonly description: string,
  ) {
    if (typeof asymmetricMatch === "function") return;
    throw badInput(
      new.target,
      "new Matcher",
      "a predicate",
      asymmetricMatch,
      "Write new Matcher((n) => n > 0, 'positive').",
    );
  }

  toString(): string {
    return this.description;
  }

  toAsymmetricMatcher(): string {
    return this.description;
  }

  getExpectedType(): string {
    return "undefined";
  }
}

/** Matches anything, and keeps each value that it was tested against. */
export class CaptorMatcher<T> {
  $$typeof: symbol = ASYMMETRIC_MATCHER;
  /** The latest value. */
  declare readonly value: T;
  readonly values: T[] = [];
  readonly asymmetricMatch: MatcherFn<T> = (value) => {
    Object.assign(this, { value }).values.push(value);
    return true;
  };

  toString(): string {
    return "captor";
  }

  toAsymmetricMatcher(): string {
    return "captor";
  }

  getExpectedType(): string {
    return "Object";
  }
}

export type MatcherCreator<T, E = T> = (expectedValue?: E) => Matcher<T>;

function creator(name: string, test: (actual: any, expected: any) => boolean): MatcherCreator<any> {
  return (expected) => new Matcher((actual) => test(actual, expected), `${name}()`);
}

const ofType = (name: string, type: string): MatcherCreator<any> => creator(name, (actual) => typeof actual === type);
const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

export const any: MatcherCreator<any> = creator("any", () => true);
export const anyBoolean: MatcherCreator<boolean> = ofType("anyBoolean", "boolean");
export const anyString: MatcherCreator<string> = ofType("anyString", "string");
export const anyFunction: MatcherCreator<Function> = ofType("anyFunction", "function");
export const anySymbol: MatcherCreator<any> = ofType("anySymbol", "symbol");
export const anyNumber: MatcherCreator<number> = creator("anyNumber", (n) => typeof n === "number" && !Number.isNaN(n));
export const anyObject: MatcherCreator<any> = creator("anyObject", isRecord);
export const anyArray: MatcherCreator<any[]> = creator("anyArray", Array.isArray);
export const anyMap: MatcherCreator<Map<any, any>> = creator("anyMap", (actual) => actual instanceof Map);
export const anySet: MatcherCreator<Set<any>> = creator("anySet", (actual) => actual instanceof Set);
export const notNull: MatcherCreator<any> = creator("notNull", (actual) => actual !== null);
export const notUndefined: MatcherCreator<any> = creator("notUndefined", (actual) => actual !== undefined);
export const notEmpty: MatcherCreator<any> = creator("notEmpty", (actual) => (actual ?? "") !== "");

export const arrayIncludes: MatcherCreator<any[], any> = creator(
  "arrayIncludes",
  (list, item) => Array.isArray(list) && list.includes(item),
);
export const setHas: MatcherCreator<Set<any>, any> = creator(
  "setHas",
  (set, item) => set instanceof Set && set.has(item),
);
export const mapHas: MatcherCreator<Map<any, any>, any> = creator(
  "mapHas",
  (map, key) => map instanceof Map && map.has(key),
);
export const objectContainsKey: MatcherCreator<any, string> = creator(
  "objectContainsKey",
  (actual, key: string) => isRecord(actual) && actual[key] !== undefined,
);
export const objectContainsValue: MatcherCreator<any> = creator(
  "objectContainsValue",
  (actual, value) => isRecord(actual) && Object.values(actual).includes(value),
);

export const isA: MatcherCreator<any> = (Class: unknown) => {
  if (typeof Class !== "function") throw badInput(isA, "isA", "a class", Class, "Write isA(Date).");
  return new Matcher((actual) => actual instanceof Class, "isA()");
};

export function matches<T = any>(predicate: MatcherFn<T>): Matcher<T> {
  if (typeof predicate !== "function")
    throw badInput(matches, "matches", "a function", predicate, "Write matches((value) => …).");
  return new Matcher(predicate, "matches()");
}

export function captor<T = any>(): CaptorMatcher<T> {
  return new CaptorMatcher();
}
