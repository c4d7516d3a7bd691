import { withBehaviour, type Library, membersOf } from "./library";

/** Its stub type has the same name as Jest's, so that is not repeated here. */
export const nodeTest: Library = {
  modules: ["node:test"],
  functions: membersOf(["mock", "(context).mock"], {
    fn: { kind: "stub", behaviour: "implementation" },
    method: { kind: "member", thirdArgument: "method" },
    getter: { kind: "member", thirdArgument: "getter" },
    setter: { kind: "member", thirdArgument: "accessor" },
    property: { kind: "member", thirdArgument: "fake" },
    module: { kind: "mockModule", exportsIn: ["namedExports", "exports"], mayBeDefault: true },
  }),
  methods: withBehaviour("implementation", ["mock.mockImplementation", "mock.mockImplementationOnce"]),
  hasAmbiguousMethodNames: true,
  parameterTypes: { TestContext: ["(context)"], MockTracker: ["mock"] },
  usage: /from ["']node:test["']/,
};
