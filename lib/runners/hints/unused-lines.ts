// Which of a failed test's unused stubs are worth a line.
import type { PathLink } from "../../history/place";
import type { StubNote } from "../../history/witness";
import { ELLIPSIS } from "../../printing/print";
import { Instead, type Sibling } from "./instead";
import type { Log } from "./log";
import { Makers } from "./makers";
import { functionAt } from "./paths";
import { lineOf } from "./site";
import type { Stubbed } from "./stubs";
import { isBehind, printUnused, wasReplaced, whereStubbed, wholeStubs } from "./unused";

const MAX_LINES = 3;

export class UnusedLines {
  /** The stubs that get a line. */
  readonly shown: Stubbed[];
  private readonly others: number;
  private readonly makers: Makers;
  private readonly instead: Instead;
  private readonly siblings: Map<Stubbed, Sibling>;

  /**
   * @param missed The functions that got a call which is told of, beside their cases.
   * @param said The text of the test's errors.
   */
  constructor(
    private readonly log: Log,
    private readonly missed: Set<PathLink>,
    said: string,
  ) {
    this.makers = new Makers(log.stubs.recent());
    this.instead = new Instead(log);
    const live = wholeStubs(log, log.stubs.unused()).filter((stubbed) => this.isLive(stubbed));
    const stubs = this.distinct(live.sort((a, b) => Number(b.isInBody) - Number(a.isInBody) || b.at - a.at));
    const own = stubs.filter((stubbed) => !this.makers.isDefault(stubbed));
    this.siblings = this.instead.siblingsOf([...own, ...stubs.filter((stubbed) => !own.includes(stubbed))]);

    // The code most likely called the sibling by mistake.
    const suspects = stubs.filter(
      (stubbed) => this.siblings.get(stubbed)?.isAlike && this.siblings.get(stubbed)!.isLast,
    );
    const news = own.filter(
      (each) => this.siblings.has(each) || this.instead.hasNamesake(each) || !isSaid(each.note, said),
    );
    const [single, looped] = [false, true].map((flag) => news.filter((each) => this.makers.isOneOfMany(each) === flag));
    const first = [...new Set([...suspects, ...single])];
    const all = [...new Set([...first, ...looped])];
    this.shown = all.length <= MAX_LINES ? all : (first.length ? first : all).slice(0, MAX_LINES - 1);
    this.others = all.length - this.shown.length;
  }

  lines(): string[] {
    const lines = this.shown.map((stubbed) => this.print(stubbed));
    return this.others ? [...lines, `${ELLIPSIS} and ${this.others} other unused stubs.`] : lines;
  }

  private print(stubbed: Stubbed): string {
    const { note, site } = stubbed;
    const sibling = this.siblings.get(stubbed);
    const line = !sibling && this.instead.hasNamesake(stubbed) && lineOf(site);
    if (line) return `${this.instead.pathOf(note.place)} was called, but not on the mock that was stubbed at ${line}.`;
    const beside = sibling ? ` ${sibling.path} was called, and has no stub.` : "";
    return printUnused(this.log, stubbed, this.missed) + whereStubbed(this.log, note) + beside;
  }

  /** Whether the test was still waiting for it to be used, and no other line says why it was not. */
  private isLive(stubbed: Stubbed): boolean {
    const { log } = this;
    const { note, isInBody } = stubbed;
    const fn = functionAt(note.place);
    if (wasReplaced(log, stubbed) || (!note.used && isBehind(note, this.missed))) return false;
    // A hook's stub is there for all tests, and this one found the function.
    if (log.trailOf(fn).calledAt) return isInBody;
    // A shared one may never have been put in a mock, or its mock may have been dropped for another.
    if (!this.makers.isShared(stubbed)) return true;
    return (
      log.paths.stepsTo(fn).length > 0 && !this.instead.hasNamesake(stubbed) && !this.instead.hasUnseenNamesake(stubbed)
    );
  }

  /** Of those that would read alike, the first stands for all. */
  private distinct(stubs: Stubbed[]): Stubbed[] {
    const seen = new Set<string>();
    return stubs.filter((stubbed) => {
      const { place } = stubbed.note;
      const text = this.instead.hasNamesake(stubbed)
        ? this.instead.pathOf(place)
        : printUnused(this.log, stubbed, this.missed);
      const key = this.log.paths.stepsTo(place).length ? text : text + lineOf(stubbed.site);
      return !seen.has(key) && seen.add(key);
    });
  }
}

/** Jest, Vitest and a substitute each name a spy in their own way, when a check of its calls fails. */
function isSaid({ place, used }: StubNote, said: string): boolean {
  const path = place.path("spy", []);
  const names = [`expect(${path}).`, `expected "${path}" to`, `Expected ${path} `, `Expected ${path}(`];
  return !used && names.some((name) => said.includes(name));
}
