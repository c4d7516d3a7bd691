import type { PathLink, PlaceInMock } from "../../history/place";
import type { Miss, StubDefinition, StubNote, RecordedEvent, MockObserver } from "../../history/observer";
import { Misses } from "./misses";
import { functionAt, Paths } from "./paths";
import { captureTrace } from "./stack-trace";
import { noteOf, Stubs } from "./stubs";

/** What the log needs to know about its test when it records something. */
export interface TestPhase {
  /** Whether the test's own body is running, and not a hook. */
  isInBody(): boolean;
}

/** What happened to one function. Each time is by the log's clock, and is 0 for never. */
export class FunctionActivity {
  /** When it last got a stub for all of its calls. */
  stubbedAt = 0;
  hasStub = false;
  answeredAt = 0;
  answeredBy: StubNote | undefined = undefined;
  withNoStub: (RecordedEvent & { at: number }) | undefined = undefined;

  get calledAt(): number {
    return Math.max(this.answeredAt, this.calledWithNoStubAt);
  }

  get calledWithNoStubAt(): number {
    return this.withNoStub && !this.withNoStub.isWithdrawn ? this.withNoStub.at : 0;
  }
}

/** After this many stubs in a test, no more stack traces are captured and no more results are recorded. */
const MAX_DETAILED = 1000;
const MAX_CALLED = 200;

/** What the mocks saw during one test. */
export class TestLog implements MockObserver {
  readonly paths = new Paths();
  readonly misses = new Misses();
  readonly stubs = new Stubs();
  /** The functions that were called. Past a limit, only the latest are kept. */
  readonly called: PathLink[] = [];
  /** Where the test's body put plain functions, whose calls cannot be recorded. */
  readonly plainFunctions: PathLink[] = [];
  /** The stub that last answered, if nothing has missed since. */
  private last: StubNote | undefined;
  private readonly activities = new WeakMap<PathLink, FunctionActivity>();
  private clock = 0;
  private detailsLeft = MAX_DETAILED;

  constructor(private readonly phase: TestPhase) {}

  stubbed(stubbing: StubDefinition): StubNote {
    const [note, at, activity] = [noteOf(stubbing), ++this.clock, this.activityOf(stubbing.place)];
    const isDetailed = this.detailsLeft-- > 0;
    activity.hasStub = true;
    // Stubbing a member of a function's result counts as stubbing that function.
    for (let link: PathLink = note.place; link.parent; link = link.parent)
      if (Array.isArray(link.step)) this.activityOf(link.parent).hasStub = true;
    if (!note.args && !isTemporary(note)) activity.stubbedAt = at;
    this.stubs.add({
      note,
      at,
      isInBody: this.phase.isInBody(),
      trace: isDetailed ? captureTrace(stubbing.entry) : undefined,
    });
    if (isDetailed && stubbing.results) this.paths.addResults(note, stubbing.results);
    return note;
  }

  placed(link: PathLink, owner: object, value: unknown): void {
    this.paths.addSlot(link, owner, value);
  }

  supplied(link: PathLink): void {
    if (this.plainFunctions.length < MAX_CALLED && this.phase.isInBody()) this.plainFunctions.push(link);
  }

  answered(place: PlaceInMock, note: StubNote | undefined): void {
    const activity = this.activityOfCall(place);
    activity.answeredAt = ++this.clock;
    activity.answeredBy = note ?? activity.answeredBy;
    this.last = note;
  }

  calledWithNoStub(place: PlaceInMock): RecordedEvent | undefined {
    if (place.step === undefined && place.parent) return undefined; // a part of another spy, which has a stub
    const activity = this.activityOfCall(place);
    const isFirst = !activity.calledWithNoStubAt;
    if (isFirst) activity.withNoStub = { at: 0, isWithdrawn: false };
    activity.withNoStub!.at = ++this.clock;
    return isFirst ? activity.withNoStub : undefined; // withdrawing a later call would lose the first
  }

  missed(miss: Miss): RecordedEvent | undefined {
    // A fallback is meant to be used. Its call is worth reporting only if one of the cases has never been used.
    if (miss.hasFallback && miss.tried!.every(({ note }) => note?.used)) return undefined;
    this.last = undefined;
    return this.misses.add(miss, this.phase.isInBody());
  }

  activityOf(place: PathLink): FunctionActivity {
    let activity = this.activities.get(place);
    if (!activity) this.activities.set(place, (activity = new FunctionActivity()));
    return activity;
  }

  /** The stub that last answered, if it returned a plain literal and nothing has missed since. */
  lastLiteral(): StubNote | undefined {
    return this.last && this.paths.returnedLiteral(this.last) ? this.last : undefined;
  }

  private activityOfCall(place: PlaceInMock): FunctionActivity {
    const fn = functionAt(place);
    const activity = this.activityOf(fn);
    if (!activity.calledAt && this.called.push(fn) > 2 * MAX_CALLED) this.called.splice(0, MAX_CALLED);
    return activity;
  }
}

/** Whether it takes priority over the function's other stubs for a while, without replacing them. */
export function isTemporary({ verb }: StubNote): boolean {
  return verb.endsWith("Once") || verb === "withImplementation";
}
