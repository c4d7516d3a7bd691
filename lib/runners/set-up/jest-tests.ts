import {
  type DescribeBlock,
  type CircusHook,
  type CircusState,
  type CircusTest,
  expectState,
} from "../../runner-state/jest";
import { isObject } from "../../values/brand";
import { hasPrivateFields, kindOf } from "../../values/kind";
import { ownValue, prototypeOf } from "../../values/reflect";
import { TestAttempt, checksIn, applyChecks, logOf, type Scopes } from "./attempt";
import type { Checks } from "../fail-on/checks";
import { cannotTrackMessage } from "../fail-on/errors";
import type { TestTracker } from "./join";
import { BetweenTestsObserver } from "../fail-on/between-tests";

/** The blocks around this one and then itself, outermost first. */
function pathTo(block: DescribeBlock): DescribeBlock[] {
  return block.parent ? [...pathTo(block.parent), block] : [block];
}

/** The tests that Jest is running, and what becomes of their errors. */
export class JestTests implements TestTracker {
  /** The block whose `beforeAll` or `afterAll` is running, or last was. */
  private block: DescribeBlock | undefined;
  /** Whether such a hook is running now and may have tests running beside it, which can happen in Jest 29. */
  private isBesideHook = false;
  private readonly attempts = new Map<CircusTest, TestAttempt>();
  /** Whether its body is running, for each test whose body has begun. */
  private readonly inBody = new Map<CircusTest, boolean>();
  private running: TestAttempt[] = [];
  private readonly scopes: Scopes = new WeakMap();
  private readonly betweenTests = new BetweenTestsObserver(
    (makeError) => this.report(makeError),
    () => pathTo(this.block ?? this.state.rootDescribeBlock),
  );
  private hasSeenTest = false;
  private hasChecks = false;

  constructor(readonly state: CircusState) {}

  witness(): ReturnType<TestTracker["witness"]> {
    if (!this.hasSeenTest && expectState()?.currentTestName) this.loseTrack();
    return logOf(this.running, this.isBesideHook) ?? this.betweenTests;
  }

  hold(checks: Checks): string | undefined {
    const { state, running, scopes, isBesideHook } = this;
    if (!running.length && state.currentlyRunningTest && !state.currentlyRunningTest.status)
      return cannotTrackMessage("Jest");
    this.hasChecks = true;
    return applyChecks(checks, isBesideHook ? [] : running, scopes, this.scope());
  }

  /** Jest has come to a test, which it may skip. */
  noteAnyTest(): void {
    this.hasSeenTest = true;
    this.isBesideHook = false;
  }

  enterHook({ type, parent }: CircusHook, mayHaveTestsBeside: boolean): void {
    if (!type.endsWith("All")) return;
    this.block = parent;
    this.isBesideHook = mayHaveTestsBeside;
  }

  start(test: CircusTest): void {
    if (this.attempts.has(test)) return;
    const attempt = new TestAttempt(
      {
        name: test.name,
        isExpectedToFail: test.failing,
        isInBody: () => this.inBody.get(test) === true,
        failFile: (error) => this.state.unhandledErrors.push(error),
      },
      [checksIn(this.scopes, pathTo(test.parent))],
    );
    this.running = [...this.attempts.set(test, attempt).values()];
  }

  startBody(test: CircusTest): void {
    this.start(test);
    this.inBody.set(test, true);
  }

  endBody(test: CircusTest): void {
    if (this.inBody.has(test)) this.inBody.set(test, false);
  }

  /**
   * Adds hints to the first of the test's `errors`. If there is none, `failOn` may add one. Each item is an error, or a
   * pair that starts with one.
   */
  end(test: CircusTest, errors = test.errors): void {
    const attempt = this.attempts.get(test);
    if (!this.inBody.delete(test) && !errors.length) this.loseTrack();
    if (!attempt) return;
    this.attempts.delete(test);
    this.running = [...this.attempts.values()];

    const thrown = errors.map((entry): unknown => (Array.isArray(entry) ? entry[0] : entry));
    const failure = errors.length ? undefined : attempt.passed();
    if (failure) errors.push(failure);
    const lines = thrown.length ? attempt.failed(thrown) : "";
    if (!lines) return;
    const explained = withLines(thrown[0], lines);
    if (explained) errors[0] = explained;
    else errors.push(Object.assign(new Error(lines), { stack: lines }));
  }

  finish(): void {
    if (this.running.length) this.loseTrack();
  }

  private scope(): DescribeBlock {
    return this.block ?? this.state.currentDescribeBlock;
  }

  /** Fails the file for an error outside any test, if `failOn` asks for that there. */
  private report(makeError: () => Error | undefined): void {
    const error = checksIn(this.scopes, pathTo(this.scope())).caughtErrors && makeError();
    if (error) this.state.unhandledErrors.push(error);
  }

  /** We have missed a step of a test, so `failOn` can no longer be trusted for this file. */
  private loseTrack(): void {
    if (this.hasChecks) this.state.unhandledErrors.push(new Error(`failOn() ${cannotTrackMessage("Jest")}`));
    this.hasChecks = false;
  }
}

/** A copy of an ordinary error, with more to its message. The error itself is the user's, and may be thrown again. */
function withLines(error: unknown, lines: string): Error | undefined {
  if (!isObject(error) || kindOf(error) !== "error" || hasPrivateFields(error)) return undefined;
  const [message, { stack }] = [ownValue(error, "message"), error as Error];
  // Jest treats everything after a stack frame as more frames, and rewrites the message of a node:assert failure.
  if (!message || typeof message !== "string" || /\n\s*at .*:\d+/.test(message)) return undefined;
  if (!stack?.includes(message) || ownValue(error, "code") === "ERR_ASSERTION") return undefined;
  const longer = `${message}\n\n${lines}`;
  const text = (value: string): PropertyDescriptor => ({ value, writable: true, configurable: true });
  return Object.defineProperties(Object.setPrototypeOf(new Error(), prototypeOf(error)) as Error, {
    ...Object.getOwnPropertyDescriptors(error),
    message: text(longer),
    stack: text(stack.replace(message, () => longer)),
  });
}
