import { byOrder } from "../history/call";
import { doubleOf, throwIfOtherVersion } from "../history/double";
import { throwIfMockData } from "../mocks/data";
import { badInput, runWithCallerStack } from "../printing/errors";
import { printStep } from "../printing/path";
import { print } from "../printing/print";
import { doublesIn, targetOf } from "./target";

interface Line {
  order: number;
  text: string;
}

function inOrder(lines: Line[]): string[] {
  return lines.sort(byOrder).map((line) => line.text);
}

/**
 * The values assigned to a member of a mock or substitute, in order.
 *
 * @example
 * const response = mock<{ statusCode: number }>();
 * response.statusCode = 404;
 * expect(writesOf(response, "statusCode")).toStrictEqual([404]);
 */
export function writesOf<T extends object, K extends keyof T>(target: T, key: K): T[K][] {
  throwIfOtherVersion(target, writesOf);
  const double = doubleOf(target);
  if (!double) throwIfMockData(target, writesOf, "writesOf");
  if (!double || double.kind === "spy") {
    throw badInput(writesOf, "writesOf", "a mock", target, "Wrap a nested plain literal in mock() to see its writes.");
  }
  if (!["string", "number", "symbol"].includes(typeof key)) {
    throw badInput(writesOf, "writesOf", "a member's key", key, "Write writesOf(target, 'member').");
  }
  return double.history.writesTo(typeof key === "number" ? String(key) : key) as T[K][];
}

/**
 * The calls and writes in these targets, in order, a line each. Paths start at the target.
 *
 * @example
 * const app = mock<{ db: { open(name: string): void }; ready: boolean }>({ db: { open: spy() } });
 * app.db.open("a");
 * app.ready = true;
 * expect(timelineOf(app)).toStrictEqual(["db.open('a')", "ready = true"]);
 */
export function timelineOf(...targets: (object | undefined)[]): string[] {
  // With no target it would be empty whatever had happened.
  const doubles = (targets.length ? targets : [undefined]).map((target) => targetOf(target, timelineOf, "timelineOf"));
  return runWithCallerStack(timelineOf, () =>
    inOrder(
      doublesIn(doubles, true, timelineOf).flatMap(({ double, line }) => [
        ...double.ownCalls().map(({ order, args }) => ({ order, text: line(printStep(args)) })),
        ...(double.history.events.writes ?? []).map(({ order, key, value }) => ({
          order,
          text: `${line(printStep(key))} = ${print(value)}`,
        })),
      ]),
    ),
  );
}

/**
 * The unset members that were read and the calls that matched no case, once each, even if the error was caught.
 *
 * @example
 * const user = mock<{ name: string; age: number }>({ name: "Ada" });
 * expect(user.age).toBeUndefined();
 * expect(missesOf(user)).toStrictEqual(["age"]);
 */
export function missesOf(target: object | undefined): string[] {
  const lines = doublesIn([targetOf(target, missesOf, "missesOf")], true, missesOf).flatMap(({ double, line }) =>
    runWithCallerStack(missesOf, () => double.misses()).map(([step, order]) => ({ order, text: line(step) })),
  );
  return [...new Set(inOrder(lines))];
}

/**
 * The spies that were never called and the cases that were never matched.
 *
 * @example
 * const repo = mock<{ save(): void; load(): void }>({ save: spy(), load: spy() });
 * repo.load();
 * expect(unusedOf(repo)).toStrictEqual(["save"]);
 */
export function unusedOf(target: object | undefined): string[] {
  return doublesIn([targetOf(target, unusedOf, "unusedOf")], false, unusedOf).flatMap(({ double, line }) =>
    double.unused().map(line),
  );
}
