import { printPath, type Step } from "../printing/path";
import { className, MAX_TEXT, print } from "../printing/print";
import { isObject, stateOf } from "../values/brand";
import { kindOf } from "../values/kind";

/** Why two values do not match. Most are never shown, so the text is built only when needed. */
export interface Difference {
  /** The steps to the value that differs, innermost first. */
  steps: Step[];
  explain(): string;
}

export function lazyDifference(explain: () => string): Difference {
  return { steps: [], explain };
}

export function atStep(step: Step, difference: Difference | undefined): Difference | undefined {
  difference?.steps.push(step);
  return difference;
}

/** "argument 1 at tags[1]: expected 'b', got 'c'", for the `subject` "argument 1". */
export function describeDifference(subject: string, difference: Difference): string {
  const path = printPath([...difference.steps].reverse());
  return `${subject}${path && ` at ${path}`}: ${difference.explain()}`;
}

/** "expected 1, got 2", with the reason wherever the two would look the same. */
export function unequal(expected: unknown, actual: unknown): Difference {
  return lazyDifference(() => {
    if (typeof expected === "string" && typeof actual === "string") return explainStrings(expected, actual);
    const [wanted, got] = [print(expected), print(actual)];
    return `expected ${wanted}, got ${got}${wanted === got ? ` (${whyTheyPrintAlike(expected)})` : ""}`;
  });
}

export function otherClass(expected: object, actual: object): Difference {
  return lazyDifference(() => {
    const sameName = className(expected) === className(actual) ? " of the same name" : "";
    return `expected ${print(expected)}, got ${print(actual)} (another class${sameName})`;
  });
}

function whyTheyPrintAlike(value: unknown): string {
  if (typeof value === "symbol") return "another symbol; symbols compare by identity";
  if (!isObject(value)) return "they differ past what is shown";
  const noun = stateOf(value)?.proxy ? "mock" : typeof value === "function" ? "function" : undefined;
  if (noun) return `another ${noun}; ${noun}s compare by identity`;
  return kindOf(value) === "opaque"
    ? "another instance; its state is hidden, so it compares by identity"
    : "another object, compared by identity";
}

function explainStrings(expected: string, actual: string): string {
  let at = 0;
  while (at < expected.length && expected[at] === actual[at]) at++;
  const from = at < MAX_TEXT ? 0 : at - MAX_TEXT / 4;
  const [wanted, got] = [expected.slice(from), actual.slice(from)];
  const [wantedHead, gotHead] = [wanted, got].map((text) => text.slice(0, 2 * MAX_TEXT).normalize("NFKC"));
  const reason = wantedHead === gotHead ? ` (other code points from index ${at})` : "";
  return `${from ? `from index ${from}, ` : ""}expected ${print(wanted)}, got ${print(got)}${reason}`;
}
