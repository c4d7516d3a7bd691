// Lints a project that lasts for one test, and so can have its own options and packages.
import { Linter } from "eslint";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import ts from "typescript";
import { configWith } from "./fixing";

const OPTIONS = {
  target: "es2022",
  lib: ["es2023"],
  module: "preserve",
  types: [],
  strict: true,
  paths: { testquad: [join(__dirname, "../../lib/index.ts")] },
};

/** For each of the `linted` files, in order: each report's message, or the text that its fix would leave. */
export function lintProject(
  files,
  { compilerOptions = {}, linted = Object.keys(files).slice(0, 1), rule = "prefer-mock" } = {},
) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "testquad-lint-")));
  try {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    const json = { compilerOptions: { ...OPTIONS, ...compilerOptions } };
    const { fileNames, options } = ts.parseJsonConfigFileContent(json, ts.sys, folder);
    const program = ts.createProgram(fileNames, options, ts.createCompilerHost(options, true));
    const config = configWith({ programs: [program] }, rule);
    return linted.flatMap((name) =>
      new Linter({ cwd: folder })
        .verify(files[name], config, join(folder, name))
        .map(({ message, fix }) =>
          fix ? files[name].slice(0, fix.range[0]) + fix.text + files[name].slice(fix.range[1]) : message,
        ),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
