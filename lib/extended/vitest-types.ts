import type { Mock } from "vitest";
import type { MatchersOrLiterals } from "./types";

/** A spy that can also be stubbed for some arguments. */
export interface CalledWithMock<Result, Args extends any[]> extends Mock<(...args: Args) => Result> {
  calledWith: (...args: Args | MatchersOrLiterals<Args>) => Mock<(...args: Args) => Result>;
}

type Spied<T> = {
  [K in keyof T]: T[K] extends (...args: infer Args) => infer Result ? T[K] & CalledWithMock<Result, Args> : T[K];
};
type DeeplySpied<T> = {
  [K in keyof T]: T[K] extends (...args: infer Args) => infer Result
    ? T[K] & CalledWithMock<Result, Args>
    : T[K] & DeeplySpied<T[K]>;
};
export type SpiedThroughFunctions<T> = {
  [K in keyof T]: T[K] extends (...args: infer Args) => infer Result
    ? CalledWithMock<Result, Args> & DeepMockProxy<T[K]>
    : DeepMockProxy<T[K]>;
};

/** A `T` whose methods are spies. */
export type MockProxy<T> = Spied<T> & T;
/** A `T` whose methods are spies, at any depth. */
export type DeepMockProxy<T> = DeeplySpied<T> & T;

export interface MockOpts {
  deep?: boolean;
  useActualToJSON?: boolean;
  fallbackMockImplementation?: (...args: any[]) => any;
}
