import fc from "fast-check";
import { awkwardOr } from "../pool";
import { isJest, outcomeOf } from "../support";

export const value = awkwardOr(0, 1, "a", undefined, [1], { a: 1 });
export const args = fc.array(value, { maxLength: 2 });

const VALUE_VERBS = ["mockReturnValue", "mockResolvedValue", "mockRejectedValue"];
export const stubbingVerb = fc.constantFrom(
  ...[...VALUE_VERBS, "mockImplementation"].flatMap((verb) => [verb, `${verb}Once`]),
);

const IMPLEMENTATIONS = [
  (...given) => given,
  async (first) => first,
  (first) => {
    throw first;
  },
];

export function stub(fn, verb, given) {
  return fn[verb](verb.startsWith("mockImplementation") ? IMPLEMENTATIONS[String(given).length % 3] : given);
}

/** What a call gives, with a promise's outcome in place of the promise. */
export async function outcomeOfCall(call) {
  const outcome = outcomeOf(call);
  return outcome.gave instanceof Promise ? (await Promise.allSettled([outcome.gave]))[0] : outcome;
}

const MATCHERS = [
  ["toHaveBeenCalled"],
  ["toHaveBeenCalledTimes", 1],
  ["toHaveBeenCalledWith", 1],
  ["toHaveBeenLastCalledWith"],
  ["toHaveBeenNthCalledWith", 2, "a"],
  ["toHaveReturned"],
  ["toHaveReturnedTimes", 1],
  ["toHaveReturnedWith", 1],
  ["toHaveLastReturnedWith", undefined],
  ["toHaveNthReturnedWith", 2, 0],
  ...(isJest
    ? []
    : [
        ["toHaveBeenCalledOnce"],
        ["toHaveBeenCalledExactlyOnceWith"],
        ["toHaveResolved"],
        ["toHaveResolvedTimes", 1],
        ["toHaveResolvedWith", 1],
        ["toHaveLastResolvedWith", undefined],
        ["toHaveNthResolvedWith", 2, 0],
      ]),
];

/** All that a test can see of a spy. */
export function viewOf(fn) {
  const { calls, lastCall, results, settledResults, contexts, instances } = fn.mock;
  // `vi.fn` takes a library's promise for a fulfilled value, where we refuse to say.
  const canSettle = !isJest && results.every(({ value }) => !value?.then || value instanceof Promise);
  const matchers = MATCHERS.filter(([name]) => canSettle || !name.includes("Resolved"));
  return {
    calls,
    lastCall,
    results: results.map(({ type, value }) => [type, value instanceof Promise ? "a promise" : value]),
    settled: canSettle ? settledResults.map((result) => ({ ...result })) : [],
    selves: [contexts, instances].map((list) => list.map((self) => typeof self)),
    verdicts: matchers.map(([name, ...expected]) => "gave" in outcomeOf(() => expect(fn)[name](...expected))),
  };
}
