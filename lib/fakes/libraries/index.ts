import { bun } from "./bun";
import { jasmine } from "./jasmine";
import { jestLibrary } from "./jest";
import type { StubBehaviour, Library, CallMeaning, ModuleMockTraits } from "./library";
import { nodeTest } from "./node-test";
import { globalSinon, sinon } from "./sinon";
import { partialMocks, testquad } from "./testquad";
import { vitest } from "./vitest";

export type { StubBehaviour, CallMeaning, ModuleMockTraits };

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

const LIBRARIES = [
  language,
  rxjs,
  jestWhen,
  jestLibrary,
  vitest,
  bun,
  nodeTest,
  jasmine,
  sinon,
  globalSinon,
  testquad,
  partialMocks,
];

const FUNCTIONS = new Map(
  LIBRARIES.flatMap(({ modules, functions }) =>
    modules.flatMap((module) =>
      Object.entries(functions).map(([path, meaning]) => [`${module} ${path}`, meaning] as const),
    ),
  ),
);

/** @param module Where the first name of the path was imported from, or "" for a global. */
export function meaningOf(module: string, path: string): CallMeaning | undefined {
  return FUNCTIONS.get(`${module} ${path}`);
}

/** Stub methods are recognised by name, because a stub's type is often `any` or missing. */
export const STUB_METHODS: ReadonlyMap<string, { readonly behaviour: StubBehaviour; readonly isAmbiguous: boolean }> =
  new Map(
    LIBRARIES.flatMap(({ methods = {}, hasAmbiguousMethodNames: isAmbiguous = false }) =>
      Object.entries(methods).map(([path, behaviour]) => [path, { behaviour, isAmbiguous }] as const),
    ),
  );

export const PROPERTY_SETTERS = new Map(LIBRARIES.flatMap(({ setters = {} }) => Object.entries(setters)));

/** These types are recognised by name too, because the runner's types may not be installed. */
export const WRAPPER_TYPES: ReadonlySet<string> = new Set(LIBRARIES.flatMap(({ wrappers = [] }) => wrappers));

export const STUB_TYPES: ReadonlySet<string> = new Set(LIBRARIES.flatMap(({ stubTypes = [] }) => stubTypes));

export const PARAMETER_TYPES = new Map(
  LIBRARIES.flatMap(({ modules: [module], parameterTypes = {} }) =>
    Object.entries(parameterTypes).map(([name, path]) => [name, { module, path }] as const),
  ),
);

export const STUB_MARKER_MEMBERS: readonly string[] = LIBRARIES.flatMap(
  ({ stubMarkerMember }) => stubMarkerMember ?? [],
);

export function usesStubs(text: string): boolean {
  return LIBRARIES.some(({ usage }) => usage?.test(text));
}

/** The names that start an assertion. An assertion's arguments are not fakes. */
export const ASSERTIONS: ReadonlySet<string> = new Set(["expect", "expectAsync", "assert"]);

/** The functions whose callback is a test or a block of tests. */
export const TEST_BLOCKS: ReadonlySet<string> = new Set([
  "describe",
  "it",
  "test",
  "fdescribe",
  "fit",
  "xdescribe",
  "xit",
  "suite",
  "context",
  "specify",
]);
