import assert from "node:assert";
import { readFileSync } from "node:fs";
import ts from "typescript";

export const SOURCE = readFileSync(new URL("scenario.ts", import.meta.url), "utf8");
export const COMPILED = ts.transpileModule(SOURCE, {
  compilerOptions: { module: "es2022", target: "es2022" },
}).outputText;

const NAMES = [...SOURCE.matchAll(/"((?:passes|fails) [^"]+)"\(/g)].map(([, name]) => name);
const REASONS = ["db.open('b') matches no case", "Expected save at least 1 time", "did not get call 1"];

/** Checks a runner's report. `passed` and `failed` match how it begins the line of such a test. */
export function checkReport({ output }, passed, failed) {
  const reported = (mark, name) => new RegExp(`^\\s*(?:${mark.source}).*${name}`, "m").test(output);
  const verdicts = NAMES.map((name) => [
    name,
    reported(failed, name) ? "fails" : reported(passed, name) ? "passes" : "not reported",
  ]);
  const wrong = verdicts.filter(([name, verdict]) => !name.startsWith(verdict));
  const unsaid = REASONS.filter((reason) => !output.includes(reason));
  const hidden = output.includes("is not set on this strict mock");
  assert(
    NAMES.length && !wrong.length && !unsaid.length && !hidden,
    `${JSON.stringify({ wrong, unsaid, hidden })}\n${output}`,
  );
}

export function checkDangling({ ok, output }) {
  assert(!ok && output.includes("Expected save 0 times"), `A dangling check did not fail the run:\n${output}`);
}
