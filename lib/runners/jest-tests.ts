// Follows the tests of jest-circus. Jest 30 has events for that. In Jest 29, hooks stand in for them.
import { isObject } from "../values/brand";
import { hasPrivateFields, kindOf } from "../values/kind";
import { ownValue, prototypeOf } from "../values/reflect";
import { Attempt, hold, logOf, type Scopes } from "./attempt";
import { type Block, type CircusState, type CircusTest, circusState, expectState } from "./errors";
import type { Checks } from "./fail-on";
import type { Follower } from "./join";
import type { Log } from "./log";

type Handler = (event: { name: string; test: CircusTest; describeBlock: Block }) => void;

export function followJest(): Follower {
  const state = circusState();
  if (!state) return { witness: () => undefined, hold: () => "needs jest-circus, which is Jest's default testRunner." };
  const tests = new JestTests(state);
  const handlers = (globalThis as Record<symbol, Handler[] | undefined>)[Symbol.for("EVENT_HANDLERS")];
  if (handlers) followEvents(tests, handlers);
  else if (state.hasStarted) followHooks(tests, state.rootDescribeBlock);
  else addHook(state.rootDescribeBlock, "first", "beforeAll", () => followHooks(tests, state.rootDescribeBlock));
  // The entry may be loaded by a test, which in Jest 29 is too late to see the end of that one.
  if (handlers && state.currentlyRunningTest) tests.start(state.currentlyRunningTest, true);
  return { witness: () => tests.witness(), hold: (checks) => tests.hold(checks) };
}

class JestTests {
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

/** `addEventHandler` adds to this list. To import that would load all of jest-circus again, for each test file. */
function followEvents(tests: JestTests, handlers: Handler[]): void {
  // After the three that gather a test's errors, and before those that report them.
  handlers.splice(3, 0, ({ name, test, describeBlock }) => {
    if (name === "run_describe_start") tests.block = describeBlock;
    else if (name === "test_started") tests.start(test);
    else if (name === "test_fn_start") tests.inBody.add(test);
    else if (name === "test_fn_success" || name === "test_fn_failure") tests.inBody.delete(test);
    else if (name === "test_done") tests.end(test);
  });
}

/** Unlike `beforeEach` and its kin, it can put a hook ahead of the others, and works once the tests have begun. */
function addHook(block: Block, where: "first" | "last", type: string, fn: () => void): void {
  const hook = { type, fn: () => void fn(), parent: block, asyncError: new Error() };
  block.hooks[where === "first" ? "unshift" : "push"](hook);
}

function followHooks(tests: JestTests, block: Block): void {
  const current = (): CircusTest => tests.state.currentlyRunningTest!;
  for (const type of ["beforeAll", "afterAll"].filter((type) => block.hooks.some((hook) => hook.type === type))) {
    addHook(block, "first", type, () => Object.assign(tests, { block, isInBlockHook: true }));
    addHook(block, "last", type, () => (tests.isInBlockHook = false));
  }
  // An outer block's `beforeEach` runs first, and its `afterEach` last.
  addHook(block, "last", "beforeEach", () => current().parent === block && tests.inBody.add(current()));
  addHook(block, "first", "afterEach", () => tests.inBody.delete(current()));
  if (!block.parent) {
    addHook(block, "first", "beforeEach", () => tests.start(current()));
    // A failed snapshot waits in that list until the test has ended.
    addHook(block, "last", "afterEach", () => {
      const test = current();
      tests.end(
        test,
        !test.errors.length && expectState()?.suppressedErrors?.length ? expectState()!.suppressedErrors : undefined,
      );
    });
  }
  for (const child of block.children) {
    if ("children" in child) followHooks(tests, child);
    else if (child.concurrent) followBody(tests, child);
  }
}

/** Jest 29 starts a concurrent test long before its turn, and runs no hook for it. */
function followBody(tests: JestTests, test: CircusTest): void {
  const body = test.fn;
  test.fn = async function (this: unknown): Promise<unknown> {
    const errors: unknown[] = [];
    let result: unknown;
    tests.start(test, true);
    try {
      result = await body.call(this);
    } catch (error) {
      errors.push([error]);
    }
    tests.end(test, errors);
    if (errors.length) throw Array.isArray(errors[0]) ? errors[0][0] : errors[0];
    return result;
  };
}
