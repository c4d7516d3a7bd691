import type { Double } from "../history/double";

const RESULT_TYPES = { returned: "return", threw: "throw", running: "incomplete" };

/** The members by which Jest and Vitest know a spy and read its calls. */
export const RUNNER_VIEW = new Map<PropertyKey, (double: Double) => unknown>([
  ["_isMockFunction", () => true],
  ["getMockName", (double) => () => double.path()],
  // Jest calls this, unasked, on any spy that it finds on the global object.
  ["mockClear", (double) => () => double.clear()],
  ["mock", mockState],
]);

export function mockState(double: Double): Record<string, unknown> {
  const calls = double.calls((call) => call);
  const contexts = calls.map((call) => call.thisValue);
  return {
    calls: calls.map((call) => call.args),
    lastCall: calls.at(-1)?.args,
    results: calls.map(({ outcome, value }) => ({ type: RESULT_TYPES[outcome], value })),
    contexts,
    instances: contexts,
    invocationCallOrder: calls.map((call) => call.order),
  };
}
