import { alike, type Library } from "./meaning";

export const jasmine: Library = {
  modules: [""],
  functions: {
    // The function after the spy's name runs only with `callThrough`.
    "jasmine.createSpy": { kind: "stub", behaviour: "nothing" },
    "jasmine.createSpyObj": { kind: "stubs" },
    spyOn: { kind: "member", third: "accessor" },
    spyOnProperty: { kind: "member", third: "property" },
    spyOnAllFunctions: { kind: "typed" },
  },
  methods: {
    ...alike("returns", ["and.returnValue", "and.returnValues"]),
    "and.resolveTo": "resolves",
    "and.rejectWith": "rejects",
    "and.callFake": "implementation",
    ...alike("nothing", ["and.callThrough", "and.stub", "and.throwError", "withArgs"]),
  },
  wrappers: ["SpyObj"],
  stubTypes: ["Spy"],
  stubMark: "and",
  usage: /\bjasmine\s*\.createSpy/,
};
