// One test of Vitest's, through all its retries and repeats. Vitest marks each step by a write to the test's result.
import { runLast, type VitestTask } from "../../runner-state/vitest";
import { TestAttempt } from "./attempt";
import { failVitestFile } from "./errors";
import type { Checks } from "../fail-on/checks";
import { cannotTrackMessage } from "../fail-on/errors";
import { watch } from "./watch";

interface Reported {
  message?: unknown;
  stack?: unknown;
}

export class VitestTest {
  /** There is none between two attempts, or once the `onTestFinished` hooks have begun without ours. */
  attempt: TestAttempt | undefined;
  /** The checks of its latest attempt. They apply to the rest of an `aroundEach` too. */
  checks: Checks;
  /**
   * "try" is Vitest's `try` block around the `beforeEach` hooks and the body. An `aroundEach` starts before it, and an
   * `afterEach` once it is over.
   */
  private step: "before" | "try" | "over";
  /** A fixture that is ready is put on the context, and the body starts after the last of them. */
  private contextSize: number;
  private isContextWatched = false;
  /** An `afterEach` that threw is still marked as running, all through the next attempt. */
  private wasInAfterEach = false;
  private earlierErrors = 0;
  /** The hints wait for the last attempt, since a retry may depend on an error's message. */
  private readonly hints: [Reported, string][] = [];

  /** @param onDone Is called when its last attempt is over. */
  constructor(
    private readonly task: VitestTask,
    private readonly given: Checks,
    onDone: () => void,
  ) {
    this.checks = given;
    const result = task.result!;
    // On a repeat, a state of "pass" is left from the one before.
    const isOver = result.state === "fail" || (result.state === "pass" && !result.repeatCount);
    this.step = result.repeatCount === undefined ? "before" : isOver ? "over" : "try";
    this.contextSize = Object.keys(task.context).length;
    if (result.repeatCount || result.retryCount) this.watchContext();
    // Vitest keeps each result until the file ends.
    const stops = [
      watch(result, "repeatCount", () => this.tryBegan()),
      watch(result, "state", () => this.tryEnded()),
      watch(result, "duration", () => {
        for (const [error, lines] of this.hints) addLines(result.errors, error, lines);
        for (const stop of stops) stop();
        onDone();
      }),
    ];
    this.begin();
  }

  private begin(): void {
    const { task } = this;
    try {
      withoutStacks(() => task.context.onTestFinished(() => this.end()));
    } catch {
      return; // those hooks are running already
    }
    runLast(task);
    const test = {
      name: task.name,
      isExpectedToFail: task.fails === true,
      isInBody: () => this.isInBody(),
      failFile: (error: Error) => failVitestFile(error, task),
    };
    this.attempt = new TestAttempt(test, [this.given]);
    this.checks = this.attempt.checks;
  }

  private tryBegan(): void {
    this.step = "try";
    this.wasInAfterEach = this.task.result!.hooks?.afterEach === "run";
    if (this.attempt) return;
    this.watchContext();
    this.begin();
  }

  private tryEnded(): void {
    if (this.step !== "try") return;
    this.lookForFixtures();
    this.step = "over";
  }

  private isInBody(): boolean {
    if (this.step !== "try") return false;
    const { beforeEach, afterEach } = this.task.result!.hooks ?? {};
    this.lookForFixtures();
    return beforeEach !== "run" && (afterEach !== "run" || this.wasInAfterEach);
  }

  private lookForFixtures(): void {
    const { length } = Object.keys(this.task.context);
    if (length !== this.contextSize) this.attempt?.attributeStubsToFixture();
    this.contextSize = length;
  }

  /** On a later attempt the fixtures are on the context already, and are put there again. */
  private watchContext(): void {
    if (this.isContextWatched) return;
    this.isContextWatched = true;
    const context = this.task.context as Record<string, unknown>;
    for (const key of Object.keys(context))
      watch(context, key, () => this.step === "try" && this.attempt?.attributeStubsToFixture());
  }

  private end(): void {
    const attempt = this.attempt!;
    const { state, pending, errors = [] } = this.task.result!;
    const [own, hasTried] = [errors.slice(this.earlierErrors), this.step !== "before"];
    this.attempt = undefined;
    this.step = "before";
    this.earlierErrors = errors.length;
    if (pending || state === "skip") return attempt.skipped();
    // After a repeat that failed, the state stays so.
    if (state === "fail" && own.length) {
      const lines = attempt.failed(own);
      if (lines) this.hints.push([own.at(-1)!, lines]);
      return;
    }
    const error = attempt.passed();
    if (error) {
      this.earlierErrors++;
      throw error;
    }
    if (attempt.checks.unusedStubs && !hasTried) throw new Error(`failOn() ${cannotTrackMessage("Vitest")}`);
  }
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

/**
 * Vitest shows errors with one stack as one, so the lines go in there too. An error with no message is left as it is.
 */
function addLines(errors: Reported[] | undefined, error: Reported, lines: string): void {
  if (!errors?.includes(error)) return; // the test was meant to fail
  if (typeof error?.message !== "string") return void errors.push({ message: lines, stack: lines });
  const { message, stack } = error;
  const longer = `${message}\n\n${lines}`;
  Reflect.set(error, "message", longer);
  if (typeof stack !== "string") return;
  Reflect.set(
    error,
    "stack",
    message && stack.includes(message) ? stack.replace(message, () => longer) : `${longer}\n${stack}`,
  );
}
