import { withBehaviour, type Library, membersOf } from "./library";

const functions: Library["functions"] = {
  stub: { kind: "member", thirdArgument: "fake" },
  spy: { kind: "member", thirdArgument: "accessor" },
  replace: { kind: "member", thirdArgument: "fake" },
  replaceGetter: { kind: "member", thirdArgument: "getter" },
  fake: { kind: "stub", behaviour: "implementation" },
  "fake.returns": { kind: "stub", behaviour: "returns" },
  "fake.resolves": { kind: "stub", behaviour: "resolves" },
  "fake.rejects": { kind: "stub", behaviour: "rejects" },
  createStubInstance: { kind: "stubbedInstance" },
  createSandbox: { kind: "library" },
};

export const sinon: Library = {
  modules: ["sinon"],
  functions,
  methods: {
    returns: "returns",
    resolves: "resolves",
    rejects: "rejects",
    callsFake: "implementation",
    returnsThis: "returnsThis",
    ...withBehaviour("nothing", [
      "withArgs",
      "onCall",
      "onFirstCall",
      "onSecondCall",
      "onThirdCall",
      "named",
      "callThrough",
    ]),
    ...withBehaviour("nothing", [
      "throws",
      "returnsArg",
      "resolvesArg",
      "callsArg",
      "callsArgWith",
      "yields",
      "yieldsAsync",
    ]),
  },
  hasAmbiguousMethodNames: true,
  setters: { value: "fake", get: "getter" },
  wrappers: ["SinonStubbedInstance", "SinonStubbedMember", "SinonSpiedInstance"],
  stubTypes: ["SinonStub", "SinonSpy"],
  parameterTypes: { SinonSandbox: [] },
  stubMarkerMember: "callsFake",
  usage: /(from |require\()["']sinon["']/,
};

/** Under Karma, `sinon` is a global. */
export const globalSinon: Library = { modules: [""], functions: membersOf(["sinon"], functions) };
