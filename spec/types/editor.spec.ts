import { join } from "node:path";
import { diagnosticsOf, serviceFor } from "./compiler";

const path = join(__dirname, "cases/editing.ts");

function editing(code) {
  const text = `import { Arg, mock, resolves, returns, spy, when } from "testquad";
    import { Substitute } from "testquad/substitute";
    import type { Repo, User } from "./support";
    ${code}`;
  return {
    service: serviceFor([], { [path]: text.replace("|", "") }, { types: [], lib: ["lib.es2022.d.ts"] }),
    cursor: text.indexOf("|"),
  };
}

const USER = ["boss", "greet", "id", "name", "tags"];

it.each([
  ["mock<User>({ | })", USER],
  ["mock<User>({ boss: mock({ boss: mock({ | }) }) })", USER],
  ["mock<User>({ boss: mock.strict({ id: 1, | }) })", ["boss", "greet", "name", "tags"]],
  ["mock<Repo>({ config: { db: { | } } })", ["close", "host", "ping", "port"]],
  ["mock<Repo>({ find: resolves(mock({ | })) })", USER],
  ["mock<Repo>({ filter: returns([{ | }]) })", USER],
  ["mock<Repo>({ save: spy((user) => user.|) })", USER],
  ["mock<Repo>({ save: when([Arg.like({ | })], returns()) })", USER],
  ["Substitute.for<User>().received().|", USER],
])("the editor completes %s", (code, names) => {
  const { service, cursor } = editing(code);
  expect(
    service
      .getCompletionsAtPosition(path, cursor, {})
      .entries.map((entry) => entry.name)
      .sort(),
  ).toStrictEqual(names);
});

it.each([
  [
    "mock<User>({ boss: mock({ boss: mock({ name: 1 }) }) })",
    "name",
    "Type 'number' is not assignable to type 'string'.",
  ],
  ["mock<Repo>({ config: { db: { port: 'x' } } })", "port", "Type 'string' is not assignable to type 'number'."],
  ["mock<Repo>({ find: resolves({ boss: { id: 'x' } }) })", "id", "Type 'string' is not assignable to type 'number'."],
  [
    "mock<User>({ greet: returns(1) })",
    "1",
    "Argument of type 'number' is not assignable to parameter of type 'string'.",
  ],
  [
    "mock<User>({ boss: mock({ nmae: 'x' }) })",
    "nmae",
    "Object literal may only specify known properties, and 'nmae' does not exist in type 'SomeOf<User>'.",
  ],
])("the error in %s is short and points at the wrong member", (code, at, message) => {
  expect(diagnosticsOf(editing(code).service, path)).toMatchObject([{ at, message }]);
});

it.each(["mo|ck", "mock.str|ict", "sp|y", "Arg.li|ke", "Arg.a|ny", "Substitute.f|or"])(
  "the editor shows an example for %s",
  (code) => {
    const { service, cursor } = editing(code);
    expect(service.getQuickInfoAtPosition(path, cursor).tags.map((tag) => tag.name)).toContain("example");
  },
);
