import { type Library, membersOf } from "./library";

const stub = { kind: "stub", behaviour: "implementation" } as const;
const spyOn = { kind: "member", thirdArgument: "accessor" } as const;
/** Bun overwrites the exports of a module that is already loaded, and keeps the rest. */
const mockModule = { kind: "mockModule", mayBeDefault: false, mayKeepOthers: true } as const;

/** Bun's stubs have the same methods and type names as Jest's, so those are not repeated here. */
export const bun: Library = {
  modules: ["bun:test"],
  functions: { mock: stub, spyOn, "mock.module": mockModule, ...membersOf(["jest", "vi"], { fn: stub, spyOn }) },
  usage: /from ["']bun:test["']/,
};
