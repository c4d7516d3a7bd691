// What the engine reports to a set-up entry, so that a failed test can say what its mocks saw. These records refer to a
// double's `PlaceInMock` and not to the double, so that a mock which the test has dropped can still be garbage
// collected. With no set-up entry, none of them is created.
import type { EntryFunction } from "../printing/errors";
import type { Step } from "../printing/path";
import type { PathLink, PlaceInMock } from "./place";

/** Something that was set up to answer calls or reads. */
export interface StubDefinition {
  readonly place: PlaceInMock;
  /** The name of the function that made it, such as `returns`. */
  readonly verb: string;
  /** That function itself. It is used to find the user's line in the stack. */
  readonly entry: EntryFunction;
  /** The arguments that it waits for, if it is a case. */
  readonly args?: unknown[] | undefined;
  /** How many results it has, if not one. */
  readonly total?: number | undefined;
  /** The values that it returns, if they are known in advance. */
  readonly results?: unknown[] | undefined;
  /** Whether it answers a read, and not a call. */
  readonly isRead?: boolean;
}

/** How much of a stub has been used. */
export interface StubNote {
  readonly place: PlaceInMock;
  readonly verb: string;
  readonly args: unknown[] | undefined;
  readonly total: number;
  readonly isRead: boolean;
  used: number;
  /** The stub that it is a part of. */
  outer: StubNote | undefined;
  /** Set if the observer had no room to keep this stub. It counts all such stubs that are still unused. */
  tally: { unused: number } | undefined;
}

/** A case that a call did not match. */
export interface UnmatchedCase {
  readonly args: unknown[];
  readonly note: StubNote | undefined;
  readonly mismatch?: (() => string) | undefined;
}

/** A read or a call that found nothing. The observer turns it into text at once, and keeps none of its values. */
export interface Miss {
  readonly place: PlaceInMock;
  readonly step: Step;
  /** The proxy trap that the user's code triggered. */
  readonly entry: EntryFunction;
  /**
   * For a call: the name of the function that made its cases, and those cases. With no `verb`, the cases are printed
   * under the name of the method.
   */
  readonly verb?: string;
  readonly tried?: UnmatchedCase[];
  /** What was thrown for it. */
  readonly error?: Error | undefined;
  /** Whether the test had set up a fallback for calls that match no case. */
  readonly hasFallback?: boolean;
}

/** A read or call that the observer has recorded. */
export interface RecordedEvent {
  /** Set when it turns out to have been part of the test's set-up, and so should not be reported. */
  isWithdrawn: boolean;
}

/** Records what mocks do during the running test. It never throws. */
export interface MockObserver {
  stubbed(stubbing: StubDefinition): StubNote;
  /**
   * A member was put at `link`, whose last step is its key on `owner`. `value` is `undefined` if a mock invented the
   * member.
   */
  placed(link: PathLink, owner: object, value: unknown): void;
  /** A literal has a function at `link` that is not one of our spies. */
  supplied(link: PathLink): void;
  /** A call was answered. `note` is for the stub that answered it, if that is known. */
  answered(place: PlaceInMock, note: StubNote | undefined): void;
  calledWithNoStub(place: PlaceInMock): RecordedEvent | undefined;
  missed(miss: Miss): RecordedEvent | undefined;
}
