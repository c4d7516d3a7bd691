// Many small test files in one project, which is converted once by each compiler.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { addedErrors, project } from "./project";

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
  const runOn = (typescript) => (runs[typescript] ??= run(typescript));
  const run = async (typescript) => {
    const made = project(
      { "world.ts": WORLD, ...files, ...codes },
      { typescript, options, packages: ["vitest", "@jest"] },
    );
    const errors = typescript === 7 && made.errors();
    const report = await made.convert();
    return { ...made, report, before: errors, texts: Object.keys(codes).map(made.read) };
  };

  it("TypeScript 7 makes the same edits as 6, and finds the same places", async () => {
    const placesIn = ({ report }) =>
      report.findings.map(({ file, line, column, kind }) => `${file}:${line}:${column} ${kind}`);
    const [native, classic] = [await runOn(7), await runOn(6)];
    expect(native.texts).toStrictEqual(classic.texts);
    expect(placesIn(native)).toStrictEqual(placesIn(classic));
  }, 120_000);

  it("no type error is added", async () => {
    const { before, errors } = await runOn(7);
    expect(addedErrors(before, errors())).toStrictEqual([]);
  });

  it("a second run changes nothing, and finds what the first left", async () => {
    const { report, convert } = await runOn(7);
    const { changed, findings, skipped } = await convert();
    expect([changed, skipped]).toStrictEqual([[], report.skipped]);
    expect(findings).toStrictEqual(report.findings.filter(({ kind }) => kind !== "unchecked"));
  });

  return function add(code, output = code, ...findings) {
    const name = `${Object.keys(codes).length}.test.ts`;
    codes[name] = head + code;
    it(
      JSON.stringify(code).slice(1, -1),
      async () => {
        const { read, report } = await runOn(6);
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
