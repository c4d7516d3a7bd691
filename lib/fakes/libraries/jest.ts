import { type StubBehaviour, type Library, membersOf } from "./library";

const STUBBING: [string, StubBehaviour][] = [
  ["mockImplementation", "implementation"],
  ["mockReturnValue", "returns"],
  ["mockResolvedValue", "resolves"],
  ["mockRejectedValue", "rejects"],
];

/** This cannot be named `jest`: a Jest test may load the lint plugin, and there that name is already declared. */
export const jestLibrary: Library = {
  modules: ["", "@jest/globals"],
  functions: membersOf(["jest"], {
    fn: { kind: "stub", behaviour: "implementation" },
    mocked: { kind: "typed" },
    spyOn: { kind: "member", thirdArgument: "accessor" },
    replaceProperty: { kind: "member", thirdArgument: "fake" },
    mock: { kind: "mockModule", mayBeDefault: true },
    doMock: { kind: "mockModule", mayBeDefault: true },
    unstable_mockModule: { kind: "mockModule", mayBeDefault: false },
    requireActual: { kind: "module", isReal: true, isAsync: false },
    requireMock: { kind: "module", isReal: false, isAsync: false },
    createMockFromModule: { kind: "module", isReal: true, isAsync: false },
  }),
  methods: {
    ...Object.fromEntries(
      STUBBING.flatMap(([name, does]) => [name, `${name}Once`].map((each) => [each, does] as const)),
    ),
    withImplementation: "implementation",
    mockReturnThis: "returnsThis",
    mockName: "nothing",
    mockClear: "nothing",
    mockReset: "nothing",
    whenCalledWith: "nothing",
  },
  stubTypes: ["Mock", "MockInstance", "SpyInstance"],
  stubMarkerMember: "mockImplementation",
  usage: /\b(jest|vi)\.(fn|mock|spyOn)\b/,
  wrappers: [
    "Mocked",
    "MockedObject",
    "MockedObjectDeep",
    "MockedFunction",
    "MockedFunctionDeep",
    "MockedFn",
    "MockedClass",
    "MockedShallow",
    "MaybeMocked",
    "MaybeMockedDeep",
    "Spied",
    "SpiedFunction",
    "SpiedClass",
  ],
};
