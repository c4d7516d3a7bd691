// Where in the user's code something happened. It comes from a stack, which is a guess, so it is used only to order and
// label hints.
import type { EntryFunction } from "../../printing/errors";
import { isModuleProxyFrame, isRunnerFrame, isRunnerStack } from "../../spies/runner-view/keys";

/** The text of `stack` is built only when it is read, which is the slow part. */
export interface StackTrace {
  readonly stack?: string;
}

const LOCATION = /^\s+at (?:async )?(?:.*? \((.*:\d+):\d+\)|(.*:\d+):\d+)$/;
const NOT_USER_CODE = /node_modules[\\/]|[( ]node:|\(eval at /;

// Taken at load, so that a test which spies on it sees no call of ours.
const { captureStackTrace } = Error as { captureStackTrace?(trace: StackTrace, above: EntryFunction): void };

/** The line that called `entry`, and the lines that led there. */
export function captureTrace(entry: EntryFunction): StackTrace {
  const trace = {};
  captureStackTrace?.(trace, entry);
  return trace;
}

/** The frames that name a line, innermost first. */
function framesOf(trace: StackTrace | undefined, without: RegExp | "" = ""): string[] {
  const stack: unknown = trace?.stack;
  return typeof stack === "string"
    ? stack
        .replace(without, "")
        .split("\n")
        .filter((frame) => LOCATION.test(frame))
    : [];
}

/**
 * The frames in the user's code. Where `async` is compiled to a generator, the code that resumes it is in the user's
 * file but is not a helper of theirs, so those frames are dropped.
 */
export function userFramesOf(trace: StackTrace | undefined): string[] {
  return framesOf(trace, /\n\s+at Generator\.next [^]*/).filter(
    (frame) => !NOT_USER_CODE.test(frame) && !isRunnerFrame(frame),
  );
}

/** Whether it is in a runner, which reads what it likes as it prints and compares. */
export function isInRunner(trace: StackTrace | undefined): boolean {
  const frames = framesOf(trace);
  return isRunnerStack(isModuleProxyFrame(frames[0] ?? "") ? frames.slice(1) : frames);
}

/** Such as `src/shop.ts:12`. */
export function lineOf(trace: StackTrace | undefined): string | undefined {
  const [, inFunction, bare] = LOCATION.exec(userFramesOf(trace).at(0) ?? "") ?? [];
  const location = (inFunction ?? bare)?.replace(/^file:\/\//, "");
  // A browser counts the lines of the compiled file.
  if (location?.startsWith("http")) return /([^/?]*)(\?.*)?:\d+$/.exec(location)![1];
  const folder = (globalThis as { process?: { cwd?(): string } }).process?.cwd?.();
  const isInside = folder && location?.startsWith(folder) && /[\\/]/.test(location[folder.length]);
  return isInside ? location.slice(folder.length + 1) : location;
}
