import { withBehaviour, type Library } from "./library";

export const jasmine: Library = {
  modules: [""],
  functions: {
    // The function after the spy's name runs only with `callThrough`.
    "jasmine.createSpy": { kind: "stub", behaviour: "nothing" },
    "jasmine.createSpyObj": { kind: "stubs" },
    spyOn: { kind: "member", thirdArgument: "accessor" },
    spyOnProperty: { kind: "member", thirdArgument: "property" },
    spyOnAllFunctions: { kind: "typed" },
  },
  methods: {
    ...withBehaviour("returns", ["and.returnValue", "and.returnValues"]),
    "and.resolveTo": "resolves",
    "and.rejectWith": "rejects",
    "and.callFake": "implementation",
    ...withBehaviour("nothing", ["and.callThrough", "and.stub", "and.throwError", "withArgs"]),
  },
  wrappers: ["SpyObj"],
  stubTypes: ["Spy"],
  stubMarkerMember: "and",
  usage: /\bjasmine\s*\.createSpy/,
};
