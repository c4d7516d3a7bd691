import type { jest } from "@jest/globals";
import type { MatchersOrLiterals } from "./types";

export type FunctionLike = (...args: any) => any;

/** A spy that can also be stubbed for some arguments. */
export interface CalledWithMock<F extends FunctionLike> extends jest.Mock<F> {
  calledWith: (...args: [...MatchersOrLiterals<Parameters<F>>]) => jest.Mock<F>;
}

type Spied<T> = {
  [K in keyof T]: T[K] extends (...args: infer Args) => infer Result
    ? T[K] & CalledWithMock<(...args: Args) => Result>
    : T[K];
};
type DeeplySpied<T> = {
  [K in keyof T]: T[K] extends (...args: infer Args) => infer Result
    ? T[K] & CalledWithMock<(...args: Args) => Result>
    : T[K] & DeeplySpied<T[K]>;
};
export type SpiedThroughFunctions<T> = {
  [K in keyof T]: T[K] extends (...args: infer Args) => infer Result
    ? CalledWithMock<(...args: Args) => Result> & DeepMockProxy<T[K]>
    : DeepMockProxy<T[K]>;
};

/** A `T` whose methods are spies. */
export type MockProxy<T> = Spied<T> & T;
/** A `T` whose methods are spies, at any depth. */
export type DeepMockProxy<T> = DeeplySpied<T> & T;
