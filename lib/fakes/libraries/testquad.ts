import type { Library } from "./library";

export const testquad: Library = {
  modules: ["testquad"],
  functions: {
    mock: { kind: "typed", infers: true },
    "mock.strict": { kind: "typed", infers: true },
    "mock.deep": { kind: "typed", infers: true },
    "mock.data": { kind: "typed", infers: true },
    "mock.of": { kind: "partOfInstance" },
    "mock.from": { kind: "partOf" },
    "mock.class": { kind: "class" },
    "mock.exports": { kind: "exports" },
    override: { kind: "partOf" },
    spy: { kind: "stub", behaviour: "implementation" },
    "spy.copying": { kind: "stub", behaviour: "implementation" },
    cases: { kind: "stub", behaviour: "implementation" },
    when: { kind: "stub", behaviour: "implementation", skip: 1 },
    returns: { kind: "stub", behaviour: "returns" },
    resolves: { kind: "stub", behaviour: "resolves" },
    rejects: { kind: "stub", behaviour: "rejects" },
    returnsThis: { kind: "stub", behaviour: "returnsThis" },
    throws: { kind: "stub", behaviour: "nothing" },
  },
  wrappers: ["MockLiteral"],
  usage: /from ["']testquad/,
};

/** Libraries that, like testquad, build a mock from some of a type's members. */
export const partialMocks: Library = {
  modules: [
    ...["jest-mock-extended", "vitest-mock-extended"].flatMap((name) => [name, `testquad/${name}`]),
    "@golevelup/ts-jest",
    "@golevelup/ts-vitest",
    "@total-typescript/shoehorn",
  ],
  functions: {
    mock: { kind: "typed", infers: true },
    mockDeep: { kind: "typed", infers: true },
    createMock: { kind: "typed", infers: true },
    fromPartial: { kind: "typed", infers: true },
  },
  methods: { calledWith: "nothing" },
  wrappers: ["MockProxy", "DeepMockProxy", "DeepMocked", "DeepPartial", "PartialDeep"],
};
