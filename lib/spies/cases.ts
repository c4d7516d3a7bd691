import { ExpectedCall, type Mismatch } from "../matching/call";
import { badInput, ours } from "../printing/errors";
import { printStep } from "../printing/path";
import { MAX_ROWS, printTable } from "../printing/table";
import type { Behaviour, Callable, Merged } from "../types/functions";
import type { AnyFunction } from "../types/overloads";
import type { Mimic, Mimics } from "../types/mimic";
import type { Expected } from "../types/matchers";
import type { Answer, Trail } from "./answers";
import { answerOf, Spy, spyOf } from "./spy-state";

/** A spy that answers only these arguments. */
class When extends Spy {
  constructor(
    readonly expected: ExpectedCall,
    private readonly chosen: Answer,
    fn: object,
  ) {
    super(
      (thisValue, args, newTarget, trail) => {
        const mismatch = expected.mismatch(args);
        if (mismatch) throw noCase(this, trail, args, [this], [mismatch]);
        return this.matched(thisValue, args, newTarget, trail);
      },
      [fn],
    );
  }

  /** Takes a call that is known to match, so that no predicate or callback runs twice. */
  take(thisValue: unknown, args: unknown[], newTarget?: object, outer?: Trail): unknown {
    return this.run(thisValue, args, newTarget, outer, this.matched);
  }

  override isStubbed(): boolean {
    return true;
  }

  override unmatched(matched: Set<object> | undefined): string[] {
    return matched?.has(this) ? super.unmatched(matched) : [printStep(this.expected.args)];
  }

  private matched(thisValue: unknown, args: unknown[], newTarget?: object, trail?: Trail): unknown {
    for (const { history } of spiesOn(this, trail)) history.match(this);
    return this.chosen(thisValue, args, newTarget, trail);
  }
}

/** Known by shape, since it may come from another copy of the library. */
function whenOf(fn: unknown): When | undefined {
  const spy = spyOf(fn);
  return spy && "expected" in spy ? (spy as When) : undefined;
}

/**
 * Each spy that a call came through, outermost last. A match or a miss is noted on them all,
 * so a behaviour that several mocks share tells each of its own calls.
 */
function spiesOn(spy: Spy, trail: Trail | undefined): Pick<Trail, "double" | "history">[] {
  const spies = [];
  for (let step = trail; step; step = step.outer) spies.push(step);
  return trail ? spies : [{ double: spy, history: spy.history }];
}

function noCase(spy: Spy, trail: Trail | undefined, args: unknown[], tried: When[], mismatches: Mismatch[]): Error {
  const spies = spiesOn(spy, trail);
  for (const { history } of spies) history.miss(args);
  const table = printTable(tried, ({ expected }, index) => [`when${printStep(expected.args)}`, mismatches[index]()]);
  const named = spies.find(({ double }) => double.place.step !== undefined) ?? spies.at(-1)!;
  return ours(new Error(`${named.double.path(args)} matches no case.${table}`));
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
  const spy: Spy = new Spy((thisValue, args, newTarget, trail) => {
    const mismatches: Mismatch[] = [];
    for (let index = 0; index < whens.length; index++) {
      const candidate = whens[index];
      if (!candidate) return answers[index](thisValue, args, newTarget, trail);
      const mismatch = candidate.expected.mismatch(args);
      if (!mismatch) return candidate.take(thisValue, args, newTarget, trail);
      if (index < MAX_ROWS) mismatches.push(mismatch);
    }
    throw noCase(spy, trail, args, whens as When[], mismatches);
  }, fns);
  return spy.proxy as never;
}
