import type { Double } from "../history/double";
import { ExpectedCall, type Mismatch } from "../matching/call";
import { badInput, entered, markAsOurs } from "../printing/errors";
import { printStep } from "../printing/path";
import { MAX_ROWS, printTable } from "../printing/table";
import type { Behaviour, Callable, Merged } from "../types/functions";
import type { AnyFunction } from "../types/overloads";
import type { Mimic, Mimics } from "../types/mimic";
import type { Expected } from "../types/matchers";
import type { Answer, Invocation } from "./answers";
import { answerOf, SpyFunction, spyFunctionOf } from "./spy-function";

/**
 * Each double that a call came through, outermost last. A match or a miss is noted on them all,
 * so a behaviour that several mocks share tells each of its own calls.
 */
function doublesOn(invocation: Invocation): Double[] {
  const doubles: Double[] = [];
  for (let step: Invocation | undefined = invocation; step; step = step.outer) doubles.push(step.double!);
  return doubles;
}

function noCase(invocation: Invocation, tried: ExpectedCall[], mismatches: Mismatch[]): Error {
  const doubles = doublesOn(invocation);
  for (const { history } of doubles) history.miss(invocation.args);
  const table = printTable(tried, ({ args }, index) => [`when${printStep(args)}`, mismatches[index]()]);
  const named = doubles.find(({ place }) => place.step !== undefined) ?? doubles.at(-1)!;
  return markAsOurs(new Error(`${named.path(invocation.args)} matches no case.${table}`));
}

/**
 * A spy that runs `then` if the arguments match, and throws if they do not. Use `cases` for more than one.
 *
 * @example
 * const add: (a: number, b: number) => number = when([1, Arg.any()], returns(3));
 * expect(add(1, 9)).toBe(3);
 * expect(() => add(2, 9)).toThrow("matches no case");
 */
export function when<F = unknown, Then extends Callable = AnyFunction>(
  args: Callable extends F ? readonly unknown[] : NoInfer<Expected<F>>,
  then: Callable extends F ? Then : NoInfer<Mimic<F, Then>>,
): Behaviour<F, Then> {
  if (!Array.isArray(args)) throw badInput(when, "when", "an array of arguments", args, "Write when([a, b], then).");
  const expected = entered(when, () => new ExpectedCall([...(args as unknown[])]).checked(() => "when"));
  const chosen = answerOf(then, when, "when");
  const matched: Answer = (invocation) => {
    for (const { history } of doublesOn(invocation)) history.match(expected);
    return chosen(invocation);
  };
  const answer: Answer = (invocation) => {
    const mismatch = expected.mismatch(invocation.args);
    if (mismatch) throw noCase(invocation, [expected], [mismatch]);
    return matched(invocation);
  };
  return new SpyFunction({ answer, fns: [then], only: { expected, answer: matched } }).proxy as never;
}

/**
 * A spy that runs the first `when` that matches. Any other behaviour matches every call.
 * A call that nothing matches throws.
 *
 * @example
 * const price: (sku: string) => number = cases(when(["tea"], returns(3)), returns(0));
 * expect([price("tea"), price("air")]).toStrictEqual([3, 0]);
 */
export function cases<F = unknown, Fns extends Callable[] = []>(
  ...behaviours: Mimics<F, Fns>
): Behaviour<F, Merged<Fns>> {
  const fns = behaviours as object[];
  const answers = fns.map((fn) => answerOf(fn, cases, "cases"));
  const spies = fns.map(spyFunctionOf);
  const whens = spies.map((each) => each?.declared.only);
  const answer: Answer = (invocation) => {
    const mismatches: Mismatch[] = [];
    for (const [index, only] of whens.entries()) {
      if (!only) return answers[index](invocation);
      const mismatch = only.expected.mismatch(invocation.args);
      // It is not matched again, so that no predicate or callback runs twice.
      if (!mismatch) return spies[index]!.spy.run(invocation, only.answer);
      if (index < MAX_ROWS) mismatches.push(mismatch);
    }
    throw noCase(
      invocation,
      whens.map((only) => only!.expected),
      mismatches,
    );
  };
  return new SpyFunction({ answer, fns }).proxy as never;
}
