// What the engine tells a set-up entry, so that a failed test can say what its mocks saw. It points at places and not at
// doubles, so that a mock which the test has dropped can still be collected. With no set-up entry, none of it is made.
import type { EntryFunction } from "../printing/errors";
import type { Step } from "../printing/path";
import type { PathLink, PlaceInMock } from "./place";

/** Something that was set up to answer calls or reads. */
export interface StubDefinition {
  readonly place: PlaceInMock;
  /** The function that made it, such as `returns`. */
  readonly verb: string;
  /** That function itself, by which the user's line is found. */
  readonly entry: EntryFunction;
  /** The arguments that it waits for, if it is a case. */
  readonly args?: unknown[] | undefined;
  /** How many results it has, if not one. */
  readonly total?: number | undefined;
  /** The values that it gives, where they are known ahead. */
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
  /** Counts the unused stubs that the witness had no room to keep, if this is one. */
  tally: { unused: number } | undefined;
}

/** A case that a call did not match. */
export interface UnmatchedCase {
  readonly args: unknown[];
  readonly note: StubNote | undefined;
  readonly mismatch?: (() => string) | undefined;
}

/** A read or a call that found nothing. The witness words it at once, and keeps none of its values. */
export interface Miss {
  readonly place: PlaceInMock;
  readonly step: Step;
  /** The trap that the user's code set off. */
  readonly entry: EntryFunction;
  /** For a call: its cases, and the function that made them. With none, they go by the name of the method. */
  readonly verb?: string;
  readonly tried?: UnmatchedCase[];
  /** What was thrown for it. */
  readonly error?: Error | undefined;
  /** Whether the test had given such calls an answer of their own. */
  readonly hasFallback?: boolean;
}

/** Something that the witness has been told. */
export interface RecordedEvent {
  /** It turned out to be set-up. */
  isWithdrawn: boolean;
}

/** Takes these notes for the test that is running. It never throws. */
export interface MockObserver {
  stubbed(stubbing: StubDefinition): StubNote;
  /** The last step of `link` is a key of `owner`, which has this `value` there. A member that a mock made up has none. */
  placed(link: PathLink, owner: object, value: unknown): void;
  /** A literal has a function there that is no spy of ours. */
  supplied(link: PathLink): void;
  /** A call was answered: by this stub, if it is known. */
  answered(place: PlaceInMock, note: StubNote | undefined): void;
  calledWithNoStub(place: PlaceInMock): RecordedEvent | undefined;
  missed(miss: Miss): RecordedEvent | undefined;
}
