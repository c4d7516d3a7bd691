import type { Answer } from "../history/call-log";
import type { Entry } from "../printing/errors";
import type { Behaviour, Callable, Merged, Mimics } from "../types/functions";
import { answerOf, inTurn, nothing, throwing } from "./answers";
import { copyOf } from "./copy";
import { Spy } from "./spy-state";

export interface SpyFactory {
  /**
   * A function that records its calls. Call *n* runs `fns[n]`, the last repeats, and with none it gives `undefined`.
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

function sequence(fns: object[], entry: Entry, name: string): Answer {
  if (fns.length < 2) return fns.length ? answerOf(fns[0], entry, name) : nothing;
  const next = inTurn(fns.map((fn) => answerOf(fn, entry, name)));
  return (thisValue, args, newTarget) => next()(thisValue, args, newTarget);
}

class CopyingSpy extends Spy {
  override run(thisValue: unknown, args: unknown[], newTarget?: object): unknown {
    let copy: unknown[];
    try {
      copy = copyOf(args);
    } catch (error) {
      // The call still happened, so it is recorded, with the originals.
      return super.run(thisValue, args, newTarget, { answer: throwing(error) });
    }
    return super.run(thisValue, args, newTarget, this, copy);
  }
}

function plain(...fns: object[]): object {
  return new Spy(sequence(fns, plain, "spy"), fns).proxy;
}

function copying(...fns: object[]): object {
  return new CopyingSpy(sequence(fns, copying, "spy.copying"), fns).proxy;
}

/**
 * A function that records its calls. Call *n* runs `fns[n]`, the last repeats, and with none it gives `undefined`.
 *
 * @example
 * const add: (a: number, b: number) => number = spy((a, b) => a + b);
 * expect(add(1, 2)).toBe(3);
 * expect(callsOf(add)).toStrictEqual([[1, 2]]);
 */
export const spy = /* @__PURE__ */ Object.assign(plain, { copying }) as SpyFactory;
