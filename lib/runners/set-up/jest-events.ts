// Learns when a test and its body start and end. Jest 30 has events for that. In Jest 29 we watch what those events write.
import {
  addHandler,
  type DescribeBlock,
  circusState,
  type CircusTest,
  expectState,
  SET_BEFORE_RUNNING,
} from "../../runner-state/jest";
import { JestTests } from "./jest-tests";
import { type TestTracker, untracked } from "./join";
import { watch } from "./watch";

const NO_CIRCUS =
  "cannot follow these tests, so it would check nothing. It needs jest-circus, with Jest's default runner and testRunner.";

export function trackJest(): TestTracker {
  const state = circusState();
  if (!state) return untracked(NO_CIRCUS);
  const tests = new JestTests(state);
  const hasEvents = trackEvents(tests);
  if (!hasEvents) trackWrites(tests);
  // The entry may be loaded by a test. One that was skipped stays the current one, and has a status.
  const current = state.currentlyRunningTest;
  if (current) tests.noteAnyTest();
  if (current && !current.status && (hasEvents || !current.concurrent)) tests.startBody(current);
  return tests;
}

function trackEvents(tests: JestTests): boolean {
  return addHandler(({ name, test, hook }) => {
    if (name === "hook_start") tests.enterHook(hook, false);
    else if (name === "test_start") tests.noteAnyTest();
    else if (name === "test_started") tests.start(test);
    else if (name === "test_fn_start") tests.startBody(test);
    else if (name === "test_fn_success" || name === "test_fn_failure") tests.endBody(test);
    else if (name === "test_done") tests.end(test);
    else if (name === "run_finish") tests.finish();
  });
}

function trackWrites(tests: JestTests): void {
  const { state } = tests;
  watch(state, "currentlyRunningTest", (test, previous) => {
    tests.noteAnyTest();
    if (test || !previous || previous.concurrent) return;
    // A failed snapshot waits in that list until the test has ended.
    const suppressed = expectState()?.suppressedErrors;
    tests.end(previous, !previous.errors.length && suppressed?.length ? suppressed : undefined);
  });
  if (state.hasStarted) trackBlock(tests, state.rootDescribeBlock);
  else watch(state, "hasStarted", () => trackBlock(tests, state.rootDescribeBlock));
}

function trackBlock(tests: JestTests, block: DescribeBlock): void {
  const beforeRunning = (entry: object, listener: () => void): unknown =>
    watch(entry as Record<string, unknown>, SET_BEFORE_RUNNING, (value) => value || listener());

  for (const hook of block.hooks) {
    beforeRunning(hook, () => {
      // Concurrent tests start after the outermost `beforeAll` hooks, and run beside all later ones.
      tests.enterHook(hook, block.parent !== undefined || hook.type === "afterAll");
      const test = hook.type.endsWith("Each") && tests.state.currentlyRunningTest;
      if (!test) return;
      tests.start(test);
      tests.endBody(test);
    });
  }
  for (const child of block.children) {
    if ("children" in child) trackBlock(tests, child);
    else if (!child.concurrent) beforeRunning(child, () => tests.startBody(child));
    else if (!tests.state.currentlyRunningTest) trackBody(tests, child);
  }
}

/** Jest 29 starts a concurrent test long before its turn, and runs no hook for it. */
function trackBody(tests: JestTests, test: CircusTest): void {
  const body = test.fn;
  test.fn = async function (this: unknown): Promise<unknown> {
    const errors: unknown[] = [];
    let result: unknown;
    tests.startBody(test);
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
