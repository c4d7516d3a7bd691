import { isObject } from "../values/brand";
import { hasPrivateFields, kindOf } from "../values/kind";
import { ownValue, prototypeOf } from "../values/reflect";
import { Attempt, hold, logOf, type Scopes } from "./attempt";
import type { Checks } from "./fail-on";
import type { Log } from "./log";
import type { Block, CircusState, CircusTest } from "../runner-state/jest";

/** The tests that Jest is running, and what becomes of their errors. */
export class JestTests {
  /** The block whose `beforeAll` or `afterAll` is running, or last was. */
  block: Block | undefined;
  /** Whether one is running now. Only in Jest 29 can a test run beside it. */
  isInBlockHook = false;
  readonly inBody = new Set<CircusTest>();
  private readonly attempts = new Map<CircusTest, Attempt>();
  private running: Attempt[] = [];
  private readonly scopes: Scopes = new WeakMap();

  constructor(readonly state: CircusState) {}

  witness(): Log | undefined {
    return logOf(this.running, this.isInBlockHook);
  }

  hold(checks: Checks): string | undefined {
    const { state, running, scopes, isInBlockHook } = this;
    if (!running.length && state.currentlyRunningTest)
      return `cannot check the test that loaded it. Put setupFilesAfterEnv: ["testquad/jest"] in Jest's config.`;
    return hold(checks, isInBlockHook ? [] : running, scopes, this.block ?? state.currentDescribeBlock);
  }

  start(test: CircusTest, isInBody = false): void {
    const scopes = [];
    for (let block: Block | undefined = test.parent; block; block = block.parent)
      scopes.unshift(this.scopes.get(block));
    const attempt = new Attempt(
      {
        name: test.name,
        isInverted: test.failing,
        isInBody: () => this.inBody.has(test),
        failFile: (error) => this.state.unhandledErrors.push(error),
      },
      scopes,
    );
    this.running = [...this.attempts.set(test, attempt).values()];
    if (isInBody) this.inBody.add(test);
  }

  /** Explains the first of the test's `errors` or, if there is none, may add one. Each is an error, or that in a pair. */
  end(test: CircusTest, errors = test.errors): void {
    const attempt = this.attempts.get(test);
    if (!attempt) return;
    this.attempts.delete(test);
    this.inBody.delete(test);
    this.running = [...this.attempts.values()];

    const thrown = errors.map((entry): unknown => (Array.isArray(entry) ? entry[0] : entry));
    const fault = errors.length ? undefined : attempt.passed();
    if (fault) errors.push(fault);
    const lines = thrown.length ? attempt.failed(thrown) : "";
    if (!lines) return;
    const explained = withLines(thrown[0], lines);
    if (explained) errors[0] = explained;
    else errors.push(Object.assign(new Error(lines), { stack: lines }));
  }
}

/** A copy of an ordinary error, with more to its message. The error itself is the user's, and may be thrown again. */
function withLines(error: unknown, lines: string): Error | undefined {
  if (!isObject(error) || kindOf(error) !== "error" || hasPrivateFields(error)) return undefined;
  const [message, { stack }] = [ownValue(error, "message"), error as Error];
  // Jest takes all that follows a frame for frames, and words a failure of node:assert anew.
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
