// Which of a failed test's unused stubs are worth a line.
import type { PathLink } from "../../history/place";
import type { StubNote } from "../../history/observer";
import { ELLIPSIS } from "../../printing/print";
import { OtherCalls, type Sibling } from "./other-calls";
import type { TestLog } from "./log";
import { StubCreators } from "./stub-creators";
import { functionAt } from "./paths";
import { lineOf } from "./stack-trace";
import type { StubRecord } from "./stubs";
import { waitsForCallOf, printUnused, wasReplaced, whereStubbed, outermostStubs } from "./unused";

const MAX_LINES = 3;

export class UnusedLines {
  /** The stubs that get a line. */
  readonly shown: StubRecord[];
  private readonly others: number;
  private readonly creators: StubCreators;
  private readonly otherCalls: OtherCalls;
  private readonly siblings: Map<StubRecord, Sibling>;

  /**
   * @param missed The functions whose missed calls are already reported, beside their cases.
   * @param errorText The text of the test's errors.
   */
  constructor(
    private readonly log: TestLog,
    private readonly missed: Set<PathLink>,
    errorText: string,
  ) {
    this.creators = new StubCreators(log.stubs.recent());
    this.otherCalls = new OtherCalls(log);
    const live = outermostStubs(log, log.stubs.unused()).filter((stub) => this.isStillExpected(stub));
    const stubs = this.distinct(live.sort((a, b) => Number(b.isInBody) - Number(a.isInBody) || b.at - a.at));
    const own = stubs.filter((stub) => !this.creators.isDefault(stub));
    this.siblings = this.otherCalls.siblingsOf([...own, ...stubs.filter((stub) => !own.includes(stub))]);

    // The code most likely called the sibling by mistake.
    const suspects = stubs.filter((stub) => this.siblings.get(stub)?.isAlike && this.siblings.get(stub)!.isLast);
    const worthReporting = own.filter(
      (each) =>
        this.siblings.has(each) ||
        this.otherCalls.wasCalledOnAnotherMock(each) ||
        !isNamedInErrors(each.note, errorText),
    );
    const [single, looped] = [false, true].map((flag) =>
      worthReporting.filter((each) => this.creators.isOneOfMany(each) === flag),
    );
    const first = [...new Set([...suspects, ...single])];
    const all = [...new Set([...first, ...looped])];
    this.shown = all.length <= MAX_LINES ? all : (first.length ? first : all).slice(0, MAX_LINES - 1);
    this.others = all.length - this.shown.length;
  }

  lines(): string[] {
    const lines = this.shown.map((stub) => this.print(stub));
    return this.others ? [...lines, `${ELLIPSIS} and ${this.others} other unused stubs.`] : lines;
  }

  private print(stub: StubRecord): string {
    const { note, trace } = stub;
    const sibling = this.siblings.get(stub);
    const line = !sibling && this.otherCalls.wasCalledOnAnotherMock(stub) && lineOf(trace);
    if (line)
      return `${this.otherCalls.pathOf(note.place)} was called, but not on the mock that was stubbed at ${line}.`;
    const beside = sibling ? ` ${sibling.path} was called, and has no stub.` : "";
    return printUnused(this.log, stub, this.missed) + whereStubbed(this.log, note) + beside;
  }

  /** Whether the test was still waiting for it to be used, and no other line says why it was not. */
  private isStillExpected(stub: StubRecord): boolean {
    const { log } = this;
    const { note, isInBody } = stub;
    const fn = functionAt(note.place);
    if (wasReplaced(log, stub) || (!note.used && waitsForCallOf(note, this.missed))) return false;
    // A hook's stub is there for all tests, and this test did call the function.
    if (log.activityOf(fn).calledAt) return isInBody;
    // A shared stub may never have been put in a mock, or its mock may have been dropped for another.
    if (!this.creators.isShared(stub)) return true;
    return (
      log.paths.stepsTo(fn).length > 0 &&
      !this.otherCalls.wasCalledOnAnotherMock(stub) &&
      !this.otherCalls.hasPlainFunctionAtSamePath(stub)
    );
  }

  /** Of the stubs whose hints would read the same, keeps only the first. */
  private distinct(stubs: StubRecord[]): StubRecord[] {
    const seen = new Set<string>();
    return stubs.filter((stub) => {
      const { place } = stub.note;
      const text = this.otherCalls.wasCalledOnAnotherMock(stub)
        ? this.otherCalls.pathOf(place)
        : printUnused(this.log, stub, this.missed);
      const key = this.log.paths.stepsTo(place).length ? text : text + lineOf(stub.trace);
      return !seen.has(key) && seen.add(key);
    });
  }
}

/** Jest, Vitest and a substitute each name a spy in their own way, when a check of its calls fails. */
function isNamedInErrors({ place, used }: StubNote, errorText: string): boolean {
  const path = place.path("spy", []);
  const names = [`expect(${path}).`, `expected "${path}" to`, `Expected ${path} `, `Expected ${path}(`];
  return !used && names.some((name) => errorText.includes(name));
}
