// What a rule finds must not depend on how the code is spelt or laid out.
import { lintProject } from "./other-project";
import { run } from "./tester";

run(
  "no-misplaced-matcher",
  [
    "type Wanted = Argument<number>; function take(matcher: Wanted) {} take(Arg.any());",
    "import { Argument as Matcher } from 'testquad'; function take(value?: number | Matcher<number>) {} take(Arg.any());",
    "interface Query { id: Argument<number> } function take(query: Query, all: Argument<number>[]) {} take({ id: Arg.any() }, [Arg.any()]);",
    "function take(a: object, b: {}, c: any) {} take(Arg.any(), Arg.any(), Arg.any());",
  ],
  [
    ["function take(kind: 'Argument' | 'Option') {} take(Arg.any());", "real"],
    ["{ class Argument { name = ''; } function take(argument: Argument) {} take(Arg.any()); }", "real"],
    ["function take(query: { id: number; by: Argument<number> }) {} take({ id: Arg.any(), by: Arg.any() });", "real"],
    ["mock<{ make(): Argument<number> }>({ make: returns(Arg.any()) });", "result"],
  ],
);

const unbound = "unboundWithoutThisAnnotation";
run(
  "unbound-method",
  [
    "vi\n  .mocked(m.save); vi /* typed */.isMockFunction(m.save); vi?.when(m.save); (jest as any).mocked!(m.save);",
    "(expect as any)(m.save).toBe(m.save);",
  ],
  [["other.mocked(m.save); other.expect(m.save); vi[mocked](m.save); this.mocked(m.save);", ...Array(4).fill(unbound)]],
);

describe("a function is ours by the package that holds it", () => {
  const code = `import { Arg } from "testquad"; import { returns } from "alias/dist"; returns(Arg.any());`;
  const library = { "a.ts": code, "node_modules/alias/dist/index.d.ts": "export function returns(value: 1): void;" };

  it.each([
    [{ "node_modules/alias/package.json": `{ "name": "testquad" }` }, 1],
    [{ "node_modules/alias/package.json": `{ "name": "testtriple" }` }, 0],
    [{}, 0],
  ])("%j gives %i reports", (files, count) => {
    expect(lintProject({ ...library, ...files }, { rule: "no-misplaced-matcher" })).toHaveLength(count);
  });
});
