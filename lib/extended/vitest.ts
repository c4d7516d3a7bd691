import type { Mock } from "vitest";
import "../runners/set-up/vitest";
import { isObject } from "../values/brand";
import { apiFor } from "./api";
import { extendedOf, MARK } from "./mode";
import type { CalledWithMock, DeepMockProxy, MockProxy, MockOpts, SpiedThroughFunctions } from "./vitest-types";
import type { Configuration, DeepPartial } from "./types";

export type { CalledWithMock, DeepMockProxy, MockProxy, MockOpts } from "./vitest-types";
export * from "./matchers";
export type { GlobalConfig, MatcherFn, MatcherLike, MatchersOrLiterals } from "./types";

/** Compares by identity. A supplied literal equals the mock that a read returns for it. */
const equals = (expected: unknown, actual: unknown): boolean =>
  expected === actual || (isObject(expected) && extendedOf(actual)?.members.target === expected);
const api = apiFor({ spyName: "vi.fn()", keepsFallback: true, reachesLiterals: false, equals }, true);

export const VitestMockExtended: Configuration = api.configuration;

/** A mock whose unset members are spies. */
export const mock: <T, Result extends MockProxy<T> & T = MockProxy<T> & T>(
  members?: DeepPartial<T>,
  options?: MockOpts,
) => Result = api.mock;

/** A mock whose unset members are spies, at any depth. */
export const mockDeep: {
  <T>(
    options: { funcPropSupport?: true; fallbackMockImplementation?: MockOpts["fallbackMockImplementation"] },
    members?: DeepPartial<T>,
  ): SpiedThroughFunctions<T> & T;
  <T>(members?: DeepPartial<T>): DeepMockProxy<T>;
} = api.mockDeep;

export const mockFn: <
  F,
  Args extends any[] = F extends (...args: infer Own) => any ? Own : any[],
  Result = F extends (...args: any) => infer Own ? Own : any,
>(
  spy?: F,
) => CalledWithMock<Result, Args> & F = api.mockFn;

export const calledWithFn: <Result, Args extends any[]>(options?: {
  fallbackMockImplementation?: (...args: Args) => Result;
  mock?: Mock<(...args: Args) => Result | undefined>;
}) => CalledWithMock<Result, Args> = api.calledWithFn;

export const mockClear: (mock: any) => any = api.mockClear;
export const mockReset: (mock: any) => any = api.mockReset;
export const stub: <T extends object>() => T = api.stub;

export function isMockObject<T>(value: T): value is MockProxy<T> {
  return isObject(value) && MARK in value;
}

/** Returns the value itself, typed as a mock. */
export function mocked<T>(value: T, deep?: false): ReturnType<typeof mock<T>>;
export function mocked<T>(value: T, deep: true): DeepMockProxy<T>;
export function mocked(value: unknown): unknown {
  return value;
}

/** Returns the function itself, typed as a spy. */
export function mockedFn<F>(fn: F): ReturnType<typeof mockFn<F>> {
  return fn as never;
}
