import { type Library, membersOf } from "./library";

/** Vitest's stubs have the same methods and type names as Jest's, so those are not repeated here. */
export const vitest: Library = {
  modules: ["", "vitest"],
  functions: membersOf(["vi", "vitest"], {
    fn: { kind: "stub", behaviour: "implementation" },
    mocked: { kind: "typed" },
    mockObject: { kind: "typed" },
    spyOn: { kind: "member", thirdArgument: "accessor" },
    stubGlobal: { kind: "global" },
    hoisted: { kind: "callback" },
    mock: { kind: "mockModule", mayBeDefault: false },
    doMock: { kind: "mockModule", mayBeDefault: false },
    importActual: { kind: "module", isReal: true, isAsync: true },
    importMock: { kind: "module", isReal: true, isAsync: true },
  }),
};
