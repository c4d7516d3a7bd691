// A scenario is an async function that steers real tests of this runner, and then asserts on how the runner failed them.
// Their failures are taken back, so the scenario's own assertions decide.
import "#set-up";
import { stripVTControlCharacters } from "node:util";
import { isJest } from "../support";

const DONE = Symbol("done");
let resume, onPause, onError;

/** In the scenario: gives a value to the real test, and waits for its next step. */
const pause = (value) => new Promise((resolve) => ((resume = resolve), onPause(value)));
/** In the real test: gives a value to the scenario, and waits until that pauses. */
const advance = (value) => new Promise((resolve, reject) => (([onPause, onError] = [resolve, reject]), resume(value)));

function define(script, count) {
  let failure;
  const step = (value) => failure ?? advance(value).catch((error) => (failure = { error }));
  beforeAll(async () => {
    resume = () =>
      void script().then(
        () => onPause(DONE),
        (error) => onError(error),
      );
    await step();
  });
  beforeEach(async () => void (await step()));
  // They share a title, so that a filter by name takes all of them or none.
  for (let number = 1; number <= count; number++)
    it("in a real test", async () => {
      globalThis.replaceErrors = async (errors) => {
        delete globalThis.replaceErrors;
        const isDone = (await step(errors)) === DONE;
        if (isDone !== (number === count))
          failure ??= { error: new Error(`It does not begin and end ${count} tests.`) };
        return failure ? [failure.error] : [];
      };
      const { error } = (await step()) ?? {};
      if (error) throw error;
    });
}

/** @param count How many tests it begins. */
export const scenario = (title, script, count = 1) => describe(title, () => define(script, count));
scenario.each =
  (rows) =>
  (title, script, count = 1) =>
    describe.each(rows)(title, (...row) => define(() => script(...row), count));

/** Ends the body, with this error if there is one. Gives the errors that the runner then has for the test. */
export const finish = (error) => pause({ error });

/** Fails the test, and gives the lines under its error. */
async function end(error = new Error("wrong")) {
  const text = (await finish(error)).map((each) => stripVTControlCharacters(each.message ?? each)).join("\n");
  return /^In this test:\n {2}([^]*)/m.exec(text)?.[1].split("\n  ") ?? [];
}

/** Begins a test with this `beforeEach`. Gives the way to fail it, and what the hook gave. */
export async function beginWith(hook) {
  await pause();
  const made = hook();
  await pause();
  return [end, made];
}

export const begin = async () => (await beginWith(() => {}))[0];

export const withoutSites = (text) => text.replace(/ \((read|called|stubbed) at [^)]*\)/g, "");

/** The lines under a test with this body, which fails with its own error or else with that one. They name no line. */
export async function linesOf(body, error) {
  await begin();
  return (await end(caught(body) ?? error)).map(withoutSites);
}

export function caught(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

// vitest-runner.mjs does the same in Vitest.
if (isJest)
  jest.requireActual("jest-circus").addEventHandler(async ({ name, test }) => {
    if (name !== "test_done") return;
    const thrown = test.errors.map((each) => (Array.isArray(each) ? each[0] : each));
    test.errors = (await globalThis.replaceErrors?.(thrown)) ?? test.errors;
  });
