// Vitest's internal state. This is the only file that finds it.

/** A test, suite or file. Vitest documents these members, in its Runner API. */
export interface VitestTask {
  type: string;
  name: string;
  concurrent?: boolean;
  fails?: boolean;
  retry?: unknown;
  suite?: VitestTask;
  /** In Vitest 1, a file has none. */
  file?: VitestTask;
  filepath?: string;
  tasks?: VitestTask[];
  context: { onTestFinished(hook: () => void): void };
  result?: {
    state: string;
    pending?: boolean;
    startTime?: number;
    duration?: number;
    repeatCount?: number;
    retryCount?: number;
    errors?: object[];
    hooks?: Record<string, string>;
  };
}

const globals = globalThis as Record<PropertyKey, unknown>;

export function isInVitest(): boolean {
  return "__vitest_worker__" in globals;
}

/** The test, suite or file that Vitest last began, or went back to. The public `getCurrentTest` knows only tests. */
export function currentTask(): VitestTask | undefined {
  const task = (globals.__vitest_worker__ as { current?: Partial<VitestTask> } | undefined)?.current;
  return task?.file || task?.filepath ? (task as VitestTask) : undefined;
}

export function fileOf(task: VitestTask): VitestTask {
  return task.file ?? task;
}

/** Vitest 1 has no task for a file that is loading, so this stands for it. No later version has `mockMap`. */
export function loadingFile(): VitestTask | undefined {
  return "mockMap" in Object(globals.__vitest_worker__) ? LOADING : undefined;
}

const LOADING = { type: "suite", name: "" } as VitestTask;

/** Vitest's `expect`, for a project that has no global one and no set-up entry. */
export function vitestExpect(): unknown {
  return globals[Symbol.for("expect-global")];
}

/** Makes the latest of a test's `onTestFinished` hooks run after all the others. They run in reverse. */
export function runLast(test: VitestTask): void {
  const { onFinished } = test as { onFinished?: unknown };
  if (Array.isArray(onFinished)) onFinished.unshift(onFinished.pop());
}
