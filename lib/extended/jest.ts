import "../runners/set-up/jest";
import { expect } from "../runners/set-up/jest-api";
import { isUnique } from "../runners/set-up/equality";
import { addOnce } from "../runners/set-up/join";
import { apiFor } from "./api";
import { extendedOf } from "./mode";
import type { CalledWithMock, DeepMockProxy, MockProxy, SpiedThroughFunctions, FunctionLike } from "./jest-types";
import type { Configuration, DeepPartial } from "./types";
import { visiblyEqual } from "./visible-equality";

export type { CalledWithMock, DeepMockProxy, MockProxy } from "./jest-types";
export * from "./matchers";
export type { GlobalConfig, MatcherFn, MatcherLike, MatchersOrLiterals } from "./types";

const api = apiFor({ spyName: "jest.fn()", keepsFallback: false, reachesLiterals: true, equals: visiblyEqual }, false);

// In stored snapshots, jest-mock-extended's deep mocks appear as this text. Its other mocks cannot be printed at all.
addOnce("serializer", () =>
  expect.addSnapshotSerializer({
    test: (value) => typeof value === "object" && extendedOf(value) !== undefined,
    serialize: (value: object, config, indentation, depth, refs, print) =>
      extendedOf(value)!.mode.options.deep
        ? "[MockFunction undefined]"
        : refs.includes(value)
          ? "[Circular]"
          : print(
              Array.isArray(value) ? [...(value as unknown[])] : isUnique(value) ? {} : { ...value },
              config,
              indentation,
              depth,
              [...refs, value],
            ),
  }),
);

export const JestMockExtended: Configuration = api.configuration;

/** A mock whose unset members are spies. */
export const mock: <T, Result extends MockProxy<T> & T = MockProxy<T> & T>(
  members?: DeepPartial<T>,
  options?: { deep?: boolean; fallbackMockImplementation?: (...args: any[]) => any },
) => Result = api.mock;

/** A mock whose unset members are spies, at any depth. */
export const mockDeep: {
  <T>(
    options: { funcPropSupport?: true; fallbackMockImplementation?: ((...args: any[]) => any) | undefined },
    members?: DeepPartial<T>,
  ): SpiedThroughFunctions<T> & T;
  <T>(members?: DeepPartial<T>): DeepMockProxy<T>;
} = api.mockDeep;

export const mockFn: <F extends FunctionLike>() => CalledWithMock<F> & F = api.mockFn;
export const calledWithFn: <F extends FunctionLike>(options?: { fallbackMockImplementation?: F }) => CalledWithMock<F> =
  api.calledWithFn;
export const mockClear: (mock: any) => any = api.mockClear;
export const mockReset: (mock: any) => any = api.mockReset;
export const stub: <T extends object>() => T = api.stub;
