import type { Answer } from "../history/call-log";
import { ExpectedCall, type Mismatch } from "../matching/call";
import { badInput, ours } from "../printing/errors";
import { printStep } from "../printing/path";
import { MAX_ROWS, printTable } from "../printing/table";
import type { AnyFunction, Behaviour, Callable, Merged, Mimic, Mimics } from "../types/functions";
import type { Expected } from "../types/matchers";
import { answerOf } from "./answers";
import { Spy, spyOf } from "./spy-state";

/** A spy that answers only these arguments. */
class When extends Spy {
  constructor(
    readonly expected: ExpectedCall,
    private readonly then: Answer,
    fn: object,
  ) {
    super(
      (thisValue, args, newTarget) => {
        const mismatch = expected.mismatch(args);
        if (mismatch) throw noCase(this, args, [this], [mismatch]);
        this.history.matched = true;
        return then(thisValue, args, newTarget);
      },
      [fn],
    );
  }

  /** Takes a call that is known to match, so that no predicate or callback runs twice. */
  take(thisValue: unknown, args: unknown[], newTarget?: object): unknown {
    this.history.matched = true;
    return this.run(thisValue, args, newTarget, { answer: this.then });
  }

  override unmatched(): string[] {
    return this.history.matched ? super.unmatched() : [printStep(this.expected.args)];
  }
}

/** Known by shape, since it may come from another copy of the library. */
function whenOf(fn: unknown): When | undefined {
  const spy = spyOf(fn);
  return spy && "expected" in spy ? (spy as When) : undefined;
}

function noCase(spy: Spy, args: unknown[], tried: When[], mismatches: Mismatch[]): Error {
  spy.history.miss(args);
  const table = printTable(tried, ({ expected }, index) => [`when${printStep(expected.args)}`, mismatches[index]()]);
  return ours(new Error(`${spy.path(args)} matches no case.${table}`));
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
  then: Callable extends F ? Then : NoInfer<Mimic<F>>,
): Behaviour<F, Then> {
  if (!Array.isArray(args)) throw badInput(when, "when", "an array of arguments", args, "Write when([a, b], then).");
  const expected = new ExpectedCall([...(args as unknown[])]).checked(when, () => "when");
  return new When(expected, answerOf(then, when, "when"), then).proxy as never;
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
  const whens = fns.map(whenOf);
  const spy: Spy = new Spy((thisValue, args, newTarget) => {
    const mismatches: Mismatch[] = [];
    for (let index = 0; index < whens.length; index++) {
      const candidate = whens[index];
      if (!candidate) return answers[index](thisValue, args, newTarget);
      const mismatch = candidate.expected.mismatch(args);
      if (!mismatch) return candidate.take(thisValue, args, newTarget);
      if (index < MAX_ROWS) mismatches.push(mismatch);
    }
    throw noCase(spy, args, whens as When[], mismatches);
  }, fns);
  return spy.proxy as never;
}
