import type { PathLink } from "../../history/place";
import type { Miss, StubDefinition, StubNote, MockObserver } from "../../history/observer";
import { failOnErrorOutsideTests } from "./errors";
import { recordOf } from "../hints/misses";
import { Paths, sharedPaths } from "../hints/paths";
import { noteOf } from "../hints/stubs";

const MAX_ERRORS = 5;

/** The observer while no test is running. It learns the paths of shared mocks, and passes errors on to `failOn`. */
export class BetweenTestsObserver implements MockObserver {
  private errorsLeft = MAX_ERRORS;

  /**
   * @param report Fails the file if `failOn` asks for that there. It calls its argument to get the error.
   * @param blocks Returns the file, and each `describe` around the hook that is running.
   */
  constructor(
    private readonly report: (makeError: () => Error | undefined) => void,
    private readonly blocks: () => object[],
  ) {}

  stubbed(stubbing: StubDefinition): StubNote {
    const note = noteOf(stubbing);
    if (stubbing.results) sharedPaths(this.blocks()).addResults(note, stubbing.results);
    return note;
  }

  placed(link: PathLink, owner: object, value: unknown): void {
    sharedPaths(this.blocks()).addSlot(link, owner, value);
  }

  supplied(): void {}

  answered(): void {}

  calledWithNoStub(): undefined {}

  missed(miss: Miss): undefined {
    if (!miss.error || !this.errorsLeft) return;
    const missed = recordOf(miss, false, undefined);
    this.report(() =>
      this.errorsLeft && this.errorsLeft-- ? failOnErrorOutsideTests(missed, new Paths()) : undefined,
    );
  }
}
