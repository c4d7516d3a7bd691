import { type Double, doubleOf, throwIfOtherVersion } from "../history/double";
import type { NestedValue } from "../history/history";
import { type PathLink, stepsTo } from "../history/place";
import { membersOf } from "../mocks/place-members";
import { throwIfMockData } from "../mocks/data";
import { badInput, runWithCallerStack, type EntryFunction } from "../printing/errors";
import { MAX_STEPS, printPath, withoutDot } from "../printing/path";
import { isSpyMadeByRunner } from "../spies/runner-view/keys";
import { isLiteral } from "../values/kind";

const RUNNER_MOCK_ADVICE =
  "That is the runner's mock. Use callsOf(), callsOfAll() or its own methods, or stub it with a spy and pass that.";

/** The double that records the calls to `fn`. */
export function recorderOf(fn: unknown, entry: EntryFunction, name: string): Double {
  const double = doubleOf(fn);
  const recorder = runWithCallerStack(entry, () => double?.recorder());
  if (recorder) return recorder;
  throwIfOtherVersion(fn, entry);
  if (!double) throwIfMockData(fn, entry, name);
  let advice = "Pass a spy, or a method of a mock that was set to one.";
  if (double) advice = "Pass one of its methods, or use timelineOf() for the whole mock.";
  else if (fn === undefined) advice = "If it is a member of a mock, set it in the literal: { member: spy() }.";
  else if (isSpyMadeByRunner(fn)) advice = RUNNER_MOCK_ADVICE;
  else if (typeof fn === "function") advice = "Wrap it where it is set up: spy(fn).";
  throw badInput(entry, name, "a spy", fn, advice);
}

export function targetOf(target: unknown, entry: EntryFunction, name: string): Double {
  const double = doubleOf(target);
  if (double) return double;
  throwIfOtherVersion(target, entry);
  throwIfMockData(target, entry, name);
  throw badInput(
    entry,
    name,
    "a spy, mock or substitute",
    target,
    isSpyMadeByRunner(target) ? RUNNER_MOCK_ADVICE : "Make it with spy() or mock(), or pass the mock that holds it.",
  );
}

/** A value inside a target, and the path to it. */
interface PathToValue extends PathLink {
  value: unknown;
  /** The link that ends the first steps of a long path, so that printing it does not take longer the deeper it is. */
  start: PathToValue | undefined;
  length: number;
}

export interface FoundDouble {
  double: Double;
  /** The path from the target, followed by `rest`, which is one printed step. */
  line(rest: string): string;
}

/** Each double in these targets, once, by its shortest path. `withReplaced` adds members that have been replaced. */
export function doublesIn(targets: Double[], withReplaced: boolean, entry: EntryFunction): FoundDouble[] {
  const found: FoundDouble[] = [];
  const seen = new Set<unknown>();
  for (const target of targets) {
    const ways: PathToValue[] = [];
    const reach = (nested: NestedValue[], parent?: PathToValue): void => {
      for (const [step, value] of nested) {
        const double = doubleOf(value);
        if (!double) throwIfOtherVersion(value, entry);
        const container = double ?? (isLiteral(value) ? value : undefined);
        if (!container || seen.has(container)) continue;
        seen.add(container);
        const length = (parent?.length ?? 0) + 1;
        ways.push({ value, step, parent, length, start: length === MAX_STEPS ? parent : parent?.start });
      }
    };
    reach([[undefined, target.proxy]]);
    for (const way of ways) {
      const double = doubleOf(way.value);
      reach(double ? double.nested(withReplaced) : membersOf(way.value as object), way);
      if (double) found.push({ double, line: linePrinter(target, way) });
    }
  }
  return found;
}

function linePrinter(target: Double, way: PathToValue): FoundDouble["line"] {
  let path: string | undefined;
  return (rest) => {
    path ??= printPath(
      way.length > 2 * MAX_STEPS ? [...stepsTo(way.start!), ...stepsTo(way, MAX_STEPS)] : stepsTo(way),
    );
    const line = withoutDot(path + rest);
    // A call of the target itself has no member to name.
    return line === "" || line.startsWith("(") ? target.place.name(target.kind) + line : line;
  };
}
