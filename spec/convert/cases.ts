// Many small test files in one project, which is converted once by each compiler.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { project } from "./project";

export const HEAD = `import { mock } from "testquad";
import { Config, Level, log, pick, type Repo, save, send, type Shape, type User } from "./world";
declare const vi: typeof import("vitest").vi, jest: typeof import("@jest/globals").jest;
`;
const WORLD = readFileSync(join(__dirname, "../eslint/casts/world.ts"), "utf8");

/**
 * Gives a function that adds a case: the code that follows `head`, what that becomes, and then each finding, as the
 * text that it points at and its message. It also adds the tests that hold for every project.
 */
export function cases({ head = HEAD, files = {}, options = {} } = {}) {
  const codes = {};
  const runs = {};
  const runOn = (typescript) => {
    if (runs[typescript]) return runs[typescript];
    const made = project(
      { "world.ts": WORLD, ...files, ...codes },
      { typescript, options, packages: ["vitest", "@jest"] },
    );
    const errors = typescript === 7 && made.errors();
    const report = made.convert();
    return (runs[typescript] = { ...made, report, before: errors, texts: Object.keys(codes).map(made.read) });
  };

  it("TypeScript 7 makes the same edits as 6, and finds the same places", () => {
    const placesIn = ({ report }) =>
      report.findings.map(({ file, line, column, kind }) => `${file}:${line}:${column} ${kind}`);
    expect(runOn(7).texts).toStrictEqual(runOn(6).texts);
    expect(placesIn(runOn(7))).toStrictEqual(placesIn(runOn(6)));
  }, 120_000);

  it("no type error is added", () => {
    const { before, errors } = runOn(7);
    expect(errors().filter((each) => !before.includes(each))).toStrictEqual([]);
  });

  it("a second run changes nothing, and finds what the first left", () => {
    const { report, convert } = runOn(7);
    const { changed, findings } = convert();
    expect(changed).toStrictEqual([]);
    expect(findings).toStrictEqual(report.findings.filter(({ kind }) => kind !== "unchecked"));
  });

  return function add(code, output = code, ...findings) {
    const name = `${Object.keys(codes).length}.test.ts`;
    codes[name] = head + code;
    it(
      JSON.stringify(code).slice(1, -1),
      () => {
        const { read, report } = runOn(6);
        const lines = read(name).split("\n");
        const found = report.findings
          .filter(({ file }) => file === name)
          .sort((a, b) => a.line - b.line || a.column - b.column);
        expect(read(name).replace(head, "")).toBe(output);
        expect(
          found.map(({ line, column, message }, index) => [
            lines[line - 1].slice(column - 1).slice(0, findings[index]?.[0].length),
            message,
          ]),
        ).toStrictEqual(findings.map(([at, message = expect.any(String)]) => [at, message]));
      },
      120_000,
    );
  };
}
