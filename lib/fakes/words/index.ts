import { jest } from "./jest";
import type { Behaviour, Library, Meaning } from "./meaning";
import { partialMocks, testquad } from "./testquad";
import { vitest } from "./vitest";

export type { Behaviour, Meaning };

const language: Library = {
  modules: [""],
  functions: {
    "Promise.resolve": { kind: "promise" },
    "Promise.reject": { kind: "rejection" },
    "Object.freeze": { kind: "typed" },
    "Object.assign": { kind: "assign" },
    structuredClone: { kind: "typed" },
    require: { kind: "module", isReal: false, isAsync: false },
  },
  wrappers: ["Partial", "Required", "Readonly", "Pick", "Omit"],
};

const rxjs: Library = {
  modules: ["rxjs"],
  functions: { of: { kind: "observable" }, BehaviorSubject: { kind: "observable" } },
};

const jestWhen: Library = {
  modules: ["jest-when"],
  functions: { when: { kind: "typed" } },
  methods: {
    calledWith: "nothing",
    expectCalledWith: "nothing",
    defaultReturnValue: "returns",
    defaultResolvedValue: "resolves",
  },
};

const LIBRARIES = [language, rxjs, jestWhen, jest, vitest, testquad, partialMocks];

const FUNCTIONS = new Map(
  LIBRARIES.flatMap(({ modules, functions }) =>
    modules.flatMap((module) =>
      Object.entries(functions).map(([path, meaning]) => [`${module} ${path}`, meaning] as const),
    ),
  ),
);

/** @param module Where the first name of the path was imported from, or "" for a global. */
export function meaningOf(module: string, path: string): Meaning | undefined {
  return FUNCTIONS.get(`${module} ${path}`);
}

/** A stub's type is often `any` or missing, so its methods are known by name. */
export const METHODS: ReadonlyMap<string, Behaviour> = new Map(
  LIBRARIES.flatMap(({ methods = {} }) => Object.entries(methods)),
);

/** So are these types, since the tests need not have the runner's. */
export const WRAPPERS: ReadonlySet<string> = new Set(LIBRARIES.flatMap(({ wrappers = [] }) => wrappers));

/** The types of a stub. Their argument stands for the real function if it is a function's type. */
export const STUB_TYPES: ReadonlySet<string> = new Set(["Mock", "MockInstance", "SpyInstance"]);

/** A member that the type of every stub has. */
export const STUB_MARK = "mockImplementation";

/** The functions whose callback is a test or a block of tests. */
export const BLOCKS: ReadonlySet<string> = new Set([
  "describe",
  "it",
  "test",
  "fdescribe",
  "fit",
  "xdescribe",
  "xit",
  "suite",
]);
