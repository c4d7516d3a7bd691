import { doubleOf, throwIfOtherVersion } from "../history/double";
import { requirePartial } from "../mocks/declare";
import { Mock } from "../mocks/mock";
import { badInput, type EntryFunction } from "../printing/errors";
import { doublesIn } from "../queries/target";
import { isRunnerSpy, runnerSpy } from "../spies/runner-view/keys";
import type { CallableDouble } from "../spies/spy";
import type { AnyFunction } from "../types/overloads";
import { isObject } from "../values/brand";
import { calledWithFor } from "./called-with";
import type { Flavour, Options } from "./flavour";
import { ExtendedMode, extendedOf, newMethod } from "./mode";
import type { Configuration, GlobalConfig } from "./types";

/** What both entries export. Each gives these its own runner's types. */
type Api = Record<Name, AnyFunction> & { configuration: Configuration };
type Name = "mock" | "mockDeep" | "mockFn" | "calledWithFn" | "mockClear" | "mockReset" | "stub";

function optionsOf(options: unknown, entry: EntryFunction, name: string): Options & { mock?: unknown } {
  const advice = "Write { fallbackMockImplementation: () => … }.";
  if (options === undefined || options === null) return {};
  if (typeof options !== "object") throw badInput(entry, name, "an object of options", options, advice);
  const { fallbackMockImplementation: fallback } = options as Options;
  if (fallback && typeof fallback !== "function")
    throw badInput(entry, name, "a function to fall back on", fallback, advice);
  return options;
}

/** What a clear or reset of a mock reaches: its members, as a read returns them. Runs no getter and invents nothing. */
function membersOf(mock: Mock): unknown[] {
  const own = mock.members.nested(false).map(([key]) => mock.read(key as PropertyKey, mock.proxy));
  return [
    ...own,
    ...[...mock.invented].flatMap(([key, member]) => (mock.members.owns(key as PropertyKey) ? [] : [member])),
  ];
}

/** Clears or resets each spy in a mock. What was supplied or assigned stays. */
function createClearOrReset(action: "clear" | "reset", name: string): AnyFunction {
  function visit(value: unknown, seen: Set<unknown>): void {
    if (seen.has(value)) return;
    seen.add(value);
    const [double, extended] = [doubleOf(value), extendedOf(value)];
    if (extended?.mode.isMarked) for (const member of membersOf(extended)) visit(member, seen);
    if (isRunnerSpy(value)) runnerSpy[action](value);
    else extended?.clear();
    if (double && !extended) for (const found of doublesIn([double], true, entry)) found.double[action]();
  }

  function entry(mock: unknown): unknown {
    throwIfOtherVersion(mock, entry);
    const [extended, isSpy] = [extendedOf(mock), isRunnerSpy(mock)];
    if (!doubleOf(mock) && !isSpy) {
      throw badInput(entry, name, "a mock or a spy", mock, "Make it with mock(), mockDeep() or mockFn().");
    }
    if (!extended || (isSpy && !extended.mode.isMarked)) {
      visit(mock, new Set());
      return isSpy ? mock : undefined;
    }
    // As in jest-mock-extended and vitest-mock-extended, a deep member that is named here counts as an object, and
    // keeps its own calls.
    if (!isSpy) extended.clear();
    const seen = new Set([mock]);
    for (const member of membersOf(extended)) visit(member, seen);
    return undefined;
  }
  return entry;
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

  const make = (options: Options, partial: object): object =>
    Mock.of(partial, new ExtendedMode(flavour, options, true)).proxy;

  function mock(partial: unknown = {}, options?: unknown): object {
    return make(optionsOf(options, mock, "mock"), requirePartial(partial, mock, "mock"));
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
    return make({ deep: true, ...(hasOptions && { fallbackMockImplementation }) }, partial);
  }

  function spyWith(
    { fallbackMockImplementation, mock: existing }: Options & { mock?: unknown },
    entry: EntryFunction,
    name: string,
  ): object {
    const method = (): CallableDouble => newMethod(flavour, { fallbackMockImplementation });
    if (existing === undefined) return method().proxy;
    if (!decorates) throw badInput(entry, name, "no function", existing, `Write ${name}().mockImplementation(fn).`);
    if (!isRunnerSpy(existing)) throw badInput(entry, name, "a spy", existing, `Write ${name}(vi.fn(fn)).`);
    if ("calledWith" in existing) return existing;

    const fallback = fallbackMockImplementation ?? runnerSpy.implementationOf(existing);
    let uses = 0;
    const calledWith = calledWithFor(flavour, existing, method, fallback, () => uses === 1);
    return Object.assign(existing, { calledWith: (...args: unknown[]): unknown => (uses++, calledWith(...args)) });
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
    mockClear: createClearOrReset("clear", "mockClear"),
    mockReset: createClearOrReset("reset", "mockReset"),
    stub: () => make({ forgets: true }, {}),
  };
}
