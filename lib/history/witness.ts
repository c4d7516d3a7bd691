// What the engine tells a set-up entry, so that a failed test can say what its mocks saw. It points at places and not at
// doubles, so that a mock which the test has dropped can still be collected.
import type { Step } from "../printing/path";
import type { Place } from "./place";

/** Something that was set up to answer calls, and how much of it has been used. */
export interface StubNote {
  readonly place: Place;
  /** The function that made it, such as `returns`. */
  readonly verb: string;
  /** The arguments that it waits for, if it is a case. */
  readonly args: unknown[] | undefined;
  /** How many results it has. */
  readonly total: number;
  used: number;
  /** Whether its function had been called before it was made. */
  isLate: boolean;
  /** Whether it answers a read, and not a call. */
  isRead: boolean;
  /** The stub that it is a part of. */
  outer: StubNote | undefined;
}

/** A case that a call did not match. */
export interface Tried {
  readonly args: unknown[];
  readonly note: StubNote | undefined;
  readonly mismatch?: (() => string) | undefined;
}

/** A read or a call that found nothing. */
export interface Miss {
  readonly place: Place;
  readonly step: Step;
  /** For a call: its cases, and the function that made them. With none, they go by the name of the method. */
  readonly verb?: string;
  readonly tried?: Tried[];
  /** What was thrown for it. */
  readonly error?: Error;
  /** The call as that error shows it. The code under test may change the arguments afterwards. */
  readonly printed?: string;
  /** Whether the test had given such calls an answer of their own. */
  readonly hasFallback?: boolean;
  /** It turned out to be no miss. */
  isWithdrawn?: boolean;
}

/** Takes these notes for the test that is running. */
export interface Witness {
  stubbed(note: StubNote): void;
  missed(miss: Miss): void;
}
