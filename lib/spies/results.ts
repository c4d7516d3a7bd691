import type { Behaviour, OneOf, Resolved, ResultOf, UnlessEmpty, Values } from "../types/functions";
import { inTurn, throwing } from "./answers";
import { Spy } from "./spy-state";

/**
 * A spy that gives one value a call. The last repeats.
 *
 * @example
 * const next: () => number = returns(0, 1);
 * expect([next(), next(), next()]).toStrictEqual([0, 1, 1]);
 */
export function returns<F = unknown, Given extends unknown[] = unknown[]>(
  ...values: Values<F, ResultOf<F>, Given>
): UnlessEmpty<Given, ResultOf<F>, () => undefined, Behaviour<F, (...args: any[]) => OneOf<Given>>> {
  return new Spy(inTurn(values)).proxy as never;
}

/**
 * A spy that gives a promise of one value a call. The last repeats.
 *
 * @example
 * const count: () => Promise<number> = resolves(3);
 * expect(await count()).toBe(3);
 */
export function resolves<F = unknown, Given extends unknown[] = unknown[]>(
  ...values: Values<F, Resolved<ResultOf<F>>, Given>
): UnlessEmpty<
  Given,
  Resolved<ResultOf<F>>,
  () => Promise<undefined>,
  Behaviour<F, (...args: any[]) => Promise<Awaited<OneOf<Given>>>>
> {
  const next = inTurn(values);
  return new Spy(() => Promise.resolve(next())).proxy as never;
}

/**
 * A spy that throws exactly this.
 *
 * @example
 * const parse: (text: string) => number = throws(new SyntaxError("bad"));
 * expect(() => parse("x")).toThrow(SyntaxError);
 */
export function throws<F = unknown>(error: unknown): Behaviour<F, (...args: any[]) => never> {
  return new Spy(throwing(error)).proxy as never;
}

/**
 * A spy that gives a promise rejected with exactly this. The promise is made at each call, never at set-up.
 *
 * @example
 * const load: () => Promise<string> = rejects(new Error("offline"));
 * await expect(load()).rejects.toThrow("offline");
 */
export function rejects<F = unknown>(error: unknown): Behaviour<F, (...args: any[]) => Promise<never>> {
  return new Spy(() => Promise.reject(error)).proxy as never;
}
