// What the runners keep of a run. None of it is public, so this is the one place that finds it.

interface ExpectState {
  testPath?: string;
  suppressedErrors?: Error[];
  currentTestIdentity?(): object | undefined;
}

export interface CircusTest {
  name: string;
  parent: Block;
  concurrent: boolean;
  failing: boolean;
  errors: unknown[];
  fn: () => unknown;
}

export interface Block {
  parent?: Block;
  children: (Block | CircusTest)[];
  hooks: { type: string }[];
}

export interface CircusState {
  hasStarted: boolean;
  currentlyRunningTest: CircusTest | null;
  currentDescribeBlock: Block;
  rootDescribeBlock: Block;
  unhandledErrors: Error[];
}

export type CircusHandler = (event: { name: string; test: CircusTest; describeBlock: Block }) => void;

export interface VitestTask {
  type: string;
  name: string;
  concurrent?: boolean;
  fails?: boolean;
  retry?: unknown;
  suite?: VitestTask;
  file: VitestTask;
  tasks?: VitestTask[];
  context: { onTestFinished(hook: () => void): void };
  onFinished?: unknown[];
  result?: {
    state: string;
    pending?: boolean;
    startTime?: number;
    duration?: number;
    repeatCount?: number;
    errors?: object[];
    hooks?: Record<string, string>;
  };
}

const globals = globalThis as Record<PropertyKey, unknown>;

/** What Jest's `expect.getState()` gives, but there with `injectGlobals` off too. The `expect` package has it without Jest. */
export function expectState(): ExpectState | undefined {
  return (globals[Symbol.for("$$jest-matchers-object")] as { state?: ExpectState } | undefined)?.state;
}

export function circusState(): CircusState | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === "JEST_STATE_SYMBOL");
  return key && (globals[key] as CircusState);
}

/** Whether Jest runs a failed test again. */
export function isRetrying(): boolean {
  return Boolean(globals[Symbol.for("RETRY_TIMES")]);
}

/** The list that jest-circus's `addEventHandler` adds to, from Jest 30. To import that would load all of it again. */
export function circusHandlers(): CircusHandler[] | undefined {
  return globals[Symbol.for("EVENT_HANDLERS")] as CircusHandler[] | undefined;
}

/** The test, suite or file that Vitest last began, or went back to. */
export function currentTask(): VitestTask | undefined {
  return (globals.__vitest_worker__ as { current?: VitestTask } | undefined)?.current;
}
