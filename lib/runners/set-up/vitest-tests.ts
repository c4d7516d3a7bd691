// Tracks Vitest's tests. It adds no hook ahead of time, since with `isolate: false` the entry is loaded for one file
// only.
import { currentTask, fileOf, loadingFile, type VitestTask } from "../../runner-state/vitest";
import { type TestAttempt, checksIn, applyChecks, logOf, type Scopes } from "./attempt";
import { failVitestFile } from "./errors";
import type { Checks } from "../fail-on/checks";
import { cannotTrackMessage } from "../fail-on/errors";
import type { TestTracker } from "./join";
import { BetweenTestsObserver } from "../fail-on/between-tests";
import { VitestTest } from "./vitest-test";

/** What Vitest makes public. */
export interface VitestApi {
  beforeAll(hook: () => void): void;
  beforeEach(hook: (context: { task: unknown }) => void): void;
  getCurrentTest(): unknown;
}

function concurrentIn(task: VitestTask, isInside = false): VitestTask[] {
  const isConcurrent = isInside || task.concurrent === true;
  return [...(isConcurrent ? [task] : []), ...(task.tasks ?? []).flatMap((each) => concurrentIn(each, isConcurrent))];
}

function isRunning({ result }: VitestTask): boolean {
  return result?.startTime !== undefined && result.duration === undefined;
}

function isInHook({ result }: VitestTask): boolean {
  return result!.hooks?.beforeAll === "run" || result!.hooks?.afterAll === "run";
}

/** The file and each suite around a task, outermost first, and then the task. */
function pathTo(task: VitestTask): VitestTask[] {
  return task === fileOf(task) ? [task] : [...pathTo(task.suite ?? fileOf(task)), task];
}

/** What is known of the file that is running. */
class FileState {
  /** The tasks that may run beside another. They are found once the file has begun to run. */
  concurrent: VitestTask[] | undefined;
  /** Whether `failOn` was called as the file loaded. */
  hasChecks = false;

  constructor(
    readonly task: VitestTask,
    readonly betweenTests: BetweenTestsObserver,
  ) {}
}

export class VitestTests implements TestTracker {
  private readonly scopes: Scopes = new WeakMap();
  private readonly tests = new WeakMap<VitestTask, VitestTest>();
  private file: FileState | undefined;

  constructor(private readonly api: VitestApi) {}

  witness(): ReturnType<TestTracker["witness"]> {
    const current = this.current();
    if (!current) return undefined;
    const file = this.fileStateOf(current);
    if (current.type === "test" && file.concurrent?.length === 0)
      return this.attemptOf(current)?.log ?? file.betweenTests;
    const tasks = this.running(current);
    return logOf(this.attemptsOf(tasks), tasks.some(isInHook)) ?? file.betweenTests;
  }

  hold(checks: Checks): string | undefined {
    const current = this.current();
    if (!current) return cannotTrackMessage("Vitest");
    if (fileOf(current).result) {
      const attempts = this.attemptsOf(this.running(current));
      const isLost = !attempts.length && !isRunning(current);
      return isLost ? cannotTrackMessage("Vitest") : applyChecks(checks, attempts, this.scopes, current);
    }
    this.fileStateOf(current).hasChecks = true;
    this.inSuite((suite) => {
      if (!this.current()) throw new Error(`failOn() ${cannotTrackMessage("Vitest")}`);
      applyChecks(checks, [], this.scopes, suite);
    });
    // In an `onTestFinished`, it would be too late to start.
    this.api.beforeEach(({ task }) => {
      this.witness();
      if (!this.tests.get(task as VitestTask)?.attempt) throw new Error(`failOn() ${cannotTrackMessage("Vitest")}`);
    });
    return undefined;
  }

  /** The test that began last or, where the public API knows of none, the suite or file. */
  private current(): VitestTask | undefined {
    return (this.api.getCurrentTest() as VitestTask | undefined) ?? currentTask() ?? loadingFile();
  }

  private fileStateOf(task: VitestTask): FileState {
    const file = fileOf(task);
    if (this.file?.task === file) return this.file;
    const betweenTests = new BetweenTestsObserver(
      (makeError) => this.report(makeError),
      () => pathTo(this.current()!),
    );
    return (this.file = new FileState(file, betweenTests));
  }

  /** The tests and suites that have begun and not ended. */
  private running(current: VitestTask): VitestTask[] {
    if (!fileOf(current).result) return [];
    const concurrent = (this.fileStateOf(current).concurrent ??= concurrentIn(fileOf(current)));
    return [...new Set([current, ...concurrent])].filter(isRunning);
  }

  /** Tracking of a test starts the first time that one of its mocks reports anything. */
  private attemptOf(task: VitestTask): TestAttempt | undefined {
    let test = this.tests.get(task);
    if (!test && isRunning(task))
      this.tests.set(
        task,
        (test = new VitestTest(task, checksIn(this.scopes, pathTo(task)), () => this.tests.delete(task))),
      );
    return test?.attempt;
  }

  private attemptsOf(tasks: VitestTask[]): TestAttempt[] {
    return tasks.flatMap((task) => (task.type === "test" && this.attemptOf(task)) || []);
  }

  /** Fails the file for an error outside any test, if `failOn` asks for that there. */
  private report(makeError: () => Error | undefined): void {
    const check = (task: VitestTask): void => {
      const { caughtErrors } = this.tests.get(task)?.checks ?? checksIn(this.scopes, pathTo(task));
      const error = caughtErrors && makeError();
      if (error) failVitestFile(error, task);
    };
    const current = this.current()!;
    if (fileOf(current).result) check(current);
    else if (this.fileStateOf(current).hasChecks) this.inSuite(check);
  }

  /**
   * Only a hook can learn which suite is being defined. Which of the hook's arguments is the suite depends on the
   * version.
   */
  private inSuite(action: (suite: VitestTask) => void): void {
    this.api.beforeAll(function () {
      // eslint-disable-next-line prefer-rest-params
      action([...(arguments as unknown as VitestTask[])].findLast((each) => "tasks" in each)!);
    });
  }
}
