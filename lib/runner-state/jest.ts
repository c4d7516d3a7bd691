// Jest's internal state. None of it is public, so this is the only file that finds it. Anything that is not as expected
// counts as missing: a failed test then gets no hints, and `failOn` throws.

interface ExpectState {
  testPath?: string;
  currentTestName?: string;
  suppressedErrors?: Error[];
  currentTestIdentity?(): object | undefined;
}

export interface CircusTest {
  name: string;
  parent: DescribeBlock;
  concurrent: boolean;
  failing: boolean;
  status?: string | null;
  errors: unknown[];
  fn: () => unknown;
}

export interface CircusHook {
  type: string;
  parent: DescribeBlock;
}

export interface DescribeBlock {
  parent?: DescribeBlock;
  children: (DescribeBlock | CircusTest)[];
  hooks: CircusHook[];
}

export interface CircusState {
  hasStarted: boolean;
  currentlyRunningTest: CircusTest | null;
  currentDescribeBlock: DescribeBlock;
  rootDescribeBlock: DescribeBlock;
  unhandledErrors: Error[];
  parentProcess: object | null;
}

export type CircusHandler = (event: { name: string; test: CircusTest; hook: CircusHook }) => void;

interface MatchersObject {
  state?: ExpectState;
  matchers?: { toEqual?(this: object, a: unknown, b: unknown): { pass: boolean } };
}

const globals = globalThis as Record<PropertyKey, unknown>;

function matchersObject(): MatchersObject | undefined {
  return globals[Symbol.for("$$jest-matchers-object")] as MatchersObject | undefined;
}

/**
 * What `expect.getState()` returns. This works with `injectGlobals` off too, and with the `expect` package outside
 * Jest.
 */
export function expectState(): ExpectState | undefined {
  return matchersObject()?.state;
}

/** What `toEqual` says, for a project that has no global `expect` and no set-up entry. */
export function jestEquals(a: unknown, b: unknown): boolean | undefined {
  return matchersObject()?.matchers?.toEqual?.call({ customTesters: [] }, a, b).pass;
}

/** There is none unless jest-circus runs the tests. Some runners use it only to collect them, and give it no process. */
export function circusState(): CircusState | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === "JEST_STATE_SYMBOL");
  const state = key && (globals[key] as Partial<CircusState> | undefined);
  const isWhole =
    state?.parentProcess &&
    state.currentlyRunningTest !== undefined &&
    state.currentDescribeBlock &&
    Array.isArray(state.rootDescribeBlock?.children) &&
    Array.isArray(state.unhandledErrors);
  return isWhole ? (state as CircusState) : undefined;
}

/** Whether Jest runs a failed test again. */
export function isRetrying(): boolean {
  return Boolean(globals[Symbol.for("RETRY_TIMES")]);
}

/**
 * Adds a handler of jest-circus's events, from Jest 30, and returns whether it could. The public `addEventHandler`
 * would load all of jest-circus again, and put the handler after those that report a test.
 */
export function addHandler(handler: CircusHandler): boolean {
  const handlers = globals[Symbol.for("EVENT_HANDLERS")];
  // It goes after the three handlers that gather a test's errors.
  if (Array.isArray(handlers)) handlers.splice(3, 0, handler);
  return Array.isArray(handlers);
}

/** Jest 29 sets this member of a hook or a test to `false` just before it runs its function. */
export const SET_BEFORE_RUNNING = "seenDone";
