// Learns when a test starts and ends. Jest 30 has events for that. In Jest 29, hooks stand in for them.
import { JestTests } from "./jest-tests";
import type { Follower } from "./join";
import { addHandler, type Block, circusState, type CircusTest, expectState } from "../runner-state/jest";

export function followJest(): Follower {
  const state = circusState();
  if (!state) return { witness: () => undefined, hold: () => "needs jest-circus, which is Jest's default testRunner." };
  const tests = new JestTests(state);
  const handlers = followEvents(tests);
  if (!handlers && state.hasStarted) followHooks(tests, state.rootDescribeBlock);
  else if (!handlers)
    addHook(state.rootDescribeBlock, "first", "beforeAll", () => followHooks(tests, state.rootDescribeBlock));
  // The entry may be loaded by a test, which in Jest 29 is too late to see the end of that one.
  if (handlers && state.currentlyRunningTest) tests.start(state.currentlyRunningTest, true);
  return { witness: () => tests.witness(), hold: (checks) => tests.hold(checks) };
}

function followEvents(tests: JestTests): boolean {
  return addHandler(({ name, test, hook }) => {
    if (name === "hook_start") tests.block = hook.parent;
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
