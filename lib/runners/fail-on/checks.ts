import { registry } from "../../history/registry";
import { withCallerStack, badInput } from "../../printing/errors";
import { isLiteral } from "../../values/kind";

export interface Checks {
  /** A call matched no case, or a strict mock threw on a read, and the error never reached the runner. */
  caughtErrors?: boolean | undefined;
  /** A stub that was made in the test's own body was never used. */
  unusedStubs?: boolean | undefined;
}

/**
 * The part of a `RunnerAdapter` that takes `failOn`'s checks. `hold` applies them, or returns the reason why it cannot.
 */
export interface ChecksReceiver {
  hold(checks: Checks): string | undefined;
}

const NAMES: PropertyKey[] = ["caughtErrors", "unusedStubs"];

/**
 * Fails a test that would pass although its mocks saw something wrong. In a test or a `beforeEach`, it applies to that
 * test. Elsewhere it applies to the file, or the `describe` around it. An option that is left out stays as it was.
 *
 * @example
 * failOn({ caughtErrors: true, unusedStubs: true });
 */
export function failOn(checks: Checks): void {
  const advice = "Write failOn({ caughtErrors: true, unusedStubs: true }).";
  if (!isLiteral(checks) || Array.isArray(checks))
    throw badInput(failOn, "failOn", "an object of options", checks, advice);
  const given = Object.entries(checks).filter(([name, value]) => {
    if (!NAMES.includes(name)) throw badInput(failOn, "failOn", "caughtErrors or unusedStubs", name, advice);
    if (value === undefined || typeof value === "boolean") return value !== undefined;
    throw badInput(failOn, "failOn", `true or false for ${name}`, value, advice);
  });
  const refusal = (registry.runner as unknown as ChecksReceiver).hold(Object.fromEntries(given));
  if (refusal) throw withCallerStack(new Error(`failOn() ${refusal}`), failOn);
}
