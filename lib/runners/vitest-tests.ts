// Follows Vitest's tests. It adds no hook ahead of time, since with `isolate: false` the entry is loaded for one file only.
import { Attempt, hold, logOf, type Scopes } from "./attempt";
import { failVitestFile } from "./errors";
import type { Follower } from "./join";
import { currentTask, runLast, type VitestTask } from "../runner-state/vitest";

/** The tasks of a file that may run beside another. */
const concurrent = new WeakMap<VitestTask, VitestTask[]>();

function concurrentIn(task: VitestTask, isInside = false): VitestTask[] {
  const isConcurrent = isInside || task.concurrent === true;
  return [...(isConcurrent ? [task] : []), ...(task.tasks ?? []).flatMap((each) => concurrentIn(each, isConcurrent))];
}

function isRunning({ result }: VitestTask): boolean {
  return result?.startTime !== undefined && result.duration === undefined;
}

/** The tests and suites that have begun and not ended. The one that Vitest calls current is only the latest. */
function runningTasks(): VitestTask[] {
  const current = currentTask();
  if (!current?.file.result) return [];
  if (!concurrent.has(current.file)) concurrent.set(current.file, concurrentIn(current.file));
  const others = concurrent.get(current.file)!.filter((task) => task !== current && isRunning(task));
  return isRunning(current) ? [current, ...others] : others;
}

function isInHook({ result }: VitestTask): boolean {
  return result!.hooks?.beforeAll === "run" || result!.hooks?.afterAll === "run";
}

/** An `aroundEach` starts before `repeatCount` is set, and an `afterEach` once the state has been. */
function isInBody({ result }: VitestTask): boolean {
  return result!.repeatCount !== undefined && result!.hooks?.beforeEach !== "run" && result!.state === "run";
}

/** Vitest keeps a stack with each hook until the test ends. Its frames would keep the mock that is in use alive. */
function withoutStacks(work: () => void): void {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", 0);
  try {
    work();
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit);
  }
}

export function followVitest({
  beforeAll,
  beforeEach,
}: Record<"beforeAll" | "beforeEach", (hook: () => void) => void>): Follower {
  const scopes: Scopes = new WeakMap();
  const attempts = new WeakMap<VitestTask, Attempt>();

  /** An attempt starts with the first thing that its mocks see. */
  function attemptOf(task: VitestTask): Attempt | [] {
    if (task.type !== "test") return [];
    if (attempts.has(task)) return attempts.get(task)!;
    try {
      withoutStacks(() => task.context.onTestFinished(() => end(task)));
    } catch {
      return []; // those hooks are running already
    }
    runLast(task);

    const around = [];
    for (let suite = task.suite; suite; suite = suite.suite) around.unshift(scopes.get(suite));
    const test = {
      name: task.name,
      isInverted: task.fails === true,
      isInBody: () => isInBody(task),
      failFile: failVitestFile,
    };
    return attempts.set(task, new Attempt(test, [scopes.get(task.file), ...around])).get(task)!;
  }

  function end(task: VitestTask): void {
    const attempt = attempts.get(task)!;
    attempts.delete(task);
    const { state, pending, errors = [] } = task.result!;
    if (pending || state === "skip") return attempt.skipped();
    const fault = state === "fail" ? undefined : attempt.passed();
    if (fault) throw fault;
    const lines = state === "fail" && attempt.failed(errors);
    if (lines) addLines(errors, lines);
  }

  return {
    witness() {
      const tasks = runningTasks();
      return logOf(tasks.flatMap(attemptOf), tasks.some(isInHook));
    },
    hold(checks) {
      const current = currentTask();
      if (current?.file.result) return hold(checks, runningTasks().flatMap(attemptOf), scopes, current);
      // Only a hook can learn which suite is being defined. Where that is among its arguments depends on the version.
      beforeAll(function () {
        // eslint-disable-next-line prefer-rest-params
        const suite = [...(arguments as unknown as VitestTask[])].findLast((each) => "tasks" in each)!;
        hold(checks, [], scopes, suite);
      });
      // In an `onTestFinished`, it would be too late to start.
      beforeEach(() => void runningTasks().flatMap(attemptOf));
      return undefined;
    },
  };
}

/** Vitest shows errors with one stack as one, so the lines go in there too. What has no message is left as it is. */
function addLines(errors: { message?: unknown; stack?: unknown }[], lines: string): void {
  const error = errors.at(-1);
  if (typeof error?.message !== "string") return void errors.push({ message: lines, stack: lines });
  const { message, stack } = error;
  const longer = (error.message = `${message}\n\n${lines}`);
  if (typeof stack !== "string") return;
  error.stack = message && stack.includes(message) ? stack.replace(message, () => longer) : `${longer}\n${stack}`;
}
