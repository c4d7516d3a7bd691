import type { EntryFunction } from "../printing/errors";
import type { Behaviour, Callable, Merged } from "../types/functions";
import type { AnyFunction } from "../types/overloads";
import type { Mimics } from "../types/mimic";
import { type Answer, nothing } from "./answers";
import { copyOf } from "./copy";
import { answerOf, type SpyDeclaration, SpyFunction, spyFunctionOf } from "./spy-function";

export interface SpyFactory {
  /**
   * A function that records its calls and returns `undefined`.
   *
   * @example
   * const log: (line: string) => void = spy();
   * log("hi");
   * expect(callsOf(log)).toStrictEqual([["hi"]]);
   */
  <F = unknown>(): Behaviour<F, AnyFunction>;

  /**
   * A function that records its calls. Call *n* runs `fns[n]`, and the last repeats.
   *
   * @example
   * const next: () => number = spy(throws(new Error("busy")), returns(1));
   * expect(next).toThrow("busy");
   * expect([next(), next()]).toStrictEqual([1, 1]);
   */
  <F = unknown, Fns extends Callable[] = []>(...fns: Mimics<F, Fns>): Behaviour<F, Merged<Fns>>;

  /**
   * A spy that records a copy of the arguments as they were at the call. `fns` get the originals.
   *
   * @example
   * const send: (batch: number[]) => void = spy.copying();
   * const batch = [1];
   * send(batch);
   * batch.push(2);
   * expect(callsOf(send)).toStrictEqual([[[1]]]);
   */
  copying<F = unknown, Fns extends Callable[] = []>(this: void, ...fns: Mimics<F, Fns>): Behaviour<F, Merged<Fns>>;
}

/** A spy that runs these functions in turn. */
function sequence(fns: object[], entry: EntryFunction, name: string, record?: SpyDeclaration["record"]): object {
  const answers = fns.map((fn) => answerOf(fn, entry, name));
  const inTurn: Answer = (invocation) => made.spy.inTurn(answers)(invocation);
  // As with the runner's `fn(implementation)`, one plain function is the behaviour itself.
  const isPlain = fns.length <= 1 && !spyFunctionOf(fns[0]);
  const implementation = isPlain ? ((fns[0] ?? nothing) as AnyFunction) : undefined;
  const answer = answers.length > 1 ? inTurn : (answers[0] ?? nothing);
  const verb = fns.length ? name : undefined;
  const made: SpyFunction = new SpyFunction({ answer, implementation, fns, record, verb, entry, turns: fns.length });
  return made.proxy;
}

function plain(...fns: object[]): object {
  return sequence(fns, plain, "spy");
}

function copying(...fns: object[]): object {
  return sequence(fns, copying, "spy.copying", copyOf);
}

/**
 * A function that records its calls. Call *n* runs `fns[n]`, the last repeats, and with none it returns `undefined`.
 *
 * @example
 * const add: (a: number, b: number) => number = spy((a, b) => a + b);
 * expect(add(1, 2)).toBe(3);
 * expect(callsOf(add)).toStrictEqual([[1, 2]]);
 */
export const spy = /* @__PURE__ */ Object.assign(plain, { copying }) as SpyFactory;
