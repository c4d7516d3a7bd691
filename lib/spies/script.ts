import type { Double } from "../history/double";
import { currentObserver } from "../history/notify";
import { registry } from "../history/registry";
import type { StubNote } from "../history/observer";
import type { AnyFunction } from "../types/overloads";
import { APPLY_TRAP } from "./traps";

/** A stub from `mockReturnValue` or the like. A `Once` with no function leaves its call to the next stub. */
export interface RunnerStub {
  readonly fn: AnyFunction | undefined;
  readonly note?: StubNote | undefined;
  /** Whether a direct call of `fn` goes unrecorded, as it does when `fn` is the user's own function. */
  readonly isUnseen?: boolean;
}

/** What `whenCalledWith` made: a separate spy for the calls that match. */
export interface CalledWithBranch {
  takes(args: unknown[]): boolean;
  readonly double: Double;
  readonly spy: { readonly script: Script };
  readonly args: unknown[];
  readonly note: StubNote | undefined;
}

/**
 * A spy's state that a reset undoes: its position in the declared sequence, and the stubs from `mockReturnValue` and
 * the like.
 */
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

  /**
   * The stub that takes this call, if there is one. `isDeclared` says whether the spy has a declared behaviour to fall
   * back on.
   */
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

  /** As in Jest: the earliest branch with a `Once` left, or else the latest that has an implementation. */
  private branchFor(args: unknown[]): CalledWithBranch | undefined {
    const taking = this.branches?.filter((branch) => branch.takes(args)) ?? [];
    return taking.find(({ spy }) => spy.script.once.length) ?? taking.findLast(({ spy }) => spy.script.implementation);
  }
}
