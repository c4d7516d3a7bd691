import type { Link } from "../history/place";
import type { Miss, Stubbing, StubNote, Witness } from "../history/witness";
import { faultOutsideTests } from "./fault";
import { recordOf } from "./misses";
import { Paths } from "./paths";
import { noteOf } from "./stubs";

const MAX_FAULTS = 5;

/** The witness while no test runs. It learns the paths of shared mocks, and passes on an error for `failOn`. */
export class Outside implements Witness {
  private readonly paths = new Paths(true);
  private faultsLeft = MAX_FAULTS;

  /** @param report Calls its argument for the error with which to fail the file, if it is to fail. */
  constructor(private readonly report: (fault: () => Error | undefined) => void) {}

  stubbed(stubbing: Stubbing): StubNote {
    const note = noteOf(stubbing);
    if (stubbing.results) this.paths.addResults(note, stubbing.results);
    return note;
  }

  placed(link: Link, owner: object, value: unknown): void {
    this.paths.addSlot(link, owner, value);
  }

  supplied(): void {}

  answered(): void {}

  calledWithNoStub(): undefined {}

  missed(miss: Miss): undefined {
    if (!miss.error || !this.faultsLeft) return;
    const missed = recordOf(miss, false, undefined);
    this.report(() => (this.faultsLeft && this.faultsLeft-- ? faultOutsideTests(missed, new Paths(false)) : undefined));
  }
}
