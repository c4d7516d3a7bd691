// Which of a failed test's unused stubs are worth a line, and what can be said of each.
import type { Link } from "../history/place";
import type { StubNote } from "../history/witness";
import { ELLIPSIS } from "../printing/print";
import { counted } from "../printing/table";
import { isPassing, type Log } from "./log";
import { functionAt, isBare, linksTo, printSteps, whereabouts, wholeOf } from "./paths";
import { lineOf, usersFramesOf } from "./site";
import type { Stubbed } from "./stubs";

const MAX_LINES = 3;

/** The unused stubs that are no part of another unused one, or of its result. */
export function wholeStubs(log: Log, stubs: Stubbed[]): Stubbed[] {
  const notes = new Set<StubNote | undefined>(stubs.map(({ note }) => note));
  const whole = stubs.filter(({ note }) => note.used || !notes.has(note.outer));
  const outermost = whole.filter(({ note }) => {
    const giver = log.paths.giverOf(note.place)?.note;
    return !notes.has(giver) || giver!.used;
  });
  return outermost.length ? outermost : whole; // two mocks may give each other
}

/** What is known to be so of an unused stub. `missed` has the functions that got a call which no case took. */
export function printUnused(log: Log, { note, at }: Stubbed, missed: Set<Link>): string {
  const { used, total, verb, args, isRead, outer } = note;
  const [subject, fn] = [subjectOf(log, note), functionAt(note.place)];
  const { calledAt } = log.trailOf(fn);
  const stubbed = `${subject} was stubbed, but`;
  if (used) return `${subject} gave only ${used} of its ${total} results.`;
  if (isRead) return `${stubbed} never read.`;
  if (args && calledAt > at && !missed.has(fn)) return `${stubbed} other stubs took the calls.`;
  if (!args && (calledAt > at || outer?.used)) return `${subject} was called, but has a ${verb}() that was never used.`;
  if (fn.step === "then") return `${stubbed} never called: nothing awaited it.`;
  return `${stubbed} never called${calledAt && calledAt < at ? " after that" : ""}.`;
}

/** Whether it waits for a call of one of these functions, with certain arguments. */
function isBehind(note: StubNote, functions: Set<Link>): boolean {
  if (wholeOf(note).args && functions.has(functionAt(wholeOf(note).place))) return true;
  return linksTo(note.place).some(({ parent, step }) => Array.isArray(step) && functions.has(parent!));
}

/** Whether they are members of one object. A nested literal and the mock that it is read as each have a link. */
function isBeside(a: Link, b: Link): boolean {
  if (a.parent === b.parent) return true;
  return a.parent?.step !== undefined && a.parent.step === b.parent?.step && isBeside(a.parent, b.parent);
}

function subjectOf(log: Log, note: StubNote): string {
  return printSteps(log.paths.stepsToStub(note));
}

/** The lines for a failed test's unused stubs. */
export class UnusedLines {
  /** The stubs that get a line, the latest first. */
  readonly shown: Stubbed[];
  private readonly others: number;
  private readonly depths = new Map<Stubbed, number>();
  /** The path of each function that was called. */
  private readonly called: [path: string, fn: Link][];
  private readonly shallowest: number;

  /**
   * @param missed The functions that got a call which is told of, beside their cases.
   * @param said The text of the test's errors.
   */
  constructor(
    private readonly log: Log,
    private readonly missed: Set<Link>,
    private readonly said: string,
  ) {
    const called = [...new Set(log.called)].filter((fn) => log.trailOf(fn).calledAt);
    this.called = called.map((fn) => [this.pathOf(fn), fn]);
    this.shallowest = Math.min(...log.stubs.recent().map((stubbed) => this.depthOf(stubbed)));

    // Of those that read alike, the latest stands for all.
    const stubs = wholeStubs(log, log.stubs.unused()).filter((stubbed) => this.isNews(stubbed));
    const distinct = [...new Map(stubs.map((each) => [this.keyOf(each), each])).values()];
    const own = this.closestToTest(distinct).sort((a, b) => Number(b.isInBody) - Number(a.isInBody) || b.at - a.at);
    this.shown = own.slice(0, distinct.length > MAX_LINES ? MAX_LINES - 1 : MAX_LINES);
    // A count alone would tell the reader nothing. The test's own stubs have a better claim to the last line than it has.
    if (own.length === MAX_LINES) this.shown = own;
    this.others = this.shown.length % MAX_LINES ? distinct.length - this.shown.length : 0;
  }

  lines(): string[] {
    const named = new Set<Link>();
    const lines = this.shown.map((stubbed) => this.print(stubbed, named));
    return this.others ? [...lines, `${ELLIPSIS} and ${counted(this.others, "other unused stub")}.`] : lines;
  }

