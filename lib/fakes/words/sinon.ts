import { alike, type Library, membersOf } from "./meaning";

const functions: Library["functions"] = {
  stub: { kind: "member", third: "fake" },
  spy: { kind: "member", third: "accessor" },
  replace: { kind: "member", third: "fake" },
  replaceGetter: { kind: "member", third: "getter" },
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
    ...alike("nothing", ["withArgs", "onCall", "onFirstCall", "onSecondCall", "onThirdCall", "named", "callThrough"]),
    ...alike("nothing", ["throws", "returnsArg", "resolvesArg", "callsArg", "callsArgWith", "yields", "yieldsAsync"]),
  },
  hasCommonMethods: true,
  setters: { value: "fake", get: "getter" },
  wrappers: ["SinonStubbedInstance", "SinonStubbedMember", "SinonSpiedInstance"],
  stubTypes: ["SinonStub", "SinonSpy"],
  parameterTypes: { SinonSandbox: [] },
  stubMark: "callsFake",
  usage: /(from |require\()["']sinon["']/,
};

/** Karma makes it a global. */
export const globalSinon: Library = { modules: [""], functions: membersOf(["sinon"], functions) };
