// Lints and fixes whole files with ESLint itself.
import { Linter } from "eslint";
import { join } from "node:path";
import plugin from "testquad/eslint";
import { parser } from "typescript-eslint";

const folder = join(__dirname, "casts");
const linter = new Linter({ cwd: folder });
export const configWith = (parserOptions, rule = "prefer-mock") => ({
  files: ["**/*.{ts,cts,mts,tsx,js}"],
  languageOptions: { parser, parserOptions: { disallowAutomaticSingleRunInference: true, ...parserOptions } },
  plugins: { testquad: plugin },
  rules: { [`testquad/${rule}`]: "error" },
});
const config = configWith({ project: "tsconfig.json", tsconfigRootDir: folder });

/** Each report as the text that it points at, and its message. */
function reportsIn(code, messages) {
  return messages.map(({ line, column, endLine, endColumn, message }) => [
    code.split("\n")[line - 1].slice(column - 1, line === endLine ? endColumn - 1 : undefined),
    message,
  ]);
}

export function lint(code, file = "case.ts") {
  return reportsIn(code, linter.verify(code, config, join(folder, file)));
}

/** What each report's own fix makes of the code. */
export function fixesOf(code) {
  const messages = linter.verify(code, config, join(folder, "case.ts"));
  return messages.map(({ fix: { range, text } }) => code.slice(0, range[0]) + text + code.slice(range[1]));
}

export function fix(code, file = "case.ts") {
  const { output, messages } = linter.verifyAndFix(code, config, join(folder, file));
  return { output, reports: reportsIn(output, messages) };
}

export const HEAD = `import { mock } from "testquad";
import { Config, Level, log, pick, type Repo, save, send, type Shape, type User } from "./world";
declare const vi: typeof import("vitest").vi, jest: typeof import("@jest/globals").jest;
`;

/** What becomes of code that follows `HEAD`, and then each report that stays. */
export function fixed(code) {
  const { output, reports } = fix(HEAD + code);
  return [output.slice(HEAD.length), ...reports];
}
