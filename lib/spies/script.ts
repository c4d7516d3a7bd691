import type { Double } from "../history/double";
import { currentObserver } from "../history/notify";
import { registry } from "../history/registry";
import type { StubNote } from "../history/observer";
import type { AnyFunction } from "../types/overloads";
import { APPLY_TRAP } from "./traps";

/** What a runner's verb has stubbed. A `Once` with no function leaves its call to the next stub. */
export interface RunnerStub {
  readonly fn: AnyFunction | undefined;
  readonly note?: StubNote | undefined;
  /** Whether a call of `fn` itself goes unnoted, as it does for a function of the user's. */
  readonly isUnseen?: boolean;
}

/** What `whenCalledWith` made: a spy of its own, for the calls that it takes. */
export interface CalledWithBranch {
  takes(args: unknown[]): boolean;
  readonly double: Double;
  readonly spy: { readonly script: Script };
  readonly args: unknown[];
  readonly note: StubNote | undefined;
}

/** All that a reset undoes: the place in the declared sequence, and what the runner's verbs have stubbed. */
export class Script {
  readonly resets = registry.resets;
  /** How many calls the declared behaviour has answered. */
  turns = 0;
  once: RunnerStub[] = [];
  implementation: RunnerStub | undefined;
  branches: CalledWithBranch[] | undefined;
  name: string | undefined;

  hasStubs(): boolean {
    return this.once.length > 0 || this.implementation !== undefined || this.branches !== undefined;
  }

  /** Whether a stub would take this call. */
  takes(args: unknown[]): boolean {
    return (this.once[0]?.fn ?? this.implementation ?? this.branchFor(args)) !== undefined;
  }

  /** The stub that takes this call, if there is one. `isDeclared` says whether the spy has a behaviour behind these. */
  next(args: unknown[], isDeclared: boolean): RunnerStub | undefined {
    const once = this.once.shift();
    return once?.fn ? once : (this.enterBranch(args, isDeclared) ?? this.implementation);
  }

  private enterBranch(args: unknown[], isDeclared: boolean): RunnerStub | undefined {
    if (!this.branches) return undefined;
    const branch = this.branchFor(args);
    if (branch) return { fn: branch.double.proxy as AnyFunction, note: branch.note };
    currentObserver()?.missed({
      place: this.branches[0].double.place,
      step: args,
      entry: APPLY_TRAP,
      verb: "whenCalledWith",
      tried: this.branches,
      hasFallback: isDeclared || this.implementation !== undefined,
    });
    return undefined;
  }

  /** As in Jest: the earliest with a `Once` left, or else the latest that has an implementation. */
  private branchFor(args: unknown[]): CalledWithBranch | undefined {
    const taking = this.branches?.filter((branch) => branch.takes(args)) ?? [];
    return taking.find(({ spy }) => spy.script.once.length) ?? taking.findLast(({ spy }) => spy.script.implementation);
  }
}
