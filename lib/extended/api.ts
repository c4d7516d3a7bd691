import { doubleOf } from "../history/double";
import { requirePartial } from "../mocks/mock";
import { badInput, type Entry } from "../printing/errors";
import { doublesIn } from "../queries/target";
import type { Recorder } from "../spies/recorder";
import { isRunnersSpy } from "../spies/runner-view";
import type { AnyFunction } from "../types/overloads";
import { isObject } from "../values/brand";
import { calledWithFor, type Stubbable } from "./called-with";
import type { Flavour, Options } from "./flavour";
import { ExtendedMock, Method, Stub } from "./mocks";
import type { Configuration, GlobalConfig } from "./types";

/** What both entries export. Each gives these its own runner's types. */
interface Api {
  configuration: Configuration;
  mock: AnyFunction;
  mockDeep: AnyFunction;
  mockFn: AnyFunction;
  calledWithFn: AnyFunction;
  mockClear: AnyFunction;
  mockReset: AnyFunction;
  stub: AnyFunction;
}

function optionsOf(options: unknown, entry: Entry, name: string): Options & { mock?: unknown } {
  const mend = "Write { fallbackMockImplementation: () => … }.";
  if (options === undefined || options === null) return {};
  if (typeof options !== "object") throw badInput(entry, name, "an object of options", options, mend);
  const { fallbackMockImplementation: fallback } = options as Options;
  if (fallback && typeof fallback !== "function")
    throw badInput(entry, name, "a function to fall back on", fallback, mend);
  return options;
}

/** Known by shape, since it may come from a copy of the library that was loaded before `resetModules`. */
export function extendedOf(value: unknown): ExtendedMock | undefined {
  const double = doubleOf(value);
  return double && "marked" in double ? (double as ExtendedMock) : undefined;
}

/** Uses the verb on each spy in a mock. What was supplied or assigned stays. */
function onSpies(verb: "mockClear" | "mockReset"): AnyFunction {
  function visit(value: unknown, seen: Set<unknown>): void {
    if (seen.has(value)) return;
    seen.add(value);
    const [double, extended] = [doubleOf(value), extendedOf(value)];
    if (extended?.marked) for (const member of extended.members()) visit(member, seen);
    if (isRunnersSpy(value)) value[verb]();
    else extended?.clear();
    if (!double || extended) return;
    for (const found of doublesIn([double], true))
      (found.double as Recorder)[verb === "mockClear" ? "clear" : "reset"]();
  }

  return function entry(mock: unknown): unknown {
    const [extended, isSpy] = [extendedOf(mock), isRunnersSpy(mock)];
    if (!doubleOf(mock) && !isSpy) {
      throw badInput(entry, verb, "a mock or a spy", mock, "Make it with mock(), mockDeep() or mockFn().");
    }
    if (!extended || (isSpy && !extended.marked)) {
      visit(mock, new Set());
      return isSpy ? mock : undefined;
    }
    // As in the originals, a deep member that is named here counts as an object, and keeps its own calls.
    if (!isSpy) extended.clear();
    const seen = new Set([mock]);
    for (const member of extended.members()) visit(member, seen);
    return undefined;
  };
}

/** @param decorates Whether `mockFn` and `calledWithFn` take a spy to add `calledWith` to. */
export function apiFor(differences: Omit<Flavour, "ignored">, decorates: boolean): Api {
  const DEFAULT_CONFIG: GlobalConfig = { ignoreProps: ["then"] };
  let config = DEFAULT_CONFIG;
  const flavour: Flavour = {
    ...differences,
    get ignored() {
      return config.ignoreProps;
    },
  };

  function configure(given: GlobalConfig): void {
    if (!isObject(given) || !Array.isArray(given.ignoreProps ?? [])) {
      throw badInput(
        configure,
        "configure",
        "a list of ignoreProps",
        given,
        'Write configure({ ignoreProps: ["then"] }).',
      );
    }
    config = { ...DEFAULT_CONFIG, ...given };
  }

  function mock(partial: unknown = {}, options?: unknown): object {
    return ExtendedMock.for(flavour, optionsOf(options, mock, "mock"), requirePartial(partial, mock, "mock")).proxy;
  }

  function mockDeep(first: unknown = {}, second?: unknown): object {
    const members = requirePartial(first, mockDeep, "mockDeep");
    const { fallbackMockImplementation, funcPropSupport } = (doubleOf(members) ? {} : members) as Options & {
      funcPropSupport?: unknown;
    };
    const hasOptions = typeof fallbackMockImplementation === "function" || funcPropSupport === true;
    if (!hasOptions && second !== undefined) {
      const needs = "funcPropSupport or a fallbackMockImplementation before the members";
      throw badInput(mockDeep, "mockDeep", needs, first, "With no options, pass the members alone.");
    }
    const partial = hasOptions ? requirePartial(second ?? {}, mockDeep, "mockDeep") : members;
    return ExtendedMock.for(flavour, { deep: true, ...(hasOptions && { fallbackMockImplementation }) }, partial).proxy;
  }

  function spyWith(
    { fallbackMockImplementation, mock: existing }: Options & { mock?: unknown },
    entry: Entry,
    name: string,
  ): object {
    const make = (): AnyFunction => new Method(flavour, { fallbackMockImplementation }).proxy as AnyFunction;
    if (existing === undefined) return make();
    if (!decorates) throw badInput(entry, name, "no function", existing, `Write ${name}().mockImplementation(fn).`);
    if (!isRunnersSpy(existing)) throw badInput(entry, name, "a spy", existing, `Write ${name}(vi.fn(fn)).`);
    if ("calledWith" in existing) return existing;

    const spy = existing as unknown as Stubbable;
    let uses = 0;
    const calledWith = calledWithFor(
      flavour,
      spy,
      make,
      fallbackMockImplementation ?? spy.getMockImplementation(),
      () => uses === 1,
    );
    return Object.assign(spy, { calledWith: (...args: unknown[]): unknown => (uses++, calledWith(...args)) });
  }

  return {
    configuration: { DEFAULT_CONFIG, configure, resetConfig: () => void (config = DEFAULT_CONFIG) },
    mock,
    mockDeep,
    mockFn: function mockFn(existing?: unknown) {
      return spyWith({ mock: existing }, mockFn, "mockFn");
    },
    calledWithFn: function calledWithFn(options?: unknown) {
      return spyWith(optionsOf(options, calledWithFn, "calledWithFn"), calledWithFn, "calledWithFn");
    },
    mockClear: onSpies("mockClear"),
    mockReset: onSpies("mockReset"),
    stub: () => new Stub(flavour).proxy,
  };
}
