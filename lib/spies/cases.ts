import type { Double } from "../history/double";
import { noteUse, currentObserver } from "../history/notify";
import type { Miss } from "../history/observer";
import { ExpectedCall, type Mismatch } from "../matching/call";
import { badInput, runWithCallerStack, markAsOurs } from "../printing/errors";
import { printStep } from "../printing/path";
import { printTable } from "../printing/table";
import type { Behaviour, Callable, Merged } from "../types/functions";
import type { AnyFunction } from "../types/overloads";
import type { Mimic, Mimics } from "../types/mimic";
import type { Expected, Nowhere } from "../types/matchers";
import type { Surplus } from "../types/slips";
import type { Answer, Invocation } from "./answers";
import { answerOf, SpyFunction, spyFunctionOf } from "./spy-function";
import { APPLY_TRAP } from "./traps";

/**
 * Each double that a call passed through, outermost last. A match or a miss is recorded on all of them, so that when
 * several mocks share a behaviour, each mock knows about its own calls.
 */
function doublesPassedThrough(invocation: Invocation): Double[] {
  const doubles: Double[] = [];
  for (let step: Invocation | undefined = invocation; step; step = step.outer) doubles.push(step.double!);
  return doubles;
}

/** Describes a call that none of these `when`s matched. */
function missOf(
  invocation: Invocation,
  whens: SpyFunction[],
  mismatches: Mismatch[],
): Required<Pick<Miss, "tried">> & Miss {
  const doubles = doublesPassedThrough(invocation);
  const { place } = doubles.find(({ place }) => place.step !== undefined) ?? doubles.at(-1)!;
  const tried = whens.map(({ declared, spy }, index) => {
    return { args: declared.only!.expected.args, note: spy.note, mismatch: mismatches[index] };
  });
  return { place, step: invocation.args, entry: APPLY_TRAP, verb: "when", tried };
}

function noCaseError(invocation: Invocation, whens: SpyFunction[], mismatches: Mismatch[]): Error {
  for (const { history } of doublesPassedThrough(invocation)) history.miss(invocation.args);
  const miss = missOf(invocation, whens, mismatches);
  const table = printTable(miss.tried, ({ args, mismatch }) => [`when${printStep(args)}`, mismatch!()]);
  const error = markAsOurs(new Error(`${miss.place.path("spy", [miss.step])} matches no case.${table}`));
  currentObserver()?.missed({ ...miss, error });
  return error;
}

/**
 * A spy that runs `then` if the arguments match, and throws if they do not. Use `cases` for more than one.
 *
 * @example
 * const add: (a: number, b: number) => number = when([1, Arg.any()], returns(3));
 * expect(add(1, 9)).toBe(3);
 * expect(() => add(2, 9)).toThrow("matches no case");
 */
export function when<F = unknown, Then extends Callable = AnyFunction, Given = unknown>(
  args: Callable extends F ? readonly unknown[] : [F] extends [Nowhere[][]] ? Given : NoInfer<Expected<F, Given>>,
  then: Callable extends F ? Then : NoInfer<Mimic<F, Then>>,
  ...surplus: Surplus
): Behaviour<F, Then>;
export function when(args: unknown, then: object): object {
  if (!Array.isArray(args)) throw badInput(when, "when", "an array of arguments", args, "Write when([a, b], then).");
  const expected = runWithCallerStack(when, () => new ExpectedCall([...(args as unknown[])]).checked(() => "when"));
  const chosen = answerOf(then, when, "when");
  const matched: Answer = (invocation) => {
    for (const { history } of doublesPassedThrough(invocation)) history.match(expected);
    noteUse(made.spy.note);
    return chosen(invocation);
  };
  const answer: Answer = (invocation) => {
    const mismatch = expected.mismatch(invocation.args);
    if (mismatch) throw noCaseError(invocation, [made], [mismatch]);
    return matched(invocation);
  };
  const made: SpyFunction = new SpyFunction({
    answer,
    fns: [then],
    only: { expected, answer: matched },
    verb: "when",
    entry: when,
  });
  return made.proxy;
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
  const fallback = fns.findIndex((fn) => !spyFunctionOf(fn)?.declared.only);
  const whens = (fallback < 0 ? fns : fns.slice(0, fallback)).map((fn) => spyFunctionOf(fn)!);
  const answer: Answer = (invocation) => {
    const mismatches: Mismatch[] = [];
    for (const { declared, spy } of whens) {
      const mismatch = declared.only!.expected.mismatch(invocation.args);
      // It is not matched again, so that no predicate or callback runs twice.
      if (!mismatch) return spy.run(invocation, declared.only!.answer);
      mismatches.push(mismatch);
    }
    if (fallback < 0) throw noCaseError(invocation, whens, mismatches);
    currentObserver()?.missed({ ...missOf(invocation, whens, mismatches), hasFallback: true });
    return answers[fallback](invocation);
  };
  return new SpyFunction({ answer, fns, verb: "cases", entry: cases }).proxy as never;
}
