import { badInput, type EntryFunction } from "../printing/errors";
import { truncate, ELLIPSIS, functionName, print, printList } from "../printing/print";
import type {
  AllMatcher,
  AnyMatcher,
  IsMatcher,
  ItemsMatcher,
  LikeFor,
  LikeMatcher,
  Matcher,
  Subject,
} from "../types/matchers";
import { isObject, isSame, stateOf } from "../values/brand";
import { kindOf } from "../values/kind";
import { isAsyncFunction, isStillRunning } from "../values/reflect";
import { anyRule, KIND_NAMES } from "./any";
import { Argument, matcher } from "./argument";
import { REST } from "./call";
import { lazyDifference, unequal } from "./difference";
import { itemsRule } from "./items";
import { compareLike, compareMembers } from "./like";

function describeFunction(entry: EntryFunction, name: string, fn: unknown): string {
  if (typeof fn !== "function") throw badInput(entry, name, "a function", fn, `Write ${name}((value) => ${ELLIPSIS}).`);
  return `${name}(${truncate(String(fn))})`;
}

function describeSynchronous(entry: EntryFunction, name: string, fn: object): string {
  const description = describeFunction(entry, name, fn);
  if (!isAsyncFunction(fn)) return description;
  throw badInput(entry, name, "a synchronous function", fn, "A match cannot wait for a promise: remove `async`.");
}

/** A matcher function with a variant as a member, such as `Arg.any` with `Arg.any.not`. */
function withVariant<F extends object, K extends string>(
  name: string,
  key: K,
  make: (name: string, variant: boolean) => F,
) {
  return Object.assign(make(name, false), { [key]: make(`${name}.${key}`, true) } as Record<K, F>);
}

function makeAny(name: string, inverse: boolean): (kind?: unknown) => never {
  return function any(kind = "any") {
    const isClass = typeof kind === "function" && isObject(kind.prototype);
    if (!isClass && !KIND_NAMES.includes(kind as string)) {
      throw badInput(any, name, "a kind or a class", kind, `The kinds are ${KIND_NAMES.join(", ")}.`);
    }
    const shown = isClass ? functionName(kind) : kind === "any" ? "" : print(kind);
    return matcher(`${name}(${shown})`, anyRule(kind as string | object, !inverse));
  };
}

function makeIs(name: string, inverseMatch: boolean): IsMatcher {
  return function is(predicate) {
    return new Argument(describeSynchronous(is, name, predicate), predicate, { inverseMatch }) as never;
  };
}

function makeItems(name: string, inAnyOrder: boolean): ItemsMatcher {
  return function items(list) {
    if (!isObject(list) || !(Symbol.iterator in list))
      throw badInput(items, name, "a list", list, `Write ${name}([a, b]).`);
    const expected = [...list];
    return matcher(`${name}(${print(expected)})`, itemsRule(expected, !inAnyOrder));
  };
}

/**
 * Matchers: plain values that stand for an argument, or for any part of one.
 * To add your own, assign it to `Arg` and declare it in `namespace Arg`.
 */
export abstract class Arg {
  /**
   * Matches anything, a missing argument too; or any value of a `typeof` name, any "array", or any instance of a class.
   * `Arg.any.not` is the inverse.
   *
   * @example
   * expect({ id: 7, at: new Date() }).toStrictEqual({ id: Arg.any("number"), at: Arg.any(Date) });
   */
  static readonly any: AnyMatcher = /* @__PURE__ */ withVariant("Arg.any", "not", makeAny);

  /**
   * Matches where the predicate holds. `Arg.is.not` is the inverse. A predicate that throws matches in neither.
   *
   * @example
   * const sign: (n: number) => string = cases(when([Arg.is((n) => n < 0)], returns("-")), returns("+"));
   * expect(sign(-3)).toBe("-");
   */
  static readonly is: IsMatcher & { not: IsMatcher } = /* @__PURE__ */ withVariant("Arg.is", "not", makeIs);

