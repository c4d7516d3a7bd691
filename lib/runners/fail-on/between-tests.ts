import type { PathLink } from "../../history/place";
import type { Miss, StubDefinition, StubNote, MockObserver } from "../../history/witness";
import { faultOutsideTests } from "./errors";
import { recordOf } from "../hints/misses";
import { Paths, sharedPaths } from "../hints/paths";
import { noteOf } from "../hints/stubs";

const MAX_FAULTS = 5;

/** The witness while no test runs. It learns the paths of shared mocks, and passes on an error for `failOn`. */
export class Outside implements MockObserver {
  private faultsLeft = MAX_FAULTS;

  /**
   * @param report Calls its argument for the error with which to fail the file, if it is to fail.
   * @param blocks Gives the file, and each `describe` around the hook that is running.
   */
  constructor(
    private readonly report: (fault: () => Error | undefined) => void,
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
    if (!miss.error || !this.faultsLeft) return;
    const missed = recordOf(miss, false, undefined);
    this.report(() => (this.faultsLeft && this.faultsLeft-- ? faultOutsideTests(missed, new Paths()) : undefined));
  }
}
