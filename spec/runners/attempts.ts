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

/** The lines under a test with this body, which fails with its own error or else with these. */
export function linesOf(body, ...errors) {
  const attempt = newAttempt();
  const text = attempt.failed([...during([attempt], body), ...errors]);
  return text ? text.replace(/^In this test:\n {2}/, "").split("\n  ") : [];
}

export function caught(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}
