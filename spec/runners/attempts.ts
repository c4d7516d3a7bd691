// Runs code as a test of its own, inside a real one. spec/consumers/explanations.mjs reads whole runs of each runner.
import "#set-up";
import { registry } from "../../lib/history/registry";
import { Attempt, hold, logOf } from "../../lib/runners/attempt";

export function newAttempt(checks = {}, test = {}) {
  const fileErrors = [];
  const facts = { name: "it", isInverted: false, isInBody: () => true, failFile: (error) => fileErrors.push(error) };
  return Object.assign(new Attempt({ ...facts, ...test }, [checks]), { fileErrors });
}

/** Runs `body` while these attempts are the running ones. Gives what it threw, in a list. */
export function during(attempts, body, isCrowded = false) {
  const real = { witness: registry.runner.witness, hold: registry.runner.hold };
  registry.runner.witness = () => logOf(attempts, isCrowded);
  registry.runner.hold = (checks) => hold(checks, attempts, new WeakMap(), {});
  try {
    body();
    return [];
  } catch (error) {
    return [error];
  } finally {
    Object.assign(registry.runner, real);
  }
}

function linesIn(text) {
  return text ? text.replace(/^In this test:\n {2}/, "").split("\n  ") : [];
}

export const withoutSites = (text) => text.replace(/ \((read|called|stubbed) at [^)]*\)/g, "");

/** The lines under a test with this body, which fails with its own error or else with these. They name no site. */
export function linesOf(body, ...errors) {
  const attempt = newAttempt();
  return linesIn(withoutSites(attempt.failed([...during([attempt], body), ...errors])));
}

/** Starts such a test at the caller's own depth. Call what it gives to fail it, and get its lines. */
export function begin(test = {}) {
  const [attempt, { witness }] = [newAttempt({}, test), registry.runner];
  registry.runner.witness = () => attempt.log;
  return (error = new Error("wrong")) => {
    registry.runner.witness = witness;
    return linesIn(attempt.failed([error]));
  };
}

export function caught(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}