  /**
   * Matches any iterable with exactly these items; `Arg.items.inAnyOrder` in any order.
   * A one-shot iterator is read once, no further than needed, and its items are remembered.
   *
   * @example
   * expect(new Set([2, 1]).values()).toStrictEqual(Arg.items.inAnyOrder([1, 2]));
   */
  static readonly items: ItemsMatcher & { inAnyOrder: ItemsMatcher } = /* @__PURE__ */ withVariant(
    "Arg.items",
    "inAnyOrder",
    makeItems,
  );

  /**
   * Matches all remaining arguments.
   *
   * @example
   * const log: (level: string, ...parts: unknown[]) => boolean = when(["warn", Arg.all()], returns(true));
   * expect(log("warn", "disk", 93)).toBe(true);
   */
  static readonly all: AllMatcher = () => {
    const all: { type: string } = matcher("Arg.all()", () => undefined);
    all.type = REST;
    return all as never;
  };

  /**
   * Matches any of these values or matchers.
   *
   * @example
   * expect("PUT").toStrictEqual(Arg.oneOf("POST", "PUT"));
   */
  static oneOf<T = unknown>(
    this: void,
    ...options: [NoInfer<Subject<T>>, ...NoInfer<Subject<T>>[]]
  ): Matcher<Subject<T>> {
    if (!options.length) throw badInput(Arg.oneOf, "Arg.oneOf", "a value", options, "With none it could never match.");
    return matcher(`Arg.oneOf(${printList(options)})`, (actual, comparison) => {
      for (const option of options) if (comparison.attempt(option, actual)) return undefined;
      return lazyDifference(() => {
        const got = print(actual);
        const alike = options.some((option) => print(option) === got)
          ? " (another class, identity or inner value)"
          : "";
        return `expected one of ${printList(options)}, got ${got}${alike}`;
      });
    });
  }

  /**
   * Matches this very value, by identity.
   *
   * @example
   * const [a, b] = [{ id: 1 }, { id: 1 }];
   * expect(b).not.toStrictEqual(Arg.same(a));
   */
  static same<T = unknown>(this: void, value: NoInfer<Subject<T>>): Matcher<Subject<T>> {
    return matcher(`Arg.same(${print(value)})`, (actual) =>
      isSame(value, actual) ? undefined : unequal(value, actual),
    );
  }

  /**
   * Matches an object that has these members, at any depth, whatever its class and its other members.
   *
   * @example
   * expect(new URL("https://example.com/a?b")).toStrictEqual(Arg.like({ pathname: "/a" }));
   */
  static like<T = unknown, Given = never>(this: void, partial: LikeFor<T, Given>): LikeMatcher<T, Given> {
    if (!isObject(partial)) throw badInput(Arg.like, "Arg.like", "an object", partial, "Pass a primitive as it is.");
    const byMembers = kindOf(partial) === "instance" || stateOf(partial) !== undefined;
    return matcher(`Arg.like(${print(partial)})`, (actual, comparison) =>
      comparison.compare(partial, actual, byMembers ? compareMembers : compareLike),
    );
  }

  /**
   * Matches where the assertion neither throws nor returns `false`.
   *
   * @example
   * const pay: (total: number) => boolean = when([Arg.passing((total) => expect(total).toBeCloseTo(0.3))], returns(true));
   * expect(pay(0.1 + 0.2)).toBe(true);
   */
  static passing<T = unknown>(this: void, assertion: (value: Subject<T>) => unknown): Matcher<Subject<T>> {
    return new Argument(describeSynchronous(Arg.passing, "Arg.passing", assertion), (actual: Subject<T>) => {
      const result = assertion(actual);
      return (isStillRunning(result) ? result : result !== false) as boolean;
    }) as never;
  }

  /**
   * Matches anything. The callback gets the argument once, when the whole call has matched.
   *
   * @example
   * const on: (event: string, listener: () => void) => void = when(["open", Arg.do((listener) => listener())], returns());
   * const listener = spy();
   * on("open", listener);
   * expect(callsOf(listener)).toHaveLength(1);
   */
  static do<T = unknown>(this: void, callback: (value: Subject<T>) => unknown): Matcher<Subject<T>> {
    return matcher(describeFunction(Arg.do, "Arg.do", callback), (actual, comparison) => {
      comparison.effects.push(() => callback(actual as Subject<T>));
      return undefined;
    });
  }
}
