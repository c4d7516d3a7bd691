// What a program is run on. Each subject is built twice: as it is, and with our doubles.
import * as extended from "#extended";
import { Arg, cases, mock, rejects, resolves, returns, spy, throws, when } from "testquad";
import { Substitute } from "testquad/substitute";

const same = (value) => value;

/** Functions that pass a value on in each way there is. */
export const FUNCTIONS = {
  gives: (value) => () => value,
  echoes: () => (first) => first,
  givesThis: () =>
    function () {
      return this;
    },
  throws: (value) => () => {
    throw value;
  },
  async: (value) => async () => value,
  slow: (value) => async (first) => (await first, await 0, value),
  fails: (value) => async () => {
    throw value;
  },
  failsLater: (value) => () => new Promise((_, reject) => void Promise.resolve().then(() => reject(value))),
  sharesFailure(value) {
    let shared;
    return () => (shared ??= Promise.reject(value));
  },
  callsBack: (value) => (_, callback) => callback(value),
  hasMembers: (value) => Object.assign(() => value, { value, method: () => value }),
  isClass: (value) =>
    class {
      static value = value;
      constructor(first) {
        this.first = first;
      }
    },
};

/** The ways to put a double over a function. */
export const OVER_FUNCTIONS = {
  spy,
  "spy.copying": spy.copying,
  "spy(spy)": (fn) => spy(spy(fn)),
  cases: (fn) => cases(when([Arg.all()], fn)),
  mock,
  "mock(spy)": (fn) => mock(spy(fn)),
};

/** Each behaviour, and the function that it stands for. */
export const BEHAVIOURS = {
  returns: [returns, (value) => () => value],
  resolves: [resolves, (value) => () => Promise.resolve(value)],
  rejects: [rejects, (value) => () => Promise.reject(value)],
  throws: [throws, FUNCTIONS.throws],
  mockResolvedValue: [(value) => spy().mockResolvedValue(value), (value) => () => Promise.resolve(value)],
  mockRejectedValue: [(value) => spy().mockRejectedValue(value), (value) => () => Promise.reject(value)],
};

export const OBJECTS = {
  literal: (value, method) => ({
    value,
    method,
    get computed() {
      return this.value;
    },
  }),
  instance(value, method) {
    class Service {
      #value = value;
      value = value;
      method(...args) {
        return Reflect.apply(method, undefined, args);
      }
      get computed() {
        return this.#value;
      }
    }
    return new Service();
  },
};

const mimicking = (real) => [Substitute.for()].map((sub) => (sub.mimick(real), sub))[0];

/**
 * The ways to put a double over an object, and what a program may do to it: "own" writes reach the object, "apart"
 * ones stay on the double, and "read" only reads and calls the members that it has.
 */
export const OVER_OBJECTS = {
  mock: [mock, "own"],
  "mock(mock)": [(object) => mock(mock(object)), "own"],
  "mock.from": [mock.from, "apart"],
  mimick: [mimicking, "read"],
  "a member of an extended mock": [(object) => extended.mockDeep({ object }).object, "read"],
};

/** @param isDouble Whether to build it with our doubles. */
export function build([kind, ...names], value, isDouble) {
  if (kind === "behaviour") return { subject: BEHAVIOURS[names[0]][isDouble ? 0 : 1](value) };
  const fn = FUNCTIONS[names[0]](value);
  if (kind === "function") return { subject: (isDouble ? OVER_FUNCTIONS[names[1]] : same)(fn) };
  const object = OBJECTS[names[1]](value, fn);
  const [over, access] = OVER_OBJECTS[names[2]];
  return { subject: (isDouble ? over : same)(object), object, access };
}
