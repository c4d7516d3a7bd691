import { alike, type Library, membersOf } from "./meaning";

/** Its stubs' type has the name of Jest's. */
export const nodeTest: Library = {
  modules: ["node:test"],
  functions: membersOf(["mock", "(context).mock"], {
    fn: { kind: "stub", behaviour: "implementation" },
    method: { kind: "member", third: "method" },
    getter: { kind: "member", third: "getter" },
    setter: { kind: "member", third: "accessor" },
    property: { kind: "member", third: "fake" },
    module: { kind: "mockModule", exportsIn: ["namedExports", "exports"], mayBeDefault: true },
  }),
  methods: alike("implementation", ["mock.mockImplementation", "mock.mockImplementationOnce"]),
  hasCommonMethods: true,
  parameterTypes: { TestContext: ["(context)"], MockTracker: ["mock"] },
  usage: /from ["']node:test["']/,
};