  /** @param named The calls with no stub that an earlier line has named. */
  private print(stubbed: Stubbed, named: Set<Link>): string {
    const { note, site } = stubbed;
    const line = this.wasCalledElsewhere(note) && lineOf(site);
    if (line) return `${this.pathOf(note.place)} was called, but not on the mock that was stubbed at ${line}.`;
    const sibling = this.siblingOf(note);
    const beside = sibling && !named.has(sibling) ? ` ${this.pathOf(sibling)} was called, and has no stub.` : "";
    if (sibling) named.add(sibling);
    const where = isBare(this.log.paths.stepsToStub(note)) ? whereabouts("stubbed", site) : "";
    return printUnused(this.log, stubbed, this.missed) + where + beside;
  }

  private isNews(stubbed: Stubbed): boolean {
    const { note, isInBody } = stubbed;
    const fn = functionAt(note.place);
    if (this.wasReplaced(stubbed) || (!note.used && isBehind(note, this.missed))) return false;
    // A hook's stub is there for all tests, and this one found the function.
    if (this.log.trailOf(fn).calledAt) return isInBody;
    // A default that was never put in a mock, or whose mock was dropped for another.
    const isDefault = !isInBody || this.depthOf(stubbed) > this.shallowest;
    if (isDefault && (!this.log.paths.stepsTo(fn).length || this.wasCalledElsewhere(note))) return false;
    return !this.isSaidUncalled(note) || this.siblingOf(note) !== undefined || this.wasCalledElsewhere(note);
  }

  private wasReplaced({ note, at }: Stubbed): boolean {
    const { log } = this;
    const { stubbedAt } = log.trailOf(note.place);
    const { answeredBy } = log.trailOf(functionAt(note.place));
    if (log.paths.wasReplaced(note.place) || (!note.args && !isPassing(note) && stubbedAt > at)) return true;
    const twin = answeredBy && wholeOf(answeredBy);
    if (note.args && twin && twin !== note && subjectOf(log, twin) === subjectOf(log, note)) return true;
    // A part goes with its whole. That was made after it, unless a verb added the part.
    const outer = note.outer && log.stubs.recent().find((each) => each.note === note.outer);
    return outer !== undefined && outer.at > at && !outer.note.args && this.wasReplaced(outer);
  }

  /**
   * The stubs that the test made itself, however many. Then those of its helpers and hooks, the nearest first, for as
   * long as all fit. The rest are a builder's defaults.
   */
  private closestToTest(stubs: Stubbed[]): Stubbed[] {
    const perLine = new Map<unknown, number>();
    const lineFor = ({ site }: Stubbed): unknown => usersFramesOf(site).at(0);
    for (const each of stubs) perLine.set(lineFor(each), (perLine.get(lineFor(each)) ?? 0) + 1);
    // Those of a loop come after the others of their depth.
    const ranks = stubs.map((each) => this.depthOf(each) + (perLine.get(lineFor(each))! > MAX_LINES ? 0.5 : 0));

    const chosen: Stubbed[] = [];
    for (const rank of [...new Set(ranks)].sort((a, b) => a - b)) {
      const group = stubs.filter((_, index) => ranks[index] === rank);
      if (chosen.length + group.length > MAX_LINES && (chosen.length || rank >= 2)) break;
      chosen.push(...group);
    }
    return chosen;
  }

  /** 1 for a stub that the test's body made itself, and 1 more for each helper in between. */
  private depthOf(stubbed: Stubbed): number {
    if (!this.depths.has(stubbed))
      this.depths.set(stubbed, stubbed.isInBody ? usersFramesOf(stubbed.site).length || 1 : Infinity);
    return this.depths.get(stubbed)!;
  }

  /** A bare word may be a member of any mock. A default that reads like a stub of the test's was dropped for it. */
  private keyOf(stubbed: Stubbed): string {
    const text = printUnused(this.log, stubbed, this.missed);
    return this.log.paths.stepsTo(stubbed.note.place).length ? text : text + lineOf(stubbed.site);
  }

  private wasCalledElsewhere({ place }: StubNote): boolean {
    const fn = functionAt(place);
    if (fn.step === undefined || this.log.trailOf(fn).calledAt) return false;
    const path = this.pathOf(fn);
    return this.called.some(([other]) => other === path);
  }

  /** The latest function of the same object to be called with no stub, if this one was not called at all. */
  private siblingOf({ place, isRead }: StubNote): Link | undefined {
    const [fn, trailOf] = [functionAt(place), (each: Link) => this.log.trailOf(each)];
    if (!fn.parent || isRead || trailOf(fn).calledAt) return undefined;
    return this.called
      .map(([, other]) => other)
      .filter((other) => isBeside(other, fn) && trailOf(other).calledWithNoStubAt && !trailOf(other).hasStub)
      .sort((a, b) => trailOf(b).calledAt - trailOf(a).calledAt)
      .at(0);
  }

  /** Jest, Vitest and a substitute each name a spy in their own way, when a check of its calls fails. */
  private isSaidUncalled({ place }: StubNote): boolean {
    const path = place.path("spy", []);
    const names = [`expect(${path}).`, `expected "${path}" to`, `Expected ${path} `, `Expected ${path}(`];
    return names.some((name) => this.said.includes(name));
  }

  private pathOf(place: Link): string {
    return printSteps(this.log.paths.stepsTo(place));
  }
}
