// Which files are tests or their helpers. Only what is written in those is reported.
import { posix } from "node:path";
import { usesStubs } from "../fakes/words";

export function isTypeScript(file: string): boolean {
  return /\.(tsx|[cm]?ts)$/.test(file) && !/\.d\.(\w+\.)?[cm]?ts$/.test(file);
}

export function declaresTests(text: string): boolean {
  return /^\s*(await |void )?(describe|it|test)\b[\w.]*[(`]/m.test(text);
}

/** Whether a runner starts it. Any other test code serves the tests that import it. */
export function isTestFile({ fileName, text }: { fileName: string; text: string }): boolean {
  if (/[._-](test|spec)\.\w+$/.test(fileName)) return true;
  // A helper may declare tests too, inside a function.
  return /^(await |void )?(describe|it|test)\b[\w.]*[(`]/m.test(text);
}

const HELPERS =
  /[._-](test|spec|mocks?|fakes?|stubs?|fixtures?)\.\w+$|(^|\/)(__\w+__|tests?|specs?|testing|e2e|mocks?|fakes|fixtures|test-?(utils?|helpers?))(\/|\.\w+$)/i;

/** Whether a file that a test imports is a helper of tests, by its name or by the stubs that it makes. */
export function isTestCode(file: string, start: string, textOf: () => string): boolean {
  if (!isTypeScript(file) || file.includes("/node_modules/")) return false;
  return HELPERS.test(posix.relative(start, file)) || usesStubs(textOf());
}
