import { type Library, membersOf } from "./library";

const stub = { kind: "stub", behaviour: "implementation" } as const;
const spyOn = { kind: "member", thirdArgument: "accessor" } as const;
/** It overwrites the exports of a module that is loaded already. */
const mockModule = { kind: "mockModule", mayBeDefault: false, mayKeepOthers: true } as const;

/** Its stubs have the methods of Jest's, and its types have their names. */
export const bun: Library = {
  modules: ["bun:test"],
  functions: { mock: stub, spyOn, "mock.module": mockModule, ...membersOf(["jest", "vi"], { fn: stub, spyOn }) },
  usage: /from ["']bun:test["']/,
};
