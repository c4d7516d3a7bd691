import { isObject } from "../../values/brand";
import { dataValue } from "../../values/reflect";
import type { Checks } from "../fail-on/checks";
import { failOnErrorFor } from "../fail-on/errors";
import { hintsFor } from "../hints";
import { TestLog, type TestPhase } from "../hints/log";

/** The checks that apply to a file or a `describe`, by the runner's own object for it. */
export type Scopes = WeakMap<object, Checks>;

/** What an attempt needs from its runner. */
export interface TestInfo {
  readonly name: string;
  /** Whether it is meant to fail. Such a test hides its error, and a check that failed it would make it pass. */
  readonly isExpectedToFail: boolean;
  isInBody(): boolean;
  failFile(error: Error): void;
}

const CANNOT_TELL =
  "Other tests ran at the same time, so testquad cannot tell what this one's mocks saw. Run it alone to find out.";

/** One run of one test, with its hooks. Each retry is a new attempt. */
export class TestAttempt implements TestPhase {
  readonly log = new TestLog(this);
  readonly checks: Checks = {};
  concurrent: ConcurrentTests | undefined;

  /** @param scopes The checks of the file and of each `describe` around it, outermost first. */
  constructor(
    readonly test: TestInfo,
    scopes: (Checks | undefined)[],
  ) {
    Object.assign(this.checks, ...scopes);
  }

  isInBody(): boolean {
    return this.test.isInBody();
  }

  /** Call it when the stubs so far turn out to come from a fixture. */
  attributeStubsToFixture(): void {
    this.log.stubs.markAsNotInBody();
    this.concurrent?.log.stubs.markAsNotInBody();
  }

  /** Call it when the test has failed with these errors. Returns the hints to add to one of them, if there are any. */
  failed(errors: unknown[]): string {
    const errorText = messagesOf(errors);
    const hints = hintsFor(this.log, errorText);
    const isUnsure = this.concurrent?.hasHints(errorText);
    this.concurrent?.leave(this, errorText);
    return [hints && `In this test:${hints}`, isUnsure && CANNOT_TELL].filter(Boolean).join("\n");
  }

  /** Call it when the test is about to pass. Returns the error with which `failOn` fails it, if there is one. */
  passed(): Error | undefined {
    this.concurrent?.leave(this, "");
    return this.test.isExpectedToFail ? undefined : failOnErrorFor(this.log, this.checks, "", "this test");
  }

  skipped(): void {
    this.concurrent?.leave(this, "");
  }
}

/** Tests that ran at the same time. What happened then cannot be attributed to one of them, so they share a log. */
class ConcurrentTests implements TestPhase {
  readonly log = new TestLog(this);
  /**
   * The log that is used while one of the tests is expected to fail. What goes wrong then may be just what that test
   * wants.
   */
  private readonly expectedFailureLog = new TestLog(this);
  /** Whether a `beforeAll` or `afterAll` is running beside them. */
  private isBesideHook = false;
  private readonly members = new Set<TestAttempt>();
  private readonly running = new Set<TestAttempt>();
  private errorText = "";

  /** Adds these attempts to the group, and returns the log for what they do now. */
  logFor(attempts: TestAttempt[], isBesideHook: boolean): TestLog {
    this.isBesideHook = isBesideHook;
    for (const attempt of attempts) {
      attempt.concurrent = this;
      this.members.add(attempt);
      this.running.add(attempt);
    }
    return attempts.some(({ test }) => test.isExpectedToFail) ? this.expectedFailureLog : this.log;
  }

  /**
   * It is true only if no hook is running. Every attempt is asked, since being asked is how an attempt learns that a
   * fixture has ended.
   */
  isInBody(): boolean {
    return ![...this.running].map((attempt) => attempt.isInBody()).includes(false) && !this.isBesideHook;
  }

  hasHints(errorText: string): boolean {
    return [this.log, this.expectedFailureLog].some((log) => hintsFor(log, this.errorText + errorText));
  }

  /** When the last test has ended, a failed check fails the file, since no single test can be blamed. */
  leave(attempt: TestAttempt, errorText: string): void {
    this.errorText += errorText;
    this.running.delete(attempt);
    if (this.running.size) return;
    const members = [...this.members].filter(({ test }) => !test.isExpectedToFail);
    const checks = {
      caughtErrors: members.some(({ checks }) => checks.caughtErrors),
      unusedStubs: members.some(({ checks }) => checks.unusedStubs),
    };
    const names = [...new Set([...this.members].map(({ test }) => `"${test.name}"`))];
    const some = names.length > 5 ? `${names.slice(0, 4).join(", ")} and ${names.length - 4} more` : names.join(", ");
    const error = failOnErrorFor(
      this.log,
      checks,
      this.errorText,
      `the file. It cannot tell whose fault this is, as tests ran at the same time (${some})`,
    );
    if (error) attempt.test.failFile(error);
  }
}

/** The log for what happens now. `isBesideHook` says that a `beforeAll` or `afterAll` is running beside these tests. */
export function logOf(running: TestAttempt[], isBesideHook: boolean): TestLog | undefined {
  if (running.length < (isBesideHook ? 1 : 2)) return running[0]?.log;
  const concurrent = running.find(({ concurrent }) => concurrent)?.concurrent ?? new ConcurrentTests();
  return concurrent.logFor(running, isBesideHook);
}

/** The checks that apply inside these scopes, outermost first. */
export function checksIn(scopes: Scopes, around: object[]): Checks {
  return Object.assign({}, ...around.map((scope) => scopes.get(scope))) as Checks;
}

/** Applies the checks to the one test that is running or, with none, to the `scope`. Returns a reason if it cannot. */
export function applyChecks(checks: Checks, running: TestAttempt[], scopes: Scopes, scope: object): string | undefined {
  if (running.length > 1)
    return "cannot tell which test called it, as several are running. Call it at the top of the file or of a describe.";
  if (running.length) Object.assign(running[0].checks, checks);
  else scopes.set(scope, { ...scopes.get(scope), ...checks });
  return undefined;
}

/** The text of these errors, with their causes. Runs no getter. */
function messagesOf(errors: unknown[]): string {
  const all = new Set(errors);
  let text = "";
  for (const error of all) {
    const message = isObject(error) ? dataValue(error, "message") : error;
    if (typeof message === "string") text += `${message}\n`;
    if (isObject(error))
      for (const inner of [dataValue(error, "cause"), dataValue(error, "errors")].flat()) all.add(inner);
  }
  // eslint-disable-next-line no-control-regex
  return text.replace(/\x1b\[[\d;]*m/g, "");
}
