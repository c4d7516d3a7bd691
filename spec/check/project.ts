// Checks small projects in this process. A line that ends in a comment with a rule's name must get just that finding.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { RULES } from "../../lib/check/finding";
import { check } from "../../lib/cli/check";

export const ROOT = join(__dirname, "../..");
export const COMPILERS = { 6: "typescript", 7: "typescript-7" };
const OPTIONS = { target: "es2022", lib: ["es2022"], module: "preserve", types: [], strict: true, jsx: "preserve" };

const folders = [];
afterAll(() => folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true })));

/** It has TypeScript and these packages, and neither testquad nor a runner. */
export function project(files, { typescript = 7, packages = [], options = {} } = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "testquad-check-")));
  folders.push(folder);
  const place = (name) => (mkdirSync(dirname(join(folder, name)), { recursive: true }), join(folder, name));
  const all = { "package.json": {}, "tsconfig.json": { compilerOptions: { ...OPTIONS, ...options } }, ...files };
  for (const [name, text] of Object.entries(all))
    if (text !== null) writeFileSync(place(name), text.constructor === Object ? JSON.stringify(text) : text);
  if (typescript) symlinkSync(join(ROOT, "node_modules", COMPILERS[typescript]), place("node_modules/typescript"));
  for (const name of packages) symlinkSync(join(ROOT, "node_modules", name), place(`node_modules/${name}`));
  return folder;
}

export function run(cwd, ...args) {
  const env = { ...process.env, NO_COLOR: undefined, GITHUB_WORKSPACE: undefined };
  return spawnSync(process.execPath, [join(ROOT, "dist/cli.cjs"), "check", ...args], { cwd, env, encoding: "utf8" });
}

/** The report, with each file's path from the project. */
export async function reportOn(folder, { paths = ["."], strict = false, skip = [] } = {}) {
  const { report } = await check({ paths: paths.map((each) => join(folder, each)), strict, skip });
  const findings = report.findings.map((each) => ({ ...each, file: relative(folder, resolve(each.file)) }));
  return { ...report, findings };
}

const MARK = new RegExp(`// ((?:${RULES.join("|")}| )+)$`);

/**
 * A test for each case, on each compiler. A case is one test file, or an object of files, in a folder of its own.
 * It gets `head` on its first line, and may import `../world`.
 */
export function cases({ world, head = "", strict = false, ...settings }, all) {
  const filesOf = (code, index) =>
    Object.entries(typeof code === "string" ? { "a.test.ts": head + code } : code).map(([name, text]) => [
      `${index}/${name}`,
      text,
    ]);
  const titled = Object.entries(all).map(([title, code], index) => [title, filesOf(code, index)]);
  const files = { "world.ts": world, ...settings.files, ...Object.fromEntries(titled.flatMap(([, each]) => each)) };

  describe.each(Object.keys(COMPILERS))("on TypeScript %s", (typescript) => {
    let report;
    beforeAll(async () => {
      report = await reportOn(project(files, { ...settings, typescript }), { strict });
      expect(report.skipped).toStrictEqual([]);
    }, 120_000);

    it.each(titled)("%s", (_, own) => {
      const linesOf = ([name, text]) =>
        text.split("\n").map((code, index) => ({ name, line: index + 1, code: code.trim() }));
      const lines = own.flatMap(linesOf);
      const found = lines.flatMap(({ name, line, code }) =>
        report.findings
          .filter((each) => each.file === name && each.line === line)
          .map(({ rule }) => `${rule}: ${code}`),
      );
      const expected = lines.flatMap(
        ({ code }) =>
          MARK.exec(code)?.[1]
            .split(" ")
            .map((rule) => `${rule}: ${code}`) ?? [],
      );
      expect(found).toStrictEqual(expected);
    });
  });
}
