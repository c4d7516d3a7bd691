import { rejected, resolved } from "../history/settlement";
import { badInput, type EntryFunction } from "../printing/errors";
import type { Behaviour, OneOf, Resolved, ReturningThis, UnlessNeeded, Values } from "../types/functions";
import type { ResultOf } from "../types/overloads";
import type { ResolvesSlip, ReturnsSlip } from "../types/slips";
import { throwing } from "./answers";
import { SpyFunction } from "./spy-function";

/** A spy that returns the next of the values at each call. If there is a `give`, the value is passed through it. */
function inTurn(verb: string, entry: EntryFunction, values: unknown[], give?: (value: unknown) => unknown): object {
  const first = values[0];
  const turns = values.length || 1;
  const next = turns > 1 ? (): unknown => made.spy.inTurn(values) : (): unknown => first;
  const answer = give ? (): unknown => give(next()) : next;
  const made: SpyFunction = new SpyFunction({ answer, verb, entry, turns, results: values });
  return made.proxy;
}

/** A spy that returns `undefined`. */
export function returns<F = unknown>(): UnlessNeeded<
  ResultOf<F>,
  () => undefined,
  Behaviour<F, (...args: any[]) => undefined>
>;
/**
 * A spy that returns the next value at each call. The last repeats.
 *
 * @example
 * const next: () => number = returns(0, 1);
 * expect([next(), next(), next()]).toStrictEqual([0, 1, 1]);
 */
export function returns<F = unknown, Given extends unknown[] = unknown[]>(
  ...values: Values<F, ResultOf<F>, Given, ReturnsSlip<ResultOf<F>, Given[number]>>
): Behaviour<F, (...args: any[]) => OneOf<Given>>;
export function returns(...values: unknown[]): object {
  return inTurn("returns", returns, values);
}

/** A spy that returns a promise of `undefined`. */
export function resolves<F = unknown>(): UnlessNeeded<
  Resolved<ResultOf<F>>,
  () => Promise<undefined>,
  Behaviour<F, (...args: any[]) => Promise<undefined>>
>;
/**
 * A spy that returns a promise of the next value at each call. The last repeats.
 *
 * @example
 * const count: () => Promise<number> = resolves(3);
 * expect(await count()).toBe(3);
 */
export function resolves<F = unknown, Given extends unknown[] = unknown[]>(
  ...values: Values<F, Resolved<ResultOf<F>>, Given, ResolvesSlip<Resolved<ResultOf<F>>, Given[number]>>
): Behaviour<F, (...args: any[]) => Promise<Awaited<OneOf<Given>>>>;
export function resolves(...values: unknown[]): object {
  return inTurn("resolves", resolves, values, resolved);
}

/**
 * A spy that returns the `this` of each call, as a builder's methods do.
 *
 * @example
 * type Response = { status(code: number): Response; end(): void };
 * const response = mock<Response>({ status: returnsThis(), end: spy() });
 * response.status(404).end();
 * expect(timelineOf(response)).toStrictEqual(["status(404)", "end()"]);
 */
export function returnsThis<F = unknown>(): ReturningThis<F>;
export function returnsThis(...args: unknown[]): object {
  if (args.length)
    throw badInput(returnsThis, "returnsThis", "no argument", args[0], "To give a value, use returns(value).");
  return new SpyFunction({ answer: ({ thisValue }) => thisValue, verb: "returnsThis", entry: returnsThis }).proxy;
}

/**
 * A spy that throws exactly this.
 *
 * @example
 * const parse: (text: string) => number = throws(new SyntaxError("bad"));
 * expect(() => parse("x")).toThrow(SyntaxError);
 */
export function throws<F = unknown>(error: unknown): Behaviour<F, (...args: any[]) => never> {
  return new SpyFunction({ answer: throwing(error), verb: "throws", entry: throws }).proxy as never;
}

/**
 * A spy that returns a promise rejected with exactly this. The promise is made at each call, never at set-up.
 *
 * @example
 * const load: () => Promise<string> = rejects(new Error("offline"));
 * await expect(load()).rejects.toThrow("offline");
 */
export function rejects<F = unknown>(error: unknown): Behaviour<F, (...args: any[]) => Promise<never>> {
  return new SpyFunction({ answer: () => rejected(error), verb: "rejects", entry: rejects }).proxy as never;
}
