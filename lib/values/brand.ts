/**
 * The key under which a spy, mock or substitute exposes its state. It is a registered symbol, so that every loaded copy
 * of the library recognises the doubles of every other, whatever its version.
 */
export const STATE = Symbol.for("testquad.state.2");
/** The key that the first release's doubles use. */
export const FIRST_STATE = Symbol.for("testquad.state.1");

/** The least that the layers below `history` need to know about a double. */
export interface Branded {
  readonly proxy: object;
  /** Whether a proxy that forwards reads to it, such as a `ModuleView`, counts as the double too. */
  readonly hasFaces?: boolean;
  /**
   * How to print the double, if its members would not say what it is.
   *
   * @param printArguments For the calls on its path, whose arguments may hold the double itself.
   */
  label(printArguments?: (args: unknown[]) => string): string | undefined;
}

export function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

/** The state behind one of our proxies. It tests with `in` first, since another library's mock may record a read. */
export function stateOf(value: unknown): Branded | undefined {
  try {
    if (!isObject(value)) return undefined;
    const key = STATE in value ? STATE : FIRST_STATE in value && FIRST_STATE;
    if (!key) return undefined;
    const state = (value as Record<symbol, Branded>)[key];
    if (state.proxy === value) return state;
    if (state.hasFaces) return key in Object(Object.getPrototypeOf(value)) ? undefined : state; // it only inherits from ours
    // Vue puts a proxy of its own around whatever it makes reactive.
    return state.proxy === (value as { __v_raw?: object }).__v_raw ? state : undefined;
  } catch {
    return undefined; // a revoked proxy
  }
}

/** Identity, where a double is the same as Vue's proxy of it. */
export function isSame(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (isObject(a) && stateOf(a) !== undefined && stateOf(a) === stateOf(b));
}
